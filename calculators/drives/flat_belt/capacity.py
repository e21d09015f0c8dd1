"""The width for a power, or the power of a width, and the check of one against the other."""

from typing import NamedTuple

from calculators.drives.stages.motion import Motion, from_belt_speed
from calculators.drives.stages.traction import pulleys
from calculators.drives.stages.traction import strand as one
from calculators.mechanics import flat_belts
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from calculators.worksheet.values import Value
from handbook_tables.snapshot import Handbook

from .belt import Belt, Strength, density_of, work_strength
from .candidates import standard_width
from .catalogue import stock_widths
from .inputs import FlatBelt
from .layout import ridden
from .width import choose_width, suggest_stronger, work_required_width, work_strand


class Capacity(NamedTuple):
    v: Value
    best_speed: Value | None  # if the belt runs at it, for want of a speed
    required_width: Value | None
    width: Value | None
    stocked: bool
    strand: one.Strand
    rating: one.Rating


def work_capacity(
    sheet: Sheet,
    given: FlatBelt,
    handbook: Handbook,
    belt: Belt,
    motion: Motion,
    power: Value | None,
    k: Value,
    v: Value | None,
) -> Capacity:
    known = pulleys.diameters(motion)
    strength = work_strength(sheet, given, handbook, belt, known[0] if known else None)
    _ask_for_the_belt(given, belt, strength)
    width, stocked, best = given.width, True, None
    strand = None
    if width or given.max_tension or given.initial_tension:
        strand = work_strand(sheet, given, belt, strength, width)
    if v is None:
        best = _best_speed(sheet, given, belt, strength, strand, k)
        v = one.run_at(sheet, best, "belt")
        from_belt_speed(sheet, motion, v, ridden(given, belt.thickness))
    pulleys.publish_motion(sheet, motion, v)
    required = None
    if power and not given.initial_tension:
        required = work_required_width(sheet, given, belt, strength, power, k, v)
    if required and not width:
        width, stocked = choose_width(sheet, given, handbook, belt, required, v)
    sheet.results(required_width=required, width=width)
    strand = strand or work_strand(sheet, given, belt, strength, width)
    T_c = one.work_centrifugal(sheet, given, strand.mass, v)
    rating = one.work_rating(sheet, given, strand, T_c, k, v)
    sheet.results(power_capacity=rating.power)
    if power and rating.power:
        _check_capacity(sheet, given, handbook, belt, power, rating.power, required, v)
    return Capacity(v, best, required, width, stocked, strand, rating)


def _ask_for_the_belt(given: FlatBelt, belt: Belt, strength: Strength) -> None:
    """With a power and a belt's mass or size the tensions can be found, strength or no."""
    if given.initial_tension:
        if (strength.stress or strength.per_width) and not given.width:
            ask_for("width", "Type the width of the belt that is set to this tension.")
        return
    weighed = given.mass_per_length or (given.width and belt.thickness) or not given.centrifugal
    if any(strength) or (given.power and weighed):
        return
    if belt.material and belt.material.allowable_stress:
        ask_for("thickness", "Type the belt's thickness, or its allowable tension.")
    ask_for(
        "allowable_stress",
        f"The handbook has no strength for {belt.name or 'this'} belting. Type the maker's "
        "allowable stress, or its tension per width.",
    )


def _best_speed(
    sheet: Sheet,
    given: FlatBelt,
    belt: Belt,
    strength: Strength,
    strand: one.Strand | None,
    k: Value,
) -> Value | None:
    if strand:
        return one.work_best_speed(sheet, strand, k)
    density = density_of(given, belt)
    return (
        strength.stress and density and sheet.work(flat_belts.best_speed, strength.stress, density)
    )


def _check_capacity(
    sheet: Sheet,
    given: FlatBelt,
    handbook: Handbook,
    belt: Belt,
    power: Value,
    capacity: Value,
    required: Value | None,
    v: Value,
) -> None:
    if given.initial_tension:
        remedy = "The belt will slip. Set it tighter, if it is strong enough."
        sheet.suggest("Capacity", "Have the initial tension found", initial_tension=None)
    elif required:
        remedy = f"Use a belt at least {required} wide, a stronger one, or larger pulleys."
        if wider := standard_width(stock_widths(handbook, "R20"), required, belt.belting):
            sheet.suggest("Capacity", f"A belt {MM(wider)} wide", from_pinned=True, width=wider)
    else:
        remedy = "Use a stronger belt, more wrap or larger pulleys."
    sheet.check("Capacity", power, at_most=capacity, remedy=remedy)
    suggest_stronger(sheet, given, "Capacity", v)
