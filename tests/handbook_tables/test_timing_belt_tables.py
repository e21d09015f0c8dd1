import math
from itertools import pairwise

import pytest

from calculators.drives.timing_belt.catalogue import sections


def test_the_pitches_are_the_standard_fractions_of_an_inch(handbook):
    pitches = {name: section.pitch / 25.4 for name, section in sections(handbook).items()}
    assert pitches == pytest.approx(
        {"XL": 1 / 5, "L": 3 / 8, "H": 1 / 2, "XH": 7 / 8, "XXH": 5 / 4}
    )


def test_a_coarser_section_is_stronger_and_heavier_for_its_width(handbook):
    for finer, coarser in pairwise(section.row for section in sections(handbook).values()):
        widths = coarser.reference_width / finer.reference_width
        assert coarser.allowable_tension > finer.allowable_tension * widths
        assert coarser.mass_per_length > finer.mass_per_length * widths


def test_a_width_code_is_the_width_in_hundredths_of_an_inch(handbook):
    for section in sections(handbook).values():
        assert section.widths[-1].width == section.row.reference_width
        for row in section.widths:
            assert int(row.code) * 0.254 == pytest.approx(row.width, abs=0.11)


def test_the_speed_bands_leave_no_gaps_and_ask_for_more_teeth_as_they_rise(handbook):
    for section in sections(handbook).values():
        assert section.speed_bands[0].speed_from == 0
        for slower, faster in pairwise(section.speed_bands):
            assert slower.speed_below == faster.speed_from
            assert slower.min_teeth <= faster.min_teeth
        assert {band.min_teeth for band in section.speed_bands} <= section.pulleys.keys()


def test_a_belt_at_its_greatest_speed_still_has_strength_to_spare(handbook):
    for section in sections(handbook).values():
        assert section.mass_per_length * section.max_speed**2 < section.allowable_tension


@pytest.mark.parametrize(
    ("name", "k_1", "k_2"),
    [
        ("XL", 0.0916, 7.07e-5),
        ("L", 0.436, 3.01e-4),
        ("H", 3.73, 1.41e-3),
        ("XH", 7.21, 4.68e-3),
        ("XXH", 11.4, 7.81e-3),
    ],
)
def test_tension_and_mass_agree_with_the_american_rating_formula(handbook, name, k_1, k_2):
    """hp = x (k₁ − k₂x²), where x is the diameter in inches times the thousands of rpm."""
    section, v = sections(handbook)[name], math.pi * 25.4 / 60  # m/s at x = 1
    figures = section.allowable_tension, section.mass_per_length
    wanted = 745.7 * k_1 / v, 745.7 * k_2 / v**3
    assert figures == pytest.approx(wanted, rel=0.025 if name == "XL" else 0.005)


def test_a_four_pole_motor_needs_the_handbooks_least_teeth(handbook):
    least = {name: section.least_teeth(1440) for name, section in sections(handbook).items()}
    assert least == {"XL": 12, "L": 14, "H": 18, "XH": 26, "XXH": 26}
