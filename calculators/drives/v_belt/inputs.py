from calculators.drives.stages import common
from calculators.drives.stages.motion import MotionInputs
from calculators.drives.stages.service import Service
from calculators.worksheet.fields import choice, quantity, text
from calculators.worksheet.inputs import Inputs
from calculators.worksheet.units import COUNT, KG_PER_M, KW, MM, ONE
from handbook_tables.snapshot import Handbook

from .catalogue import sections

CORRECTIONS = (0.1, 2)


def _section_names(handbook: Handbook) -> dict[str, str]:
    return {name: name for name in sections(handbook)}


class Centres(Inputs, title="Pulleys and centres"):
    centre_distance = common.trial_centres()


class Belts(Inputs, title="Belts, or a drive that exists", folded=True):
    section = choice(
        "Section", _section_names, blank="found", help="A to E are classical; SPZ to SPC, wedge."
    )
    belt = text("Belt", blank="found", help="Its designation, like C2667, C105 or SPB2500.")
    belts = quantity(
        "Number of belts", "z", COUNT, (1, 100), blank="found", help="To check a set that exists."
    )
    pitch_length = quantity(
        "Pitch length", "L", MM, (100, 50_000), blank="from stock", help="For a belt not listed."
    )


class Figures(Inputs, title="Your own figures", folded=True):
    rating = quantity(
        "Rating of one belt",
        "P_r",
        KW,
        (0.001, 1000),
        blank="from table",
        help="A maker's figure for these pulleys, before the length and wrap factors.",
    )
    small_diameter_factor = quantity(
        "Small-diameter factor",
        "F_b",
        ONE,
        CORRECTIONS,
        usual=(1, 1.14),
        blank="from table",
        help="For classical sections.",
    )
    length_factor = quantity(
        "Length factor",
        "F_c",
        ONE,
        CORRECTIONS,
        usual=(0.7, 1.3),
        blank="from table",
        help="Under 1 for a short belt, which flexes more often.",
    )
    wrap_factor = quantity(
        "Wrap factor", "F_d", ONE, (0.1, 1.2), blank="from table", help="1 at 180° of wrap."
    )
    mass_per_length = quantity(
        "Belt mass per length",
        "m",
        KG_PER_M,
        (0.001, 20),
        usual=(0.04, 1.5),
        blank="from table",
        help="Of one belt; it sets the span frequency.",
    )


class VBelt(common.Power, MotionInputs, Centres, Service, Belts, Figures):
    pass
