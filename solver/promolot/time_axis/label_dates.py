"""The ways in which a period's label can name a day, a week or a month."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

# Not the calendar module's names, which follow the process's locale.
MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
)
SHORT_MONTHS = tuple(month[:3].lower() for month in MONTHS)
_WEEK_WORDS = {"w", "wk", "week", "cw", "kw", "주", "주차"}
_QUARTER_WORDS = {"q", "분기"}
_TIME_OF_DAY = re.compile(r"[ t]\d\d?:\d\d.*")


@dataclass(frozen=True)
class Parts:
    numbers: tuple[str, ...]
    words: frozenset[str]
    month: int | None
    """If it is spelled out."""


@lru_cache(maxsize=1024)
def split(label: str) -> Parts:
    text = _TIME_OF_DAY.sub("", unicodedata.normalize("NFKC", label[:100]).casefold())
    words = re.findall(r"[^\W\d_]+", text)
    month = next(
        (SHORT_MONTHS.index(word[:3]) + 1 for word in words if word[:3] in SHORT_MONTHS), None
    )
    return Parts(tuple(re.findall(r"[0-9]{1,9}", text)), frozenset(words), month)


def day_reader(order: str) -> Callable[[str], date]:
    """For dates whose year, month and day come in this order, such as "dmy". Raises ValueError."""

    def read(label: str) -> date:
        parts = split(label)
        numbers = parts.numbers
        if order == "ymd" and len(numbers) == 1 and len(digits := numbers[0]) == 8:
            numbers = (digits[:4], digits[4:6], digits[6:])
        if parts.words & _WEEK_WORDS and len(numbers) != 3:
            raise ValueError(label)
        values = dict(zip(order.replace("m", "") if parts.month else order, numbers, strict=True))
        return date(_year(values["y"]), parts.month or int(values["m"]), int(values["d"]))

    return read


def year_and_number(label: str) -> tuple[int, int]:
    """Of 2027-W05, W5 2027, 202705, 2027-05, May 27 or Q2 2027. Raises ValueError."""
    parts = split(label)
    numbers = parts.numbers
    if parts.month:
        [year] = numbers
        return _year(year), parts.month
    if len(numbers) == 1 and len(numbers[0]) == 6:
        numbers = (numbers[0][:4], numbers[0][4:])
    year, number = numbers
    if len(number) == 4 or (
        len(year) < 4 and not label.lstrip()[0].isdigit() and "fy" not in parts.words
    ):
        year, number = number, year
    if not 1 <= int(number) <= 53:
        raise ValueError(label)
    return _year(year), int(number)


def count(label: str) -> int:
    """Of 17, Week 17 or May. Raises ValueError."""
    parts = split(label)
    if parts.month and not parts.numbers:
        return parts.month
    [number] = parts.numbers
    return int(number)


def named_cycle(label: str) -> int | None:
    """How many periods of its kind make a year, where the label has a word that tells."""
    parts = split(label)
    if parts.words & _WEEK_WORDS:
        return 52
    if parts.month or parts.words & {"월", "m", "month"}:
        return 12
    return 4 if parts.words & _QUARTER_WORDS else None


def _year(digits: str) -> int:
    year = int(digits) + (2000 if len(digits) == 2 else 0)
    if not 1900 <= year <= 2200:
        raise ValueError(digits)
    return year
