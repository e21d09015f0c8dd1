"""The textbook's exercises that no family's tests or cases enter, as a new user would type them."""

import math

import pytest

from tests.calculators.support import remedy, results, statuses

RATING_CONSTANTS = {"B": (0.79, 51.33, 1.31e-4), "C": (1.47, 143.27, 2.34e-4)}  # DDHB 21.31, 21.32
NAMES = ("power", "driver_speed", "driven_speed", "driver_diameter", "centre_distance")
CRUSHER = {"duty": "extra heavy", "hours_per_day": 8}


@pytest.mark.parametrize(
    ("duty", "more", "factor", "section", "diameter_factor", "belts"),
    [
        pytest.param((8, 1000, 400, 150, None), {}, 1.2, "B", 1.13, 5, id="1"),
        pytest.param((6, 1500, 375, 150, 500), {"service_factor": 1.2}, 1.2, "B", 1.14, 3, id="9a"),
        pytest.param((6, 1000, 350, 150, 500), {}, 1.2, "B", 1.13, 3, id="10a"),
        pytest.param((65, 900, 300, 250, 700), CRUSHER, 1.3, "C", 1.14, 13, id="11b"),
        pytest.param(
            (10, 720, 200, 200, 600), {"service_factor": 1.3}, 1.3, "C", 1.14, 4, id="12a"
        ),
        pytest.param((10, 750, 250, 200, 1200), {"duty": "light"}, 1.1, "C", 1.14, 3, id="16b"),
    ],
)
def test_an_exercise_gets_the_v_belts_that_the_book_s_method_gives(
    work, duty, more, factor, section, diameter_factor, belts
):
    power, fast, slow, d, centres = duty
    sheet = work("v-belt", **dict(zip(NAMES, duty, strict=True)), **more)
    found = results(sheet)
    v, D, C = math.pi * d * fast / 60_000, d * fast / slow, found["centre_distance"]
    a, b, c = RATING_CONSTANTS[section]
    rating = v * (a / v**0.09 - b / (d * diameter_factor) - c * v**2)
    tilt = math.asin((D - d) / (2 * C))
    length = 2 * C * math.cos(tilt) + math.pi * (D + d) / 2 + tilt * (D - d)
    wrap_factor = 1.25 * (1 - 5 ** (2 * tilt / math.pi - 1))  # the curve behind the table
    required = power * factor / (rating * found["length_factor"] * wrap_factor)

    assert (found["section"], found["belts"]) == (section, belts)
    assert found["rating"] == pytest.approx(rating)
    assert found["pitch_length"] == pytest.approx(length)
    assert found["belts_required"] == pytest.approx(required, rel=0.01)
    assert pytest.approx(centres or C, rel=0.06) == C
    assert sheet.verdict == ("pass" if belts <= 12 else "fail")


def test_exercise_11b_is_told_to_use_larger_pulleys_and_passes_with_them(work):
    typed = {"power": 65, "driver_speed": 900, "driven_speed": 300, "centre_distance": 700}
    sheet = work("v-belt", **typed, **CRUSHER, driver_diameter=250)
    assert "larger pulleys" in remedy(sheet, "Number of grooves")
    larger = work("v-belt", **typed, **CRUSHER, driver_diameter=300)
    assert statuses(larger)["Number of grooves"] == "pass"


def test_exercise_12b_gets_example_8_13_s_rope_with_the_table_s_safety_factor(work):
    typed = {"load": "10 kN", "skip_weight": "2.5 kN", "depth": "600 m"}
    found = results(work("wire-rope", **typed, rope_speed="50 m/min", acceleration_time="2 s"))
    assert found["required_diameter"] == pytest.approx(51.96, abs=0.005)
    assert found["rope_diameter"] == 54
