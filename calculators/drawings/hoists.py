"""A shaft's head sheave, and the reeving of a tackle or a crane."""

from collections.abc import Iterator, Sequence
from math import ceil

from calculators.worksheet.figures import Arc, Circle, Dimension, Drawing, Label, Line, Shape
from calculators.worksheet.units import MM, N

from .layouts import caption, pulley, rectangle

_MOST_LABELS = 10
_REEVING = "Reeving, with the tensions in raising"


def shaft_hoist(D: float, *, rope: str, load: str) -> Drawing:
    """The sheave is to scale. The rope is broken off, since the shaft would dwarf it."""
    R = D / 2
    corner = -R * 0.5**0.5, R * 0.5**0.5
    to_drum = corner[0] - 1.3 * R, corner[1] - 1.3 * R
    shapes = (
        *pulley((0, 0), D),
        Arc((0, 0), R, 0, 135),
        Line((corner, to_drum), "belt"),
        Label(to_drum, "To the drum", "below"),
        Dimension((-R, 0), (R, 0), 1.3 * R, f"Ø\N{NO-BREAK SPACE}{MM(D)}"),
        Line(((R, 0), (R, -1.2 * R)), "belt"),
        Line(((R, -1.2 * R), (R, -1.7 * R)), "hidden"),
        Line(((R, -1.7 * R), (R, -2.1 * R)), "belt"),
        Label((1.1 * R, -1.2 * R), rope, "right"),
        Line(((0.7 * R, -2.35 * R), (R, -2.1 * R), (1.3 * R, -2.35 * R)), "part"),
        rectangle((R, -2.7 * R), 0.6 * R, 0.7 * R),
        Label((1.35 * R, -2.7 * R), load, "right"),
    )
    return Drawing("Head sheave and rope", shapes)


def tackle(tensions: Sequence[float], sheaves: int, *, load: str, effort: str) -> Drawing:
    """A tension for each fall that holds the lower block, counted from the dead end.

    With one fall more than there are sheaves, the last is hauled upwards.
    """
    hauled_up = len(tensions) > sheaves
    reeving = _Reeving(sheaves + 1, 100, ends_up=hauled_up)
    x, D, height = reeving.width, reeving.pitch, reeving.height
    end = height + 1.1 * D if hauled_up else 0.3 * height
    tip = end + 0.12 * height * (1 if hauled_up else -1)
    shapes = (
        *reeving.sheaves(),
        *reeving.blocks(load, len(tensions)),
        *reeving.rope(end),
        *reeving.labels(tensions),
        Line(((x, end), (x, tip)), arrow=True),
        Label((x, tip), effort, "right"),
    )
    return Drawing(_REEVING, shapes, to_scale=False)


def crane(
    tensions: Sequence[float],
    *,
    sheave: float,
    drum: float,
    compensator: float | None,
    load: str,
    at_drum: str,
) -> Drawing:
    """The sheaves opened out side by side. With a compensator, both ends run to the drum."""
    falls = len(tensions)
    reeving = _Reeving(falls, sheave, ends_up=True, anchored=compensator is None)
    y = reeving.height + 1.1 * sheave + 0.6 * drum
    centre = reeving.width + drum / 2, y
    shapes = [
        *pulley(centre, drum),
        *reeving.sheaves(),
        *reeving.blocks(load, falls),
        *reeving.rope(y),
        Arc(centre, drum / 2, 0, 180),
        *reeving.labels(tensions),
        Label((centre[0] + 0.56 * drum, y), caption("Drum", drum, None, at_drum), "right"),
    ]
    words = [caption("Sheaves", sheave)] if falls > 1 + bool(compensator) else []
    if compensator:
        shapes.append(Label((0, y), "To the drum", "left"))
        words.append(f"The middle one compensates:\nat least {MM(compensator)}")
    if words:
        shapes.append(Label((reeving.width + 0.3 * sheave, 0), "\n".join(words), "right"))
    return Drawing(_REEVING, tuple(shapes))


class _Reeving:
    """Upright parts of rope one sheave apart, from x = 0. The lower block's axle is at y = 0."""

    def __init__(self, parts: int, pitch: float, *, ends_up: bool, anchored: bool = True) -> None:
        self.parts, self.pitch, self.ends_up = parts, pitch, ends_up
        self.anchored = anchored  # or else the first part runs up to a drum, like the last
        self.width = (parts - 1) * pitch
        self.height = max(3.5, 0.9 * parts) * pitch

    def rises(self, part: int) -> bool:
        """Whether the rope runs upwards in this part, going away from the dead end."""
        return (self.parts - 1 - part) % 2 != self.ends_up

    def sheaves(self) -> Iterator[Shape]:
        for part in range(self.parts - 1):
            centre = (part + 0.5) * self.pitch, self.height * self.rises(part)
            yield Circle(centre, self.pitch / 2)

    def rope(self, end: float) -> Iterator[Shape]:
        D = self.pitch
        for part in range(self.parts):
            x, up = part * D, self.rises(part)
            start, stop = (0, self.height) if up else (self.height, 0)
            if part < self.parts - 1:
                yield Arc((x + D / 2, stop), D / 2, 0 if up else 180, 180)
            else:
                stop = end
            if part == 0:
                beam = 0.75 * D
                start = (-beam if up else self.height + beam) if self.anchored else end
            yield Line(((x, start), (x, stop)), "belt")

    def blocks(self, load: str, falls: int) -> Iterator[Shape]:
        """Each block as a beam, with a strap to the axle of each of its sheaves."""
        D = self.pitch
        upper = [(p + 0.5) * D for p in range(self.parts - 1) if self.rises(p)]
        lower = [(p + 0.5) * D for p in range(self.parts - 1) if not self.rises(p)]
        for axles, y, out in ((upper, self.height, 1), (lower, 0, -1)):
            beam = y + out * 0.75 * D
            held = axles + [0] * (self.rises(0) == (out < 0) and self.anchored)
            yield from (Line(((x, y), (x, beam)), "part") for x in axles)
            if held:
                left, right = min(held) - D / 4, max(held) + D / 4
                yield rectangle(((left + right) / 2, beam + out * D / 20), right - left, D / 10)
        hook = (falls - 1) * D / 2, -0.85 * D - 0.15 * self.height
        yield Line(((hook[0], -0.85 * D), hook), arrow=True)
        yield Label(hook, load, "below")

    def labels(self, tensions: Sequence[float]) -> Iterator[Shape]:
        """Leaders to the left margin. Of many falls, evenly spaced ones and the last."""
        step = ceil(len(tensions) / _MOST_LABELS)
        shown = sorted({*range(0, len(tensions), step), len(tensions) - 1})
        for place, part in enumerate(shown):
            y = self.height * (0.9 - 0.75 * (place + 0.5) / len(shown))
            margin = -0.6 * self.pitch - 0.03 * self.height, y
            yield Line((margin, (part * self.pitch, y)), arrow=True)
            yield Label(margin, f"Fall {part + 1}: {N(tensions[part])}", "left")
