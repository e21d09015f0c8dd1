"""The reeving of a tackle, and the efforts that raise and lower its load."""

from typing import NamedTuple

from calculators.mechanics import tackles
from calculators.worksheet.checks import within
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.record import Table
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT, N
from calculators.worksheet.values import Value
from handbook_tables.models.hoisting import TACKLE_ROPES, PulleyCoefficient
from handbook_tables.snapshot import Handbook

from .inputs import MOST_SHEAVES, Tackle


class Reeving(NamedTuple):
    C: Value
    sheaves: Value
    falls: Value
    advantage: Value

    @property
    def hauled_up(self) -> bool:
        return self.falls > self.sheaves

    def fewest_sheaves(self, load: float, pull: float) -> int | None:
        return _fewest_sheaves(self.C, self.hauled_up, load, pull)


class Efforts(NamedTuple):
    raising: Value
    lowering: Value
    efficiency: Value
    support: Value


def work_reeving(sheet: Sheet, given: Tackle, handbook: Handbook, pull: Value | None) -> Reeving:
    """`pull` is the most that the hauling part may take, if anything limits it."""
    sheet.stage("Reeving")
    C, hauled_up = _coefficient(sheet, given, handbook), given.hauled_from == "moving"
    if given.sheaves:
        n = sheet.take(given.sheaves)
    elif given.load and pull:
        fewest = _fewest_sheaves(C, hauled_up, given.load, pull)
        if fewest is None:
            most = pull * tackles.mechanical_advantage(C, MOST_SHEAVES + hauled_up, MOST_SHEAVES)
            sheet.give_up(
                "Sheaves",
                f"A pull of {pull} raises only {N(most)} even with {MOST_SHEAVES} sheaves, since "
                "each adds its friction. Use a stronger pull and rope, or better bearings.",
            )
        n = sheet.choose("Sheaves", "n", COUNT, fewest, f"The fewest that need {pull} or less.")
    else:
        ask_for("sheaves", "Type the number of sheaves; or the load and the effort, to find it.")
    z = sheet.work(tackles.falls_hauled_up, n) if hauled_up else n
    if float(C) == 1:
        return Reeving(C, n, z, sheet.work(tackles.ideal_advantage, z))
    return Reeving(C, n, z, sheet.work(tackles.advantage, C, z, n))


def _fewest_sheaves(C: float, hauled_up: bool, load: float, pull: float) -> int | None:
    for n in range(1, MOST_SHEAVES + 1):
        if within(load / tackles.mechanical_advantage(C, n + hauled_up, n), at_most=pull):
            return n
    return None


def _coefficient(sheet: Sheet, given: Tackle, handbook: Handbook) -> Value:
    if given.pulley_coefficient:
        return sheet.take(given.pulley_coefficient)
    row = handbook.row(PulleyCoefficient, rope=given.rope, bearing=given.bearing)
    if row is None and (row := handbook.row(PulleyCoefficient, rope=given.rope, bearing="plain")):
        sheet.note(
            "The table has only plain bearings for this rope. On rolling ones the load will be "
            "easier to raise than shown, and harder to hold."
        )
    if row is None:
        ask_for("pulley_coefficient", "The table has no row for this rope. Type the coefficient.")
    return sheet.take(row.coefficient, f"{TACKLE_ROPES[row.rope]} on {row.bearing} bearings.")


def work_efforts(sheet: Sheet, reeving: Reeving, Q: Value) -> Efforts:
    C, n, z, k = reeving
    P = sheet.work(tackles.raising_effort, Q, k)
    if float(C) == 1:
        lowering = sheet.work(tackles.ideal_effort.named("Effort while lowering", "P_L"), Q, z)
    elif reeving.hauled_up:
        lowering = sheet.work(tackles.lowering_effort_hauled_up, Q, C, z)
    else:
        lowering = sheet.work(tackles.lowering_effort, Q, C, n)
    efficiency = sheet.work(tackles.efficiency, sheet.work(tackles.ideal_effort, Q, z), P)
    if reeving.hauled_up:
        support = sheet.work(tackles.support_load_hauled_up, Q, lowering)
    else:
        support = sheet.work(tackles.support_load, Q, P)
    return Efforts(P, lowering, efficiency, support)


def fall_tensions(reeving: Reeving, efforts: Efforts) -> tuple[list[float], list[float]]:
    """In raising and in lowering, from the dead end to the hauling part."""
    C, n = reeving.C, int(reeving.sheaves)
    return tackles.tensions(efforts.raising, C, n), tackles.tensions(efforts.lowering, 1 / C, n)


def tension_table(reeving: Reeving, raising: list[float], lowering: list[float]) -> Table:
    names = [f"Fall {number}" for number in range(1, len(raising))] + ["Hauling part"]
    names[0] += ", at the dead end"
    return Table(
        "Tension in each part of the rope",
        ("Part", "Raising", "Lowering"),
        tuple(zip(names, map(N, raising), map(N, lowering), strict=True)),
        f"Each sheave changes the tension {reeving.C} times. The parts that hold the lower block "
        "add up to the load.",
        marked=len(raising) - 1,
    )
