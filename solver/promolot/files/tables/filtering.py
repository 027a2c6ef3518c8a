"""Narrowing a table's records until each item has one series, saying why each other one goes."""

from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from itertools import pairwise

from promolot.files.tables.choosing import chosen_items, item_column
from promolot.files.tables.headers import KEYS, ORDER, UNIT
from promolot.files.tables.keys import (
    NEVER_ADDED,
    are_parts,
    clashes,
    key_columns,
    refuse_mixtures,
    repeated,
    telling_apart,
)
from promolot.files.tables.leftovers import totals
from promolot.files.tables.numbers import rough_value
from promolot.files.tables.period_names import (
    are_parts_of_days_or_months,
    come_round,
    period_names,
    unit_named,
)
from promolot.files.tables.placing import (
    Clock,
    Placing,
    in_table_order,
    in_time_order,
    rounds_of,
)
from promolot.files.tables.subtotals import Doubt, subtotal_records, sums_neighbours
from promolot.files.tables.table import ABSENT, Column, Table, some
from promolot.model.fields import quote
from promolot.model.import_choices import AS_NAMES, Selection
from promolot.model.text import listed, tr
from promolot.time_axis.stamps import Stamp
from promolot.time_axis.timeline import DAYS_A_YEAR, Timeline
from promolot.time_axis.words import Unit

_CHANCE = 0.3
"""A column of remarks may differ in this share of the rows that repeat a period."""
_CHECKED = 30
_COVERED = 0.7
_SHARED_DAYS = 6
"""A week that straddles two months belongs to one of them."""


@dataclass(frozen=True, kw_only=True)
class Purpose:
    """What the reader of a forecast may take for granted, and that of a history may not."""

    adds_up: bool = False
    """Depots, customers and orders are added up unasked."""
    like: Timeline | None = None
    """The periods that the figures will go into. Shorter ones are gathered into them."""
    is_timeless: bool = False
    """Each item has one figure, as in a count of stock."""
    item_column: str | None = None


