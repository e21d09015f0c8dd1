"""What the calculators that lift a load share."""

from math import floor
from typing import Unpack

from calculators.worksheet.fields import Measure, Wording, quantity
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM, ONE, M, N
from calculators.worksheet.values import Value
from handbook_tables.models.hoisting import SAFETY_FACTORS

from .common import Optional

FAMILY = "Ropes and hoists"
FORCES = (1, 1e9)
LIFTS = (0.1, 5000)
SHEAVES = (10, 50_000)


def for_materials_only(sheet: Sheet) -> None:
    """Call it first, so that a sheet that gives up early says it too."""
    sheet.notice("For lifting materials, not people.")


def rounded_down(load: float) -> str:
    """A safe load for a headline: the figure passes when it is typed as the load."""
    return N(floor(load))


def in_millimetres(length: Value | None) -> Value | None:
    """For the results, whose lengths are all in millimetres. The sheet keeps to metres."""
    return length and Value(1000 * length, length.title, length.symbol, MM, length.origin)


def load(symbol: str, help: str) -> Optional:
    # The usual range catches kilonewtons or tonnes typed without their unit.
    return quantity("Load", symbol, N, FORCES, usual=(200, 2e7), blank="found", help=help)


def rope_diameter(help: str) -> Optional:
    return quantity("Rope diameter", "d", MM, (1, 300), blank="found", help=help)


def lift(**wording: Unpack[Wording]) -> Optional:
    return quantity("Height of lift", "H", M, LIFTS, usual=(0.5, 500), **wording)


def safety_factor(title: str, symbol: str, **more: Unpack[Measure]) -> Optional:
    more.setdefault("blank", "from table")
    return quantity(title, symbol, ONE, SAFETY_FACTORS, **more)
