"""What the workshop needs: tensions, shaft loads, take-up and the pulleys' grooves."""

from calculators.drawings.grooves import rim_section
from calculators.mechanics import forces, geometry, v_belts
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.values import Value
from handbook_tables.models.v_belts import CentreAllowance, VGrooveAngle
from handbook_tables.snapshot import Handbook

from .candidates import MOST_BELTS
from .capacity import Capacity
from .catalogue import Section
from .drive import Geometry


def work_tensions(sheet: Sheet, section: Section, at: Geometry, load: Capacity, m: Value) -> None:
    sheet.stage("Tension and shaft load")
    z, theta = load.belts, at.wraps.smaller
    least = sheet.work(v_belts.static_tension, load.wrap_factor, load.design_power, z, at.v, m)
    new = sheet.work(v_belts.new_belt_tension, least)
    total = sheet.work(v_belts.running_tensions, z, least, m, at.v)
    pull = sheet.work(forces.effective_pull, load.design_power, at.v)
    running = sheet.work(forces.running_shaft_load, total, pull, theta)
    at_rest = sheet.work(v_belts.static_shaft_load, z, least, theta)
    greatest = v_belts.static_shaft_load.named("Shaft load at rest, new belts", "R_n")
    when_new = sheet.work(greatest, z, new, theta)

    sheet.stage("Setting the tension")
    span = sheet.work(geometry.open_span, *at.larger_first, at.C)
    deflection = sheet.work(forces.deflection, span)
    force, frequency = v_belts.deflection_force, forces.span_frequency
    stiffness = section.row.deflection_add_on
    least_force = sheet.work(force, least, stiffness)
    new_force = sheet.work(force.named("Deflection force, when new", "F_delta_n"), new, stiffness)
    least_hertz = sheet.work(frequency, least, m, span)
    new_hertz = sheet.work(frequency.named("Span frequency, when new", "f_n"), new, m, span)
    sheet.fit(at.C, span, new, least, new_force, least_force, new_hertz, least_hertz)
    sheet.fit(deflection, when_new)
    sheet.key_figures(when_new)  # on a fast drive it is three times the running load
    sheet.results(
        static_tension=least,
        shaft_load=running,
        static_shaft_load=at_rest,
        max_shaft_load=when_new,
        deflection=deflection,
        deflection_force=least_force,
        span_frequency=least_hertz,
    )
    sheet.note(
        "Fit the belts as a matched set, at the tension for new belts. Tighten them after running "
        "in, and whenever they fall to the least tension. Size shafts and bearings for the load "
        "with new belts."
    )


def work_allowances(sheet: Sheet, handbook: Handbook, section: Section, at: Geometry) -> None:
    # The bands are in whole millimetres.
    length = round(at.L)
    rows = handbook.rows(CentreAllowance, section=section.name)
    row = next((r for r in rows if r.length_from <= length <= (r.length_to or length)), None)
    if row is None:
        sheet.note("The table of centre allowances has no row for this belt: ask the belt's maker.")
        return
    sheet.stage("Centre allowances")
    closing, take_up = sheet.take(row.installation), None
    if row.take_up:
        take_up = sheet.take(row.take_up)
    elif row.take_up_share:
        take_up = sheet.work(v_belts.take_up, row.take_up_share, at.L)
    sheet.fit(closing, take_up)
    sheet.results(installation_allowance=closing, take_up=take_up)
    rims = geometry.touching_centres(at.d_1, at.d_2) + section.row.height
    if at.C - closing < rims:
        sheet.note(
            "The pulleys meet before the centres close enough: fit belts and pulley together."
        )


def work_grooves(
    sheet: Sheet, handbook: Handbook, section: Section, at: Geometry, z: Value
) -> None:
    groove, angles = section.groove, handbook.row(VGrooveAngle, section=section.name)
    if groove is None or angles is None:
        sheet.note(f"The handbook has no groove dimensions for section {section.name}.")
        return
    sheet.stage("Pulley grooves")
    face = sheet.work(v_belts.face_width, z, groove.spacing, groove.edge_distance)
    sheet.fit(face)
    sheet.results(face_width=face)
    for name, d, mark in (("Driver", at.d_1, 1), ("Driven", at.d_2, 2)):
        angle = angles.narrow_angle if d <= angles.up_to_diameter else angles.wide_angle
        angle = sheet.take(angle.named(f"{name} groove angle", f"alpha_{mark}"))
        rim = v_belts.outside_diameter.named(f"{name} outside diameter", f"d_o{mark}")
        outside = sheet.work(rim, d, groove.height_above_pitch)
        sheet.order(
            1,
            f"{name} pulley, {z:g} × {section.name} grooves at {angle}, {d} pitch diameter, "
            f"{outside} outside, {face} face",
        )
        if mark == 1 + (at.d_2 < at.d_1) and z <= MOST_BELTS:
            sheet.draw(
                rim_section(
                    int(z),
                    angle=angle,
                    pitch_width=groove.pitch_width,
                    above=groove.height_above_pitch,
                    below=groove.depth_below_pitch,
                    spacing=groove.spacing,
                    edge=groove.edge_distance,
                )
            )
    sheet.fit(
        groove.spacing, groove.pitch_width, groove.height_above_pitch, groove.depth_below_pitch
    )
