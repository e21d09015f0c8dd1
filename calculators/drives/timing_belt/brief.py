"""Settles what was typed: the belt so far as it is fixed, and the speeds and teeth."""

import re
from dataclasses import replace
from typing import NamedTuple

from calculators.drives.stages.layout import refuse_other_centres, refuse_touching
from calculators.drives.stages.teeth import Train, settle_givens
from calculators.worksheet.inputs import ask_for, refuse
from calculators.worksheet.reading import quoted
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import INCH, MM
from calculators.worksheet.values import Value
from handbook_tables.models.timing_belts import BELT_TEETH
from handbook_tables.snapshot import Handbook

from .candidates import Pair, lay, shortest_belt
from .catalogue import SAME_WIDTH, Section, sections
from .inputs import Figures, TimingBelt

LENGTH_FIELDS = ("belt", "belt_teeth", "pitch_length")
WHOLE_PITCH = 0.1  # of a pitch: how far a typed length may be from a whole number of them


class Fixed(NamedTuple):
    section: Section | None = None
    belt_teeth: int | None = None
    width: Value | None = None


class Shafts(NamedTuple):
    """With no teeth, the driven speed is the one wanted; with them, the one that they give."""

    driver_speed: Value
    driven_speed: Value
    teeth: tuple[Value, Value] | None


def fixed_belt(given: TimingBelt, handbook: Handbook) -> Fixed:
    given.at_most_one(*LENGTH_FIELDS)
    teeth: int | None
    if given.belt is not None:
        section, teeth, width = _designated(given, given.belt, handbook)
    elif given.section is not None:
        section, width = sections(handbook)[given.section], given.width
        teeth = _belt_teeth(given, section)
    else:
        for name in (*LENGTH_FIELDS, *Figures.fields):
            if given.was_typed(name):
                ask_for("section", f"Choose the section that “{given.fields[name].title}” is for.")
        return Fixed(width=given.width)
    own = replace(
        section,
        allowable_tension=given.max_tension or section.allowable_tension,
        mass_per_length=given.mass_per_length or section.mass_per_length,
        max_speed=given.max_belt_speed or section.max_speed,
        own_least_teeth=given.min_teeth,
        own_mesh_factor=given.mesh_factor,
    )
    return Fixed(own, teeth, width)


def _belt_teeth(given: TimingBelt, section: Section) -> int | None:
    if given.pitch_length is None:
        return int(given.belt_teeth) if given.belt_teeth else None
    pitches = given.pitch_length / section.pitch
    if abs(pitches - round(pitches)) > WHOLE_PITCH or pitches < 1:
        near = " or ".join(MM((int(pitches) + more) * section.pitch) for more in (0, 1))
        refuse("pitch_length", f"A belt is a whole number of {section.pitch} pitches: {near}.")
    return round(pitches)


def _designated(
    given: TimingBelt, typed: str, handbook: Handbook
) -> tuple[Section, int, Value | None]:
    found = re.fullmatch(r"([0-9]{2,5})[\s-]*([A-Z]+)[\s-]*([0-9]{0,3})", typed.upper())
    named = {name.upper(): section for name, section in sections(handbook).items()}
    if not found or found[2] not in named:
        refuse("belt", f"{quoted(typed)} is not a belt. Type length, section and width: 480H200.")
    section, length = named[found[2]], int(found[1])
    if given.section and given.section != section.name:
        refuse("belt", f"{quoted(typed)} is not of section {given.section}. Clear one of them.")
    teeth = round(length * INCH / 10 / section.pitch)
    if abs(teeth * section.pitch * 10 / INCH - length) > 0.51 or teeth < BELT_TEETH[0]:
        refuse(
            "belt",
            f"No {section.name} belt has the length {length}, which is in tenths of an inch. "
            "Check the designation, or give the belt's teeth.",
        )
    if not found[3]:
        return section, teeth, given.width
    codes = {row.code.lstrip("0"): row for row in section.width_codes}
    if (row := codes.get(found[3].lstrip("0"))) is None:
        listed = ", ".join(each.code for each in section.width_codes) or "none"
        refuse(
            "belt",
            f"The width codes of section {section.name} are {listed}. "
            "For another width, leave the code out and type the width.",
        )
    if given.width and abs(given.width - row.width) >= SAME_WIDTH:
        refuse("width", f"The belt named is {row.width} wide. Clear this, or the belt.")
    return section, teeth, row.width


def settle(sheet: Sheet, given: TimingBelt) -> Shafts:
    givens = given.driver_speed, given.driven_speed, given.driver_teeth, given.driven_teeth
    train = Train(*givens, wheel="pulley")
    settle_givens(sheet, train)
    if train.n_1 is None or train.n_2 is None:
        ask_for("driver_speed", "Type the driver's speed.")
    return Shafts(train.n_1, train.n_2, (train.z_1, train.z_2) if train.z_1 and train.z_2 else None)


def refuse_misfit(given: TimingBelt, fixed: Fixed, teeth: tuple[int, int] | None) -> None:
    """Refuse centres or a belt that these pulleys cannot have."""
    if fixed.section is None or teeth is None:
        return
    pair = Pair.of(fixed.section, *teeth)
    if given.centre_distance:
        refuse_touching(pair.d, pair.D, given.centre_distance)
    if fixed.belt_teeth is None:
        return
    length, shortest = fixed.belt_teeth * fixed.section.pitch, shortest_belt(fixed.section, pair)
    if length < shortest:
        refuse(
            next(filter(given.was_typed, LENGTH_FIELDS)),
            f"This belt is {MM(length)} long, and these pulleys need at least {MM(shortest)} "
            "to clear each other.",
        )
    refuse_other_centres(lay(fixed.section, pair, fixed.belt_teeth).centres, given.centre_distance)
