"""Reading a sales history from a table."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from promolot.files.history.columns import (
    Columns,
    Headers,
    UnclearColumn,
    choose_columns,
    find_history,
    likeliest_sheet,
)
from promolot.files.history.periods import place_rows
from promolot.files.history.promotions import read_promotions
from promolot.files.sheets.cells import Cell, Fault
from promolot.files.sheets.reading import read_sheets, sheet_named, sheet_place
from promolot.files.tables.headers import ITEM, LABEL
from promolot.files.tables.numbers import check_decimal_mark, looks_numeric
from promolot.files.tables.table import Column, Table, some
from promolot.model.checks import check_keys, check_range
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import fields_of
from promolot.model.history import History
from promolot.model.periods import Periods
from promolot.model.text import listed, tr
from promolot.time_axis.timeline import WEEKS_A_YEAR

FIELDS = {
    "period": LABEL,
    "sales": "sales",
    "promotion": "promotion",
    "price": "price",
    "item": ITEM,
}
"""The meaning of each column that a user can name."""

_Entry = TypeVar("_Entry")

_UNKNOWN = {"-", "--", "–", "—", "?", ".", "na", "n/a", "n.a.", "nan", "null", "none", "missing"}


def read_history(
    path: str | os.PathLike[str],
    *,
    sheet: str | None = None,
    item: str | None = None,
    headers: Mapping[str, str | Sequence[str]] | None = None,
    periods_a_year: float | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> History:
    """Raises ScenarioError, which names the file and the cell."""
    check_decimal_mark(decimal)
    if periods_a_year is not None:
        check_range(periods_a_year, "periods_a_year", 1, 366, whole=False)
    by_meaning = _by_meaning(headers or {})
    sheets = read_sheets(path, encoding)
    with located(os.fspath(path)):
        chosen = likeliest_sheet(sheets) if sheet is None else sheet_named(sheets, sheet)
        with located(sheet_place(chosen)):
            table = find_history(chosen, item, by_meaning)
            if others := tuple(each.name for each in sheets if each is not chosen):
                note = tr("Sheets left out: {names}.", names=some(others))
                table = replace(table, notes=(*table.notes, note))
            columns = choose_columns(table, by_meaning)
            return history_from(table, columns, decimal, periods_a_year)


def history_from(
    table: Table, columns: Columns, decimal: str | None = None, periods_a_year: float | None = None
) -> History:
    """`periods_a_year` overrules what the labels tell."""
    table.require_item()
    sales_column = _require_columns(table, columns)
    placing = place_rows(columns.period, table.length)
    promotions = read_promotions(columns.promotions)
    if not any(promotions):
        raise ScenarioError(tr("no period is marked as promoted"), columns.promotions[0].name)
    sales = _amounts(table, sales_column, decimal)
    prices = _amounts(table, columns.price, decimal) if columns.price else [None] * table.length
    notes = [*table.notes, *placing.notes, *_column_notes(table, columns)]
    if unknown := _labels_lacking(sales, placing.labels):
        notes.append(
            tr("Left out, as the sales are blank or negative: {periods}.", periods=unknown)
        )
    if columns.price and (unknown := _labels_lacking(prices, placing.labels)):
        notes.append(tr("Periods with no price: {periods}.", periods=unknown))
    notes += _encoding_notes(table, promotions)
    periods_a_year = periods_a_year or placing.periods_a_year
    if periods_a_year is None:
        notes.append(tr("The periods are taken to be weeks."))

    def by_period(entries: Sequence[_Entry], missing: _Entry) -> tuple[_Entry, ...]:
        placed = dict(zip(placing.periods, entries, strict=True))
        return tuple(placed.get(period, missing) for period in range(max(placed) + 1))

    return History(
        label=by_period(placing.labels, ""),
        sales=by_period(sales, None),
        promotion=by_period(promotions, None),
        price=by_period(prices, None),
        rows=tuple(placing.periods),
        periods_a_year=periods_a_year or WEEKS_A_YEAR,
        notes=tuple(notes),
    )


def _by_meaning(headers: Mapping[str, str | Sequence[str]]) -> Headers:
    check_keys(headers, list(FIELDS), "headers")
    return {
        FIELDS[field]: [given] if isinstance(given, str) else given
        for field, given in headers.items()
    }


def _require_columns(table: Table, columns: Columns) -> Column:
    """Returns that of the sales."""
    headers = some(tuple(each.header.text or each.reference for each in table.columns))
    if columns.sales is None:
        raise UnclearColumn(tr("choose the column that holds the sales: {names}", names=headers))
    if not columns.promotions:
        cause = tr("choose the column that holds the promotion: {names}", names=headers)
        raise UnclearColumn(cause)
    for column in columns.used:
        if columns.used.count(column) > 1:
            raise ScenarioError(tr("is chosen for two things"), column.name)
    return columns.sales


def _amounts(table: Table, column: Column, decimal: str | None) -> list[float | None]:
    """None for a blank, for a mark such as n/a, and for a negative amount, which is a return."""
    cells = tuple(
        cell._replace(content=None) if _is_unknown(cell) else cell for cell in column.cells
    )
    amounts = table.numbers(replace(column, cells=cells), decimal)
    for cell, amount in zip(cells, amounts, strict=True):
        if amount is not None and amount > 0:
            with located(tr("cell {address}", address=cell.address)):
                fields_of(Periods)["baseline"].check(amount)
    return [None if amount is None or amount < 0 else amount for amount in amounts]


def _is_unknown(cell: Cell) -> bool:
    return cell.content == Fault("#N/A") or (
        cell.text.casefold() in _UNKNOWN and not looks_numeric(cell)
    )


def _labels_lacking(amounts: Sequence[float | None], labels: Sequence[str]) -> str:
    return listed([label for label, amount in zip(labels, amounts, strict=True) if amount is None])


def _encoding_notes(table: Table, promotions: Sequence[str | None]) -> list[str]:
    """A file does not say which code page it is in, and a wrong guess garbles only the names."""
    encoding = table.sheet.dialect.encoding if table.sheet.dialect else "UTF"
    if encoding.upper().startswith("UTF") or "".join(filter(None, promotions)).isascii():
        return []
    note = tr(
        "The text was read as {encoding}. If the names look wrong, save the file as CSV UTF-8.",
        encoding=encoding,
    )
    return [note]


def _column_notes(table: Table, columns: Columns) -> list[str]:
    used = columns.used
    unused = [each.name for each in table.columns if each not in used and each.meaning != ITEM]
    return [tr("Columns not used: {names}.", names=listed(unused))] if unused else []
