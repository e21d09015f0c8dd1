import math
from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.calculators.support import near, results, spoken, statuses

SOUND = {"power": 100, "driver_speed": 200, "driver_diameter": 2000, "driven_diameter": 3000}
SOUND |= {"centre_distance": 15_000, "rope_diameter": 40}


@pytest.fixture(scope="module")
def ropes(work):
    return partial(work, "fibre-rope")


def test_a_manila_rope_works_at_a_thirty_fifth_of_its_breaking_load(ropes):
    v, wrap = math.pi * 20 / 3, math.pi - 2 * math.asin(1 / 30)
    k = 1 - math.exp(-0.13 * wrap / math.sin(math.pi / 8))
    found = results(ropes(SOUND))
    assert found["power_per_rope"] == near((90_100 / 35 - 1.109 * v**2) * k * v / 1000)
    assert (found["ropes"], found["rope_length"]) == (4, near(30_000 + 2500 * math.pi + 16.7, 1e-5))


def test_a_cotton_rope_takes_its_tables_working_tension(ropes):
    found = results(ropes(SOUND, material="cotton", rope_diameter="1 1/2 in"))
    assert (found["allowable_tension"], found["friction"]) == (near(1895), 0.18)


def test_a_rope_that_is_not_listed_is_scaled_from_the_nearest(ropes):
    sheet = ropes(SOUND, rope_diameter=50)
    assert results(sheet)["allowable_tension"] == near(124_100 / 35 * (50 / 48) ** 2)
    assert sheet.verdict == "pass"


def test_hemp_far_beyond_its_table_warns_and_says_whose_mass_it_borrows(ropes):
    sheet = ropes(SOUND, material="hemp")
    assert statuses(sheet)["Beyond the table"] == "warn"
    assert any("manila's" in spoken(note.text) for note in sheet.notes if note.kind == "notice")


def test_a_stress_and_a_density_act_on_the_full_circle(ropes):
    found = results(ropes(SOUND, allowable_stress=1, density=1000))
    assert found["allowable_tension"] == near(400 * math.pi)
    assert found["best_speed"] == near((1000 / 3) ** 0.5)


def test_the_rope_chosen_for_a_given_number_is_the_thinnest_that_will_do(ropes):
    assert results(ropes(SOUND, rope_diameter=None, ropes=4))["rope_diameter"] == 40
    assert ropes(SOUND, rope_diameter=36, ropes=4).verdict == "fail"


def test_the_rope_chosen_bends_round_the_given_pulley(ropes):
    found = results(ropes(SOUND, rope_diameter=None, driver_diameter=1000, power=120))
    assert found["rope_diameter"] == 26  # 1000 / 36 = 27.8


@pytest.mark.parametrize(
    ("name", "sound", "faulty", "status"),
    [
        ("Capacity", {"ropes": 4}, {"ropes": 3}, "fail"),
        ("Number of grooves", {"ropes": 24}, {"ropes": 25}, "warn"),
        ("Number of grooves", {}, {"power": 2000}, "fail"),
        ("Least pulley", {"driver_diameter": 1440}, {"driver_diameter": 1439}, "warn"),
        ("Centre distance", {"centre_distance": "60 m"}, {"centre_distance": "61 m"}, "warn"),
        ("Rope speed", {}, {"driver_speed": 300}, "warn"),
        ("Best speed", {}, {"driver_speed": 280}, "warn"),
    ],
)
def test_a_check_passes_and_then_does_not(ropes, name, sound, faulty, status):
    assert statuses(ropes(SOUND | sound))[name] == "pass"
    assert statuses(ropes(SOUND | sound | faulty))[name] == status


def test_speeds_too_far_apart_for_any_pulley_fail(ropes):
    sheet = ropes({"power": 50, "driver_speed": 500, "driven_speed": 5})
    assert statuses(sheet) == {"Pulley size": "fail"}


def test_a_rope_known_only_by_its_mass_is_asked_for_its_strength(refusal):
    typed = SOUND | {"rope_diameter": None, "mass_per_length": 1}
    assert list(refusal("fibre-rope", **typed)) == ["max_tension"]


def test_a_stress_without_a_rope_to_act_on_asks_for_the_diameter(refusal):
    typed = SOUND | {"rope_diameter": None, "mass_per_length": 1, "allowable_stress": 1}
    assert list(refusal("fibre-rope", **typed)) == ["rope_diameter"]


@given(
    st.floats(5, 250),
    st.floats(100, 400),
    st.floats(100, 400),
    st.sampled_from(["manila", "cotton"]),
)
def test_a_chosen_design_is_the_same_when_entered_as_given(ropes, power, n_1, n_2, material):
    sheet = ropes({"power": power, "driver_speed": n_1, "driven_speed": n_2, "material": material})
    assert sheet.verdict == "pass"
    assert ropes(sheet.pinned).headline == sheet.headline


@given(st.floats(1, 400), st.floats(1, 1.5))
def test_more_power_never_gets_less_capacity_from_one_rope(ropes, power, times):
    light, heavy = (
        results(ropes(SOUND, power=p))["power_capacity"] for p in (power, power * times)
    )
    assert power <= light <= heavy
