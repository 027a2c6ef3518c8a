"""Where labelled periods lie in time: their order, the gaps between them and their length."""

import contextlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from typing import Generic, TypeVar

from promolot.model.text import mark
from promolot.time_axis.label_dates import count, day_reader, named_cycle, year_and_number

DAYS_A_YEAR = 365.25
WEEKS_A_YEAR = DAYS_A_YEAR / 7
PERIODS_A_YEAR = {mark("day"): DAYS_A_YEAR, mark("week"): WEEKS_A_YEAR, mark("month"): 12.0}

_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Timeline:
    periods: tuple[int | None, ...]
    """For each label, counted from the earliest. None for one that does not read like the rest."""
    periods_a_year: float | None = None
    years: tuple[float, float] | None = None
    """When the earliest and the latest period start, such as 2027.25 for 1 April 2027."""
    names_years: bool = False
    """If not, only the fractions of `years` mean anything."""

    @property
    def span(self) -> int:
        return 1 + max(period or 0 for period in self.periods)


def read_timeline(labels: Sequence[str]) -> Timeline | None:
    """None where most labels tell no time.

    01/02/2027 can be read in two ways, but a whole column seldom can: the reading that places the
    most labels, and then leaves the fewest gaps, is taken.
    """
    return min(
        _readings(labels),
        key=lambda each: (each.periods.count(None), abs(each.span - len(labels))),
        default=None,
    )


def periods_between(earlier: Timeline, later: Timeline) -> int | None:
    """From the end of one to the start of the other, if the labels tell. Negative on an overlap."""
    if not (earlier.years and later.years and earlier.periods_a_year):
        return None
    apart = (later.years[0] - earlier.years[1]) * earlier.periods_a_year
    if earlier.names_years and later.names_years:
        return round(apart) - 1
    # A week's number fixes its day only to within a few days, so the next W01 may seem just past.
    return max(0, round((apart + 0.5) % earlier.periods_a_year - 0.5) - 1)


class _Read(Generic[_Value]):
    """The labels that one reader can make sense of."""

    def __init__(self, labels: Sequence[str], reader: Callable[[str], _Value]) -> None:
        self._count = len(labels)
        self._found: dict[int, _Value] = {}
        for index, label in enumerate(labels):
            with contextlib.suppress(ValueError):
                self._found[index] = reader(label)
        self.values = list(self._found.values())
        self.is_most = 2 * len(self.values) > len(labels)
        self.cycle = named_cycle(labels[next(iter(self._found), 0)])

    def placed(self, periods: Sequence[int]) -> tuple[int | None, ...]:
        first = min(periods)
        by_index = dict(zip(self._found, (period - first for period in periods), strict=True))
        return tuple(map(by_index.get, range(self._count)))


def _readings(labels: Sequence[str]) -> Iterator[Timeline]:
    for order in ("dmy", "mdy", "ymd"):
        if (days := _Read(labels, day_reader(order))).is_most:
            yield _from_days(days)
    if (pairs := _Read(labels, year_and_number)).is_most:
        yield _from_years(pairs, pairs.values, names_years=True)
    if (counts := _Read(labels, count)).is_most:
        yield _from_counts(counts)


def _from_days(days: _Read[date]) -> Timeline:
    first, last = min(days.values), max(days.values)
    steps = sorted((b - a).days for a, b in pairwise(sorted(set(days.values)))) or [7]
    step: float = steps[len(steps) // 4]
    if step >= 28 and any(each % step for each in steps):  # months differ in length
        step = DAYS_A_YEAR / 12 * round(step / 30)
    periods = days.placed([round((day - first).days / step) for day in days.values])
    return Timeline(periods, DAYS_A_YEAR / step, (_year_of(first), _year_of(last)), True)


def _from_years(
    read: _Read[_Value], values: Sequence[tuple[int, int]], *, names_years: bool
) -> Timeline:
    """Firms differ on which years have a week 53, so those have one in which it is seen."""
    highest = max(number for _, number in values)
    cycle = 52 if highest > 13 else max(highest, read.cycle or (4 if highest == 4 else 12))
    long_years = {year for year, number in values if number > cycle}
    periods = [
        cycle * year + number + sum(long < year for long in long_years) for year, number in values
    ]
    periods_a_year = WEEKS_A_YEAR if cycle == 52 else cycle
    first, last = (
        _week_start(year, number)
        if cycle == 52 and names_years
        else year + (number - 1) / periods_a_year
        for year, number in (min(values), max(values))
    )
    return Timeline(read.placed(periods), periods_a_year, (first, last), names_years)


def _from_counts(counts: _Read[int]) -> Timeline:
    """A plain count, or weeks or months that start again each year."""
    values = counts.values
    is_reversed = 2 * sum(a > b for a, b in pairwise(values)) > len(values)
    ordered = values[::-1] if is_reversed else values
    years = [0]
    for before, after in pairwise(ordered):
        years.append(years[-1] + (before - after > max(values) / 2))
    if max(values) <= (counts.cycle or 52) + 1 and (years[-1] or counts.cycle):
        pairs = list(zip(years[::-1] if is_reversed else years, values, strict=True))
        return _from_years(counts, pairs, names_years=False)
    steps = sorted(b - a for a, b in pairwise(sorted(set(values)))) or [1]
    step = steps[len(steps) // 4]  # 7 for dates that have lost their format
    periods = counts.placed([round((value - min(values)) / step) for value in values])
    return Timeline(periods, WEEKS_A_YEAR if counts.cycle == 52 else counts.cycle)


def _week_start(year: int, week: int) -> float:
    return _year_of(date.fromisocalendar(year, 1, 1)) + (week - 1) / WEEKS_A_YEAR


def _year_of(day: date) -> float:
    return 2000 + (day - date(2000, 1, 1)).days / DAYS_A_YEAR
