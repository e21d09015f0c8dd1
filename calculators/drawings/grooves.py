"""A section through the rim of a V-pulley."""

import math

from calculators.worksheet.figures import Dimension, Drawing, Label, Line, Point, Shape
from calculators.worksheet.units import DEG, MM


def rim_section(
    grooves: int,
    *,
    angle: float,
    pitch_width: float,
    above: float,
    below: float,
    spacing: float,
    edge: float,
) -> Drawing:
    """The pitch line is at y = 0; `above` and `below` reach the rim and the groove's floor."""
    slope = math.tan(math.radians(angle / 2))
    lip, floor = pitch_width / 2 + above * slope, pitch_width / 2 - below * slope
    face, base = (grooves - 1) * spacing + 2 * edge, -below - above
    middles = [edge + i * spacing for i in range(grooves)]
    outline: list[Point] = [(0, base), (0, above)]
    for x in middles:
        outline += [(x - lip, above), (x - floor, -below), (x + floor, -below), (x + lip, above)]
    outline += [(face, above), (face, base)]
    gap = spacing * 0.3
    shapes: list[Shape] = [
        Line(tuple(outline), "part", closed=True),
        Line(((-gap, 0), (face + gap, 0)), "centre"),
        Label((-gap, 0), f"Pitch line\nwidth {MM(pitch_width)}\nangle {DEG(angle)}", "left"),
        Label((face + gap, 0), f"{MM(above)} above\n{MM(below)} below", "right"),
        Dimension((0, base), (face, base), -2 * gap, MM(face)),
        Dimension((0, above), (edge, above), gap, MM(edge)),
    ]
    if grooves > 1:
        ends = (middles[-2], above), (middles[-1], above)
        shapes.append(Dimension(*ends, gap * (3 if grooves < 4 else 1), MM(spacing)))
    return Drawing("Grooves of the smaller pulley", tuple(shapes), detail=True)
