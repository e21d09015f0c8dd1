"""A file's rows as values of a table's columns, or every reason why they are not."""

import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from calculators.worksheet.reading import Unreadable, is_bare_number

from ..cells import loosely, read_cell, tidy
from ..editing.journal import Refused
from ..models.base import Row, Values
from ..models.columns import FigureField
from .decoding import decode
from .delimited import read_delimited
from .grid import (
    MAX_BYTES,
    MAX_ROWS,
    MB,
    Grid,
    Line,
    Number,
    Spoilt,
    bad_file,
    too_large,
    too_many_rows,
)
from .headings import MARKS, Heading, Layout, find_layout, heading_of
from .spoiling import DECIMAL_MARKS, decimal_mark, refuse_spoilt, unguarded, with_point
from .workbook import read_workbook

MOST_FAULTS = 50
LONGEST_CELL = 2000


class Options(NamedTuple):
    encoding: str = ""
    decimal: str = ""  # a key of DECIMAL_MARKS
    delete_missing: bool = False


class Record(NamedTuple):
    number: int
    values: Values


def read_records(
    table: type[Row], content: bytes, options: Options
) -> tuple[list[Record], list[str]]:
    """The rows, and notes on how the file was read."""
    grids, notes = _grids(table, content, options.encoding)
    layout = find_layout(table, grids)
    if len(layout.body) > MAX_ROWS:
        raise too_many_rows()
    if not layout.body:
        raise bad_file("The file has a header and no rows.")
    read = _cell_reader(layout, options.decimal)
    is_even = len({len(line.cells) for line in layout.body}) == 1
    records = []
    faults: list[str] = []
    for line in layout.body:
        if len(faults) > MOST_FAULTS:
            break
        if fault := _misshapen(layout, line, is_even):
            faults.append(f"Row {line.number}: {fault}")
            continue
        values = {}
        for heading in layout.headings:
            name, cell = heading.column.name, _cell(line, heading)
            try:
                if cell.strip() or name not in MARKS:
                    values[name] = read(heading, cell)
            except Unreadable as error:
                faults.append(f"Row {line.number}, column {name}: {error}")
        records.append(Record(line.number, values))
    refuse_any(faults)
    return records, notes + layout.notes + _unheaded(layout)


def refuse_any(faults: list[str]) -> None:
    if faults:
        more = ["There are more faults than these."] if len(faults) > MOST_FAULTS else []
        raise Refused(faults[:MOST_FAULTS] + more)


def _grids(table: type[Row], content: bytes, encoding: str) -> tuple[list[Grid], list[str]]:
    """A file is known by its first bytes, since its name may say anything."""
    if len(content) > MAX_BYTES:
        raise too_large(f"is larger than {MAX_BYTES // MB} MB")
    if not content.strip():
        raise bad_file("The file is empty.")
    if content.startswith(b"PK\x03\x04"):
        return read_workbook(content), []
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise bad_file(
            "This is an old XLS workbook, or one with a password. "
            "Save it as XLSX with no password, or as CSV."
        )
    if content.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")):
        raise bad_file("This is a PDF, a picture or an archive. Choose a CSV or XLSX file.")

    def known_text() -> str:
        cells = {str(value) for values in table.stored().values() for value in values.values()}
        return "\n".join([*cells, *map(heading_of, table.columns())])

    text, notes = decode(content, encoding, known_text)
    return [read_delimited(table, text)], notes


def _cell(line: Line, heading: Heading) -> str:
    return line.cells[heading.place] if heading.place < len(line.cells) else ""


def _cell_reader(layout: Layout, decimal: str) -> Callable[[Heading, str], object]:
    figures = {
        cell.strip()[:LONGEST_CELL]
        for heading in layout.headings
        if isinstance(heading.column, FigureField)
        for line in layout.body
        if type(cell := _cell(line, heading)) is str
    }
    mark = DECIMAL_MARKS.get(decimal) or decimal_mark(figures, layout.grid.separator)

    def read(heading: Heading, cell: str) -> object:
        column = heading.column
        if isinstance(cell, Spoilt):
            raise Unreadable(cell)
        if len(cell) > LONGEST_CELL:
            raise Unreadable(f"This has {len(cell):,} characters, which is far too many.")
        text = unguarded(tidy(cell))
        if isinstance(column, FigureField):
            if not isinstance(cell, Number):
                refuse_spoilt(text)
                text = with_point(_narrow(text), mark, is_stated=bool(decimal))
            if heading.unit and is_bare_number(text):
                text = f"{text} {heading.unit}"
        elif not column.blank and column.name != "source":
            refuse_spoilt(text)
        return read_cell(column, text)

    return read


def _narrow(text: str) -> str:
    """With full-width digits and marks as plain ones. Normalising it all would make 7½ 71⁄2."""
    return "".join(unicodedata.normalize("NFKC", c) if "！" <= c <= "～" else c for c in text)


def _misshapen(layout: Layout, line: Line, is_even: bool) -> str:
    place, first = next((place, cell) for place, cell in enumerate(line.cells) if cell.strip())
    is_keyword = any(h.place == place and h.column.choices for h in layout.headings)
    if not is_keyword and loosely(first[:20]) in ("total", "totals", "grandtotal", "sum"):
        return "This is a row of totals. Delete it."
    found, expected = len(line.cells), len(layout.header.cells)
    if not layout.grid.separator or found == expected:
        return ""
    if is_even and found > layout.headings[-1].place and not "".join(line.cells[expected:]).strip():
        return ""
    cause = (
        f"A “{layout.grid.separator}” in a number or a text may have split a cell."
        if found > expected
        else "A cell is missing, or this is not a row of the table."
    )
    return f"It has {found} cell{'s' * (found != 1)} and the header has {expected}. {cause}"


def _unheaded(layout: Layout) -> list[str]:
    headed = {place for place, cell in enumerate(layout.header.cells) if cell.strip()}
    for line in layout.body:
        if any(cell.strip() and place not in headed for place, cell in enumerate(line.cells)):
            return [f"Cells under no heading were left out, the first in row {line.number}."]
    return []
