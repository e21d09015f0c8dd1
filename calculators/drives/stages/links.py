"""A chain's links and centres: on floats for a search, and line by line for a sheet."""

from typing import Any, NamedTuple, NoReturn

from calculators.mechanics import chains, geometry
from calculators.worksheet.fields import quantity
from calculators.worksheet.inputs import Inputs, refuse
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT, DEG, MM, ONE
from calculators.worksheet.values import Value

from . import common
from .layout import Wraps, larger_first
from .teeth import Pair, Train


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


class Geometry(NamedTuple):
    p: Value
    z_1: Value
    z_2: Value
    d_1: Value
    d_2: Value
    n_1: Value | None
    n_2: Value | None
    v: Value | None
    variation: Value
    links: Value
    length: Value
    C: Value
    pitches: Value
    wraps: Wraps

    @property
    def z(self) -> Value:
        return min(self.z_1, self.z_2)

    @property
    def n(self) -> Value | None:
        """The smaller sprocket's speed."""
        return self.n_1 if self.z_1 <= self.z_2 else self.n_2

    def in_words(self, chain: str) -> str:
        return (
            f"{chain}, {self.links:g} links, on {self.z_1:g} and {self.z_2:g} teeth, {self.C} apart"
        )


def work_geometry(
    sheet: Sheet, given: SpacingInputs, train: Train, p: Value, layout: Layout
) -> Geometry:
    z_1, z_2, n_1 = train.z_1, train.z_2, train.n_1
    assert z_1
    assert z_2
    d_1 = sheet.work(chains.pitch_diameter.named("Driver pitch diameter", "d_1"), p, z_1)
    d_2 = sheet.work(chains.pitch_diameter.named("Driven pitch diameter", "d_2"), p, z_2)
    (D, d), (Z, z) = larger_first(d_1, d_2), larger_first(z_1, z_2)
    v = sheet.work(chains.chain_speed, p, z_1, n_1) if n_1 else None
    variation = sheet.work(chains.speed_variation, z)

    sheet.stage("Links and centres")
    required = None
    if given.links:
        links = sheet.take(given.links)
    else:
        trial = _trial_centres(sheet, given, p, D, d)
        slope = sheet.work(chains.span_slope.named("Trial slope of spans", "alpha_0"), D, d, trial)
        required = sheet.work(chains.links_required, trial, p, slope, Z, z)
        why = "The nearest even number" + " that clears" * (abs(layout.links - required) > 1)
        links = sheet.choose("Links", "X", COUNT, layout.links, f"{why}.")
    length = sheet.work(chains.chain_length, links, p)
    C = sheet.solve("Centre distance", "C", MM, layout.centres, "Solved for the links, as below.")
    slope = sheet.work(chains.span_slope, D, d, C)
    sheet.work(chains.links_required.named("Links at these centres", "X"), C, p, slope, Z, z)
    pitches = sheet.work(chains.whole_pitches, C, p)
    small, large = geometry.small_wrap, geometry.large_wrap
    on_driver, on_driven = (large, small) if z_1 > z_2 else (small, large)
    wraps = Wraps(
        sheet.work(on_driver.named("Wrap on the driver", "theta_1"), D, d, C),
        sheet.work(on_driven.named("Wrap on the driven sprocket", "theta_2"), D, d, C),
    )
    sheet.results(
        pitch=p,
        driver_teeth=z_1,
        driven_teeth=z_2,
        driver_diameter=d_1,
        driven_diameter=d_2,
        driver_speed=n_1,
        driven_speed=train.n_2,
        chain_speed=v,
        speed_variation=variation,
        links_required=required,
        links=links,
        chain_length=length,
        centre_distance=C,
        driver_wrap=wraps.driver,
        driven_wrap=wraps.driven,
    )
    return Geometry(
        p, z_1, z_2, d_1, d_2, n_1, train.n_2, v, variation, links, length, C, pitches, wraps
    )


def _trial_centres(sheet: Sheet, given: SpacingInputs, p: Value, D: Value, d: Value) -> Value:
    if given.centre_distance:
        return sheet.take(given.centre_distance.named("Trial centre distance", "C_0"))
    if given.centre_pitches:
        return sheet.work(chains.centres_of_pitches, given.centre_pitches, p)
    return sheet.work(chains.usual_centres, p, D, d)


def fixing(at: Geometry, train: Train) -> dict[str, object]:
    """The inputs that give these very sprockets and links."""
    teeth: dict[str, object] = {"driver_teeth": at.z_1, "driven_teeth": at.z_2}
    if train.disagrees:  # a very few teeth may miss the speed by more than can be typed
        teeth["driven_speed"] = None
    return teeth | {"links": at.links, "centre_distance": None, "centre_pitches": None}


def respaced(centres: float) -> dict[str, Any]:
    """The changes that ask for these centres, however the spacing was given."""
    return {"centre_distance": round(centres), "centre_pitches": None, "links": None}


def same_space(given: SpacingInputs, at: Geometry) -> dict[str, Any]:
    """The spacing for a chain of another pitch. Centres that were left to the pitch follow it."""
    if given.centre_distance or given.links:
        return respaced(at.C)
    return {"centre_pitches": given.centre_pitches, "links": None}
