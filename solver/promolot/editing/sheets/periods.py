"""A row for each period of one product."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

from promolot.editing.basics import PRICE_AND_COSTS
from promolot.editing.sheets.sheet import (
    Cell,
    Cells,
    Column,
    ColumnKey,
    EditableSheet,
    column_of,
    keys_of,
)
from promolot.editing.structure import append_periods, label_periods
from promolot.model.checks import in_period
from promolot.model.fields import fields_of
from promolot.model.level import Level
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.text import mark, tr

LABEL = ColumnKey("label")
OWN_CAPACITY = replace(
    fields_of(Periods)["capacity"],
    title=mark("Own capacity"),
    help=mark(
        "For a product on a line, the most of the line that it may take. "
        "For any other, what it has to itself."
    ),
)


def basic_columns(product: Product) -> frozenset[ColumnKey]:
    """The columns that are in view before they are filled in."""
    return keys_of(
        "baseline", *PRICE_AND_COSTS, *(() if product.line is not None else ["capacity"])
    )


def period_columns(product: Product) -> list[Column]:
    """Every column that the table can show, in order."""
    fields = dict(fields_of(Periods))
    if product.line is not None:
        fields["capacity"] = OWN_CAPACITY
        del fields["overtime_capacity"], fields["overtime_cost"]
    return [
        *(column_of(field, getattr(product.periods, name)) for name, field in fields.items()),
        *map(cost_column, product.levels),
    ]


def cost_column(level: Level) -> Column:
    key, title = ColumnKey("cost", level.name), tr("Cost of {level}", level=level.name)
    return Column(key, fields_of(Level)["cost"], title, level.cost, len(set(level.cost)) > 1)


def values_in(product: Product, key: ColumnKey) -> tuple[Any, ...]:
    holder = product.periods if key.level is None else product.level(key.level)
    return tuple(getattr(holder, key.field))


def with_columns(product: Product, columns: Mapping[ColumnKey, Any]) -> Product:
    levels = tuple(
        replace(level, cost=columns.get(ColumnKey("cost", level.name), level.cost))
        for level in product.levels
    )
    own = {key.field: values for key, values in columns.items() if key.level is None}
    return replace(product, periods=replace(product.periods, **own), levels=levels)


class PeriodSheet(EditableSheet):
    """One product's periods. A new row or label is one for all products."""

    def __init__(
        self, portfolio: Portfolio, product: Product, shown: Collection[ColumnKey] = ()
    ) -> None:
        super().__init__(portfolio, period_columns(product), shown)
        self._product = product

    def choices(self, cell: Cell) -> Sequence[str] | None:
        is_pin = self.field_at(cell).name == "pinned"
        return [level.name for level in self._product.levels] if is_pin else None

    def _place(self, cell: Cell) -> str:
        return in_period(self.columns[cell.column].title, self.row_name(cell.row))

    def _with_checked_cells(self, cells: Cells) -> Portfolio:
        portfolio, keys, name = self.portfolio, self.keys, self._product.name
        if missing := self.missing(cells):
            portfolio = append_periods(portfolio, missing)
        product = portfolio.product(name)
        touched = {keys[cell.column] for cell in cells}
        columns = {key: list(values_in(product, key)) for key in touched}
        for (row, column), value in cells.items():
            columns[keys[column]][row] = value
        labels = columns.pop(LABEL, None)
        portfolio = portfolio.with_product(with_columns(product, columns))
        return label_periods(portfolio, labels) if labels else portfolio
