"""Turns what was typed into the chains that are open to the search, and refuses what cannot be."""

import re
from typing import NamedTuple

from calculators.worksheet.inputs import ask_for, refuse
from calculators.worksheet.reading import quoted
from calculators.worksheet.units import MM
from handbook_tables.snapshot import Handbook

from .catalogue import Chain, Size, by_number, iso_sizes, plain
from .inputs import MOST_COUNTED_STRANDS, RollerChainInputs
from .rating import Rules, sag_coefficient

OF_ONE_CHAIN = ("breaking_load", "mass_per_length", "bearing_area", "strand_factor")
_PITCH_SLACK = 0.005  # books print 31.70 for 31.75 mm, and 19 for 19.05
_WIDTHS = {"simplex": 1, "duplex": 2, "triplex": 3}


class Choice(NamedTuple):
    """What the designer has fixed of the chain, and the chains that this leaves."""

    size: Size | None
    strands: int | None
    chains: list[Chain]


def choice_for(given: RollerChainInputs, handbook: Handbook) -> Choice:
    strands = int(given.strands) if given.strands else None
    if given.chain is None:
        for name in (*OF_ONE_CHAIN, "rating"):
            if given.was_typed(name):
                title = given.fields[name].title.lower()
                ask_for("chain", f"Type the chain that your {title} is for.")
        return Choice(None, strands, _stock(given, handbook, strands))
    size, chain = _named(given.chain, handbook)
    _refuse_contradictions(given, size, chain)
    if chain is None and (strands or given.power is None):
        chain = size.of(strands or 1)
    if chain:
        return Choice(size, chain.strands, [chain])
    for name in OF_ONE_CHAIN:
        if given.was_typed(name):
            title = given.fields[name].title.lower()
            ask_for("strands", f"Type the number of strands that your {title} is for.")
    chains = list(size.stocked or size.listed)
    if given.method == "ddhb":  # which counts strands, however many it takes
        widest = size.listed[-1].strands
        chains += [size.of(k) for k in range(widest + 1, MOST_COUNTED_STRANDS + 1)]
    return Choice(size, None, chains)


def _named(typed: str, handbook: Handbook) -> tuple[Size, Chain | None]:
    named, number = by_number(handbook), plain(typed)
    if found := named.get(number) or named.get(number.replace("r-", "r")):
        return found
    parts = re.fullmatch(rf"(.+?)(?:[-x×]([0-9]{{1,2}})|,?({'|'.join(_WIDTHS)}))", number)
    if parts is None or (found := named.get(parts[1])) is None or found[1]:
        refuse(
            "chain",
            f"{quoted(typed)} is not in the tables. Type an ISO, ANSI or Rolon number, like 10A, "
            "16B-2, 50, DR50 or 208B.",
        )
    strands = int(parts[2]) if parts[2] else _WIDTHS[parts[3]]
    if not 1 <= strands <= MOST_COUNTED_STRANDS:
        refuse("chain", f"A chain has from 1 to {MOST_COUNTED_STRANDS} strands.")
    return found[0], found[0].of(strands)


def _refuse_contradictions(given: RollerChainInputs, size: Size, chain: Chain | None) -> None:
    one, name = size.listed[0], (chain or size).name
    if chain and given.strands and int(given.strands) != chain.strands:
        refuse("strands", f"{name} has {chain.strands}. Clear this, or change the chain.")
    if given.pitch and not _of_pitch(one, given.pitch):
        refuse("pitch", f"The pitch of {name} is {one.pitch}. Clear this or the chain.")
    if given.series and given.series != one.base.series:
        refuse("series", f"{name} is of the {one.base.series} series. Clear this or the chain.")
    if given.method == "ansi" and not one.ansi_number and given.rating is None:
        refuse(
            "chain",
            f"ANSI rates only short-pitch chains of the A series, and {name} is not one. "
            "Choose another method, or type a maker's rating.",
        )


def _of_pitch(chain: Chain, pitch: float) -> bool:
    return abs(pitch / chain.pitch - 1) <= _PITCH_SLACK


def _stock(given: RollerChainInputs, handbook: Handbook, strands: int | None) -> list[Chain]:
    sizes = list(iso_sizes(handbook))
    if given.method == "ansi":
        if given.series == "B":
            refuse("series", "ANSI rates only the A series. Choose another method, or clear this.")
        sizes = [size for size in sizes if size.listed[0].ansi_number]
    if given.series:
        sizes = [size for size in sizes if size.listed[0].base.series == given.series]
    if (pitch := given.pitch) and sizes:
        nearest = min((size.listed[0].pitch for size in sizes), key=lambda p: abs(p - pitch))
        sizes = [size for size in sizes if _of_pitch(size.listed[0], pitch)]
        if not sizes:
            refuse("pitch", f"No chain on offer has this pitch; the nearest is {MM(nearest)}.")
    if strands is None:
        return [chain for size in sizes for chain in size.stocked]
    made = (size.of(strands) for size in sizes if strands == 1 or size.most_strands > 1)
    return [chain for chain in made if chain.base.stocked]


def rules_for(given: RollerChainInputs, handbook: Handbook) -> Rules:
    """Reads only the inputs of the method in use, so that the sheet marks the others unused."""
    sag = given.sag_coefficient or sag_coefficient(handbook, given.inclination)
    if sag is None:
        ask_for("sag_coefficient", "The handbook has no row for this slope. Type the coefficient.")
    psg, ansi = given.method == "psg", given.method == "ansi"
    if ansi and given.rating and not (given.driver_teeth or given.driven_teeth):
        ask_for("driver_teeth", "Type the teeth that your rating is for.")
    return Rules(
        method=given.method,
        sag_coefficient=sag,
        edition=given.edition if ansi or given.was_typed("edition") else "classic",
        min_safety_factor=given.min_safety_factor,
        allowable_pressure=given.allowable_pressure if psg else None,
        breaking_load=given.breaking_load,
        mass_per_length=given.mass_per_length,
        bearing_area=given.bearing_area if psg else None,
        rating=given.rating if ansi else None,
        strand_factor=given.strand_factor if ansi else None,
    )
