"""The ANSI method, line by line."""

from calculators.mechanics import chain_ratings as ratings
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import KW
from calculators.worksheet.values import Value
from handbook_tables.models.chains import AnsiConstants
from handbook_tables.snapshot import Handbook

from . import rating
from .curve import rating_curve
from .handbooks import STRONGER, check_safety_factor
from .rating import ANSI_LIMITS, PAST_THE_TABLE, Rules
from .tensions import Running

_REMEDIES = (
    f"The link plates would fail by fatigue. {STRONGER}",
    "The rollers and bushes would fail by impact. Use more teeth or strands; at this speed a "
    "larger pitch gains little.",
    "The pins would gall, since oil cannot stay in the joints at this speed. Use fewer teeth, "
    "or more strands of a smaller pitch.",
)


def work_ansi(sheet: Sheet, handbook: Handbook, rules: Rules, run: Running) -> Value | None:
    """The capacity, or None where the handbook lacks a figure."""
    sheet.stage("Rating")
    k = None if rules.rating else rating.ansi_constants(handbook, run.chain, rules.edition)
    if rules.rating:
        H_r, remedy = sheet.take(rules.rating), STRONGER
    elif k:
        H_r, remedy = _work_limits(sheet, k, run)
    else:
        sheet.fail("Capacity", "The handbook has no constants for this chain. Type its rating.")
        return None
    sheet.results(rating=H_r)
    K_m = rules.strand_factor or rating.strand_factor(handbook, run.chain.strands)
    if K_m is None:
        sheet.fail("Capacity", f"The table has no factor for {run.strands:g} strands. Type one.")
        return None
    capacity = sheet.work(
        ratings.ansi_capacity.named("Rated capacity", "P_r"), H_r, sheet.take(K_m)
    )
    sheet.results(strand_factor=K_m)
    if run.pulls:
        sheet.check("Capacity", run.pulls.design_power, at_most=capacity, remedy=remedy)
    if k and (chart := rating_curve(k, run, H_r, K_m)).series:
        sheet.draw(chart)
    sheet.note(
        "ANSI's ratings are for about 15000 hours, with about 100 links on two aligned sprockets, "
        "oiled as this sheet says."
    )
    if rules.min_safety_factor is None:
        return capacity
    check_safety_factor(sheet, run, sheet.take(rules.min_safety_factor))
    F_a = sheet.work(ratings.allowable_pull, run.Q, rules.min_safety_factor)
    safe = sheet.work(ratings.safety_capacity, F_a, run.K_s, run.F_c, run.F_s, run.v)
    return sheet.work(ratings.lesser_capacity, safe, capacity)


def _work_limits(sheet: Sheet, k: AnsiConstants, run: Running) -> tuple[Value, str]:
    if k.last_speed and not sheet.check(
        "Speed in the printed table",
        run.n,
        at_most=sheet.take(k.last_speed),
        remedy="This edition's table stops here for fear of galling. Use more strands of a "
        "smaller pitch, or type a maker's rating.",
    ):
        sheet.results(governing_limit=PAST_THE_TABLE)
        why = "The equations go on past the table's last speed, but the table contradicts them."
        nothing = sheet.assume("Rating of one strand", "H_r", KW, 0, why)
        return nothing, "The table rates this chain at nothing here. Use a smaller pitch."
    z, n, p = run.z, run.n, sheet.work(ratings.inch_pitch, run.chain.pitch)
    limits = (
        sheet.work(ratings.PLATE_LIMITS[k.edition], k.link_plate, z, n, p),
        sheet.work(ratings.impact_limit, k.roller_impact, z, n, p),
        sheet.work(ratings.galling_limit, z, n, p),
    )
    H_r, least = sheet.work(ratings.ansi_rating, *limits), limits.index(min(limits))
    sheet.results(
        link_plate_limit=limits[0],
        roller_impact_limit=limits[1],
        galling_limit=limits[2],
        governing_limit=ANSI_LIMITS[least],
    )
    return H_r, _REMEDIES[least]
