"""Turns what was typed into a brief for the search, and refuses what cannot be."""

from calculators.drives.stages.layout import refuse_other_centres, refuse_touching
from calculators.drives.stages.motion import Motion
from calculators.worksheet.inputs import ask_for, refuse
from calculators.worksheet.units import MM
from handbook_tables.snapshot import Handbook

from .candidates import Pair, lay, shortest_belt
from .catalogue import Belt, Section, sections
from .inputs import VBelt
from .markings import marked_belt
from .search import Brief

_OF_ONE_SECTION = ("pitch_length", "rating", "length_factor", "mass_per_length")


def named_belt(given: VBelt, handbook: Handbook) -> tuple[Section | None, Belt | None]:
    """The section and the belt, so far as the designer has fixed them."""
    given.at_most_one("belt", "pitch_length")
    if given.belt is not None:
        return marked_belt(given.belt, given.section, handbook)
    section = sections(handbook)[given.section] if given.section else None
    for name in _OF_ONE_SECTION:
        if section is None and given.was_typed(name):
            title = given.fields[name].title.lower()
            ask_for("section", f"Choose the section that your {title} is for.")
    if section and (length := given.pitch_length):
        name = f"{section.name} of {length} pitch length"
        return section, Belt(name, length, section.length_factors.at(length))
    return section, None


def brief_for(
    given: VBelt, motion: Motion, design_power: float, section: Section | None, belt: Belt | None
) -> Brief:
    n_1, n_2 = motion.driver_speed, motion.driven_speed
    d_1, d_2 = motion.driver_diameter, motion.driven_diameter
    if n_1 is None:
        ask_for("driver_speed", "Type the driver's speed.")
    if n_2 is None:
        ask_for("driven_speed", "Type the driven speed, or the diameters of both pulleys.")
    rounding = bool(d_1) and given.standard_pulleys
    if d_1 and d_2:
        if given.centre_distance:
            refuse_touching(d_1, d_2, given.centre_distance)
        if section and belt and not rounding:
            _refuse_misfit(given, section, Pair.of(d_1, d_2), belt)
    elif given.rating:
        ask_for("driver_diameter", "Type the pulley that your rating is for.")
    return Brief(
        design_power=design_power,
        driver_speed=n_1,
        driven_speed=n_2,
        driver_diameter=d_1,
        driven_diameter=d_2,
        round_driver=rounding and given.driver_diameter is None,
        round_driven=rounding and given.driven_diameter is None,
        stock_only=given.was_typed("standard_pulleys") and given.standard_pulleys,
        centres=given.centre_distance,
        belt=belt,
        belts=int(given.belts) if given.belts else None if design_power else 1,
        rating=given.rating,
        small_diameter_factor=None if section and section.wedge else given.small_diameter_factor,
        length_factor=given.length_factor,
        wrap_factor=given.wrap_factor,
    )


def _refuse_misfit(given: VBelt, section: Section, pair: Pair, belt: Belt) -> None:
    shortest = shortest_belt(section, pair)
    if belt.pitch_length < shortest:
        refuse(
            "belt" if given.belt else "pitch_length",
            f"This belt is {MM(belt.pitch_length)} long, and these pulleys need at least "
            f"{MM(shortest)} to clear each other.",
        )
    refuse_other_centres(lay(section, pair, belt).centres, given.centre_distance)
