"""Reads a request's JSON one way, or refuses it."""

import json
from collections.abc import Mapping
from typing import IO, Any, NoReturn

from rest_framework.exceptions import ParseError, ValidationError
from rest_framework.parsers import JSONParser

from calculators.worksheet.reading import quoted

MAX_BYTES = 256 * 1024  # twenty pulleys take 2 KB


class StrictJSONParser(JSONParser):
    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        body = stream.read(MAX_BYTES + 1)
        if len(body) > MAX_BYTES:
            raise ParseError(f"The body is larger than {MAX_BYTES // 1024} KB.")
        try:
            data = json.loads(body, object_pairs_hook=_object)
            json.dumps(data, ensure_ascii=False).encode()  # refuses half a surrogate pair
        except RecursionError:
            raise ParseError("The JSON is nested too deeply.") from None
        except ValueError as error:
            raise ParseError(f"The body is not JSON: {error}") from None
        return data


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    data: dict[str, Any] = {}
    for name, value in pairs:
        if name in data:
            _twice(name)
        data[name] = value
    return data


def _twice(name: str) -> NoReturn:
    raise ValidationError({quoted(name)[1:-1]: ["This is given twice. Give it once."]})
