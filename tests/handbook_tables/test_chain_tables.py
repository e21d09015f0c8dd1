from itertools import groupby, pairwise

import pytest

from handbook_tables.models import chains as tables


def rises(numbers):
    return all(low <= high for low, high in pairwise(numbers))


def test_a_chains_number_gives_its_pitch(handbook):
    for row in handbook.rows(tables.RollerChain):
        assert row.pitch == pytest.approx(int(row.size[:2]) * 25.4 / 16, rel=0.01)
        if row.ansi_number:
            assert row.pitch == pytest.approx(int(row.ansi_number[:-1]) * 25.4 / 8)
    for row in handbook.rows(tables.SilentChain):
        assert row.chain == f"SC{round(row.pitch * 8 / 25.4)}{round(row.width * 4 / 25.4):02}"


@pytest.mark.parametrize("column", ["breaking_load", "bearing_area", "mass_per_length"])
def test_a_larger_or_wider_chain_is_stronger_and_heavier(handbook, column):
    for series in tables.SERIES:
        for strands in (1, 2, 3):
            rows = handbook.rows(tables.RollerChain, series=series, strands=strands)
            full = (row for row in rows if row.ansi_number != "41")  # a light chain
            assert rises(getattr(row, column) for row in sorted(full, key=lambda r: r.pitch))
    for _, rows in groupby(handbook.rows(tables.RollerChain), lambda row: row.size):
        assert rises(getattr(row, column) for row in rows)


def test_a_rolon_chain_is_near_its_iso_chain(handbook):
    for row in handbook.rows(tables.RolonChain):
        iso = handbook.row(tables.RollerChain, chain=row.chain)
        assert row.breaking_load == pytest.approx(iso.breaking_load, rel=0.03)
        assert row.mass_per_length == pytest.approx(iso.mass_per_length, rel=0.2)


def test_a_double_pitch_chain_is_lighter_than_its_base_chain(handbook):
    for row in handbook.rows(tables.DoublePitchChain):
        base = handbook.row(tables.RollerChain, chain=row.chain)
        assert row.pitch == pytest.approx(2 * base.pitch)
        assert row.mass_per_length < base.mass_per_length


def test_speed_raises_the_safety_factor_and_lowers_the_pressure(handbook):
    factors = handbook.rows(tables.ChainSafetyFactor)
    for _, rows in groupby(factors, lambda row: (row.book, row.pitch_from)):
        assert rises(row.safety_factor for row in rows)
    for _, rows in groupby(handbook.rows(tables.ChainBearingPressure), lambda r: r.pitch_from):
        assert rises(-row.pressure for row in rows)


def test_a_higher_ratio_has_fewer_teeth_and_a_larger_pitch_needs_oil_sooner(handbook):
    for rule in tables.TEETH_RULES:
        assert rises(-row.teeth for row in handbook.rows(tables.RecommendedTeeth, rule=rule))
    assert rises(-row.bath_speed for row in handbook.rows(tables.LubricationLimit))


def test_every_ansi_chain_has_constants_in_both_editions(handbook):
    numbers = {row.ansi_number for row in handbook.rows(tables.RollerChain, series="A")}
    for edition in tables.EDITIONS:
        assert {
            r.ansi_number for r in handbook.rows(tables.AnsiConstants, edition=edition)
        } == numbers
