import getpass
import sys
from argparse import ArgumentTypeError
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from calculators.worksheet.reading import Unreadable, quoted
from handbook_tables.cells import tidy
from handbook_tables.editing.journal import Author, Refused, commit
from handbook_tables.exchange.grid import LIMITS, MAX_BYTES
from handbook_tables.exchange.plan import plan_import
from handbook_tables.exchange.records import Options
from handbook_tables.exchange.spoiling import DECIMAL_MARKS
from handbook_tables.management.arguments import table_named
from handbook_tables.models.changes import Route


class Command(BaseCommand):
    help = f"Read a CSV or XLSX file into a handbook table, all or nothing. The limits: {LIMITS}."

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("table", type=table_named, help="such as roller-chains")
        add("file", type=Path, help="or - for standard input")
        add("--dry-run", action="store_true", help="show the differences and change nothing")
        add("--delete-missing", action="store_true", help="delete rows that the file lacks")
        add("--why", type=_text, help="the reason, for the history")
        add("--by", type=_text, help="your name, for the history (default: your login)")
        add("--encoding", type=_encoding, default="", help="of a CSV file, such as cp1251")
        add("--decimal", choices=DECIMAL_MARKS, help="the file's decimal mark")

    def handle(self, *args: Any, **options: Any) -> None:
        table, file = options["table"], options["file"]
        how = Options(options["encoding"], options["decimal"] or "", options["delete_missing"])
        why = options["why"] or f"Imported from {quoted(file.name)}."
        try:
            plan = plan_import(table, _content(file), how)
            if plan.edits and not options["dry_run"]:
                commit(table, plan.edits, Author(options["by"] or _login(), Route.COMMAND, why))
        except Refused as refusal:
            raise CommandError("\n".join(["Nothing was imported.", *refusal.reasons])) from None
        if hasattr(self.stdout, "reconfigure"):  # a console may lack a row's letters
            encoding = "utf-8" if self.stdout.encoding == "ascii" else None
            self.stdout.reconfigure(encoding=encoding, errors="backslashreplace")
        for edit in plan.edits:
            self.stdout.write(f"{edit.kind} {edit.label(table)}: {edit.in_words(table)}")
        for remark in plan.notes + plan.warnings:
            self.stderr.write(remark, self.style.WARNING)
        outcome = "A dry run, so nothing was changed" if options["dry_run"] else table.title
        self.stdout.write(f"{outcome}: {plan.summary}.")


def _content(file: Path) -> bytes:
    """One byte past the limit is enough to refuse it."""
    if str(file) == "-":
        return sys.stdin.buffer.read(MAX_BYTES + 1)
    try:
        with file.open("rb") as stream:
            return stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise CommandError(f"Cannot read {file}: {error.strerror}.") from None


def _text(typed: str) -> str:
    try:
        return tidy(typed)
    except Unreadable as error:
        raise ArgumentTypeError(str(error)) from None


def _encoding(name: str) -> str:
    try:
        b"a".decode(name or "ascii", "ignore")
    except (LookupError, UnicodeError):
        raise ArgumentTypeError(f"{name!r} is not a known encoding.") from None
    return name


def _login() -> str:
    try:
        return f"{getpass.getuser()} (command line)"
    except (KeyError, OSError):  # a container's user may have no name
        return "Command line"
