"""Writes a chart as SVG."""

import math
from collections.abc import Sequence

from calculators.worksheet.figures import Axis, Chart, Point, Series
from calculators.worksheet.units import System, rounded, spell_out

from .canvas import ACCENT, FONT_SIZE, INK, LINE_HEIGHT, SOFT, THIN, Canvas, round_step, text_width

_WIDTH, _HEIGHT = 480, 220
_COLOURS = (ACCENT, "#b45309", "#1c6b3a", "#8b3a8f", "#6b7280", "#a81f1f")
_GRID = 'stroke="#e2e6eb" stroke-width="1"'


class _Scale:
    """An axis in the reader's units, widened to round ticks."""

    def __init__(self, axis: Axis, numbers: Sequence[float], system: System) -> None:
        self._axis, self._system = axis, system
        shown = [axis.unit.convert(number, system) for number in numbers]
        least, most = min(shown), max(shown)
        self.ticks = _log_ticks(least, most) if axis.logarithmic else _even_ticks(least, most)
        symbol = axis.unit.symbol(system)
        self.title = f"{axis.title}, {symbol}" if symbol else axis.title

    def share(self, number: float) -> float:
        return self.tick_share(self._axis.unit.convert(number, self._system))

    def tick_share(self, shown: float) -> float:
        first, last = self.ticks[0], self.ticks[-1]
        if self._axis.logarithmic:
            return math.log(shown / first) / math.log(last / first)
        return (shown - first) / (last - first)


def _even_ticks(least: float, most: float) -> list[float]:
    if 0 < least < most / 2:
        least = 0
    if most - least <= abs(most) * 1e-9:
        least, most = least - (abs(least) or 1) / 10, most + (abs(most) or 1) / 10
    step = round_step((most - least) / 7)
    first, last = math.floor(least / step + 1e-9), math.ceil(most / step - 1e-9)
    return [i * step for i in range(first, last + 1)]


def _log_ticks(least: float, most: float) -> list[float]:
    first, last = math.floor(math.log10(least)), math.ceil(math.log10(most))
    digits = (1, 2, 5) if last - first <= 3 else (1,)
    ticks = [digit * 10.0**power for power in range(first - 1, last + 2) for digit in digits]
    low = max(tick for tick in ticks if tick <= least)
    high = min(tick for tick in ticks if tick >= most and tick > low)
    return [tick for tick in ticks if low <= tick <= high]


def chart_svg(chart: Chart, system: System = "si") -> str:
    points = [p for series in chart.series for p in series.points] + [m.at for m in chart.marks]
    across = _Scale(chart.x, [x for x, _ in points], system)
    up = _Scale(chart.y, [y for _, y in points], system)

    def place(point: Point) -> Point:
        return across.share(point[0]) * _WIDTH, -up.share(point[1]) * _HEIGHT

    canvas = Canvas()
    _axes(canvas, across, up)
    for i, series in enumerate(chart.series):
        _series(canvas, series, [place(point) for point in series.points], i)
    written: list[tuple[float, float, float]] = []
    for mark in chart.marks:
        _mark(canvas, place(mark.at), spell_out(mark.text, system), written)
    if len(chart.series) > 1:
        _legend(canvas, chart.series, system)
    marks = spell_out("; ".join(mark.text for mark in chart.marks), system)
    return canvas.svg(f"{chart.title}. {marks}")


def _axes(canvas: Canvas, across: _Scale, up: _Scale) -> None:
    for tick in across.ticks:
        x = across.tick_share(tick) * _WIDTH
        canvas.line([(x, 0), (x, -_HEIGHT)], _GRID)
        canvas.text((x, 0), rounded(tick), "below", SOFT)
    for tick in up.ticks:
        y = -up.tick_share(tick) * _HEIGHT
        canvas.line([(0, y), (_WIDTH, y)], _GRID)
        canvas.text((0, y), rounded(tick), "left", SOFT)
    canvas.line([(0, -_HEIGHT), (0, 0), (_WIDTH, 0)], THIN)
    canvas.text((_WIDTH / 2, LINE_HEIGHT), across.title, "below", SOFT)
    canvas.text((-30, -_HEIGHT - 2 * LINE_HEIGHT), up.title, "right", SOFT)


def _series(canvas: Canvas, series: Series, points: list[Point], number: int) -> None:
    colour = _COLOURS[number % len(_COLOURS)]
    if series.style != "dots":
        dashes = ' stroke-dasharray="6 4"' if series.style == "dashed" else ""
        if points:
            canvas.line(points, f'stroke="{colour}" stroke-width="2"{dashes}')
        return
    # A shape for each series as well as a colour, for a report printed in grey.
    corners, turn = ((12, 0), (4, 45), (3, 90), (4, 0), (3, 270))[number % 5]
    angles = [math.radians(turn + 360 * i / corners) for i in range(corners)]
    for x, y in points:
        outline = [(x + 5.5 * math.cos(a), y - 5.5 * math.sin(a)) for a in angles]
        canvas.line(outline, f'fill="{colour}"', closed=True)


def _mark(canvas: Canvas, at: Point, text: str, written: list[tuple[float, float, float]]) -> None:
    """A ring and its text, moved down the chart until it clears the text of earlier marks."""
    canvas.circle(at, 4.5, f'stroke="{INK}" stroke-width="1.8" fill="#fff"')
    width = text_width(text)
    x = min(max(at[0], width / 2 + 4), _WIDTH - width / 2)
    y = at[1] - 16
    while any(
        abs(x - x_0) < (width + w) / 2 and abs(y - y_0) < LINE_HEIGHT for x_0, y_0, w in written
    ):
        y += 34 if y < at[1] else LINE_HEIGHT
    written.append((x, y, width))
    # A pale strip, so that a curve does not strike the words through.
    strip = f'stroke="#fff" stroke-width="{FONT_SIZE}" opacity=".8"'
    canvas.line([(x - 0.42 * width, y), (x + 0.42 * width, y)], strip)
    canvas.text((x, y), text)


def _legend(canvas: Canvas, all_series: Sequence[Series], system: System) -> None:
    x, y = 0.0, 3.2 * LINE_HEIGHT
    for number, series in enumerate(all_series):
        title = spell_out(series.title, system)
        if x and x + 30 + text_width(title) > _WIDTH:
            x, y = 0, y + LINE_HEIGHT + 2
        sample = [(x + 16, y)] if series.style == "dots" else [(x, y), (x + 22, y)]
        _series(canvas, series, sample, number)
        canvas.text((x + 22, y), title, "right")
        x += 38 + text_width(title)
