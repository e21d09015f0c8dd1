from calculators.drives.stages import common
from calculators.drives.stages.motion import ShaftSpeeds
from calculators.drives.stages.service import Service
from calculators.worksheet.fields import choice, quantity, text
from calculators.worksheet.inputs import Inputs
from calculators.worksheet.units import COUNT, KG_PER_M, M_PER_S, MM, ONE, N
from handbook_tables.models.timing_belts import BELT_TEETH, PULLEY_TEETH
from handbook_tables.snapshot import Handbook

from .catalogue import sections


def _section_names(handbook: Handbook) -> dict[str, str]:
    return {name: name for name in sections(handbook)}


class Pulleys(Inputs, title="Pulleys and centres"):
    driver_teeth = quantity(
        "Driver teeth",
        "z_1",
        COUNT,
        PULLEY_TEETH,
        blank="found",
        help="With neither pulley given, a stock pair is chosen.",
    )
    driven_teeth = quantity(
        "Driven teeth",
        "z_2",
        COUNT,
        PULLEY_TEETH,
        blank="found",
        help="Any three of the two speeds and two numbers of teeth give the fourth.",
    )
    centre_distance = common.trial_centres()


class Belt(Inputs, title="Belt, or a drive that exists", folded=True):
    section = choice(
        "Section", _section_names, blank="found", help="From XL, of ⅕ in pitch, to XXH, of 1¼ in."
    )
    width = quantity(
        "Belt width", "b", MM, (1, 1000), blank="found", help="To check a belt that exists."
    )
    belt = text(
        "Belt", blank="found", help="Its designation, like 480H200: length, section and width."
    )
    belt_teeth = quantity(
        "Belt teeth",
        "z_b",
        COUNT,
        BELT_TEETH,
        blank="from stock",
        help="Fixes the belt, and so the centres.",
    )
    pitch_length = quantity(
        "Pitch length",
        "L",
        MM,
        (50, 50_000),
        blank="from stock",
        help="In place of the belt's teeth: a whole number of pitches.",
    )


class Figures(Inputs, title="Your own figures", folded=True):
    max_tension = quantity(
        "Allowable tension",
        "T_a",
        N,
        (1, 1e6),
        usual=(20, 20_000),
        blank="from table",
        help="Of a belt of the section's reference width, which the working shows.",
    )
    mass_per_length = quantity(
        "Belt mass per length",
        "m_0",
        KG_PER_M,
        (0.001, 20),
        usual=(0.005, 4),
        blank="from table",
        help="Also at the reference width.",
    )
    min_teeth = quantity(
        "Least teeth",
        "z_min",
        COUNT,
        PULLEY_TEETH,
        blank="from table",
        help="The fewest that the belt's maker allows at this speed.",
    )
    mesh_factor = quantity(
        "Teeth-in-mesh factor",
        "K_z",
        ONE,
        (0.01, 1),
        blank="from table",
        help="1 with six teeth or more in mesh.",
    )
    max_belt_speed = quantity(
        "Greatest belt speed",
        "v_max",
        M_PER_S,
        (1, 200),
        usual=(10, 80),
        blank="from table",
        help="The limit of the belt or of its pulleys, whichever is lower.",
    )


class TimingBelt(common.Power, ShaftSpeeds, Pulleys, Service, Belt, Figures):
    pass
