"""The core, through a toy calculator: the stress in a tie rod."""

from dataclasses import replace

import pytest

from calculators.worksheet.calculator import Calculator
from calculators.worksheet.checks import message
from calculators.worksheet.fields import flag, quantities, quantity, rows
from calculators.worksheet.formulas import formula
from calculators.worksheet.inputs import InputError, Inputs, MissingInput
from calculators.worksheet.record import Status
from calculators.worksheet.units import COUNT, MM, MM2, MPA, N
from tests.calculators.support import spoken


@formula("Stress", "sigma", MPA)
def stress(F: float, A: float) -> float:
    return F / A


class Hole(Inputs):
    bore = quantity("Bore", "d", MM, (1, 99), required=True)


class Rod(Inputs, title="Rod"):
    load = quantity("Load", "F", N, (1, 1e6), required=True, usual=(10, 1e5))
    area = quantity("Area", "A", MM2, (0, 1e4), default=10)
    nuts = quantity("Nuts", "z", COUNT, (1, 9))
    painted = flag("Painted", default=False)
    holes = rows("Holes", Hole, "Hole", least=1, most=2)


def design(sheet, given, handbook):
    found = sheet.work(stress, given.load, given.area)
    sheet.check("Stress", found, at_most=100, remedy="Thicken it.")
    sheet.check("Weight", given.area, at_most=30, otherwise=Status.WARN, remedy="Thin it.")
    for area in (given.area + 1, -1, given.area * 2, given.area * 4, given.area / 2):
        sheet.suggest("Stress", f"Area {area:g}", area=area)
        sheet.suggest("Weight", f"Area {area:g}", area=area)
    sheet.headline = f"A rod of {given.area}"


ROD = Calculator(
    slug="rod", title="", family="", summary="", inputs=Rod, design=design, examples=()
)


def rod(**inputs):
    return ROD.calculate(inputs, None)


def refusal(**inputs):
    with pytest.raises(InputError) as error:
        rod(**inputs)
    return {name: spoken(text) for name, text in error.value.messages.items()}


def test_a_value_at_its_limit_passes_and_a_hair_over_fails_with_the_digits_to_show_it():
    assert rod(load=1000).verdict == "pass"
    check = rod(load=1000.01).checks[0]
    assert check.status == "fail"
    assert spoken(message(check)) == "100.001 MPa; the limit is at most 100 MPa. Thicken it."
    assert check.utilisation == pytest.approx(1.00001)


def test_inputs_are_listed_as_given_assumed_or_unused():
    listed = [(i.name, i.entry.origin, i.used) for i in rod(load=500, nuts=2).inputs]
    assert listed == [("load", "given", True), ("area", "assumed", True), ("nuts", "given", False)]
    assert rod(load=500, nuts=2).notes[0].text == "Typed, but not used in this calculation: Nuts."


def test_an_implausible_input_draws_a_warning():
    sheet = rod(load=2)
    assert (sheet.verdict, sheet.checks[-1].name) == ("warn", "Unusual input: load")


def test_only_the_suggestions_that_work_become_cures():
    cures = rod(load=1500).checks[0].cures
    assert [(cure.title, cure.verdict) for cure in cures] == [
        ("Area 20", "pass"),
        ("Area 40", "warn"),
    ]


def test_a_warning_is_not_cured_by_a_failure():
    assert [cure.title for cure in rod(load=1500, area=40).checks[1].cures] == ["Area 20"]
    assert rod(load=3000, area=40).checks[1].cures == ()


def test_every_wrong_field_is_named_at_once():
    assert refusal(load=0, nuts=1.5, painted="maybe", holes=[{"bore": "x"}]).keys() == {
        *("load", "nuts", "painted", "holes.1.bore")
    }


def test_a_blank_is_asked_for_and_is_no_mistake():
    with pytest.raises(MissingInput):
        rod(area=5)


@pytest.mark.parametrize("wrong", [True, float("nan"), float("inf"), 10**400, [1], {"a": 1}])
def test_what_is_no_number_is_never_taken_for_one(wrong):
    assert refusal(load=wrong) == {"load": "Give a finite number or a text."}


def test_a_misspelt_name_is_refused_with_the_nearest():
    assert refusal(load=5, areas=5)["areas"].endswith("Did you mean area?")


def test_too_many_rows_are_refused():
    assert refusal(load=50, holes=[{"bore": 5}] * 9999) == {"holes": "Fill in from 1 to 2 rows."}


def test_a_formula_with_no_value_is_laid_at_its_inputs():
    assert refusal(load=50, area=0, nuts=1).keys() == {"load", "area"}


@pytest.mark.parametrize(
    ("typed", "numbers"),
    [("60; 80; 100", (60, 80, 100)), ("60, 80", (60, 80)), ("1,5; 2,5", (1.5, 2.5)), ("7", (7,))],
)
def test_a_list_is_parted_one_way_only(typed, numbers):
    field = quantities("Sizes", "", MM, (1, 1e6), most=3)
    assert field.read(typed, "sizes", "given", None) == numbers
    for unclear in ("60,80", "60 100", "1;2;3;4"):
        with pytest.raises(ValueError, match="semicolon"):
            field.read(unclear, "sizes", "given", None)


@pytest.mark.parametrize("fault", ["fail", "warn"])
def test_a_cure_that_only_trades_one_fault_for_another_as_bad_is_not_offered(fault):
    def trade(sheet, given, handbook):
        getattr(sheet, fault)("Rusts" if given.painted else "Bare", "Change it.")
        sheet.suggest("Bare", "Paint it", painted=True)

    assert replace(ROD, design=trade).calculate({"load": 50}, None).checks[0].cures == ()


def test_two_ways_of_saying_one_thing_are_refused():
    Rod({"load": "50", "area": "5"}, None).at_most_one("area", "nuts")
    with pytest.raises(InputError, match="not both"):
        Rod({"load": "50", "area": "5", "nuts": "2"}, None).at_most_one("area", "nuts")
