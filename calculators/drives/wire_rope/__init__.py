"""Wire ropes for shafts and hoists: the textbook's section 8.4.4."""

from calculators.drawings.hoists import shaft_hoist
from calculators.drives.stages import lifting
from calculators.worksheet.calculator import Calculator, Example
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import N
from calculators.worksheet.values import Value
from handbook_tables.snapshot import Handbook

from . import sizing
from .checks import check_ropes, check_units
from .cures import suggest_stronger
from .duty import work_duty, work_total_load
from .hoist import Hoist, work_hoist
from .inputs import WireRope
from .loads import Lifted, Loads, load_cases, publish_loads, shares, work_loads
from .sheaves import compare_sheaves, in_words, offer_sheave
from .sizing import Ropes


def design(sheet: Sheet, given: WireRope, handbook: Handbook) -> None:
    lifting.for_materials_only(sheet)
    sheet.method = "DDHB: direct, inertia and bending loads against the breaking load"
    _refuse_contradictions(given)
    check_units(sheet, given)
    duty = work_duty(sheet, given, handbook)
    lifted = Lifted(duty.load, *work_total_load(sheet, given, duty.load)) if duty.load else None
    hoist = work_hoist(sheet, given, handbook, duty)
    if d := given.rope_diameter:
        ropes = sizing.use_diameter(sheet, given, hoist, lifted.total if lifted else None, d)
    else:
        assert lifted is not None
        ropes = sizing.find_diameter(sheet, given, hoist, lifted.total)
    safe = sizing.work_safe_load(sheet, given, ropes)
    if lifted is None:
        load = safe or sheet.assume("Load", "W_L", N, 0, "Even with no load the rope is too weak.")
        lifted = Lifted(load, *work_total_load(sheet, given, load))

    loads = work_loads(sheet, given, hoist, ropes, lifted.total)
    strong = check_ropes(sheet, given, hoist, ropes, loads)
    if not strong:
        suggest_stronger(sheet, given, handbook, hoist, ropes, lifted.total)
    sheet.tabulate(load_cases(hoist, ropes, loads))
    sheet.tabulate(shares(hoist, lifted, loads))
    compare_sheaves(sheet, hoist, ropes, lifted.total, loads)
    sheet.results(required_diameter=ropes.required_diameter)
    publish_loads(sheet, loads)
    if ropes.unsuitable:
        sheet.results(tried_diameter=ropes.diameter)  # not `rope_diameter`, which is one to order
        sheet.headline = f"No stock {hoist.row.construction} rope carries this load on this sheave"
        sheet.key_figures(ropes.required_diameter)
        return
    if not given.rope_diameter:
        offer_sheave(sheet, hoist, ropes, lifted.total)
    _answer(sheet, hoist, ropes, loads, safe)
    _draw(sheet, hoist, ropes, loads, lifted)
    if strong:
        _for_the_workshop(sheet, given, hoist, ropes, loads, lifted)
    elif duty.load:
        sheet.headline += " will not do"


def _refuse_contradictions(given: WireRope) -> None:
    given.at_most_one("load", "shift_load")
    given.at_most_one("skip_weight", "skip_share")
    given.at_most_one("sheave_ratio", "sheave_diameter")
    given.at_most_one("strength_coefficient", "breaking_load")
    given.at_most_one("weight_coefficient", "mass_per_length")
    if not (given.load or given.shift_load or given.rope_diameter):
        ask_for("load", "Type the load; or a rope's diameter, to find its safe load.")


def _answer(sheet: Sheet, hoist: Hoist, ropes: Ropes, loads: Loads, safe: Value | None) -> None:
    sheet.headline = in_words(ropes.number, ropes.diameter, hoist, loads.sheave)
    if hoist.duty.load is None:
        sheet.headline += f": safe load {lifting.rounded_down(safe)}" if safe else ": no safe load"
    sheet.key_figures(loads.safety_factor, safe, ropes.required_diameter, loads.governing)
    sheet.results(
        construction=hoist.row.construction,
        rope_diameter=ropes.diameter,
        ropes=ropes.number,
        sheave_diameter=loads.sheave,
        sheave_ratio=ropes.ratio,
        breaking_load=loads.breaking_load,
        safe_load=safe,
    )
    sheet.pin(rope_diameter=float(ropes.diameter), ropes=float(ropes.number))


