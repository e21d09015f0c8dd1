"""The drive finder: the best stock drives of every family for one duty and one space."""

from math import inf
from typing import NoReturn

from calculators.worksheet.calculator import Calculator, Example
from calculators.worksheet.inputs import ask_for, refuse
from calculators.worksheet.record import Offer
from calculators.worksheet.sheet import Sheet, changed
from calculators.worksheet.values import Value
from handbook_tables.snapshot import Handbook

from . import comparison
from .families import families_for
from .inputs import Finder
from .job import Job
from .ranking import LARGEST_RUNNER_UP, RULES, all_round
from .shortlist import offer_of, options_for
from .shut_out import ShutOut, diagnose

SLUG = "drive-finder"
_FAVOURS_SIZE = ("shaft-load", "margin")


def design(sheet: Sheet, given: Finder, handbook: Handbook) -> None:
    power, n_1, n_2 = _duty(given)
    job, rule = _job(given, power, n_1, n_2), RULES[given.rank_by]
    sheet.method = (
        f"Ranked by fewest warnings, then {rule.wording}. The best of each family comes first. "
        "Each family has its own rating system, so margins are not strictly comparable."
    )
    searched = list(families_for(sheet, given, handbook))
    options = options_for(searched, job, rule)
    placed = {option.family.noun for option in options}
    missing = {f.noun: diagnose(f, job) for f in searched if f.noun not in placed}
    if missing:
        sheet.tabulate(comparison.shut_out_table(missing))
    sheet.tabulate(comparison.ratings_table(searched))
    _offer_ways_in(sheet, missing)
    if not options:
        _give_up(sheet, missing)

    offers = [offer_of(option, job) for option in options]
    sheet.rank(offers)
    sheet.headline = f"{comparison.capitalised(options[0].family.noun)}: {offers[0].headline}"
    comparison.work_first(sheet, given, options[0], power, n_1)
    sheet.draw(comparison.chart(searched, options))
    if missing:
        whys = ((noun, each.why) for noun, each in missing.items())
        sheet.notice(" ".join(f"No {noun}: {why[0].lower()}{why[1:]}" for noun, why in whys))
    if given.service_factor is None and "timing belt" in placed:
        sheet.note(
            "The handbook has no service factors for timing belts. For heavy shocks their makers "
            "ask for more than is used here: type that factor if you have it."
        )
    if given.rank_by in _FAVOURS_SIZE and job.max_diameter == job.max_centre_distance == inf:
        sheet.notice("This rule favours large drives. Type the space that you have.")
    _explain(sheet)


def _duty(given: Finder) -> tuple[Value, Value, Value]:
    if given.power is None:
        ask_for("power", "Type the power.")
    if given.driver_speed is None:
        ask_for("driver_speed", "Type the driver's speed.")
    if given.driven_speed is None:
        ask_for("driven_speed", "Type the driven speed.")
    return given.power, given.driver_speed, given.driven_speed


def _job(given: Finder, power: float, n_1: float, n_2: float) -> Job:
    closest, furthest = given.min_centre_distance, given.max_centre_distance
    if closest and furthest and closest > furthest:
        refuse("max_centre_distance", f"This is less than the least centres, {closest}.")
    return Job(
        power=float(power),
        driver_speed=float(n_1),
        driven_speed=float(n_2),
        speed_tolerance=float(given.speed_tolerance),
        min_centre_distance=float(closest or 0),
        max_centre_distance=float(furthest or inf),
        max_diameter=float(given.max_diameter or inf),
    )


def _offer_ways_in(sheet: Sheet, missing: dict[str, ShutOut]) -> None:
    for noun, (_, ways) in missing.items():
        for way in ways:
            warned = " (with a warning)" * bool(way.found.warned)
            sheet.offer(
                Offer(
                    f"Allow {way.words}",
                    SLUG,
                    changed(Finder, sheet.typed, way.changes),
                    f"lets in a {noun} drive, {way.found.order().headline}{warned}",
                )
            )


def _give_up(sheet: Sheet, missing: dict[str, ShutOut]) -> NoReturn:
    sheet.headline = "No stock drive meets this duty within these limits"
    ways = [(way, noun) for noun, why in missing.items() for way in why.ways]
    if ways:
        way, noun = min(ways, key=lambda each: all_round(each[0].found.merits))
        remedy = f"Ease the limits: allowing {way.words}, for one, lets in a {noun} drive."
    else:
        reasons = dict.fromkeys(why.why for why in missing.values())
        remedy = f"{' '.join(reasons)} Divide the duty between drives or stages, or use gears."
    sheet.give_up("Stock drive", remedy)


def _explain(sheet: Sheet) -> None:
    sheet.note(
        "Size is the box round both pitch circles, as deep as the drive is wide. Margin is the "
        "capacity beyond the design power. Cost, noise and upkeep are not ranked."
    )
    sheet.note(
        "Each belt drive has the fewest belts, or the narrowest belt, that carries the duty. Only "
        "the best drive of each section, belting or pitch is kept; and a runner-up only if it has "
        f"no more warnings than its family's best and at most {LARGEST_RUNNER_UP} times its size."
    )
    sheet.note(
        "Order from a drive's own sheet, which has its checks, its parts and the handbook rows "
        "that it rests on. The search does not check shafts, bores or guards."
    )


CALCULATOR = Calculator(
    slug=SLUG,
    title="Drive finder",
    family="Belts",
    summary="State the duty and the space once, and compare the best V, wedge, timing and flat "
    "belts and roller chains in stock.",
    inputs=Finder,
    design=design,
    examples=(
        Example(
            "7.5 kW, 1440 to 720 rpm",
            {"power": 7.5, "driver_speed": 1440, "driven_speed": 720},
        ),
        Example(
            "30 kW compressor in a fixed space",
            {"power": 30, "driver_speed": 1470, "driven_speed": 585}
            | {"machine": "piston-compressor", "min_centre_distance": 700}
            | {"max_centre_distance": 1000, "max_diameter": 630},
        ),
        Example(
            "Slow conveyor, fewest belts or strands",
            {"power": 2.2, "driver_speed": 150, "driven_speed": 50, "duty": "heavy"}
            | {"max_centre_distance": 900, "rank_by": "count"},
        ),
        Example(
            "Speed-up to a fan, sparing its bearings",
            {"power": 4, "driver_speed": 1440, "driven_speed": 2300, "duty": "light"}
            | {"max_centre_distance": 700, "max_diameter": 280, "rank_by": "shaft-load"},
        ),
    ),
)
