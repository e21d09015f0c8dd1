"""The rating and the limits of one flat belt drive, on plain floats.

The sheet checks the same limits with the same formulas, so a search and a sheet agree.
"""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, inf
from typing import NamedTuple

from calculators.drives.stages.rims import IRON_RIM_SPEED
from calculators.mechanics import flat_belts, forces, friction, geometry, speeds
from calculators.worksheet.checks import ROUND_OFF, within

from .catalogue import POLYAMIDE, Belting

# From the lecture notes:
USUAL_SPEEDS = (17.5, 22.5)  # m/s
CROSSED_SPEED = 15  # m/s
GREATEST_CENTRES = 10_000  # mm
# From general practice:
POLYAMIDE_SPEED = 30  # m/s
LEAST_THICKNESSES = 20  # in the smaller pulley's diameter
LEAST_WRAP = 150  # degrees
GREATEST_RATIO = 6
WIDEST = 2  # diameters of the smaller pulley. The sheet only warns, but nobody would fit it.
SHORT_CENTRES = 1000  # mm: closer shafts are never chosen, since a short belt flexes too often


@dataclass(frozen=True, kw_only=True)
class Brief:
    """What a drive must do, and whatever about it is fixed. None leaves a thing to be found."""

    design_power: float
    widths: Sequence[float]  # the standard widths, narrowest first
    arrangement: str = "open"
    width: float | None = None
    centres: float | None = None
    wrap: float | None = None
    tension_ratio: float | None = None
    friction_rule: str = "lower"
    thicknesses: float | None = None  # in the smaller pulley, in place of the belting's thickness
    efficiency: float = 100  # of the joint
    pulley_factor: float | None = None
    mass_per_length: float | None = None
    centrifugal: bool = True
    effective_diameters: bool = False
    rim_speed: float = IRON_RIM_SPEED  # the greatest


class Pulleys(NamedTuple):
    """Any may be 0, for not known. A `belt_speed` stands in for the driver's speed."""

    driver: float
    driven: float
    driver_speed: float
    belt_speed: float = 0


class Drive(NamedTuple):
    belting: Belting
    pulleys: Pulleys
    centres: float
    belt_speed: float
    wrap: float
    required_width: float
    width: float
    fails: int
    warned: tuple[str, ...]  # the names of the sheet's checks

    @property
    def warnings(self) -> int:
        return len(self.warned)

    @property
    def smaller(self) -> float:
        return min(filter(None, self.pulleys[:2]), default=0)


def greatest_speed(material: str, arrangement: str) -> float:
    if arrangement == "crossed":
        return CROSSED_SPEED
    return POLYAMIDE_SPEED if material == POLYAMIDE else USUAL_SPEEDS[1]


def usual_centres(larger: float, width: float, arrangement: str) -> float:
    """The closest that the rules allow, rounded up. A twisted belt needs room to twist."""
    twisted = 0 if arrangement == "open" else flat_belts.least_crossed_centres.function(width)
    least = max(flat_belts.least_centres.function(larger), twisted, SHORT_CENTRES)
    return 50.0 * ceil(least / 50)


def standard_width(widths: Sequence[float], required: float, belting: Belting) -> float | None:
    least = max(required * (1 - ROUND_OFF), belting.size.least_width if belting.size else 0)
    place = bisect_left(widths, least)
    return widths[place] if place < len(widths) else None


def lay(brief: Brief, belting: Belting, pulleys: Pulleys) -> Drive:
    """The narrowest belt of this belting on these pulleys, and how many checks it misses."""
    D = max(pulleys[:2])
    centres = brief.centres or usual_centres(D, brief.width or 0, brief.arrangement)
    drive = _at_centres(brief, belting, pulleys, centres)
    while not brief.centres and drive.width < inf:
        centres = usual_centres(D, drive.width, brief.arrangement)
        if centres <= drive.centres:
            break
        drive = _at_centres(brief, belting, pulleys, centres)
    return drive


