from calculators.drives.stages import common, unrated
from calculators.worksheet.fields import choice, quantity, rows
from calculators.worksheet.inputs import Inputs
from calculators.worksheet.units import MM, N

MOST_PULLEYS = 20
PLACES = (-200_000, 200_000)
SIDES = {"inside": "Inside", "outside": "Outside"}
_WHERE = "Where the belt's length is measured: the pitch diameter of a grooved pulley."


class Pulley(Inputs):
    x = quantity(
        "Horizontal position", "x", MM, PLACES, required=True, help="Of its centre, to the right."
    )
    y = quantity(
        "Vertical position", "y", MM, PLACES, required=True, help="Of its centre, upwards."
    )
    diameter = quantity("Diameter", "d", MM, common.DIAMETERS, required=True, help=_WHERE)
    side = choice(
        "Side", SIDES, default="inside", help="Outside is an idler on the back of the belt."
    )


class TwoPulleys(Inputs, title="Two pulleys"):
    arrangement = unrated.arrangement()
    driver_diameter = common.diameter("Driver pulley", "d_1", help=_WHERE)
    driven_diameter = common.diameter("Driven pulley", "d_2", help="Either may be the larger.")
    centre_distance = common.centre_distance(blank="found")
    belt_length = unrated.belt_length("Type this or the centre distance, to find the other.")


class ManyPulleys(Inputs, title="Or pulleys and idlers by position", folded=True):
    pulleys = rows(
        "Pulleys",
        Pulley,
        "Pulley",
        least=2,
        most=MOST_PULLEYS,
        help="List them as the belt meets them, going anticlockwise, with the driver first.",
    )


class Running(Inputs, title="Speeds and shaft loads", folded=True):
    driver_speed = common.driver_speed(help="Gives the speed of the belt and of every pulley.")
    static_tension = quantity(
        "Static tension",
        "T_s",
        N,
        (0.01, 1e7),
        help="In each span at rest, of all the belts together. Gives the load on every shaft.",
    )


class BeltLayout(TwoPulleys, ManyPulleys, Running):
    pass
