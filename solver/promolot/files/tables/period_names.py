"""The whole name of each record's period, where its year or its month stands somewhere else."""

import re
from collections.abc import Sequence
from itertools import pairwise

from promolot.files.sheets.cells import Cell
from promolot.files.tables.headers import CALENDAR
from promolot.files.tables.labels import period_kind, year_in
from promolot.files.tables.table import Column
from promolot.time_axis.roles import Convention
from promolot.time_axis.stamps import read_stamp
from promolot.time_axis.timeline import read_timeline
from promolot.time_axis.tokens import split
from promolot.time_axis.words import UNITS, Unit, folded
from promolot.time_axis.years import is_fiscal

_TIME_OF_DAY = re.compile(r"(?<=\d)[ T]\d\d?:\d\d.*")
_WEEKS_A_MONTH = 6


def is_day(header: Cell) -> bool:
    return UNITS.get(folded(header.text)) is Unit.DAY


def unit_named(header: Cell) -> Unit | None:
    """What its header calls the periods. "Year week" is a week, and "Date" says nothing."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header.text))
    units = {UNITS.get(folded(word)) for word in words}
    text = folded(header.text)
    units |= {unit for unit in (Unit.WEEK, Unit.MONTH) if text.endswith(unit.name.lower())}
    return next((each for each in (Unit.WEEK, Unit.MONTH, Unit.QUARTER) if each in units), None)


def come_round(names: Sequence[str]) -> bool:
    """Whether one series may repeat them: weekdays, seasons, or the weeks of each month."""
    if not any(character.isdigit() for name in set(names) for character in name):
        distinct = list(dict.fromkeys(names))
        is_cycle = all(name == distinct[at % len(distinct)] for at, name in enumerate(names))
        return len(distinct) > 1 and all(distinct) and is_cycle and not read_timeline(distinct)
    numbers = [_number(name) or 0 for name in names]
    jumps = [(a, b) for a, b in pairwise(numbers) if b != a + 1]
    lasts = {last for last, _ in jumps}
    is_usual = lasts in ({7}, {13}) or (lasts <= {4, 5} and len(jumps) > 1)
    return is_usual and all(first == 1 for _, first in jumps)


def are_parts_of_days_or_months(texts: Sequence[str]) -> bool:
    """Shifts, or the same few days of every month. They follow each other as they stand."""
    distinct = list(dict.fromkeys(texts))
    return _are_shifts(distinct) or _are_parts_of_months(distinct)


def _are_parts_of_months(distinct: list[str]) -> bool:
    for order in ("dmy", "mdy"):
        stamps = [read_stamp(each, Convention(order, Unit.DAY)) for each in distinct[:400]]
        days = [(s.number, s.day) for s in stamps if s and s.unit is Unit.DAY]
        usual = sorted({day for _, day in days})
        if len(days) < len(stamps) or not 1 < len(usual) <= min(4, len(days) / 2):
            continue
        if any(later - earlier < 7 for earlier, later in pairwise(usual)):
            continue
        steps = [*pairwise(usual), (usual[-1], usual[0])]
        if all((a, b) in steps and (n - m) % 12 == (b < a) for (m, a), (n, b) in pairwise(days)):
            return True
    return False


def _are_shifts(distinct: list[str]) -> bool:
    times = {found[0] if (found := _TIME_OF_DAY.search(each)) else " 00:00" for each in distinct}
    are_whole = all(re.fullmatch(r"[ T]\d\d?:[03]0(?::00)?", each) for each in times)
    days = {_TIME_OF_DAY.sub("", each) for each in distinct}
    return (
        are_whole
        and len(distinct) == len(days) * len(times) > len(days)
        and distinct == sorted(distinct)
    )


def period_names(period: Column, keys: Sequence[Column]) -> tuple[list[str], list[Column]]:
    """Each record's period, and the columns that count years and so tell no rows apart."""
    texts = period.texts()
    days = {text: _TIME_OF_DAY.sub("", text) for text in set(texts)}
    names, unit, used = [days[text] for text in texts], unit_named(period.header), []
    outer = (
        key for key in keys if key.meaning == CALENDAR and (_is_months(key) or _is_fiscal(key))
    )
    months = next(outer, None)
    if months and (inner := _within_months(names, months, are_days=is_day(period.header))):
        names, used = inner, [months]
    for key in keys:
        years = {word: year_in(word) for word in set(key.words) if word}
        if years and 2 * sum(map(bool, years.values())) > len(years):
            pairs = list(zip(map(years.get, key.words), names, strict=True))
            if dated := _with_years(list(dict.fromkeys(pairs)), unit or _unit_under(keys)):
                if is_fiscal(f"{key.header.text} {key.words[0]}"):
                    dated |= {(y, n): f"{n} FY{y}" for y, n in dated if y and split(n).months}
                return [dated[pair] for pair in pairs], [*used, key]
            if not any(map(_has_year, set(names))):
                used.append(key)
        elif key.meaning == CALENDAR and UNITS.get(folded(key.header.text)) is Unit.YEAR:
            used.append(key)
    return names, used


