"""The rating and the width of the chain, line by line."""

import math
from typing import NamedTuple

from calculators.drives.stages.chain_practice import suggest_teeth
from calculators.drives.stages.links import Geometry, same_space
from calculators.mechanics import chain_ratings as ratings
from calculators.worksheet.record import Status
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from calculators.worksheet.values import Value
from handbook_tables.snapshot import Handbook

from .inputs import SilentChainInputs
from .search import MOST_UNRATED_TEETH, WIDEST, Drive, stock, widest_unlisted


class Width(NamedTuple):
    width: Value
    number: str  # blank for a chain that is not in the table


def work_width(
    sheet: Sheet,
    given: SilentChainInputs,
    handbook: Handbook,
    drive: Drive,
    at: Geometry,
    design_power: Value | None,
) -> Width:
    sheet.stage("Width")
    rating = _rating(sheet, given, at)
    required = sheet.work(ratings.required_width, design_power, rating) if design_power else None
    b, number = chosen = _width(sheet, given, handbook, drive)
    capacity = sheet.work(ratings.silent_capacity, rating, b)
    if design_power and required:
        remedy = (
            f"It takes a chain {required} wide. Use a wider chain, more teeth or another pitch."
        )
        sheet.check("Capacity", design_power, at_most=capacity, remedy=remedy)
    else:
        sheet.notice("No power was given: the capacity must cover the design power.")
    sheet.check(
        "Width for the pitch",
        b,
        at_most=WIDEST * at.p,
        otherwise=Status.WARN,
        remedy=f"A chain over {WIDEST} pitches wide is loaded unevenly. Use more teeth or a larger "
        "pitch.",
        source="ASME B29.2M",
    )
    sheet.results(
        chain=number or None,
        power_per_width=rating,
        required_width=required,
        width=b,
        power_capacity=capacity,
    )
    sheet.key_figures(capacity, required)
    for check in ("Capacity", "Width for the pitch"):
        sheet.suggest(check, "The stock width that passes", from_pinned=True, width=None)
        free = same_space(given, at) | dict.fromkeys(("pitch", "width", "power_per_width"))
        sheet.suggest(check, "The pitch that suits", from_pinned=True, **free)
        if required and 1 < required / b < 2:
            suggest_teeth(sheet, check, at, math.ceil(at.z * required / b))
    return chosen


def _rating(sheet: Sheet, given: SilentChainInputs, at: Geometry) -> Value:
    assert at.v
    if given.power_per_width:
        return sheet.take(given.power_per_width)
    sheet.note(
        "The handbook's rating is probably very cautious: the inch formula that it seems to come "
        "from gives about four times as much. A maker's rating may allow a narrower chain."
    )
    if at.z <= MOST_UNRATED_TEETH:
        sheet.give_up("Capacity", f"The formula rates nothing on {at.z:g} teeth. Use 17 or more.")
    rating = sheet.work(ratings.power_per_width, at.p, at.v, at.z)
    if rating <= 0:
        sheet.suggest("Capacity", "The pitch that suits", pitch=None, width=None)
        sheet.give_up(
            "Capacity",
            f"At {at.v} on {at.z:g} teeth the chain carries nothing. Use a smaller pitch or a "
            "lower speed.",
        )
    return rating


def _width(sheet: Sheet, given: SilentChainInputs, handbook: Handbook, drive: Drive) -> Width:
    rows = stock(handbook, drive.pitch)
    if typed := given.width:
        named = (row.chain for row in rows if math.isclose(row.width, typed))
        return Width(sheet.take(typed), next(named, ""))
    if not rows:
        whole = min(math.ceil(drive.required_width), widest_unlisted(drive.pitch))
        why = "Rounded up." if drive.passes else "The widest that this pitch allows."
        return Width(sheet.choose("Chain width", "b", MM, whole, why), "")
    row = drive.chain or rows[-1]
    why = "The narrowest in stock that is wide enough." if drive.chain else "The widest in stock."
    sheet.state("Chain", row.chain, why, row)
    return Width(sheet.take(row.width), row.chain)
