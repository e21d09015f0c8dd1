"""Writes up the drive that the search found: its chain, its capacity and its checks."""

from calculators.drives.stages import chain_practice as practice
from calculators.drives.stages.links import Geometry
from calculators.drives.stages.power import NO_POWER
from calculators.mechanics.chain_ratings import greatest_power
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT
from calculators.worksheet.values import Origin, Value
from handbook_tables.snapshot import Handbook

from .ansi import work_ansi
from .brief import Choice
from .catalogue import Chain, Size
from .handbooks import work_ddhb, work_psg
from .inputs import RollerChainInputs
from .rating import Rules, greatest_speed
from .search import Drive
from .tensions import Running

USUAL_PITCHES = (30, 50)  # between centres: PSG 7.74, DDHB 21.119


def state_chain(sheet: Sheet, given: RollerChainInputs, choice: Choice, drive: Drive) -> Value:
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


def work_capacity(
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
        sheet.results(power_capacity=capacity, allowable_power=greatest)
    elif capacity is not None and run.pulls is None:
        sheet.fail("Capacity", "At this speed the chain carries nothing. Use a smaller pitch.")
    shown = capacity if greatest else None
    if run.pulls:
        sheet.key_figures(run.pulls.design_power, shown, run.pulls.safety_factor, at.n_2, run.v)
    else:
        sheet.key_figures(greatest, shown, at.n_2, run.v)
        sheet.notice(NO_POWER)


def check_practice(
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


def order(sheet: Sheet, chain: Chain, at: Geometry) -> None:
    other = f" ({chain.also_called})" if chain.also_called else ""
    joints = "a connecting link" + " and an offset link" * int(at.links % 2)
    sheet.order(
        1,
        f"Roller chain {chain.name}{other}, {at.p} pitch, {at.links:g} links ({at.length}), "
        f"counting {joints}",
    )
