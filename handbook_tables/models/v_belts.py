"""V-belts, classical and wedge."""

from calculators.worksheet.units import DEG, HOURS, KG_PER_M, KW, MM, ONE, PERCENT, RPM, N

from .base import Row, Size, table
from .columns import NOT_NEGATIVE, figure, name, one_of, optional_figure, words, yes_or_no

FAMILY = "V-belts"
KINDS = {"classical": "Classical", "wedge": "Wedge"}
DUTIES = {"light": "Light", "medium": "Medium", "heavy": "Heavy", "extra-heavy": "Extra heavy"}
DRIVER_TYPES = {"normal-torque": "Normal torque", "high-torque": "High torque"}
ANGLE = (1, 180)
FACTOR = (0.1, 10)


@table("v-belt-sections", "V-belt sections", FAMILY, key=("section",))
class VBeltSection(Size):
    """The size and mass of each section, and the limits of its use."""

    section = name("Section")
    kind = one_of("Kind", KINDS)
    top_width = figure("Top width", "W", MM)
    pitch_width = figure("Pitch width", "w_p", MM)
    height = figure("Belt height", "h", MM)
    mass_per_length = figure("Belt mass per length", "m", KG_PER_M)
    min_diameter = figure("Least pitch diameter", "d_min", MM)
    deflection_add_on = figure("Belt stiffness allowance", "F_s", N, NOT_NEGATIVE)


OF_SECTION = {"section": VBeltSection}


@table("v-belt-ratings", "Classical rating constants", FAMILY, key=("section",), refers=OF_SECTION)
class VBeltRating(Row):
    """The constants of the DDHB formula for the power that one classical belt carries."""

    section = name("Section")
    k1 = figure("Strength constant", "k_1", ONE)
    k2 = figure("Bending constant", "k_2", ONE)
    k3 = figure("Centrifugal constant", "k_3", ONE)


@table(
    "v-belt-diameter-caps",
    "Greatest equivalent diameters",
    FAMILY,
    key=("section",),
    refers=OF_SECTION,
)
class VBeltDiameterCap(Row):
    """Past this equivalent diameter a larger pulley no longer raises a classical belt's rating."""

    section = name("Section")
    max_equivalent_diameter = figure("Greatest equivalent diameter", "d_e,max", MM)


@table(
    "v-belt-lengths", "V-belt lengths", FAMILY, key=("section", "pitch_length"), refers=OF_SECTION
)
class VBeltLength(Size):
    """Stock belts. Classical belts are named by inside length, wedge belts by pitch length."""

    section = name("Section")
    pitch_length = figure("Pitch length", "L", MM)
    nominal_length = figure("Nominal length", "L_n", MM)
    length_factor = figure("Length factor", "F_c", ONE, FACTOR)

    @property
    def designation(self) -> str:
        return f"{self.section}{self.nominal_length:g}"


@table("v-pulleys", "V-pulley diameters", FAMILY, key=("section", "diameter"), refers=OF_SECTION)
class VPulley(Size):
    """Preferred pitch diameters. A first choice is the more widely stocked."""

    section = name("Section")
    diameter = figure("Pitch diameter", "d", MM)
    first_choice = yes_or_no("First choice")


@table("v-grooves", "V-groove dimensions", FAMILY, key=("section",), refers=OF_SECTION)
class VGroove(Row):
    """The grooves to turn in a pulley."""

    section = name("Section")
    pitch_width = figure("Groove pitch width", "w_p", MM)
    height_above_pitch = figure("Groove height above the pitch line", "b", MM)
    depth_below_pitch = figure("Groove depth below the pitch line", "h_g", MM)
    spacing = figure("Groove spacing", "e", MM)
    edge_distance = figure("Edge to first groove", "f_e", MM)


@table("v-groove-angles", "V-groove angles", FAMILY, key=("section",), refers=OF_SECTION)
class VGrooveAngle(Row):
    """A belt bulges as it bends, so a small pulley has the narrower groove."""

    section = name("Section")
    up_to_diameter = figure("Narrow up to diameter", "d", MM)
    narrow_angle = figure("Narrow groove angle", "alpha", DEG, ANGLE)
    wide_angle = figure("Wide groove angle", "alpha", DEG, ANGLE)


@table(
    "v-belt-service-factors",
    "V-belt service factors",
    FAMILY,
    key=("duty", "driver_type", "up_to_hours"),
)
class VBeltServiceFactor(Row):
    """By the driven machine, the driver and the hours run each day."""

    duty = one_of("Duty", DUTIES)
    driver_type = one_of("Driver", DRIVER_TYPES)
    up_to_hours = figure("Hours a day, up to", "", HOURS, (1, 24))
    service_factor = figure("Service factor", "F_a", ONE, FACTOR)


@table("driven-machines", "Driven machines", FAMILY, key=("machine",))
class DrivenMachine(Row):
    """The class of duty that each kind of machine puts on a belt."""

    machine = name("Machine")
    duty = one_of("Duty", DUTIES)
    description = words("Description")


@table("v-belt-small-diameter-factors", "Small-diameter factors", FAMILY, key=("ratio_from",))
class SmallDiameterFactor(Row):
    """A belt bends less on the larger pulley, which counts in the smaller one's favour."""

    ratio_from = figure("Diameter ratio, from", "i", ONE, (1, 100))
    factor = figure("Small-diameter factor", "F_b", ONE, FACTOR)


@table("v-belt-wrap-factors", "V-belt wrap factors", FAMILY, key=("wrap",))
class WrapFactor(Row):
    """The share of its rating that a belt keeps at less than 180° of wrap, both pulleys grooved."""

    wrap = figure("Wrap", "theta", DEG, ANGLE)
    factor = figure("Wrap factor", "F_d", ONE, FACTOR)


@table(
    "v-belt-allowances",
    "Centre distance allowances",
    FAMILY,
    key=("section", "length_from"),
    refers=OF_SECTION,
    ascending=(("length_from", "length_to"),),
)
class CentreAllowance(Row):
    """How far the centres must close to fit a belt, and open to take up its stretch."""

    section = name("Section")
    length_from = figure("Belt length, from", "", MM)
    length_to = optional_figure("Belt length, to", "", MM)
    installation = figure("Closing to fit the belts", "y", MM)
    take_up = optional_figure("Take-up", "x", MM)
    take_up_share = optional_figure("Take-up as a share of the length", "x_p", PERCENT, (0.1, 10))


@table(
    "wedge-belt-ratings",
    "Wedge belt basic ratings",
    FAMILY,
    key=("section", "diameter", "speed"),
    refers=OF_SECTION,
)
class WedgeRating(Row):
    """The power of one wedge belt on equal pulleys, by the smaller pulley's diameter and speed."""

    section = name("Section")
    diameter = figure("Pitch diameter", "d", MM)
    speed = figure("Speed", "n", RPM)
    power = figure("Basic rating", "P_b", KW)


@table(
    "wedge-belt-add-ons",
    "Wedge belt ratio add-ons",
    FAMILY,
    key=("section", "ratio"),
    refers=OF_SECTION,
)
class WedgeAddOn(Row):
    """Extra power for each 1000 rpm of the smaller pulley. It is constant past the last ratio."""

    section = name("Section")
    ratio = figure("Diameter ratio", "i", ONE, (1, 100))
    add_on = figure("Add-on per 1000 rpm", "p_i", KW, NOT_NEGATIVE)
