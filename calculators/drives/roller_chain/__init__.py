"""Roller chain selection by the PSG and DDHB handbooks, and by the ANSI ratings."""

from calculators.drives.stages import chain_practice as practice
from calculators.drives.stages import links, teeth
from calculators.drives.stages.links import Geometry, Spacing
from calculators.mechanics.chain_ratings import greatest_power
from calculators.worksheet.calculator import Calculator, Example
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT
from calculators.worksheet.values import Origin, Value
from handbook_tables.snapshot import Handbook

from . import cures, fitting
from .ansi import work_ansi
from .brief import Choice, choice_for, rules_for
from .catalogue import Chain, Size, iso_sizes
from .comparison import compare
from .handbooks import work_ddhb, work_psg
from .inputs import RollerChainInputs
from .rating import Rules, greatest_speed
from .search import Brief, Drive, best_drive
from .service import Service
from .tensions import Running, work_tensions

USUAL_PITCHES = (30, 50)  # between centres: PSG 7.74, DDHB 21.119
SYSTEMS = {
    "psg": "The PSG method: breaking load, safety factor and bearing pressure.",
    "ddhb": "The DDHB method: strands from the allowable pull, then the actual safety factor.",
    "ansi": "ANSI B29.1 ratings, {edition} edition: link-plate fatigue, roller impact and galling.",
}


def design(sheet: Sheet, given: RollerChainInputs, handbook: Handbook) -> None:
    if given.power is None and given.chain is None:
        ask_for("power", "Type the power; or a chain, to find what it carries.")
    choice, spacing = choice_for(given, handbook), Spacing.of(given)
    sheet.stage("Chain and sprockets")
    train = teeth.settle(sheet, given, handbook, "ddhb" if given.method == "ddhb" else "psg")
    if given.power and train.n_1 is None:
        ask_for("driver_speed", "Type the driver's speed.")
    rules, service = rules_for(given, handbook), Service(given, handbook)
    sheet.method = SYSTEMS[rules.method].format(edition=rules.edition)
    brief = Brief(power=given.power or 0, factor_at=service.at, rules=rules, spacing=spacing)
    drive = _search(sheet, handbook, brief, choice, train.pairs())
    chain = drive.chain
    size = choice.size or next(s for s in iso_sizes(handbook) if s.name == chain.base.size)

    teeth.choose(sheet, train, drive.pair)
    k = _state_chain(sheet, given, choice, drive)
    at = links.work_geometry(sheet, given, train, sheet.take(chain.pitch), drive.layout)
    if at.v:
        run = work_tensions(sheet, rules, service, chain, k, at, given.power)
        _work_capacity(sheet, handbook, rules, run, size, at)
        compare(sheet, handbook, rules, drive, run.pulls.design_power if run.pulls else None)
    else:
        sheet.key_figures(at.C, at.length, at.variation)
        sheet.warn("Strength not checked", "Type a speed and the power, to check the chain itself.")
    sheet.stage("Good practice")
    _check_practice(sheet, rules, chain, size, k, at)

    ordered = drive.passes or choice.size is not None
    if ordered:
        sheet.headline = at.in_words(f"{chain.name} chain")
        _order(sheet, chain, at)
    else:
        sheet.headline = f"No chain in the tables passes; the nearest is {chain.name}"
    if at.v:
        fitting.work_lubrication(sheet, handbook, at.p, at.v, given.lubrication)
    practice.work_setting(sheet, at, given.inclination)
    fitting.work_sprockets(sheet, chain, k, at, ordered=ordered)
    sheet.draw(practice.chordal_chart(at))
    sheet.pin(chain=chain.name, strands=chain.strands, **links.fixing(at))
    cures.suggest(sheet, drive, size, at, given.power)


def _search(
    sheet: Sheet, handbook: Handbook, brief: Brief, choice: Choice, pairs: list[teeth.Pair]
) -> Drive:
    if not choice.chains:
        sheet.give_up("Stock chain", "The handbook stocks no such chain. Type a chain's number.")
    # A chain that was named is checked on the handbook's teeth, if they fit.
    drive = best_drive(handbook, brief, choice.chains, pairs[:1]) if choice.size else None
    drive = drive or best_drive(handbook, brief, choice.chains, pairs)
    if drive is None:
        links.refuse_crowding(
            min(chain.pitch for chain in choice.chains), min(pairs), brief.spacing
        )
    if drive.capacity is None and choice.size is None:
        sheet.suggest("Rating", "Rate it by the ANSI method", method="ansi")
        sheet.give_up(
            "Rating",
            "This method's tables end short of this speed, for every chain that fits. Use the ANSI "
            "method or longer centres, or type a least safety factor and an allowable pressure.",
        )
    return drive


