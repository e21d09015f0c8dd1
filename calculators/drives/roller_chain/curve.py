"""The ANSI rating against speed, with the duty marked on it."""

from calculators.mechanics import chain_ratings as ratings
from calculators.worksheet.figures import Axis, Chart, Mark, Series
from calculators.worksheet.units import KW, RPM
from handbook_tables.models.chains import AnsiConstants

from . import rating
from .rating import ANSI_LIMITS
from .tensions import Running

_HALVINGS = 16  # find a corner of the curve to 0.03 % of its speed


def rating_curve(k: AnsiConstants, run: Running, H_r: float, K_m: float) -> Chart:
    """The whole chain's capacity against speed: a line for each limit, where it governs."""
    lines: list[list[tuple[float, float]]] = [[], [], []]

    def limits_at(n: float) -> tuple[float, float, float]:
        return rating.ansi_limits(k, run.chain.pitch, run.z, n)

    def governing(n: float) -> int:
        limits = limits_at(n)
        return limits.index(min(limits))

    def plot(limit: int, n: float) -> None:
        lines[limit].append((n, K_m * limits_at(n)[limit]))

    # On logarithmic axes the first two limits are straight, so only their corners are needed.
    n = min(10.0, run.n / 2)
    limit, floor = governing(n), ratings.ansi_rating(*limits_at(n))
    plot(limit, n)
    while limit < 2:
        low, high = n, 1e7
        for _ in range(_HALVINGS):
            middle = (low * high) ** 0.5
            low, high = (middle, high) if governing(middle) == limit else (low, middle)
        plot(limit, low)
        if governing(high) <= limit:
            break
        n, limit = high, governing(high)
        plot(limit, n)
    floor = min(floor, min(limits_at(n)) / 4)
    while limit == 2 and floor > 0 and limits_at(n * 1.002)[2] > floor:
        n *= 1.002 if limits_at(n * 1.03)[2] <= floor else 1.03
        plot(limit, n)
    if (last := k.last_speed) and (end := K_m * min(limits_at(last))) > 0:
        lines = [[point for point in line if point[0] < last] for line in lines]
        lines[governing(last)].append((float(last), end))
        lines[2] += [(float(last), end), (float(last), min(end, K_m * floor))]
    series = tuple(
        Series(title.capitalize(), tuple(point for point in line if point[1] > 0))
        for title, line in zip(ANSI_LIMITS, lines, strict=True)
        if len(line) > 1
    )
    power = run.pulls.design_power if run.pulls else K_m * H_r
    text = f"{'Duty' if run.pulls else 'Capacity'}: {KW(power)} at {run.n}"
    return Chart(
        f"ANSI rating of {run.chain.name} on {run.z:g} teeth",
        Axis("Speed of the smaller sprocket", RPM, logarithmic=True),
        Axis("Design power", KW, logarithmic=True),
        series,
        (Mark((float(run.n), float(power)), text),) if power > 0 else (),
    )
