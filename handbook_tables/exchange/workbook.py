"""Reads an XLSX workbook, once its packed and unpacked sizes are known to be within the limits."""

import io
import re
import warnings
import zipfile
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
    Number,
    Spoilt,
    bad_file,
    lines_of,
    too_large,
    too_many_rows,
)
from .spoiling import MADE_A_DATE

MOST_SHEETS = 100
_LAST_VALUE_OF_A_ROW = re.compile(rb"</(?:\w+:)?c>(?:\s*<(?:\w+:)?c [^<>]*/>)*+\s*</(?:\w+:)?row>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")


def read_workbook(content: bytes) -> list[Grid]:
    try:
        has_formulas = _survey(content)
        # openpyxl warns of each feature that it drops, and none of them is a cell's value.
        with warnings.catch_warnings(action="ignore"):
            formulas = _formulas(content) if has_formulas else set()
            return [
                Grid(lines_of([_text(c, name, formulas) for c in row] for row in rows), name)
                for name, rows in _sheets(content, calculated=True)
            ]
    except Refused:
        raise
    except Exception:  # a damaged workbook fails in zip, XML or openpyxl, with errors of any type
        raise bad_file(
            "The file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV."
        ) from None


def _survey(content: bytes) -> bool:
    """Refuses a workbook past the limits without parsing it. Says whether it has formulas."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if (size := sum(part.file_size for part in archive.infolist())) > MAX_UNPACKED_BYTES:
            raise too_large(f"unpacks to {size / MB:.0f} MB")
        sheets = [part for part in archive.infolist() if "worksheets/" in part.filename]
        if len(sheets) > 2 * MOST_SHEETS:  # each may have a part that lists its relations
            raise bad_file(f"The workbook has more than {MOST_SHEETS} sheets.")
        xml = b""
        for part in sheets:
            with archive.open(part) as stream:
                xml += stream.read(part.file_size)
    if len(_LAST_VALUE_OF_A_ROW.findall(xml)) > MAX_ROWS + HEADER_WITHIN:
        raise too_many_rows()
    return bool(_FORMULA.search(xml))


def _sheets(content: bytes, *, calculated: bool) -> Iterator[tuple[str, Any]]:
    import openpyxl  # slow to import, and most processes never need it

    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=calculated)
    with closing(book):
        sheet: Any
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs state a size that hides rows
            yield sheet.title, sheet.iter_rows()


def _formulas(content: bytes) -> set[tuple[str, str]]:
    return {
        (name, place)
        for name, rows in _sheets(content, calculated=False)
        for line in lines_of([c.coordinate for c in row if c.data_type == "f"] for row in rows)
        for place in line.cells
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
