"""Writes up a chain's sprockets, links and centres, and gives the inputs that fix them."""

from typing import Any, NamedTuple

from calculators.mechanics import chains
from calculators.worksheet.sheet import Sheet
from calculators.worksheet.units import COUNT, MM
from calculators.worksheet.values import Value

from .layout import Wraps, larger_first, take_trial_centres, wraps
from .spacing import Layout, SpacingInputs
from .teeth import Train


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
    wrapped = wraps(sheet, d_1, d_2, C, wheel="sprocket")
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
        driver_wrap=wrapped.driver,
        driven_wrap=wrapped.driven,
    )
    return Geometry(
        p, z_1, z_2, d_1, d_2, n_1, train.n_2, v, variation, links, length, C, pitches, wrapped
    )


def _trial_centres(sheet: Sheet, given: SpacingInputs, p: Value, D: Value, d: Value) -> Value:
    if given.centre_distance:
        return take_trial_centres(sheet, given.centre_distance)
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