def _for_the_workshop(
    sheet: Sheet,
    given: WireRope,
    hoist: Hoist,
    ropes: Ropes,
    loads: Loads,
    lifted: Lifted,
) -> None:
    d, name, count = ropes.diameter, hoist.row.construction, int(ropes.number)
    skips = 2 if given.shift_load and given.balanced else 1
    sheet.order(
        count * skips,
        f"Wire rope {d}, {name}, fibre core, breaking load at least {loads.breaking_load}; "
        f"{hoist.duty.length} plus the run to the drum and its dead turns",
    )
    fastening = "Zinc or resin socket" if hoist.efficiency >= 100 else "End fastening"
    if hoist.fastening:
        fastening = hoist.fastening.description or hoist.fastening.fastening
    sheet.order(count * skips, f"{fastening} for {d} rope, holding at least {hoist.efficiency}")
    sheet.order(skips, f"Head sheave, {loads.sheave} pitch diameter, grooved for {count} × {d}")
    start = "May be sudden, with no slack" if hoist.duty.start_counts else "Smooth, with no slack"
    sheet.fit(
        lifted.load.named("Design load, without the skip"),
        loads.sheave.named("Least diameter of any sheave or drum"),
        hoist.duty.acceleration.named("Greatest acceleration") if hoist.duty.acceleration else None,
        ("Start", f"With at most {given.slack} of slack" if given.slack else start),
        loads.rope_weight.named("Weight of the rope that hangs"),
    )
    if count > 1:
        sheet.notice(f"The load hangs on {count} ropes, which must be equalised to share it.")
    if all(size.diameter != d for size in hoist.sizes):
        sheet.note(f"{d} is not a stock size in the handbook.")


def _draw(sheet: Sheet, hoist: Hoist, ropes: Ropes, loads: Loads, lifted: Lifted) -> None:
    rope = f"{ropes.number} × {ropes.diameter}, {hoist.row.construction}"
    skip = f"\nSkip {N(lifted.skip)}" if lifted.skip else ""
    sheet.draw(
        shaft_hoist(
            loads.sheave,
            rope=f"{rope}\n{hoist.duty.length} hanging, not to scale",
            load=f"Load {N(lifted.load)}{skip}",
        )
    )


CALCULATOR = Calculator(
    slug="wire-rope",
    title="Wire rope",
    family=lifting.FAMILY,
    summary="Find the diameter, the number of ropes or the safe load for a shaft or a hoist.",
    inputs=WireRope,
    design=design,
    examples=(
        Example(
            "10 kN from a 600 m mine",
            {"load": "10 kN", "skip_weight": "2.5 kN", "depth": 600}
            | {"rope_speed": "50 m/min", "acceleration_time": 2},
        ),
        Example(
            "12000 kN of ore in a shift",
            {"shift_load": "12000 kN", "rest_time": 10, "skip_share": 50, "depth": 720}
            | {"rope_speed": "750 m/min", "acceleration_time": 12, "sheave_ratio": 80},
        ),
        Example(
            "How many 20 mm ropes for 20 kN?",
            {"load": "20 kN", "depth": 800, "acceleration": 3, "construction": "8x19"}
            | {"rope_diameter": 20, "sheave_diameter": "1 m", "min_safety_factor": 5},
        ),
        Example(
            "Safe load of a 25 mm rope",
            {"rope_diameter": 25, "construction": "6x37", "depth": 80, "rope_speed": 2}
            | {"acceleration_time": 10, "sheave_diameter": "1.25 m", "min_safety_factor": 8},
        ),
    ),
)