class RecordFilter:
    def __init__(
        self,
        table: Table,
        selection: Selection,
        period: Column | None,
        figures: Sequence[Column],
        purpose: Purpose,
    ) -> None:
        self._table, self._selection, self._purpose = table, selection, purpose
        self._period, self._figures = period, figures
        self.sums = list(dict.fromkeys(map(table.named, selection.sums)))
        self._keys = key_columns(table, [period, *figures])
        self._names: list[str] = [""] * table.length
        self.years: list[Column] = []
        self.dates = selection.dates
        is_open = not (self.dates or selection.group or period in self.sums or table.first(ORDER))
        if period and is_open and are_parts_of_days_or_months(period.words):
            self.dates = AS_NAMES
        if period and self.dates == AS_NAMES:
            self._names = period.texts()
        elif period:
            self._names, self.years = period_names(period, self._keys)
        self._keys = [key for key in self._keys if key not in self.years]
        free = [key for key in self._keys if key not in self.sums]
        self.item_column = item_column(free, selection, purpose.item_column)
        self.items = self.item_column.names() if self.item_column else [""] * table.length
        rows = [each.cells for each in figures if each.across]
        self._positions = [
            at
            for at in range(table.length)
            if not rows or any(cells[at] is not ABSENT for cells in rows)
        ]
        has_orders = any(key.meaning == ORDER for key in self._keys) and not table.across
        self.is_list = period in self.sums or (has_orders and purpose.adds_up)
        self._doubts: list[Doubt] = []
        self.chosen: list[str] = []
        self.left_out: dict[int, str] = {}
        self.notes: list[str] = []

    def choose_items(self) -> list[str]:
        """Returns all that there are."""
        if self._figures:
            cells, decimal = self._figures[0].cells, self._table.decimal
            sums, self._doubts = subtotal_records(
                self._positions, self._keys, self._names, cells, decimal
            )
            self._leave_out(sums, totals())
            if doubtful := list(dict.fromkeys(each.name for each in self._doubts)):
                self._purpose = replace(self._purpose, adds_up=False)  # nothing is added unasked
                note = tr("Kept, though equal to the sum of the other rows: {names}.")
                self.notes.append(note.format(names=some(doubtful)))
        offered = list(dict.fromkeys(self.items[at] for at in self._positions))
        if self.item_column and "" in offered:
            blank = next(at for at in self._positions if not self.items[at])
            cause = tr("is blank, but the name of an item is needed")
            raise self.item_column.cells[blank].error(cause)
        self.chosen = chosen_items(offered, self._selection)
        own: dict[str, list[int]] = {name: [] for name in offered}
        for at in self._positions:
            own[self.items[at]].append(at)
        others = own.keys() - set(self.chosen)
        self._leave_out({at for name in others for at in own[name]}, tr("other items"))
        has_units_by_row = any(each.unit and each.across for each in self._table.columns)
        keys = [key for key in self._keys if key.meaning != UNIT or not has_units_by_row]
        settled = [*self.sums, *(each for each in keys if self._is_filtered(each))]
        keys = [key for key in keys if key.meaning == UNIT or key not in settled]
        refuse_mixtures(keys, [own[name] for name in self.chosen])
        for doubt in self._doubts:
            is_added = doubt.column in self.sums and doubt.positions[0] not in self.left_out
            if is_added and not (doubt.is_one_of_a_kind or self._is_filtered(doubt.column)):
                raise doubt.question()
        return offered

    def place(self) -> Placing:
        period, like = self._period, self._purpose.like
        assert period is not None
        hint = unit_named(period.header)
        if hint is None and like and not all(len(name) < 4 for name in set(self._names)):
            hint = like.unit if len(set(self._names)) < 2 or self._names[0].isdecimal() else None
        clock = Clock(self._names, period.cells, self._selection.dates, hint)
        if clock.timeline is None:
            self._settle_repeats(lambda: clock.moments)
            self._refuse_blank_names()
            return self._in_table_order()
        self.dates = clock.date_order()
        if self.is_list:
            self._leave_out({at for at in self._positions if not self._names[at]}, tr("no date"))
        self._settle_repeats(lambda: clock.moments, clock)
        if self.dates == AS_NAMES:
            return self._in_table_order()
        series = list(zip(self.items, *(each.words for each in self.sums), strict=True))
        sums, longer = sort_out(clock, self._positions, series, self._value)
        self._leave_out(sums, totals())
        usual = sorted(set(self._positions).difference(longer))
        if not usual:
            return in_table_order(self._names, {at: self._names[at] for at in longer})
        placing = in_time_order(clock, usual)
        return with_longer(placing, clock, longer) if longer else placing

    def place_in_order(self) -> Placing:
        """Each series has its periods in the order of the table."""
        if self._purpose.is_timeless:
            self._names = ["1"] * self._table.length
            self._settle_repeats(lambda: self._names)
            return Placing(["1"], dict.fromkeys(self._positions, 0))
        if self._period:
            self._refuse_blank_names()
            self._settle_repeats(lambda: self._names, may_repeat=True)
        else:
            self._settle_repeats(lambda: self._names, may_repeat=True, asks_of=KEYS)
        return self._in_table_order()

    def _in_table_order(self) -> Placing:
        rounds = rounds_of(self._positions, self._abouts(self._names))
        moments: dict[int, Hashable] = {
            at: (self._names[at], 0 if self.is_list else n) for at, n in rounds.items()
        }
        placing = in_table_order(self._names, moments)
        if not self._period:
            placing.labels = [str(count) for count in range(1, len(placing.labels) + 1)]
        return placing

    def _settle_repeats(
        self,
        moments: Callable[[], Sequence[Hashable]],
        clock: Clock | None = None,
        *,
        may_repeat: bool = False,
        asks_of: Collection[str] | None = None,
    ) -> None:
        """Rows of one period are added up, or asked about. They are never laid end to end."""
        while found := clashes(self._positions, self._abouts(moments()), self._figures):
            keys = [key for key in self._keys if asks_of is None or key.meaning in asks_of]
            shares = telling_apart(keys, found)
            telling = [key for key, share in shares.items() if share > _CHANCE or key.meaning]
            is_mixed = any(key.meaning in NEVER_ADDED for key in shares)
            if not is_mixed and (self.is_list or (self._selection.group and not telling)):
                self.is_list = True
                self.sums += [key for key in are_parts(shares) if key not in self.sums]
                self.sums += [each for each in [self._period] if each and each not in self.sums]
                return
            if self._purpose.adds_up and self._names[0] and (parts := are_parts(shares)):
                self.sums += parts
                continue
            if not telling and may_repeat:
                return
            if not telling and clock:
                rounds = rounds_of(self._positions, self._abouts(self._names))
                if clock.comes_round(self._positions, rounds):
                    return
            own = (at for at in self._positions if self.items[at] == self.items[found[0][0]])
            if not telling and come_round([self._names[at] for at in own]):
                self.dates = AS_NAMES
                note = tr("{period} comes again, and is taken as a later period each time.")
                self.notes.append(note.format(period=quote(self._names[found[0][0]])))
                return
            where = self._period or self.item_column or self._figures[0]
            raise repeated(found, telling, where, self._names if self._period else self.items)

    def _abouts(self, moments: Sequence[Hashable]) -> list[Sequence[Hashable]]:
        return [moments, self.items, *(each.words for each in self.sums)]

    def _refuse_blank_names(self) -> None:
        for at in self._positions:
            if self._period and self._period.cells[at].is_blank:
                raise self._period.cells[at].error(tr("is blank, but a period needs a name"))

    def _is_filtered(self, key: Column) -> bool:
        return any(each.column.header == key.header for each in self._table.settled)

    def _value(self, at: int) -> float:
        return rough_value(self._figures[0].cells[at], self._table.decimal) if self._figures else 0

    def _leave_out(self, positions: Collection[int], reason: str) -> None:
        self.left_out |= dict.fromkeys(sorted(positions), reason)
        self._positions = [at for at in self._positions if at not in positions]


# Months among weeks, and the like: either their subtotals, or periods of their own.


