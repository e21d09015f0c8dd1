import copy
from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.drives import calculators
from calculators.worksheet.figures import Label
from calculators.worksheet.units import ONE
from calculators.worksheet.values import Origin, Value
from handbook_tables.models.cranes import RopeClass
from tests.calculators.support import remedy, results, spoken, statuses, with_rows

CRANE = {"load": 50000, "falls": 4, "group": "M5"}
BY_USE = {"load": 50000, "falls": 4}


@pytest.fixture(scope="module")
def hoist(work):
    return partial(work, "hoist-rope")


def test_the_defaults_are_a_steel_cored_6x36_in_one_layer(hoist):
    sheet = hoist(CRANE)
    words = "10 mm 6x36 IWRC rope, grade 1960; drum 180 mm, sheaves 200 mm"
    assert (spoken(sheet.headline), sheet.verdict) == (words, "pass")
    assert any("single layer" in note.text for note in sheet.notes)


@pytest.mark.parametrize(
    ("rope_class", "core", "d", "grade", "kilonewtons", "kg_per_100_m"),
    [
        ("6x7", "FC", 8, 1770, 37.6, 22.1),  # API 9A, table C.1
        ("6x7", "FC", 40, 1960, 1040, 552),
        ("6x19", "FC", 8, 1960, 41.4, None),  # Unirope's catalogue
        ("6x19", "IWRC", 16, 1960, 179, None),
        ("6x36", "FC", 18, 1960, 210, None),
        ("6x36", "IWRC", 14, 2160, 151, None),
        ("6x36", "IWRC", 20, 1770, 252, 164),
        ("8x19", "IWRC", 16, 2160, 197, None),
        ("8x36", "IWRC", 16, 1960, 179, None),
        ("18x7", "IWRC", 8, 1960, 41.1, None),
        ("35(W)x7", None, 20, 1960, 282, 182),
    ],
)
def test_breaking_forces_and_masses_match_the_published_ones(
    hoist, rope_class, core, d, grade, kilonewtons, kg_per_100_m
):
    found = results(hoist(CRANE, rope_class=rope_class, core=core, rope_diameter=d, grade=grade))
    assert found["breaking_force"] == pytest.approx(1000 * kilonewtons, rel=0.004)
    if kg_per_100_m:
        assert found["mass_per_length"] == pytest.approx(kg_per_100_m / 100, rel=0.004)


@pytest.mark.parametrize(
    ("use", "group"),
    [
        ({"load_spectrum": "medium", "hours_per_day": 4}, "M5"),
        ({"load_spectrum": "medium", "hours_per_day": 4.1}, "M6"),
        ({"load_spectrum": "light", "hours_per_day": 0.1}, "M3"),
        ({"load_spectrum": "Very heavy", "total_hours": 12500}, "M8"),
        ({"load_spectrum": "light", "hours_per_day": 2, "total_hours": 25000}, "M6"),
        ({"load_spectrum": "light", "hours_per_day": 2, "group": "m5"}, "M5"),
    ],
)
def test_the_use_gives_the_group(hoist, use, group):
    assert results(hoist(BY_USE | use))["group"] == group


def test_a_use_past_the_table_fails_and_says_where_it_stops(hoist):
    sheet = hoist(BY_USE, load_spectrum="very-heavy", hours_per_day=8)
    assert sheet.verdict == "fail"
    assert "stops at 4 h" in remedy(sheet, "Mechanism group")


def test_both_ends_on_the_drum_halve_the_sheaves_that_the_rope_runs_over(hoist):
    sheet = hoist(CRANE, double_reeved=True)
    found = results(sheet)
    assert found["rope_tension"] == pytest.approx(25000 / 1.98)
    assert found["drum_torque"] == pytest.approx(2 * 25000 / 1.98 * found["drum_diameter"] / 2000)
    assert [part.count for part in sheet.parts] == [1, 1, 2, 1]


@pytest.mark.parametrize("change", [{}, {"double_reeved": True}, {"lead_sheaves": 2}, {"falls": 5}])
def test_the_falls_on_the_drawing_add_up_to_the_load(hoist, change):
    labels = (s.text for s in hoist(CRANE, **change).drawings[0].shapes if isinstance(s, Label))
    tensions = [float(spoken(text).split()[2]) for text in labels if text.startswith("Fall")]
    assert sum(tensions) == pytest.approx(50000, abs=3)


def test_each_lead_sheave_adds_its_friction(hoist):
    assert results(hoist(CRANE, lead_sheaves=2))["rope_tension"] == pytest.approx(
        12881.3 / 0.98**2, abs=1
    )


def test_sheaves_without_friction_share_the_load_equally(hoist):
    assert results(hoist(CRANE, sheave_efficiency=100))["rope_tension"] == 12500


def test_the_lift_adds_the_rope_s_weight_and_sizes_the_drum(hoist):
    found = results(hoist({"load": 15000, "group": "M5", "depth": 200}))
    assert found["rope_diameter"] == 11  # 10 mm would do but for the 802 N that it weighs
    assert found["rope_tension"] == pytest.approx(15000 + 0.409 * 1.21 * 9.81 * 200)
    assert found["drum_turns"] == 325  # 200 m on 198 mm is 321.5 turns, and three are dead
    assert found["drum_length"] == pytest.approx(325 * 1.15 * 11)


def test_more_layers_raise_the_factor_of_a_light_group_and_are_not_guessed_for_a_heavy_one(hoist):
    assert results(hoist(CRANE, group="M1"))["min_safety_factor"] == 3.15
    assert results(hoist(CRANE, group="M1", layers=2))["min_safety_factor"] == 3.55
    assert statuses(hoist(CRANE, group="M7", layers=2)) == {"Layers": "fail"}
    assert hoist(CRANE, group="M7", layers=2, min_safety_factor=8).verdict == "pass"


