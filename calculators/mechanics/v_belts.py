"""The rating and the tensioning of V-belts."""

from calculators.worksheet.formulas import formula
from calculators.worksheet.maths import sin
from calculators.worksheet.units import KW, MM, N

from .sources import UNVERIFIED


@formula("Equivalent diameter", "d_e", MM, source="DDHB 21.35")
def equivalent_diameter(d: float, F_b: float, d_max: float) -> float:
    return min(d * F_b, d_max)


@formula("Rating of one belt", "P_r", KW, source="DDHB 21.30 to 21.34")
def classical_rating(v: float, d_e: float, k_1: float, k_2: float, k_3: float) -> float:
    return v * (k_1 / v**0.09 - k_2 / d_e - k_3 * v**2 / 10**4)


@formula("Rating of one belt", "P_r", KW, source="GBDB")
def wedge_rating(P_b: float, p_i: float, n: float) -> float:
    return P_b + p_i * n / 1000


@formula("Power of one belt in this drive", "P_1", KW, source="DDHB 21.36")
def corrected_rating(P_r: float, F_c: float, F_d: float) -> float:
    return P_r * F_c * F_d


@formula("Trial centre distance", "C_0", MM, source=UNVERIFIED)
def trial_centres(D: float, d: float) -> float:
    return max(D, (D + 3 * d) / 2)


@formula("Pitch length", "L", MM)
def unlisted_length(L_i: float, L_t: float, L_n: float) -> float:
    """Pitch length exceeds inside length by as much as it does in the nearest listed belt."""
    return L_i + (L_t - L_n)


@formula("Least centre distance", "C_min", MM, source="DDHB 21.40")
def least_centres(D: float, d: float, h: float) -> float:
    return 0.55 * (D + d) + h


@formula("Greatest centre distance", "C_max", MM, source="DDHB 21.39")
def greatest_centres(D: float, d: float) -> float:
    return 2 * (D + d)


@formula("Static tension in each belt, least", "T_s", N, source="GBDB")
def static_tension(F_d: float, P_d: float, z: float, v: float, m: float) -> float:
    return 500 * (2.5 / F_d - 1) * (P_d / (z * v)) + m * v**2


@formula("Static tension in each belt, when new", "T_n", N, source=UNVERIFIED)
def new_belt_tension(T_s: float) -> float:
    return 1.5 * T_s


@formula("Shaft load at rest", "R_s", N, source="GBDB")
def static_shaft_load(z: float, T_s: float, theta: float) -> float:
    return 2 * z * T_s * sin(theta / 2)


@formula("Sum of the running tensions", "S", N)
def running_tensions(z: float, T_s: float, m: float, v: float) -> float:
    """Less the centrifugal tension, which the belt bears and the shafts do not."""
    return 2 * z * (T_s - m * v**2)


@formula("Deflection force, least", "F_delta", N, source=UNVERIFIED)
def deflection_force(T: float, F_s: float) -> float:
    return (T + F_s) / 16


@formula("Take-up", "x", MM)
def take_up(x_p: float, L: float) -> float:
    return x_p * L / 100


@formula("Pulley face width", "B", MM)
def face_width(z: float, e: float, f_e: float) -> float:
    return (z - 1) * e + 2 * f_e


@formula("Outside diameter", "d_o", MM)
def outside_diameter(d: float, b: float) -> float:
    return d + 2 * b
