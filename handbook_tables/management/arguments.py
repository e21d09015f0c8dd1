from argparse import ArgumentTypeError
from difflib import get_close_matches

from ..models.base import TABLES, Row


def table_named(slug: str) -> type[Row]:
    if slug not in TABLES:
        near = get_close_matches(slug, TABLES, cutoff=0.8) or sorted(TABLES)
        raise ArgumentTypeError(f"There is no table {slug!r}. Try: {', '.join(near)}.")
    return TABLES[slug]
