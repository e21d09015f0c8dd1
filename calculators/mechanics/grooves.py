"""The section of a V-belt or a rope, and a set of them that share a load."""

from calculators.worksheet.formulas import formula
from calculators.worksheet.maths import pi, tan
from calculators.worksheet.units import KW, MM, MM2, ONE, N

from . import strength


@formula("Bottom width", "W_1", MM)
def bottom_width(W: float, t: float, beta: float) -> float:
    return W - 2 * t * tan(beta / 2)


@formula("Area of the section", "A", MM2)
def trapezium(W: float, W_1: float, t: float) -> float:
    return t * (W + W_1) / 2


@formula("Centroid above the belt's base", "x", MM)
def centroid(W: float, W_1: float, t: float) -> float:
    return t / 3 * ((W_1 + 2 * W) / (W_1 + W))


@formula("Area of the full circle", "A", MM2)
def circle(d_r: float) -> float:
    return pi * d_r**2 / 4


@formula("Middle above the rim", "x", MM)
def middle(t: float) -> float:
    return t / 2


@formula("Driven pitch diameter", "d_2", MM)
def pitch_diameter(d_f: float, x: float) -> float:
    return d_f + 2 * x


@formula("Flat pulley diameter", "d_f", MM)
def flat_diameter(d_2: float, x: float) -> float:
    return d_2 - 2 * x


working_tension = strength.allowable_pull.named("Allowable tension", "T_a")


@formula("Least pulley", "d_min", MM)
def least_sheave(r: float, d_r: float) -> float:
    return r * d_r


@formula("Power in each", "P_e", KW)
def share(P_d: float, z: float) -> float:
    return P_d / z


@formula("Scaled to this rope", "y", ONE)
def scaled(y_t: float, d_r: float, d_t: float) -> float:
    """A rope's strength and mass go as the square of its diameter."""
    return y_t * (d_r / d_t) ** 2


@formula("Of the whole set", "F_z", N)
def of_set(z: float, F: float) -> float:
    return z * F


@formula("Belts required", "z_r", ONE, source="DDHB 21.36")
def belts_required(P_d: float, P_1: float) -> float:
    return P_d / P_1


@formula("Power capacity of the set", "P_c", KW)
def set_capacity(z: float, P_1: float) -> float:
    return z * P_1