@pytest.mark.parametrize(
    ("check", "good", "bad", "status"),
    [
        ("Breaking force", {"rope_diameter": 9.115}, {"rope_diameter": 9.114}, "fail"),
        ("Drum diameter", {"drum_diameter": 180}, {"drum_diameter": 179.9}, "fail"),
        ("Sheave diameter", {"sheave_diameter": 200}, {"sheave_diameter": 199.9}, "fail"),
        ("Design factor typed", {"min_safety_factor": 5}, {"min_safety_factor": 4}, "warn"),
        ("Drum ratio typed", {"drum_ratio": 20}, {"drum_ratio": 16}, "warn"),
        ("Sheave ratio typed", {"sheave_ratio": 20}, {"sheave_ratio": 18}, "warn"),
        ("Grade", {"grade": "1770 N/mm2"}, {"grade": 1860}, "warn"),
        ("Core", {"layers": 2}, {"layers": 2, "core": "FC"}, "warn"),
        (
            "Flexibility",
            {"rope_class": "6x7", "drum_ratio": 42, "sheave_ratio": 42},
            {"rope_class": "6x7"},
            "warn",
        ),
    ],
)
def test_a_check_passes_and_faults_and_has_a_cure(hoist, check, good, bad, status):
    assert hoist(CRANE | good).verdict == "pass"
    fault = next(each for each in hoist(CRANE | bad).checks if each.name == check)
    assert fault.status == status
    assert fault.cures


def test_a_certificate_s_breaking_force_is_used_and_an_absurd_one_warns(hoist):
    assert hoist(CRANE, rope_diameter=9, breaking_force="66 kN").verdict == "pass"
    absurd = hoist(CRANE, rope_diameter=9, breaking_force="66 t")
    assert statuses(absurd)["Strength for its size"] == "warn"


def test_a_load_past_the_largest_rope_fails_and_is_offered_more_falls(hoist):
    sheet = hoist({"load": "100 t", "falls": 2, "group": "M8"})
    assert sheet.verdict == "fail"
    assert results(sheet)["required_breaking_force"] == pytest.approx(9 * 981e3 / 1.98, rel=0.001)
    assert "4 falls" in [cure.title for cure in sheet.checks[0].cures]


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (CRANE | {"load": None}, "load"),
        (BY_USE, "group"),
        (BY_USE | {"hours_per_day": 4}, "load_spectrum"),
        (BY_USE | {"load_spectrum": "light"}, "hours_per_day"),
        (CRANE | {"load_spectrum": "heavy", "hours_per_day": 8}, "group"),
        (CRANE | {"group": "M9"}, "group"),
        (CRANE | {"falls": 3, "double_reeved": True}, "falls"),
        (CRANE | {"rope_class": "35(W)x7", "core": "FC"}, "core"),
        (CRANE | {"hours_per_day": 16}, "load_spectrum"),
        (CRANE | {"breaking_force": 70000}, "rope_diameter"),
        (CRANE | {"rope_class": "6x19M", "depth": 10}, "mass_factor"),
        (CRANE | {"sheave_efficiency": 0.98}, "sheave_efficiency"),
    ],
)
def test_missing_and_contradictory_inputs_are_refused_by_name(refusal, inputs, name):
    assert list(refusal("hoist-rope", **inputs)) == [name]


@given(
    st.fixed_dictionaries(
        {
            "load": st.floats(1000, 80_000),
            "falls": st.integers(1, 8),
            "group": st.sampled_from(["M1", "M4", "M6", "M8"]),
            "depth": st.none() | st.floats(1, 300),
        }
    ),
    st.floats(1, 2),
)
def test_a_chosen_rope_passes_again_and_more_load_never_thins_it(hoist, duty, more):
    sheet = hoist(duty)
    found, again = results(sheet), hoist(sheet.pinned)
    assert (again.verdict, again.headline) == ("pass", sheet.headline)
    assert results(hoist(duty, load=duty["load"] * more))["rope_diameter"] >= found["rope_diameter"]
    at_its_limit = results(hoist(duty, load=found["safe_load"]))
    assert at_its_limit["required_diameter"] == pytest.approx(found["rope_diameter"])
    assert at_its_limit["safety_factor"] == pytest.approx(found["min_safety_factor"])


def test_a_twin_drum_in_two_layers_holds_both_ends_of_the_rope(hoist):
    sheet = hoist(CRANE, double_reeved=True, depth=20, layers=2)
    found = results(sheet)  # each end winds 40 m on 180 mm: 70.7 turns and three dead ones
    assert found["drum_turns"] == 37
    assert found["drum_length"] == pytest.approx(2 * 37 * 11.5)
    assert found["rope_length"] == pytest.approx(2 * (40_000 + 3 * 565.49), rel=1e-5)
    assert found["rope_tension"] == pytest.approx((12500 + 0.409 * 9.81 * 20) / 0.99)
    fitting = {entry.title: entry.value for entry in sheet.fitting}
    assert 5.25 <= fitting["Groove radius"] <= 5.6  # Unirope: up to 0.56 d


def test_a_rope_s_type_factor_enlarges_its_drum_and_sheaves(handbook):
    rows = [copy.copy(row) for row in handbook.rows(RopeClass)]
    for row in rows:
        vars(row)["type_factor"] = Value(1.25, "Type factor", "t", ONE, Origin.TABLE)
    office = with_rows(handbook, RopeClass, rows)
    found = results(calculators()["hoist-rope"].calculate(CRANE, office))
    assert (found["drum_diameter"], found["sheave_diameter"]) == (225, 250)
