"""A V-belt drive as a search sees it: on floats, with the limits that the sheet checks."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import combinations_with_replacement
from typing import NamedTuple

from calculators.drives.stages.layout import LEAST_WRAP
from calculators.drives.stages.stock import Pairs, either_side
from calculators.mechanics import geometry, v_belts
from calculators.worksheet.checks import within
from handbook_tables.snapshot import Handbook, per_handbook

from .catalogue import Belt, Section, sections

MOST_BELTS = 12
PREFERRED_BELTS = 6
GREATEST_RATIO = 10


class Pair(NamedTuple):
    """Two pulleys, the smaller first."""

    d: float
    D: float
    second_choices: int = 0

    @classmethod
    def of(cls, one: float, other: float) -> "Pair":
        return cls(min(one, other), max(one, other))

    @property
    def ratio(self) -> float:
        return self.D / self.d

    @property
    def steep(self) -> bool:
        return not within(self.ratio, at_most=GREATEST_RATIO)


class Layout(NamedTuple):
    belt: Belt
    centres: float
    wrap: float
    wrap_factor: float | None  # None: less wrap than the table covers

    @property
    def may_slip(self) -> bool:
        return not within(self.wrap, at_least=LEAST_WRAP)


@per_handbook
def _stock_pairs(handbook: Handbook, name: str) -> Pairs[Pair]:
    return Pairs(
        Pair(float(a.diameter), float(b.diameter), 2 - a.first_choice - b.first_choice)
        for a, b in combinations_with_replacement(sections(handbook)[name].pulleys, 2)
    )


def stock_pairs(handbook: Handbook, section: Section, least: float, most: float) -> list[Pair]:
    """The pairs of stock pulleys whose ratio lies between these."""
    return _stock_pairs(handbook, section.name).between(least, most)


def shortest_belt(section: Section, pair: Pair) -> float:
    """The pitch length at which the rims, standing proud of the pitch circles, just clear."""
    closest = geometry.touching_centres(pair.D, pair.d) + section.row.height
    return geometry.length_at(pair.D, pair.d, closest)


def lay(section: Section, pair: Pair, belt: Belt) -> Layout:
    centres = geometry.centres_for(pair.D, pair.d, belt.pitch_length)
    wrap = geometry.small_wrap.function(pair.D, pair.d, centres)
    return Layout(belt, centres, wrap, section.wrap_factors.at(wrap))


def belts_that_fit(section: Section, pair: Pair) -> tuple[Belt, ...]:
    first = bisect_left(section.belts, shortest_belt(section, pair), key=lambda b: b.pitch_length)
    return section.belts[first:]


def layouts_near(section: Section, pair: Pair, centres: float) -> Iterator[Layout]:
    """The stock belt nearest in length to these centres; then its neighbour on the other side."""
    if centres > geometry.touching_centres(pair.D, pair.d):
        length, belts = geometry.length_at(pair.D, pair.d, centres), belts_that_fit(section, pair)
        for belt in either_side(belts, length, lambda belt: belt.pitch_length):
            yield lay(section, pair, belt)


def in_centre_range(section: Section, pair: Pair, centres: float) -> bool:
    least = v_belts.least_centres.function(pair.D, pair.d, section.row.height)
    return least <= centres <= v_belts.greatest_centres.function(pair.D, pair.d)


def warned(section: Section, pair: Pair, layout: Layout) -> tuple[str, ...]:
    """The names of the checks of good practice that the sheet would not pass."""
    return (
        ("Wrap",) * layout.may_slip
        + ("Ratio",) * pair.steep
        + ("Centre range",) * (not in_centre_range(section, pair, layout.centres))
    )


def face_width(section: Section, belts: int) -> float:
    if groove := section.groove:
        return v_belts.face_width.function(belts, groove.spacing, groove.edge_distance)
    return section.row.top_width * belts  # for ranking only, where the office has no groove row
