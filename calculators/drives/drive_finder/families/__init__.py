"""The families of drives, each with the service factor of its own method for the duty stated."""

from collections.abc import Callable, Iterator
from functools import cache, partial

from calculators.drives.drive_finder.inputs import Finder
from calculators.drives.flat_belt.inputs import FlatBelt
from calculators.drives.roller_chain.brief import rules_for
from calculators.drives.roller_chain.inputs import METHODS, RollerChainInputs
from calculators.drives.roller_chain.service import Service
from calculators.drives.stages.service import service_factor
from calculators.drives.timing_belt.inputs import TimingBelt
from calculators.drives.v_belt.inputs import VBelt
from calculators.worksheet.flattening import flattened
from calculators.worksheet.inputs import InputError, ask_for
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import ONE
from calculators.worksheet.values import Value
from handbook_tables.models.chains import LOADS
from handbook_tables.models.flat_belts import FlatLoadFactor
from handbook_tables.models.v_belts import DrivenMachine
from handbook_tables.snapshot import Handbook

from . import chains, flat_belts, timing_belts, v_belts
from .family import Family, Rerating

# The V-belt table's four duties, in the other methods' words. Where two fit, the harder is taken.
_FLAT_LOADS = {
    "light": "steady",
    "medium": "intermittent",
    "heavy": "intermittent",
    "extra-heavy": "shock",
}
_CHAIN_LOADS = {
    "light": "smooth",
    "medium": "moderate-shock",
    "heavy": "heavy-shock",
    "extra-heavy": "heavy-shock",
}
_CHAIN_DRIVERS = {"normal-torque": "motor", "high-torque": "engine-mechanical"}
_CHAIN_RATINGS = {
    "psg": "PSG: breaking load and bearing pressure",
    "ddhb": "DDHB: allowable pull",
    "ansi": "ANSI B29.1, classic edition",
}
_BELT_CONDITIONS = ("duty", "machine", "driver_type", "hours_per_day", "service_factor")
_TYPED = "As typed"
# On the V-belt table's factors alone, timing belts would come first by being sized too tightly.
_LEAST_TIMING_FACTOR = 1.5  # SDP/SI, Timing Belt Drive Selection Procedure, step 1


def families_for(sheet: Sheet, given: Finder, handbook: Handbook) -> Iterator[Family]:
    """Those that were asked for."""
    sheet.stage("Service factors")
    factor = cache(lambda: service_factor(sheet, given, handbook))
    if "v-belt" in given.families:
        yield from _v_belts(given, handbook, factor)
    if "timing-belt" in given.families:
        yield _timing_belts(sheet, given, handbook, factor())
    if "flat-belt" in given.families:
        yield _flat_belts(sheet, given, handbook)
    if "roller-chain" in given.families:
        yield _chains(given, handbook, given.chain_method)


def _belt_conditions(given: Finder) -> dict[str, object]:
    if given.service_factor:
        return {"service_factor": given.service_factor}
    return {name: given.value_of(name) for name in _BELT_CONDITIONS if given.was_typed(name)}


def _v_belts(given: Finder, handbook: Handbook, factor: Callable[[], Value]) -> Iterator[Family]:
    for noun, wedge, rating in (
        ("classical V-belt", False, "DDHB formula (IS 2494 type)"),
        ("wedge belt", True, "Handbook tables (GB/T 13575.1 type)"),
    ):
        search = partial(v_belts.searches, handbook, wedge, float(factor()))
        origin = _TYPED if given.service_factor else "V-belt table"
        yield Family(noun, "v-belt", VBelt, _belt_conditions(given), rating, origin, search)


def _timing_belts(sheet: Sheet, given: Finder, handbook: Handbook, factor: Value) -> Family:
    conditions, origin = _belt_conditions(given), _TYPED
    if given.service_factor is None:
        origin = f"V-belt table, but at least {_LEAST_TIMING_FACTOR}"
        if factor < _LEAST_TIMING_FACTOR:
            why = "A timing belt cannot slip under a shock: SDP/SI advise 1.5 to 2 for small ones."
            title = "Service factor, timing belts"
            factor = sheet.assume(title, "F_a", ONE, _LEAST_TIMING_FACTOR, why)
            conditions = {"service_factor": factor}
    search = partial(timing_belts.searches, handbook, float(factor))
    return Family(
        "timing belt", "timing-belt", TimingBelt, conditions, "ISO 5295 form", origin, search
    )


def _duty(given: Finder, handbook: Handbook) -> str:
    machine = handbook.row(DrivenMachine, machine=given.machine)
    return machine.duty if machine else given.duty


def _flat_belts(sheet: Sheet, given: Finder, handbook: Handbook) -> Family:
    conditions: dict[str, object]
    if factor := given.service_factor:
        conditions, origin = {"service_factor": factor}, _TYPED
    else:
        load = _FLAT_LOADS[_duty(given, handbook)]
        if (row := handbook.row(FlatLoadFactor, load_type=load)) is None:
            ask_for("service_factor", "The flat belt table has no row for this duty. Type it.")
        conditions, origin = {"load_type": load}, f"Flat belt table, {load} load"
        factor = sheet.take(row.service_factor.named("Service factor, flat belts"), f"{origin}.")
    search = partial(flat_belts.searches, handbook, float(factor))
    rating = "DDHB: allowable tension and friction"
    return Family("flat belt", "flat-belt", FlatBelt, conditions, rating, origin, search)


def _chains(given: Finder, handbook: Handbook, method: str) -> Family:
    typed = given.service_factor
    conditions: dict[str, object] = {"method": method, "service_factor": typed}
    origin = _TYPED
    if method == "ddhb" or not typed:
        load = _CHAIN_LOADS[_duty(given, handbook)]
        conditions["load_type"] = load = (
            "compressor" if given.machine == "piston-compressor" else load
        )
        table = f"{METHODS[method]} factors, {LOADS[load].lower()}"
        origin = f"{_TYPED}, times DDHB's load factor" if typed else table
    if not typed and method == "ansi":
        conditions["driver_type"] = _CHAIN_DRIVERS[given.driver_type]
    elif not typed:
        conditions["hours_per_day"] = given.hours_per_day
    own = RollerChainInputs(flattened(RollerChainInputs, conditions), handbook)
    try:
        rules, service = rules_for(own, handbook), Service(own, handbook)
    except InputError as error:
        raise InputError(
            {"families": "The handbook lacks a chain factor for this duty. Leave chains out."}
        ) from error
    by_ansi = Rerating(
        "the ANSI rating", {"chain_method": "ansi"}, partial(_chains, given, handbook, "ansi")
    )
    return Family(
        "roller chain",
        "roller-chain",
        RollerChainInputs,
        conditions,
        _CHAIN_RATINGS[method],
        origin,
        partial(chains.searches, handbook, rules, service.at),
        None if method == "ansi" else by_ansi,
    )
