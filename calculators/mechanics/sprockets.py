"""Roller chain sprockets to ISO 606. d is the pitch diameter and d_r the roller's."""

from calculators.worksheet.formulas import formula
from calculators.worksheet.maths import deg
from calculators.worksheet.units import DEG, MM

ISO = "ISO 606"


@formula("Root diameter", "d_f", MM, source=ISO)
def root_diameter(d: float, d_r: float) -> float:
    return d - d_r


@formula("Least tip diameter", "d_a,min", MM, source=ISO)
def least_tip(d: float, p: float, z: float, d_r: float) -> float:
    return d + p * (1 - 1.6 / z) - d_r


@formula("Greatest tip diameter", "d_a,max", MM, source=ISO)
def greatest_tip(d: float, p: float, d_r: float) -> float:
    return d + 1.25 * p - d_r


# The same teeth at twice the spacing: the heights are those of the base chain's sprocket.
@formula("Least tip diameter", "d_a,min", MM, source="ISO 606, at the base chain's pitch")
def least_double_pitch_tip(d: float, p: float, z: float, d_r: float) -> float:
    return d + p * (0.5 - 0.4 / z) - d_r


@formula("Greatest tip diameter", "d_a,max", MM, source="ISO 606, at the base chain's pitch")
def greatest_double_pitch_tip(d: float, p: float, d_r: float) -> float:
    return d + 0.625 * p - d_r


@formula("Tip diameter", "d_a", MM)
def tip_diameter(least: float, greatest: float) -> float:
    return (least + greatest) / 2


# The standard bounds the gap between a least and a greatest form. These lie midway.
MIDWAY = "ISO 606, midway between its limits"


@formula("Roller seating radius", "r_i", MM, source=MIDWAY)
def seating_radius(d_r: float) -> float:
    return 0.505 * d_r + 0.0345 * d_r ** (1 / 3)


@formula("Flank radius", "r_e", MM, source=MIDWAY)
def flank_radius(d_r: float, z: float) -> float:
    return 0.06 * d_r * (z + 2) + 0.004 * d_r * (z**2 + 180)


@formula("Roller seating angle", "alpha_s", DEG, source=MIDWAY)
def seating_angle(z: float) -> float:
    return deg(130) - deg(90) / z


@formula("Tooth width", "b_f", MM, source=ISO)
def tooth_width(c_b: float, b_1: float) -> float:
    return c_b * b_1


@formula("Width over the teeth", "b_fn", MM, source=ISO)
def width_over_teeth(k: float, p_t: float, b_f: float) -> float:
    return (k - 1) * p_t + b_f


def tooth_width_share(p: float, strands: float) -> float:
    """Of the width between the chain's inner plates."""
    return (0.95 if p > 12.7 else 0.93) if strands == 1 else (0.93 if p > 12.7 else 0.91)
