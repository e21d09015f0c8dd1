"""The drum and the sheaves that go with the rope."""

from typing import NamedTuple

from calculators.drives.stages.lifting import in_millimetres
from calculators.mechanics import cranes, wire_ropes
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT
from calculators.worksheet.values import Value
from handbook_tables.models.cranes import MechanismGroup, RopeClass

from .duty import Reeving, at_least_the_group
from .inputs import HoistRope
from .rope import Rope


class Wheels(NamedTuple):
    drum: Value
    sheave: Value
    compensator: Value | None


def work_wheels(
    sheet: Sheet, given: HoistRope, group: MechanismGroup, row: RopeClass, d: Value
) -> Wheels:
    sheet.stage("Drum and sheaves")
    t = row.type_factor
    drum = _diameter(sheet, given, "drum", "D_1", group.drum_ratio, t, d)
    sheave = _diameter(sheet, given, "sheave", "D_2", group.sheave_ratio, t, d)
    compensator = None
    if given.double_reeved:
        formula = cranes.least_diameter.named("Least compensating sheave", "D_3")
        compensator = sheet.work(formula, group.compensator_ratio, t, d)
    if row.least_ratio:
        sheet.check(
            "Flexibility",
            sheet.work(wire_ropes.sheave_ratio.named("Tightest bend"), min(drum, sheave), d),
            at_least=row.least_ratio,
            otherwise=Status.WARN,
            remedy="The thick wires of this class will soon break on so tight a bend. "
            "Use a class of finer wires, or a larger drum and sheaves.",
        )
        sheet.suggest("Flexibility", "Class 6x36", rope_class="6x36", core=None)
    sheet.results(drum_diameter=drum, sheave_diameter=sheave, compensator_diameter=compensator)
    return Wheels(drum, sheave, compensator)


def _diameter(
    sheet: Sheet, given: HoistRope, part: str, symbol: str, listed: Value, t: Value, d: Value
) -> Value:
    if ratio := given.value_of(f"{part}_ratio"):
        at_least_the_group(sheet, sheet.take(ratio), listed, f"{part}_ratio")
    typed: Value | None = given.value_of(f"{part}_diameter")
    formula = cranes.least_diameter.named(f"Least {part} diameter", symbol + ",min" * bool(typed))
    least = sheet.work(formula, ratio or listed, t, d)
    if typed is None:
        return least
    check = f"{part.capitalize()} diameter"
    remedy = f"Use a larger {part}, or a thinner rope of a higher grade or on more falls."
    sheet.check(check, sheet.take(typed), at_least=least, remedy=remedy)
    sheet.suggest(check, f"A {part} of {least}", from_pinned=False, **{f"{part}_diameter": None})
    sheet.suggest(check, "The least drum and sheaves", drum_diameter=None, sheave_diameter=None)
    sheet.suggest(check, "Twice the falls", falls=2 * given.falls, rope_diameter=None)
    return typed


def work_drum(
    sheet: Sheet, given: HoistRope, reeving: Reeving, rope: Rope, D: Value
) -> Value | None:
    """The grooves, the torque and the drum's length. Gives the length of rope, if it is known."""
    d = rope.diameter
    why = "Both ends of the rope." if given.double_reeved else "The other end is made fast."
    ends = sheet.assume("Rope ends on the drum", "e", COUNT, 1 + given.double_reeved, why)
    torque = sheet.work(cranes.drum_torque, ends, rope.tension, D)
    pitch = sheet.work(cranes.groove_pitch, d)
    grooves = (cranes.groove_radius, cranes.drum_groove_depth, cranes.sheave_groove_depth)
    sheet.fit(torque, pitch, *(sheet.work(formula, d) for formula in grooves))
    sheet.results(drum_torque=torque, groove_pitch=pitch)
    if given.depth is None:
        return None
    wound = sheet.work(cranes.rope_wound, reeving.falls_per_end, given.depth)
    turns = sheet.work(cranes.turns, wound, D, given.dead_turns, given.layers)
    grooved = sheet.work(cranes.grooved_length, ends, turns, pitch)
    length = sheet.work(cranes.rope_length, ends, wound, given.dead_turns, D)
    sheet.fit(given.dead_turns, turns, grooved)
    sheet.results(drum_turns=turns, drum_length=grooved, rope_length=in_millimetres(length))
    return length
