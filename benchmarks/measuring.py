"""Times two pieces of work turn about, so that the machine's moods fall on both alike."""

import time
from collections.abc import Callable
from statistics import median
from typing import NamedTuple


class Figure(NamedTuple):
    work: str
    measured: str
    beside: str
    ratio: str
    target: str
    met: bool

    def __str__(self) -> str:
        return f"| {' | '.join(self[:5])} | {'yes' if self.met else '**no**'} |"


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def side_by_side(
    ours: Callable[[], object], theirs: Callable[[], object], rounds: int, each: int = 1
) -> tuple[float, float]:
    """The seconds of the round whose ratio is the median, after one round to warm up.

    Ours runs `each` times in a round, and its median counts.
    """
    times = [
        (median(seconds(ours) for _ in range(each)), seconds(theirs)) for _ in range(rounds + 1)
    ]
    return sorted(times[1:], key=lambda pair: pair[0] / pair[1])[rounds // 2]


def spoken(time_taken: float) -> str:
    unit, size = ("µs", 1e-6) if time_taken < 1e-3 else ("ms", 1e-3)
    return f"{float(f'{time_taken / size:.3g}'):g} {unit}"


def as_fast(work: str, ours: float, beside: str, theirs: float, target: float) -> Figure:
    ratio = theirs / ours
    baseline = f"{beside}, {spoken(theirs)}"
    return Figure(
        work, spoken(ours), baseline, f"{ratio:.1f} × as fast", f"≥ {target:g}", ratio >= target
    )


def as_long(work: str, ours: float, beside: str, theirs: float, target: float) -> Figure:
    ratio = ours / theirs
    baseline = f"{beside}, {spoken(theirs)}"
    return Figure(
        work, spoken(ours), baseline, f"{ratio:.2f} × as long", f"≤ {target:g}", ratio <= target
    )
