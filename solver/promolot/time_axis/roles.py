"""Which of a label's tokens hold the year (y), the week, month or quarter (m) and the day (d)."""

from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from promolot.time_axis.tokens import Parts
from promolot.time_axis.words import Unit

SERIAL_DATES = range(36_526, 73_051)
"""The years 2000 to 2099, in cells that have lost their date format."""
DAY_ZERO = date(1899, 12, 30)

_WEEK_BY_DAY = {"c", "e", "wc", "we", "of", "commencing", "ending", "starting", "beginning"}
_DASHES = ("-", "–", "~")
_Roles = tuple[Unit, dict[str, int]]


@dataclass(frozen=True)
class Convention:
    """What a label leaves open, and only its whole column can settle."""

    order: str = "dmy"
    pair: Unit = Unit.COUNT
    """What 2027-02 is the second of. With DAY, 01.02 and Jan 27 are days that name no year."""
    short: str = ""
    """The roles of pairs of digits: "ym" for 2702, "my" for 0227 and 02/27, "ymd" for 270201."""


def roles(parts: Parts, convention: Convention) -> _Roles:
    """Raises ValueError if it names no one day, week or month."""
    numbers, units = list(parts.numbers), parts.units - {Unit.YEAR, Unit.COUNT}
    if convention.pair is Unit.QUARTER and "kw" in parts.tokens:  # Polish, not German
        units = frozenset({Unit.QUARTER})
    if Unit.QUARTER in units and len(numbers) > 1 and "/4분기" in "".join(parts.tokens):
        del numbers[-1]
    if len(numbers) == 1 and len(parts.tokens[numbers[0]]) == 2 * len(convention.short):
        unit = Unit.DAY if "d" in convention.short else next(iter(units), convention.pair)
        return unit, {convention.short: numbers[0]}
    if Unit.WEEK in units and numbers:
        if len(numbers) + bool(parts.months) == 4:  # W02 (11.01.2027)
            del numbers[0]
        elif not _is_a_date(parts, convention):
            return _week_roles(parts)
        units = units - {Unit.WEEK}
    if parts.month is not None:
        return _named_roles(parts, numbers, parts.month, convention)
    if len(numbers) in (3, 6):  # or a range of days
        return Unit.DAY, _day_roles(parts, numbers[:3], {}, convention.order)
    if units == {Unit.MONTH, Unit.DAY}:
        return Unit.DAY, dict(zip("md", numbers, strict=True))
    if len(numbers) in (4, 5) and parts.between(*numbers[1:3]).strip(". ") in _DASHES:
        return Unit.DAY, dict(zip(convention.order.replace("y", ""), numbers[:2], strict=True))
    longer = max(units - {Unit.DAY}, key=lambda each: each.value, default=None)
    if len(numbers) == 2 and parts.between(*numbers) != ":":
        if longer or convention.pair is not Unit.DAY:
            return longer or convention.pair, _year_and_number(parts, numbers, convention.short)
        return Unit.DAY, dict(zip(convention.order.replace("y", ""), numbers, strict=True))
    [only] = numbers
    if len(parts.tokens) == 1 and int(parts.tokens[0]) in SERIAL_DATES:
        return Unit.DAY, {"serial": only}
    if not longer and Unit.YEAR in parts.units and len(parts.tokens[only]) > 1:
        return Unit.YEAR, {"y": only}
    return longer or Unit.COUNT, {"m": only}


def _is_a_date(parts: Parts, convention: Convention) -> bool:
    """Of a week: as in "Week 11.01.2027", "w/c 11/01" and 1/11週."""
    marks = {parts.between(*pair) for pair in pairwise(parts.numbers)}
    if parts.months or len(marks) != 1 or not marks <= {".", "/", "-"}:
        return False
    if len(parts.numbers) > 2:
        return not parts.tokens[parts.numbers[0] - 1].isalpha()
    return convention.pair is Unit.DAY and (_is_by_day(parts) or parts.tokens[-1] in "週周주")


def _is_by_day(parts: Parts) -> bool:
    return not _WEEK_BY_DAY.isdisjoint(map(str.casefold, parts.tokens))


def _week_roles(parts: Parts) -> _Roles:
    numbers = list(parts.numbers)
    if parts.month is not None and _is_by_day(parts) and len(numbers) < 3:
        return Unit.DAY, {"m": parts.month} | dict(zip("dy"[: len(numbers)], numbers, strict=True))
    if parts.months or Unit.MONTH in parts.units:
        raise ValueError  # the week of a month, which firms count in different ways
    if len(numbers) == 2:
        return Unit.WEEK, _year_and_number(parts, numbers, "")
    week = next((at for at in numbers if parts.unit_of(at) is Unit.WEEK), numbers[0])
    years = [at for at in numbers if at != week and len(parts.tokens[at]) == 4]
    if any(parts.unit_of(at) not in (None, Unit.YEAR) for at in numbers if at != week):
        raise ValueError
    return Unit.WEEK, {"m": week} | dict(zip("y", years, strict=False))


def _named_roles(parts: Parts, numbers: list[int], month: int, convention: Convention) -> _Roles:
    named, texts = {"m": month}, [parts.tokens[at] for at in numbers]
    if len(parts.months) > 1 and all(len(text) == 4 for text in texts):
        raise ValueError  # Jan-Feb
    if len(numbers) == 2:
        mark = parts.between(*numbers)
        if mark in ("/", "-") and len(texts[0]) == 4 and (int(texts[1]) - int(texts[0])) % 100 == 1:
            return Unit.MONTH, named | {"y": numbers[0]}  # Apr 2026/27
        if max(map(len, texts)) < 3 and (len(parts.months) > 1 or mark in _DASHES):
            return Unit.DAY, named | {"d": min(numbers, key=lambda at: abs(at - month))}  # 4-10 Jan
    if len(numbers) in (2, 4, 5):
        return Unit.DAY, _day_roles(parts, numbers[:2], named, convention.order)
    if not numbers:
        return Unit.MONTH, named
    [text] = texts
    if len(text) == 1 or (len(text) == 2 and convention.pair is Unit.DAY):
        return Unit.DAY, named | {"d": numbers[0]}
    return Unit.MONTH, named | {"y": numbers[0]}


def _day_roles(
    parts: Parts, numbers: list[int], named: dict[str, int], order: str
) -> dict[str, int]:
    if len(parts.tokens[numbers[0]]) == 4 or {Unit.YEAR, Unit.MONTH} <= parts.units:
        order = "ymd"
    elif order == "ymd" and len(parts.tokens[numbers[-1]]) == 4:
        order = "dmy"
    return named | dict(zip(order.replace("m", "") if named else order, numbers, strict=True))


def _year_and_number(parts: Parts, numbers: list[int], short: str) -> dict[str, int]:
    """Of 2027-W05, W5 2027, 05.2027, FY27 W5, W05/27 or 5W27."""
    first, second = numbers
    lengths = len(parts.tokens[first]), len(parts.tokens[second])
    units = parts.unit_of(first), parts.unit_of(second)
    if None not in units and Unit.YEAR not in units and max(lengths) < 4:
        raise ValueError  # W01-W04, or P02 W03
    is_year_last = lengths[0] == 1 or units[0] is not None or short == "my"
    if lengths[1] == 4 or (lengths[0] < 4 and is_year_last and units[0] is not Unit.YEAR):
        return {"m": first, "y": second}
    return {"y": first, "m": second}
