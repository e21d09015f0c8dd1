"""Roller chain selection by the PSG and DDHB handbooks, and by the ANSI ratings."""

from calculators.drives.stages import chain_practice as practice
from calculators.drives.stages import links, teeth
from calculators.drives.stages.spacing import Spacing, refuse_crowding
from calculators.worksheet.calculator import Calculator, Example
from calculators.worksheet.inputs import ask_for
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT, KW
from handbook_tables.snapshot import Handbook

from . import cures, fitting
from . import drive as write
from .brief import Choice, choice_for, rules_for
from .catalogue import iso_sizes
from .comparison import compare
from .inputs import METHODS, RollerChainInputs
from .search import Brief, Drive, best_drive
from .service import Service
from .tensions import work_tensions

SYSTEMS = {
    "psg": "The PSG method: breaking load, safety factor and bearing pressure.",
    "ddhb": "The DDHB method: strands from the allowable pull, then the actual safety factor.",
    "ansi": "ANSI B29.1 ratings, {edition} edition: link-plate fatigue, roller impact and galling.",
}
_UNRATED = (
    "This method's tables reach no chain that fits: they end short of high speeds, and of the "
    "smallest and largest pitches. Use the ANSI method or another pitch, or type a least safety "
    "factor and, for PSG, an allowable bearing pressure. Much power at a high speed is a duty for "
    "a silent chain or a belt.",
    "The handbook has no rating constants or no strand factor for these chains. Change the "
    "strands, or type a chain and its figures.",
)


def design(sheet: Sheet, given: RollerChainInputs, handbook: Handbook) -> None:
    if given.power is None and given.chain is None:
        ask_for("power", "Type the power; or a chain, to find what it carries.")
    choice, spacing = choice_for(given, handbook), Spacing.of(given)
    sheet.stage("Chain and sprockets")
    alone = _one_sprocket(sheet, given)
    rule = "ddhb" if given.method == "ddhb" else "psg"
    train = alone or teeth.settle(sheet, given, handbook, rule)
    if given.power and train.n_1 is None:
        ask_for("driver_speed", "Type the driver's speed.")
    rules, service = rules_for(given, handbook), Service(given, handbook)
    sheet.method = SYSTEMS[rules.method].format(edition=rules.edition)
    brief = Brief(power=given.power or 0, factor_at=service.at, rules=rules, spacing=spacing)
    drive = _search(sheet, handbook, brief, choice, train.pairs())
    if drive.capacity is None and choice.size is None:
        sheet.headline = f"The {METHODS[rules.method]} tables do not reach this duty"
        cures.suggest_ansi(sheet, given, "Rating", drive)
        sheet.give_up("Rating", _UNRATED[rules.method == "ansi"])
    chain = drive.chain
    size = choice.size or next(s for s in iso_sizes(handbook) if s.name == chain.base.size)

    teeth.choose(sheet, train, drive.pair)
    k = write.state_chain(sheet, given, choice, drive)
    at = links.work_geometry(sheet, given, train, sheet.take(chain.pitch), drive.layout)
    run = None
    if at.v:
        run = work_tensions(sheet, rules, service, chain, k, at, given.power)
        write.work_capacity(sheet, handbook, rules, run, size, at)
        compare(sheet, handbook, rules, drive, run.pulls.design_power if run.pulls else None)
    else:
        sheet.key_figures(at.C, at.length, at.variation)
        sheet.warn("Strength not checked", "Type a speed and the power, to check the chain itself.")
    sheet.stage("Good practice")
    write.check_practice(sheet, rules, chain, size, k, at)

    ordered = not alone and (drive.passes or choice.size is not None)
    if alone:
        sheet.headline = f"{chain.name} chain on {at.z_1:g} teeth at {at.n_1}"
    elif ordered:
        sheet.headline = at.in_words(f"{chain.name} chain")
        write.order(sheet, chain, at)
    else:
        sheet.headline = f"No chain in the tables passes; the nearest is {chain.name}"
        sheet.fail(
            "Stock chain",
            f"The strongest chain that fits carries {KW(max(drive.greatest_power, 0))} here. "
            "Use more strands or longer centres, share the power between drives, or use gears.",
        )
    if at.v:
        fitting.work_lubrication(sheet, handbook, at.p, at.v, given.lubrication)
    practice.work_setting(sheet, at, given.inclination)
    fitting.work_sprockets(sheet, chain, k, at, ordered=ordered)
    sheet.fit(run.pulls.shaft_load if run and run.pulls else None)
    sheet.draw(practice.chordal_chart(at))
    sheet.pin(chain=chain.name, strands=chain.strands, **({} if alone else links.fixing(at, train)))
    cures.suggest(sheet, given, handbook, drive, size, at)


def _one_sprocket(sheet: Sheet, given: RollerChainInputs) -> teeth.Train | None:
    """A chain is rated on its smaller sprocket, so one sprocket is enough to ask about."""
    z, n = given.driver_teeth, given.driver_speed
    if not (given.chain and z and n) or given.driven_teeth or given.driven_speed:
        return None
    sheet.warn(
        "Driven sprocket",
        "None was given, so it is taken to be like the driver. The capacity holds for a larger "
        "one, but the links and centres do not. Type its teeth or its speed.",
    )
    train = teeth.Train(n, None, z, sheet.assume("Driven teeth", "z_2", COUNT, z, "As the driver."))
    teeth.settle_givens(sheet, train)
    return train


def _search(
    sheet: Sheet, handbook: Handbook, brief: Brief, choice: Choice, pairs: list[teeth.Pair]
) -> Drive:
    if not choice.chains:
        sheet.give_up("Stock chain", "The handbook stocks no such chain. Type a chain's number.")
    # A chain that was named is checked on the handbook's teeth, if they fit.
    drive = best_drive(handbook, brief, choice.chains, pairs[:1]) if choice.size else None
    drive = drive or best_drive(handbook, brief, choice.chains, pairs)
    if drive is None:
        refuse_crowding(min(chain.pitch for chain in choice.chains), min(pairs), brief.spacing)
    return drive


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
            | {"centre_pitches": 35, "hours_per_day": 24, "load_factor": 1.3},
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
