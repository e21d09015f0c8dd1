"""A mangled file is refused with a message, or gives rows that store and export whole.

For a longer run, set DRIVESITE_FUZZ_ROUNDS.
"""

import io
import os
import random
import zipfile

import pytest
from django.db import transaction

from handbook_tables.editing.journal import Refused, commit
from handbook_tables.exchange.export import as_file
from handbook_tables.models.base import TABLES

from .support import AUTHOR, plan

ROUNDS = int(os.environ.get("DRIVESITE_FUZZ_ROUNDS", "60"))
SLUGS = ["v-belt-sections", "driven-machines", "v-belt-allowances", "v-belt-ratings"]
PIECES = [
    *(piece.encode() for piece in ",;\t\n\r\"'.=-+()[]/%0 \0\x1b\ufeff\ue000\u202e\uffffé½²٣１"),
    *b"1e999 nan 1,000 1.000 9999999999 1/0 in kW 1-Feb \xff \xe9 \xed\xa0\x80 _x0000_".split(),
    b"x" * 70,
]
XML_PIECES = [*b'9 e99 - . A " nan &#0; <f>A1</f> _x001B_ _xD800_'.split(), b' t="b"', b' s="1"']


def mangled(content, chance, pieces):
    for _ in range(chance.choice([1, 1, 2, 5])):
        start = chance.randrange(len(content) + 1)
        piece = chance.choice([*pieces, b"", content[start - 30 : start]])
        content = content[:start] + piece + content[start + chance.choice([0, 0, 1, 3]) :]
    return content


def mangled_workbook(content, chance):
    original, copy = zipfile.ZipFile(io.BytesIO(content)), io.BytesIO()
    victim = chance.choice([n for n in original.namelist() if "sheet" in n or "String" in n])
    with zipfile.ZipFile(copy, "w") as archive:
        for name in original.namelist():
            part = original.read(name)
            archive.writestr(name, mangled(part, chance, XML_PIECES) if name == victim else part)
    return chance.choice([copy.getvalue()] * 9 + [mangled(content, chance, PIECES)])


@pytest.mark.parametrize("slug", SLUGS)
def test_a_mangled_file_is_refused_or_imported_whole(db, slug):
    table, chance, messages, imported = TABLES[slug], random.Random(slug), [], 0
    text, book = as_file(table, "csv")[3:], as_file(table, "xlsx")
    texts = [text, text, text.replace(b",", b";"), text.decode().encode("utf-16")]
    for _ in range(ROUNDS):
        if chance.random() < 0.2:
            content = mangled_workbook(book, chance)
        else:
            content = mangled(chance.choice(texts), chance, PIECES)
        try:
            edits = plan(content, table).edits
        except Refused as refusal:
            messages.append("".join(refusal.reasons).encode())
            continue
        if edits:
            imported += 1
            with transaction.atomic():
                commit(table, edits, AUTHOR)
                assert plan(as_file(table, chance.choice(["csv", "xlsx"])), table).edits == []
                transaction.set_rollback(True)
    assert imported
    assert messages
    assert all(messages)
