"""Names for periods: made from a start date, or carried on from those that exist."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, timedelta
from enum import Enum, auto
from itertools import count as count_from
from itertools import islice

from promolot.model.text import tr
from promolot.time_axis.timeline import read_timeline

_ASKED = 60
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
            labels = _weeks(start)
        case Step.MONTH:
            labels = (f"{year}-{month:02}" for year, month in _months(start.year, start.month))
        case Step.WEEK_BY_DATE | Step.DAY:
            labels = _dates(start, 1 if step is Step.DAY else 7)
    return list(islice(labels, count))


def continue_labels(labels: Sequence[str], count: int, *, dropped: int = 0) -> list[str]:
    """The `count` labels that come after these, in the pattern of the last ones.

    W52 is followed by W01, unless that would repeat a label other than the first `dropped`.
    """
    with suppress(ValueError, OverflowError):  # past the end of the calendar
        following = _in_time(labels, count)
        if following and len({*following} - {*labels[dropped:]}) == count:
            return following
        if following and not any(map(str.isdigit, labels[-1])):  # months come round again
            return following
    if labels and (series := _from_number(labels)):
        return list(islice(series, 1, count + 1))
    return [str(len(labels) + position) for position in range(1, count + 1)]


def unused_names(stem: str, taken: Sequence[str], count: int) -> list[str]:
    """The stem, then the stem with 2, 3 and so on, leaving out what is taken."""
    used = set(taken)
    names = (
        stem if position == 1 else tr("{name} {position}", name=stem, position=position)
        for position in count_from(1)
    )
    return list(islice((name for name in names if name not in used), count))


def _in_time(labels: Sequence[str], count: int) -> list[str] | None:
    """Fewer and fewer of the last labels are asked, since weeks may have given way to months."""
    for asked in (_ASKED, 2, 1):
        timeline = read_timeline(labels[-asked:])
        if timeline and (last := timeline.periods[-1]) is not None:
            return [timeline.label(last + ahead) for ahead in range(1, count + 1)]
    return None


def _weeks(start: date) -> Iterator[str]:
    for weeks in count_from():
        year, week, _ = (start + timedelta(weeks=weeks)).isocalendar()
        yield f"{year}-W{week:02}"


def _dates(start: date, days: int) -> Iterator[str]:
    return (str(start + timedelta(days=offset)) for offset in count_from(0, days))


def _months(year: int, month: int) -> Iterator[tuple[int, int]]:
    return ((index // 12, index % 12 + 1) for index in count_from(12 * year + month - 1))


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
