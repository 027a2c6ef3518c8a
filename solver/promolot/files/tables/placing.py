"""Placing records in time, whatever their order and whatever is missing."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from typing import Any

from promolot.files.sheets.cells import Cell
from promolot.files.sheets.limits import too_many_periods
from promolot.files.tables.questions import UnclearDates, UnclearTime
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.fields import quote
from promolot.model.text import listed, number, tr
from promolot.time_axis.stamps import Stamp
from promolot.time_axis.timeline import Timeline, read_timeline
from promolot.time_axis.words import Unit

_LONGEST_GAP = 52


@dataclass
class Placing:
    """Records are known by their positions in the table."""

    labels: list[str]
    periods: dict[int, int]
    timeline: Timeline | None = None
    """None where the periods are only names, or of several lengths."""
    notes: list[str] = field(default_factory=list)


class Clock:
    """What the names of a table's periods say about time."""

    def __init__(
        self, names: Sequence[str], cells: Sequence[Cell], order: str | None, hint: Unit | None
    ) -> None:
        self.names, self.cells, self._order, self._hint = names, cells, order, hint
        spellings = list(dict.fromkeys(filter(None, names)))
        if len(spellings) > 2 * MAX_PERIODS:
            raise too_many_periods(len(spellings))
        self.timeline = read_timeline(spellings, order, hint) if spellings else None
        self.periods: list[int | None] = [None] * len(names)
        self.stamps: list[Stamp | None] = [None] * len(names)
        self._take({name: index for index, name in enumerate(spellings)}, names)

    @property
    def moments(self) -> list[Hashable]:
        """Equal for records of one period. A blank name is like no other."""
        return [
            (name or (cell.row, cell.column)) if period is None else period
            for period, name, cell in zip(self.periods, self.names, self.cells, strict=True)
        ]

    def comes_round(self, positions: Sequence[int], rounds: dict[int, int]) -> bool:
        """Reads W01 after W52 as next year's, if that leaves no gap. `rounds` counts repeats."""
        if self.timeline is None or self.timeline.names_years:
            return False
        laps = [(name, rounds.get(at, 0)) for at, name in enumerate(self.names)]
        distinct = list(dict.fromkeys(laps[at] for at in positions if self.names[at]))
        timeline = read_timeline([name for name, _ in distinct], self._order, self._hint)
        placed = [each for each in timeline.periods if each is not None] if timeline else []
        if not placed or placed != list(range(len(placed))):
            return False
        self.timeline = timeline
        self._take({lap: index for index, lap in enumerate(distinct)}, laps)
        return True

    def date_order(self) -> str | None:
        """Of day and month, where it could be either. Refuses if neither gives a regular series."""
        timeline = self.timeline
        if (
            self._order
            or not timeline
            or not any(s and s.unit is Unit.DAY for s in timeline.stamps)
        ):
            return self._order
        readings = {order: read_timeline(timeline.labels, order) for order in ("dmy", "mdy")}
        fitting = [o for o, each in readings.items() if each and each.stamps == timeline.stamps]
        if len(fitting) != 1:
            return None
        is_either = all(each and None not in each.stamps for each in readings.values())
        if timeline.is_doubtful and is_either and timeline.span > len(timeline.labels):
            cause = tr(
                "{value} may have the day or the month first, and no other date tells which",
                value=quote(self.names[0]),
            )
            raise UnclearDates(cause, self.cells[0].error("").place)
        return fitting[0]

    def refusal(self, at: int, cause: str) -> UnclearTime:
        return UnclearTime(cause, self.cells[at].error("").place)

    def _take(self, indices: dict[Any, int], keys: Sequence[Hashable]) -> None:
        if timeline := self.timeline:
            periods = {key: timeline.periods[index] for key, index in indices.items()}
            stamps = {key: timeline.stamps[index] for key, index in indices.items()}
            self.periods, self.stamps = list(map(periods.get, keys)), list(map(stamps.get, keys))


def in_table_order(names: Sequence[str], moments: dict[int, Hashable]) -> Placing:
    periods: dict[Hashable, int] = {}
    labels: list[str] = []
    for at, moment in moments.items():
        if periods.setdefault(moment, len(periods)) == len(labels):
            labels.append(names[at])
    return Placing(labels, {at: periods[moment] for at, moment in moments.items()})


