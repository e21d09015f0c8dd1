"""An open or a crossed belt on two pulleys: its length from the centres, or the reverse."""

from calculators.drawings.layouts import two_pulleys
from calculators.drives.stages import layout, unrated
from calculators.drives.stages.motion import DISAGREEMENT
from calculators.mechanics import geometry, paths, speeds
from calculators.worksheet.inputs import ask_for, refuse
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import MM
from calculators.worksheet.values import Value

from .inputs import BeltLayout

SAME_LENGTH = 0.05  # %: a typed length this close to the centres' own is merely rounded


def work(sheet: Sheet, given: BeltLayout) -> None:
    d_1, d_2, C, L = (
        given.driver_diameter,
        given.driven_diameter,
        given.centre_distance,
        given.belt_length,
    )
    if d_1 is None:
        ask_for("driver_diameter", "Type the driver's diameter, or list the pulleys by position.")
    if d_2 is None:
        ask_for("driven_diameter", "Type the driven pulley's diameter.")
    crossed = given.arrangement == "crossed"
    sheet.stage("Length and centres")
    if C is not None:
        wraps = layout.wraps(sheet, d_1, d_2, C, crossed=crossed)
        L, typed = layout.length(sheet, d_1, d_2, C, wraps, crossed=crossed), L
        _agree(sheet, L, typed)
    elif L is not None:
        C, wraps = layout.centres_of(sheet, d_1, d_2, L, "belt_length", crossed=crossed)
    else:
        ask_for("centre_distance", "Type the centre distance, or the belt's length.")
    D, d = layout.larger_first(d_1, d_2)
    span = sheet.work(geometry.crossed_span if crossed else geometry.open_span, D, d, C)
    sheet.work(geometry.crossed_series if crossed else geometry.open_series, D, d, C)
    unrated.check_wrap(sheet, wraps.smaller, D - d)

    n_1, n_2 = given.driver_speed, None
    if n_1:
        sheet.stage("Speeds, with no slip")
        n_2 = sheet.work(speeds.driven_speed, n_1, d_1, d_2)
        v = sheet.work(speeds.belt_speed, d_1, n_1)
        sheet.results(driven_speed=n_2, shaft_speeds=[n_1, n_2], belt_speed=v)
    load = None
    if given.static_tension:
        sheet.stage("Shaft load at rest")
        load = sheet.work(paths.hub_load, given.static_tension, wraps.smaller)

    kind = "A crossed" if crossed else "An open"
    sheet.headline = f"{kind} belt {L} long on {d_1} and {d_2} pulleys, {C} apart"
    sheet.draw(two_pulleys(d_1, d_2, C, crossed=crossed, speeds=(n_1, n_2), belt=f"{L}"))
    sheet.key_figures(L, C, *wraps, load)
    sheet.results(
        belt_length=L,
        centre_distance=C,
        driver_wrap=wraps.driver,
        driven_wrap=wraps.driven,
        wraps=list(wraps),
        spans=[span, span],
        static_shaft_loads=[load, load] if load else None,
    )
    sheet.order(1, f"Belt, {L} long at the diameters given")
    sheet.order(1, f"Driver pulley, {d_1} diameter")
    sheet.order(1, f"Driven pulley, {d_2} diameter")
    sheet.fit(("Arrangement", unrated.ARRANGEMENTS[given.arrangement]), C, L, span)
    sheet.pin()
    if crossed:
        sheet.note("A crossed belt rubs where it crosses: keep it narrow and slow, and flat.")


def _agree(sheet: Sheet, length: Value, typed: Value | None) -> None:
    if typed is None:
        return
    error = 100 * abs(length / typed - 1)
    if error > DISAGREEMENT:
        refuse(
            "belt_length",
            f"These centres need a belt {length} long, not {typed}. Clear the one or the other.",
        )
    if error > SAME_LENGTH:
        sheet.warn(
            "Length typed",
            f"These centres need {length}, which is {MM(abs(length - typed))} "
            f"{'more' if length > typed else 'less'} than the {typed} typed.",
        )
        sheet.suggest("Length typed", "Find the centres for this belt", centre_distance=None)
