import sqlite3
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from drivesite.backup.saving import back_up, new_name


class Command(BaseCommand):
    help = "Copy the whole database into one file. It is safe while the site is serving."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        where = "a file, or a folder to put a dated one in; by default the data folder's backups"
        parser.add_argument("file", nargs="?", type=Path, help=where)

    def handle(self, *args: Any, file: Path | None, **options: Any) -> None:
        try:
            path = back_up(file if file and not file.is_dir() else new_name("drivesite", file))
        except (OSError, sqlite3.Error) as fault:
            raise CommandError(f"No backup was made: {fault}") from fault
        self.stdout.write(f"Backed up to {path.resolve()}")
