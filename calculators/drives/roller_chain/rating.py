"""What each method lets a chain carry, on floats and with no sheet.

The sheet reads the same rows through these functions and works the same formulas, and a test
holds the two together.
"""

from bisect import bisect_left
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple, TypeVar

from calculators.drives.stages.chain_practice import PITCH_CHECK, too_coarse
from calculators.drives.stages.teeth import Pair
from calculators.mechanics import chain_ratings as ratings
from calculators.mechanics import chains
from calculators.worksheet.checks import ROUND_OFF, within
from calculators.worksheet.formulas import Formula
from calculators.worksheet.values import Value
from handbook_tables.models.chains import (
    AnsiConstants,
    ChainBearingPressure,
    ChainSafetyFactor,
    SagCoefficient,
    StrandFactor,
)
from handbook_tables.snapshot import Handbook, per_handbook

from .catalogue import Chain

GREATEST_SPEED = 20  # m/s
GREATEST_DOUBLE_PITCH_SPEED = 3  # m/s: a rule of thumb, since the standard says only "slower"
ANSI_LIMITS = ("link-plate fatigue", "roller impact", "galling")
PAST_THE_TABLE = "galling, past the printed table"

B = TypeVar("B", ChainSafetyFactor, ChainBearingPressure)


@dataclass(frozen=True, kw_only=True)
class Rules:
    """The method, and the figures that the designer typed in place of the tables'."""

    method: str
    sag_coefficient: Value
    edition: str = "classic"
    min_safety_factor: Value | None = None
    allowable_pressure: Value | None = None
    breaking_load: Value | None = None
    mass_per_length: Value | None = None
    bearing_area: Value | None = None
    rating: Value | None = None
    strand_factor: Value | None = None


class Capacity(NamedTuple):
    """The greatest design power, and the limit that sets it."""

    power: float
    limit: str


def capacity(
    handbook: Handbook, rules: Rules, chain: Chain, pair: Pair, centres: float, K_s: float
) -> Capacity | None:
    """None where the method's tables do not reach this chain or speed. K_s is all the factors."""
    p, v = chain.pitch, chains.chain_speed.function(chain.pitch, pair.z, pair.n)

    def strength(formula: Formula[...], S_min: float) -> Capacity:
        m = rules.mass_per_length or chain.mass_per_length
        F_a = ratings.allowable_pull.function(rules.breaking_load or chain.breaking_load, S_min)
        F_c = chains.centrifugal_tension.function(m, v)
        F_s = chains.sag_tension.function(rules.sag_coefficient, m, centres)
        return Capacity(formula.function(F_a, K_s, F_c, F_s, v), "breaking load")

    if rules.method == "ansi":
        rated = _ansi_capacity(handbook, rules, chain, pair)
        if rated and rules.min_safety_factor:  # ANSI asks for none, but the designer may
            return min(rated, strength(ratings.safety_capacity, rules.min_safety_factor))
        return rated
    S_min = rules.min_safety_factor or least_safety_factor(handbook, rules.method, p, pair.n)
    if S_min is None:
        return None
    strong = strength(ratings.strength_capacity, S_min)
    if rules.method == "ddhb":
        return strong
    sigma_a = rules.allowable_pressure or allowable_pressure(handbook, p, pair.n)
    if sigma_a is None:
        return None
    wear = ratings.wear_capacity.function(sigma_a, rules.bearing_area or chain.bearing_area, v)
    return min(strong, Capacity(wear, "bearing pressure"))


def _ansi_capacity(handbook: Handbook, rules: Rules, chain: Chain, pair: Pair) -> Capacity | None:
    K_m = rules.strand_factor or strand_factor(handbook, chain.strands)
    if K_m is None:
        return None
    if rules.rating:
        return Capacity(ratings.ansi_capacity.function(rules.rating, K_m), "the rating typed")
    if (constants := ansi_constants(handbook, chain, rules.edition)) is None:
        return None
    if not within(pair.n, at_most=constants.last_speed):
        return Capacity(0, PAST_THE_TABLE)
    limits = ansi_limits(constants, chain.pitch, pair.z, pair.n)
    power = ratings.ansi_capacity.function(ratings.ansi_rating.function(*limits), K_m)
    return Capacity(power, ANSI_LIMITS[limits.index(min(limits))])


def ansi_constants(handbook: Handbook, chain: Chain, edition: str) -> AnsiConstants | None:
    return handbook.row(AnsiConstants, ansi_number=chain.ansi_number, edition=edition)


def ansi_limits(k: AnsiConstants, pitch: float, z: float, n: float) -> tuple[float, float, float]:
    p = ratings.inch_pitch.function(pitch)
    return (
        ratings.PLATE_LIMITS[k.edition].function(k.link_plate, z, n, p),
        ratings.impact_limit.function(k.roller_impact, z, n, p),
        ratings.galling_limit.function(z, n, p),
    )


def strand_factor(handbook: Handbook, strands: int) -> Value | None:
    row = handbook.row(StrandFactor, strands=strands)
    return row.factor if row else None


def sag_coefficient(handbook: Handbook, inclination: float) -> Value | None:
    rows = handbook.rows(SagCoefficient)
    return next((row.coefficient for row in rows if inclination <= row.up_to_inclination), None)


@per_handbook
def safety_factors(handbook: Handbook, book: str, pitch: float) -> list[ChainSafetyFactor]:
    return _of_pitch(handbook.rows(ChainSafetyFactor, book=book), pitch)


@per_handbook
def bearing_pressures(handbook: Handbook, pitch: float) -> list[ChainBearingPressure]:
    return _of_pitch(handbook.rows(ChainBearingPressure), pitch)


def _of_pitch(rows: tuple[B, ...], pitch: float) -> list[B]:
    band = (row for row in rows if row.pitch_from <= pitch <= row.pitch_to)
    return sorted(band, key=lambda row: row.speed)


def _next_higher(rows: list[B], n: float) -> B | None:
    place = bisect_left(rows, n - abs(n) * ROUND_OFF, key=attrgetter("speed"))
    return rows[place] if place < len(rows) else None


def least_safety_factor(handbook: Handbook, book: str, pitch: float, n: float) -> Value | None:
    """Where DDHB's factors stop PSG's continue them, though never below DDHB's last."""
    own = safety_factors(handbook, book, pitch)
    if row := _next_higher(own, n):
        return row.safety_factor
    if row := _next_higher(safety_factors(handbook, "psg", pitch), n):
        return max(each.safety_factor for each in (row, *own[-1:]))
    return None


def allowable_pressure(handbook: Handbook, pitch: float, n: float) -> Value | None:
    row = _next_higher(bearing_pressures(handbook, pitch), n)
    return row.pressure if row else None


def greatest_speed(chain: Chain) -> float:
    return GREATEST_DOUBLE_PITCH_SPEED if chain.kind == "double-pitch" else GREATEST_SPEED


def unsuited_pitch(method: str, p: float, n: float) -> bool:
    """ANSI's ratings allow for the pitch themselves."""
    return method != "ansi" and too_coarse(p, n)


def warned_of_speed(method: str, chain: Chain, pair: Pair) -> tuple[str, ...]:
    """The names of the checks of speed that the sheet would not pass."""
    v = chains.chain_speed.function(chain.pitch, pair.z, pair.n)
    coarse, fast = (
        unsuited_pitch(method, chain.pitch, pair.n),
        not within(v, at_most=greatest_speed(chain)),
    )
    return (PITCH_CHECK,) * coarse + ("Chain speed",) * fast
