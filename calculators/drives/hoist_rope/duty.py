"""The mechanism group, what it asks of the rope, and the efficiency of the reeving."""

from typing import NamedTuple

from calculators.mechanics import cranes
from calculators.worksheet.inputs import ask_for, refuse
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import PERCENT
from calculators.worksheet.values import Origin, Value
from handbook_tables.models.cranes import SPECTRA, CraneDuty, MechanismGroup
from handbook_tables.snapshot import Handbook

from .inputs import HoistRope

_HOURS = {"hours_per_day": "daily", "total_hours": "total"}


class Reeving(NamedTuple):
    falls: Value
    falls_per_end: Value
    efficiency: Value


def work_group(sheet: Sheet, given: HoistRope, handbook: Handbook) -> MechanismGroup:
    sheet.stage("Mechanism group")
    named = handbook.row(MechanismGroup, group=given.group)
    counted = [name for name in _HOURS if given.was_typed(name)]
    if named and not counted:
        sheet.state("Group", named.group, "", named, origin=Origin.GIVEN)
        return named
    if given.load_spectrum is None:
        if counted:
            ask_for("load_spectrum", "Choose the load spectrum that goes with these hours.")
        ask_for("group", "Choose the mechanism group; or the load spectrum and the running hours.")
    if not counted:
        ask_for("hours_per_day", "Type the running hours a day, or in the hoist's life.")
    found = [_group_for(sheet, given, handbook, name, given.load_spectrum) for name in counted]
    group = max(found, key=lambda row: row.single_layer_factor)
    if named and named.single_layer_factor < group.single_layer_factor:
        refuse("group", f"This use is group {group.group}. Clear the group or the hours.")
    group = named or group
    if named or len(found) > 1:
        sheet.state("Group", group.group, "The most severe of those given.", group)
    return group


def _group_for(
    sheet: Sheet, given: HoistRope, handbook: Handbook, name: str, spectrum: str
) -> MechanismGroup:
    hours, basis = given.value_of(name), _HOURS[name]
    bands = handbook.rows(CraneDuty, basis=basis, load_spectrum=spectrum)
    band = next((row for row in bands if hours <= row.up_to_hours), None)
    group = handbook.row(MechanismGroup, group=band.group) if band else None
    if band is None or group is None:
        reach = f"stops at {bands[-1].up_to_hours}" if bands and not band else "has no group"
        other = "the hours in the hoist's life" if basis == "daily" else "a shorter life"
        sheet.give_up(
            "Mechanism group",
            f"For this load spectrum the table {reach}. Clear the hours and choose the group, "
            f"or type {other} instead.",
        )
    why = f"{SPECTRA[spectrum]} loading, {hours} {'a day' if basis == 'daily' else 'in all'}."
    sheet.state("Group", group.group, why, band, group, origin=Origin.TABLE)
    return group


def design_factor(given: HoistRope, group: MechanismGroup) -> Value | None:
    return group.single_layer_factor if given.layers < 2 else group.multi_layer_factor


def work_design_factor(sheet: Sheet, given: HoistRope, group: MechanismGroup) -> Value:
    listed = design_factor(given, group)
    if given.layers < 2:
        sheet.note("The rope is wound on the drum in a single layer.")
    if typed := given.min_safety_factor:
        at_least_the_group(sheet, typed, listed or group.single_layer_factor, "min_safety_factor")
        return sheet.take(typed)
    if listed is None:
        sheet.suggest("Layers", "A single layer", layers=None)
        sheet.give_up(
            "Layers",
            f"The table has no design factor for more than one layer in group {group.group}. "
            "Wind the rope in one layer, or type the factor that its maker asks for.",
        )
    return sheet.take(listed)


def at_least_the_group(sheet: Sheet, typed: Value, listed: Value, name: str) -> None:
    """A typed figure replaces the table's, but a lower one is no longer this group's design."""
    check = f"{typed.title} typed"
    remedy = "The hoist does not meet its group with this figure. Clear it, or check the group."
    sheet.check(check, typed, at_least=listed, otherwise=Status.WARN, remedy=remedy)
    sheet.suggest(check, "The group's figure", from_pinned=False, **{name: None})


def work_reeving(sheet: Sheet, given: HoistRope) -> Reeving:
    sheet.stage("Reeving")
    falls = each = sheet.take(given.falls)
    if given.double_reeved:
        if falls % 2:
            refuse("falls", "With both ends on the drum the number of falls must be even.")
        each = sheet.work(cranes.falls_per_end, falls)
    eta_s = given.sheave_efficiency
    if eta_s >= 100:
        why = "The sheaves have no friction."
        efficiency = sheet.assume("Reeving efficiency", "eta_r", PERCENT, 100, why)
    else:
        efficiency = sheet.work(cranes.reeving_efficiency, sheet.take(eta_s), each)
    if given.lead_sheaves:
        efficiency = sheet.work(cranes.with_lead_sheaves, efficiency, eta_s, given.lead_sheaves)
    return Reeving(falls, each, efficiency)
