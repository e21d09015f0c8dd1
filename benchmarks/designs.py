"""Lists and searches of 50,000 designs beside 5,000, and a stored PDF beside its first rendering.

Each is a whole request of a logged-in designer. The many designs have no revisions, which would
fill a gigabyte and which no list reads.
"""

import random
from collections.abc import Iterator
from datetime import timedelta
from functools import partial
from itertools import count

from django.contrib.auth.models import User
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from calculators.designs.models import Design, Details, Project, SignOff, Word
from calculators.designs.saving import Draft, save_design
from calculators.designs.searching import search_text
from calculators.drives import calculators
from handbook_tables.snapshot import current_handbook

from .measuring import Figure, as_fast, as_long, seconds, side_by_side
from .site import fresh_inputs

FEW, MANY = 5_000, 50_000
LISTS = {
    "the list": "/designs/",
    "the API's list": "/api/v1/designs/",
    "the list, filtered": "/designs/?calculator=v-belt&status=checked",
    "the archive": "/designs/?archived=on",
    "the projects": "/designs/projects/",
    "a common word": "/designs/?q=pump",
    "a job number": "/designs/?q=J-10123",
    "a job number, filtered": "/designs/?q=J-10123&status=checked",
    "a word that none has": "/designs/?q=zeppelin",
    "two common words that none has together": "/designs/?q=pump+crusher",
}
_MACHINES = ("Pump", "Fan", "Crusher", "Conveyor", "Compressor", "Mixer", "Hoist", "Saw", "Lathe")
_PLACES = ("north", "south", "boiler", "intake", "yard", "packing", "kiln", "screen")
_TRADES = ("Flour", "Cement", "Paper", "Sugar", "Timber", "Water", "Textiles")
_DESIGNS_TO_A_PROJECT = 10
_ROUNDS = 25


def figures() -> Iterator[Figure]:
    yield stored_report()
    yield from lists()


def lists(few: int = FEW, many: int = MANY) -> Iterator[Figure]:
    client = _logged_in()
    fill_to(few)
    before = {name: _measure(client, address) for name, address in LISTS.items()}
    fill_to(many)
    for name, address in LISTS.items():
        (ours, queries), (theirs, queries_before) = _measure(client, address), before[name]
        work = f"{many:,} designs: {name}, in {queries} queries"
        figure = as_long(work, ours, f"{few:,} in {queries_before} queries", theirs, 3)
        yield figure._replace(met=figure.met and queries == queries_before)


def stored_report() -> Figure:
    client, inputs = _logged_in(), fresh_inputs("v-belt")

    def new_report() -> str:
        sheet = calculators()["v-belt"].calculate(next(inputs), current_handbook())
        revision = save_design(Details("Fan"), Draft(sheet, _people()[0]))
        return f"{revision.get_absolute_url()}report.pdf"

    rounds = 5
    stored, *fresh = (new_report() for _ in range(rounds + 2))
    again = partial(_get, client, stored)
    ours, theirs = side_by_side(again, lambda: _get(client, fresh.pop()), rounds, each=10)
    return as_fast("A stored PDF", ours, "its first rendering", theirs, 20)


def fill_to(total: int) -> None:
    _add_designs(total)
    if connection.vendor == "postgresql":  # as its own daemon does while an office fills it
        connection.cursor().execute("VACUUM ANALYZE")


@transaction.atomic
def _add_designs(total: int) -> None:
    """Adds designs of every calculator, later than those that are there, with their words."""
    start, handbook, people = Design.objects.count(), current_handbook(), _people()
    sheets = [
        calculator.calculate(example.inputs, handbook)
        for calculator in calculators().values()
        for example in calculator.examples
    ]
    dice, moments = random.Random(start), (timezone.now() + timedelta(0, s) for s in count(start))
    designs = []
    for number in range(start, total):
        job, sheet = 10_000 + number // _DESIGNS_TO_A_PROJECT, dice.choice(sheets)
        if number == start or number % _DESIGNS_TO_A_PROJECT == 0:
            trade = dice.choice(_TRADES)
            project = Project.named(f"{trade} works {job}")
        design = Design(
            title=f"{dice.choice(_MACHINES)} {dice.randint(1, 30)}, {dice.choice(_PLACES)} house",
            project=project,
            client=f"{trade} Limited",
            job_number=f"J-{job}",
            calculator=sheet.calculator,
            owner=dice.choice(people),
            archived=dice.random() < 0.1,
            updated=next(moments),
            latest=1,
            headline=sheet.headline,
            verdict=sheet.verdict,
            status=dice.choice(SignOff.values),
        )
        design.search_text = search_text(design)
        designs.append(design)
    Design.objects.bulk_create(designs, 500)
    with connection.cursor() as cursor:  # a million models would take a minute to build
        cursor.executemany(
            f"INSERT INTO {Word._meta.db_table} (design_id, word) VALUES (%s, %s)",
            [(design.pk, word) for design in designs for word in design.search_text.split()],
        )


def _people() -> list[User]:
    return [User.objects.get_or_create(username=f"designer{n}")[0] for n in range(10)]


def _logged_in() -> Client:
    client = Client(headers={"host": "localhost"})
    client.force_login(_people()[0], "django.contrib.auth.backends.ModelBackend")
    return client


def _get(client: Client, address: str) -> None:
    if (status := client.get(address).status_code) != 200:
        raise RuntimeError(f"{address} answered {status}.")


def _measure(client: Client, address: str) -> tuple[float, int]:
    """The best time, since the two sizes cannot take turns; and the number of queries."""
    best = min(seconds(partial(_get, client, address)) for _ in range(_ROUNDS))
    with CaptureQueriesContext(connection) as queries:
        _get(client, address)
    return best, len(queries)
