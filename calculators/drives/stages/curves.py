"""A table column read between its rows, in the same way by a search and on a sheet."""

from bisect import bisect_left
from collections.abc import Iterable

from calculators.worksheet.checks import ROUND_OFF
from calculators.worksheet.sheet import Sheet, interpolated
from calculators.worksheet.values import Value


class Curve:
    """Straight lines between (x, y) points. It gives None past its ends: never an extrapolation."""

    def __init__(self, points: Iterable[tuple[Value, Value]]) -> None:
        self.points = sorted(points)
        self._xs = [float(x) for x, _ in self.points]
        self._ys = [float(y) for _, y in self.points]
        self.highest = max(self._ys, default=0.0)

    def at(self, x: float) -> float | None:
        if (ends := between(self._xs, x)) is None:
            return None
        low, high = ends
        if low == high:
            return self._ys[low]
        return interpolated.function(
            self._ys[low], self._ys[high], x, self._xs[low], self._xs[high]
        )

    def read(self, sheet: Sheet, x: Value, title: str = "") -> Value | None:
        if (ends := between(self._xs, x)) is None:
            return None
        low, high = ends
        x_low, y_low = self.points[low]
        y_low = y_low.named(title or y_low.title)
        if low == high:
            return sheet.take(y_low, f"At {x}.")
        return sheet.interpolate(x, (x_low, y_low), self.points[high])

    @property
    def reach(self) -> str:
        """Where the table runs, for a message."""
        return f"from {self.points[0][0]} to {self.points[-1][0]}" if self.points else "nowhere"


def between(xs: list[float], x: float) -> tuple[int, int] | None:
    """The places of the sorted numbers on each side of x; one place twice if x is on it."""
    slack = abs(x) * ROUND_OFF
    high = bisect_left(xs, x - slack)
    if high == len(xs):
        return None
    if xs[high] <= x + slack:
        return high, high
    return (high - 1, high) if high else None
