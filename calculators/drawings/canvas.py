"""Collects SVG elements in screen coordinates, and grows its frame to hold them.

Style is in attributes, because a page's stylesheet does not reach inline SVG in WeasyPrint.
"""

import math
from collections.abc import Iterable
from html import escape

from calculators.worksheet.figures import Point

from .extents import arrowhead

INK, ACCENT, SOFT = "#1b2430", "#17456e", "#535f6e"
FONT_SIZE = 14
LINE_HEIGHT = 1.25 * FONT_SIZE
_LETTER_WIDTH = 0.6 * FONT_SIZE  # a generous mean, so that no font is clipped
THIN = f'stroke="{SOFT}" stroke-width=".8"'


class Canvas:
    def __init__(self) -> None:
        self.elements: list[str] = []
        self._points: list[Point] = []

    def cover(self, *points: Point) -> None:
        self._points += points

    def line(self, points: Iterable[Point], style: str, *, closed: bool = False) -> None:
        points = tuple(points)
        self.cover(*points)
        path = " ".join([f"{x:.1f},{y:.1f}" for x, y in points])
        self.elements.append(f'<path d="M{path}{"Z" if closed else ""}" {style}/>')

    def circle(self, centre: Point, radius: float, style: str) -> None:
        x, y = centre
        self.cover((x - radius, y - radius), (x + radius, y + radius))
        self.elements.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" {style}/>')

    def arrowhead(self, tail: Point, tip: Point) -> None:
        self.line(arrowhead(tail, tip, 8), f'fill="{SOFT}"', closed=True)

    def text(self, at: Point, text: str, side: str = "on", colour: str = INK) -> None:
        lines = text.split("\n")
        width, height = text_width(text), LINE_HEIGHT * len(lines)
        x = at[0] + {"left": -6, "right": 6}.get(side, 0)
        top = at[1] + {"above": -height - 2, "below": 3}.get(side, -height / 2)
        anchor, left = {"left": ("end", x - width), "right": ("start", x)}.get(
            side, ("middle", x - width / 2)
        )
        self.cover((left, top), (left + width, top + height))
        self.elements += [
            f'<text x="{x:.1f}" y="{top + (i + 0.76) * LINE_HEIGHT:.1f}" text-anchor="{anchor}" '
            f'fill="{colour}">{escape(line)}</text>'
            for i, line in enumerate(lines)
        ]

    def frame(self) -> tuple[float, float, float, float]:
        """Left, top, right and bottom of all that is drawn."""
        xs, ys = zip(*self._points, strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    def svg(self, description: str, margin: float = 6) -> str:
        left, top, right, bottom = self.frame()
        width, height = right - left + 2 * margin, bottom - top + 2 * margin
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" '
            f'aria-label="{escape(description)}" '
            f'width="{width:.0f}" height="{height:.0f}" '
            f'viewBox="{left - margin:.1f} {top - margin:.1f} {width:.1f} {height:.1f}" '
            f'font-family="Liberation Sans, Arial, DejaVu Sans, sans-serif" '
            f'font-size="{FONT_SIZE}" '
            f'fill="none" stroke-linejoin="round">{"".join(self.elements)}</svg>'
        )


def text_width(text: str) -> float:
    return _LETTER_WIDTH * max(map(len, text.split("\n")))


def round_step(least: float) -> float:
    """The smallest of 1, 2 and 5 times a power of ten that is at least this."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(decade * digit for digit in (1, 2, 5, 10) if decade * digit >= least * (1 - 1e-9))
