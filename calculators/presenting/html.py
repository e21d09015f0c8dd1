"""Puts a worksheet's numbers and formulas into words and markup, for templates/sheet."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from django.template.loader import render_to_string
from markupsafe import Markup, escape

from calculators.drawings.charts import chart_svg
from calculators.drawings.svg import drawing_svg, scale_to_fit, thumbnail_svg
from calculators.links import Options, calculator_url
from calculators.worksheet.checks import in_words
from calculators.worksheet.figures import Chart, Drawing
from calculators.worksheet.record import Check, Entry, Offer, Stage, Status, Step, Worksheet
from calculators.worksheet.typesetting import layout, substituted, symbol_html
from calculators.worksheet.units import DIGITS, TYPED_DIGITS, System, spell_out
from calculators.worksheet.values import Citation, Origin
from handbook_tables.sources import Source, explained

_THUMBNAIL = (190, 96)  # px, for the largest of the options
_HALF_A_LINE = 42  # characters of a substitution written along one line, on paper
_ORIGINS = {
    Origin.GIVEN: "given",
    Origin.ASSUMED: "assumed",
    Origin.TABLE: "table",
    Origin.CHOSEN: "chosen",
    Origin.CALCULATED: "",
}


def sheet_html(
    sheet: Worksheet, system: System = "si", *, linked: bool = True, toolbar: str = ""
) -> Markup:
    """With `linked` false, as for an outsider, nothing leads to the handbook or a calculator."""
    context = {"show": Shown(sheet, Options(units=system), linked=linked), "toolbar": toolbar}
    return Markup(render_to_string("sheet/sheet.html", context))


class Line(NamedTuple):
    """A line of the working."""

    title: str
    mathematics: Markup
    note: str
    origin: Markup


class Pair(NamedTuple):
    """An input, or a line of fitting data."""

    long: bool
    title: str
    symbol: Markup
    value: str
    mark: str


class Shown:
    """A worksheet in one reader's units. Methods give plain text, or `Markup` that is safe."""

    def __init__(
        self, sheet: Worksheet, options: Options, *, linked: bool = True, on_paper: bool = False
    ) -> None:
        self.sheet, self.options, self.system = sheet, options, options.units
        self.linked, self.on_paper = linked, on_paper

    def text(self, text: str) -> str:
        return spell_out(text, self.system)

    def value(self, entry: Entry, system: System | None = None) -> str:
        value, unit, system = entry.value, entry.unit, system or self.system
        if isinstance(value, str):
            return self.text(value)
        converted = system == "us" and unit.symbol("us") != unit.symbol()
        digits = DIGITS if converted else entry.digits
        numbers = value if isinstance(value, tuple) else (value,)
        return "; ".join(unit.show(number, system, digits) for number in numbers)

    def inputs(self) -> Iterator[Pair]:
        for each in self.sheet.inputs:
            mark = "assumed" * (each.entry.origin is Origin.ASSUMED) if each.used else "not used"
            yield self._pair(each.entry, symbol_html(each.entry.symbol), mark)

    def fitting(self) -> Iterator[Pair]:
        return (self._pair(entry) for entry in self.sheet.fitting)

    def _pair(self, entry: Entry, symbol: str = "", mark: str = "") -> Pair:
        title, value = self.text(entry.title), self.value(entry)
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
        if not count:
            return "Worked, with nothing to check"
        return f"Passes all {count} checks" if plural else "Passes its check"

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
        return [self._line(step) for step in stage.steps]

    def _line(self, step: Step) -> Line:
        """The working stays in the units that its formulas are written for."""
        entry, sides, length = step.entry, [], 0
        answer = self.value(entry, "si")
        if entry.symbol:
            sides.append(symbol_html(entry.symbol))
        if working := step.working:
            templates = layout(working.expression, working.parameters)
            sides.append(templates.symbols_html.format(*map(symbol_html, working.symbols)))
            sides.append(substituted(templates.numbers_html, working.numbers))
            length = len(templates.numbers_text.format(*working.numbers))
        other = self.value(entry) if self.system == "us" else answer
        sides.append(f"<b>{escape(answer)}</b>" + (f" ({escape(other)})" * (other != answer)))
        mathematics = self._joined(sides, length)
        origin = escape(step.source or _ORIGINS[entry.origin])
        return Line(
            self.text(entry.title),
            Markup(mathematics),
            self.text(step.note),
            Markup(f"{origin} {self.cite(step.rows)}") if step.rows else origin,
        )

    def _joined(self, sides: list[str], length: int) -> str:
        """A browser breaks an equation between its sides where it must. WeasyPrint takes twice as
        long over boxes that allow that, so on paper a long equation is broken beforehand."""
        if not self.on_paper:
            return f"<span>{'</span> <span>= '.join(sides)}</span>"
        equals = " =\N{NO-BREAK SPACE}"
        if length <= _HALF_A_LINE:
            return equals.join(sides)
        broken = f"{equals.join(sides[:-2])}<br>{equals}{equals.join(sides[-2:])}"
        return f'<div class="wraps">{broken}</div>' if length > 1.5 * _HALF_A_LINE else broken

    def cite(self, places: tuple[int, ...]) -> Markup:
        return Markup(" ".join(self._references[place] for place in places))

    @cached_property
    def _references(self) -> list[str]:
        """A row's number in the list at the foot of the sheet, with a dagger if unverified."""
        references = []
        for number, row in enumerate(self.sheet.rows, 1):
            mark = f"[{number}{'†' * row.unverified}]"
            if self.linked:
                title = escape(f"{row.table_title}: {row.label}")
                mark = f'<a href="{escape(self.row_url(row))}" title="{title}">{mark}</a>'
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

    def row_url(self, row: Citation) -> str:
        return f"/handbook/{row.table}/{row.row_id}/"

    def cells(self, row: Citation) -> str:
        return "; ".join(self._cells(row))

    def _cells(self, row: Citation) -> Iterator[str]:
        for cell in row.cells:
            if isinstance(cell.value, bool):
                if not (cell.name == "stocked" and cell.value):
                    yield f"{cell.title} {'yes' if cell.value else 'no'}"
            elif isinstance(cell.value, float | int):
                yield f"{cell.title} {cell.unit.show(cell.value, digits=TYPED_DIGITS)}"
            elif cell.value:
                yield f"{cell.title} {cell.value}"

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
