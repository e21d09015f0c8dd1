"""What the other methods say of the same chain."""

from dataclasses import replace

from calculators.worksheet.checks import within
from calculators.worksheet.record import Table
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import KW, PERCENT
from calculators.worksheet.values import Citable
from handbook_tables.snapshot import Handbook

from . import rating
from .rating import Rules
from .search import Drive

OPINIONS = {
    "PSG": ("psg", ""),
    "DDHB": ("ddhb", ""),
    "ANSI classic": ("ansi", "classic"),
    "ANSI current": ("ansi", "current"),
}


def compare(
    sheet: Sheet, handbook: Handbook, rules: Rules, drive: Drive, design_power: float | None
) -> None:
    rows, doubters, own = [], [], None
    cited: list[Citable] = []
    for place, (title, (method, edition)) in enumerate(OPINIONS.items()):
        other = replace(rules, method=method, edition=edition or rules.edition)
        if other == rules:
            own = place
        chain, pair = drive.chain, drive.pair
        found = rating.capacity(handbook, other, chain, pair, drive.layout.centres, drive.factor)
        if found is None:
            covered = method != "ansi" or chain.ansi_number
            why = "past its tables" if covered else "short-pitch A series only"
            rows.append((title, "—", why, "—", "No rating"))
            continue
        cited += _rows_read(handbook, other, drive)
        used, says = "—", "—"
        if design_power:
            carries = within(design_power, at_most=found.power)
            used = PERCENT(round(100 * design_power / found.power, 1)) if found.power > 0 else "—"
            says = "Passes" if carries else "Fails"
            doubters += [] if carries else [title]
        rows.append((title, KW(max(found.power, 0)), found.limit, used, says))
    sheet.tabulate(
        Table(
            "What each method says of this chain",
            ("Method", "Capacity", "Limited by", "Used", "Says"),
            tuple(rows),
            "All at this sheet's service factor. Only the marked method decides the verdict.",
            own,
        ),
        *cited,
    )
    if doubters and drive.passes:
        others = " or ".join(filter(None, (", ".join(doubters[:-1]), doubters[-1])))
        sheet.notice(
            f"This chain passes by the method chosen, but not by {others}. "
            "See what each method says before you order."
        )


def _rows_read(handbook: Handbook, rules: Rules, drive: Drive) -> list[Citable]:
    """So that an unverified row is marked, whichever method read it."""
    chain, n = drive.chain, drive.pair.n
    if rules.method == "ansi":
        constants = rating.ansi_constants(handbook, chain, rules.edition)
        figures = [
            rules.rating or (constants and constants.link_plate),
            rules.strand_factor or rating.strand_factor(handbook, chain.strands),
        ]
    else:
        p = chain.pitch
        figures = [
            rules.min_safety_factor or rating.least_safety_factor(handbook, rules.method, p, n)
        ]
        if rules.method == "psg":
            figures.append(rules.allowable_pressure or rating.allowable_pressure(handbook, p, n))
    return [row for figure in figures if figure for row in figure.rows]
