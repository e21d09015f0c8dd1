"""The rules that span cells, rows and tables. `cells.read_cell` has those of a single cell."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..cells import label, shown
from ..models.base import TABLES, Row, Values
from .edits import Edit, rows_in_words


class Fault(NamedTuple):
    edit: Edit
    column: str | None
    message: str


def faults_of(table: type[Row], edits: Sequence[Edit]) -> list[Fault]:
    """What forbids these edits, taken together, to the table as it now stands."""
    stored = table.stored()
    if stale := [e for e in edits if e.row_id and stored.get(e.row_id) != e.before]:
        message = "Someone else has changed this row since you saw it."
        return [Fault(edit, None, message) for edit in stale]
    edited = {edit.row_id for edit in edits}
    untouched = [values for row_id, values in stored.items() if row_id not in edited]
    remaining = untouched + [edit.after for edit in edits if edit.after]
    return [
        *_disorder(table, edits),
        *_duplicates(table, edits, untouched),
        *_dangling(table, edits),
        *_orphans(table, edits, remaining),
    ]


def named_column(table: type[Row], name: str) -> str:
    """The column of the other table whose values the referring column `name` holds."""
    key = table.refers[name].key
    return name if name in key else key[0]


def names_allowed(table: type[Row], name: str) -> set[Any]:
    return set(table.refers[name].objects.values_list(named_column(table, name), flat=True))


def _disorder(table: type[Row], edits: Sequence[Edit]) -> Iterator[Fault]:
    for edit in edits:
        for low, high in table.ascending:
            least, most = ((edit.after or {}).get(name) for name in (low, high))
            if least is not None and most is not None and least > most:
                column = table.column(low)
                limit = f"“{column.verbose_name}”, {shown(column, least, with_unit=True)}"
                yield Fault(edit, high, f"This may not be less than {limit}.")


def _duplicates(table: type[Row], edits: Sequence[Edit], others: list[Values]) -> Iterator[Fault]:
    # Inputs are read in any letter case, so "spa" would be a second "SPA".
    def folded(values: Values) -> tuple[object, ...]:
        return tuple(v.casefold() if isinstance(v, str) else v for v in table.key_of(values))

    taken = {folded(values): values for values in others}
    for edit in edits:
        if edit.after:
            if other := taken.get(folded(edit.after)):
                message = f"There is already a row for {label(table, other)}."
                yield Fault(edit, table.key[-1], message)
            taken[folded(edit.after)] = edit.after


def _dangling(table: type[Row], edits: Sequence[Edit]) -> Iterator[Fault]:
    for name, other in table.refers.items():
        allowed = names_allowed(table, name) | {None, ""}
        for edit in edits:
            if edit.after and edit.after[name] not in allowed and name in edit.changed():
                value = shown(table.column(name), edit.after[name])
                yield Fault(edit, name, f"“{value}” is not in {other.title}. Add it there first.")


def _orphans(table: type[Row], edits: Sequence[Edit], remaining: list[Values]) -> Iterator[Fault]:
    references = [
        (other, name, named_column(other, name))
        for other in TABLES.values()
        for name, target in other.refers.items()
        if target is table
    ]
    left = {column: {values[column] for values in remaining} for _, _, column in references}
    for edit in edits:
        users = [
            (column, f"{other.title} ({rows_in_words(count)})")
            for other, name, column in references
            if edit.before and edit.before[column] not in left[column]
            if (count := other.objects.filter(**{name: edit.before[column]}).count())
        ]
        if users:
            advice = "Delete or change those rows first"
            if "stocked" in (edit.before or {}):
                advice += ", or mark this one not stocked"
            where = ", ".join(user for _, user in users)
            yield Fault(edit, users[0][0], f"Other tables name this row: {where}. {advice}.")
