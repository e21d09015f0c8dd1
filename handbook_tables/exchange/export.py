"""A table as a CSV or XLSX file that imports again as the same rows."""

import csv
import io
from typing import Any

from ..cells import as_text
from ..models.base import Row
from ..models.columns import FigureField
from .headings import heading_of, sheet_name
from .spoiling import guarded

CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def _rows(table: type[Row]) -> list[list[Any]]:
    columns = table.columns()
    rows = [
        [values[column.name] for column in columns]
        for values in sorted(table.stored().values(), key=table.key_of)
    ]
    return [
        [heading_of(column) for column in columns],
        *([c if isinstance(c, float | None) else guarded(as_text(c)) for c in row] for row in rows),
    ]


def as_csv(table: type[Row]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(as_text, row) for row in _rows(table))
    return text.getvalue()


def as_file(table: type[Row], kind: str) -> bytes:
    # Excel takes a CSV file for UTF-8 only if it has a byte-order mark.
    return _workbook(table) if kind == "xlsx" else as_csv(table).encode("utf-8-sig")


def _workbook(table: type[Row]) -> bytes:
    import openpyxl  # slow to import, and most processes never need it
    from openpyxl.styles import Font

    book = openpyxl.Workbook()
    sheet: Any = book.active
    sheet.title, sheet.freeze_panes = sheet_name(table), "A2"
    for row in _rows(table):
        sheet.append(row)
    for column, cells in zip(table.columns(), sheet.iter_cols(), strict=True):
        whole = sheet.column_dimensions[cells[0].column_letter]
        whole.width = min(50, 3 + max(len(as_text(cell.value)) for cell in cells))
        if not isinstance(column, FigureField):
            whole.number_format = "@"  # as text, so that 085 and 40-1 stay as they are typed
            for cell in cells:
                cell.number_format, cell.data_type = "@", "s"
        cells[0].font = Font(bold=True)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
