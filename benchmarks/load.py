"""Twenty designers while reports are printed; and the server's memory over many requests."""

import itertools
import random
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from statistics import quantiles

import psutil

from calculators.drives import calculators

from .measuring import Figure, as_long, seconds
from .site import Designer, Site, serving

DESIGNERS, PAUSE, SPELL = 20, 0.5, 30  # each types every half second, for 30 seconds
PRINTERS = 2  # so that a report is always waiting


def figures() -> Iterator[Figure]:
    with serving() as site:
        _requests(site, 200)
        Designer(site).print("v-belt")
        quiet, busy = _slowest(site, printers=0), _slowest(site, PRINTERS)
        work = f"95th-percentile live update, {DESIGNERS} designers, PDFs without pause"
        yield as_long(work, busy, "with no PDFs", quiet, 3)
    with serving() as site:
        early, late = _requests(site, 2000), _requests(site, 18_000)
        yield Figure(
            "Resident memory after 20,000 requests",
            f"{late:.0f} MB",
            f"after 2,000, {early:.0f} MB",
            f"{late / early - 1:+.1%}",
            "≤ 10 %, < 200 MB",
            late <= 1.1 * early and late < 200,
        )


def _slowest(site: Site, printers: int) -> float:
    end = time.monotonic() + SPELL
    with ThreadPoolExecutor(DESIGNERS + printers) as threads:
        printing = [threads.submit(_print_until, site, end) for _ in range(printers)]
        typing = threads.map(partial(_type_until, site, end), range(DESIGNERS))
        times = list(itertools.chain.from_iterable(typing))
        for each in printing:
            each.result()
    return quantiles(times, n=20)[-1]


def _type_until(site: Site, end: float, number: int) -> list[float]:
    designer, dice, slugs = Designer(site), random.Random(number), list(calculators())
    times, due = [], time.monotonic() + dice.uniform(0, PAUSE)
    while due < end:
        time.sleep(max(0, due - time.monotonic()))
        times.append(seconds(partial(designer.type, slugs[number % len(slugs)])))
        due += PAUSE * dice.uniform(0.5, 1.5)
    return times


def _print_until(site: Site, end: float) -> None:
    designer = Designer(site)
    while time.monotonic() < end:
        designer.print("v-belt")


def _requests(site: Site, count: int) -> float:
    """The server's resident megabytes after this many more live updates."""
    designer = Designer(site)
    for slug in itertools.islice(itertools.cycle(calculators()), count):
        designer.type(slug)
    return float(psutil.Process(site.pid).memory_info().rss / 1e6)
