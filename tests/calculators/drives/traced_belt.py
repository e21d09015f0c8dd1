"""A belt traced as a polygon of many points, by none of the product's geometry."""

import cmath
import math
from itertools import combinations, pairwise


def _tangent(one, other):
    """The outward normal n of the span, from n · (c₂ − c₁) = r₁ − r₂ with radii signed."""
    (c_1, r_1), (c_2, r_2) = one, other
    apart = c_2 - c_1
    return (
        apart / abs(apart) ** 2 * complex(r_1 - r_2, -math.sqrt(abs(apart) ** 2 - (r_1 - r_2) ** 2))
    )


def circles(pulleys):
    signs = {"inside": 0.5, "outside": -0.5}
    return [
        (complex(p["x"], p["y"]), p["diameter"] * signs[p.get("side", "inside")]) for p in pulleys
    ]


def traced(pulleys, chords):
    """The points of the belt on each pulley in turn."""
    wheels = circles(pulleys)
    normals = [_tangent(a, b) for a, b in pairwise([*wheels, wheels[0]])]
    arcs = []
    for i, (centre, radius) in enumerate(wheels):
        sense = math.copysign(1, radius)
        sweep = sense * (sense * cmath.phase(normals[i] / normals[i - 1]) % math.tau)
        turns = (cmath.rect(1, sweep * k / chords) for k in range(chords + 1))
        arcs.append([centre + radius * normals[i - 1] * turn for turn in turns])
    return arcs


def perimeter(points):
    return sum(abs(b - a) for a, b in pairwise([*points, points[0]]))


def _cross(a, b):
    return (a.conjugate() * b).imag


def can_be_fitted(pulleys):
    """The polygon is anticlockwise and simple, and no point along it is within a pulley."""
    arcs = traced(pulleys, 8)
    points = [point for arc in arcs for point in arc]
    sides = list(pairwise([*points, points[0]]))
    for (a, b), (c, d) in combinations(sides, 2):
        if (
            _cross(b - a, c - a) * _cross(b - a, d - a)
            < 0
            > _cross(d - c, a - c) * _cross(d - c, b - c)
        ):
            return False
    along = [
        one[-1] + (other[0] - one[-1]) * k / 400
        for one, other in pairwise([*arcs, arcs[0]])
        for k in range(401)
    ]
    within = any(abs(p - c) < abs(r) - 1e-6 for c, r in circles(pulleys) for p in along)
    return not within and sum(_cross(a, b) for a, b in sides) > 0


def string_round(pulleys):
    """The perimeter of the convex hull of many points on the pulleys' rims."""
    rims = (
        c + cmath.rect(r, math.tau * k / 2000) for c, r in circles(pulleys) for k in range(2000)
    )
    points = sorted(rims, key=lambda point: (point.real, point.imag))
    hull = []
    for half in (points, points[::-1]):
        chain = []
        for point in half:
            while len(chain) > 1 and _cross(chain[-1] - chain[-2], point - chain[-1]) <= 0:
                chain.pop()
            chain.append(point)
        hull += chain[:-1]
    return perimeter(hull)
