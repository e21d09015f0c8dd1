"""The geometry, rating and tensioning of timing belts."""

from calculators.worksheet.formulas import formula
from calculators.worksheet.maths import deg, floor, pi
from calculators.worksheet.units import COUNT, KG_PER_M, KW, MM, N

from . import forces
from .sources import UNVERIFIED

RATING = "ISO 5295 form, unverified"


@formula("Pitch diameter", "d", MM)
def pitch_diameter(p: float, z: float) -> float:
    return p * z / pi


@formula("Trial centre distance", "C_0", MM, source=UNVERIFIED)
def trial_centres(D: float, d: float) -> float:
    return D + d


@formula("Pitch length", "L", MM)
def pitch_length(p: float, z_b: float) -> float:
    return p * z_b


@formula("Whole teeth in mesh on the smaller pulley", "z_m", COUNT)
def teeth_in_mesh(z: float, theta: float) -> float:
    return floor(z * theta / deg(360))


@formula("Power capacity", "P_c", KW, source=RATING)
def capacity(K_z: float, b: float, b_0: float, T_a: float, m_0: float, v: float) -> float:
    return v / 1000 * (K_z * T_a * (b / b_0) ** 1.14 - m_0 * v**2 * (b / b_0))


def width_for(P: float, K_z: float, b_0: float, T_a: float, m_0: float, v: float) -> float:
    """The width whose `capacity` is P. Capacity dips below zero and then rises without end."""
    low, high = 0.0, b_0
    while capacity.function(K_z, high, b_0, T_a, m_0, v) < P:
        low, high = high, 2 * high
    while high - low > high * 1e-12:
        middle = (low + high) / 2
        if capacity.function(K_z, middle, b_0, T_a, m_0, v) < P:
            low = middle
        else:
            high = middle
    return high


@formula("Belt mass per length", "m", KG_PER_M)
def belt_mass(m_0: float, b: float, b_0: float) -> float:
    return m_0 * b / b_0


@formula("Static tension", "T_s", N, source=UNVERIFIED)
def static_tension(F: float, m: float, v: float) -> float:
    """At half the pull the slack span would just go limp; the rest keeps its teeth seated."""
    return 0.6 * F + m * v**2


@formula("Sum of the running tensions", "S", N)
def running_tensions(T_s: float, m: float, v: float) -> float:
    """Less the centrifugal tension, which the belt bears and the shafts do not."""
    return 2 * (T_s - m * v**2)


static_shaft_load = forces.static_shaft_load.named("Shaft load at rest", "R_s")


@formula("Deflection force, least", "F_delta", N)
def deflection_force(T_s: float, delta: float, t: float) -> float:
    """Of a taut string. The cords' stiffness adds to it, so a belt that needs less is too slack."""
    return 4 * T_s * delta / t
