"""Whether a belt can really take a path round its wheels, and if not, why not.

A path is sound when it goes once anticlockwise round its loop, bears on every wheel, and meets
neither another wheel nor itself. Wheels and spans are known by their places in the list.
"""

import cmath
import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from .paths import Wheel, beside, distance_to, gap_between, span, spans, wraps

TOUCH = 1e-6  # mm or degrees: anything closer is taken to touch


class Gap(NamedTuple):
    size: float  # negative where the two overlap
    one: int
    other: int


def closest_wheels(wheels: Sequence[Wheel]) -> Gap:
    return min(
        Gap(math.dist(a[:2], b[:2]) - abs(a.radius) - abs(b.radius), i, j)
        for (i, a), (j, b) in combinations(enumerate(wheels), 2)
    )


def closest_pass(wheels: Sequence[Wheel]) -> Gap | None:
    """The span, and the wheel other than its own two that it comes nearest to."""
    gaps = (
        Gap(distance_to(line, (wheel.x, wheel.y)) - abs(wheel.radius), i, j)
        for i, line in enumerate(spans(wheels))
        for j, wheel in enumerate(wheels)
        if j not in (i, (i + 1) % len(wheels))
    )
    return min(gaps, default=None)


def crossing(wheels: Sequence[Wheel]) -> tuple[int, int] | None:
    pairs = combinations(enumerate(spans(wheels)), 2)
    return next(((i, j) for (i, a), (j, b) in pairs if gap_between(a, b) == 0), None)


def is_sound(wheels: Sequence[Wheel]) -> bool:
    """For wheels that do not overlap."""
    angles = wraps(wheels)
    turned = sum(math.copysign(a, wheel.radius) for a, wheel in zip(angles, wheels, strict=True))
    if round(turned / 360) != 1 or not all(TOUCH < angle < 360 - TOUCH for angle in angles):
        return False
    nearest = closest_pass(wheels)
    return (nearest is None or nearest.size > TOUCH) and crossing(wheels) is None


def untouched(wheels: Sequence[Wheel]) -> dict[int, float]:
    """The wheels that a taut belt would miss, and by how much, if without them it is sound."""
    kept = list(range(len(wheels)))
    while len(kept) > 2:
        misses = [
            (_miss(wheels, kept[k - 2], kept[k - 1], i), kept[k - 1]) for k, i in enumerate(kept)
        ]
        miss, place = max(misses)
        if miss < -TOUCH:
            break
        kept.remove(place)
        loop = [wheels[i] for i in kept]
        missed = {i: _miss(wheels, *_between(kept, i)) for i in range(len(wheels)) if i not in kept}
        if is_sound(loop) and all(
            by >= -TOUCH and _encloses(loop, wheels[i]) == (wheels[i].radius > 0)
            for i, by in missed.items()
        ):
            return missed
    return {}


def _encloses(loop: Sequence[Wheel], wheel: Wheel) -> bool:
    """Whether the belt goes round a wheel's centre, by the angle that it sweeps about it."""
    centre = complex(wheel.x, wheel.y)
    ends = [complex(*end) - centre for line in spans(loop) for end in (line.start, line.end)]
    return sum(cmath.phase(end * ends[i - 1].conjugate()) for i, end in enumerate(ends)) > math.pi


def _between(kept: list[int], place: int) -> tuple[int, int, int]:
    before = max((i for i in kept if i < place), default=kept[-1])
    return before, place, min((i for i in kept if i > place), default=kept[0])


def _miss(wheels: Sequence[Wheel], before: int, place: int, after: int) -> float:
    """How far a wheel stands back, on its own side, from the span that would run past it."""
    line, wheel = span(wheels[before], wheels[after]), wheels[place]
    along, left = beside(line, (wheel.x, wheel.y))
    if not 0 <= along <= math.dist(line.start, line.end):
        return -math.inf
    return (left if wheel.radius > 0 else -left) - abs(wheel.radius)
