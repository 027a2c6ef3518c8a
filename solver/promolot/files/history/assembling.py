"""From a table's records to a history for each item."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import isnan

import numpy as np

from promolot.files.history.columns import Columns, UnclearColumn
from promolot.files.history.marks import (
    Marks,
    header_of,
    read_marks,
    read_shares,
    too_many_levels,
)
from promolot.files.history.promotion_list import ListedTable, PromotionList, place_promotions
from promolot.files.history.words import Role, is_no_promotion, role_of
from promolot.files.sheets.cells import Cell, Fault
from promolot.files.tables.filtering import Purpose
from promolot.files.tables.headers import ITEM
from promolot.files.tables.measures import measure_of
from promolot.files.tables.numbers import looks_numeric
from promolot.files.tables.records import Records, arrange
from promolot.files.tables.table import ABSENT, Column, Table, distinct, some
from promolot.model.arrays import Flags, Floats, Integers
from promolot.model.ceilings import MAX_LEVELS
from promolot.model.checks import check_value
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import fields_of
from promolot.model.history import TOGETHER, History
from promolot.model.import_choices import Selection
from promolot.model.level import Level
from promolot.model.periods import Periods
from promolot.model.text import listed, mark, number, tr
from promolot.time_axis.timeline import DAYS_A_YEAR, WEEKS_A_YEAR
from promolot.time_axis.words import Unit

_BY_END = re.compile(r"\bend(ing)?\b|\bw/?e\b", re.IGNORECASE)
_UNKNOWN = {"-", "--", "–", "—", "?", ".", "na", "n/a", "n.a.", "nan", "null", "none", "missing"}
_MOST_EVENTS = 20


class ItemRows:
    """Putting together the rows of one item and period, such as those of several stores."""

    def __init__(self, periods: Sequence[Sequence[int]]) -> None:
        self.positions = np.array([at for each in periods for at in each], dtype=np.int64)
        self.counts = np.array([len(each) for each in periods])
        self._periods = np.repeat(np.arange(len(periods)), self.counts)

    @property
    def in_table_order(self) -> tuple[int, ...]:
        return tuple(dict.fromkeys(self._periods[np.argsort(self.positions)].tolist()))

    def total(self, values: Floats, is_given: Flags) -> Floats:
        """Not known if a part is not."""
        added = self._added(np.where(is_given, values, 0)[self.positions])
        return np.where(self._added(is_given[self.positions]), added, np.nan)

    def mean(self, values: Floats) -> Floats:
        """Not weighted by sales, or a held-out period's price would tell of its sales."""
        own = values[self.positions]
        known = self._added(~np.isnan(own))
        return self._added(np.nan_to_num(own)) / np.where(known, known, np.nan)

    def _added(self, values: Floats | Flags) -> Floats:
        return np.bincount(self._periods, values, len(self.counts)).astype(np.float64)


# From the marks on an item's periods to its levels, its shares of stores and its other causes.


@dataclass(frozen=True)
class Marking:
    """What one column, or a list of promotions, says of every item's periods."""

    place: str
    title: str
    role: Role
    items: Mapping[str, Marks]
    has_names: bool
    """Whether its entries are names, rather than its header."""
    is_beside: bool = False
    """Whether it only adds to a column that is headed as the promotion."""

    @cached_property
    def is_partial(self) -> bool:
        values = (each for marks in self.items.values() for each in marks.values())
        return any((each % 1).any() for each in values)


@dataclass
class Causes:
    """What may explain one item's sales."""

    promotion: list[str | None]
    shares: Marks = field(default_factory=dict)
    events: Marks = field(default_factory=dict)
    closed: set[int] = field(default_factory=set)
    out_of_stock: set[int] = field(default_factory=set)


def find_causes(markings: Sequence[Marking], item: str, sales: Floats) -> Causes:
    """Levels that ran together make a level of their own, as only one can act at a time."""
    causes = Causes([None] * len(sales))
    for marking in markings:
        marks = marking.items[item]
        if marking.role is not Role.PROMOTION and len(marks) > _MOST_EVENTS:
            marks = {marking.title: np.minimum(np.sum([*marks.values()], axis=0), 1)}
        for name, values in marks.items():
            if marking.role is not Role.PROMOTION:
                _add_other(causes, name, marking.role, values, sales)
            elif marking.has_names and is_no_promotion(name):
                _add_other(causes, name, role_of(name), values, sales)
            elif marking.is_partial or marking.is_beside:
                causes.shares[name] = values
            else:
                for period in np.flatnonzero(values):
                    both = dict.fromkeys(filter(None, (causes.promotion[period], name)))
                    causes.promotion[period] = TOGETHER.join(both)
        levels = {*filter(None, causes.promotion), *causes.shares}
        if len(levels) > MAX_LEVELS:
            raise too_many_levels(len(levels), marking.place)
        for level in levels:
            check_value(fields_of(Level)["name"], level, marking.place)
    return causes


