"""What each family gives the finder."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from calculators.drives.drive_finder.job import Job
from calculators.drives.drive_finder.ranking import Search
from calculators.worksheet.inputs import Inputs


class Rerating(NamedTuple):
    """Another method by which a family can be rated."""

    words: str
    changes: dict[str, object]  # to the finder's inputs
    family: "Callable[[], Family]"


class Family(NamedTuple):
    """A family of drives, made ready for one duty."""

    noun: str
    calculator: str
    inputs: type[Inputs]  # its calculator's
    conditions: dict[str, object]  # the duty, as that calculator names it
    rating: str  # the rating system
    factor: str  # where its service factor comes from
    # One search for each section, belting or pitch: near-duplicates are those of one search.
    searches: Callable[[Job], Iterable[Search]]
    rerating: Rerating | None = None
