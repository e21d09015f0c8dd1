"""Turns what was typed into a brief for the search, and refuses what cannot be."""

from math import isclose

from calculators.drives.stages.motion import Motion
from calculators.drives.stages.rims import IRON_RIM_SPEED
from calculators.drives.stages.traction.grip import FRICTIONS
from calculators.drives.stages.traction.path import WRAPS
from calculators.drives.stages.traction.pulleys import ask_for_motion
from calculators.mechanics import speeds
from calculators.worksheet.inputs import ask_for, refuse
from calculators.worksheet.units import MM
from calculators.worksheet.values import Value
from handbook_tables.models.flat_belts import BeltJoint, FlatMaterial, PolyamideBelt
from handbook_tables.snapshot import Handbook

from . import catalogue
from .candidates import LEAST_THICKNESSES, Brief, Pulleys
from .catalogue import LEATHER, POLYAMIDE, Belting
from .inputs import FlatBelt

STRENGTHS = ("allowable_stress", "tension_per_width", "max_tension")
THICKNESSES = ("polyamide_grade", "thickness", "diameter_to_thickness")
_OF_THE_BELT = (
    *STRENGTHS,
    *THICKNESSES,
    "initial_tension",
    "density",
    "mass_per_length",
    "pulley_factor",
)


def peek(given: FlatBelt, *names: str) -> list[Value]:
    """Those of these quantities that were typed."""
    return [given.value_of(name) for name in names if given.was_typed(name)]


def refuse_contradictions(given: FlatBelt) -> None:
    given.at_most_one(*STRENGTHS)
    given.at_most_one(*THICKNESSES)
    given.at_most_one("density", "mass_per_length")
    given.at_most_one("joint", "joint_efficiency")
    given.at_most_one("load_type", "service_factor")
    if given.polyamide_grade and given.material not in (None, POLYAMIDE):
        refuse("polyamide_grade", "Only polyamide has grades. Clear this, or change the material.")


def joint_efficiency(given: FlatBelt, handbook: Handbook) -> Value:
    joint = handbook.row(BeltJoint, joint=given.joint)
    return joint.efficiency if joint else given.joint_efficiency


def brief_for(given: FlatBelt, handbook: Handbook, power: Value | None) -> Brief:
    return Brief(
        # A belt of a given tension gains nothing from a small pulley.
        design_power=0 if given.max_tension or given.initial_tension else power or 0,
        widths=catalogue.stock_widths(handbook, "R20" if given.width else given.width_series),
        arrangement=given.arrangement,
        width=given.width,
        centres=given.centre_distance if not peek(given, *WRAPS) else None,
        wrap=min(peek(given, *WRAPS), default=None),
        tension_ratio=given.tension_ratio,
        friction_rule="materials" if _friction_typed(given) else given.friction_rule,
        thicknesses=given.diameter_to_thickness,
        efficiency=joint_efficiency(given, handbook),
        pulley_factor=given.pulley_factor
        if given.polyamide_grade or given.material == POLYAMIDE
        else None,
        mass_per_length=given.mass_per_length if given.centrifugal else None,
        centrifugal=given.centrifugal,
        effective_diameters=given.effective_diameters,
        rim_speed=given.max_rim_speed or IRON_RIM_SPEED,
    )


def _friction_typed(given: FlatBelt) -> bool:
    return bool(given.friction or given.tension_ratio or len(peek(given, *FRICTIONS)) == 2)


