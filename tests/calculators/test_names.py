"""The public names, held against one another."""

from collections import defaultdict

import pytest

from calculators.drives import calculators
from calculators.worksheet.fields import Choice, Quantity
from tests.calculators.support import CASES


@pytest.fixture(scope="module")
def units(work):
    """The units of each input and result, by name. A choice or a text has None."""
    found = defaultdict(set)
    jobs = [(case["calculator"], case["inputs"]) for case in CASES if "refused" not in case]
    for slug, calculator in calculators().items():
        jobs += [(slug, example.inputs) for example in calculator.examples]
        for name, field in calculator.inputs.fields.items():
            if isinstance(field, Quantity | Choice):
                found[name].add(field.unit.public if isinstance(field, Quantity) else None)
    for slug, inputs in jobs:
        for name, entry in work(slug, inputs).results.items():
            found[name].add(None if isinstance(entry.value, str) else entry.unit.public)
    return found


def test_a_name_has_one_unit_in_every_calculator_whether_typed_or_found(units):
    assert {name: each for name, each in units.items() if len(each) > 1} == {}


def test_only_the_depth_and_the_distance_to_accelerate_are_in_metres(units):
    assert {name for name in units if "m" in units[name]} == {"depth", "acceleration_distance"}
