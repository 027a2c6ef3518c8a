"""The sales, prices and discounts of each row. NaN stands for what is not known."""

from dataclasses import replace

import numpy as np

from promolot.files.history.columns import Columns
from promolot.files.history.marks import read_shares
from promolot.files.sheets.cells import Cell, Fault
from promolot.files.tables.measures import measure_of
from promolot.files.tables.numbers import looks_numeric
from promolot.files.tables.table import Column, Table, distinct
from promolot.model.arrays import Floats
from promolot.model.errors import located
from promolot.model.fields import fields_of
from promolot.model.periods import Periods
from promolot.model.text import tr

_UNKNOWN = {"-", "--", "–", "—", "?", ".", "na", "n/a", "n.a.", "nan", "null", "none", "missing"}


def read_amounts(table: Table, column: Column | None, decimal: str | None) -> Floats:
    """Not known are a blank, a mark such as n/a, and a negative amount, which is a return."""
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
