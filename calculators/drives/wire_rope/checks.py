"""The checks of a wire rope."""

from calculators.mechanics import wire_ropes
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM

from .hoist import Hoist
from .inputs import WireRope
from .loads import Loads
from .sheaves import on_ratio
from .sizing import Ropes

MOST_ROPES = 12
VERY_LITTLE = 20  # mm of slack, or N of skip
LIGHTEST = 0.8  # of the table's mass, below which a typed mass belongs to a thinner rope


def check_units(sheet: Sheet, given: WireRope) -> None:
    """Nought is usual for these, but a very little is metres or kilonewtons with no unit typed."""
    for name in ("slack", "skip_weight"):
        if given.was_typed(name) and 0 < (value := given.value_of(name)) < VERY_LITTLE:
            remedy = f"{value} is next to nothing. Check the figure and its unit."
            sheet.warn(f"Unusual input: {value.title.lower()}", remedy)


def check_ropes(sheet: Sheet, given: WireRope, hoist: Hoist, ropes: Ropes, loads: Loads) -> bool:
    """Whether the ropes are strong enough."""
    strong = sheet.check(
        "Safety factor",
        loads.safety_factor,
        at_least=hoist.duty.safety_factor,
        remedy=_why_too_weak(hoist, ropes),
    )
    few = ropes.number < 2 or sheet.check(
        "Number of ropes",
        ropes.number,
        at_most=MOST_ROPES,
        remedy="So many ropes cannot share a load evenly. Use a thicker rope or a larger sheave.",
    )
    least = hoist.row.least_sheave_ratio
    sheet.check(
        "Sheave size",
        ropes.ratio.named("Sheave ratio"),
        at_least=least,
        otherwise=Status.WARN,
        remedy=f"The wires will soon break from fatigue. Use a sheave of at least "
        f"{MM(least * ropes.diameter)}, or a rope of finer wires.",
    )
    for ratio in (least, hoist.row.sheave_ratio):
        sheet.suggest("Sheave size", f"A sheave of {ratio} d", **on_ratio(float(ratio)))
    _check_fastening(sheet, given, hoist, ropes)
    _check_mass(sheet, given, hoist, ropes)
    return strong and few


def _why_too_weak(hoist: Hoist, ropes: Ropes) -> str:
    size = ", whatever the rope's size" if ropes.unsuitable and not hoist.fixed_sheave else ""
    if hoist.hung(ropes.ratio) <= 0:
        return (
            f"On this sheave, bending alone takes all the allowable pull{size}. "
            "Use a larger sheave, or a rope of finer wires."
        )
    if ropes.unsuitable and ropes.required_diameter:
        return (
            f"The duty needs {ropes.required_diameter}, and no stock size suits. "
            "Use a larger sheave, a rope of finer wires, or more ropes."
        )
    if ropes.capacity is None:
        return (
            f"Bending and its own weight take all the allowable pull{size}. "
            "Use a larger sheave, or a stronger rope of finer wires."
        )
    if (required := ropes.required_diameter) and required < ropes.diameter:
        return f"It is too stiff for this sheave. Use a larger sheave, or a rope nearer {required}."
    if required:
        return f"The duty needs {required}. Use a thicker rope, a larger sheave, or more ropes."
    if hoist.duty.load:
        return "No size is strong enough on this sheave. Use a larger sheave, or more ropes."
    return "The skip alone is too heavy. Use a thicker rope, a larger sheave, or more ropes."


def _check_fastening(sheet: Sheet, given: WireRope, hoist: Hoist, ropes: Ropes) -> None:
    if hoist.fastening and hoist.fastening.up_to_diameter and not given.fastening_efficiency:
        sheet.check(
            "Rope size for the fastening",
            ropes.diameter,
            at_most=hoist.fastening.up_to_diameter,
            remedy="This fastening holds less on a thicker rope, and the table stops here. "
            "Type its maker's efficiency, or use a socket.",
        )
        sheet.suggest("Rope size for the fastening", "A socket", fastening="socket")


def _check_mass(sheet: Sheet, given: WireRope, hoist: Hoist, ropes: Ropes) -> None:
    usual = wire_ropes.mass_per_length(hoist.row.weight_coefficient, ropes.diameter)
    if (mass := given.mass_per_length) and mass < LIGHTEST * usual:
        sheet.warn(
            "Mass for its size",
            f"A {ropes.diameter} rope weighs about {mass.unit(usual)}, not the {mass} typed, so "
            "its weight is understated. Clear the mass, or type that of this size.",
        )
        sheet.suggest("Mass for its size", "Take the mass from the table", mass_per_length=None)
