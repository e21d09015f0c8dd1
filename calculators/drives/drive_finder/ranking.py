"""The rules that rank drives, and a best-first search that finds the best under any of them.

A search is a generator. It yields drives, other searches, and promises: `Merits` that nothing
it yields afterwards can better. At each promise it is put aside until
nothing else looks better. So most of the catalogue is never worked, and yet the answer is exact.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from heapq import heappop, heappush
from itertools import count
from operator import attrgetter
from typing import NamedTuple, Union

from msgspec import Struct

from calculators.worksheet.units import PERCENT

LARGEST_RUNNER_UP = 3  # times the size of its family's best
# The all-round rule adds these shares to the size, which alone would favour a dozen small belts.
EACH_BELT, EACH_PERCENT, CASING = 0.15, 0.05, 1.0


class Merits(Struct, frozen=True, kw_only=True, gc=False):
    """Less is better in each, so a figure that is left at nought promises nothing."""

    warnings: int = 0
    size: float = 0
    count: int = 1  # belts or strands
    shaft_load: float = 0
    utilisation: float = 0  # design power over capacity
    speed_error: float = 0
    cased: bool = False  # it must run in oil
    diameter: float = 0  # of the larger wheel
    centres: float = 0


class Order(NamedTuple):
    """A drive in the words of an order, and the inputs that fix it in its own calculator."""

    headline: str
    inputs: dict[str, object]
    lubrication: str = ""


class Found(Struct, frozen=True, kw_only=True):
    """A drive that fails no check and is inside every limit."""

    merits: Merits
    smaller: float  # diameter
    speeds_up: bool
    driven_speed: float
    width: float
    service_factor: float
    warned: tuple[str, ...]  # the names of its sheet's checks
    order: Callable[[], Order]  # put off, since few drives are ever shown

    @property
    def diameters(self) -> tuple[float, float]:
        """The driver's, then the driven wheel's."""
        larger = self.merits.diameter
        return (larger, self.smaller) if self.speeds_up else (self.smaller, larger)


Search = Iterator[Union[Merits, Found, "Search"]]
Key = Callable[[Merits], tuple[float, ...]]
# The rank, the order of arrival, the search that it belongs to, its merits and the thing itself.
_Heap = list[tuple[tuple[float, ...], int, int, Merits, Found | Search]]


def least(merit: str) -> Key:
    return attrgetter("warnings", merit, "size", "utilisation")


def all_round(merits: Merits) -> tuple[float, ...]:
    surcharges = (
        (1 + EACH_BELT) ** (merits.count - 1)
        * (1 + EACH_PERCENT * merits.speed_error)
        * (1 + CASING * merits.cased)
    )
    return merits.warnings, merits.size * surcharges, merits.size, merits.utilisation


class Rule(NamedTuple):
    title: str
    wording: str
    key: Key


RULES = {
    "all-round": Rule(
        "All round",
        f"size, with {PERCENT(100 * EACH_BELT)} added for each belt or strand after the first, "
        f"{PERCENT(100 * EACH_PERCENT)} for each per cent of speed error, and "
        f"{PERCENT(100 * CASING)} for a chain that needs an oil casing",
        all_round,
    ),
    "size": Rule("Smallest", "size", least("size")),
    "count": Rule("Fewest belts or strands", "fewest belts or strands, then size", least("count")),
    "shaft-load": Rule("Lowest shaft load", "lowest shaft load", least("shaft_load")),
    "margin": Rule("Greatest margin", "greatest margin", least("utilisation")),
    "speed": Rule("Closest speed", "closest speed, then size", least("speed_error")),
}


def best_first(searches: Iterable[Search], key: Key) -> Iterator[Found]:
    """The best drive of each search, best first.

    Those after the first have no more warnings than it, and are not many times its size.
    """
    heap: _Heap = []
    advance = partial(_advance, heap, count(), key)
    for place, search in enumerate(searches):
        advance(place, search)
    best, settled = None, set()
    while heap:
        _, _, place, merits, step = heappop(heap)
        if best and merits.warnings > best.warnings:
            return
        if place in settled or (best and merits.size > LARGEST_RUNNER_UP * best.size):
            continue
        if isinstance(step, Found):
            best = best or merits
            settled.add(place)
            yield step
        else:
            advance(place, step)


def _advance(heap: _Heap, arrivals: Iterator[int], key: Key, place: int, search: Search) -> None:
    """Runs a search as far as its next promise."""
    for step in search:
        if isinstance(step, Merits):
            heappush(heap, (key(step), next(arrivals), place, step, search))
            return
        if isinstance(step, Found):
            heappush(heap, (key(step.merits), next(arrivals), place, step.merits, step))
        else:
            _advance(heap, arrivals, key, place, step)


def halving(
    first: int,
    last: int,
    promise: Callable[[int, int], Merits | None],
    search: Callable[[int], Search],
) -> Search:
    """Searches places in a list, setting aside whole runs. A promise of None rules a run out."""
    if first > last or (merits := promise(first, last)) is None:
        return
    yield merits
    if first == last:
        yield search(first)
    else:
        middle = (first + last) // 2
        yield halving(first, middle, promise, search)
        yield halving(middle + 1, last, promise, search)
