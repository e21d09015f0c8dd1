"""A number that knows what it is and where it came from."""

from enum import StrEnum
from typing import Protocol, Self

from msgspec import Struct

from .units import Unit


class Origin(StrEnum):
    GIVEN = "given"
    ASSUMED = "assumed"
    TABLE = "table"
    CHOSEN = "chosen"
    CALCULATED = "calculated"


class Cell(Struct, frozen=True):
    name: str
    title: str
    value: float | str | bool | None
    unit: Unit = Unit.ONE


class Citation(Struct, frozen=True):
    """A handbook row as it stood when a sheet used it."""

    table: str
    table_title: str
    row_id: int
    label: str
    source: str
    confidence: str
    cells: tuple[Cell, ...]

    @property
    def unverified(self) -> bool:
        return self.confidence == "unverified"


class Citable(Protocol):
    @property
    def citation(self) -> Citation: ...


class Value(float):
    """A float with its title, symbol, unit and origin. Arithmetic on it gives a plain float.

    In an f-string it is a quantity in the reader's units: f"at {speed}" reads "at 7.54 m/s".
    """

    __slots__ = ("inputs", "origin", "rows", "symbol", "title", "unit")
    title: str
    symbol: str
    unit: Unit
    origin: Origin
    rows: tuple[Citable, ...]
    inputs: frozenset[str]  # the names of the inputs that it depends on

    def __new__(
        cls,
        number: float,
        title: str,
        symbol: str,
        unit: Unit,
        origin: Origin,
        rows: tuple[Citable, ...] = (),
        inputs: frozenset[str] = frozenset(),
    ) -> Self:
        value = float.__new__(cls, number)
        value.title, value.symbol, value.unit = title, symbol, unit
        value.origin, value.rows, value.inputs = origin, rows, inputs
        return value

    def named(self, title: str | None = None, symbol: str | None = None) -> "Value":
        """The same value under another title or symbol."""
        symbol = self.symbol if symbol is None else symbol
        return Value(
            self, title or self.title, symbol, self.unit, self.origin, self.rows, self.inputs
        )

    def __format__(self, spec: str) -> str:
        return float.__format__(self, spec) if spec else self.unit(self)
