"""From a table's records to items and periods: chosen, rid of subtotals, and in order of time."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import timedelta

from promolot.files.sheets.limits import too_many_periods
from promolot.files.tables.filtering import Purpose, RecordFilter
from promolot.files.tables.keys import (
    keys_of,
)
from promolot.files.tables.placing import (
    Placing,
    gap_notes,
)
from promolot.files.tables.table import Column, Key, Table, some
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.import_choices import AS_NAMES, Selection
from promolot.model.text import listed, tr
from promolot.time_axis.labels import Step, dated_labels
from promolot.time_axis.timeline import Timeline, read_timeline
from promolot.time_axis.words import Unit, days_to_middle

_STEPS = {"week": (Unit.WEEK, Step.WEEK), "month": (Unit.MONTH, Step.MONTH)}


@dataclass(frozen=True, kw_only=True)
class Records:
    """A record is known by its position in the table's columns."""

    labels: tuple[str, ...]
    """Every period from the first to the last."""
    missing: frozenset[int]
    timeline: Timeline | None
    items: dict[str, list[list[int]]]
    """For each chosen item, its records in each period. Empty names the only one of a table."""
    moments: dict[int, int]
    """Each record's period before any grouping."""
    offered: tuple[str, ...]
    keys: tuple[Key, ...]
    item_column: Column | None
    used: tuple[Column, ...]
    """The columns of keys and years that had a say."""
    sums: tuple[Column, ...]
    group: str | None
    dates: str | None
    is_list: bool
    """Whether the rows are orders or the like, so that a period without one has no demand."""
    left_out: dict[int, str]
    """Why each of the other records is, as a phrase."""
    notes: tuple[str, ...]


def arrange(
    table: Table,
    selection: Selection,
    period: Column | None,
    figures: Sequence[Column],
    purpose: Purpose | None = None,
) -> Records:
    """Subtotals are told by the first of `figures`. Raises ScenarioError."""
    purpose = purpose or Purpose()
    work = RecordFilter(table, selection, period, figures, purpose)
    offered = work.choose_items()
    placing = work.place() if period and work.dates != AS_NAMES else work.place_in_order()
    moments, group = placing.periods, selection.group or _group_for(placing, purpose.like)
    if group:
        header = period.header.text if period else ""
        placing = grouped(placing, group, purpose.like, header, is_list=work.is_list)
    if len(placing.labels) > MAX_PERIODS:
        raise too_many_periods(len(placing.labels))
    items: dict[str, list[list[int]]] = {name: [] for name in work.chosen}
    for periods in items.values():
        periods += ([] for _ in placing.labels)
    for at, place in placing.periods.items():
        items[work.items[at]][place].append(at)
    missing = frozenset(range(len(placing.labels))).difference(placing.periods.values())
    if work.sums:
        headers = some([each.handle for each in work.sums])
        work.notes.append(tr("Rows are added up over {columns}.", columns=headers))
    return Records(
        labels=tuple(placing.labels),
        missing=missing,
        timeline=placing.timeline,
        items=items,
        moments=moments,
        offered=tuple(filter(None, offered)),
        keys=tuple(keys_of(table, [period, *figures])),
        item_column=work.item_column,
        used=(*work.years, *work.sums),
        sums=tuple(work.sums),
        group=group,
        dates=work.dates,
        is_list=work.is_list,
        left_out=work.left_out,
        notes=(*work.notes, *placing.notes, *gap_notes(placing.labels, missing)),
    )


def _group_for(placing: Placing, like: Timeline | None) -> str | None:
    own = placing.timeline
    if not (own and like and own.start(0) and like.start(0)) or own.unit is not Unit.DAY:
        return None
    return {Unit.WEEK: "week", Unit.MONTH: "month"}.get(like.unit)


def grouped(
    placing: Placing, group: str, like: Timeline | None, header: str, *, is_list: bool
) -> Placing:
    """Gathering days into weeks, and days or weeks into months.

    `like` has the weeks or months to follow, if not those of the ISO calendar.

    `header` is that of the periods, and may say by which day a week is named.
    `is_list`: the rows are orders, so a day without one is no sign of a part week.
    """
    unit, step = _STEPS[group]
    own = placing.timeline
    is_list = is_list or bool(own and _are_irregular(own))
    if own and own.unit is unit and not is_list:
        return placing
    if not own or not (start := own.start(0)) or (own.unit.value < unit.value and not is_list):
        cause = tr(
            "periods such as {value} cannot be grouped: that takes dates, or shorter periods "
            "with their year",
            value=quote(placing.labels[0]),
        )
        raise ScenarioError(cause)
    if not (like and like.unit is unit and like.start(0)):
        like = read_timeline(dated_labels(start, step, 1), hint=unit)
    assert like is not None
    is_numbered = any(stamp and stamp.unit is Unit.WEEK for stamp in own.stamps)
    middle = timedelta(3 if is_numbered else 0)
    if own.unit is Unit.WEEK and not is_numbered:
        middle = timedelta(days_to_middle(header, own.labels[0]) or (0 if is_list else 3))

    written = dict(zip(own.periods, own.stamps, strict=True))

    def group_of(period: int) -> int:
        return like.period_of((written.get(period) or own.stamp(period)).start + middle) or 0

    groups = [group_of(period) for period in range(len(placing.labels))]
    first, last = groups[0], groups[-1]
    labels = [like.label(each) for each in range(first, last + 1)]
    notes = [tr("The rows are added up by week.")]
    if unit is Unit.MONTH:
        notes = [tr("The rows are added up by month. A week counts in that of its fourth day.")]
    cut = {first: group_of(-1) == first} | ({last: True} if group_of(len(groups)) == last else {})
    if not is_list and (parts := [like.label(each) for each, is_cut in cut.items() if is_cut]):
        notes.append(tr("The table holds only a part of {periods}.", periods=listed(parts)))
    periods = {at: groups[period] - first for at, period in placing.periods.items()}
    timeline = read_timeline(labels, hint=unit)
    return replace(placing, labels=labels, periods=periods, timeline=timeline, notes=notes)


def _are_irregular(timeline: Timeline) -> bool:
    """Dates that only happen to lie about a week or a month apart."""
    placed = zip(timeline.periods, timeline.stamps, strict=True)
    return any(at is not None and stamp != timeline.stamp(at) for at, stamp in placed)
