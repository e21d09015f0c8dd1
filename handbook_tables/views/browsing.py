"""The list of tables, a table, a row and the sources."""

from collections import Counter
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from ..cells import label
from ..editing.edits import Edit
from ..editing.journal import edit_of, history
from ..editing.rules import named_column
from ..loading import shipped_rows
from ..models.base import CONFIDENCES, TABLES, Row
from ..searching import count_unverified, filters, is_about, matching
from ..snapshot import Handbook, current_handbook, per_handbook
from ..sources import SEEN, all_sources, explained
from .common import page_of, show, table_or_404


class Entry(NamedTuple):
    table: type[Row]
    rows: int
    unverified: int
    found: int


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    handbook, words = current_handbook(), request.GET.get("q", "").strip()
    families: dict[str, list[Entry]] = {}
    for table in sorted(TABLES.values(), key=lambda table: table.family):
        found = len(matching(handbook, table, words, {})) if words else 0
        if found or is_about(table, words):
            entry = Entry(
                table, len(handbook.rows(table)), count_unverified(handbook, table), found
            )
            families.setdefault(table.family, []).append(entry)
    entries = [entry for family in families.values() for entry in family]
    return show(request, "index", families=families, entries=entries, words=words)


@require_safe
def table_page(request: HttpRequest, slug: str) -> HttpResponse:
    table, handbook = table_or_404(slug), current_handbook()
    names = [column.name for column in table.columns()]
    where = {name: request.GET[name] for name in names if request.GET.get(name)}
    words, order = request.GET.get("q", "").strip(), request.GET.get("sort", "")
    rows = matching(handbook, table, words, where)
    if (by := order.removeprefix("-")) in names:
        blank = [row for row in rows if getattr(row, by) is None]
        rows = [row for row in rows if getattr(row, by) is not None]
        rows = sorted(rows, key=lambda row: getattr(row, by), reverse=order != by) + blank
    # A link may filter by any column, and the form must show that it does.
    options = dict(filters(handbook, table))
    for name, value in where.items():
        if value not in options.get(name, {}):
            options[name] = options.get(name, {}) | {value: value}
    return show(
        request,
        "table",
        table=table,
        page=page_of(request, rows),
        total=len(handbook.rows(table)),
        unverified=count_unverified(handbook, table),
        filters=options,
        where=where,
        words=words,
        order=order,
    )


@require_safe
def row_page(request: HttpRequest, slug: str, row_id: int) -> HttpResponse:
    table, handbook = table_or_404(slug), current_handbook()
    entries = [(entry.change, edit_of(entry)) for entry in history(table).filter(row_id=row_id)]
    row = next((row for row in handbook.rows(table) if row.pk == row_id), None)
    if row is None:
        last = entries[0][1].before if entries else None
        successor = last and handbook.row(table, **{name: last.get(name) for name in table.key})
        return show(
            request,
            "deleted",
            410 if last else 404,
            table=table,
            values=last,
            label=label(table, last) if last else "",
            successor=successor,
            history=entries,
        )
    values = row.values()
    shipped = values | shipped_rows(table).get(table.key_of(values), {})
    return show(
        request,
        "row",
        table=table,
        row=row,
        values=values,
        label=label(table, values),
        departures=Edit(row_id, shipped, values).differences(table),
        related=_related(handbook, row),
        history=entries,
        seen=SEEN,
    )


def _related(handbook: Handbook, row: Row) -> list[tuple[type[Row], dict[str, str]]]:
    """The tables that this row names or is named by, each with the filter that finds the rows."""
    table = type(row)
    pairs = [(other, named_column(table, name), name) for name, other in table.refers.items()]
    pairs += [
        (other, name, named_column(other, name))
        for other in TABLES.values()
        for name, target in other.refers.items()
        if target is table
    ]
    return [
        (other, {theirs: row.values()[ours]})
        for other, theirs, ours in pairs
        if handbook.rows(other, **{theirs: getattr(row, ours)})
    ]


@require_safe
def sources_page(request: HttpRequest) -> HttpResponse:
    return show(
        request,
        "sources",
        sources=dict(sorted(all_sources().items())),
        uses=_uses(current_handbook()),
        seen=SEEN,
        confidences=CONFIDENCES,
    )


@per_handbook
def _uses(handbook: Handbook) -> dict[str, Counter[type[Row]]]:
    uses: dict[str, Counter[type[Row]]] = {}
    for table in TABLES.values():
        for row in handbook.rows(table):
            for key in explained(row.source):
                uses.setdefault(key, Counter())[table] += 1
    return uses
