"""The ANSI method, line by line, and its rating curve."""

from calculators.mechanics import chain_ratings as ratings
from calculators.worksheet.figures import Axis, Chart, Mark, Series
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import KW, RPM
from calculators.worksheet.values import Value
from handbook_tables.models.chains import AnsiConstants
from handbook_tables.snapshot import Handbook

from . import rating
from .handbooks import STRONGER, check_safety_factor
from .rating import ANSI_LIMITS, Rules
from .tensions import Running

_REMEDIES = (
    f"The link plates would fail by fatigue. {STRONGER}",
    "The rollers and bushes would fail by impact. Use more teeth or strands; at this speed a "
    "larger pitch gains little.",
    "The pins would gall, since oil cannot stay in the joints at this speed. Use fewer teeth, "
    "or more strands of a smaller pitch.",
)
_HALVINGS = 16  # find a corner of the curve to 0.03 % of its speed


def work_ansi(sheet: Sheet, handbook: Handbook, rules: Rules, run: Running) -> Value | None:
    """The capacity, or None where the handbook lacks a figure."""
    sheet.stage("Rating")
    if rules.min_safety_factor:
        check_safety_factor(sheet, run, sheet.take(rules.min_safety_factor))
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
    capacity = sheet.work(ratings.ansi_capacity, H_r, sheet.take(K_m))
    sheet.results(strand_factor=K_m)
    if run.pulls:
        sheet.check("Capacity", run.pulls.design_power, at_most=capacity, remedy=remedy)
    if k and (chart := _curve(k, run, K_m)).series:
        sheet.draw(chart)
    sheet.note(
        "ANSI's ratings are for about 15000 hours, with about 100 links on two aligned sprockets, "
        "oiled as this sheet says."
    )
    return capacity


def _work_limits(sheet: Sheet, k: AnsiConstants, run: Running) -> tuple[Value, str]:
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


def _curve(k: AnsiConstants, run: Running, K_m: float) -> Chart:
    """The whole chain's capacity against speed: a line for each limit, where it governs."""
    lines: list[list[tuple[float, float]]] = [[], [], []]

    def limits_at(n: float) -> tuple[float, float, float]:
        return rating.ansi_limits(k, run.chain.pitch, run.z, n)

    def governing(n: float) -> int:
        limits = limits_at(n)
        return limits.index(min(limits))

    def plot(limit: int, n: float) -> None:
        lines[limit].append((n, K_m * limits_at(n)[limit]))

    # On logarithmic axes the first two limits are straight, so only their corners are needed.
    n = min(10.0, run.n / 2)
    limit, floor = governing(n), ratings.ansi_rating(*limits_at(n))
    plot(limit, n)
    while limit < 2:
        low, high = n, 1e7
        for _ in range(_HALVINGS):
            middle = (low * high) ** 0.5
            low, high = (middle, high) if governing(middle) == limit else (low, middle)
        plot(limit, low)
        if governing(high) <= limit:
            break
        n, limit = high, governing(high)
        plot(limit, n)
    floor = min(floor, min(limits_at(n)) / 4)
    while limit == 2 and floor > 0 and limits_at(n * 1.002)[2] > floor:
        n *= 1.002 if limits_at(n * 1.03)[2] <= floor else 1.03
        plot(limit, n)
    series = tuple(
        Series(title.capitalize(), tuple(point for point in line if point[1] > 0))
        for title, line in zip(ANSI_LIMITS, lines, strict=True)
        if len(line) > 1
    )
    power = run.pulls.design_power if run.pulls else K_m * min(limits_at(run.n))
    text = f"{'Duty' if run.pulls else 'Capacity'}: {KW(power)} at {run.n}"
    return Chart(
        f"ANSI rating of {run.chain.name} on {run.z:g} teeth",
        Axis("Speed of the smaller sprocket", RPM, logarithmic=True),
        Axis("Design power", KW, logarithmic=True),
        series,
        (Mark((float(run.n), float(power)), text),) if power > 0 else (),
    )