def _state_chain(sheet: Sheet, given: RollerChainInputs, choice: Choice, drive: Drive) -> Value:
    chain = drive.chain
    if choice.size:
        why, origin = "", Origin.GIVEN
    elif drive.passes:
        why, origin = (
            "The smallest pitch that passes; on one or two strands if any does.",
            Origin.CHOSEN,
        )
    else:
        why, origin = "None passes, and this is the strongest that fits.", Origin.CHOSEN
    why = f"{chain.also_called}. {why}".strip() if chain.also_called else why
    sheet.state("Chain", chain.name, why, chain.row, origin=origin)
    if given.strands:
        k = sheet.take(given.strands)
    else:
        reason = "The fewest that pass." if drive.passes else "The strongest tried."
        reason = "Of the chain as named." if choice.strands else reason
        k = sheet.choose("Strands", "k", COUNT, chain.strands, reason)
    sheet.results(chain=chain.name, strands=k)
    return k


def _work_capacity(
    sheet: Sheet, handbook: Handbook, rules: Rules, run: Running, size: Size, at: Geometry
) -> None:
    if rules.method == "psg":
        capacity = work_psg(sheet, handbook, rules, run)
    elif rules.method == "ddhb":
        capacity = work_ddhb(sheet, handbook, rules, run, size)
    else:
        capacity = work_ansi(sheet, handbook, rules, run)
    greatest = None
    if capacity is not None and capacity > 0:
        capacity, greatest = (
            capacity.named("Capacity"),
            sheet.work(greatest_power, capacity, run.K_s),
        )
        sheet.results(power_capacity=capacity, greatest_power=greatest)
    elif capacity is not None and run.pulls is None:
        sheet.fail("Capacity", "At this speed the chain carries nothing. Use a smaller pitch.")
    shown = capacity if greatest else None
    if run.pulls:
        sheet.key_figures(run.pulls.design_power, shown, run.pulls.safety_factor, at.n_2, run.v)
    else:
        sheet.key_figures(greatest, shown, at.n_2, run.v)
        sheet.notice(
            "No power was given: the capacity must cover the power times its service factor."
        )


def _check_practice(
    sheet: Sheet, rules: Rules, chain: Chain, size: Size, k: Value, at: Geometry
) -> None:
    if at.v and at.n:
        if rules.method != "ansi":
            practice.check_pitch(sheet, at.p, at.n)
        sheet.check(
            "Chain speed",
            at.v,
            at_most=greatest_speed(chain),
            otherwise=Status.WARN,
            remedy="A double-pitch chain is for slow drives and conveyors. Use a short-pitch chain."
            if chain.kind == "double-pitch"
            else "Use a smaller pitch or fewer teeth, or a silent chain.",
        )
    if k > 1:
        sheet.check(
            "Strands",
            k,
            at_most=size.most_strands,
            otherwise=Status.WARN,
            remedy=f"{size.name} is not stocked so wide, and its strands would share the load "
            "unevenly. Use a stronger chain.",
        )
    practice.check_sprockets(sheet, at)
    practice.check_spacing(sheet, at, USUAL_PITCHES)


def _order(sheet: Sheet, chain: Chain, at: Geometry) -> None:
    other = f" ({chain.also_called})" if chain.also_called else ""
    joints = "a connecting link" + " and an offset link" * int(at.links % 2)
    sheet.order(
        1,
        f"Roller chain {chain.name}{other}, {at.p} pitch, {at.links:g} links ({at.length}), "
        f"counting {joints}",
    )


CALCULATOR = Calculator(
    slug="roller-chain",
    title="Roller chain drive",
    family="Chains",
    summary="Choose a chain and sprockets by the PSG, DDHB or ANSI method, or check a drive.",
    inputs=RollerChainInputs,
    design=design,
    examples=(
        Example(
            "10 kW compressor, 960 to 350 rpm",
            {"power": 10, "driver_speed": 960, "driven_speed": 350, "centre_distance": 500}
            | {"load_type": "compressor", "hours_per_day": 8},
        ),
        Example(
            "10 kW, 750 to 450 rpm, by DDHB",
            {"method": "ddhb", "power": 10, "driver_speed": 750, "driven_speed": 450}
            | {"centre_pitches": 35, "hours_per_day": 24},
        ),
        Example(
            "15 hp conveyor on No. 60, by ANSI",
            {"method": "ansi", "edition": "current", "chain": "60", "power": "15 hp"}
            | {"service_factor": 1.4, "driver_speed": 900, "driver_teeth": 17}
            | {"driven_teeth": 65, "centre_pitches": 40},
        ),
        Example(
            "Check a chain that keeps stretching",
            {"chain": "10B-1", "power": 5.5, "driver_speed": 960, "driver_teeth": 19}
            | {"driven_teeth": 57, "links": 110},
        ),
    ),
)
