"""A live update over HTTP, for each calculator."""

from collections.abc import Iterator
from functools import partial

from calculators.drives import calculators

from .measuring import Figure, as_fast, side_by_side
from .peers import EFFICALC, efficalc_report
from .site import Designer, serving


def figures() -> Iterator[Figure]:
    with serving() as site:
        designer = Designer(site)
        for slug in calculators():
            ours, theirs = side_by_side(partial(designer.type, slug), efficalc_report, 10, each=12)
            yield as_fast(f"Live update, `{slug}`", ours, EFFICALC, theirs, 10)
