"""From a table's records to a history for each item."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import isnan

import numpy as np

from promolot.files.history.amounts import read_amounts, read_prices
from promolot.files.history.columns import Columns, UnclearColumn
from promolot.files.history.item_rows import ItemRows
from promolot.files.history.marks import (
    Marks,
    header_of,
    read_marks,
)
from promolot.files.history.notes import item_notes, table_notes
from promolot.files.history.promotion_list import ListedTable, PromotionList, place_promotions
from promolot.files.history.promotions import Marking, find_causes
from promolot.files.history.words import Role
from promolot.files.tables.records import Records, arrange
from promolot.files.tables.sifting import Purpose
from promolot.files.tables.table import ABSENT, Column, Table, some
from promolot.model.arrays import Flags, Floats
from promolot.model.errors import ScenarioError, located
from promolot.model.history import History
from promolot.model.import_choices import Selection
from promolot.model.text import tr
from promolot.time_axis.timeline import DAYS_A_YEAR, WEEKS_A_YEAR
from promolot.time_axis.words import Unit

_BY_END = re.compile(r"\bend(ing)?\b|\bw/?e\b", re.IGNORECASE)


@dataclass(frozen=True, kw_only=True)
class Reading:
    """What the user has said about a table, beyond its columns."""

    selection: Selection
    decimal: str | None = None
    periods_a_year: float | None = None
    item_column: str | None = None
    promotions: ListedTable | None = None


def histories_from(
    table: Table, columns: Columns, reading: Reading, place: str = ""
) -> dict[str, History]:
    """By item. An empty name stands for the only item of a table that names none."""
    with located(place):
        _require_columns(table, columns, reading)
        purpose = Purpose(item_column=reading.item_column)
        records = arrange(table, reading.selection, columns.period, columns.figures, purpose)
    listed = _listed(columns, records, reading)
    with located(place):
        histories = _histories(table, columns, records, listed, reading)
        if not any(each.may_have_promotions for each in histories.values()):
            if not (columns.promotions or reading.promotions):
                raise _unclear_promotion(table)
            where = columns.promotions[0].name if columns.promotions else ""
            raise ScenarioError(tr("no period is marked as promoted"), where)
    return histories


def _histories(
    table: Table, columns: Columns, records: Records, listed: PromotionList, reading: Reading
) -> dict[str, History]:
    rows = {item: ItemRows(periods) for item, periods in records.items.items()}
    wanted = columns.blank_at(records.left_out)  # a fault in another item's rows does not matter
    sales = read_amounts(table, wanted.sales, reading.decimal)
    has_sales = _has_cell(wanted.figures[0])
    prices, cuts = read_prices(table, wanted, reading.decimal)
    markings = list(_markings(table, wanted, rows, reading.decimal))
    if reading.promotions:
        markings.append(_marking_of(listed, records, reading.promotions.place))
    periods_a_year = _periods_a_year(records, reading.periods_a_year)
    notes = [*table_notes(table, columns, records, markings, periods_a_year), *listed.notes]
    histories = {}
    for item, own in rows.items():
        sold, cut = own.total(sales, has_sales), _with_listed_cuts(own.mean(cuts), listed, item)
        causes = find_causes(markings, item, sold)
        history = History(
            label=tuple(
                "" if at in records.missing else each for at, each in enumerate(records.labels)
            ),
            sales=_known(sold),
            promotion=tuple(causes.promotion),
            price=_known(own.mean(prices)),
            cut=() if np.isnan(cut).all() else _known(cut),
            rows=own.in_table_order,
            shares={name: tuple(each.tolist()) for name, each in causes.shares.items()},
            events={name: tuple(each.tolist()) for name, each in causes.events.items()},
            closed=frozenset(causes.closed),
            out_of_stock=frozenset(causes.out_of_stock),
            names_its_levels=any(
                each.has_names for each in markings if each.role is Role.PROMOTION
            ),
            item=item or None,
            periods_a_year=periods_a_year or WEEKS_A_YEAR,
        )
        counts = own.counts if records.sums and not records.is_list else None
        histories[item] = replace(history, notes=(*notes, *item_notes(history, counts)))
    return histories


def _require_columns(table: Table, columns: Columns, reading: Reading) -> None:
    if columns.sales is None:
        headers = some([each.handle for each in table.columns])
        raise UnclearColumn(tr("choose the column that holds the sales: {names}", names=headers))
    if not (columns.promotions or columns.price or columns.discount or reading.promotions):
        raise _unclear_promotion(table)
    used = [columns.period, *columns.figures]
    for column in columns.figures:
        if used.count(column) > 1:
            raise ScenarioError(tr("is chosen for two things"), column.name)


def _unclear_promotion(table: Table) -> UnclearColumn:
    headers = some([each.handle for each in table.columns])
    return UnclearColumn(tr("choose the column that holds the promotion: {names}", names=headers))


def _markings(
    table: Table, columns: Columns, rows: dict[str, ItemRows], decimal: str | None
) -> Iterator[Marking]:
    is_headed = any(each.meaning == "promotion" for each in columns.promotions)
    for column, role in columns.marks.items():
        marks, title = read_marks(table, column, decimal), header_of(column)
        absent = np.where(_has_cell(column), 0, np.nan)
        fill = 1.0 if role in (Role.OPEN, Role.IN_STOCK) else 0.0
        items = {
            item: {
                name: np.nan_to_num(own.mean(each + absent), nan=fill)
                for name, each in marks.items()
            }
            for item, own in rows.items()
        }
        is_beside = role is Role.PROMOTION and is_headed and column.meaning != "promotion"
        yield Marking(column.name, title, role, items, bool(marks.keys() - {title}), is_beside)


def _listed(columns: Columns, records: Records, reading: Reading) -> PromotionList:
    if reading.promotions is None:
        return PromotionList([], [])
    is_weeks = bool(records.timeline and records.timeline.unit is Unit.WEEK)
    by_end = bool(
        is_weeks and columns.period and _BY_END.search(columns.period.title.replace("_", " "))
    )
    with located(reading.promotions.place):
        return place_promotions(
            reading.promotions.table, records, reading.selection, reading.decimal, by_end=by_end
        )


def _marking_of(listed: PromotionList, records: Records, place: str) -> Marking:
    items: dict[str, Marks] = {item: {} for item in records.items}
    for item, name, periods, _ in sorted(listed.promotions, key=lambda each: each.name):
        for marks in (each for own, each in items.items() if item in (None, own)):
            marks.setdefault(name, np.zeros(len(records.labels)))[periods] = 1
    has_names = {each.name for each in listed.promotions} != {tr("Promotion")}
    return Marking(place, tr("Promotion"), Role.PROMOTION, items, has_names)


def _with_listed_cuts(cuts: Floats, listed: PromotionList, item: str) -> Floats:
    own = [each for each in listed.promotions if each.item in (None, item)]
    if np.isnan([each.cut for each in own]).all():
        return cuts
    given = np.zeros(len(cuts))
    for each in own:
        given[each.periods] = np.maximum(given[each.periods], each.cut)
    return np.fmax(cuts, given)


def _periods_a_year(records: Records, chosen: float | None) -> float | None:
    """Days may have days off between them, which only their dates can tell."""
    timeline = records.timeline
    if timeline and (not chosen or (chosen == DAYS_A_YEAR and timeline.unit is Unit.DAY)):
        return timeline.periods_a_year
    return chosen


def _has_cell(column: Column) -> Flags:
    return np.array([cell is not ABSENT for cell in column.cells])


def _known(values: Floats) -> tuple[float | None, ...]:
    return tuple(None if isnan(value) else value for value in values.tolist())
