"""A hoist's motion, and a shift's output worked back to one trip (textbook, example 8.14)."""

from calculators.worksheet.formulas import formula
from calculators.worksheet.maths import sqrt
from calculators.worksheet.units import M_PER_S2, ONE, M, N, S


@formula("Acceleration", "a", M_PER_S2)
def acceleration_in_time(v: float, t_a: float) -> float:
    return v / t_a


@formula("Acceleration", "a", M_PER_S2)
def acceleration_in_distance(v: float, s_a: float) -> float:
    return v**2 / (2 * s_a)


@formula("Acceleration", "a", M_PER_S2)
def acceleration_from_rest(s_a: float, t_a: float) -> float:
    return 2 * s_a / t_a**2


@formula("Distance to reach full speed and to stop", "s", M)
def starting_and_stopping(v: float, a: float) -> float:
    return v**2 / a


@formula("Time in motion", "t_m", S)
def travel_time(v: float, a: float, H: float, s: float) -> float:
    return 2 * v / a + (H - s) / v


@formula("Time in motion, never at full speed", "t_m", S)
def short_travel_time(H: float, a: float) -> float:
    return 2 * sqrt(H / a)


@formula("Time for each load, two skips in balance", "t", S)
def balanced_cycle(t_m: float, t_r: float) -> float:
    return t_m + t_r


@formula("Time for each load, the skip returning empty", "t", S)
def single_cycle(t_m: float, t_r: float) -> float:
    return 2 * (t_m + t_r)


@formula("Trips that there is time for", "z_0", ONE)
def trips(T: float, t: float) -> float:
    return 3600 * T / t


@formula("Load on each trip", "W_L", N)
def load_per_trip(W_T: float, z: float) -> float:
    return W_T / z


@formula("Weight of the skip", "W_k", N)
def skip_weight(x: float, W_L: float) -> float:
    return x / 100 * W_L
