from calculators.drives.roller_chain.inputs import METHODS
from calculators.drives.stages import common
from calculators.drives.stages.motion import SPEED_TOLERANCE
from calculators.drives.stages.service import Service
from calculators.worksheet.fields import choice, choices, quantity
from calculators.worksheet.inputs import Inputs
from calculators.worksheet.units import MM, PERCENT

from .ranking import RULES

TOLERANCES = (0, 10)  # %
CENTRES = (1, 20_000)  # mm
SLUGS = {
    "v-belt": "V and wedge belts",
    "timing-belt": "Timing belts",
    "flat-belt": "Flat belts",
    "roller-chain": "Roller chains",
}


class Duty(Inputs, title="Duty"):
    power = common.power()
    driver_speed = common.driver_speed()
    driven_speed = common.driven_speed()
    speed_tolerance = quantity(
        "Speed tolerance",
        "",
        PERCENT,
        TOLERANCES,
        default=SPEED_TOLERANCE,
        help="How far stock sizes may move the driven speed, either way. Slip is not counted.",
    )


class Space(Inputs, title="Space"):
    min_centre_distance = quantity(
        "Least centres",
        "C_min",
        MM,
        CENTRES,
        blank="no limit",
        help="The closest that the motor and the machine let their shafts stand.",
    )
    max_centre_distance = quantity(
        "Greatest centres",
        "C_max",
        MM,
        CENTRES,
        blank="no limit",
        help="With the belt or chain new. Leave room beyond it for take-up.",
    )
    max_diameter = common.diameter(
        "Largest wheel",
        "D_max",
        blank="no limit",
        help="The pitch diameter of either pulley or sprocket. Rims and teeth stand beyond it.",
    )


class Search(Inputs, title="Search"):
    rank_by = choice(
        "Rank by",
        {name: rule.title for name, rule in RULES.items()},
        default="all-round",
        help="Under every rule, a drive with fewer warnings comes first.",
    )
    families = choices("Families", SLUGS, help="With none ticked, all are searched.")


class Chains(Inputs, title="Chains", folded=True):
    chain_method = choice(
        "Chain rating",
        METHODS,
        default="psg",
        help="PSG and DDHB rate the A and B series; ANSI rates the A series, to higher speeds.",
    )


class Finder(Duty, Space, Search, Service, Chains):
    pass
