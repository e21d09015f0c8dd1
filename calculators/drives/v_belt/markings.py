"""Reads the designation that is printed on a belt: C2667, C105, C 2667/105 or SPB 2500 Lw."""

import re
from typing import NoReturn

from calculators.mechanics import v_belts
from calculators.worksheet.inputs import refuse
from calculators.worksheet.reading import quoted
from calculators.worksheet.units import INCH
from handbook_tables.models.v_belts import VBeltLength
from handbook_tables.snapshot import Handbook

from .catalogue import Belt, Section, sections, stock_belt

_MARKING = re.compile(r"(.*?)[\s-]*([0-9]+)(?: ?/ ?([0-9]+))? ?(L[DPWI])?")
REACH = 1.25  # how far past the ends of the table a designation is still believed


def marked_belt(typed: str, section_name: str | None, handbook: Handbook) -> tuple[Section, Belt]:
    """Makers sell many lengths between those that the table lists, so these are read too."""
    found = _MARKING.fullmatch(typed.upper())
    named = {name.upper(): section for name, section in sections(handbook).items()}
    section = named.get(found[1] or (section_name or "").upper()) if found else None
    rows = handbook.rows(VBeltLength, section=section.name) if section else ()
    if not (found and section and rows):
        refuse("belt", f"{quoted(typed)} is not a belt. Type a section and a length, like C2667.")
    if section_name and section_name != section.name:
        refuse("belt", f"{quoted(typed)} is not of section {section_name}. Clear one of them.")
    if found[4] and (found[4] == "LI") == section.wedge:
        named_by = "pitch" if section.wedge else "inside"
        _refuse(f"Section {section.name} goes by its {named_by} length.")
    number = int(found[2])
    if found[3] and round(number / INCH) != int(found[3]):
        _refuse(f"In {quoted(typed)} the millimetres and the inches disagree.")

    # A classical belt also goes by its inside length in inches: a far smaller number.
    unit = INCH if not section.wedge and number * REACH < rows[0].nominal_length else 1
    length = number * unit
    nearest = sorted(rows, key=lambda row: abs(row.nominal_length - length))[:2]
    like = nearest[0]
    if round(like.nominal_length / unit) == number:
        return section, stock_belt(like)
    # Classical belts are made to whole inches, so any other number is a slip or a pitch length.
    is_made = section.wedge or abs(length - INCH * round(length / INCH)) < 0.6
    if not (is_made and 1 / REACH < length / like.nominal_length < REACH):
        names = " and ".join(row.designation for row in nearest)
        _refuse(f"{quoted(typed)} is not in the table; the nearest are {names}.")
    nominal = round(length)
    pitch = v_belts.unlisted_length.function(nominal, like.pitch_length, like.nominal_length)
    factor = section.length_factors.at(pitch)
    return section, Belt(f"{section.name}{nominal}", pitch, factor, nominal=nominal, like=like)


def _refuse(why: str) -> NoReturn:
    refuse("belt", f"{why} For any other belt, give its section and pitch length.")
