"""One input with the periods across, and a row for each product or each line."""

import math
from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from promolot.editing.products import with_products
from promolot.editing.sheets.periods import OWN_CAPACITY, cost_column, values_in, with_columns
from promolot.editing.sheets.sheet import (
    ByPeriod,
    Cell,
    Cells,
    Column,
    ColumnKey,
    EditableSheet,
    Growth,
    Totals,
    column_of,
)
from promolot.editing.structure import append_periods
from promolot.model.checks import in_period
from promolot.model.fields import Field, fields_of
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio

_ADDING_UP = (
    "baseline",
    "orders",
    "receipts",
    "expiring",
    "fixed_production",
    "capacity",
    "overtime_capacity",
)


class AcrossSheet(EditableSheet):
    growth = Growth.RIGHT
    is_one_input = has_unique_rows = True

    def __init__(self, portfolio: Portfolio, key: ColumnKey) -> None:
        """A key that the portfolio no longer has gives the first input."""
        self.inputs = {each.key: each for each in self._inputs(portfolio)}
        self.input = self.inputs.get(key) or next(iter(self.inputs.values()))
        rows, field = self._rows(portfolio), self.input.field
        self._names = list(rows)
        by_period = list(zip(*rows.values(), strict=True)) or [()] * portfolio.horizon
        columns = [
            Column(self.input.key, field, label or str(position), values)
            for position, (label, values) in enumerate(
                zip(portfolio.labels, by_period, strict=True), 1
            )
        ]
        super().__init__(portfolio, columns)
        if field.name in _ADDING_UP:
            self.totals = Totals(
                [_total(field, values) for values in rows.values()],
                [_total(field, values) for values in by_period],
            )

    def row_name(self, row: int) -> str:
        return self._names[row]

    @abstractmethod
    def _inputs(self, portfolio: Portfolio) -> Sequence[Column]:
        """What it can show, as columns without values."""

    @abstractmethod
    def _rows(self, portfolio: Portfolio) -> dict[str, ByPeriod]: ...

    @abstractmethod
    def _with_rows(self, portfolio: Portfolio, rows: Mapping[str, Any]) -> Portfolio: ...

    def _place(self, cell: Cell) -> str:
        return in_period(self.row_name(cell.row), self.columns[cell.column].title)

    def _with_checked_cells(self, cells: Cells) -> Portfolio:
        portfolio = self.portfolio
        if missing := self.missing(cells):
            portfolio = append_periods(portfolio, missing)
        old, touched = self._rows(portfolio), {self._names[cell.row] for cell in cells}
        rows: dict[str, list[Any]] = {name: list(old[name]) for name in touched}
        for (row, period), value in cells.items():
            rows[self._names[row]][period] = value
        return self._with_rows(portfolio, rows)


class ProductsAcross(AcrossSheet):
    """The cost of a level has a row for each product with a level of that name."""

    def choices(self, cell: Cell) -> Sequence[str] | None:
        if self.input.field.name != "pinned":
            return None
        return [level.name for level in self.portfolio.products[cell.row].levels]

    def _inputs(self, portfolio: Portfolio) -> Sequence[Column]:
        fields = fields_of(Periods) | {"capacity": OWN_CAPACITY}
        del fields["label"]
        if all(product.line is not None for product in portfolio.products):
            del fields["overtime_capacity"], fields["overtime_cost"]
        levels = {level.name: level for product in portfolio.products for level in product.levels}
        costs = (replace(cost_column(level), values=()) for level in levels.values())
        return [*(column_of(field, ()) for field in fields.values()), *costs]

    def _rows(self, portfolio: Portfolio) -> dict[str, ByPeriod]:
        key = self.input.key
        return {
            product.name: values_in(product, key)
            for product in portfolio.products
            if key.level is None or any(level.name == key.level for level in product.levels)
        }

    def _with_rows(self, portfolio: Portfolio, rows: Mapping[str, Any]) -> Portfolio:
        changed = {
            at: with_columns(product, {self.input.key: rows[product.name]})
            for at, product in enumerate(portfolio.products)
            if product.name in rows
        }
        return with_products(portfolio, changed)


class LinesAcross(AcrossSheet):
    def _inputs(self, portfolio: Portfolio) -> Sequence[Column]:
        return [column_of(field, ()) for name, field in fields_of(Line).items() if name != "name"]

    def _rows(self, portfolio: Portfolio) -> dict[str, ByPeriod]:
        return {line.name: getattr(line, self.input.key.field) for line in portfolio.lines}

    def _with_rows(self, portfolio: Portfolio, rows: Mapping[str, Any]) -> Portfolio:
        lines = tuple(
            replace(line, **{self.input.key.field: rows[line.name]}) if line.name in rows else line
            for line in portfolio.lines
        )
        return replace(portfolio, lines=lines)


def _total(field: Field, values: Sequence[Any]) -> float:
    return math.inf if field.blank == "unlimited" and None in values else sum(filter(None, values))
