"""Settles what was typed: the belt so far as it is fixed, and the speeds and teeth."""

import re
from dataclasses import replace
from typing import NamedTuple

from calculators.drives.stages.layout import refuse_touching
from calculators.drives.stages.motion import DISAGREEMENT
from calculators.mechanics import speeds, timing_belts
from calculators.worksheet.checks import within
from calculators.worksheet.inputs import ask_for, refuse
from calculators.worksheet.reading import quoted
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT, INCH, MM, RPM
from calculators.worksheet.values import Value
from handbook_tables.models.timing_belts import BELT_TEETH, PULLEY_TEETH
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
    driver_speed: Value
    wanted_speed: Value | None  # of the driven shaft
    teeth: tuple[Value, Value] | None

    @property
    def driven_speed(self) -> float:
        """The speed wanted; failing that, the one that the teeth give."""
        if self.wanted_speed:
            return self.wanted_speed
        assert self.teeth is not None
        return speeds.driven_speed(self.driver_speed, *self.teeth)


def fixed_belt(given: TimingBelt, handbook: Handbook) -> Fixed:
    given.at_most_one(*LENGTH_FIELDS)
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
        allowable_tension=given.allowable_tension or section.allowable_tension,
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
    """Any three give the fourth by n₁z₁ = n₂z₂, in whole teeth. Of four, the teeth prevail."""
    n_1, n_2 = given.driver_speed, given.driven_speed
    z_1, z_2 = given.driver_teeth, given.driven_teeth
    if n_1 is None:
        if not (n_2 and z_1 and z_2):
            ask_for("driver_speed", "Type the driver's speed.")
        return Shafts(sheet.work(speeds.driver_speed, n_2, z_2, z_1), None, (z_1, z_2))
    if z_1 and z_2:
        actual = speeds.driven_speed(n_1, z_1, z_2)
        if n_2 and not within(speeds.speed_error(actual, n_2), at_most=DISAGREEMENT):
            refuse(
                "driven_speed",
                f"These pulleys turn the driven shaft at {RPM(actual)}, not {n_2}. "
                "Clear this speed or the teeth of one pulley.",
            )
        return Shafts(n_1, n_2, (z_1, z_2))
    if n_2 is None:
        ask_for("driven_speed", "Type the driven speed, or the teeth of both pulleys.")
    if z_1:
        return Shafts(n_1, n_2, (z_1, _mate(sheet, "driver_teeth", z_1, n_1, n_2)))
    if z_2:
        return Shafts(n_1, n_2, (_mate(sheet, "driven_teeth", z_2, n_2, n_1), z_2))
    return Shafts(n_1, n_2, None)


def _mate(sheet: Sheet, known: str, z: Value, n: Value, n_mate: Value) -> Value:
    exact = sheet.work(timing_belts.mating_teeth, z, n, n_mate)
    teeth, (fewest, most) = int(exact + 0.5), PULLEY_TEETH
    if not fewest <= teeth <= most:
        refuse(
            known,
            f"At these speeds the other pulley would have {exact} teeth, and a pulley has from "
            f"{fewest} to {most}. Change these teeth, or use two stages.",
        )
    name = ("Driven teeth", "z_2") if known == "driver_teeth" else ("Driver teeth", "z_1")
    return sheet.choose(*name, COUNT, teeth, "The nearest whole number.")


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
    centres, typed = lay(fixed.section, pair, fixed.belt_teeth).centres, given.centre_distance
    if typed and abs(centres / typed - 1) * 100 > DISAGREEMENT:
        refuse(
            "centre_distance",
            f"This belt puts the pulleys {MM(centres)} apart, not {typed}. "
            "Clear the centre distance or the belt.",
        )
