"""A file as rows of cells, whatever its format, and the limits on its size."""

from collections.abc import Iterable
from typing import NamedTuple

from ..editing.journal import Refused

MB = 1024 * 1024
MAX_BYTES = 10 * MB
MAX_UNPACKED_BYTES = 50 * MB
MAX_ROWS = 50_000
MAX_COLUMNS = 500
MAX_CELLS = 5_000_000  # empty ones too, which cost a workbook next to no bytes
HEADER_WITHIN = 50  # rows that are not empty
LAST_ROW = 1_048_576  # of a spreadsheet

LIMITS = (
    f"{MAX_BYTES // MB} MB and {MAX_ROWS:,} rows, "
    f"and {MAX_UNPACKED_BYTES // MB} MB for a workbook once unpacked"
)


class Number(str):
    """A cell that a workbook stored as a number, so that its decimal mark is not in doubt."""


class Spoilt(str):
    """A cell with no usable value. The text says why."""


class Line(NamedTuple):
    number: int  # as a spreadsheet numbers it
    cells: list[str]


class Grid(NamedTuple):
    lines: list[Line]  # without the empty ones
    name: str = ""  # a workbook's sheet has one
    separator: str = ""  # a text file has one


def bad_file(reason: str) -> Refused:
    return Refused([reason])


def too_large(what: str) -> Refused:
    return bad_file(f"The file {what}. The limits are {LIMITS}.")


def too_many_rows() -> Refused:
    return too_large(f"has more than {MAX_ROWS:,} rows")


def lines_of(rows: Iterable[list[str]]) -> list[Line]:
    """Stops as soon as a limit is passed."""
    lines: list[Line] = []
    seen = 0
    for number, cells in enumerate(rows, 1):
        if len(lines) > MAX_ROWS + HEADER_WITHIN or number > LAST_ROW:
            raise too_many_rows()
        if len(cells) > MAX_COLUMNS:
            raise bad_file(f"Row {number} has more than {MAX_COLUMNS} columns.")
        if (seen := seen + len(cells)) > MAX_CELLS:
            raise bad_file(f"The file has more than {MAX_CELLS:,} cells, counting empty ones.")
        if "".join(cells).strip():
            lines.append(Line(number, cells))
    return lines
