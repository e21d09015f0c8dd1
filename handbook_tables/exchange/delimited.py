"""Reads text whose cells are parted by commas, semicolons, tabs or bars."""

import csv
import io
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from ..editing.journal import Refused
from ..models.base import Row
from .grid import HEADER_WITHIN, Grid, bad_file, lines_of
from .headings import count_known

SEPARATORS = ",;\t|"


def read_delimited(table: type[Row], text: str) -> Grid:
    """The separator is the one that shows the most of the table's headings."""

    def headings_shown(separator: str) -> int:
        most = 0
        with suppress(Refused):
            for cells in islice(filter(any, _rows(text[:100_000], separator)), HEADER_WITHIN):
                most = max(most, count_known(table, cells))
        return most

    separator = max(SEPARATORS, key=headings_shown)
    return Grid(lines_of(_rows(text, separator)), separator=separator)


def _rows(text: str, separator: str) -> Iterator[list[str]]:
    stream, read = io.StringIO(text, newline=""), 0
    try:
        for cells in csv.reader(stream, delimiter=separator, skipinitialspace=True, strict=True):
            read += 1
            yield cells
    except csv.Error:
        raise bad_file(
            f"Row {read + 1} has a quotation mark that is not closed where its cell ends, "
            "or a cell far too long. The file may have been cut short."
        ) from None
