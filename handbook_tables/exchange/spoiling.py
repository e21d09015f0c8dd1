"""What spreadsheets do to a cell: run it as a formula, make it a date, move its decimal mark."""

import re
from collections.abc import Iterable

from calculators.worksheet.reading import Unreadable, quoted

DECIMAL_MARKS = {"point": ".", "comma": ","}
MADE_A_DATE = (
    "is a date. A spreadsheet makes dates of entries such as 1/2, 1.5 or 40-1: "
    "format the column as text or as a number, and type the value again."
)

# After a semicolon too, since a spreadsheet that parts cells by them starts a new cell there.
_START, _FORMULA = r"(?:^|(?<=;))", r"(?=['\"\s]*[-=+@－＝＋＠])"
_MONTH = "(?:jan|ene|f[eé][bv]|m[aä]r|mrz|a[pvb]r|ma[yi]|ju[nli]|aug|ago|sep|o[ck]t|nov|d[eéi][cz])"
_DATE = re.compile(
    rf"(?:\d{{1,4}}([-/.])\d\d?\1(?:\d\d?|\d{{4}})|0\d/\d\d|\d\d?[-/. ]+{_MONTH}[a-z]{{0,6}}\.?"
    rf"(?:[-/. ]\d+)?|{_MONTH}[a-z]{{0,6}}[-/. ]+\d+(?:, \d+)?|\d+月\d+日)(?:[ T][\d:]+)?",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/?[AV]|###+")
_TWO_WAYS = re.compile(r"([-+]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|[eE][-+]?\d)(.*)")
_MARKED_DIGITS = re.compile(r"(?<!\d)\d+(?:[.,]\d+)+")


def guarded(text: str) -> str:
    """With an apostrophe before whatever a spreadsheet would run as a formula."""
    return re.sub(_START + _FORMULA, "'", text)


def unguarded(text: str) -> str:
    return re.sub(f"{_START}'{_FORMULA}", "", text) if "'" in text else text


def refuse_spoilt(text: str) -> None:
    if _DATE.fullmatch(text):
        raise Unreadable(f"{quoted(text)} {MADE_A_DATE}")
    if _ERROR.fullmatch(text):
        raise Unreadable(f"{quoted(text)} is a spreadsheet's error. Mend the cell's formula.")


def decimal_mark(figures: Iterable[str], separator: str) -> str:
    """The mark that the file's clear figures all use. Empty if they disagree or do not say."""
    marks = set(map(_mark_shown, figures)) - {""}
    if not marks and separator == ",":
        return "."
    return marks.pop() if len(marks) == 1 else ""


def _mark_shown(text: str) -> str:
    found = _MARKED_DIGITS.search(text)
    if not found or _TWO_WAYS.fullmatch(found[0]):
        return ""
    *earlier, last = re.findall("[.,]", found[0])
    if last in earlier:  # as in 1,000,000, where it can only part the thousands
        return "." if last == "," else ","
    return str(last)


def with_point(text: str, mark: str, *, is_stated: bool) -> str:
    """Settles 15,875 and 2.240. Their mark is taken for a thousands separator only if told."""
    if not (found := _TWO_WAYS.fullmatch(text)):
        return text
    whole, used, part, rest = found.groups()
    if used == mark:
        return f"{whole}.{part}{rest}"
    if is_stated:
        return f"{whole}{part}{rest}"
    raise Unreadable(
        f"{quoted(text)} can be read two ways: its “{used}” may mark decimals or thousands "
        f"({whole}{part}). Write it without a thousands separator, or choose the file's decimal "
        "mark (--decimal on the command line)."
    )
