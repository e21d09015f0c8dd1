"""A quarter-turn drive, a single pulley with its tensions, and a crowned rim."""

import math

from calculators.worksheet.figures import Arc, Dimension, Drawing, Label, Line, Point, Shape
from calculators.worksheet.units import DEG, MM, N

from .layouts import pulley, rectangle, turning


def quarter_turn(
    driver: float, driven: float, centres: float, face: float, captions: tuple[str, str], belt: str
) -> Drawing:
    """Seen along each shaft in turn. The belt must come to a pulley in that pulley's plane."""
    r_1, r_2 = driver / 2, driven / 2
    gap = centres * 0.14
    y = -r_1 - gap - r_2 - face / 2  # the driven shaft in the lower view
    shapes: list[Shape] = [
        *pulley((0, 0), driver),
        rectangle((centres, r_1), driven, face),
        Arc((0, 0), r_1, 90, 180),
        Line(((0, r_1), (centres + r_2, r_1)), "belt"),
        Line(((centres, r_1), (0, -r_1)), "belt"),
        turning((0, 0), driver, anticlockwise=False),
        Label((-driver * 0.56, 0), captions[0], "left"),
        Label((centres / 2, r_1 + face / 2), belt, "above"),
        *pulley((centres, y), driven),
        rectangle((0, y + r_2), driver, face),
        Arc((centres, y), r_2, 270, 180),
        Line(((centres, y + r_2), (-r_1, y + r_2)), "belt"),
        Line(((0, y + r_2), (centres, y - r_2)), "belt"),
        turning((centres, y), driven, anticlockwise=True),
        Label((centres + driven * 0.56, y), captions[1], "right"),
        Dimension((0, y), (centres, y), -r_2 - gap / 2, MM(centres)),
    ]
    return Drawing("Layout, seen along each shaft", tuple(shapes))


def wrapped_pulley(
    diameter: float | None, wrap: float | None, tight: float, slack: float, belt: str
) -> Drawing:
    """One pulley and the belt's two pulls. It is to scale only if its size and wrap are known."""
    size, sweep = diameter or 100, wrap or 180
    r, start = size / 2, 180 - sweep / 2
    x, y = r * math.cos(math.radians(start)), r * math.sin(math.radians(start))
    reach = 2.6 if sweep >= 150 else 1.6
    end = x + reach * y, y - reach * x
    words = [f"Ø\N{NO-BREAK SPACE}{MM(size)}" * bool(diameter), f"wrap {DEG(sweep)}" * bool(wrap)]
    shapes: list[Shape] = [
        *pulley((0, 0), size),
        Arc((0, 0), r, start, sweep),
        Label((-size * 0.56, 0), "\n".join(filter(None, [belt, *words])), "left"),
    ]
    for side, text in ((1, f"Slack {N(slack)}"), (-1, f"Tight {N(tight)}")):
        tip = end[0], side * end[1]
        shapes += [Line(((x, side * y), tip), "belt", arrow=True), Label(tip, text, "right")]
    return Drawing("Pulley and tensions", tuple(shapes), to_scale=bool(diameter and wrap))


def crowned_rim(face: float, crown: float, width: float, thickness: float) -> Drawing:
    """The belt lying on the rim, whose edges are at y = 0."""

    def arc(across: float, lift: float) -> list[Point]:
        xs = (across * (i / 12 - 0.5) for i in range(13))
        return [(x, lift + crown * (1 - (2 * x / face) ** 2)) for x in xs]

    depth, top = face / 14, crown + thickness
    shapes = (
        Line((*arc(face, 0), (face / 2, -depth), (-face / 2, -depth)), "part", closed=True),
        Line((*arc(width, 0), *arc(width, thickness)[::-1]), "belt", closed=True),
        Dimension((-width / 2, top), (width / 2, top), depth, f"{MM(width)} belt"),
        Dimension((-face / 2, -depth), (face / 2, -depth), -depth, f"{MM(face)} face"),
        Label((face / 2, 0), f"crown {MM(crown)}", "right"),
    )
    return Drawing("Rim of the smaller pulley", shapes, detail=True)
