"""From a table's records to items and periods: chosen, rid of subtotals, and in order of time."""

from collections.abc import Sequence
from dataclasses import dataclass

from promolot.files.sheets.limits import too_many_periods
from promolot.files.tables.grouping import grouped
from promolot.files.tables.keys import (
    keys_of,
)
from promolot.files.tables.placing import (
    Placing,
    gap_notes,
)
from promolot.files.tables.sifting import Purpose, Sifting
from promolot.files.tables.table import Column, Key, Table, some
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.import_choices import AS_NAMES, Selection
from promolot.model.text import tr
from promolot.time_axis.timeline import Timeline
from promolot.time_axis.words import Unit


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
    work = Sifting(table, selection, period, figures, purpose)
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
