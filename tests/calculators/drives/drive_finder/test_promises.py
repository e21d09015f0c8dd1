"""The search is exact only if no drive betters a promise that was made before it."""

from collections import Counter

from calculators.drives.drive_finder.families import families_for
from calculators.drives.drive_finder.inputs import Finder
from calculators.drives.drive_finder.job import Job
from calculators.drives.drive_finder.ranking import Found, Merits
from calculators.worksheet.flattening import flattened
from calculators.worksheet.sheet import Sheet
from tests.calculators.drives.drive_finder.duties import duties

MERITS = Merits.__struct_fields__


def _everything(search, promised):
    """Each drive of a search, with the most that was promised of each merit on the way to it."""
    for step in search:
        if isinstance(step, Found):
            yield step, promised
        elif isinstance(step, Merits):
            promised = {name: max(was, getattr(step, name)) for name, was in promised.items()}
        else:
            yield from _everything(step, promised)


def test_no_drive_in_the_shipped_handbook_betters_a_promise(handbook):
    seen = Counter()
    for duty in duties(12, seed=2):
        duty["speed_tolerance"] = min(duty.get("speed_tolerance", 1), 2)
        typed = flattened(Finder, duty)
        given = Finder(typed, handbook)
        job = Job(**{name: duty[name] for name in Job.__dataclass_fields__ if name in duty})
        for family in families_for(Sheet(given, typed), given, handbook):
            for found, promised in _everything(family.searches(job), dict.fromkeys(MERITS, 0)):
                seen[family.noun] += 1
                for name, promise in promised.items():
                    assert getattr(found.merits, name) * (1 + 1e-8) >= promise, (duty, name, found)
    assert len(seen) == 5
    assert min(seen.values()) > 20
