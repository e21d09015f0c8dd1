"""Flat belts and their pulleys."""

from calculators.worksheet.units import CELSIUS, KG_PER_M3, MM, MPA, N_PER_MM, ONE, PERCENT

from .base import Row, Size, table
from .columns import figure, name, one_of, optional_figure, words

FAMILY = "Flat belts"
SURFACES = {
    "iron": "Iron or steel",
    "wet-iron": "Iron or steel, wet",
    "greasy-iron": "Iron or steel, greasy",
    "wood": "Wood",
    "paper": "Compressed paper",
    "leather": "Leather facing",
    "rubber": "Rubber facing",
}
WIDTH_SERIES = {"R20": "R20", "inch": "Inch-based"}
FRICTION = (0.01, 2)


@table("flat-belt-materials", "Flat belt materials", FAMILY, key=("material",))
class FlatMaterial(Row):
    """What each kind of belting weighs and bears. Where a figure is blank, ask the belt's maker."""

    material = name("Material")
    description = words("Description")
    density = figure("Density", "rho", KG_PER_M3)
    allowable_stress = optional_figure("Allowable stress", "sigma_a", MPA)
    max_temperature = optional_figure("Highest temperature", "", CELSIUS)


@table(
    "flat-belt-frictions",
    "Belt friction",
    FAMILY,
    key=("material", "surface"),
    refers={"material": FlatMaterial},
)
class FlatFriction(Row):
    """The coefficient of friction of each kind of belting on each kind of pulley rim."""

    material = name("Material")
    surface = one_of("Pulley surface", SURFACES)
    friction = figure("Friction of these materials", "mu_m", ONE, FRICTION)


@table(
    "flat-belt-thicknesses",
    "Flat belt thicknesses",
    FAMILY,
    key=("thickness",),
    ascending=(("least_width", "greatest_width"),),
)
class FlatThickness(Size):
    """Standard thicknesses of leather and fabric belting, and the widths that each is made in."""

    thickness = figure("Thickness", "t", MM)
    least_width = figure("Least width", "", MM)
    greatest_width = figure("Greatest width", "", MM)


@table("flat-belt-widths", "Flat belt widths", FAMILY, key=("series", "width"))
class FlatWidth(Size):
    """Standard widths, in the metric series and the older one from inch sizes."""

    series = one_of("Series", WIDTH_SERIES)
    width = figure("Width", "b", MM)


@table("polyamide-belts", "Polyamide belts", FAMILY, key=("grade",))
class PolyamideBelt(Size):
    """Grades of polyamide belting. The friction is on dry iron or steel."""

    grade = name("Grade")
    thickness = figure("Thickness", "t", MM)
    min_diameter = figure("Least pulley", "d_min", MM)
    tension_per_width = figure("Allowable tension per width", "F_w", N_PER_MM)
    density = figure("Density", "rho", KG_PER_M3)
    friction = figure("Friction of these materials", "mu_m", ONE, FRICTION)


@table(
    "polyamide-pulley-factors",
    "Polyamide pulley factors",
    FAMILY,
    key=("grade", "diameter_from"),
    refers={"grade": PolyamideBelt},
)
class PolyamidePulleyFactor(Row):
    """The share of its allowable tension that a polyamide belt keeps round a small pulley."""

    grade = name("Grade")
    diameter_from = figure("Smaller pulley, from", "", MM)
    factor = figure("Pulley factor", "C_p", ONE, (0.1, 1))


@table("belt-joints", "Belt joints", FAMILY, key=("joint",))
class BeltJoint(Row):
    """The strength of a joint as a share of the belt's: the low end of its usual range."""

    joint = name("Joint")
    description = words("Description")
    efficiency = figure("Joint efficiency", "eta_j", PERCENT, (1, 100))


@table("flat-belt-load-factors", "Flat belt service factors", FAMILY, key=("load_type",))
class FlatLoadFactor(Row):
    """By the kind of load that the driven machine puts on the belt."""

    load_type = name("Kind of load")
    description = words("Machines")
    service_factor = figure("Service factor", "F_a", ONE, (0.1, 10))


@table("flat-pulleys", "Flat pulley diameters", FAMILY, key=("diameter",))
class FlatPulley(Size):
    """Preferred diameters, the R20 series."""

    diameter = figure("Diameter", "d", MM)


@table("flat-pulley-faces", "Flat pulley faces", FAMILY, key=("face_width",))
class FlatFace(Size):
    """Standard widths of a pulley's rim."""

    face_width = figure("Pulley face", "B", MM)


@table("flat-pulley-face-allowances", "Face allowances", FAMILY, key=("up_to_width",))
class FaceAllowance(Row):
    """How much wider than its belt a pulley should be."""

    up_to_width = figure("Belt width, up to", "", MM)
    allowance = figure("Face allowance", "a", MM)


@table("flat-pulley-crowns", "Flat pulley crowns", FAMILY, key=("up_to_diameter", "up_to_face"))
class Crown(Row):
    """How far the middle of the rim stands above its edges, to keep the belt on."""

    up_to_diameter = figure("Diameter, up to", "", MM)
    up_to_face = figure("Face, up to", "", MM)
    crown = figure("Crown", "h", MM)
