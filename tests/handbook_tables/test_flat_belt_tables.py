import math
from itertools import pairwise

import pytest

from handbook_tables.models import flat_belts as flat
from handbook_tables.models.fibre_ropes import ROPE_MATERIALS, CottonRope, DrivingRopeMaterial


def test_every_material_has_a_friction_on_iron_and_grips_less_when_wet(handbook):
    for material in handbook.rows(flat.FlatMaterial):
        rows = handbook.rows(flat.FlatFriction, material=material.material)
        on = {row.surface: row.friction for row in rows}
        assert on["iron"] > on.get("wet-iron", 0) >= on.get("greasy-iron", 0)


def test_thicker_belts_are_wider_and_their_ranges_overlap(handbook):
    for thin, thick in pairwise(handbook.rows(flat.FlatThickness)):
        assert thin.least_width < thick.least_width <= thin.greatest_width < thick.greatest_width


def test_preferred_diameters_step_as_the_r20_series_does(handbook):
    for small, large in pairwise(handbook.rows(flat.FlatPulley)):
        assert large.diameter / small.diameter == pytest.approx(10**0.05, rel=0.02)


def test_a_thicker_polyamide_is_no_weaker_and_needs_no_smaller_a_pulley(handbook):
    grades = sorted(handbook.rows(flat.PolyamideBelt), key=lambda row: row.thickness)
    for thin, thick in pairwise(grades):
        assert thin.tension_per_width <= thick.tension_per_width
        assert thin.min_diameter <= thick.min_diameter


def test_every_grade_has_pulley_factors_that_rise_with_the_pulley(handbook):
    for grade in handbook.rows(flat.PolyamideBelt):
        rows = handbook.rows(flat.PolyamidePulleyFactor, grade=grade.grade)
        assert len(rows) > 1
        assert all(a.factor < b.factor for a, b in pairwise(rows))


def test_crowns_cover_every_standard_pulley_and_grow_with_its_diameter(handbook):
    for face in handbook.rows(flat.FlatFace):
        wide = [row for row in handbook.rows(flat.Crown) if face.face_width <= row.up_to_face]
        crowns = [
            next(row.crown for row in wide if pulley.diameter <= row.up_to_diameter)
            for pulley in handbook.rows(flat.FlatPulley)
        ]
        assert crowns == sorted(crowns)


def test_every_driving_rope_has_its_design_values(handbook):
    assert {row.material for row in handbook.rows(DrivingRopeMaterial)} == set(ROPE_MATERIALS)


def test_cotton_ropes_all_work_at_one_stress_and_are_about_as_dense_as_water(handbook):
    for rope in handbook.rows(CottonRope):
        area = math.pi * rope.diameter**2 / 4
        assert rope.working_tension / area == pytest.approx(1.65, rel=0.03)
        assert rope.mass_per_length / area * 1e6 == pytest.approx(955, rel=0.03)


def test_the_r20_widths_step_as_their_series_does_from_63_to_560_mm(handbook):
    rows = handbook.rows(flat.FlatWidth, series="R20")
    for narrow, wide in pairwise(row.width for row in rows if 63 <= row.width <= 560):
        assert wide / narrow == pytest.approx(10**0.05, rel=0.02)


def test_a_harsher_load_has_a_greater_factor(handbook):
    kinds = ("normal", "steady", "intermittent", "shock")
    factors = [handbook.row(flat.FlatLoadFactor, load_type=kind).service_factor for kind in kinds]
    assert factors == [1, 1.2, 1.3, 1.5]


def test_polyamide_grades_are_shigleys_in_metric_units(handbook):
    pounds_per_inch = {"F-0": 10, "F-1": 35, "F-2": 60, "A-2": 60, "A-3": 100, "A-4": 175}
    shipped = {row.grade: row.tension_per_width for row in handbook.rows(flat.PolyamideBelt)}
    wanted = {grade: 0.175127 * each for grade, each in (pounds_per_inch | {"A-5": 275}).items()}
    assert shipped == pytest.approx(wanted, rel=3e-4)