def in_time_order(clock: Clock, positions: Sequence[int]) -> Placing:
    """Every period from the first to the last. An odd name is the one that its neighbours lack."""
    timeline = clock.timeline
    assert timeline is not None
    periods = {at: period for at in positions if (period := clock.periods[at]) is not None}
    odd = _odd_ones(clock, positions, periods)
    _refuse_long_gap(clock, periods, timeline)
    periods |= odd
    names = {periods[at]: clock.names[at] for at in reversed(positions)}
    first, last = min(names), max(names)
    if last - first >= MAX_PERIODS:
        raise too_many_periods(last - first + 1)
    labels = [names.get(period) or timeline.label(period) for period in range(first, last + 1)]
    notes = []
    if odd:
        cells = list(dict.fromkeys(clock.cells[at].address for at in odd))
        notes.append(tr("Placed between their neighbours in time: {cells}.", cells=listed(cells)))
    if any(a > b for a, b in pairwise(dict.fromkeys(periods[at] for at in positions))):
        notes.append(tr("The periods were put in order of time."))
    shifted = {at: periods[at] - first for at in positions}
    return Placing(labels, shifted, from_period(timeline, first, last), notes)


def from_period(timeline: Timeline, first: int, last: int) -> Timeline:
    """The part between two of its periods, counted from the first of them."""
    kept = [
        i for i, each in enumerate(timeline.periods) if each is not None and first <= each <= last
    ]
    return replace(
        timeline,
        labels=tuple(timeline.labels[index] for index in kept),
        stamps=tuple(timeline.stamps[index] for index in kept),
        periods=tuple((timeline.periods[index] or 0) - first for index in kept),
        first=timeline.first + first * timeline.step,
    )


def gap_notes(labels: Sequence[str], missing: frozenset[int]) -> list[str]:
    runs = [
        list(run) for is_gap, run in groupby(range(len(labels)), missing.__contains__) if is_gap
    ]
    gaps = [
        tr("{count} after {period}", count=number(len(run)), period=labels[run[0] - 1])
        for run in runs
    ]
    return [tr("Periods missing from the table: {gaps}.", gaps=listed(gaps))] if gaps else []


def rounds_of(positions: Sequence[int], abouts: Sequence[Sequence[Hashable]]) -> dict[int, int]:
    """How many records that are about the same came before each."""
    about = list(zip(*abouts, strict=True))
    seen: Counter[Hashable] = Counter()
    rounds = {}
    for at in positions:
        rounds[at] = seen[about[at]]
        seen[about[at]] += 1
    return rounds


def _odd_ones(clock: Clock, positions: Sequence[int], periods: dict[int, int]) -> dict[int, int]:
    odd: dict[int, int] = {}
    runs = [list(run) for _, run in groupby(positions, periods.__contains__)]
    for index, run in enumerate(runs):
        if run[0] in periods:
            continue
        if 0 < index < len(runs) - 1:
            before, after = periods[runs[index - 1][-1]], periods[runs[index + 1][0]]
            if abs(after - before) == len(run) + 1:
                step = 1 if after > before else -1
                odd |= {at: before + step * count for count, at in enumerate(run, 1)}
                continue
        if not clock.names[run[0]]:
            raise clock.cells[run[0]].error(tr("is blank, and no period is missing here"))
        example = next(n for n, p in zip(clock.names, clock.periods, strict=True) if p is not None)
        example = clock.names[runs[index - 1][-1]] if index else example
        cause = tr("{value} is not a period like {example}")
        raise clock.refusal(
            run[0], cause.format(value=quote(clock.names[run[0]]), example=quote(example))
        )
    return odd


def _refuse_long_gap(clock: Clock, periods: dict[int, int], timeline: Timeline) -> None:
    """A gap of more than a year is most likely a mistyped one."""
    ordered = sorted(set(periods.values()))
    longest = max(timeline.periods_a_year or _LONGEST_GAP, len(ordered))
    if any(later - earlier > longest for earlier, later in pairwise(ordered)):
        middle = ordered[(len(ordered) - 1) // 2]
        at = max(periods, key=lambda at: abs(periods[at] - middle))
        cause = tr("{value} lies far from the other periods", value=quote(clock.names[at]))
        raise clock.refusal(at, cause)
