"""Changes that may cure a chain that is too weak, too wide or too fast. The core verifies them."""

from typing import Any

from calculators.drives.stages.chain_practice import PITCH_CHECK, suggest_teeth
from calculators.drives.stages.links import Geometry, respaced, same_space
from calculators.drives.stages.teeth import FEWEST_TEETH
from calculators.worksheet.sheet import Sheet
from handbook_tables.snapshot import Handbook

from .brief import OF_ONE_CHAIN
from .catalogue import MOST_STRANDS, Size, iso_sizes
from .drive import USUAL_PITCHES
from .inputs import RollerChainInputs
from .search import Drive

STRENGTH_CHECKS = (
    "Bearing pressure",
    "Allowable pull",
    "Capacity",
    "Breaking load",
    "Safety factor",
)


def suggest(
    sheet: Sheet,
    given: RollerChainInputs,
    handbook: Handbook,
    drive: Drive,
    size: Size,
    at: Geometry,
) -> None:
    chain, power = drive.chain, given.power
    unlisted: dict[str, Any] = dict.fromkeys(OF_ONE_CHAIN)
    free = unlisted | same_space(given, at)
    free |= dict.fromkeys(("chain", "strands", "pitch", "rating"))
    # How many times too weak it is. Capacity grows about as the strands do, and as the teeth.
    short = power / drive.greatest_power if power and drive.greatest_power > 0 else 0
    for check in STRENGTH_CHECKS:
        for strands in range(chain.strands + 1, size.most_strands + 1):
            if strands >= chain.strands * short > 0:
                more = unlisted | {"chain": size.name, "strands": strands}
                sheet.suggest(check, f"{strands} strands", from_pinned=True, **more)
                break
        sheet.suggest(check, "The smallest chain that passes", from_pinned=True, **free)
        if 1 < short < 1.6:
            suggest_teeth(sheet, check, at, int(at.z * short) + 1)
        if drive.capacity is None:
            suggest_ansi(sheet, given, check, drive)
    for check in ("Strands", "Chain speed", "Speed in the printed table", PITCH_CHECK):
        sheet.suggest(check, "The chain that suits", from_pinned=True, **free)
    suggest_teeth(sheet, "Chain speed", at, FEWEST_TEETH)
    sheet.suggest("Stock chain", f"{MOST_STRANDS} strands", strands=MOST_STRANDS)
    # The space is often a fact, so a pitch to suit it is offered beside moving the shafts.
    least, most = USUAL_PITCHES
    pitches = sorted({each.listed[0].pitch for each in iso_sizes(handbook)})
    suiting = [pitch for pitch in pitches if least <= at.C / pitch <= most]
    if pitch := min(suiting, key=lambda pitch: abs(pitch - at.p), default=None):
        changes = free | respaced(at.C) | {"pitch": pitch}
        sheet.suggest("Centres in pitches", f"A pitch of {pitch}", from_pinned=True, **changes)


def suggest_ansi(sheet: Sheet, given: RollerChainInputs, check: str, drive: Drive) -> None:
    """For a duty past the handbooks' tables. ANSI's ratings reach higher speeds."""
    ansi: dict[str, Any] = {"method": "ansi"}
    if given.method == "ddhb" and (given.load_factor or given.service_factor):
        # ANSI has one factor where DDHB has two, and neither may be lost.
        ansi |= {"service_factor": round(drive.factor, 6), "load_factor": None}
    if given.chain and not drive.chain.ansi_number:
        ansi |= dict.fromkeys((*OF_ONE_CHAIN, "chain", "strands", "series"))
        sheet.suggest(check, "An A series chain, rated by the ANSI method", **ansi)
        return
    sheet.suggest(check, "Rate it by the ANSI method", **ansi)
    if given.power and not (given.chain or given.strands):
        sheet.suggest(check, f"{MOST_STRANDS} strands, by ANSI", **ansi, strands=MOST_STRANDS)