def _add_other(causes: Causes, name: str, role: Role | None, values: Floats, sales: Floats) -> None:
    """Where it holds for only some of the stores, or something was sold, it only moves sales."""
    if role in (Role.OPEN, Role.IN_STOCK):
        values, name = 1 - values, tr("Not {name}", name=name)
    whole = values == 1
    if role in (Role.STOCK_OUT, Role.IN_STOCK):
        causes.out_of_stock.update(np.flatnonzero(whole).tolist())
    elif role is not Role.HOLIDAY or (sales[whole] == 0).all():
        whole &= ~(sales > 0)
        causes.closed.update(np.flatnonzero(whole).tolist())
    else:
        whole = np.zeros_like(whole)
    if (values * ~whole).any():
        causes.events[name] = values * ~whole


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
    """The history of each item. An empty name is the only item of a table that names none."""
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


# The sales, prices and discounts of each row. NaN stands for what is not known.


def read_amounts(table: Table, column: Column | None, decimal: str | None) -> Floats:
    """A column's amounts. NaN stands for a blank, a mark such as n/a, or a return."""
    if column is None:
        return np.full(table.length, np.nan)
    unknown = {cell.content for cell in distinct(column.cells) if _is_unknown(cell)}
    cells = tuple(c._replace(content=None) if c.content in unknown else c for c in column.cells)
    amounts = np.array(table.numbers(replace(column, cells=cells), decimal), dtype=np.float64)
    amounts *= measure_of(column.title).scale
    if (amounts > 0).any():
        largest = int(np.nanargmax(amounts))
        with located(tr("cell {address}", address=cells[largest].address)):
            fields_of(Periods)["baseline"].check(float(amounts[largest]))
    return np.where(amounts < 0, np.nan, amounts)


def read_prices(table: Table, columns: Columns, decimal: str | None) -> tuple[Floats, Floats]:
    """The price paid and, where the table tells it, the share that came off the regular one."""
    price, regular = (
        read_amounts(table, c, decimal) for c in (columns.price, columns.regular_price)
    )
    if not columns.discount:
        return price, np.maximum(1 - price / np.where(regular > 0, regular, np.nan), 0)
    cut = np.nan_to_num(read_shares(table, columns.discount, decimal))
    return (price if columns.price else regular * (1 - cut)), cut


def _is_unknown(cell: Cell) -> bool:
    return cell.content == Fault("#N/A") or (
        cell.text.casefold() in _UNKNOWN and not looks_numeric(cell)
    )


# What a person should know about how a history was read.


def table_notes(
    table: Table,
    columns: Columns,
    records: Records,
    markings: Sequence[Marking],
    periods_a_year: float | None,
) -> Iterator[str]:
    yield from (*table.notes, *records.notes)
    if records.timeline is None:
        yield tr("The periods have no dates or numbers, so each row is taken to follow the last.")
    if periods_a_year is None:
        yield tr("The periods are taken to be weeks.")
    promoting = [each for each in markings if each.role is Role.PROMOTION]
    settled = (each.column for each in table.settled)
    used = (columns.period, records.item_column, *columns.figures, *records.used, *settled)
    headers = {each.header for each in used if each}
    unused = [each for each in table.columns if each.header not in headers and each.meaning != ITEM]
    for text, names in (
        (mark("Read as a share of stores: {names}."), [m.place for m in promoting if m.is_partial]),
        (
            mark("Taken to explain sales, and not as promotions: {names}."),
            [each.place for each in markings if each.role is not Role.PROMOTION],
        ),
        (mark("Columns not used: {names}."), [each.name for each in unused]),
    ):
        if names:
            yield tr(text, names=listed(names))
    for column in filter(None, (columns.sales, columns.price)):
        if (scale := measure_of(column.title).scale) != 1:
            yield tr(
                "{column} is multiplied by {factor}.", column=column.name, factor=number(scale)
            )
    if columns.sales and measure_of(columns.sales.title).money:
        yield tr(
            "{column} seems to hold money. Lift and base demand are then of money, not units.",
            column=columns.sales.name,
        )
    encoding = table.sheet.dialect.encoding if table.sheet.dialect else "UTF"
    names = [name for each in promoting for marks in each.items.values() for name in marks]
    if not encoding.upper().startswith("UTF") and not "".join(names).isascii():
        # A file does not say which code page it is in, and a wrong guess garbles only the names.
        yield tr(
            "The text was read as {encoding}. If the names look wrong, save the file as CSV UTF-8.",
            encoding=encoding,
        )


def item_notes(history: History, counts: Integers | None) -> Iterator[str]:
    """Notes on one item. `counts` has the number of rows added up in each period."""
    rows, periods = history.rows, range(min(history.rows), max(history.rows))
    has_prices, has_row = any(history.price), set(rows)
    usual = 0 if counts is None else np.median(counts[list(rows)])
    for text, lacking in (
        (
            mark("Left out, as the sales are blank or negative: {periods}."),
            [at for at in rows if history.sales[at] is None and at not in history.closed],
        ),
        (
            mark("Periods with no price: {periods}."),
            [at for at in rows if has_prices and history.price[at] is None],
        ),
        (
            mark("Periods with no row for this item: {periods}."),
            [at for at in periods if history.label[at] and at not in has_row],
        ),
        (
            mark("Fewer rows than usual were added up for {periods}."),
            [at for at in rows if counts is not None and counts[at] < usual],
        ),
    ):
        if lacking:
            yield tr(text, periods=listed([history.label[at] for at in lacking]))