def sort_out(
    clock: Clock,
    positions: Sequence[int],
    series: Sequence[Hashable],
    value: Callable[[int], float],
) -> tuple[set[int], list[int]]:
    """The subtotals and the longer periods among the records outside the usual periods."""
    timeline = clock.timeline
    assert timeline is not None
    others: dict[tuple[str, Stamp | None], list[int]] = {}
    for index, at in enumerate(positions):
        if clock.periods[at] is None:
            others.setdefault((clock.names[at], _longer_stamp(clock, at)), []).append(index)
    if not others:
        return set(), []

    def neighbours(index: int, step: int) -> Iterator[float]:
        for near in range(index + step, len(positions) if step > 0 else -1, step):
            if series[positions[near]] != series[positions[index]]:
                return
            if clock.periods[positions[near]] is not None:
                yield value(positions[near])

    def adds_up(indices: list[int], fewest: int) -> bool:
        filled = [index for index in indices if value(positions[index])][:_CHECKED]
        return bool(filled) and all(
            any(sums_neighbours(value(positions[i]), neighbours(i, s), fewest) for s in (-1, 1))
            for i in filled
        )

    days = _days_of_periods(clock)
    are_all_sums = all(adds_up(indices, 1) for indices in others.values())
    sums: set[int] = set()
    longer: list[int] = []
    for (name, stamp), indices in sorted(others.items(), key=lambda e: -_per_year(e[0][1])):
        records = [positions[index] for index in indices]
        if stamp is None:
            sums.update(records if adds_up(indices, 2) else ())
            continue
        own = set(_days(stamp.start, stamp.end))
        shared = len(own & days)
        # A firm's own weeks and quarters may start in any month, so there only the sums tell.
        may_be_shifted = not timeline.names_years or stamp.unit is not Unit.MONTH
        if (
            shared >= _COVERED * len(own)
            or (shared and adds_up(indices, 1))
            or (may_be_shifted and are_all_sums)
        ):
            sums.update(records)
        elif shared > _SHARED_DAYS:
            cause = tr(
                "{value} overlaps the shorter periods beside it, but is not their sum",
                value=quote(name),
            )
            raise clock.refusal(records[0], cause)
        else:
            longer += records
            days |= own
    return sums, sorted(longer)


def with_longer(placing: Placing, clock: Clock, longer: Sequence[int]) -> Placing:
    """Each is a period of its own, before or after the shorter ones."""
    timeline = placing.timeline
    assert timeline is not None
    stamps = {stamp: clock.names[at] for at in longer if (stamp := clock.stamps[at])}
    start, end = timeline.stamp(0).start, timeline.stamp(len(placing.labels)).start
    if timeline.names_years:
        ordered = sorted(stamps, key=lambda stamp: stamp.start)
        before = [stamp for stamp in ordered if stamp.start < start]
        spans = sorted(
            [(start, end, None), *((s.start, s.end, s) for s in ordered)], key=lambda s: s[0]
        )
        for (_, earlier, one), (later, _, other) in pairwise(spans):
            if abs((later - earlier).days) > _SHARED_DAYS:
                at = next(at for at in longer if clock.stamps[at] == (other or one))
                cause = tr("{value} does not follow on from the periods beside it")
                raise clock.refusal(at, cause.format(value=quote(clock.names[at])))
    else:
        ordered, first = list(stamps), min(placing.periods)
        before = list(dict.fromkeys(s for at in longer if at < first and (s := clock.stamps[at])))
    after = [stamp for stamp in ordered if stamp not in before]
    labels = [*map(stamps.__getitem__, before), *placing.labels, *map(stamps.__getitem__, after)]
    places: dict[Stamp | None, int] = dict(zip(before, range(len(before)), strict=True))
    places |= {stamp: index for index, stamp in enumerate(after, len(labels) - len(after))}
    periods = {at: period + len(before) for at, period in placing.periods.items()}
    periods |= {at: places[clock.stamps[at]] for at in longer}
    note = tr(
        "These periods are longer than the others, but each is planned as one: {names}. "
        "Check their capacity and holding cost.",
        names=listed([stamps[stamp] for stamp in ordered]),
    )
    return Placing(labels, dict(sorted(periods.items())), None, [*placing.notes, note])


def _longer_stamp(clock: Clock, at: int) -> Stamp | None:
    stamp, timeline = clock.stamps[at], clock.timeline
    if not (stamp and timeline and timeline.is_in_a_year):
        return None
    return stamp if 0 < stamp.unit.value < timeline.unit.value else None


def _per_year(stamp: Stamp | None) -> int:
    return stamp.unit.value if stamp else 0


def _days_of_periods(clock: Clock) -> set[date]:
    timeline = clock.timeline
    if not (timeline and timeline.is_in_a_year and timeline.periods_a_year):
        return set()
    length = timedelta(round(DAYS_A_YEAR / timeline.periods_a_year + 0.3))
    starts = {timeline.stamp(each).start for each in set(timeline.periods) if each is not None}
    if timeline.unit is Unit.MONTH:
        starts = {start.replace(day=1) for start in starts}
    return {day for start in starts for day in _days(start, start + length)}


def _days(start: date, end: date) -> Iterator[date]:
    return (start + timedelta(offset) for offset in range((end - start).days))
