"""How a revision's worksheet is stored: as JSON text, which no database reorders or rounds.

A field added to `Worksheet` with a default needs no new format. Any other change needs the next
number, and a reader here for each earlier one: stored text is never rewritten.
"""

import msgspec

from calculators.worksheet.record import Worksheet

FORMAT = 1

_READERS = {1: msgspec.json.Decoder(Worksheet).decode}


class UnknownFormat(Exception):
    """The revision was saved by a later release than this one."""


def encoded(worksheet: Worksheet) -> str:
    return msgspec.json.encode(worksheet).decode()


def decoded(text: str, format: int) -> Worksheet:
    if format not in _READERS:
        raise UnknownFormat(
            f"This revision was saved by a later release of Drivesite, in format {format}. "
            "Upgrade Drivesite to open it."
        )
    return _READERS[format](text)
