"""What the workshop needs: the parts, the tension and the shaft load."""

from calculators.mechanics import forces, geometry, timing_belts
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.values import Value

from .candidates import Drive
from .drive import Geometry

# General practice, unverified: past this many small diameters, a belt wanders off a bare pulley.
LONG_CENTRES = 8


def order_parts(sheet: Sheet, drive: Drive, at: Geometry, b: Value) -> None:
    section = drive.section
    sheet.order(
        1,
        f"Timing belt {drive.belt}: {drive.layout.belt_teeth} teeth of {section.pitch} pitch, "
        f"{at.L} long, {b} wide",
    )
    long = at.C / at.smaller.diameter >= LONG_CENTRES
    for pulley in (at.driver, at.driven):
        flanges = ", with both flanges" if long or pulley is at.smaller else ""
        sheet.order(
            1,
            f"{pulley.name} pulley, {pulley.teeth} {section.name} teeth, {pulley.diameter} pitch "
            f"diameter, for a {b} belt{flanges}",
        )
        if int(pulley.teeth) not in section.pulleys:
            sheet.note(
                f"The {pulley.name.lower()} pulley, of {pulley.teeth} teeth, is not a stock size: "
                "it may have to be cut to order."
            )


def work_tensions(sheet: Sheet, drive: Drive, at: Geometry, b: Value, power: Value) -> None:
    sheet.stage("Tension and shaft load")
    section, theta = drive.section, at.wraps.smaller
    m = sheet.work(timing_belts.belt_mass, section.mass_per_length, b, section.row.reference_width)
    pull = sheet.work(forces.effective_pull, power, at.v)
    static = sheet.work(timing_belts.static_tension, pull, m, at.v)
    total = sheet.work(timing_belts.running_tensions, static, m, at.v)
    running = sheet.work(forces.running_shaft_load, total, pull, theta)
    at_rest = sheet.work(timing_belts.static_shaft_load, static, theta)

    sheet.stage("Setting the tension")
    span = sheet.work(geometry.open_span, at.larger.diameter, at.smaller.diameter, at.C)
    deflection = sheet.work(forces.deflection, span)
    force = sheet.work(timing_belts.deflection_force, static, deflection, span)
    frequency = sheet.work(forces.span_frequency.named("Span frequency"), static, m, span)
    sheet.fit(at.C, static, span, frequency, deflection, force, at_rest)
    sheet.key_figures(max(running, at_rest))
    sheet.results(
        design_pull=pull,
        static_tension=static,
        shaft_load=running,
        static_shaft_load=at_rest,
        deflection=deflection,
        deflection_force=force,
        span_frequency=frequency,
    )
    sheet.note(
        "Close the centres to fit the belt; never lever it over a flange. Set the tension by the "
        "span frequency if you can: the deflection force leaves out the stiffness of the cords. "
        "On upright shafts, flange both pulleys."
    )
