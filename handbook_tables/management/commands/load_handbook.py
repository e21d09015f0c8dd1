from typing import Any

from django.core.management.base import BaseCommand

from handbook_tables.loading import load_handbook


class Command(BaseCommand):
    help = "Add and correct the shipped handbook rows, leaving the office's own as they are."

    def handle(self, *args: Any, **options: Any) -> None:
        if counts := load_handbook():
            summary = ", ".join(f"{count} {what}" for what, count in counts.items())
            self.stdout.write(f"Handbook rows: {summary}.")
