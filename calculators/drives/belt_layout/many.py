"""A belt round pulleys and idlers that are given by position."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from calculators.drawings.trains import many_pulleys
from calculators.drives.stages.layout import LEAST_WRAP
from calculators.mechanics import clashes, paths, speeds
from calculators.mechanics.paths import Wheel
from calculators.worksheet.inputs import refuse
from calculators.worksheet.record import Status, Table
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT, DEG, MM
from calculators.worksheet.values import Origin, Value

from .faults import refuse_unsound, span_name
from .inputs import SIDES, BeltLayout, Pulley, TwoPulleys


class Placed(NamedTuple):
    number: int
    x: Value
    y: Value
    d: Value
    r: Value  # negative outside the belt
    side: str


class Straight(NamedTuple):
    length: Value
    heading: Value


def work(sheet: Sheet, given: BeltLayout) -> None:
    for name, field in TwoPulleys.fields.items():
        # A form sends the arrangement that it shows, and an open one contradicts nothing.
        if given.was_typed(name) and (name != "arrangement" or given.arrangement != "open"):
            refuse(name, f"Give “{field.title}” or the list of pulleys, not both.")
    sheet.stage("Pulleys")
    pulleys = [_placed(sheet, number, row) for number, row in enumerate(given.pulleys, 1)]
    wheels = [Wheel(float(p.x), float(p.y), float(p.r)) for p in pulleys]
    refuse_unsound(wheels)

    sheet.stage("Spans")
    straights = [_straight(sheet, a, b) for a, b in zip(pulleys, _next(pulleys), strict=True)]
    sheet.stage("Wraps")
    wraps = [_wrap(sheet, p, straights[i - 1], straights[i]) for i, p in enumerate(pulleys)]
    spans = [straight.length for straight in straights]
    L = _length(sheet, pulleys, wraps, spans)
    clearance = _clearance(sheet, wheels)
    sheet.check(
        "Wrap on the driver",
        wraps[0],
        at_least=LEAST_WRAP,
        otherwise=Status.WARN,
        remedy="The belt may slip on pulley 1. An idler on the back of the belt, close to it on "
        "the slack side, adds wrap.",
    )
    columns = {
        "Centre": [f"{p.x}, {p.y}" for p in pulleys],
        "Diameter": [f"{p.d}" for p in pulleys],
        "Side": [SIDES[p.side] for p in pulleys],
        "Wrap": [f"{wrap}" for wrap in wraps],
        "Span to the next": [f"{span}" for span in spans],
    }
    if given.driver_speed:
        columns["Speed"] = _speeds(sheet, pulleys, given.driver_speed, L)
    if given.static_tension:
        columns["Load at rest"] = _loads(sheet, given.static_tension, wraps)
    cells = zip((str(p.number) for p in pulleys), *columns.values(), strict=True)
    sheet.tabulate(Table("Pulleys", ("Pulley", *columns), tuple(cells)))

    sheet.headline = f"A belt {L} long round {len(pulleys)} pulleys"
    sheet.draw(many_pulleys(wheels))
    sheet.key_figures(L, wraps[0], max(spans).named("Longest span"), clearance)
    sheet.results(
        belt_length=L, wraps=wraps, spans=spans, driver_wrap=wraps[0], clearance=clearance
    )
    sheet.order(1, f"Belt, {L} long at the diameters given")
    sheet.fit(L)
    for d, count in Counter(p.d for p in pulleys).items():
        sheet.order(count, f"Pulley, {d} diameter")
    for p in pulleys:
        sheet.fit((f"Pulley {p.number}", f"{p.d}, {p.side} the belt, at x {p.x}, y {p.y}"))
    sheet.pin()
    sheet.note(
        "Only the driver's wrap is checked. Judge that of any other pulley that takes power."
    )
    if any(p.side == "outside" for p in pulleys):
        sheet.note("A pulley outside bends the belt backwards: ask its maker for the least size.")


def _next(pulleys: list[Placed]) -> list[Placed]:
    return [*pulleys[1:], pulleys[0]]


def _placed(sheet: Sheet, number: int, row: Pulley) -> Placed:
    x, y, d = (v.named(symbol=f"{v.symbol}_{number}") for v in (row.x, row.y, row.diameter))
    radius = paths.inside_radius if row.side == "inside" else paths.outside_radius
    r = sheet.work(radius.named(f"Pulley {number}: {radius.title.lower()}", f"r_{number}"), d)
    return Placed(number, x, y, d, r, row.side)


def _straight(sheet: Sheet, a: Placed, b: Placed) -> Straight:
    way, i = f"{a.number} to {b.number}", a.number
    C = sheet.work(paths.centres.named(f"Centres, {way}", f"C_{i}"), a.x, a.y, b.x, b.y)
    angle = math.degrees(math.atan2(b.y - a.y, b.x - a.x))
    how = "Anticlockwise from the x axis."
    beta = sheet.solve(f"Direction of the centres, {way}", f"beta_{i}", DEG, angle, how)
    length = sheet.work(paths.span_length.named(f"Span, {way}", f"t_{i}"), C, a.r, b.r)
    heading = paths.span_heading.named(f"Direction of the span, {way}", f"phi_{i}")
    return Straight(length, sheet.work(heading, beta, C, a.r, b.r))


def _wrap(sheet: Sheet, pulley: Placed, arriving: Straight, leaving: Straight) -> Value:
    first, second = (arriving, leaving) if pulley.r > 0 else (leaving, arriving)
    turn = paths.turn.named(f"Wrap on pulley {pulley.number}", f"theta_{pulley.number}")
    return sheet.work(turn, first.heading, second.heading)


def _length(
    sheet: Sheet, pulleys: Sequence[Placed], wraps: Sequence[Value], spans: Sequence[Value]
) -> Value:
    sheet.stage("Length")
    total = None
    for p, wrap, span in zip(pulleys, wraps, spans, strict=True):
        i = p.number
        arc = sheet.work(paths.arc_length.named(f"Arc on pulley {i}", f"s_{i}"), p.d, wrap)
        name = ("Belt length", "L") if p is pulleys[-1] else (f"Length to pulley {i + 1}", f"L_{i}")
        if total is None:
            total = sheet.work(paths.first_leg.named(*name), arc, span)
        else:
            total = sheet.work(paths.next_leg.named(*name), total, arc, span)
    assert total is not None
    return total


def _clearance(sheet: Sheet, wheels: Sequence[Wheel]) -> Value:
    gap, one, other = clashes.closest_wheels(wheels)
    where = f"pulleys {one + 1} and {other + 1}"
    if (nearest := clashes.closest_pass(wheels)) and nearest.size < gap:
        gap, one, other = nearest
        where = f"pulley {other + 1} and the span {span_name(one, len(wheels))}"
    how = f"Between {where}. Flanges, the belt's thickness and its flap must fit within it."
    return sheet.solve("Least clearance", "c", MM, gap, how)


def _speeds(sheet: Sheet, pulleys: Sequence[Placed], n_1: Value, L: Value) -> list[str]:
    sheet.stage("Speeds, with no slip")
    driver = pulleys[0]
    v = sheet.work(speeds.belt_speed, driver.d, n_1)
    shafts = [n_1]
    for p in pulleys[1:]:
        speed = speeds.driven_speed.named(f"Speed of pulley {p.number}", f"n_{p.number}")
        shafts.append(sheet.work(speed, n_1, driver.d, p.d))
    count = Value(len(pulleys), "Pulleys", "k", COUNT, Origin.GIVEN)
    bends = sheet.work(paths.bending_frequency, count, v, L)
    sheet.results(belt_speed=v, shaft_speeds=shafts, bending_frequency=bends)
    return [
        f"{n}" if p.side == driver.side else f"{n}, reversed"
        for p, n in zip(pulleys, shafts, strict=True)
    ]


def _loads(sheet: Sheet, tension: Value, wraps: Sequence[Value]) -> list[str]:
    sheet.stage("Shaft loads at rest")
    loads = [
        sheet.work(paths.hub_load.named(f"Load on pulley {i}", f"R_{i}"), tension, wrap)
        for i, wrap in enumerate(wraps, 1)
    ]
    sheet.results(static_shaft_loads=loads)
    return [f"{load}" for load in loads]
