"""Chooses or checks the rope: its breaking force against the design factor times its tension."""

from dataclasses import dataclass
from typing import NamedTuple

from calculators.mechanics import cranes, strength
from calculators.worksheet.checks import within
from calculators.worksheet.inputs import ask_for, refuse
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM, N
from calculators.worksheet.values import Origin, Value
from handbook_tables.models.cranes import CORES, CraneRopeSize, RopeClass, RopeGrade
from handbook_tables.snapshot import Handbook

from .duty import Reeving
from .inputs import MOST_FALLS, USUAL_BREAKING_FACTORS, HoistRope

CHECK = "Breaking force"
SAME_GRADE = 0.002  # a grade typed in psi is rounded


@dataclass(frozen=True)
class Make:
    """A kind of rope, in every stock size."""

    row: RopeClass
    sizes: tuple[CraneRopeSize, ...]
    K: Value
    R: Value
    mass_factor: Value | None
    fall_weight: Value | None  # per d², when the lift is known

    def __str__(self) -> str:
        return f"{self.row.rope_class} {self.row.core} rope, grade {self.R:.0f}"

    def least_size(self, Z_p: float, tension: float) -> CraneRopeSize | None:
        for size in self.sizes:
            S = tension + cranes.weight_tension.function(self.fall_weight or 0, size.diameter)
            force = cranes.breaking_force.function(self.K, self.R, size.diameter)
            if within(force, at_least=cranes.required_breaking_force.function(Z_p, S)):
                return size
        return None


class Rope(NamedTuple):
    diameter: Value
    breaking_force: Value
    load: Value
    load_tension: Value
    tension: Value
    safe_load: Value | None
    safety_factor: Value
    strong: bool


def work_make(sheet: Sheet, given: HoistRope, handbook: Handbook, reeving: Reeving) -> Make:
    sheet.stage("Rope")
    row = _class_row(given, handbook)
    origin = Origin.GIVEN if given.was_typed("rope_class") else Origin.ASSUMED
    sheet.state(
        "Rope class", f"{row.rope_class} {row.core}", f"{CORES[row.core]}.", row, origin=origin
    )
    R = sheet.take(given.grade)
    _check_grade(sheet, handbook, R)
    W, weight = given.mass_factor or row.mass_factor, None
    if given.depth:
        if W is None:
            ask_for("mass_factor", "The table has no mass for this rope. Type its mass factor.")
        weight = sheet.work(cranes.fall_weight, W, given.depth, reeving.efficiency)
    sizes = handbook.rows(CraneRopeSize, stocked=True)
    return Make(row, sizes, _breaking_factor(sheet, given, row), R, W, weight)


def _class_row(given: HoistRope, handbook: Handbook) -> RopeClass:
    rows = {row.core: row for row in handbook.rows(RopeClass, rope_class=given.rope_class)}
    core = given.core or next(core for core in ("IWRC", "WSC", "FC") if core in rows)
    if core == "IWRC" and core not in rows and "WSC" in rows:
        core = "WSC"  # the steel core of a class that is not made with an IWRC
    if core not in rows:
        refuse("core", f"The table has class {given.rope_class} with {' or '.join(rows)} only.")
    return rows[core]


def _check_grade(sheet: Sheet, handbook: Handbook, R: Value) -> None:
    grades = [row.grade for row in handbook.rows(RopeGrade, stocked=True)]
    if all(abs(R - grade) > SAME_GRADE * grade for grade in grades):
        stocked = ", ".join(f"{grade:g}" for grade in grades) or "none"
        sheet.warn("Grade", f"Grade {R:.0f} is not stocked. The handbook has: {stocked}.")
        for grade in sorted(grades, key=lambda grade: abs(grade - R))[:2]:
            sheet.suggest("Grade", f"Grade {grade:g}", grade=float(grade))


def _breaking_factor(sheet: Sheet, given: HoistRope, row: RopeClass) -> Value:
    given.at_most_one("breaking_force", "breaking_factor")
    if given.breaking_force is None:
        return sheet.take(given.breaking_factor or row.breaking_factor)
    if given.rope_diameter is None:
        ask_for("rope_diameter", "Type the diameter of the rope that has this breaking force.")
    K = sheet.work(cranes.breaking_factor, given.breaking_force, given.grade, given.rope_diameter)
    sheet.check(
        "Strength for its size",
        K,
        at_least=USUAL_BREAKING_FACTORS[0],
        at_most=USUAL_BREAKING_FACTORS[1],
        otherwise=Status.WARN,
        remedy="Ropes of this size and grade do not break at that force. Check it and its unit.",
    )
    return K


