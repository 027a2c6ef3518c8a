"""Telling the name of a period from a total, a note or a field's name."""

import re
from collections.abc import Sequence
from datetime import datetime
from functools import lru_cache
from itertools import pairwise

from promolot.files.sheets.cells import Cell

SHORT_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]

_REMEMBERED = 8192  # a table of many items repeats each label for every one
_MONTH = (
    "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    "|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)"
)
_YEAR = r"(?:(?:fy)?'?\d{2,4}\s?년?)"
_BETWEEN = r"[\s\-/._,']*"
_PATTERNS = {
    "summary": r"q[1-4]|[1-4]q|h[12]|[1-4]\s?분기|[상하]반기|fy\s?\d{2,4}",
    "month": rf"{_MONTH}\.?|\d\d?\s?월|(?:m|month){_BETWEEN}\d+",
    "week": rf"(?:w|wk|week|cw|kw){_BETWEEN}\d+|(?:\d\d?월\s?)?\d+\s?주차?",
    "period": rf"(?:p|t|d|period|day){_BETWEEN}\d+|\d+\s?(?:기|일차?)",
    "date": rf"\d{{1,4}}(?:[-/.]\s?\d{{1,4}}){{1,2}}\.?(?:[ t][\d:]+)?|\d\d?월\s?\d\d?일"
    rf"|\d\d?{_BETWEEN}{_MONTH}|{_MONTH}{_BETWEEN}\d\d?{_BETWEEN}\d{{4}}",
}
_KINDS = {
    kind: re.compile(rf"(?:{_YEAR}{_BETWEEN})?(?:{pattern})(?:{_BETWEEN}{_YEAR})?")
    for kind, pattern in _PATTERNS.items()
}
_TOTAL = re.compile(
    r"\b(?:(?:sub|grand)?totals?|sum|average|avg|mean|ytd|summe|gesamt)\b"
    r"|합\s*계|소\s*계|총\s*계|누\s*계|평\s*균|^총합$|(?:^|\s)계$|^[\u03c3∑]$"
)


def period_kind(cell: Cell) -> str | None:
    """Which usual way of naming a period the cell follows, if any."""
    if isinstance(cell.content, str):
        return _kind_of_text(cell.text)
    if isinstance(cell.content, datetime):
        return "date"
    return "count" if cell.text.isdecimal() else None


def shape(cell: Cell) -> str:
    """Equal for labels of one series, such as "Sprint 9" and "Sprint 10"."""
    return period_kind(cell) or re.sub(r"\d+", "0", cell.text.upper())  # never a kind's name


@lru_cache(_REMEMBERED)
def is_total(text: str) -> bool:
    return not text.startswith("'") and bool(_TOTAL.search(text.casefold()))


def runs_backwards(cells: Sequence[Cell]) -> bool:
    """Whether three or more months, weeks or ISO dates come newest first."""
    if len(cells) < 3 or not all(period_kind(cell) in ("month", "week", "date") for cell in cells):
        return False
    places = [_place_in_time(cell.text.casefold()) for cell in cells]
    return all(later > earlier > () for later, earlier in pairwise(places))


def _place_in_time(text: str) -> tuple[int, ...]:
    """Empty where the order of the parts is in doubt, as in 01/02/2027."""
    numbers = tuple(map(int, re.findall(r"\d+", text)))
    if month := re.search(_MONTH, text):
        return () if numbers[1:] else (*numbers, SHORT_MONTHS.index(month[0][:3]))
    return numbers if len(numbers) == 1 or numbers[0] > 1900 else ()


def totalled(text: str) -> str:
    """What a total is the total of, in lower case: "tea" for "Tea Total", "" for "Grand total"."""
    return _TOTAL.sub("", text.casefold()).replace("grand", "").strip(" :-()")


@lru_cache(_REMEMBERED)
def _kind_of_text(text: str) -> str | None:
    if len(text) > 40:
        return None
    if text.isdecimal():
        return "count"
    return next((kind for kind, form in _KINDS.items() if form.fullmatch(text.casefold())), None)
