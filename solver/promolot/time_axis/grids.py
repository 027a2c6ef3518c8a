"""Ways of counting periods, in which each is one more than the period before it."""

from calendar import monthrange
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise
from math import gcd
from typing import Protocol

from promolot.time_axis.stamps import YEARS, Stamp
from promolot.time_axis.words import Unit

DAYS_A_YEAR = 365.25
WEEKS_A_YEAR = DAYS_A_YEAR / 7
ALL_WEEK = tuple(range(7))

_MOSTLY = 0.8


class Grid(Protocol):
    @property
    def unit(self) -> Unit: ...

    @property
    def a_year(self) -> float | None: ...

    def count(self, stamp: Stamp) -> int: ...

    def stamp(self, count: int) -> Stamp: ...


@dataclass(frozen=True)
class Numbers:
    """A count that does not start again, such as Week 103."""

    unit: Unit

    @property
    def a_year(self) -> float | None:
        return WEEKS_A_YEAR if self.unit is Unit.WEEK else self.unit.value or None

    def count(self, stamp: Stamp) -> int:
        return stamp.number

    def stamp(self, count: int) -> Stamp:
        return Stamp(self.unit, None, count)


@dataclass(frozen=True)
class Cycle:
    """Weeks, months or a firm's own periods, which start again each year."""

    unit: Unit
    length: int
    long_years: frozenset[int] = frozenset()

    @classmethod
    def of(cls, stamps: Sequence[Stamp], *, names_years: bool) -> "Cycle":
        """Firms differ on week 53. A year has one as in ISO 8601, unless the labels say not."""
        unit = stamps[0].unit
        if unit is not Unit.WEEK:
            return cls(unit, unit.value or max(each.number for each in stamps))
        seen = {(each.year or 0, each.number) for each in stamps}
        years = range(min(seen)[0], min(max(seen)[0] + 100, YEARS.stop)) if names_years else ()
        long = {y for y in years if has_week_53(y) and not {(y, 52), (y + 1, 1)} <= seen}
        return cls(unit, 52, frozenset(long | {year for year, week in seen if week == 53}))

    @property
    def a_year(self) -> float:
        return WEEKS_A_YEAR if self.unit is Unit.WEEK else self.length

    def count(self, stamp: Stamp) -> int:
        return self._first_of(stamp.year or 0) + stamp.number - 1

    def stamp(self, count: int) -> Stamp:
        year = count // self.length
        while self._first_of(year) > count:
            year -= 1
        return Stamp(self.unit, year, count - self._first_of(year) + 1)

    def _first_of(self, year: int) -> int:
        return self.length * year + sum(long < year for long in self.long_years)


@dataclass(frozen=True)
class WorkingDays:
    weekdays: tuple[int, ...]
    unit = Unit.DAY

    @property
    def a_year(self) -> float:
        return WEEKS_A_YEAR * len(self.weekdays)

    def count(self, stamp: Stamp) -> int:
        """A day off counts as the next working day."""
        weeks, weekday = divmod(stamp.start.toordinal() - 1, 7)
        return weeks * len(self.weekdays) + sum(each < weekday for each in self.weekdays)

    def stamp(self, count: int) -> Stamp:
        weeks, position = divmod(count, len(self.weekdays))
        return Stamp.of(date.fromordinal(7 * weeks + self.weekdays[position] + 1))


@dataclass(frozen=True)
class DatedWeeks:
    """Each is named by a day, which a holiday may shift."""

    first: date
    unit = Unit.WEEK
    a_year = WEEKS_A_YEAR

    def count(self, stamp: Stamp) -> int:
        return round((stamp.start - self.first).days / 7)

    def stamp(self, count: int) -> Stamp:
        return Stamp.of(self.first + timedelta(weeks=count))


@dataclass(frozen=True)
class DatedMonths:
    first: date
    day: int
    unit = Unit.MONTH
    a_year = 12.0

    def count(self, stamp: Stamp) -> int:
        return round((stamp.start - self.first).days * 12 / DAYS_A_YEAR)

    def stamp(self, count: int) -> Stamp:
        year, month = divmod(12 * self.first.year + self.first.month - 1 + count, 12)
        return Stamp(Unit.DAY, year, month + 1, min(self.day, monthrange(year, month + 1)[1]))


def grid_of_days(days: Sequence[date], hint: Unit | None) -> Grid:
    """For distinct days in order: whether they stand for months, for weeks or for themselves."""
    steps = [(later - earlier).days for earlier, later in pairwise(days)]
    as_months = DatedMonths(days[0], max(day.day for day in days))
    if not steps:
        alone: dict[Unit | None, Grid] = {Unit.MONTH: as_months, Unit.DAY: WorkingDays(ALL_WEEK)}
        return alone.get(hint, DatedWeeks(days[0]))
    is_same_day = all(as_months.stamp(as_months.count(Stamp.of(d))).start == d for d in days)
    if is_same_day or (all(25 <= step <= 35 for step in steps) and set(steps) - {28}):
        return as_months
    weekdays = [day.weekday() for day in days]
    usual = max(weekdays[:50], key=weekdays.count)
    is_weekly = gcd(*steps) % 7 == 0 or hint is Unit.WEEK or 2 * weekdays.count(usual) > len(days)
    if is_weekly and min(steps) > 4:
        return DatedWeeks(days[weekdays.index(usual)])
    return WorkingDays(_working_days(days))


def has_week_53(year: int) -> bool:
    return date(year, 12, 28).isocalendar().week == 53


def _working_days(days: Sequence[date]) -> tuple[int, ...]:
    """A weekday that never comes is a day off, if it is at the weekend or the rest are regular."""
    seen = WorkingDays(tuple(sorted({day.weekday() for day in days})))
    span = seen.count(Stamp.of(days[-1])) - seen.count(Stamp.of(days[0])) + 1
    if len(days) >= max(_MOSTLY * span, 2 * len(seen.weekdays) - 1):
        return seen.weekdays
    passed = {(days[0].weekday() + n) % 7 for n in range(min(7, (days[-1] - days[0]).days))}
    off = {5, 6}.intersection(passed).difference(seen.weekdays)
    return tuple(day for day in ALL_WEEK if day not in off)
