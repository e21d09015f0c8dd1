"""Ways of reading a worksheet in a test."""

import tomllib
from pathlib import Path

from calculators.worksheet.units import spell_out

CASES = [
    case
    for path in sorted((Path(__file__).parent.parent / "cases").glob("*.toml"))
    for case in tomllib.loads(path.read_text("utf-8"))["case"]
]


def results(sheet):
    return {name: entry.value for name, entry in sheet.results.items()}


def statuses(sheet):
    return {check.name: check.status for check in sheet.checks}


def spoken(text, system="si"):
    return spell_out(text, system).replace("\N{NO-BREAK SPACE}", " ")


def remedy(sheet, name):
    return spoken(next(check.remedy for check in sheet.checks if check.name == name))
