"""The nearest changes that might mend a V-belt drive's failed or warned checks."""

from dataclasses import replace
from itertools import product
from typing import Any

from calculators.drives.stages.layout import LEAST_WRAP, misses_centres
from calculators.drives.stages.motion import SPEED_TOLERANCE
from calculators.mechanics import geometry, v_belts
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from handbook_tables.snapshot import Handbook

from .answer import fixing
from .catalogue import sections
from .search import Brief, Drive, best_drive, nearest_size

TOO_HEAVY = ("Capacity", "Number of grooves")
_BELT: dict[str, Any] = dict.fromkeys(("belt", "pitch_length"))
_PULLEYS: dict[str, Any] = dict.fromkeys(("driver_diameter", "driven_diameter", "belt_speed"))
_OF_THE_SECTION: dict[str, Any] = dict.fromkeys(("rating", "length_factor", "mass_per_length"))


def suggest_cures(sheet: Sheet, handbook: Handbook, brief: Brief, drive: Drive) -> None:
    if drive.faultless and not brief.centres and not brief.driver_diameter:
        return
    if brief.belts:
        sheet.suggest("Capacity", "One more belt", belts=brief.belts + 1)
        sheet.suggest("Capacity", "As many belts as it needs", belts=None)
        sheet.suggest("Number of grooves", "Only the belts that it needs", belts=None)
    if drive.fails and brief.driver_diameter:
        _other_pulleys(sheet, handbook, brief, drive)
    _other_sections(sheet, handbook, brief, drive)
    _other_centres(sheet, drive)


def _centres_kept(brief: Brief, drive: Drive) -> float | None:
    """A belt that was named stands for shafts that exist."""
    return round(drive.layout.centres) if brief.belt else brief.centres


def _other_pulleys(sheet: Sheet, handbook: Handbook, brief: Brief, drive: Drive) -> None:
    """The nearest size of smaller pulley that mends the drive and keeps its speed."""
    smaller = min(drive.driver_diameter, drive.driven_diameter)
    slow, fast = sorted((brief.driver_speed, brief.driven_speed))
    freed = replace(brief, belt=None, rating=None, centres=_centres_kept(brief, drive))
    sizes = (float(pulley.diameter) for pulley in drive.section.pulleys)
    for size in sorted(sizes, key=lambda size: abs(size - smaller)):
        mate = nearest_size(drive.section, size * fast / slow)
        if abs(size * fast / (mate * slow) - 1) * 100 > SPEED_TOLERANCE:
            mate = round(size * fast / slow)
        d_1, d_2 = (mate, size) if brief.speeds_up else (size, mate)
        pulleys = replace(
            freed, driver_diameter=d_1, driven_diameter=d_2, round_driver=False, round_driven=False
        )
        other = best_drive(handbook, pulleys, [drive.section])
        if other and not other.fails and not misses_centres(other.layout.centres, brief.centres):
            changes = fixing(other) | _speeds(brief) | {"pitch_length": None, "rating": None}
            for check in (*TOO_HEAVY, "Least pulley", "Belt speed", "Rating"):
                sheet.suggest(check, f"Pulleys of {MM(d_1)} and {MM(d_2)}", **changes)
            return


def _speeds(brief: Brief) -> dict[str, Any]:
    return {"driver_speed": brief.driver_speed, "driven_speed": float(f"{brief.driven_speed:.6g}")}


def _other_sections(sheet: Sheet, handbook: Handbook, brief: Brief, drive: Drive) -> None:
    row = drive.section.row
    stocked = [section.row for section in sections(handbook).values() if section.row.stocked]
    smaller = min(drive.driver_diameter, drive.driven_diameter)
    heavier = [each for each in stocked if each.kind == row.kind and each.top_width > row.top_width]
    supple = [each for each in stocked if each.min_diameter <= smaller]
    wedge = [each for each in supple if each.kind == "wedge" != row.kind]
    changes = _BELT | _OF_THE_SECTION | {"belts": None}
    if brief.belt:
        changes["centre_distance"] = _centres_kept(brief, drive)
    for checks, others in (
        ((*TOO_HEAVY, "Rating"), heavier[:1]),
        (("Least pulley",), [each for each in supple if each.kind == row.kind][-1:]),
        ((*TOO_HEAVY, "Belt speed"), wedge[-1:]),
    ):
        for check, other in product(checks, others):
            sheet.suggest(check, f"Section {other.section}", **changes, section=other.section)


def _other_centres(sheet: Sheet, drive: Drive) -> None:
    d, D = sorted((drive.driver_diameter, drive.driven_diameter))
    least = v_belts.least_centres.function(D, d, drive.section.row.height)
    most = v_belts.greatest_centres.function(D, d)
    in_range = min(max(drive.layout.centres, 1.1 * least), 0.9 * most)
    wrapped = max(1.1 * geometry.centres_for_wrap(D, d, LEAST_WRAP), in_range)
    for check, centres in (("Centre range", in_range), ("Wrap", wrapped)):
        centres = round(centres, -1)
        changes = _BELT | {"centre_distance": centres}
        sheet.suggest(check, f"Centres of about {MM(centres)}", from_pinned=True, **changes)


def suggest_freeing(sheet: Sheet, brief: Brief) -> None:
    """Last of all, let the search choose what the designer fixed."""
    if not brief.design_power:
        return
    drive = _PULLEYS | _BELT | _OF_THE_SECTION | _speeds(brief) | {"section": None, "belts": None}
    checks = (*TOO_HEAVY, "Least pulley", "Belt speed", "Speed error", "Rating", "Stock belt")
    for check in (*checks, "Centres asked for"):
        sheet.suggest(check, "Let the search choose the drive", **drive)
    for check in ("Stock belt", "Centres asked for", "Wrap factor"):
        sheet.suggest(check, "Let the search choose the centres", centre_distance=None)
