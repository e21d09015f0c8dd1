"""The width that the power needs, the standard width above it, and the belt that results."""

from math import ceil

from calculators.drives.stages.traction.strand import (
    Strand,
    strand_of,
    suggest_speed,
    too_fast,
)
from calculators.mechanics import flat_belts, forces, friction
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from calculators.worksheet.values import Value
from handbook_tables.models.flat_belts import WIDTH_SERIES
from handbook_tables.snapshot import Handbook

from .belt import Belt, Strength, density_of
from .candidates import USUAL_SPEEDS, standard_width
from .catalogue import POLYAMIDE, stock_widths
from .inputs import FlatBelt


def work_required_width(
    sheet: Sheet, given: FlatBelt, belt: Belt, strength: Strength, power: Value, k: Value, v: Value
) -> Value | None:
    t, stress, density = belt.thickness, strength.stress, density_of(given, belt)
    if t and stress and density:
        centrifugal = sheet.work(flat_belts.centrifugal_stress, density, v)
        if centrifugal >= stress:
            best = sheet.work(flat_belts.best_speed, stress, density)
            too_fast(sheet, given, v, best, centrifugal, stress)
        per_width = sheet.work(flat_belts.power_per_width, stress, centrifugal, t, k, v)
        return sheet.work(flat_belts.required_width, power, per_width)
    f_a = strength.per_width or (
        t and stress and sheet.work(flat_belts.tension_per_width, stress, t)
    )
    if not f_a:
        return None
    if given.centrifugal and given.mass_per_length:
        T_c = sheet.work(forces.centrifugal_tension, given.mass_per_length, v)
        T_1 = sheet.work(friction.tight_tension, power, k, v, T_c)
    else:
        T_1 = sheet.work(friction.driving_tension, power, k, v)
    return sheet.work(flat_belts.width_for_tension, T_1, f_a)


def choose_width(
    sheet: Sheet, given: FlatBelt, handbook: Handbook, belt: Belt, required: Value, v: Value
) -> tuple[Value, bool]:
    """The width, and whether a belt so wide is to be had."""
    widths = stock_widths(handbook, given.width_series)
    width = standard_width(widths, required, belt.belting)
    if isinstance(width, Value):
        why = f"The next of the {WIDTH_SERIES[given.width_series]} widths"
        if any(required <= narrower < width for narrower in widths):
            why += " that this thickness is made in"
        sheet.pin(width=width, width_series=None)
        return sheet.choose("Width", "b", MM, width, f"{why}.", *width.rows), True
    widest = f"The widest is {widths[-1]}." if widths else "None is stocked."
    sheet.fail(
        "Standard width",
        f"No standard belt is as wide as {required}. {widest} Use a thicker or stronger belt or "
        "a higher belt speed; failing that, divide the duty between drives, or use V-belts.",
    )
    suggest_stronger(sheet, given, "Standard width", v)
    return sheet.choose(
        "Width", "b", MM, ceil(required), "Rounded up; not a standard width."
    ), False


def suggest_stronger(sheet: Sheet, given: FlatBelt, check: str, v: Value) -> None:
    if given.thickness or given.polyamide_grade:
        sheet.suggest(check, "Have the thickness chosen", thickness=None, polyamide_grade=None)
    if v < USUAL_SPEEDS[0]:
        suggest_speed(sheet, given, check, v, sum(USUAL_SPEEDS) / 2)
    own = (
        "polyamide_grade",
        "thickness",
        "diameter_to_thickness",
        "allowable_stress",
        "tension_per_width",
    )
    cleared = dict.fromkeys((*own, "max_tension", "density", "mass_per_length", "pulley_surface"))
    sheet.suggest(check, "A polyamide belt", material=POLYAMIDE, from_pinned=False, **cleared)


def work_strand(
    sheet: Sheet, given: FlatBelt, belt: Belt, strength: Strength, width: Value | None
) -> Strand:
    area = width and belt.thickness and sheet.work(flat_belts.area, width, belt.thickness)
    allowable = strength.tension
    if width and strength.per_width:
        allowable = sheet.work(flat_belts.allowable_tension, strength.per_width, width)
    elif area and strength.stress:
        allowable = sheet.work(friction.allowable_tension, strength.stress, area)
    mass = given.mass_per_length if given.centrifugal else None
    if area and (density := density_of(given, belt)):
        mass = sheet.work(friction.mass_per_length, density, area)
    return strand_of(given, "belt", allowable, mass, area)
