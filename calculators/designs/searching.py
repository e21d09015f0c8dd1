"""Finds designs by the beginnings of their words, in a time that hardly grows with their number."""

import re
import unicodedata
from typing import Generic, NamedTuple, TypeVar

from django.db.models import Model, QuerySet

from .models import Design, Word
from .models.words import WORD_LENGTH

PAGE_SIZE = 50
MOST_TERMS = 12
RARE = 1000  # a term that begins fewer words than this is looked up in the index

M = TypeVar("M", bound=Model)


def words_in(text: str) -> list[str]:
    """Runs of letters and runs of digits, without case or accents: "2667" finds "C2667"."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    plain = "".join(c for c in letters if not unicodedata.category(c).startswith("M"))
    # Chinese and Japanese put no spaces between words, so each of their characters is one.
    found = re.findall(r"[\u3040-\u9fff]|[^\W\d_\u3040-\u9fff]+|\d+", plain)
    return list(dict.fromkeys(word[:WORD_LENGTH] for word in found))


def search_text(design: Design) -> str:
    """Every word that finds the design, each after a space."""
    owner = design.owner.get_full_name() or design.owner.username
    texts = [*design.details, design.calculator, owner, design.summary]
    return "".join(f" {word}" for word in words_in(" ".join(texts)))


def save_and_index(design: Design) -> None:
    before, design.search_text = design.search_text, search_text(design)
    design.save()
    if design.search_text != before:
        design.words.all().delete()
        Word.objects.bulk_create(Word(design=design, word=w) for w in design.search_text.split())


def matching(designs: QuerySet[Design], query: str) -> QuerySet[Design]:
    """Those that have, for every word of the query, a word that begins with it.

    Reading designs from the newest soon fills a page if the terms are common, but reads them
    all if one is rare. So the index is asked first, and a rare term's designs are read alone.
    """
    terms = words_in(query)
    if not terms:
        return designs.none() if query.strip() else designs
    for term in terms:
        designs = designs.filter(search_text__contains=f" {term}")
    entries = (Word.objects.filter(word__begins=term) for term in terms[:MOST_TERMS])
    count, rarest = min(((e[:RARE].count(), e) for e in entries), key=lambda pair: pair[0])
    return designs.filter(pk__in=rarest.values("design")) if count < RARE else designs


class Page(NamedTuple, Generic[M]):
    rows: list[M]
    number: int
    has_next: bool


def page_of(rows: QuerySet[M], number: int) -> Page[M]:
    """Django's paginator would count every row, which is what makes a long list slow."""
    start = (number - 1) * PAGE_SIZE
    found = list(rows[start : start + PAGE_SIZE + 1])
    return Page(found[:PAGE_SIZE], number, len(found) > PAGE_SIZE)
