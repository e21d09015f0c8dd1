"""The power that one belt carries: as a float for the search, and line by line for the sheet.

Both ways run the same formulas on the same rows, and a test holds them together.
"""

from typing import NoReturn

from calculators.drives.stages.curves import between
from calculators.mechanics import v_belts
from calculators.mechanics.speeds import belt_speed
from calculators.worksheet.sheet import Sheet, interpolated
from calculators.worksheet.units import MM
from calculators.worksheet.values import Origin, Value

from .catalogue import Section

SYSTEMS = {
    "classical": "Classical V-belts, rated by the DDHB formula (IS 2494 type).",
    "wedge": "Wedge belts, rated from design-handbook tables (GB/T 13575.1 type). "
    "Makers' ratings run up to half as high again.",
}


def rate(section: Section, d: float, n: float, ratio: float, F_b: float | None = None) -> float:
    """For the smaller pulley's diameter and speed. Zero where the tables give no rating."""
    if section.wedge:
        return _wedge(section, d, n, ratio)
    k, cap = section.constants, section.cap
    if F_b is None and (band := section.small_diameter_factor(ratio)):
        F_b = band.factor
    if k is None or cap is None or F_b is None:
        return 0
    d_e = v_belts.equivalent_diameter.function(d, F_b, cap.max_equivalent_diameter)
    return v_belts.classical_rating.function(belt_speed.function(d, n), d_e, k.k1, k.k2, k.k3)


def _wedge(section: Section, d: float, n: float, ratio: float) -> float:
    diameters, add_ons = list(section.grid), section.add_ons
    if (ends := between(diameters, d)) is None or not add_ons.points:
        return 0
    d_a, d_b = diameters[ends[0]], diameters[ends[1]]
    low, high = section.grid[d_a].at(n), section.grid[d_b].at(n)
    add_on = add_ons.at(min(ratio, add_ons.points[-1][0]))
    if low is None or high is None or add_on is None:
        return 0
    basic = low if d_a == d_b else interpolated.function(low, high, d, d_a, d_b)
    return v_belts.wedge_rating.function(basic, add_on, n)


def work_classical(
    sheet: Sheet, section: Section, d: Value, v: Value, ratio: Value, F_b: Value | None
) -> Value:
    if F_b is None and (band := section.small_diameter_factor(ratio)):
        F_b = band.factor
    k, cap = section.constants, section.cap
    if k is None or cap is None or F_b is None:
        _unrated(sheet, f"The handbook lacks the rating constants of section {section.name}.")
    d_e = sheet.work(v_belts.equivalent_diameter, d, sheet.take(F_b), cap.max_equivalent_diameter)
    sheet.results(equivalent_diameter=d_e)
    rating = sheet.work(v_belts.classical_rating, v, d_e, k.k1, k.k2, k.k3)
    if rating <= 0:
        cause, cure = ("Bending round the smaller pulley", "a larger pulley or a smaller section")
        if k.k3 * v**2 / 10**4 > k.k2 / d_e:
            cause, cure = "Centrifugal tension", "smaller pulleys or a lower speed"
        sheet.give_up("Capacity", f"{cause} takes all of the belt's strength. Use {cure}.")
    return rating


def work_wedge(sheet: Sheet, section: Section, d: Value, n: Value, ratio: Value) -> Value:
    diameters, add_ons = list(section.grid), section.add_ons
    if not diameters or not add_ons.points:
        _unrated(sheet, f"The handbook lacks the ratings of section {section.name}.")
    if (ends := between(diameters, d)) is None:
        reach = f"{MM(diameters[0])} to {MM(diameters[-1])}"
        _unrated(sheet, f"The {section.name} table covers smaller pulleys of {reach}, not {d}.")
    columns = []
    for diameter in dict.fromkeys(diameters[end] for end in ends):
        side = "smaller" if diameter < d else "larger"
        curve = section.grid[diameter]
        title = "" if ends[0] == ends[1] else f"Basic rating on the next {side} pulley"
        if (power := curve.read(sheet, n, title)) is None:
            _unrated(sheet, f"At {MM(diameter)} the {section.name} table runs {curve.reach}.")
        columns.append(
            (Value(diameter, "Pitch diameter", "d", MM, Origin.TABLE), power.named("Basic rating"))
        )
    basic = columns[0][1] if len(columns) == 1 else sheet.interpolate(d, columns[0], columns[1])
    last_ratio, last_add_on = add_ons.points[-1]
    add_on = sheet.take(last_add_on) if ratio >= last_ratio else add_ons.read(sheet, ratio)
    if add_on is None:
        _unrated(sheet, f"The table of ratio add-ons runs {add_ons.reach}.")
    return sheet.work(v_belts.wedge_rating, basic, add_on, n)


def _unrated(sheet: Sheet, why: str) -> NoReturn:
    sheet.give_up("Rating", f"{why} Change the pulleys or the section, or type a maker's rating.")