def fixed_pulleys(given: FlatBelt, motion: Motion) -> Pulleys | None:
    """The pulleys as far as the givens fix them, or None if they are to be chosen."""
    n_1, n_2 = motion.driver_speed or 0, motion.driven_speed or 0
    d_1, d_2 = motion.driver_diameter or 0.0, motion.driven_diameter or 0.0
    if d_1 and n_1:
        return Pulleys(d_1, d_2, n_1)
    ask_for_motion(given, motion)
    v = speeds.belt_speed(d_2, n_2) or given.belt_speed or 0
    if v:
        # Less the thickest belt that the search would put on the pulley.
        inside = 1 if given.effective_diameters else LEAST_THICKNESSES / (LEAST_THICKNESSES + 1)
        d_1 = d_1 or (n_1 and inside * speeds.diameter_for_speed(v, n_1))
        d_2 = d_2 or (n_2 and inside * speeds.diameter_for_speed(v, n_2))
    elif n_1 and n_2:
        return None
    return Pulleys(d_1, d_2, 0, v)


def beltings_for(given: FlatBelt, handbook: Handbook) -> list[Belting]:
    """Every belting that fits what was typed, in order of preference."""
    material = POLYAMIDE if given.polyamide_grade else given.material
    described = any(map(given.was_typed, _OF_THE_BELT))
    if given.polyamide_grade or (material == POLYAMIDE and not peek(given, *STRENGTHS)):
        found = _polyamides(given, handbook)
    elif material or described or not given.power:
        found = _of_material(given, handbook, material or LEATHER)
    else:
        found = list(catalogue.stock_beltings(handbook))
    if not found:
        ask_for("thickness", "No belting is stocked. Type the thickness and the allowable stress.")
    return [_as_typed(given, handbook, belting) for belting in found]


def _polyamides(given: FlatBelt, handbook: Handbook) -> list[Belting]:
    rows = sorted(handbook.rows(PolyamideBelt), key=lambda row: row.thickness)
    if given.polyamide_grade:
        rows = [row for row in rows if row.grade == given.polyamide_grade]
    elif t := given.thickness:
        listed = ", ".join(f"{row.grade} {MM(row.thickness)}" for row in rows)
        if not (rows := [row for row in rows if isclose(row.thickness, t, rel_tol=0.03)]):
            refuse(
                "thickness",
                f"No polyamide grade is {t} thick ({listed}). Choose a grade, or type the "
                "maker's allowable tension per width.",
            )
    elif given.diameter_to_thickness or not given.power:
        ask_for(
            "polyamide_grade", "Choose the grade, or type the maker's allowable tension per width."
        )
    else:
        rows = [row for row in rows if row.stocked]
    return [catalogue.of_grade(handbook, row) for row in rows]


def _of_material(given: FlatBelt, handbook: Handbook, name: str) -> list[Belting]:
    material = handbook.row(FlatMaterial, material=name)
    if material is None:
        ask_for("material", "The handbook has no leather to assume. Choose a material.")
    stress = given.allowable_stress or material.allowable_stress or 0
    t = given.thickness or (1 if given.diameter_to_thickness else 0)
    # A belt known only by a tension or a mass is the designer's own, and gets no thickness.
    own = peek(given, "tension_per_width", "max_tension", "initial_tension", "mass_per_length")
    if (
        given.power
        and not t
        and stress
        and name != POLYAMIDE
        and (given.allowable_stress or not own)
    ):
        return catalogue.by_thickness(handbook, material, stress)
    return [Belting(name, t, 0 if given.max_tension else stress * t, material.density, 0)]


def _as_typed(given: FlatBelt, handbook: Handbook, belting: Belting) -> Belting:
    frictions: list[float] = [*peek(given, *FRICTIONS)]
    if not _friction_typed(given):
        frictions.append(materials_friction(given, handbook, belting) or 0)
    if given.allowable_stress and belting.grade:
        belting = belting._replace(tension_per_width=given.allowable_stress * belting.thickness)
    return belting._replace(
        friction=min(frictions, default=0),
        density=(given.density if given.centrifugal else None) or belting.density,
        tension_per_width=given.tension_per_width or belting.tension_per_width,
    )


def materials_friction(given: FlatBelt, handbook: Handbook, belting: Belting) -> Value | None:
    if belting.grade and given.pulley_surface == "iron":
        return belting.grade.friction
    return catalogue.table_friction(handbook, belting.material, given.pulley_surface)
