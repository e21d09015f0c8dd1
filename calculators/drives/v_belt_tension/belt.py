"""One V-belt: its section, its mass and its friction."""

from typing import NamedTuple

from calculators.mechanics import friction, grooves
from calculators.worksheet.inputs import ask_for, refuse
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.values import Value
from handbook_tables.models.flat_belts import FlatFriction, FlatMaterial
from handbook_tables.models.v_belts import VBeltSection
from handbook_tables.snapshot import Handbook

from .inputs import VBeltTension

RUBBER = "rubber"


class Trapezium(NamedTuple):
    top: Value
    bottom: Value
    thickness: Value


def work_shape(sheet: Sheet, given: VBeltTension, row: VBeltSection | None) -> Trapezium | None:
    for name in ("top_width", "bottom_width", "section"):
        given.at_most_one("area", name)
    for name in ("top_width", "thickness"):
        given.at_most_one("section", name)
    if not (row or given.top_width or given.bottom_width):
        return None
    top, t = (row.top_width, row.height) if row else (given.top_width, given.thickness)
    if top is None or t is None:
        ask_for("thickness" if top else "top_width", "Type this too, or the area instead.")
    bottom = given.bottom_width or sheet.work(grooves.bottom_width, top, t, given.groove_angle)
    if bottom > top:
        refuse("bottom_width", f"A V-belt is narrower at the bottom than its {top} top.")
    if bottom <= 0:
        refuse(
            "groove_angle" if row else "thickness",
            f"At {given.groove_angle} the sides of a belt {top} wide meet before it is {t} deep.",
        )
    return Trapezium(top, bottom, t)


def work_rise(sheet: Sheet, given: VBeltTension, shape: Trapezium | None) -> Value | None:
    if given.driven_pulley != "flat" or given.effective_diameters:
        return None
    if shape:
        return sheet.work(grooves.centroid, *shape)
    if given.thickness:
        return sheet.work(grooves.middle, given.thickness)
    sheet.note("The belt's depth is not known, so nothing is added to the flat pulley for it.")
    return None


def work_mass(
    sheet: Sheet,
    given: VBeltTension,
    handbook: Handbook,
    row: VBeltSection | None,
    area: Value | None,
) -> Value | None:
    if row:
        return sheet.take(row.mass_per_length)
    if area is None:
        return None
    material = handbook.row(FlatMaterial, material=given.material or RUBBER)
    if material is None:
        ask_for("density", "The handbook has no density for rubber. Type it.")
    density = sheet.take(material.density, f"Of {material.material}.")
    return sheet.work(friction.mass_per_length, density, area)


def table_friction(given: VBeltTension, handbook: Handbook) -> Value:
    material = given.material or RUBBER
    row = handbook.row(FlatFriction, material=material, surface="iron")
    if row is None:
        ask_for("friction", f"The handbook has no friction for {material} on iron. Type it.")
    return row.friction.named(f"Friction of {material} on iron", "mu")


def size_of(row: VBeltSection | None, shape: Trapezium | None, area: Value | None) -> str:
    if row:
        return f" of section {row.section}"
    if shape:
        return f" of {shape.top} × {shape.thickness}"
    return f" of {area}" if area else ""
