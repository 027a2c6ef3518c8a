"""Where labelled periods lie in time: their order, the gaps between them and their length."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from itertools import pairwise

from promolot.model.text import mark
from promolot.time_axis.grids import ALL_WEEK, DatedWeeks, Numbers, WorkingDays
from promolot.time_axis.grids import DAYS_A_YEAR as DAYS_A_YEAR
from promolot.time_axis.grids import WEEKS_A_YEAR as WEEKS_A_YEAR
from promolot.time_axis.readings import Reading, best_reading
from promolot.time_axis.stamps import Stamp, respell
from promolot.time_axis.tokens import split
from promolot.time_axis.words import Unit, days_to_middle, folded, names_like

PERIODS_A_YEAR = {mark("day"): DAYS_A_YEAR, mark("week"): WEEKS_A_YEAR, mark("month"): 12.0}


@dataclass(frozen=True)
class Timeline(Reading):
    """Periods are counted from the earliest, and may lie before or after those with a label."""

    @property
    def unit(self) -> Unit:
        return self.grid.unit

    @property
    def periods_a_year(self) -> float | None:
        return self.grid.a_year and self.grid.a_year / self.step

    @property
    def weekdays(self) -> tuple[int, ...]:
        """The days that count, where the periods are days. Monday is 0."""
        return self.grid.weekdays if isinstance(self.grid, WorkingDays) else ALL_WEEK

    @property
    def is_in_a_year(self) -> bool:
        """Whether the labels tell the time of year, if not the year."""
        return not isinstance(self.grid, Numbers) and self.unit is not Unit.COUNT

    @property
    def years(self) -> tuple[float, float] | None:
        """When the earliest and the latest period start, such as 2027.25 for 1 April 2027.

        Unless it `names_years`, only the fractions mean anything.
        """
        if not self.is_in_a_year:
            return None
        first, last = (_year_of(self.stamp(period).start) for period in (0, self.span - 1))
        return first, last

    def stamp(self, period: int) -> Stamp:
        return self.grid.stamp(self.first + period * self.step)

    def start(self, period: int) -> date | None:
        return self.stamp(period).start if self.names_years and self.is_in_a_year else None

    def period_of(self, day: date) -> int | None:
        """The one that holds the day. A day off belongs to the working day before it."""
        if (first := self.start(0)) is None or not self.periods_a_year:
            return None
        period = round((day - first).days * self.periods_a_year / DAYS_A_YEAR)
        while self._begins(period) <= day:
            period += 1
        while self._begins(period) > day:
            period -= 1
        return period

    def label(self, period: int) -> str:
        """In the spelling of the latest label."""
        label, like, names, padded = self._spelling
        return respell(label, like, self.stamp(period), names, padded=padded)

    def _begins(self, period: int) -> date:
        """A week or a month that is named by its last day begins on its first."""
        day = self.stamp(period).start
        if isinstance(self.grid, DatedWeeks) and days_to_middle(self.labels[0]) < 0:
            return day - timedelta(7 * self.step - 1)
        is_month_end = self.unit is Unit.MONTH and (day + timedelta(4)).month != day.month
        return day.replace(day=1) if is_month_end else day

    @cached_property
    def _spelling(self) -> tuple[str, Stamp, list[str], bool]:
        placed = [
            (period, label, stamp)
            for period, label, stamp in zip(self.periods, self.labels, self.stamps, strict=True)
            if period is not None and stamp
        ]
        _, latest, like = max(placed, key=lambda each: each[0])
        words = {folded(p.tokens[p.month]) for p in map(split, self.labels) if p.month is not None}
        digits = [
            split(label).tokens[at]
            for _, label, stamp in placed
            for role, at in stamp.places
            if role != "y"
        ]
        is_bare = min(map(len, digits), default=0) == 1 or latest.endswith("월")
        padded = any(each.startswith("0") for each in digits) or not is_bare
        return latest, like, names_like(words) if words else [], padded


def read_timeline(
    labels: Sequence[str], order: str | None = None, hint: Unit | None = None
) -> Timeline | None:
    """None where the labels are only names.

    `order` is that of a date's parts, such as "mdy". `hint` is what a header calls the periods.
    """
    reading = best_reading(tuple(labels), order, hint)
    return None if reading is None else Timeline(**vars(reading))


def read_dates(texts: Sequence[str], order: str | None = None) -> list[date | None]:
    """The first day of what each names, in any order and with repeats. None if it names no year."""
    distinct = tuple(dict.fromkeys(filter(None, texts)))
    reading = best_reading(distinct, order, None)
    if reading is None or not reading.names_years:
        return [None] * len(texts)
    stamps = zip(distinct, reading.stamps, strict=True)
    days = {text: stamp.start for text, stamp in stamps if stamp and stamp.unit is not Unit.COUNT}
    return list(map(days.get, texts))


def periods_between(earlier: Timeline, later: Timeline) -> int | None:
    """From the end of one to the start of the other, if the labels tell. Negative on an overlap."""
    if not (earlier.years and later.years and earlier.periods_a_year):
        return None
    if earlier.unit is Unit.DAY and earlier.names_years and (day := later.start(0)):
        return earlier.grid.count(Stamp.of(day)) - earlier.first - earlier.span
    apart = (later.years[0] - earlier.years[1]) * earlier.periods_a_year
    if earlier.names_years and later.names_years:
        return round(apart) - 1
    # A week's number fixes its day only to within a few days, so the next W01 may seem just past.
    return max(0, round((apart + 0.5) % earlier.periods_a_year - 0.5) - 1)


def month_starts(labels: Sequence[str]) -> list[tuple[int, date]]:
    """The position of the first day or week in each month, and that month. Empty if undated."""
    timeline = read_timeline(labels)
    if not timeline or not timeline.start(0) or timeline.unit not in (Unit.DAY, Unit.WEEK):
        return []
    is_numbered = timeline.unit is Unit.WEEK and not isinstance(timeline.grid, DatedWeeks)
    middle = timedelta(3 if is_numbered else 0)  # a week belongs to the month of its Thursday
    months = [
        (position, (stamp.start + middle).replace(day=1))
        for position, stamp in enumerate(timeline.stamps)
        if stamp and stamp.unit is not Unit.COUNT
    ]
    return [months[0], *(later for earlier, later in pairwise(months) if later[1] != earlier[1])]


def _year_of(day: date) -> float:
    return 2000 + (day - date(2000, 1, 1)).days / DAYS_A_YEAR