def work_rope(sheet: Sheet, given: HoistRope, make: Make, reeving: Reeving, Z_p: Value) -> Rope:
    n, eta = reeving.falls, reeving.efficiency
    from_load = (
        cranes.rope_tension if make.fall_weight else cranes.rope_tension.named("Rope tension", "S")
    )
    Q = given.load
    S_Q = sheet.work(from_load, Q, n, eta) if Q else None
    if S_Q:
        sheet.results(rope_tension=S_Q, required_diameter=_required_diameter(sheet, make, Z_p, S_Q))
    d = _diameter(sheet, given, make, Z_p, S_Q)
    F = given.breaking_force or sheet.work(cranes.breaking_force, make.K, make.R, d)
    S_w = sheet.work(cranes.weight_tension, make.fall_weight, d) if make.fall_weight else None
    if S_w:
        safe = sheet.work(cranes.safe_load_with_weight, n, eta, F, Z_p, S_w)
    else:
        safe = sheet.work(cranes.safe_load, n, eta, F, Z_p)
    if Q is None or S_Q is None:
        if safe <= 0:
            sheet.give_up(CHECK, "The rope cannot carry its own weight. Use a higher grade.")
        Q, S_Q = safe, sheet.work(from_load, safe, n, eta)
    S = sheet.work(cranes.total_tension, S_Q, S_w) if S_w else S_Q
    required = sheet.work(cranes.required_breaking_force, Z_p, S)
    factor = sheet.work(strength.safety_factor, F, S)
    strong = sheet.check(CHECK, F, at_least=required, remedy="Use a thicker rope, or more falls.")
    if S_w is None:
        sheet.note("The rope's own weight is left out. Type the height of lift to add it.")
    sheet.results(rope_tension=S, required_breaking_force=required)
    return Rope(d, F, Q, S_Q, S, safe if safe > 0 else None, factor, strong)


def _required_diameter(sheet: Sheet, make: Make, Z_p: Value, S: Value) -> Value | None:
    K, R, w = make.K, make.R, make.fall_weight
    if w is None:
        return sheet.work(cranes.required_diameter, Z_p, S, K, R)
    if Z_p * w >= K * R:
        return None
    return sheet.work(cranes.required_diameter_with_weight, Z_p, S, K, R, w)


def _diameter(sheet: Sheet, given: HoistRope, make: Make, Z_p: Value, S: Value | None) -> Value:
    if given.rope_diameter:
        return sheet.take(given.rope_diameter)
    assert S is not None
    size = make.least_size(Z_p, S)
    if size is None:
        if make.fall_weight is None:
            required = sheet.work(cranes.required_breaking_force, Z_p, S)
            sheet.results(required_breaking_force=required)
        sheet.give_up(
            CHECK,
            f"No stock size of {make} carries a tension of {N(S)} with a factor of {Z_p}. "
            "Use more falls, or a higher grade.",
        )
    why = "The smallest stock size that is strong enough."
    return sheet.choose("Rope diameter", "d", MM, size.diameter, why, size)


def suggest_stronger(sheet: Sheet, given: HoistRope, handbook: Handbook, make: Make) -> None:
    if given.rope_diameter and given.load:
        changes = {"rope_diameter": None, "breaking_force": None}
        sheet.suggest(CHECK, "The smallest rope that passes", from_pinned=False, **changes)
    higher = [row.grade for row in handbook.rows(RopeGrade, stocked=True) if row.grade > make.R]
    for grade in higher[:2]:
        sheet.suggest(CHECK, f"Grade {grade:g}", grade=float(grade), breaking_force=None)
    falls = int(given.falls)
    for more in sorted({falls + 2 - falls % 2, 2 * falls, 4 * falls}):
        if more <= MOST_FALLS:
            sheet.suggest(CHECK, f"{more} falls", falls=more)
