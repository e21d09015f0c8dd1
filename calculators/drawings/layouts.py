"""Drives drawn to scale."""

import math
from collections.abc import Iterator, Sequence

from calculators.mechanics.paths import Wheel, spans, wrap
from calculators.worksheet.figures import Arc, Circle, Dimension, Drawing, Label, Line, Point, Shape
from calculators.worksheet.units import DEG, MM, RPM


def belt_round(wheels: Sequence[Wheel]) -> Iterator[Shape]:
    straights = spans(wheels)
    for i, (wheel, leaving) in enumerate(zip(wheels, straights, strict=True)):
        arriving = straights[i - 1]
        start = arriving.heading - 90 if wheel.radius > 0 else leaving.heading + 90
        if sweep := wrap(wheel, arriving, leaving):
            yield Arc((wheel.x, wheel.y), abs(wheel.radius), start % 360, sweep)
        yield Line((leaving.start, leaving.end), "belt")


def pulley(centre: Point, diameter: float) -> Iterator[Shape]:
    """Its pitch circle and centre lines."""
    (x, y), reach = centre, diameter * 0.56
    yield Circle(centre, diameter / 2)
    yield Line(((x - reach, y), (x + reach, y)), "centre")
    yield Line(((x, y - reach), (x, y + reach)), "centre")


def turning(centre: Point, diameter: float, *, anticlockwise: bool) -> Line:
    """A curved arrow inside a wheel."""
    angles = [math.radians(angle) for angle in range(40, 141, 10)]
    radius = diameter * 0.33
    points = [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]
    return Line(tuple(points if anticlockwise else points[::-1]), arrow=True)


def caption(name: str, diameter: float, speed: float | None = None, *more: str) -> str:
    lines = [name, f"Ø\N{NO-BREAK SPACE}{MM(diameter)}", "" if speed is None else RPM(speed), *more]
    return "\n".join(filter(None, lines))


def outline(driver: float, driven: float, centres: float) -> Drawing:
    """An open drive with nothing written on it, for a thumbnail."""
    wheels = [Wheel(0, 0, driver / 2), Wheel(centres, 0, driven / 2)]
    circles = (Circle((float(wheel.x), 0.0), wheel.radius) for wheel in wheels)
    return Drawing("The drive, to the scale of the others", (*circles, *belt_round(wheels)))


def two_pulleys(
    driver: float,
    driven: float,
    centres: float,
    *,
    crossed: bool = False,
    speeds: tuple[float | None, float | None] = (None, None),
    captions: tuple[str, str] | None = None,
    belt: str = "",
    tight_on_top: bool = False,
) -> Drawing:
    """The driver is at the origin and, unless told, turns to put the tight side underneath."""
    wheels = [Wheel(0, 0, driver / 2), Wheel(centres, 0, driven / (-2 if crossed else 2))]
    lower, upper = spans(wheels)
    if captions is None:
        captions = (
            caption("Driver", driver, speeds[0], f"wrap {DEG(wrap(wheels[0], upper, lower))}"),
            caption("Driven", driven, speeds[1], f"wrap {DEG(wrap(wheels[1], lower, upper))}"),
        )
    top = max(driver, driven) * 0.58
    shapes = [
        *pulley((0, 0), driver),
        *pulley((centres, 0), driven),
        *belt_round(wheels),
        turning((0, 0), driver, anticlockwise=tight_on_top),
        turning((centres, 0), driven, anticlockwise=crossed != tight_on_top),
        Label((-driver * 0.56, 0), captions[0], "left"),
        Label((centres + driven * 0.56, 0), captions[1], "right"),
        Dimension((0, 0), (centres, 0), -top - centres * 0.04, MM(centres)),
    ]
    if belt:
        shapes.append(Label((centres / 2, top), belt, "above"))
    return Drawing("Layout", tuple(shapes))


def rectangle(centre: Point, width: float, height: float) -> Line:
    x, y = centre
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return Line(tuple((x + i * width / 2, y + j * height / 2) for i, j in corners), "part", True)
