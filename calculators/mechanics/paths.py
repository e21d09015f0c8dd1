"""The path of a belt round wheels in a plane: its straight spans and its arcs of wrap."""

import math
from collections.abc import Sequence
from typing import NamedTuple

Point = tuple[float, float]


class Wheel(NamedTuple):
    """The radius is positive if the belt goes anticlockwise round it, negative if clockwise."""

    x: float
    y: float
    radius: float


class Span(NamedTuple):
    start: Point
    end: Point
    heading: float  # degrees anticlockwise from the x axis


def span(leaving: Wheel, reaching: Wheel) -> Span:
    """The common tangent that the belt runs along from one wheel to the next."""
    dx, dy = reaching.x - leaving.x, reaching.y - leaving.y
    heading = math.atan2(dy, dx) - math.asin(
        (reaching.radius - leaving.radius) / math.hypot(dx, dy)
    )
    across = math.sin(heading), -math.cos(heading)
    start, end = (
        (w.x + w.radius * across[0], w.y + w.radius * across[1]) for w in (leaving, reaching)
    )
    return Span(start, end, math.degrees(heading))


def spans(wheels: Sequence[Wheel]) -> list[Span]:
    """Span i leaves wheel i; the last closes the loop."""
    return [span(wheel, wheels[(i + 1) % len(wheels)]) for i, wheel in enumerate(wheels)]


def wrap(wheel: Wheel, arriving: Span, leaving: Span) -> float:
    """The degrees through which the belt turns on the wheel."""
    turn = leaving.heading - arriving.heading
    return (turn if wheel.radius > 0 else -turn) % 360
