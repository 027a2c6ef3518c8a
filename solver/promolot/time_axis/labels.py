"""Names for periods: made from a start date, or carried on from those that exist."""

import re
from calendar import monthrange
from collections.abc import Callable, Iterator, Sequence
from datetime import date, timedelta
from enum import Enum, auto
from itertools import count as count_from
from itertools import islice

from promolot.model.text import tr
from promolot.time_axis.label_dates import MONTHS, named_cycle, split

_ISO_WEEK = re.compile(r"(\d{4})([- ]?W)(\d\d)")
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_YEAR_AND_MONTH = re.compile(r"(\d{4})([-/.]|년 ?)(0?[1-9]|1[0-2])(월?)")
_NAMED_MONTH = re.compile(r"([A-Za-z]+)(?:([- ])(\d{4}|\d\d))?")
_QUARTER = re.compile(r"(?:(?P<before>\d{4})[- ]?)?Q(?P<quarter>[1-4])(?:[- ](?P<after>\d{4}))?")
_NUMBER = re.compile(r"(\d+)")


class Step(Enum):
    WEEK = auto()
    WEEK_BY_DATE = auto()
    MONTH = auto()
    DAY = auto()


def dated_labels(start: date, step: Step, count: int) -> list[str]:
    """Such as 2027-W01, 2027-01 or 2027-01-04, which read the same in every country."""
    match step:
        case Step.WEEK:
            labels = _weeks(start, "-W")
        case Step.MONTH:
            labels = (f"{year}-{month:02}" for year, month in _months(start.year, start.month))
        case Step.WEEK_BY_DATE | Step.DAY:
            labels = _dates(start, 1 if step is Step.DAY else 7)
    return list(islice(labels, count))


def continue_labels(labels: Sequence[str], count: int, *, dropped: int = 0) -> list[str]:
    """The `count` labels that come after these, in the pattern of the last ones.

    W52 is followed by W01, unless that would repeat a label other than the first `dropped`.
    """
    round_the_year = _round_the_year(labels, count)
    if round_the_year and len({*round_the_year} - {*labels[dropped:]}) == count:
        return round_the_year
    for pattern in _PATTERNS if labels else ():
        try:
            series = pattern(labels)
            if series:
                return list(islice(series, 1, count + 1))
        except (ValueError, OverflowError):  # it only looked like a date
            continue
    return [str(len(labels) + position) for position in range(1, count + 1)]


def unused_names(stem: str, taken: Sequence[str], count: int) -> list[str]:
    """The stem, then the stem with 2, 3 and so on, leaving out what is taken."""
    used = set(taken)
    names = (
        stem if position == 1 else tr("{name} {position}", name=stem, position=position)
        for position in count_from(1)
    )
    return list(islice((name for name in names if name not in used), count))


def _round_the_year(labels: Sequence[str], count: int) -> list[str] | None:
    """After a numbered week, month or quarter that names no year."""
    parts = _NUMBER.split(labels[-1]) if labels else []
    if len(parts) != 3 or split(labels[-1]).month or not (cycle := named_cycle(labels[-1])):
        return None
    before, digits, after = parts
    last = int(digits)
    earlier = _NUMBER.findall(labels[-2]) if labels[1:] else []
    step = last - int(earlier[0]) if len(earlier) == 1 else 1
    if step > 1 or last > (53 if cycle == 52 else cycle):
        return None
    numbers = [found for label in labels for found in _NUMBER.findall(label)]
    is_padded = any(found.startswith("0") for found in numbers)
    width = 1 if not is_padded and (cycle < 52 or min(map(len, numbers)) == 1) else len(digits)
    following = ((min(last, cycle) + ahead) % cycle + 1 for ahead in range(count))
    return [f"{before}{number:0{width}}{after}" for number in following]


def _weeks(start: date, joint: str) -> Iterator[str]:
    for weeks in count_from():
        year, week, _ = (start + timedelta(weeks=weeks)).isocalendar()
        yield f"{year}{joint}{week:02}"


