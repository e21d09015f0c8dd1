"""How far apart the shafts of a chain were asked to be, and the even chain that results."""

from typing import NamedTuple, NoReturn

from calculators.mechanics import chains
from calculators.worksheet.fields import quantity
from calculators.worksheet.inputs import Inputs, refuse
from calculators.worksheet.units import COUNT, DEG, MM, ONE

from . import common
from .teeth import Pair


class _Centres(Inputs, title="Sprockets and centres"):
    centre_distance = common.centre_distance(
        blank="40 pitches", help="About what you want: an even number of links fixes it exactly."
    )


class SpacingInputs(_Centres, title="More about the layout", folded=True):
    centre_pitches = quantity(
        "Centres in pitches",
        "C_p",
        ONE,
        (2, 5000),
        blank="found",
        help="In place of the centre distance. From 30 to 50 is usual.",
    )
    links = quantity(
        "Links",
        "X",
        COUNT,
        (6, 500_000),  # enough for the longest centres at the smallest pitch
        blank="found",
        help="In place of the centre distance, for a chain that exists.",
    )
    inclination = quantity(
        "Slope of the centres",
        "phi",
        DEG,
        (0, 90),
        default=0,
        help="From the horizontal: 90° for one shaft above the other.",
    )


class Spacing(NamedTuple):
    """How far apart the shafts were asked to be. At most one is given."""

    centres: float | None = None
    pitches: float | None = None
    links: float | None = None

    @classmethod
    def of(cls, given: SpacingInputs) -> "Spacing":
        given.at_most_one("centre_distance", "centre_pitches", "links")
        return cls(given.centre_distance, given.centre_pitches, given.links)


class Layout(NamedTuple):
    links: int
    centres: float


def lay(p: float, pair: Pair, spacing: Spacing) -> Layout | None:
    """The nearest even chain and its exact centres. None if the sprockets would not clear."""
    D, d = chains.pitch_diameter.function(p, pair.Z), chains.pitch_diameter.function(p, pair.z)
    closest = chains.closest_centres(p, D, d)
    fewest = chains.links_at(p, pair.Z, pair.z, closest)
    if spacing.links:
        links = int(spacing.links)
    else:
        trial = spacing.centres or (spacing.pitches or 0) * p or chains.usual_centres(p, D, d)
        if trial < closest:
            return None
        links = 2 * chains.nearest_whole(chains.links_at(p, pair.Z, pair.z, trial) / 2)
        links += 2 * (links < fewest)
    return None if links < fewest else Layout(links, chains.centres_for(p, pair.Z, pair.z, links))


def refuse_crowding(p: float, pair: Pair, spacing: Spacing) -> NoReturn:
    """For sprockets that `lay` could not place, of the smallest pitch that was open."""
    closest = chains.closest_centres(p, *(chains.pitch_diameter(p, z) for z in (pair.Z, pair.z)))
    need = f"Sprockets of {pair.z} and {pair.Z} teeth, of {MM(p)} pitch, need"
    if spacing.links:
        fewest = int(chains.links_at(p, pair.Z, pair.z, closest)) + 1
        refuse("links", f"{need} at least {fewest} links to clear each other.")
    if spacing.pitches:
        refuse("centre_pitches", f"{need} {ONE(closest / p)} pitches between centres to clear.")
    refuse("centre_distance", f"{need} {MM(closest)} between centres to clear each other.")
