"""Puts a worksheet's numbers and formulas into words and markup, for templates/sheet."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup, escape

from calculators.drawings.charts import chart_svg
from calculators.drawings.svg import drawing_svg, scale_to_fit, thumbnail_svg
from calculators.links import Options, calculator_url
from calculators.worksheet.checks import in_words
from calculators.worksheet.figures import Chart, Drawing
from calculators.worksheet.record import Check, Entry, Offer, Stage, Status, Worksheet
from calculators.worksheet.typesetting import symbol_html
from calculators.worksheet.units import spell_out
from calculators.worksheet.values import Origin
from handbook_tables.sources import Source, explained

from .citations import cells_of, row_url
from .equations import equation, value_of

_THUMBNAIL = (190, 96)  # px, for the largest of the options


class Line(NamedTuple):
    """A line of the working."""

    title: str
    mathematics: Markup
    note: str
    origin: str
    rows: tuple[int, ...]


class Pair(NamedTuple):
    """An input, or a line of fitting data."""

    long: bool
    title: str
    symbol: Markup
    value: str
    mark: str


class Shown:
    """A worksheet in one reader's units. Methods give plain text, or `Markup` that is safe."""

    row_url = staticmethod(row_url)
    cells = staticmethod(cells_of)

    def __init__(
        self, sheet: Worksheet, options: Options, *, linked: bool = True, on_paper: bool = False
    ) -> None:
        self.sheet, self.options, self.system = sheet, options, options.units
        self.linked, self.on_paper = linked, on_paper

    def text(self, text: str) -> str:
        return spell_out(text, self.system)

    def figures(self, entries: Iterable[Entry]) -> list[tuple[str, str]]:
        return [(self.text(entry.title), value_of(entry, self.system)) for entry in entries]

    def inputs(self) -> Iterator[Pair]:
        for each in self.sheet.inputs:
            mark = "assumed" * (each.entry.origin is Origin.ASSUMED) if each.used else "not used"
            yield self._pair(each.entry, symbol_html(each.entry.symbol), mark)

    def fitting(self) -> Iterator[Pair]:
        return (self._pair(entry) for entry in self.sheet.fitting)

    def _pair(self, entry: Entry, symbol: str = "", mark: str = "") -> Pair:
        title, value = self.text(entry.title), value_of(entry, self.system)
        long = len(value) > 20 or len(title + mark + value) > 52
        return Pair(long, title, Markup(symbol), value, mark)

    @property
    def faults(self) -> list[Check]:
        faults = [check for check in self.sheet.checks if check.status is not Status.PASS]
        return sorted(faults, key=lambda check: check.status is not Status.FAIL)

    @property
    def verdict(self) -> str:
        count = sum(check.status is self.sheet.verdict for check in self.sheet.checks)
        plural = "s" * (count != 1)
        if self.sheet.verdict is Status.FAIL:
            return f"Fails {count} check{plural}"
        if self.sheet.verdict is Status.WARN:
            return f"Passes with {count} warning{plural}"
        few = ("Worked, with nothing to check", "Passes its check", "Passes both checks")
        return few[count] if count < len(few) else f"Passes all {count} checks"

    def comparison(self, check: Check) -> tuple[str, str]:
        return in_words(check.comparison, self.system) if check.comparison else ("", "")

    def utilisation(self, check: Check) -> str:
        """A miss never shows as 100 %."""
        if check.utilisation is None:
            return ""
        percent = round(check.utilisation * 100)
        if check.status is not Status.PASS and percent <= 100:
            return "over 100\N{NO-BREAK SPACE}%"
        return f"{percent}\N{NO-BREAK SPACE}%"

    def lines(self, stage: Stage) -> list[Line]:
        return [
            Line(
                self.text(step.entry.title),
                equation(step, self.system, on_paper=self.on_paper),
                self.text(step.note),
                step.source
                or ("" if step.entry.origin is Origin.CALCULATED else step.entry.origin),
                step.rows,
            )
            for step in stage.steps
        ]

    def cite(self, places: tuple[int, ...]) -> Markup:
        return Markup(" ".join(self._references[place] for place in sorted(places)))

    @cached_property
    def _references(self) -> list[str]:
        """A row's number in the list at the foot of the sheet, with a dagger if unverified."""
        references = []
        for number, row in enumerate(self.sheet.rows, 1):
            mark = f"[{number}{'†' * row.unverified}]"
            if self.linked:
                title = escape(f"{row.table_title}: {row.label}")
                mark = f'<a href="{escape(row_url(row))}" title="{title}">{mark}</a>'
            references.append(mark)
        return references

    @property
    def unverified(self) -> int:
        return sum(row.unverified for row in self.sheet.rows)

    @property
    def sources(self) -> dict[str, Source]:
        """What the keys on this sheet stand for."""
        steps = (step for stage in self.sheet.stages for step in stage.steps)
        cited = [row.source for row in self.sheet.rows] + [s.source.split(" ")[0] for s in steps]
        return dict(sorted(explained("+".join(cited)).items()))

    def figure(self, figure: Drawing | Chart) -> Markup:
        if isinstance(figure, Chart):
            return Markup(chart_svg(figure, self.system))
        return Markup(drawing_svg(figure, self.system))

    def thumbnail(self, option: Offer) -> Markup:
        return Markup(thumbnail_svg(option.drawing, self._scale) if option.drawing else "")

    @cached_property
    def _scale(self) -> float:
        return scale_to_fit([o.drawing for o in self.sheet.options if o.drawing], _THUMBNAIL)

    def url(self, offer: Offer) -> str:
        options = self.options
        if offer.calculator != self.sheet.calculator:  # no longer a revision of the same design
            options = replace(options, design="", base="")
        return calculator_url(offer.calculator, offer.inputs, options)
