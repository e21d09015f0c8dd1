"""Timing belts with trapezoidal teeth, XL to XXH."""

from calculators.worksheet.units import COUNT, KG_PER_M, M_PER_S, MM, ONE, RPM, N

from .base import Row, Size, table
from .columns import NOT_NEGATIVE, figure, name

FAMILY = "Timing belts"
PULLEY_TEETH = (5, 1000)
BELT_TEETH = (10, 10_000)


@table("timing-belt-sections", "Timing belt sections", FAMILY, key=("section",))
class TimingSection(Size):
    """The pitch of each section, and the tension and mass of a belt of its reference width."""

    section = name("Section")
    pitch = figure("Pitch", "p", MM, (1, 100))
    reference_width = figure("Reference width", "b_0", MM, (1, 1000))
    allowable_tension = figure("Allowable tension at the reference width", "T_a", N, (1, 1e6))
    mass_per_length = figure("Belt mass at the reference width", "m_0", KG_PER_M, (0.001, 20))


OF_SECTION = {"section": TimingSection}


@table("timing-belt-speeds", "Timing belt speeds", FAMILY, key=("section",), refers=OF_SECTION)
class TimingSpeedLimit(Row):
    """The fastest that each section should run. Its pulleys may have a lower limit of their own."""

    section = name("Section")
    max_speed = figure("Greatest belt speed", "v_max", M_PER_S, (1, 200))


@table(
    "timing-belt-lengths",
    "Timing belt lengths",
    FAMILY,
    key=("section", "teeth"),
    refers=OF_SECTION,
)
class TimingLength(Size):
    """Stock belts. A belt's pitch length is its teeth times the pitch."""

    section = name("Section")
    teeth = figure("Belt teeth", "z_b", COUNT, BELT_TEETH)


@table(
    "timing-belt-widths", "Timing belt widths", FAMILY, key=("section", "width"), refers=OF_SECTION
)
class TimingWidth(Size):
    """Stock widths. The code, in hundredths of an inch, ends the belt's designation."""

    section = name("Section")
    width = figure("Belt width", "b", MM, (1, 1000))
    code = name("Width code")


@table("timing-pulleys", "Timing pulleys", FAMILY, key=("section", "teeth"), refers=OF_SECTION)
class TimingPulley(Size):
    """The numbers of teeth that makers commonly stock."""

    section = name("Section")
    teeth = figure("Pulley teeth", "z", COUNT, PULLEY_TEETH)


@table(
    "timing-least-teeth",
    "Least teeth of a timing pulley",
    FAMILY,
    key=("section", "speed_from"),
    refers=OF_SECTION,
    ascending=(("speed_from", "speed_below"),),
)
class TimingLeastTeeth(Row):
    """By the smaller pulley's speed. A section is not used past its last band."""

    section = name("Section")
    speed_from = figure("Speed, from", "", RPM, NOT_NEGATIVE)
    speed_below = figure("Speed, below", "", RPM)
    min_teeth = figure("Least teeth", "z_min", COUNT, PULLEY_TEETH)


@table("timing-mesh-factors", "Teeth-in-mesh factors", FAMILY, key=("teeth_in_mesh",))
class TimingMeshFactor(Row):
    """The share of its allowable tension that a belt keeps with few teeth in mesh."""

    teeth_in_mesh = figure("Teeth in mesh, from", "", COUNT, (1, 100))
    factor = figure("Teeth-in-mesh factor", "K_z", ONE, (0.01, 1))
