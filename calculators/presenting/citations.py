"""A handbook row as a sheet quotes it."""

from functools import lru_cache

from calculators.worksheet.units import TYPED_DIGITS
from calculators.worksheet.values import Cell, Citation


def row_url(row: Citation) -> str:
    return f"/handbook/{row.table}/{row.row_id}/"


@lru_cache(maxsize=1024)
def cells_of(row: Citation) -> str:
    return "; ".join(f"{cell.title} {text}" for cell in row.cells if (text := _text(cell)))


def _text(cell: Cell) -> str:
    if isinstance(cell.value, bool):
        return "no" if not cell.value else "" if cell.name == "stocked" else "yes"
    if isinstance(cell.value, float | int):
        return cell.unit.show(cell.value, digits=TYPED_DIGITS)
    return cell.value or ""
