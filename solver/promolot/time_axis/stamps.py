"""What one label says about time, and another label in the same spelling."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from functools import lru_cache

from promolot.time_axis.words import FILLERS, UNITS, Unit, folded, months

SERIAL_DATES = range(36_526, 73_051)
"""The years 2000 to 2099, in cells that have lost their date format."""
DAY_ZERO = date(1899, 12, 30)
YEARS = range(1900, 2201)

_LEAP_YEAR = 2028
_WEEK_BY_DAY = {"c", "e", "wc", "we", "of", "commencing", "ending", "starting", "beginning"}
_LONGEST_LABEL = 80
_REMEMBERED = 2**15  # a table of many items repeats each label for every one
_TOKEN = re.compile(
    r"[ T]\d\d?:\d\d.*|[0-9]{1,9}|[年月日週周季第度]|[^\W\d_年月日週周季第度]+|.", re.DOTALL
)
_PACKED = re.compile(
    r"((?:19|20|21)\d\d)(0[1-9]|1[0-2])([0-3]\d)|((?:19|20|21)\d\d)(0?[0-5]\d)"
    r"|([0-3]\d)([0-3]\d)(20\d\d)|([0-5]\d)(20\d\d)"
)


@dataclass(frozen=True)
class Stamp:
    """`number` is that of the week, month or quarter. For a day it is the month."""

    unit: Unit
    year: int | None
    number: int
    day: int = 1
    places: tuple[tuple[str, int], ...] = field(default=(), compare=False)
    """Which of its label's tokens hold the year (y), the number (m) and the day (d)."""

    @classmethod
    def of(cls, day: date) -> "Stamp":
        return cls(Unit.DAY, day.year, day.month, day.day)

    @property
    def start(self) -> date:
        """In a leap year, if it names no year. A week starts on its ISO Monday."""
        year = self.year or _LEAP_YEAR
        if self.unit is Unit.DAY:
            return date(year, self.number, self.day)
        if self.unit is Unit.WEEK:
            return date.fromisocalendar(year, 1, 1) + timedelta(weeks=self.number - 1)
        return date(year, (self.number - 1) * 12 // self.unit.value + 1, 1)

    @property
    def end(self) -> date:
        """The day after its last."""
        if self.unit in (Unit.DAY, Unit.WEEK):
            return self.start + timedelta(1 if self.unit is Unit.DAY else 7)
        years, month = divmod(self.start.month - 1 + 12 // self.unit.value, 12)
        return date(self.start.year + years, month + 1, 1)


@dataclass(frozen=True)
class Convention:
    """What a label leaves open, and only its whole column can settle."""

    order: str = "dmy"
    pair: Unit = Unit.COUNT
    """What 2027-02 is the second of. With DAY, 01.02 and Jan 27 are days that name no year."""


@dataclass(frozen=True)
class Parts:
    tokens: tuple[str, ...]
    numbers: tuple[int, ...]
    """Positions among the tokens, as is `month`."""
    month: int | None
    units: frozenset[Unit]
    other_words: tuple[str, ...]


@lru_cache(_REMEMBERED)
def split(label: str) -> Parts:
    tokens: list[str] = []
    for token in _TOKEN.findall(unicodedata.normalize("NFKC", label[:_LONGEST_LABEL]).strip()):
        packed = _PACKED.fullmatch(token)
        tokens += filter(None, packed.groups()) if packed else [token]
    words = {at: folded(token) for at, token in enumerate(tokens) if token.isalpha()}
    month = next((at for at, word in words.items() if word in months()), None)
    return Parts(
        tuple(tokens),
        tuple(at for at, token in enumerate(tokens) if token.isascii() and token.isdigit()),
        month,
        frozenset(UNITS[word] for word in words.values() if word in UNITS),
        tuple(
            tokens[at]
            for at, word in words.items()
            if word not in UNITS and word not in FILLERS and word not in months()
        ),
    )


@lru_cache(_REMEMBERED)
def read_stamp(label: str, convention: Convention) -> Stamp | None:
    parts = split(label)
    try:
        unit, places = _roles(parts, convention)
        return _stamp(parts, unit, places)
    except (ValueError, OverflowError):  # it only looked like a date
        return None


def respell(label: str, like: Stamp, stamp: Stamp, names: Sequence[str], *, padded: bool) -> str:
    """`stamp` as `label` spells `like`. `names` are the months', and `padded` writes 5 as 05."""
    parts = split(label)
    tokens = list(parts.tokens)
    for role, at in like.places:
        old = tokens[at]
        if role == "serial":
            tokens[at] = str((stamp.start - DAY_ZERO).days)
        elif role == "y":
            tokens[at] = f"{stamp.year or 0:04}"[-len(old) :]
        elif at == parts.month:
            name = names[stamp.number - 1]
            tokens[at] = name.upper() if old.isupper() else name if old.islower() else name.title()
        else:
            tokens[at] = f"{stamp.day if role == 'd' else stamp.number:0{len(old) * padded}}"
    return "".join(tokens)


def _roles(parts: Parts, convention: Convention) -> tuple[Unit, dict[str, int]]:
    numbers, units = list(parts.numbers), parts.units - {Unit.YEAR, Unit.COUNT}
    named = {} if parts.month is None else {"m": parts.month}
    size = len(numbers) + len(named)
    if Unit.WEEK in units and numbers:
        if size == 4:  # W02 (11.01.2027)
            del numbers[0]
        elif named or Unit.MONTH in units or size < 3 or parts.tokens[numbers[0] - 1].isalpha():
            return _week_roles(parts)
    if len(numbers) + len(named) in (3, 6) or (named and len(numbers) == 4):  # or a range of days
        return Unit.DAY, _day_roles(parts, numbers[: 3 - len(named)], named, convention.order)
    if named:
        if not numbers:
            return Unit.MONTH, named
        [other] = numbers
        is_day = convention.pair is Unit.DAY or len(parts.tokens[other]) == 1
        is_day = is_day and len(parts.tokens[other]) < 3
        return (Unit.DAY, named | {"d": other}) if is_day else (Unit.MONTH, named | {"y": other})
    if units == {Unit.MONTH, Unit.DAY}:
        return Unit.DAY, dict(zip("md", numbers, strict=True))
    unit = max(units - {Unit.DAY}, key=lambda each: each.value, default=None)
    if len(numbers) == 2:
        if unit or convention.pair is not Unit.DAY:
            return unit or convention.pair, _year_and_number(parts, numbers)
        return Unit.DAY, dict(zip(convention.order.replace("y", ""), numbers, strict=True))
    [only] = numbers
    if len(parts.tokens) == 1 and int(parts.tokens[0]) in SERIAL_DATES:
        return Unit.DAY, {"serial": only}
    if not unit and Unit.YEAR in parts.units and len(parts.tokens[only]) > 1:
        return Unit.YEAR, {"y": only}
    return unit or Unit.COUNT, {"m": only}


def _week_roles(parts: Parts) -> tuple[Unit, dict[str, int]]:
    numbers = list(parts.numbers)
    is_by_day = not _WEEK_BY_DAY.isdisjoint(map(str.casefold, parts.tokens))
    if parts.month is not None and is_by_day and len(numbers) < 3:
        return Unit.DAY, {"m": parts.month} | dict(zip("dy"[: len(numbers)], numbers, strict=True))
    if parts.month is not None or Unit.MONTH in parts.units:
        raise ValueError  # the week of a month, which firms count in different ways
    if len(numbers) == 2:
        return Unit.WEEK, _year_and_number(parts, numbers)
    return Unit.WEEK, {"m": numbers[0]}


def _day_roles(
    parts: Parts, numbers: list[int], named: dict[str, int], order: str
) -> dict[str, int]:
    if len(parts.tokens[numbers[0]]) == 4 or {Unit.YEAR, Unit.MONTH} <= parts.units:
        order = "ymd"
    elif order == "ymd" and len(parts.tokens[numbers[-1]]) == 4:
        order = "dmy"
    return named | dict(zip(order.replace("m", "") if named else order, numbers, strict=True))


def _year_and_number(parts: Parts, numbers: list[int]) -> dict[str, int]:
    """Of 2027-W05, W5 2027, 05.2027, FY27 W5, W05/27 or 5W27."""
    first, second = numbers
    lengths = len(parts.tokens[first]), len(parts.tokens[second])
    before = [UNITS.get(folded(token)) for token in parts.tokens[:first] if token.isalpha()]
    is_year_last = lengths[0] == 1 or (before and before[-1] is not Unit.YEAR)
    if lengths[1] == 4 or (lengths[0] < 4 and is_year_last):
        return {"m": first, "y": second}
    return {"y": first, "m": second}


def _stamp(parts: Parts, unit: Unit, places: dict[str, int]) -> Stamp:
    texts = {role: parts.tokens[at] for role, at in places.items()}
    found = tuple(places.items())
    if "serial" in texts:
        return replace(Stamp.of(DAY_ZERO + timedelta(int(texts["serial"]))), places=found)
    year = int(texts["y"]) + (2000 if len(texts["y"]) == 2 else 0) if "y" in texts else None
    written = texts.get("m", "1")
    number = int(written) if written.isdigit() else months()[folded(written)]
    stamp = Stamp(unit, year, number, int(texts.get("d", 1)), found)
    if unit is Unit.DAY:
        date(year or _LEAP_YEAR, number, stamp.day)
    highest = 53 if unit in (Unit.WEEK, Unit.COUNT) else unit.value
    if year is not None and (year not in YEARS or not 1 <= number <= highest):
        raise ValueError
    return stamp
