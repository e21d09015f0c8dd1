import sqlite3
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import DataError

from drivesite.backup.restoring import restore


class Command(BaseCommand):
    help = (
        "Replace the database with a backup, first backing up what is there. "
        "It is safe while the site is serving."
    )
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="a file that `backup` made")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            kept = restore(file)
        except (OSError, sqlite3.Error, DataError) as fault:
            raise CommandError(f"Nothing was restored: {fault}") from fault
        self.stdout.write(f"Restored {file}")
        if kept:
            self.stdout.write(f"What was there before is in {kept}")
