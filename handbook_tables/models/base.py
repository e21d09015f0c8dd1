"""What every handbook table shares, and the decorator that declares one."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import Any, ClassVar, TypeVar, cast

from django.db import models, transaction
from django.db.models import F, Q
from django.urls import reverse

from calculators.worksheet.units import ONE, TYPED_DIGITS
from calculators.worksheet.values import Cell, Citation, Origin, Value

from .columns import Column, FigureField, one_of, yes_or_no
from .version import mark_changed

CONFIDENCES = {
    "verified": "Verified by the office",
    "confirmed": "Confirmed by two sources",
    "sourced": "From one source",
    "unverified": "Unverified",
}

Values = dict[str, Any]  # a row's cells, by the names of their columns
R = TypeVar("R", bound="Row")
TABLES: dict[str, type["Row"]] = {}


@contextmanager
def _changing() -> Iterator[None]:
    with transaction.atomic():
        mark_changed()
        yield


class RowQuerySet(models.QuerySet[R]):
    """Bulk writes send no signals, so each way of writing marks the handbook changed itself."""

    def update(self, **values: Any) -> int:
        with _changing():
            return super().update(**values)

    def delete(self) -> tuple[int, dict[str, int]]:
        with _changing():
            return super().delete()

    def bulk_create(self, *args: Any, **kwargs: Any) -> list[R]:
        with _changing():
            return super().bulk_create(*args, **kwargs)


class Row(models.Model):
    """A row of a handbook table. The subclass's docstring describes the table to its readers."""

    slug: ClassVar[str]
    title: ClassVar[str]
    family: ClassVar[str]
    about: ClassVar[str]
    key: ClassVar[tuple[str, ...]]  # the columns that tell one row from another
    refers: ClassVar[Mapping[str, type["Row"]]]  # columns that name a row of another table
    ascending: ClassVar[tuple[tuple[str, str], ...]]

    source = models.CharField("Source", max_length=200)
    confidence = one_of("Confidence", CONFIDENCES)

    objects = RowQuerySet.as_manager()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        cells = {cell.name: cell for cell in self.cells()}
        return ", ".join(
            c.unit.show(c.value, digits=TYPED_DIGITS)
            if isinstance(c.value, float)
            else str(c.value)
            for c in (cells[name] for name in self.key)
        )

    def __setattr__(self, name: str, value: object) -> None:
        if "_frozen" in self.__dict__:
            raise AttributeError("A snapshot's rows are shared between requests, and read-only.")
        super().__setattr__(name, value)

    def save(self, *args: Any, **kwargs: Any) -> None:
        with _changing():
            super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("handbook-row", args=(self.slug, self.pk))

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        with _changing():
            return super().delete(*args, **kwargs)

    @classmethod
    def key_of(cls, values: Values) -> tuple[Any, ...]:
        return tuple(values[name] for name in cls.key)

    @classmethod
    def stored(cls) -> dict[int, Values]:
        """Each row's values by its id, from the database and not from a snapshot."""
        return {values.pop("id"): values for values in cls.objects.values()}

    @classmethod
    def column(cls, name: str) -> Column:
        return cast("Column", cls._meta.get_field(name))

    @classmethod
    def columns(cls) -> list[Column]:
        """In the order of the table's CSV file: its own, then stocked, source and confidence."""
        last = {"stocked": 1, "source": 2, "confidence": 3}
        fields = [field for field in cls._meta.fields if not field.primary_key]
        return sorted(fields, key=lambda field: last.get(field.name, 0))

    def values(self) -> Values:
        values = {column.name: getattr(self, column.name) for column in self.columns()}
        return {name: float(v) if isinstance(v, float) else v for name, v in values.items()}

    def cells(self) -> Iterator[Cell]:
        for column in self.columns()[:-2]:
            value, unit = getattr(self, column.name), ONE
            if isinstance(column, FigureField):
                value, unit = None if value is None else float(value), column.unit
            elif column.choices:
                value = str(dict(column.flatchoices).get(value, value))
            yield Cell(column.name, str(column.verbose_name), value, unit)

    @cached_property
    def citation(self) -> Citation:
        return Citation(
            self.slug,
            self.title,
            self.pk,
            str(self),
            self.source,
            self.confidence,
            tuple(self.cells()),
        )

    def freeze(self) -> None:
        """Ready the row for a snapshot: each figure becomes a `Value` that cites it."""
        for column in self._meta.fields:
            if isinstance(column, FigureField) and self.__dict__[column.name] is not None:
                number, title = self.__dict__[column.name], str(column.verbose_name)
                value = Value(number, title, column.symbol, column.unit, Origin.TABLE, (self,))
                self.__dict__[column.name] = value
        self.__dict__["_frozen"] = True


class Size(Row):
    """A row that is a thing to buy. Selection passes by one that the office does not stock."""

    stocked = yes_or_no("Stocked", default=True)

    class Meta:
        abstract = True


def table(
    slug: str,
    title: str,
    family: str,
    *,
    key: tuple[str, ...],
    refers: Mapping[str, type[Row]] | None = None,
    ascending: tuple[tuple[str, str], ...] = (),
) -> Callable[[type[R]], type[R]]:
    """Declare a table, whose shipped rows are in `data/<slug>.csv`.

    `key` columns are never null. Of each pair of columns in `ascending`, the first may not
    exceed the second. The constraints are in the database, since saving skips validators.
    """

    def declare(model: type[R]) -> type[R]:
        reserved = {*Row.__annotations__, *vars(Row)} - {"source", "confidence"}
        if clashes := reserved & {field.name for field in model._meta.fields}:
            raise TypeError(f"Every row has {clashes}, so a column of {slug} needs another name.")
        model.about = " ".join((model.__doc__ or "").split())
        model.slug, model.title, model.family = slug, title, family
        model.key, model.refers, model.ascending = key, refers or {}, ascending
        rules = dict(_column_rules(model))
        for low, high in ascending:
            rule = Q(**{f"{low}__lte": F(high)})
            rules[f"{low}_order"] = rule, f"{low} is more than {high}."
        stem = slug.replace("-", "_")
        constraints = [
            models.UniqueConstraint(fields=key, name=f"{stem}_key"),
            *(
                models.CheckConstraint(
                    condition=rule, name=f"{stem}_{name}"[:63], violation_error_message=message
                )
                for name, (rule, message) in rules.items()
            ),
        ]
        options = {
            "constraints": constraints,
            "ordering": list(key),
            "verbose_name": f"row of {title}",
            "verbose_name_plural": title,
        }
        for name, option in options.items():
            setattr(model._meta, name, option)
        model._meta.original_attrs |= {"constraints": constraints}
        TABLES[slug] = model
        return model

    return declare


def _column_rules(model: type[Row]) -> Iterator[tuple[str, tuple[Q, str]]]:
    for column in model.columns():
        name = column.name
        if isinstance(column, FigureField):
            yield name, (Q(**{f"{name}__range": column.limits}), f"{name} is out of range.")
        elif column.choices:
            allowed = [value for value, _ in column.flatchoices]
            yield name, (Q(**{f"{name}__in": allowed}), f"{name} is not one of its choices.")
        elif isinstance(column, models.CharField) and not column.blank:
            yield name, (~Q(**{name: ""}), f"{name} may not be blank.")
