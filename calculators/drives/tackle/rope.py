"""The rope of a tackle: chosen if it is manila or hemp, and checked if its strength is known."""

from math import isclose
from typing import NamedTuple

from calculators.mechanics import strength
from calculators.worksheet.checks import within
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.reading import Unreadable, read_quantity
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from calculators.worksheet.values import Value
from handbook_tables.models.hoisting import (
    FIBRES,
    TACKLE_ROPES,
    FibreLiftingFactor,
    FibreRopeStrength,
)
from handbook_tables.snapshot import Handbook

from .efforts import Reeving
from .inputs import Tackle

CHECK = "Safety factor"


class Rope(NamedTuple):
    diameter: Value | None
    breaking_load: Value
    safety_factor: Value  # required
    allowable_pull: Value


def given_rope(sheet: Sheet, given: Tackle, handbook: Handbook) -> Rope | None:
    d = given.rope_diameter
    if d is None and given.breaking_load is None:
        return None
    sheet.stage("Rope")
    if given.breaking_load:
        F_u = sheet.take(given.breaking_load)
    else:
        assert d is not None
        F_u = _listed(sheet, given, handbook, d).breaking_load
    factor = _safety_factor(sheet, given, handbook)
    return Rope(d, F_u, factor, sheet.work(strength.allowable_pull, F_u, factor))


def _listed(sheet: Sheet, given: Tackle, handbook: Handbook, d: Value) -> FibreRopeStrength:
    rows = handbook.rows(FibreRopeStrength, material=given.rope)
    by_metric = (row for row in rows if isclose(row.diameter, d))
    by_trade = (row for row in rows if isclose(_trade_diameter(row.trade_size), d))
    if row := next(by_metric, None) or next(by_trade, None):
        sheet.take(row.breaking_load, f"For {d} {given.rope} rope.")
        return row
    if not (rows and rows[0].diameter < d < rows[-1].diameter):
        kind = TACKLE_ROPES[given.rope].lower()
        ask_for("breaking_load", f"The table has no {kind} of {d}. Type its breaking load.")
    row = [row for row in rows if row.diameter < d][-1]
    sheet.take(row.breaking_load, f"For {row.diameter}, the next smaller {given.rope} rope listed.")
    sheet.notice(f"The table has no rope of {d}, so it has the strength of {row.diameter}.")
    return row


def _trade_diameter(size: str) -> float:
    """In millimetres, so that a rope typed as "3/4 in" finds its row."""
    try:
        return read_quantity(size, MM)
    except Unreadable:
        return 0


def choose_rope(sheet: Sheet, given: Tackle, handbook: Handbook, P: Value) -> Rope | None:
    if given.rope not in FIBRES:
        sheet.warn(
            "Rope strength",
            f"The {TACKLE_ROPES[given.rope].lower()} is not checked: it needs a working load of "
            f"at least {P}. Type its breaking load and a safety factor to check it."
            + " The crane rope calculator chooses one."
            * (given.rope == "wire"),
        )
        return None
    sheet.stage("Rope")
    factor = _safety_factor(sheet, given, handbook)
    required = sheet.work(strength.required_breaking_load, factor, P)
    sheet.results(required_breaking_load=required)
    if (row := _least_rope(given, handbook, required)) is None:
        sheet.fail(
            CHECK,
            f"No {given.rope} rope in stock has a breaking load of {required}. "
            "Use more sheaves or better bearings, or change to wire rope or chain.",
        )
        return None
    why = f"The smallest {given.rope} rope in stock that is strong enough."
    d = sheet.choose("Rope diameter", "d", MM, row.diameter, why, row)
    return Rope(
        d, row.breaking_load, factor, sheet.work(strength.allowable_pull, row.breaking_load, factor)
    )


def _least_rope(given: Tackle, handbook: Handbook, required: float) -> FibreRopeStrength | None:
    rows = handbook.rows(FibreRopeStrength, material=given.rope, stocked=True)
    return next((row for row in rows if within(row.breaking_load, at_least=required)), None)


def _safety_factor(sheet: Sheet, given: Tackle, handbook: Handbook) -> Value:
    row = handbook.row(FibreLiftingFactor, material=given.rope)
    if (typed := given.min_safety_factor) is None:
        if row is None:
            ask_for("min_safety_factor", "The table has none for this kind of rope. Type it.")
        return sheet.take(row.safety_factor, "It covers knots, wear and age.")
    if row:
        sheet.check(
            "Safety factor asked for",
            typed,
            at_least=row.least_factor,
            otherwise=Status.WARN,
            remedy="Knots, wet and age take much of a fibre rope's strength. Ask for more.",
        )
        title = f"A safety factor of {row.least_factor}"
        sheet.suggest("Safety factor asked for", title, min_safety_factor=float(row.least_factor))
    return sheet.take(typed)


def check_rope(sheet: Sheet, rope: Rope, P: Value) -> Value:
    factor = sheet.work(strength.safety_factor, rope.breaking_load, P)
    remedy = "Use a stronger rope, more sheaves or a lighter load."
    sheet.check(CHECK, factor, at_least=rope.safety_factor, remedy=remedy)
    return factor


def suggest_stronger(
    sheet: Sheet, given: Tackle, handbook: Handbook, reeving: Reeving, rope: Rope | None, Q: Value
) -> None:
    if rope:
        required = rope.safety_factor * Q / reeving.advantage
        if row := _least_rope(given, handbook, required):
            changes = {"rope_diameter": float(row.diameter), "breaking_load": None}
            sheet.suggest(CHECK, f"A rope of {row.diameter}", from_pinned=False, **changes)
        if n := reeving.fewest_sheaves(Q, rope.allowable_pull):
            sheet.suggest(CHECK, f"{n} sheaves", sheaves=n)
        return
    sheet.suggest(CHECK, "Manila rope", rope="manila")
    for n in (int(reeving.sheaves) + more for more in (1, 2, 4)):
        sheet.suggest(CHECK, f"{n} sheaves", sheaves=n)
    sheet.suggest(CHECK, "Wire rope, to be sized", rope="wire")
