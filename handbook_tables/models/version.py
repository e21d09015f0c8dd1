"""The mark by which every process knows that its snapshot of the handbook is out of date."""

import uuid

from django.db import connection, models


class HandbookVersion(models.Model):
    """One row. The mark is random, not a count, so a restored backup never reuses one."""

    mark = models.CharField(max_length=32)

    def __str__(self) -> str:
        return self.mark


def current_mark() -> str:
    # Read at every keystroke, where the ORM would cost ten times the query.
    with connection.cursor() as cursor:
        cursor.execute("SELECT mark FROM handbook_tables_handbookversion")
        row = cursor.fetchone()
    return str(row[0]) if row else ""


def mark_changed() -> None:
    mark = uuid.uuid4().hex
    if not HandbookVersion.objects.update(mark=mark):
        HandbookVersion.objects.update_or_create(pk=1, defaults={"mark": mark})


def wait_for_other_writers() -> None:
    """Make any other change to the handbook wait for the end of this transaction.

    Every write takes the mark's row first. On SQLite the transaction already holds the database.
    """
    list(HandbookVersion.objects.select_for_update())
