"""The kinds of column. Each knows its own constraint, which `base.table` puts in the database."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from calculators.worksheet.units import Unit
from calculators.worksheet.values import Value

Limits = tuple[float, float]
POSITIVE = (1e-9, 1e9)  # bounded above too, since PostgreSQL ranks NaN above every number
NOT_NEGATIVE = (0, 1e9)

if TYPE_CHECKING:
    Column = models.Field[Any, Any]
    _FloatField = models.FloatField[Any, Any]
else:
    Column = models.Field
    _FloatField = models.FloatField


class FigureField(_FloatField):
    """A number with a symbol, a unit and limits. In a snapshot it is a `Value` citing its row."""

    def __init__(
        self, title: str, symbol: str, unit: Unit, limits: Limits, *, optional: bool, help: str
    ) -> None:
        self.symbol, self.unit, self.limits = symbol, unit, limits
        bounds = [MinValueValidator(limits[0]), MaxValueValidator(limits[1])]
        super().__init__(title, null=optional, blank=optional, help_text=help, validators=bounds)

    def deconstruct(self) -> Any:
        """To a migration it is a plain float, so rewording a column needs none."""
        kept = {"null": True, "blank": True} if self.null else {}
        return self.name, "django.db.models.FloatField", [], kept

    def clone(self) -> Any:
        return models.FloatField(**self.deconstruct()[3])


def figure(
    title: str, symbol: str, unit: Unit, limits: Limits = POSITIVE, help: str = ""
) -> "models.FloatField[float, Value]":
    return FigureField(title, symbol, unit, limits, optional=False, help=help)


def optional_figure(
    title: str, symbol: str, unit: Unit, limits: Limits = POSITIVE, help: str = ""
) -> "models.FloatField[float | None, Value | None]":
    return FigureField(title, symbol, unit, limits, optional=True, help=help)


def name(title: str, help: str = "") -> "models.CharField[str, str]":
    """A short text that is never blank, such as a section or a chain number."""
    return models.CharField(title, max_length=60, help_text=help)


def one_of(title: str, labels: Mapping[str, str]) -> "models.CharField[str, str]":
    return models.CharField(title, max_length=60, choices=dict(labels))


def words(title: str, help: str = "") -> "models.CharField[str, str]":
    return models.CharField(title, max_length=400, blank=True, help_text=help)


def yes_or_no(title: str, *, default: bool = False) -> "models.BooleanField[bool, bool]":
    return models.BooleanField(title, default=default)
