from itertools import pairwise

import pytest

from handbook_tables.models.cranes import SPECTRA, CraneDuty, MechanismGroup, RopeClass
from handbook_tables.models.hoisting import FIBRES, FibreRopeStrength
from handbook_tables.models.wire_ropes import DepthFactor, WireRopeConstruction


def rises(numbers):
    return all(low < high for low, high in pairwise(numbers))


@pytest.mark.parametrize("material", FIBRES)
def test_a_fibre_rope_s_strength_rises_about_as_its_diameter_squared(handbook, material):
    rows = handbook.rows(FibreRopeStrength, material=material)
    assert rises(row.breaking_load for row in rows)
    assert all(50 < row.breaking_load / row.diameter**2 < 75 for row in rows)


def test_the_depth_bands_leave_no_gaps_and_their_factors_fall(handbook):
    bands = handbook.rows(DepthFactor)
    assert [band.depth_over for band in bands] == [0] + [band.depth_up_to for band in bands[:-1]]
    assert bands[-1].depth_up_to is None
    assert rises(band.safety_factor for band in reversed(bands))


def test_a_wire_rope_weighs_a_little_more_than_a_bar_of_its_metal(handbook):
    for row in handbook.rows(WireRopeConstruction):
        bar = row.area_ratio * 7850e-6 * 9.81
        assert 1.1 < row.weight_coefficient / bar < 1.3, row


def test_a_heavier_group_asks_more_of_rope_drum_and_sheaves(handbook):
    groups = handbook.rows(MechanismGroup)
    assert [row.group for row in groups] == [f"M{number}" for number in range(1, 9)]
    for column in ("single_layer_factor", "drum_ratio", "sheave_ratio", "compensator_ratio"):
        assert rises(getattr(row, column) for row in groups)
    assert all((row.multi_layer_factor or 9) >= row.single_layer_factor for row in groups)


@pytest.mark.parametrize("basis", ["daily", "total"])
@pytest.mark.parametrize("spectrum", SPECTRA)
def test_twice_the_hours_is_one_group_more(handbook, basis, spectrum):
    for low, high in pairwise(handbook.rows(CraneDuty, basis=basis, load_spectrum=spectrum)):
        assert high.up_to_hours / low.up_to_hours == pytest.approx(2, rel=0.02)
        assert int(high.group[1]) == int(low.group[1]) + 1


def test_a_steel_core_makes_a_rope_stronger_and_heavier(handbook):
    for steel in handbook.rows(RopeClass, core="IWRC"):
        fibre = handbook.row(RopeClass, rope_class=steel.rope_class, core="FC")
        assert steel.breaking_factor > fibre.breaking_factor
        assert steel.mass_factor is None or steel.mass_factor > fibre.mass_factor
