"""A change to one row, and how to tell a person about it."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from msgspec import Struct

from ..cells import label, shown
from ..models.base import Row, Values

LEAP = 3  # a figure that changes by this factor may have a slipped point or the wrong unit


class Difference(NamedTuple):
    title: str
    was: str
    now: str


class Edit(Struct, frozen=True):
    """`before` is the row as its author saw it. It is None to add a row, and `after` to delete."""

    row_id: int | None
    before: Values | None
    after: Values | None

    @property
    def kind(self) -> str:
        return "added" if not self.before else "changed" if self.after else "deleted"

    def changed(self) -> list[str]:
        before, after = self.before or {}, self.after or {}
        return [name for name in before | after if before.get(name) != after.get(name)]

    def label(self, table: type[Row]) -> str:
        return label(table, self.after or self.before or {})

    def differences(self, table: type[Row]) -> list[Difference]:
        changed, sides = self.changed(), (self.before or {}, self.after or {})
        return [
            Difference(
                str(column.verbose_name),
                *(shown(column, side.get(column.name, ""), with_unit=True) for side in sides),
            )
            for column in table.columns()
            if column.name in changed
        ]

    def in_words(self, table: type[Row]) -> str:
        if self.kind != "changed":
            cells = ((title, was or now) for title, was, now in self.differences(table))
            return "; ".join(f"{title}: {value}" for title, value in cells if value)
        return "; ".join(
            f"{title}: {was or 'empty'} → {now or 'empty'}"
            for title, was, now in self.differences(table)
        )

    def leaps(self, table: type[Row]) -> list[str]:
        warnings = []
        for name in self.changed() if self.before and self.after else ():
            was, now = ((side or {}).get(name) for side in (self.before, self.after))
            if not (isinstance(was, float) and isinstance(now, float) and was and now):
                continue
            if not 1 / LEAP < now / was < LEAP:
                column = table.column(name)
                warnings.append(
                    f"{column.verbose_name} goes from {shown(column, was, with_unit=True)} to "
                    f"{shown(column, now, with_unit=True)}. Check its unit and decimal point."
                )
        return warnings


def rows_in_words(count: int) -> str:
    return f"{count:,} row{'' if count == 1 else 's'}"


def tally(edits: Iterable[Edit]) -> str:
    """As in "2 rows added, 1 row changed"."""
    counts = Counter(edit.kind for edit in edits)
    return ", ".join(f"{rows_in_words(count)} {kind}" for kind, count in sorted(counts.items()))
