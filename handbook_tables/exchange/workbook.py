"""Reads an XLSX workbook, once its packed and unpacked sizes are known to be within the limits."""

import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import closing
from typing import Any

from calculators.worksheet.reading import quoted

from ..editing.journal import Refused
from .grid import (
    HEADER_WITHIN,
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    MB,
    Grid,
    Line,
    Number,
    Spoilt,
    bad_file,
    lines_of,
    too_large,
    too_many_rows,
)
from .spoiling import MADE_A_DATE

MOST_SHEETS = 100
# A row that is merely formatted has no closing tag of a cell.
_END_OF_A_ROW = re.compile(rb"</(?:\w+:)?c>(?:\s*<(?:\w+:)?c [^<>]*/>)*+\s*</(?:\w+:)?row>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED_DOWN = re.compile(rb'mergeCell ref="([A-Z]+)(\d+):\1(\d+)"')


def read_workbook(content: bytes) -> list[Grid]:
    try:
        parts = _unpacked(content)
        # openpyxl warns of each feature that it drops, and none of them is a cell's value.
        with warnings.catch_warnings(action="ignore"):
            formulas = _formulas(content) if any(map(_FORMULA.search, parts.values())) else set()
            grids = []
            for sheet in _sheets(content, calculated=True):
                lines = lines_of([_text(c, sheet.title, formulas) for c in row] for row in sheet)
                # Reading row by row, openpyxl does not say which cells are merged.
                _fill_merged(lines, parts.get(sheet._worksheet_path, b""))
                grids.append(Grid(lines, sheet.title))
            return grids
    except Refused:
        raise
    except Exception:  # a damaged workbook fails in zip, XML or openpyxl, with errors of any type
        raise bad_file(
            "The file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV."
        ) from None


def _unpacked(content: bytes) -> dict[str, bytes]:
    """Each sheet's XML, by its path. A workbook past the limits is refused without parsing it."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if (size := sum(part.file_size for part in archive.infolist())) > MAX_UNPACKED_BYTES:
            raise too_large(f"unpacks to {size / MB:.0f} MB")
        sheets = [part for part in archive.infolist() if "worksheets/" in part.filename]
        if len(sheets) > 2 * MOST_SHEETS:  # each may have a part that lists its relations
            raise bad_file(f"The workbook has more than {MOST_SHEETS} sheets.")
        parts = {}
        for part in sheets:
            with archive.open(part) as stream:
                parts[part.filename] = stream.read(part.file_size)
    if sum(len(_END_OF_A_ROW.findall(xml)) for xml in parts.values()) > MAX_ROWS + HEADER_WITHIN:
        raise too_many_rows()
    return parts


def _sheets(content: bytes, *, calculated: bool) -> Iterator[Any]:
    import openpyxl  # slow to import, and most processes never need it

    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=calculated)
    with closing(book):
        sheet: Any
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs state a size that hides rows
            yield sheet


def _fill_merged(lines: list[Line], xml: bytes) -> None:
    """A cell merged down a column is stored once, and stands for each of its rows."""
    from openpyxl.utils import column_index_from_string

    numbers = [line.number for line in lines]
    for letters, top, bottom in _MERGED_DOWN.findall(xml):
        place = column_index_from_string(letters.decode()) - 1
        covered = lines[bisect_left(numbers, int(top)) : bisect_right(numbers, int(bottom))]
        if covered and place < len(covered[0].cells):
            for line in covered[1:]:
                line.cells.extend([""] * (place + 1 - len(line.cells)))
                line.cells[place] = covered[0].cells[place]


def _formulas(content: bytes) -> set[tuple[str, str]]:
    return {
        (sheet.title, place)
        for sheet in _sheets(content, calculated=False)
        for line in lines_of([c.coordinate if c.data_type == "f" else "" for c in r] for r in sheet)
        for place in filter(None, line.cells)
    }


def _text(cell: Any, sheet: str, formulas: set[tuple[str, str]]) -> str:
    value = cell.value
    if value is None:
        is_empty_text = cell.data_type == "str"
        if not is_empty_text and (sheet, getattr(cell, "coordinate", "")) in formulas:
            return Spoilt(
                "This formula was never calculated. Open the file in a spreadsheet and save it."
            )
        return ""
    if cell.is_date:
        return Spoilt(f"{quoted(str(value).removesuffix(' 00:00:00'))} {MADE_A_DATE}")
    if isinstance(value, str | bool):
        return str(value)
    if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format):
        return Number(f"{value * 100:.15g}%")
    return Number(f"{value:.15g}")
