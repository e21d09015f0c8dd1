"""Loads the shipped rows, and on an upgrade merges them with the office's.

A row that is as it was last shipped follows the new release. A row that the office has edited,
added or deleted stays as the office left it.
"""

import csv
from collections import Counter
from pathlib import Path
from typing import Any

from django.db import models, transaction

from .models.base import TABLES, Row
from .models.columns import FigureField
from .models.shipped import ShippedTable

DATA = Path(__file__).parent / "data"

Rows = dict[tuple[object, ...], dict[str, Any]]


@transaction.atomic
def load_handbook(folder: Path = DATA) -> Counter[str]:
    """Counts the rows that were added, corrected, withdrawn and kept as the office has them."""
    counts: Counter[str] = Counter()
    before = dict(ShippedTable.objects.values_list("slug", "text"))
    for slug, table in TABLES.items():
        text = (folder / f"{slug}.csv").read_text("utf-8")
        if text != before.get(slug):
            counts += _merge(table, _rows(table, before.get(slug, "")), _rows(table, text))
            ShippedTable.objects.update_or_create(slug=slug, defaults={"text": text})
    return counts


def _merge(table: type[Row], old: Rows, new: Rows) -> Counter[str]:
    counts: Counter[str] = Counter()
    stored = {tuple(getattr(row, name) for name in table.key): row for row in table.objects.all()}
    added = [table(**values) for key, values in new.items() if key not in old and key not in stored]
    counts["added"] = len(table.objects.bulk_create(added))
    for key, was in old.items():
        row = stored.get(key)
        if row is None or new.get(key) == was:
            continue
        if any(getattr(row, name) != value for name, value in was.items()):
            counts["kept"] += 1
        elif key in new:
            counts["corrected"] += table.objects.filter(pk=row.pk).update(**new[key])
        else:
            counts["withdrawn"] += row.delete()[0]
    return counts


def _rows(table: type[Row], text: str) -> Rows:
    # Whether a size is stocked is the office's business alone, so the files do not say.
    columns = {column.name: column for column in table.columns()}
    rows = [
        {name: _cell(columns[name], cell) for name, cell in line.items() if name in columns}
        for line in csv.DictReader(text.splitlines())
    ]
    return {tuple(row[name] for name in table.key): row for row in rows}


def _cell(column: "models.Field[Any, Any]", text: str) -> object:
    if isinstance(column, FigureField):
        return float(text) if text else None
    return {"yes": True, "no": False}[text] if isinstance(column, models.BooleanField) else text
