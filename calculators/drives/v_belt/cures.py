"""The nearest changes that might mend a V-belt drive's failed or warned checks."""

from typing import Any

from calculators.mechanics import v_belts
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from handbook_tables.snapshot import Handbook

from .catalogue import sections
from .inputs import VBelt
from .search import Brief, Drive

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
    _other_pulleys(sheet, brief, drive)
    _other_sections(sheet, handbook, drive)
    _other_centres(sheet, drive)


def _other_pulleys(sheet: Sheet, brief: Brief, drive: Drive) -> None:
    smaller = min(drive.driver_diameter, drive.driven_diameter)
    name = "driven_diameter" if brief.speeds_up else "driver_diameter"
    sizes = [float(pulley.diameter) for pulley in drive.section.pulleys]

    def suggest(check: str, diameter: float) -> None:
        changes = _PULLEYS | _BELT | {name: diameter, "rating": None, "standard_pulleys": True}
        sheet.suggest(
            check,
            f"A {name.removesuffix('_diameter')} pulley of {MM(diameter)}",
            **changes,
            section=drive.section.name,
            driver_speed=brief.driver_speed,
            driven_speed=round(brief.driven_speed, 2),
        )

    for diameter in [size for size in sizes if size > smaller][:1]:
        for check in (*TOO_HEAVY, "Least pulley", "Rating"):
            suggest(check, diameter)
    for diameter in [size for size in sizes if size < smaller][-1:]:
        suggest("Belt speed", diameter)


def _other_sections(sheet: Sheet, handbook: Handbook, drive: Drive) -> None:
    row = drive.section.row
    kin = [s.row for s in sections(handbook).values() if s.row.kind == row.kind and s.row.stocked]
    smaller = min(drive.driver_diameter, drive.driven_diameter)
    heavier = [each for each in kin if each.top_width > row.top_width][:1]
    supple = [each for each in kin if each.min_diameter <= smaller][-1:]
    for checks, others in ((TOO_HEAVY, heavier), (("Least pulley",), supple)):
        for check in checks:
            for other in others:
                changes = _BELT | _OF_THE_SECTION | {"section": other.section, "belts": None}
                sheet.suggest(check, f"Section {other.section}", **changes)


def _other_centres(sheet: Sheet, drive: Drive) -> None:
    d, D = sorted((drive.driver_diameter, drive.driven_diameter))
    least = v_belts.least_centres.function(D, d, drive.section.row.height)
    most = v_belts.greatest_centres.function(D, d)
    in_range = min(max(drive.layout.centres, 1.1 * least), 0.9 * most)
    # 120° of wrap comes at centres of D − d.
    for check, centres in (("Centre range", in_range), ("Wrap", max(1.1 * (D - d), in_range))):
        centres = round(centres, -1)
        changes = _BELT | {"centre_distance": centres}
        sheet.suggest(check, f"Centres of about {MM(centres)}", from_pinned=True, **changes)


def suggest_freeing(sheet: Sheet, given: VBelt) -> None:
    """Last of all, let the search choose what the designer fixed."""
    if not (given.power and given.driver_speed and given.driven_speed):
        return
    drive = _PULLEYS | _BELT | _OF_THE_SECTION | {"section": None, "belts": None}
    checks = (*TOO_HEAVY, "Least pulley", "Belt speed", "Speed error", "Rating", "Stock belt")
    for check in (*checks, "Centres asked for"):
        sheet.suggest(check, "Let the search choose the drive", **drive)
    for check in ("Stock belt", "Centres asked for", "Wrap factor"):
        sheet.suggest(check, "Let the search choose the centres", centre_distance=None)
