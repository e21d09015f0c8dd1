"""What holds for every calculator that lifts a load."""

import pytest

from calculators.drives import calculators
from calculators.drives.stages.lifting import FAMILY
from calculators.worksheet.inputs import InputError
from handbook_tables.models.base import TABLES
from handbook_tables.snapshot import Handbook, current_handbook

NOTICE = "For lifting materials, not people."
EXAMPLES = [
    (slug, example.inputs)
    for slug in ("wire-rope", "tackle", "hoist-rope")
    for example in calculators()[slug].examples
]
HOPELESS = [
    ("wire-rope", {"load": 1e9, "depth": 5000}),
    ("tackle", {"load": 1e6, "effort": 1}),
    ("hoist-rope", {"load": 1e9, "group": "M8"}),
    ("hoist-rope", {"load": 1e4, "load_spectrum": "heavy", "hours_per_day": 24}),
]


@pytest.mark.parametrize(("slug", "inputs"), EXAMPLES + HOPELESS)
def test_every_sheet_says_that_it_is_not_for_people(work, slug, inputs):
    sheet = work(slug, **inputs)
    assert NOTICE in [note.text for note in sheet.notes if note.kind == "notice"]
    assert (sheet.verdict == "fail") == ((slug, inputs) in HOPELESS)


@pytest.mark.parametrize("emptied", [s for s, table in TABLES.items() if table.family == FAMILY])
def test_an_emptied_table_gives_a_sheet_or_a_message(handbook, emptied):
    tables = {t: () if slug == emptied else handbook.rows(t) for slug, t in TABLES.items()}
    for slug, inputs in EXAMPLES:
        try:
            sheet = calculators()[slug].calculate(inputs, Handbook(tables))
        except InputError as error:
            said = list(error.messages.values())
        else:
            said = [check.name for check in sheet.checks]
            assert emptied not in {row.table for row in sheet.rows}
        assert said


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("table", "example", "chosen", "next_size"),
    [
        ("wire-rope-sizes", 0, 54, 57),
        ("fibre-rope-strengths", 4, 36, 40),
        ("crane-rope-sizes", 8, 10, 11),
    ],
)
def test_a_size_that_is_not_stocked_is_passed_by(table, example, chosen, next_size):
    TABLES[table].objects.filter(diameter=chosen).update(stocked=False)
    slug, inputs = EXAMPLES[example]
    sheet = calculators()[slug].calculate(inputs, current_handbook())
    assert sheet.results["rope_diameter"].value == next_size
