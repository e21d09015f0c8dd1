"""Finds a table's header in a file, and which column and unit each heading stands for."""

import re
from collections import Counter
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from calculators.worksheet.reading import Unreadable, quoted, read_quantity

from ..cells import loosely, unit_of
from ..editing.journal import Refused
from ..models.base import Row
from ..models.columns import Column, FigureField
from .grid import HEADER_WITHIN, MAX_COLUMNS, Grid, Line, bad_file

MARKS = ("stocked", "source", "confidence")  # a file may leave these out, or empty
LONGEST = 200
_WITH_UNIT = re.compile(r"(.+?)[(\[]([^()\[\]]*)[)\]]\s*", re.DOTALL)


class Heading(NamedTuple):
    place: int
    column: Column
    unit: str  # empty if it is the column's own


class Layout(NamedTuple):
    grid: Grid
    header: Line
    headings: list[Heading]
    body: list[Line]
    notes: list[str]


def heading_of(column: Column) -> str:
    return f"{column.name} ({_plain(unit_of(column))})" if unit_of(column) else column.name


def _plain(unit: str) -> str:
    """Most code pages have no ² or ³, so a spreadsheet would save mm² as “mm?”."""
    return unit.replace("²", "2").replace("³", "3")


@cache
def _spellings(table: type[Row]) -> dict[str, Column]:
    titles = Counter(loosely(str(column.verbose_name)) for column in table.columns())
    names = [(loosely(str(column.verbose_name)), column) for column in table.columns()]
    names = [(title, column) for title, column in names if titles[title] == 1]
    names += [(loosely(column.name), column) for column in table.columns()]
    return {name + loosely(unit_of(column)): column for name, column in names} | dict(names)


def _named(table: type[Row], text: str) -> tuple[Column | None, str]:
    """The column that a heading names, and the unit in its brackets."""
    found = _WITH_UNIT.fullmatch(text[:LONGEST])
    if found and (column := _spellings(table).get(loosely(found[1]))):
        return column, found[2]
    return _spellings(table).get(loosely(text[:LONGEST])), ""


def count_known(table: type[Row], cells: list[str]) -> int:
    return len({_named(table, cell)[0] for cell in cells[:MAX_COLUMNS]} - {None})


def find_layout(table: type[Row], grids: list[Grid]) -> Layout:
    grid, place = _find_header(table, grids)
    header, body = grid.lines[place], grid.lines[place + 1 :]
    named = {n: _named(table, cell) for n, cell in enumerate(header.cells)}
    headings = [Heading(n, column, unit) for n, (column, unit) in named.items() if column]
    strangers = [cell for n, cell in enumerate(header.cells) if cell.strip() and not named[n][0]]
    present = Counter(heading.column for heading in headings)
    absent = [column for column in table.columns() if column not in present]
    faults = [f"It has {column.name} twice." for column, count in present.items() if count > 1]
    faults += filter(None, (_absence(column, strangers) for column in absent))
    if body and (units := _units_row(headings, header, body[0])):
        headings, body = units, body[1:]
    faults += filter(None, map(_unit_fault, headings))
    if faults:
        raise Refused([f"Row {header.number}, the header: {fault}" for fault in faults])

    notes = [f"The sheet {quoted(grid.name)} was read."] if len(grids) > 1 else []
    if strangers:
        notes.append(f"Not in this table, so left out: {', '.join(map(quoted, strangers[:20]))}.")
    if absent:
        notes.append(f"Not in the file, so left alone: {', '.join(c.name for c in absent)}.")
    headings = [heading._replace(unit=_other_unit(heading)) for heading in headings]
    notes += [f"{h.column.name} was converted from {quoted(h.unit)}." for h in headings if h.unit]
    return Layout(grid, header, headings, body, notes)


def _find_header(table: type[Row], grids: list[Grid]) -> tuple[Grid, int]:
    candidates = []
    for grid in grids:
        counts = [count_known(table, line.cells) for line in grid.lines[:HEADER_WITHIN]]
        if any(counts):
            candidates.append((max(counts), grid, counts.index(max(counts))))
    if not candidates:
        names = ", ".join(column.name for column in table.columns())
        raise bad_file(f"The file has no header for {table.title}. A row must name: {names}.")
    needed = sum(_is_needed(column) for column in table.columns())
    enough = min(needed, max(count for count, _, _ in candidates))
    found = [(grid, place) for count, grid, place in candidates if count >= enough]
    own_names = (loosely(sheet_name(table)), loosely(table.title))
    found = [(grid, place) for grid, place in found if loosely(grid.name) in own_names] or found
    if len(found) > 1:
        sheets = " and ".join(quoted(grid.name) for grid, _ in found)
        raise bad_file(
            f"The sheets {sheets} could each be this table. "
            f"Name the right one “{sheet_name(table)}”."
        )
    return found[0]


def sheet_name(table: type[Row]) -> str:
    return table.slug[:31]  # the longest that Excel allows


def _is_needed(column: Column) -> bool:
    return column.name not in MARKS and (not column.blank or column.has_default())


def _absence(column: Column, strangers: list[str]) -> str:
    spelt = {loosely(re.split(r"[(\[]", text[:LONGEST])[0]): text for text in strangers}
    for name in (column.name, str(column.verbose_name)):
        for near in get_close_matches(loosely(name), spelt, n=1, cutoff=0.75):
            return f"The column {column.name} is missing. Is {quoted(spelt[near])} meant for it?"
    return f"The column {column.name} is missing." if _is_needed(column) else ""


def _units_row(headings: list[Heading], header: Line, line: Line) -> list[Heading] | None:
    """The headings with their units, if this line under the header gives only units."""
    pairs = enumerate(zip(header.cells, line.cells, strict=False))
    cells = {n: cell[:LONGEST].strip(" ()[]") for n, (above, cell) in pairs if cell != above}
    figures = [heading for heading in headings if isinstance(heading.column, FigureField)]
    given = [h._replace(unit=cells[h.place]) for h in figures if cells.get(h.place)]
    if not given or any(h.unit[0].isdigit() or _unit_fault(h) for h in given):
        return None
    if any(loosely(cells.get(h.place, "")) for h in headings if h.column.choices):
        return None
    by_place = {heading.place: heading for heading in given}
    stated = [(h, by_place[h.place]) for h in figures if h.unit and h.place in by_place]
    if any(_other_unit(above) != _other_unit(below) for above, below in stated):
        raise bad_file(f"Row {line.number} gives other units than the header does.")
    return [by_place.get(heading.place, heading) for heading in headings]


def _other_unit(heading: Heading) -> str:
    unit = heading.unit.strip()
    is_own = _plain(unit).casefold() in ("-", "–", _plain(unit_of(heading.column)).casefold())
    return "" if is_own or not isinstance(heading.column, FigureField) else unit


def _unit_fault(heading: Heading) -> str:
    if isinstance(column := heading.column, FigureField) and (unit := _other_unit(heading)):
        try:
            if unit[0].isdigit() and unit != "1/min":
                raise Unreadable(f"{quoted(unit)} is not a unit.")
            read_quantity(f"1 {unit}", column.unit)
        except Unreadable as error:
            return f"The unit of {column.name}: {error}"
    return ""
