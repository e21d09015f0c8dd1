"""A timing belt drive as a search sees it: on floats, with the limits that the sheet checks.

A search takes `stock_pairs`, lays a belt on each with `layouts_near` or `lay`, and asks `judged`
for the width, the capacity and the checks that would not pass. `fixing` gives the inputs.
"""

from collections.abc import Iterator
from itertools import combinations_with_replacement
from typing import NamedTuple

from calculators.drives.stages.stock import Pairs, either_side
from calculators.mechanics import geometry, timing_belts
from calculators.mechanics.speeds import belt_speed
from calculators.worksheet.checks import within
from calculators.worksheet.units import MM
from handbook_tables.snapshot import Handbook, per_handbook

from .catalogue import Section, sections

FULL_MESH = 6  # teeth
GREATEST_RATIO = 10


class Pair(NamedTuple):
    """The teeth and the pitch diameters of two pulleys, the smaller first."""

    z: int
    Z: int
    d: float
    D: float

    @classmethod
    def of(cls, section: Section, one: int, other: int) -> "Pair":
        z, Z = sorted((one, other))
        diameter = timing_belts.pitch_diameter.function
        return cls(z, Z, diameter(section.pitch, z), diameter(section.pitch, Z))

    @property
    def ratio(self) -> float:
        return self.Z / self.z


class Layout(NamedTuple):
    belt_teeth: int
    centres: float
    wrap: float
    teeth_in_mesh: float


class Drive(NamedTuple):
    section: Section
    pair: Pair
    speeds_up: bool
    layout: Layout
    width: float
    capacity: float
    failures: tuple[str, ...]  # the names of the sheet's checks
    warnings: tuple[str, ...]

    @property
    def driver_teeth(self) -> int:
        return self.pair.Z if self.speeds_up else self.pair.z

    @property
    def driven_teeth(self) -> int:
        return self.pair.z if self.speeds_up else self.pair.Z

    @property
    def belt(self) -> str:
        return self.section.designation(self.layout.belt_teeth, self.width)


@per_handbook
def _stock_pairs(handbook: Handbook, name: str) -> Pairs[Pair]:
    section = sections(handbook)[name]
    return Pairs(Pair.of(section, *z) for z in combinations_with_replacement(section.pulleys, 2))


def stock_pairs(handbook: Handbook, section: Section, least: float, most: float) -> list[Pair]:
    """The pairs of stock pulleys whose ratio lies between these."""
    return _stock_pairs(handbook, section.name).between(least, most)


def shortest_belt(section: Section, pair: Pair) -> float:
    """The pitch length that leaves one pitch between the pitch circles, for the flanges."""
    closest = geometry.touching_centres(pair.D, pair.d) + section.pitch
    return geometry.length_at(pair.D, pair.d, closest)


def belts_that_fit(section: Section, pair: Pair) -> list[int]:
    """The teeth of the stock belts that go round, fewest first."""
    fewest = shortest_belt(section, pair) / section.pitch
    return [teeth for teeth in section.belts if teeth >= fewest]


def lay(section: Section, pair: Pair, belt_teeth: int) -> Layout:
    length = timing_belts.pitch_length.function(section.pitch, belt_teeth)
    centres = geometry.centres_for(pair.D, pair.d, length)
    wrap = geometry.small_wrap.function(pair.D, pair.d, centres)
    return Layout(belt_teeth, centres, wrap, timing_belts.teeth_in_mesh.function(pair.z, wrap))


def layouts_near(section: Section, pair: Pair, centres: float) -> Iterator[Layout]:
    """The stock belt nearest in length to these centres; then its neighbour on the other side."""
    if centres > geometry.touching_centres(pair.D, pair.d):
        wanted = geometry.length_at(pair.D, pair.d, centres) / section.pitch
        for teeth in either_side(belts_that_fit(section, pair), wanted, float):
            yield lay(section, pair, teeth)


def capacity(section: Section, width: float, v: float, K_z: float) -> float:
    T_a, m_0 = section.allowable_tension, section.mass_per_length
    return timing_belts.capacity.function(K_z, width, section.row.reference_width, T_a, m_0, v)


def judged(
    section: Section,
    pair: Pair,
    layout: Layout,
    *,
    driver_speed: float,
    speeds_up: bool,
    design_power: float,
    width: float | None = None,
) -> Drive:
    """With no width, the narrowest in stock that carries the power; failing that, the widest."""
    speed = driver_speed * (pair.ratio if speeds_up else 1)
    v = belt_speed.function(pair.d, speed)
    K_z = section.mesh_factor(layout.teeth_in_mesh) or 0
    b = carried = 0.0
    for b in [width] if width else (float(row.width) for row in section.widths):
        carried = capacity(section, b, v, K_z)
        if within(design_power, at_most=carried):
            break
    least = section.least_teeth(speed)
    failures = {
        "Capacity": carried <= 0 or not within(design_power, at_most=carried),
        "Least teeth": least is None or not within(pair.z, at_least=least),
        "Belt speed": not within(v, at_most=section.max_speed),
    }
    warnings = {
        "Belt speed": section.max_speed is None,
        "Teeth in mesh": layout.teeth_in_mesh < FULL_MESH,
        "Width for the pulley": not within(b, at_most=pair.d),
        "Ratio": not within(pair.ratio, at_most=GREATEST_RATIO),
    }
    failed, warned = (tuple(name for name in each if each[name]) for each in (failures, warnings))
    return Drive(section, pair, speeds_up, layout, b, carried, failed, warned)


def in_words(drive: Drive) -> str:
    pulleys = f"pulleys of {drive.driver_teeth} and {drive.driven_teeth} teeth"
    return f"{drive.belt}, {MM(drive.width)} wide, on {pulleys}, {MM(drive.layout.centres)} apart"


def fixing(drive: Drive) -> dict[str, object]:
    """The inputs that give this very drive. None clears one."""
    return {
        "section": drive.section.name,
        "driver_teeth": drive.driver_teeth,
        "driven_teeth": drive.driven_teeth,
        "belt_teeth": drive.layout.belt_teeth,
        "width": drive.width,
        "belt": None,
        "pitch_length": None,
        "centre_distance": None,
    }