def _dates(start: date, days: int) -> Iterator[str]:
    return (str(start + timedelta(days=offset)) for offset in count_from(0, days))


def _months(year: int, month: int) -> Iterator[tuple[int, int]]:
    return ((index // 12, index % 12 + 1) for index in count_from(12 * year + month - 1))


def _day_in(year: int, month: int, day: int) -> date:
    """Or the last day of a month that is too short."""
    return date(year, month, min(day, monthrange(year, month)[1]))


# Each pattern gives the series that starts with the last label, or None where it does not fit.


def _from_iso_week(labels: Sequence[str]) -> Iterator[str] | None:
    found = _ISO_WEEK.fullmatch(labels[-1])
    return found and _weeks(date.fromisocalendar(int(found[1]), int(found[3]), 1), found[2])


def _from_dates(labels: Sequence[str]) -> Iterator[str] | None:
    if not _ISO_DATE.fullmatch(labels[-1]):
        return None
    dates = [date.fromisoformat(label) for label in labels[-2:] if _ISO_DATE.fullmatch(label)]
    last, days = dates[-1], (dates[-1] - dates[0]).days
    day = max(each.day for each in dates)
    if 28 <= days <= 31 and all(_day_in(each.year, each.month, day) == each for each in dates):
        return (str(_day_in(*month, day)) for month in _months(last.year, last.month))
    return _dates(last, days if days > 0 else 7)


def _from_numbered_month(labels: Sequence[str]) -> Iterator[str] | None:
    found = _YEAR_AND_MONTH.fullmatch(labels[-1])
    if not found or not all(map(_YEAR_AND_MONTH.fullmatch, labels[-13:])):
        return None
    width = 1 if found[4] and not found[3].startswith("0") else len(found[3])
    return (
        f"{year}{found[2]}{month:0{width}}{found[4]}"
        for year, month in _months(int(found[1]), int(found[3]))
    )


def _from_named_month(labels: Sequence[str]) -> Iterator[str] | None:
    found = _NAMED_MONTH.fullmatch(labels[-1])
    if not found:
        return None
    name, joint, year = found.groups("")
    is_short = len(name) == 3 and not any(label.startswith("April") for label in labels[-2:])
    names = [month[:3] if is_short else month for month in MONTHS]
    return (
        names[month - 1] + (f"{joint}{later:0{len(year)}}" if year else "")
        for later, month in _months(int(year or 0), names.index(name.title()) + 1)
    )


def _from_quarter(labels: Sequence[str]) -> Iterator[str] | None:
    found = _QUARTER.fullmatch(labels[-1])
    if not found or not (year := found["before"] or found["after"]):
        return None
    form = labels[-1].replace(year, "{0}").replace(f"Q{found['quarter']}", "Q{1}")
    first = 4 * int(year) + int(found["quarter"]) - 1
    return (form.format(index // 4, index % 4 + 1) for index in count_from(first))


def _from_number(labels: Sequence[str]) -> Iterator[str] | None:
    """The one number that rose between the last two labels, or else the last number."""
    earlier, parts = _NUMBER.split(labels[-2:][0]), _NUMBER.split(labels[-1])
    places = range(1, len(parts), 2)
    if not places:
        return None
    at, step = places[-1], 1
    if earlier[::2] == parts[::2]:
        changed = [place for place in places if parts[place] != earlier[place]]
        if len(changed) == 1:
            [at] = changed
            step = max(int(parts[at]) - int(earlier[at]), 1)
    before, after = "".join(parts[:at]), "".join(parts[at + 1 :])
    return (f"{before}{n:0{len(parts[at])}}{after}" for n in count_from(int(parts[at]), step))


_PATTERNS: tuple[Callable[[Sequence[str]], Iterator[str] | None], ...] = (
    _from_iso_week,
    _from_dates,
    _from_numbered_month,
    _from_named_month,
    _from_quarter,
    _from_number,
)
