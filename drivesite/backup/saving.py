"""Makes a backup."""

import os
import sqlite3
import tempfile
from contextlib import closing
from itertools import count
from pathlib import Path

from django.conf import settings
from django.core.management import CommandError
from django.db import DEFAULT_DB_ALIAS, connections
from django.utils import timezone

from .copying import copy_pages, copy_rows, sqlite_file
from .schema import applied_to, migrate_file, refuse_if_newer

MARK = int.from_bytes(b"DRVS")  # SQLite's application_id, in backups and not in live databases


def back_up(path: Path) -> Path:
    """The file appears only when it is whole, so a failure leaves an earlier backup as it was."""
    live = connections[DEFAULT_DB_ALIAS]
    migrations = applied_to(live)
    if not migrations:
        raise CommandError(
            f"There is nothing to back up in {live.settings_dict['NAME']}. "
            "Set DRIVESITE_DATA and DATABASE_URL as the server has them."
        )
    if path.exists() and not _may_be_replaced(path):
        raise CommandError(f"{path} exists and is not a Drivesite backup. Choose another name.")
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".unfinished-") as folder:
        draft = Path(folder) / path.name
        draft.touch(mode=0o600)  # it holds password hashes and API tokens
        with sqlite_file(draft) as copy, copy.cursor() as cursor:
            if live.vendor == "sqlite":
                copy_pages(live.connection, copy.connection)
            else:
                refuse_if_newer(live, "The database")
                cursor.execute("PRAGMA synchronous=OFF")  # it is flushed once, below
                copy_rows(live, copy, migrate_file(copy, migrations))
            cursor.execute("PRAGMA journal_mode=DELETE")  # one file, with no log beside it
            cursor.execute(f"PRAGMA application_id={MARK}")
        with draft.open("r+b") as file:
            os.fsync(file.fileno())
        draft.replace(path)
    return path


def new_name(stem: str, folder: Path | None = None) -> Path:
    """A dated name that is not taken, by default among the data folder's backups."""
    folder = folder or settings.DATA_FOLDER / "backups"
    dated = f"{stem}-{timezone.localtime():%Y-%m-%d-%H%M%S}"
    paths = (folder / f"{dated}{f'-{n}' if n > 1 else ''}.db" for n in count(1))
    return next(path for path in paths if not path.exists())


def read_only(path: Path) -> closing[sqlite3.Connection]:
    return closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True))


def _may_be_replaced(path: Path) -> bool:
    if path.stat().st_size == 0:  # as mktemp leaves it; but the live log is often empty too
        return path.is_file() and not path.name.endswith("-wal")
    try:
        with read_only(path) as file:
            return bool(file.execute("PRAGMA application_id").fetchone()[0] == MARK)
    except sqlite3.DatabaseError:
        return False
