"""The ropes of each material, and the choice of one for a duty."""

from collections.abc import Iterator
from math import ceil, inf, isclose
from typing import NamedTuple

from calculators.drives.stages.motion import Motion
from calculators.drives.stages.traction.path import WRAPS
from calculators.drives.stages.traction.pulleys import USUAL_SPEED, diameters
from calculators.mechanics import forces, friction, geometry, grooves, speeds
from calculators.worksheet.checks import within
from calculators.worksheet.values import Value
from handbook_tables.models.fibre_ropes import CottonRope, DrivingRopeMaterial
from handbook_tables.models.hoisting import FibreRopeStrength
from handbook_tables.snapshot import Handbook, per_handbook

from .inputs import FibreRope

FEW_ROPES, MOST_ROPES = 8, 24
THINNEST = 12  # mm: a thinner rope is chosen only if the pulleys take no other
SHORT_CENTRES = 8000  # mm: the lecture notes give shorter drives to belts
_SAME_SIZE = 0.005  # the tables round inch sizes to a tenth of a millimetre
_AMPLE_RATIO = 50  # a pulley of so many rope diameters is large enough


class Rope(NamedTuple):
    """`strength` is cotton's working tension, or the breaking load of the others."""

    diameter: Value
    strength: Value
    mass: Value | None
    stocked: bool


@per_handbook
def ropes_of(handbook: Handbook, material: str) -> tuple[Rope, ...]:
    if material == "cotton":
        return tuple(
            Rope(row.diameter, row.working_tension, row.mass_per_length, row.stocked)
            for row in handbook.rows(CottonRope)
        )
    return tuple(
        Rope(row.diameter, row.breaking_load, row.mass_per_length, row.stocked)
        for row in handbook.rows(FibreRopeStrength, material=material)
    )


def nearest(ropes: tuple[Rope, ...], diameter: float) -> Rope | None:
    return min(ropes, key=lambda rope: abs(rope.diameter - diameter), default=None)


def rated_like(ropes: tuple[Rope, ...], diameter: float) -> Rope | None:
    """The listed rope itself; or of the two either side, the weaker for its size."""
    listed = nearest(ropes, diameter)
    if listed is None or isclose(listed.diameter, diameter, rel_tol=_SAME_SIZE):
        return listed
    thinner = [rope for rope in ropes if rope.diameter < diameter][-1:]
    thicker = [rope for rope in ropes if rope.diameter > diameter][:1]
    return min(thinner + thicker, key=lambda rope: rope.strength / rope.diameter**2)


def weighed_like(handbook: Handbook, material: str, diameter: float) -> Rope | None:
    """The nearest rope whose mass is known: manila stands in for hemp, which has none."""
    for name in (material, "manila"):
        if rope := nearest(tuple(r for r in ropes_of(handbook, name) if r.mass), diameter):
            return rope
    return None


def usual_centres(larger: float, smaller: float) -> float:
    return max(SHORT_CENTRES, 2 * (larger + smaller))


def pulley_for(least: float, fast: float, largest: float = inf) -> float:
    """The smaller pulley for the usual speed, between these sizes, as a round figure."""
    wanted = max(least, min(speeds.diameter_for_speed(USUAL_SPEED, fast), largest))
    step = 50 if wanted > 1000 else 10
    return float(step * ceil(wanted / step))


class Choice(NamedTuple):
    rope: Rope
    smaller: float  # pulley; 0 if not known
    required: float
    bends: bool  # whether the pulley is large enough for it
    steady: bool  # whether it runs at no more than its best speed


def choose_rope(
    given: FibreRope, handbook: Handbook, row: DrivingRopeMaterial, motion: Motion, power: float
) -> Choice | None:
    """The thinnest rope of which few will do; failing that, the one of which fewest will."""
    choices = list(_choices(given, handbook, row, motion, power))
    fitting = [choice for choice in choices if choice.bends] or choices[:1]
    fitting = [c for c in fitting if c.steady and c.required <= MOST_ROPES] or fitting
    stout = [choice for choice in fitting if choice.rope.diameter >= THINNEST] or fitting
    few = given.ropes or FEW_ROPES
    enough = next((choice for choice in stout if within(choice.required, at_most=few)), None)
    return enough or min(stout, key=lambda choice: choice.required, default=None)


def _choices(
    given: FibreRope, handbook: Handbook, row: DrivingRopeMaterial, motion: Motion, power: float
) -> Iterator[Choice]:
    """On pulleys that are just ample, and then on those that give the usual speed."""
    n_1, n_2 = motion.driver_speed or 0, motion.driven_speed or 0
    d_1, d_2 = motion.driver_diameter or 0, motion.driven_diameter or 0
    v = speeds.belt_speed(d_1, n_1) or speeds.belt_speed(d_2, n_2) or given.belt_speed or 0
    shafts = [n for n in (n_1, n_2) if n]
    fixed = [float(d) for d in diameters(motion)]
    fixed = fixed or sorted(speeds.diameter_for_speed(v, n) for n in shafts if v)
    open_ = len(shafts) == 2 and not fixed
    for ratio in (_AMPLE_RATIO, inf) if open_ else (inf,):
        for rope in (rope for rope in ropes_of(handbook, row.material) if rope.stocked):
            least, pair, speed = row.least_ratio * rope.diameter, fixed, v
            if open_:
                d = pulley_for(least, max(shafts), ratio * rope.diameter)
                pair, speed = [d, d * max(shafts) / min(shafts)], speeds.belt_speed(d, max(shafts))
            each, steady = _power(given, handbook, row, rope, _wrap(given, pair), speed)
            smaller = pair[0] if pair else 0
            bends = within(smaller or inf, at_least=least)
            yield Choice(rope, smaller, power / each if each > 0 else inf, bends, steady)


def _wrap(given: FibreRope, pair: list[float]) -> float:
    typed: list[float] = [given.value_of(name) for name in WRAPS if given.was_typed(name)]
    if typed or len(pair) < 2 or given.arrangement != "open":
        return min(typed, default=180)
    d, D = pair
    centres = given.centre_distance or usual_centres(D, d)
    return geometry.small_wrap(D, d, max(centres, geometry.touching_centres(D, d)))


def _power(
    given: FibreRope,
    handbook: Handbook,
    row: DrivingRopeMaterial,
    rope: Rope,
    wrap: float,
    v: float,
) -> tuple[float, bool]:
    area = grooves.circle(rope.diameter)
    factor = 1 if row.material == "cotton" else row.safety_factor or 1
    tension = (given.allowable_stress or 0) * area or rope.strength / factor
    tension *= given.joint_efficiency / 100
    mass = 0.0
    if given.centrifugal and given.density:
        mass = friction.mass_per_length(given.density, area)
    elif given.centrifugal and (like := weighed_like(handbook, row.material, rope.diameter)):
        mass = grooves.scaled(like.mass or 0, rope.diameter, like.diameter)
    both = given.friction or row.friction
    on_driver = friction.groove_friction(given.driver_friction or both, given.groove_angle)
    on_driven: float = given.driven_friction or both
    if given.driven_pulley != "flat":
        on_driven = friction.groove_friction(on_driven, given.groove_angle)
    k = friction.grip(
        given.tension_ratio or friction.tension_ratio(min(on_driver, on_driven), wrap)
    )
    best = friction.best_speed(tension, mass) if mass else inf
    v = v or (best if mass else USUAL_SPEED)
    return friction.power(tension, forces.centrifugal_tension(mass, v), k, v), v <= best