def _at_centres(brief: Brief, belting: Belting, pulleys: Pulleys, C: float) -> Drive:
    d_1, d_2, n_1, v = pulleys
    D, d = max(d_1, d_2), min(d_1 or d_2, d_2 or d_1)
    laid_out = bool(d_1 and d_2 and (brief.centres or not brief.wrap))
    if laid_out and geometry.touching_centres(D, d) >= C:
        return Drive(belting, pulleys, C, v, 0, inf, inf, 9, ())
    t = d / brief.thicknesses if brief.thicknesses else belting.thickness
    f_a = belting.tension_per_width * brief.efficiency / 100
    if brief.thicknesses and belting.thickness:
        f_a *= t / belting.thickness
    fails = 0
    if belting.grade:
        f_a *= brief.pulley_factor or belting.pulley_factor(d) or 0
        fails += not (f_a and within(d or inf, at_least=belting.grade.min_diameter))
    weighed = brief.centrifugal and not brief.mass_per_length
    best = (
        flat_belts.best_speed.function(f_a / t, belting.density) if f_a and t and weighed else inf
    )
    if not v and n_1:
        v = speeds.thick_belt_speed.function(d_1, 0 if brief.effective_diameters else t, n_1)
    v = v or min(best, USUAL_SPEEDS[1])
    wrap = brief.wrap or (_wrap(brief.arrangement, D, d, C) if laid_out else 180)

    required = _required_width(brief, belting, t, f_a, v, wrap) if f_a else 0
    required = inf if belting.grade and not f_a else required
    width = brief.width or standard_width(brief.widths, required, belting) or inf
    fails += width == inf or not within(required, at_most=width)
    # Worse than both other failures, so that a duty too heavy is shown on pulleys that are safe.
    fails += 3 * (not within(v, at_most=brief.rim_speed))
    sound = {
        "Belt speed": within(v, at_most=greatest_speed(belting.material, brief.arrangement)),
        "Best speed": within(v, at_most=best),
        "Wrap": within(wrap, at_least=LEAST_WRAP),
        "Pulley against thickness": not (d and t)
        or bool(belting.grade)
        or within(d / t, at_least=LEAST_THICKNESSES),
        "Width against pulley": not d or within(width, at_most=d),
        "Ratio": not d or within(D / d, at_most=GREATEST_RATIO),
    }
    if laid_out:
        sound["Centre range"] = within(C, flat_belts.least_centres.function(D), GREATEST_CENTRES)
        if brief.arrangement == "crossed":
            least = flat_belts.least_crossed_centres.function(width)
            sound["Crossed belt's centres"] = within(C, least)
    warned = tuple(name for name in sound if not sound[name])
    return Drive(belting, pulleys, C, v, wrap, required, width, fails, warned)


def _wrap(arrangement: str, D: float, d: float, C: float) -> float:
    if arrangement == "quarter-turn":
        return 180
    return (geometry.small_wrap if arrangement == "open" else geometry.crossed_wrap)(D, d, C)


def tension_ratio(brief: Brief, belting: Belting, v: float, wrap: float) -> float:
    mu = belting.friction
    if brief.friction_rule != "materials":
        barth = friction.barth_friction.function(v)
        mu = barth if brief.friction_rule == "barth" else min(mu, barth)
    return brief.tension_ratio or friction.tension_ratio.function(mu, wrap)


def _required_width(
    brief: Brief, belting: Belting, t: float, f_a: float, v: float, wrap: float
) -> float:
    k = friction.grip.function(tension_ratio(brief, belting, v, wrap))
    if not k:
        return inf
    if brief.mass_per_length or not (brief.centrifugal and t):
        T_c = forces.centrifugal_tension((brief.mass_per_length or 0) * brief.centrifugal, v)
        return friction.tight_tension(brief.design_power, k, v, T_c) / f_a
    sigma_c = flat_belts.centrifugal_stress.function(belting.density, v)
    per_width = flat_belts.power_per_width.function(f_a / t, sigma_c, t, k, v)
    return brief.design_power / per_width if per_width > 0 else inf