def _is_months(key: Column) -> bool:
    kinds = [period_kind(Cell(0, 0, word)) for word in set(key.words)]
    return unit_named(key.header) is Unit.MONTH or 2 * kinds.count("month") > len(kinds)


def _is_fiscal(key: Column) -> bool:
    """P1, P2 and so on, which stand for months."""
    return all(period_kind(Cell(0, 0, word)) == "period" for word in set(key.words))


def _unit_under(keys: Sequence[Column]) -> Unit | None:
    """Plain numbers under the names of months are weeks."""
    return Unit.WEEK if any(key.meaning == CALENDAR and _is_months(key) for key in keys) else None


def _within_months(names: list[str], months: Column, *, are_days: bool) -> list[str] | None:
    """For days, or weeks, that are counted anew in each month."""
    pairs = list(zip(months.words, names, strict=True))
    numbers = [_number(name) for name in set(names) if name]
    if None in numbers:
        return None
    highest = max(filter(None, numbers), default=0)
    if not are_days and highest <= _WEEKS_A_MONTH and len(set(pairs)) > len(set(names)):
        return [f"{month} {f'W{name}' if name.isdecimal() else name}" for month, name in pairs]
    if are_days and highest <= 31 and all(name.isdecimal() for name in set(names)):
        return [
            f"{day}.{month}." if month.isdecimal() else f"{day} {month}" for month, day in pairs
        ]
    return None


def _with_years(
    pairs: list[tuple[int | None, str]], unit: Unit | None
) -> dict[tuple[int | None, str], str] | None:
    """None where the names have their own, or run from December into January within one year."""
    if 2 * sum(_has_year(name) for _, name in pairs) > len(pairs):
        return None
    for (year, name), (next_year, next_name) in pairwise(pairs):
        if year == next_year and _number(name) in (12, 13, 52, 53) and _number(next_name) == 1:
            numbers = [_number(each) or 0 for own, each in pairs if own == year]
            if sum(0 < b < a for a, b in pairwise(filter(None, numbers))) == 1:
                return None  # a financial year, or the calendar year of an ISO week
    numbers = [int(name) for _, name in pairs if name.isdecimal()]
    unit = unit or (Unit.WEEK if max(numbers, default=0) > 13 else None)
    return {(year, name): _dated(name, year, unit) if year else name for year, name in pairs}


def _dated(name: str, year: int, unit: Unit | None) -> str:
    if name.isdecimal():
        letter = {Unit.WEEK: "W", Unit.QUARTER: "Q"}.get(unit or Unit.COUNT, "")
        return f"{year}-{letter}{int(name):0{1 if letter == 'Q' else 2}}"
    if not name or _has_year(name) or not period_kind(Cell(0, 0, name)):
        return name
    if name.endswith(("월", "주", "주차", "일")):
        return f"{year}년 {name}"
    parting = re.fullmatch(r"\d+([./])\d+\.?", name)
    return f"{name.rstrip('.')}{parting[1]}{year}" if parting else f"{name} {year}"


def _has_year(name: str) -> bool:
    parts = split(name)
    if len(parts.numbers) + (parts.month is not None) == 2 and not parts.units:
        return any(len(parts.tokens[at]) == 4 for at in parts.numbers)
    stamps = (read_stamp(name, Convention(order)) for order in ("dmy", "mdy"))
    return any(stamp and stamp.year for stamp in stamps)


def _number(name: str) -> int | None:
    stamp = read_stamp(name, Convention())
    return stamp.number if stamp and stamp.year is None and stamp.unit is not Unit.DAY else None
