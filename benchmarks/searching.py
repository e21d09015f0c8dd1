"""Rating one V-belt candidate, and a whole search by the drive finder."""

import random
import tracemalloc
from collections.abc import Iterator
from functools import partial

from calculators.drives import calculators
from calculators.drives.v_belt.candidates import Pair, layouts_near
from calculators.drives.v_belt.catalogue import sections
from calculators.drives.v_belt.rating import rate
from calculators.mechanics import grooves, v_belts
from handbook_tables.models.base import TABLES
from handbook_tables.snapshot import Handbook, current_handbook

from .measuring import Figure, as_fast, as_long, seconds, side_by_side
from .peers import EFFICALC, efficalc_report, vbelts_selection

_dice = random.Random(1)


def figures() -> Iterator[Figure]:
    handbook = current_handbook()
    ours, theirs = side_by_side(partial(_rate, handbook), vbelts_selection, 200, each=10)
    yield as_fast("Rating one V-belt candidate", ours, "a selection in vbelts", theirs, 20)

    ours, theirs = side_by_side(partial(_find, handbook, {}), efficalc_report, 10, each=10)
    yield as_long("A search of all families", ours, EFFICALC, theirs, 1)
    widest = _widest()
    worst = max(seconds(partial(_find, handbook, widest)) for _ in range(100))
    yield as_long("The slowest of 100 searches at the widest limits", worst, EFFICALC, theirs, 10)

    tracemalloc.start()
    cold = Handbook({table: handbook.rows(table) for table in TABLES.values()})
    for _ in range(5):
        _find(cold, widest)
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    work = "Memory of the widest searches, indexes included"
    yield Figure(work, f"{peak:.1f} MB", "", "", "< 50 MB", peak < 50)


def _rate(handbook: Handbook) -> float:
    """The same work as the peer's: for given pulleys, the stock belt, its centres and the count."""
    section, pair = sections(handbook)["A"], Pair(_dice.uniform(120, 135), 240)
    layout = next(layouts_near(section, pair, _dice.uniform(280, 340)))
    factors = layout.belt.length_factor or 0, layout.wrap_factor or 0
    each = v_belts.corrected_rating.function(rate(section, pair.d, 1750, pair.ratio), *factors)
    return grooves.belts_required.function(_dice.uniform(1.5, 2.2), each)


def _find(handbook: Handbook, limits: dict[str, float]) -> None:
    speed = _dice.uniform(700, 2950)
    duty = {"power": 0.5 * 180 ** _dice.random(), "driver_speed": speed}
    duty["driven_speed"] = speed / _dice.uniform(1, 6)
    calculators()["drive-finder"].calculate(duty | limits, handbook)


def _widest() -> dict[str, float]:
    fields = calculators()["drive-finder"].inputs.fields
    most = ("speed_tolerance", "max_centre_distance", "max_diameter")
    limits = {name: fields[name].limits[1] for name in most}
    return limits | {"min_centre_distance": fields["min_centre_distance"].limits[0]}
