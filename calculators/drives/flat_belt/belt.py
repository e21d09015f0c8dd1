"""Writes up the belt: its material and thickness, its friction and what it can bear."""

from typing import NamedTuple

from calculators.drives.stages.motion import Motion
from calculators.drives.stages.traction.pulleys import diameters
from calculators.drives.stages.traction.strand import at_joint
from calculators.mechanics import flat_belts, friction, speeds
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import M_PER_S, MM, ONE
from calculators.worksheet.values import Origin, Value
from handbook_tables.models.flat_belts import SURFACES, FlatMaterial
from handbook_tables.snapshot import Handbook

from .brief import STRENGTHS, joint_efficiency, materials_friction, peek
from .candidates import USUAL_SPEEDS
from .catalogue import Belting
from .inputs import FlatBelt


class Belt(NamedTuple):
    """What is known of the belt before its width is. `name` is empty for the designer's own."""

    belting: Belting
    material: FlatMaterial | None
    name: str
    thickness: Value | None


class Strength(NamedTuple):
    """What the belt may bear, after its joint. All three are None if that is not known."""

    stress: Value | None = None
    per_width: Value | None = None
    tension: Value | None = None


def work_belt(sheet: Sheet, given: FlatBelt, handbook: Handbook, belting: Belting) -> Belt:
    material = handbook.row(FlatMaterial, material=belting.material)
    grade, size, name = belting.grade, belting.size, ""
    own = peek(given, *STRENGTHS, "initial_tension", "mass_per_length")
    if given.material or grade or not own:
        name = belting.material.replace("-", " ")
        origin, why = Origin.ASSUMED, "No material was given."
        if given.material or given.polyamide_grade:
            origin, why = Origin.GIVEN, ""
        elif grade or size:
            origin, why = Origin.CHOSEN, "Leather if it makes a sound drive, or else polyamide."
            sheet.pin(material=belting.material)
        words = (material and material.description) or name.capitalize()
        sheet.state("Material", words, why, *filter(None, [material]), origin=origin)
        sheet.results(material=belting.material)
    thinnest = "The thinnest that makes a sound drive and is not unduly wide."
    if grade:
        fixed = bool(given.polyamide_grade or given.thickness)
        origin = Origin.GIVEN if fixed else Origin.CHOSEN
        sheet.state("Grade", grade.grade, "" if fixed else thinnest, grade, origin=origin)
        sheet.results(polyamide_grade=grade.grade)
        sheet.pin(polyamide_grade=grade.grade, thickness=None)
        return Belt(belting, material, f"{name} {grade.grade}", sheet.take(grade.thickness))
    if size:
        sheet.pin(thickness=size.thickness)
        return Belt(
            belting,
            material,
            name,
            sheet.choose("Thickness", "t", MM, size.thickness, thinnest, size),
        )
    return Belt(belting, material, name, given.thickness and sheet.take(given.thickness))


def thickness_by_ratio(
    sheet: Sheet, given: FlatBelt, motion: Motion, was: Value | None = None
) -> Value | None:
    """From the smaller pulley; or together with it, where the belt speed is to give the pulley."""
    r, v = given.diameter_to_thickness, given.belt_speed
    n_1, n_2 = motion.driver_speed, motion.driven_speed
    if r is None:
        return was
    if known := diameters(motion):
        same = was is not None and abs(known[0] / r / was - 1) < 1e-9
        return was if same else sheet.work(flat_belts.thickness_by_ratio, known[0], r)
    if not (n := n_1 or n_2) or not v or given.effective_diameters:
        return None
    if n_1 and n_2 and n_2 > n_1:
        i = sheet.work(speeds.diameter_ratio, n_2, n_1)
    else:
        i = sheet.assume("Driver over smaller pulley", "i", ONE, 1, "The driver is the smaller.")
    return sheet.work(flat_belts.thickness_at_speed, v, n, r, i)


def work_friction(
    sheet: Sheet, given: FlatBelt, handbook: Handbook, belting: Belting, v: Value | None
) -> Value:
    if given.friction_rule == "barth":
        if v is None:
            ask_for("belt_speed", "Barth's friction depends on the speed. Type it, or a friction.")
        return sheet.work(friction.barth_friction, v)
    pair = f"{belting.material.replace('-', ' ')} on {SURFACES[given.pulley_surface].lower()}"
    mu = materials_friction(given, handbook, belting)
    if mu is None:
        ask_for("friction", f"The handbook has no friction for {pair}. Type it.")
    sheet.take(mu, f"{pair.capitalize()}.")
    usual = USUAL_SPEEDS[0]
    if given.friction_rule == "materials" or (v is None and mu <= friction.barth_friction(usual)):
        return mu
    v = v or sheet.assume("Speed for the friction", "v_f", M_PER_S, usual, "None is known yet.")
    return sheet.work(friction.lower_friction, mu, sheet.work(friction.barth_friction, v))


def work_strength(
    sheet: Sheet, given: FlatBelt, handbook: Handbook, belt: Belt, smaller: Value | None
) -> Strength:
    t, grade = belt.thickness, belt.belting.grade

    def jointed(whole: Value) -> Value:
        return at_joint(sheet, whole, joint_efficiency(given, handbook))

    if given.max_tension:
        return Strength(tension=jointed(sheet.take(given.max_tension)))
    per_width = given.tension_per_width or (grade.tension_per_width if grade else None)
    if per_width and not given.allowable_stress:
        sheet.take(per_width)
        if factor := _pulley_factor(sheet, given, belt.belting, smaller):
            per_width = sheet.work(flat_belts.on_pulley, per_width, factor)
        per_width = jointed(per_width)
        return Strength(t and sheet.work(flat_belts.stress_of, per_width, t), per_width)
    stress = given.allowable_stress
    if stress is None and t and belt.material and (belt.name or not given.initial_tension):
        stress = belt.material.allowable_stress
    if stress is None:
        return Strength()
    if t is None:
        ask_for("thickness", "Type the belt's thickness, which a stress needs.")
    note = "" if stress.origin is Origin.GIVEN else f"Of {belt.belting.material.replace('-', ' ')}."
    return Strength(jointed(sheet.take(stress, note)))


def _pulley_factor(
    sheet: Sheet, given: FlatBelt, belting: Belting, smaller: Value | None
) -> Value | None:
    if given.pulley_factor or not belting.grade:
        return given.pulley_factor
    if smaller is None:
        ask_for("driver_diameter", "Type the smaller pulley, on which a polyamide belt is rated.")
    factor, rows = belting.pulley_factor(smaller), belting.pulley_factors
    if factor is None:
        start = f"starts at {rows[0].diameter_from}" if rows else "is empty"
        sheet.suggest(
            "Pulley factor", "Have the grade chosen", polyamide_grade=None, thickness=None
        )
        sheet.give_up(
            "Pulley factor",
            f"The table for grade {belting.grade.grade} {start}, and the pulley is {smaller}. "
            "Use a larger pulley or a thinner grade, or type the maker's factor.",
        )
    return sheet.take(factor, f"On a pulley of {smaller}.")


def density_of(given: FlatBelt, belt: Belt) -> Value | None:
    """None where the centrifugal tension does not come from a density."""
    if not given.centrifugal or given.mass_per_length or belt.thickness is None:
        return None
    row = belt.belting.grade or belt.material
    if given.density or row is None:
        return given.density
    return row.density.named(f"Density of {belt.belting.material.replace('-', ' ')}")
