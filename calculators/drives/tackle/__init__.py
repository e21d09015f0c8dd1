"""Block and tackle: the textbook's section 8.4.2."""

from calculators.drawings import hoists
from calculators.drives.stages import lifting
from calculators.mechanics import tackles
from calculators.worksheet.calculator import Calculator, Example
from calculators.worksheet.checks import within
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM, N
from calculators.worksheet.values import Origin, Value
from handbook_tables.models.hoisting import FIBRES, TACKLE_ROPES
from handbook_tables.snapshot import Handbook

from .efforts import Efforts, Reeving, fall_tensions, tension_table, work_efforts, work_reeving
from .inputs import Tackle
from .rope import Rope, check_rope, choose_rope, given_rope, suggest_stronger


def design(sheet: Sheet, given: Tackle, handbook: Handbook) -> None:
    lifting.for_materials_only(sheet)
    sheet.method = "DDHB: each sheave multiplies the tension by the pulley coefficient"
    rope = given_rope(sheet, given, handbook)
    pull = given.effort or (rope.allowable_pull if rope else None)
    if rope and given.effort and not (given.load and given.sheaves):
        pull = sheet.work(tackles.lesser_pull, rope.allowable_pull, given.effort)
    if given.load is None and pull is None:
        ask_for("load", "Type the load; or the effort or the rope, to find the greatest load.")
    reeving = work_reeving(sheet, given, handbook, pull)

    sheet.stage("Efforts")
    if given.load:
        Q = sheet.take(given.load)
    else:
        assert pull is not None
        Q = sheet.work(tackles.greatest_load, pull, reeving.advantage)
    efforts = work_efforts(sheet, reeving, Q)
    length = _work_length(sheet, given, reeving)
    _check_effort(sheet, given, reeving, Q, efforts.raising)
    if rope:
        sheet.stage("Safety factor")
    rope = rope or choose_rope(sheet, given, handbook, efforts.raising)
    factor = check_rope(sheet, rope, efforts.raising) if rope else None
    suggest_stronger(sheet, given, handbook, reeving, rope, Q)

    sheet.key_figures(efforts.lowering, efforts.efficiency, reeving.advantage, factor)
    sheet.results(
        load=Q,
        sheaves=reeving.sheaves,
        pulley_coefficient=reeving.C,
        raising_effort=efforts.raising,
        lowering_effort=efforts.lowering,
        efficiency=efforts.efficiency,
        mechanical_advantage=reeving.advantage,
        support_load=efforts.support,
        rope_diameter=rope.diameter if rope else None,
        breaking_load=rope.breaking_load if rope else None,
        safety_factor=factor,
        rope_length=lifting.in_millimetres(length),
    )
    _show_tensions(sheet, reeving, efforts, Q)
    _answer(sheet, given, reeving, efforts, rope, Q, length)


def _work_length(sheet: Sheet, given: Tackle, reeving: Reeving) -> Value | None:
    if given.depth is None:
        return None
    hauled = sheet.work(tackles.rope_hauled, reeving.falls, given.depth)
    sheet.results(rope_hauled=lifting.in_millimetres(hauled))
    return sheet.work(tackles.rope_length, reeving.sheaves, given.depth)


def _check_effort(sheet: Sheet, given: Tackle, reeving: Reeving, Q: Value, P: Value) -> None:
    if given.effort is None or given.load is None:
        return
    remedy = "Use more sheaves, better bearings or a stronger pull."
    sheet.check("Effort", P, at_most=given.effort, remedy=remedy)
    if n := reeving.fewest_sheaves(Q, given.effort):
        sheet.suggest("Effort", f"{n} sheaves", sheaves=n)
    sheet.suggest("Effort", "Haul from the moving block", hauled_from="moving")


def _show_tensions(sheet: Sheet, reeving: Reeving, efforts: Efforts, Q: Value) -> None:
    raising, lowering = fall_tensions(reeving, efforts)
    sheet.tabulate(tension_table(reeving, raising, lowering))
    sheet.results(
        raising_tensions=[Value(T, "Tension", "T", N, Origin.CALCULATED) for T in raising],
        lowering_tensions=[Value(T, "Tension", "T", N, Origin.CALCULATED) for T in lowering],
    )
    sheet.draw(
        hoists.tackle(
            raising[: int(reeving.falls)],
            int(reeving.sheaves),
            load=f"Load {Q}",
            effort=f"Effort\n{efforts.raising}",
        )
    )


def _answer(
    sheet: Sheet,
    given: Tackle,
    reeving: Reeving,
    efforts: Efforts,
    rope: Rope | None,
    Q: Value,
    length: Value | None,
) -> None:
    n, kind = int(reeving.sheaves), TACKLE_ROPES[given.rope].lower()
    d = rope.diameter if rope else None
    line = f"{MM(d)} {kind}" if d else kind
    load = Q if given.load else f"at most {lifting.rounded_down(Q)}"
    sheet.headline = f"{efforts.raising} raises {load} on {_sheaves(n)}"
    if rope is None:
        sheet.headline += f", but no {kind} is strong enough" * (given.rope in FIBRES)
    elif not within(efforts.raising, at_most=rope.allowable_pull):
        sheet.headline += f", but the {line} is too weak"
    else:
        sheet.headline += f", with {line}"
        needed = f"; {length} plus the turns round the sheaves and a tail" if length else ""
        words = line if d else TACKLE_ROPES[given.rope]
        sheet.order(1, f"{words}, breaking load at least {rope.breaking_load}{needed}")
    last, other = (n + 1) // 2, n // 2  # the block that is hauled from has the odd sheave
    upper, lower = (other, last) if reeving.hauled_up else (last, other)
    for name, count, rating in (("Upper", upper, efforts.support), ("Lower", lower, Q)):
        if count:
            sheet.order(1, f"{name} block, {_sheaves(count)}, working load at least {rating}")
    anchor = "upper" if reeving.falls % 2 == 0 else "lower"
    place = f"the {anchor} block" if n > 1 else "the support" if reeving.hauled_up else "the load"
    sheet.fit(
        Q.named("Load"),
        efforts.raising,
        efforts.lowering,
        efforts.support,
        ("Dead end", f"Made fast to {place}"),
        length,
    )
    sheet.note("The lift is slow and steady: the rope's weight and any snatch are left out.")
    sheet.note("A tackle does not hold its load. Make the hauling part fast, or use a brake.")
    sheet.pin(sheaves=n, rope_diameter=d)


def _sheaves(count: int) -> str:
    return "1 sheave" if count == 1 else f"{count} sheaves"


CALCULATOR = Calculator(
    slug="tackle",
    title="Block and tackle",
    family=lifting.FAMILY,
    summary="The effort to raise and to lower a load, the tension in each fall, and the rope.",
    inputs=Tackle,
    design=design,
    examples=(
        Example(
            "30 kN on eight sheaves", {"load": "30 kN", "sheaves": 8, "pulley_coefficient": 1.12}
        ),
        Example(
            "Sheaves for a 600 N pull to raise 200 kg",
            {"load": "200 kg", "effort": 600, "depth": 6},
        ),
        Example("Safe load of a 16 mm manila tackle", {"sheaves": 4, "rope_diameter": 16}),
        Example(
            "Check a wire rope hauled upwards",
            {
                "load": "5 t",
                "sheaves": 5,
                "hauled_from": "moving",
                "rope": "wire",
                "bearing": "rolling",
            }
            | {"breaking_load": "58 kN", "min_safety_factor": 5},
        ),
    ),
)
