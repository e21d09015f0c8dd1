"""Why a family has no drive, and what would let it in. Each answer is that of a search."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from math import ceil, floor, inf
from typing import NamedTuple

from calculators.worksheet.inputs import InputError
from calculators.worksheet.units import MM, ONE, PERCENT

from .families.family import Family
from .inputs import CENTRES, TOLERANCES
from .job import Job
from .ranking import Found, Key, all_round, best_first, least

_SHARES = (2, 3, 4)  # drives side by side
_NO_POWER = 1e-6  # kW


class _Limit(NamedTuple):
    name: str
    words: str
    eased: str  # reads on to a quantity
    key: Key  # puts first the drive that needs the least easing


_TOLERANCE = _Limit(
    "speed_tolerance", "the speed tolerance", "a tolerance of", least("speed_error")
)
_DIAMETER = _Limit("max_diameter", "the largest wheel", "wheels up to", least("diameter"))
_FURTHEST = _Limit("max_centre_distance", "the greatest centres", "centres up to", least("centres"))
_CLOSEST = _Limit("min_centre_distance", "the least centres", "centres from", all_round)
_WIDEST = {_TOLERANCE: TOLERANCES[1], _DIAMETER: inf, _FURTHEST: CENTRES[1], _CLOSEST: 0}


class Way(NamedTuple):
    """Limits eased just enough to let a drive in."""

    changes: Mapping[str, object]
    cause: str
    words: str
    found: Found


class ShutOut(NamedTuple):
    why: str
    ways: tuple[Way, ...] = ()

    @property
    def in_full(self) -> str:
        allow = f" Allow {', or '.join(way.words for way in self.ways)}." if self.ways else ""
        return self.why + allow


def diagnose(family: Family, job: Job) -> ShutOut:
    binding = {
        limit: widest
        for limit, widest in _WIDEST.items()
        if getattr(job, limit.name) not in (widest, inf)
    }
    free = replace(job, **{limit.name: widest for limit, widest in binding.items()})
    ways = list(_singly(family, job, binding))
    if not ways and len(binding) > 1:
        roomy = replace(free, speed_tolerance=job.speed_tolerance)
        found = _best(family, roomy, all_round) or _best(family, free, _TOLERANCE.key)
        ways = [_way(job, found)] if found else []
    why = f"Shut out by {', or by '.join(way.cause for way in ways)}." if ways else ""
    return ShutOut(why or _beyond(family, free), (*ways, *_rerated(family, job)))


def _best(family: Family, job: Job, key: Key = all_round) -> Found | None:
    return next(best_first(family.searches(job), key), None)


def _rerated(family: Family, job: Job) -> Iterator[Way]:
    # The handbook may lack the other method's factors, and then it is no way in.
    with suppress(InputError):
        if (other := family.rerating) and (found := _best(other.family(), job)):
            yield Way(other.changes, "its rating", other.words, found)


def _singly(family: Family, job: Job, binding: dict[_Limit, float]) -> Iterator[Way]:
    for limit, widest in binding.items():
        trials = [widest]
        if limit is _CLOSEST:  # No search promises long centres, so they are given up by steps.
            trials = [job.min_centre_distance * share for share in (0.9, 0.75, 0.5, 0.25, 0)]
        for trial in trials:
            if found := _best(family, replace(job, **{limit.name: trial}), limit.key):
                yield _way(job, found)
                break


def _way(job: Job, found: Found) -> Way:
    """The limits that this drive breaks, each eased to a round figure that it keeps."""
    merits, needs = found.merits, {}
    if merits.speed_error > job.speed_tolerance:
        needs[_TOLERANCE] = ceil(merits.speed_error * 10 + 1e-5) / 10
        needs[_TOLERANCE] = min(needs[_TOLERANCE], TOLERANCES[1])
    if merits.diameter > job.max_diameter:
        needs[_DIAMETER] = ceil(merits.diameter)
    if merits.centres > job.max_centre_distance:
        needs[_FURTHEST] = ceil(merits.centres)
    if merits.centres < job.min_centre_distance:
        needs[_CLOSEST] = floor(merits.centres)
    words = (
        f"{limit.eased} {(PERCENT if limit is _TOLERANCE else MM)(figure)}"
        for limit, figure in needs.items()
    )
    return Way(
        {limit.name: figure for limit, figure in needs.items()},
        _listed([limit.words for limit in needs]),
        _listed(list(words)),
        found,
    )


def _listed(words: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))


def _beyond(family: Family, free: Job) -> str:
    """What is wrong with the duty itself, since no space and no tolerance will do."""
    idle = replace(free, power=_NO_POWER)
    if _best(family, idle):
        for count in _SHARES:
            if _best(family, replace(free, power=free.power / count)):
                return f"Too much power for one drive in any space; {count} would share it."
        return f"Too much power at these speeds, even for {_SHARES[-1]} drives in any space."
    slow, fast = sorted((free.driver_speed, free.driven_speed))
    if _best(family, replace(idle, driver_speed=fast, driven_speed=fast)):
        return f"No stock wheels give a ratio of {ONE(fast / slow)}. Use two stages."
    return "Its rating tables do not reach these speeds."
