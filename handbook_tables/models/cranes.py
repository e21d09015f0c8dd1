"""Crane ropes, drums and sheaves by mechanism group."""

from calculators.worksheet.units import HOURS, MM, MPA, ONE

from .base import Row, Size, table
from .columns import figure, name, one_of, optional_figure, words, yes_or_no
from .hoisting import FAMILY, SAFETY_FACTORS
from .wire_ropes import SHARE, SHEAVE_RATIOS

CORES = {"FC": "Fibre core", "IWRC": "Wire rope core", "WSC": "Wire strand core"}
SPECTRA = {"light": "Light", "medium": "Medium", "heavy": "Heavy", "very-heavy": "Very heavy"}
HOUR_BASES = {"daily": "Hours a day", "total": "Hours in its life"}


@table("crane-groups", "Crane mechanism groups", FAMILY, key=("group",))
class MechanismGroup(Row):
    """What each group asks of a running rope, and of the drum and sheaves that bend it."""

    group = name("Group")
    single_layer_factor = figure("Design factor, one layer", "Z_p", ONE, SAFETY_FACTORS)
    multi_layer_factor = optional_figure("Design factor, more layers", "Z_p", ONE, SAFETY_FACTORS)
    drum_ratio = figure("Drum ratio", "h_1", ONE, SHEAVE_RATIOS)
    sheave_ratio = figure("Sheave ratio", "h_2", ONE, SHEAVE_RATIOS)
    compensator_ratio = figure("Compensating sheave ratio", "h_3", ONE, SHEAVE_RATIOS)


@table(
    "crane-duties",
    "Crane groups by duty",
    FAMILY,
    key=("basis", "load_spectrum", "up_to_hours"),
    refers={"group": MechanismGroup},
)
class CraneDuty(Row):
    """The group of a hoist, from how heavily it is loaded and how long it runs."""

    basis = one_of("Hours counted", HOUR_BASES)
    load_spectrum = one_of("Load spectrum", SPECTRA)
    up_to_hours = figure("Running hours, up to", "", HOURS)
    group = name("Group")


@table("crane-rope-classes", "Crane rope classes", FAMILY, key=("rope_class", "core"))
class RopeClass(Row):
    """For diameter d mm and grade R MPa: breaking force K R d² N, and mass W d² kg per 100 m."""

    rope_class = name("Class")
    core = one_of("Core", CORES)
    rotation_resistant = yes_or_no("Rotation-resistant")
    breaking_factor = figure("Breaking force factor", "K", ONE, SHARE)
    mass_factor = optional_figure("Mass factor", "W", ONE, SHARE)
    type_factor = figure("Rope type factor", "t", ONE, (0.5, 2))
    least_ratio = optional_figure(
        "Makers' least sheave ratio", "r_min", ONE, SHEAVE_RATIOS, "For a class of thick wires."
    )


@table("crane-rope-grades", "Crane rope grades", FAMILY, key=("grade",))
class RopeGrade(Size):
    """The grades in which crane ropes are made."""

    grade = figure("Rope grade", "R", MPA)
    trade_name = words("Nearest US grade")


@table("crane-rope-sizes", "Crane rope sizes, ISO 2408", FAMILY, key=("diameter",))
class CraneRopeSize(Size):
    """The diameters from which a crane's rope is chosen."""

    diameter = figure("Rope diameter", "d", MM)
