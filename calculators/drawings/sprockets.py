"""Sprockets with their teeth, and a chain drive drawn to scale."""

import cmath
import math
from typing import NamedTuple

from calculators.mechanics import sprockets
from calculators.worksheet.figures import Circle, Drawing, Label, Line, Point, Shape, Teeth
from calculators.worksheet.units import MM

from .layouts import two_pulleys


class Sprocket(NamedTuple):
    teeth: int
    pitch_diameter: float
    tip_diameter: float
    roller_diameter: float


def toothed(centre: Point, sprocket: Sprocket) -> Teeth:
    """The ISO 606 form: a seating arc round the roller, and a flank arc from it to the tip."""
    z, d, tip_diameter, d_r = sprocket
    r_i, r_e = sprockets.seating_radius(d_r), sprockets.flank_radius(d_r, z)
    seating = math.radians(sprockets.seating_angle(z))
    # One gap, on the x axis. The flank leaves the seating arc along its tangent.
    outwards = cmath.rect(1, math.pi - seating / 2)
    shoulder, pivot = d / 2 + r_i * outwards, d / 2 + (r_i + r_e) * outwards
    radius, away = tip_diameter / 2, abs(pivot)
    reach = (radius**2 + away**2 - r_e**2) / (2 * radius * away)
    edge = cmath.phase(pivot) - math.acos(max(-1.0, min(1.0, reach)))
    edge = min(edge, math.pi / z)  # with very few teeth the flanks meet in a point
    tip = cmath.rect(radius, edge)
    flank = cmath.phase((tip - pivot) / (shoulder - pivot))
    sweeps = (
        (tip.conjugate(), flank),
        (shoulder.conjugate(), -seating),
        (shoulder, flank),
        (tip, 2 * (math.pi / z - edge)),
    )
    return Teeth(centre, z, tuple((at.real, at.imag, math.tan(turn / 4)) for at, turn in sweeps))


def chain_drive(
    driver: Sprocket, driven: Sprocket, centres: float, captions: tuple[str, str], chain: str
) -> Drawing:
    plain = two_pulleys(
        driver.pitch_diameter,
        driven.pitch_diameter,
        centres,
        captions=captions,
        belt=chain,
        tight_on_top=True,
    )
    rest = (
        Circle(shape.centre, shape.radius, "centre") if isinstance(shape, Circle) else shape
        for shape in plain.shapes
    )
    return Drawing(plain.title, (toothed((0, 0), driver), toothed((centres, 0), driven), *rest))


def sprocket_detail(sprocket: Sprocket) -> Drawing:
    z, d, tip, d_r = sprocket
    shapes: list[Shape] = [toothed((0, 0), sprocket), Circle((0, 0), d / 2, "centre")]
    for gap in range(3):
        roller = cmath.rect(d / 2, 2 * math.pi * (z // 2 + gap - 1) / z)
        shapes.append(Circle((roller.real, roller.imag), d_r / 2, "thin"))
    shapes += [Label((0, 0), f"{z} teeth"), Label((-tip / 2, 0), f"Rollers\nØ {MM(d_r)}", "left")]
    # Each leader ends on its own feature: a tooth's tip, the pitch circle, a gap's floor.
    step = max(1, round(z / 14))
    leaders = (("Tip", tip, step + 0.5), ("Pitch", d, 0), ("Root", d - d_r, -step))
    for name, diameter, place in leaders:
        end = cmath.rect(diameter / 2, 2 * math.pi * place / z)
        start = (tip * 0.62, end.imag)
        shapes.append(Line((start, (end.real, end.imag)), arrow=True))
        shapes.append(Label(start, f"{name} Ø {MM(diameter)}", "right"))
    return Drawing("The smaller sprocket", tuple(shapes), detail=True)
