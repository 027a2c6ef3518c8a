"""What the cells and headings of a sheet say."""

from collections.abc import Sequence
from itertools import chain
from math import inf

from promolot.editing.sheets.sheet import Cell, CellValue, Column, EditableSheet
from promolot.model.amounts import amount
from promolot.model.text import from_to, number, tr
from promolot_gui.look.numbers import column_decimals, grouped_text
from promolot_gui.widgets.entry import named_unit

_PER_UNIT = ("price", "unit_cost", "holding_cost", "overtime_cost")


def by_period() -> str:
    """What is copied in place of values that differ from period to period."""
    return tr("by period")


def cell_text(sheet: EditableSheet, cell: Cell, decimals: int) -> str:
    value = sheet.value(cell)
    if value is None:
        return tr(blank) if (blank := sheet.field_at(cell).blank) else ""
    if isinstance(value, bool):
        return ""
    if isinstance(value, tuple):
        ends = () if None in value else (min(_figures(value)), max(_figures(value)))
        return "–".join(number(end, decimals) for end in ends) or by_period()
    return value if isinstance(value, str) else sheet.with_unit(cell, number(value, decimals))


def in_full(value: CellValue, column: Column) -> str:
    """A cell's value with every digit or, for values by period, their range."""
    if not isinstance(value, tuple):
        return grouped_text(value)
    figures = _figures(value)
    most = tr(column.field.blank or "") if None in value else grouped_text(max(figures))
    return tr("Varies by period: {range}", range=from_to(grouped_text(min(figures)), most))


def decimals_of(sheet: EditableSheet) -> list[int]:
    """The decimals of each column. If any sum of money per unit has cents, all show them."""
    if sheet.is_one_input:
        values = set(chain.from_iterable(column.values for column in sheet.columns))
        return [column_decimals(tuple(values))] * len(sheet.columns)
    needed = [column_decimals(_figures(column.values)) for column in sheet.columns]
    per_unit = [at for at, column in enumerate(sheet.columns) if column.field.name in _PER_UNIT]
    least = 2 if any(needed[at] for at in per_unit) else 0
    return [max(count, least) if at in per_unit else count for at, count in enumerate(needed)]


def column_notes(sheet: EditableSheet) -> list[str]:
    """Under each heading: its total where the sheet has them, or else its unit."""
    if sheet.totals:
        return list(map(_total, sheet.totals.columns))
    if sheet.is_one_input:
        return [""] * len(sheet.columns)
    return [named_unit(column.field, sheet.portfolio.units) for column in sheet.columns]


def row_notes(sheet: EditableSheet) -> list[str]:
    return list(map(_total, sheet.totals.rows)) if sheet.totals else []


def _figures(values: Sequence[CellValue]) -> tuple[float, ...]:
    """Each once, with those of cells that vary by period."""
    flat = set[CellValue]().union(*(each if isinstance(each, tuple) else [each] for each in values))
    return tuple(each for each in flat if isinstance(each, float))


def _total(total: float) -> str:
    return tr("unlimited") if total == inf else amount(total)
