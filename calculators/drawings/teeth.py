"""Unrolls a ring of teeth for the writers."""

import cmath
import math
from functools import lru_cache
from itertools import pairwise

from calculators.worksheet.figures import Teeth, Vertex

_LEAST_BOW = 0.15  # px: an arc that bows less is drawn straight


def outer_radius(teeth: Teeth) -> float:
    return max(math.hypot(x, y) for x, y, _ in teeth.outline)


def vertices(teeth: Teeth) -> list[Vertex]:
    """The whole closed outline, in the drawing's coordinates."""
    centre = complex(*teeth.centre)
    turns = (cmath.rect(1, 2 * math.pi * i / teeth.count) for i in range(teeth.count))
    one = [(complex(x, y), bulge) for x, y, bulge in teeth.outline]
    placed = ((centre + at * turn, bulge) for turn in turns for at, bulge in one)
    return [(at.real, at.imag, bulge) for at, bulge in placed]


@lru_cache(maxsize=64)  # most keystrokes leave the sprockets as they were
def svg_path(teeth: Teeth, scale: float) -> str:
    points = vertices(teeth)
    commands = []
    for (x, y, bulge), (to_x, to_y, _) in pairwise(points[: len(teeth.outline) + 1]):
        chord = math.hypot(to_x - x, to_y - y) * scale
        if abs(bulge) * chord / 2 < _LEAST_BOW:
            commands.append("L")
        else:
            radius = chord * (1 + bulge**2) / (4 * abs(bulge))
            commands.append(f"A{radius:.1f},{radius:.1f} 0 0 {int(bulge < 0)} ")
    ends = [f"{x * scale:.1f},{-y * scale:.1f}" for x, y, _ in points]
    steps = zip(commands * teeth.count, [*ends[1:], ends[0]], strict=True)
    return f"M{ends[0]}{''.join(command + end for command, end in steps)}Z"
