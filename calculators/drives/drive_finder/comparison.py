"""Writes up the comparison: the first drive's figures, the families' table and the chart."""

from msgspec.structs import replace

from calculators.drawings.layouts import two_pulleys
from calculators.mechanics import comparing, speeds
from calculators.worksheet.figures import Axis, Chart, Series
from calculators.worksheet.record import Table
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import KW, LITRE, MM, ONE, PERCENT, RPM, N, Unit
from calculators.worksheet.values import Value

from .families.family import Family
from .inputs import Finder
from .shortlist import Option
from .shut_out import ShutOut


def capitalised(noun: str) -> str:
    return noun[0].upper() + noun[1:]


def work_first(sheet: Sheet, given: Finder, option: Option, power: Value, n_1: Value) -> None:
    """Shows how a drive is measured. The rest of its working is on its own sheet."""
    found, merits = option.found, option.found.merits
    sheet.stage("The first drive, from the figures on its own sheet")

    def taken(title: str, symbol: str, unit: Unit, number: float, note: str = "") -> Value:
        return sheet.solve(title, symbol, unit, float(number), note)

    factor = taken("Service factor", "F_a", ONE, found.service_factor)
    design_power = sheet.work(speeds.design_power, power, factor)
    capacity = taken("Capacity", "P_c", KW, option.capacity)
    margin = sheet.work(comparing.margin, capacity, design_power)
    D = taken("Larger wheel", "D", MM, merits.diameter)
    d = taken("Smaller wheel", "d", MM, found.smaller)
    C = taken("Centre distance", "C", MM, merits.centres)
    b = taken("Width", "b", MM, found.width, "Of grooved pulleys; otherwise of the belt or chain.")
    size = sheet.work(comparing.size, D, d, C, b)
    n_2 = taken("Driven speed", "n_2", RPM, found.driven_speed)
    error = taken("Speed error", "", PERCENT, merits.speed_error)
    load = taken("Shaft load", "R", N, merits.shaft_load)
    sheet.results(
        family=option.family.calculator,
        size=size,
        margin=margin,
        shaft_load=load,
        driven_speed=n_2,
        speed_error=error,
        centre_distance=C,
        design_power=design_power,
    )
    for name, value, least, most in (
        ("capacity", design_power, None, capacity),
        ("speed error", error, None, given.speed_tolerance),
        ("centres", C, given.min_centre_distance, given.max_centre_distance),
        ("larger wheel", D, None, given.max_diameter),
    ):
        if least is not None or most is not None:
            remedy = "Open the drive's own sheet, and change it there."
            sheet.check(f"First drive's {name}", value, at_least=least, at_most=most, remedy=remedy)
    if found.warned:
        sheet.warn(
            "Good practice",
            "Every drive that suits draws a warning. The first's sheet warns of: "
            f"{'; '.join(found.warned).lower()}. Open it to see why, or ease the limits.",
        )
    layout = two_pulleys(*found.diameters, C, speeds=(n_1, n_2))
    sheet.draw(replace(layout, title="Layout of the first drive", detail=True))


def shut_out_table(missing: dict[str, ShutOut]) -> Table:
    rows = tuple((capitalised(noun), each.in_full) for noun, each in missing.items())
    stock = (
        "Only stock sizes are searched. A family's own calculator also takes sizes made to order."
    )
    return Table("Families with no drive", ("Family", "Why, and what would let it in"), rows, stock)


def ratings_table(families: list[Family]) -> Table:
    return Table(
        "How each family is rated",
        ("Family", "Rating system", "Service factor"),
        tuple((capitalised(family.noun), family.rating, family.factor) for family in families),
        "Each system has its own idea of life and its own reserve, so the margins of different "
        "families are not strictly comparable. Nor are the shaft loads: a flat belt's is that at "
        "the point of slipping, and the other belts' include a reserve of tension.",
    )


def chart(families: list[Family], options: list[Option]) -> Chart:
    def point(option: Option) -> tuple[float, float]:
        return option.found.merits.size, option.margin

    series = (
        Series(capitalised(f.noun), tuple(point(o) for o in options if o.family is f), "dots")
        for f in families
    )
    return Chart(
        "Size against margin",
        Axis("Size", LITRE, logarithmic=True),
        Axis("Margin", PERCENT),
        tuple(each for each in series if each.points),
    )
