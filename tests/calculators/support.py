"""Ways of reading a worksheet in a test."""

import re
import tomllib
from html import unescape
from io import BytesIO
from pathlib import Path

import pytest
from pypdf import PdfReader

from calculators.worksheet.units import spell_out
from handbook_tables.models.base import TABLES
from handbook_tables.snapshot import Handbook

LIVE = {"HX-Request": "true"}

CASES = [
    case | {"file": path.stem}
    for path in sorted((Path(__file__).parent.parent / "cases").glob("*.toml"))
    for case in tomllib.loads(path.read_text("utf-8"))["case"]
]


def near(number, share=0.002):
    return pytest.approx(number, rel=share)


def results(sheet):
    return {name: entry.value for name, entry in sheet.results.items()}


def statuses(sheet):
    return {check.name: check.status for check in sheet.checks}


def spoken(text, system="si"):
    return spell_out(text, system).replace("\N{NO-BREAK SPACE}", " ")


def remedy(sheet, name):
    return spoken(next(check.remedy for check in sheet.checks if check.name == name))


def notices(sheet):
    return " ".join(spoken(note.text) for note in sheet.notes if note.kind == "notice")


def with_rows(handbook, table, rows):
    return Handbook({t: rows if t is table else handbook.rows(t) for t in TABLES.values()})


def words(html):
    """What a reader sees of a page, on one line."""
    return " ".join(unescape(re.sub("<[^>]*>", "", html)).split())


def pdf_pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]
