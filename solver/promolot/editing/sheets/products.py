"""A row for each product: its line, and each input that can be one figure for all periods."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from promolot.editing.basics import PRICE_AND_COSTS
from promolot.editing.forgiving import COSTS
from promolot.editing.lines import add_lines, freed_remark, line_names
from promolot.editing.products import add_products, product_names, rename_products, with_products
from promolot.editing.sheets.periods import OWN_CAPACITY
from promolot.editing.sheets.sheet import (
    Cell,
    Cells,
    ColumnKey,
    EditableSheet,
    Growth,
    column_of,
    in_one_cell,
    keys_of,
)
from promolot.editing.speed import SPEED, speed_of, usage_of
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.names import find_named
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rules import Rules
from promolot.model.scenario import IDENTIFIERS
from promolot.model.text import listed, tr

_FURTHER = (
    *("backlog_cost", "safety_stock", "storage_limit"),
    *("capacity", "overtime_capacity", "overtime_cost"),
)
BASIC_COLUMNS = keys_of("line", *PRICE_AND_COSTS, SPEED.name, "setup_time", "opening_stock")

_Part = TypeVar("_Part", Periods, Plant, Rules)


class ProductSheet(EditableSheet):
    """A line that does not exist is added, so that a column of them can be pasted."""

    has_unique_rows = takes_new_names = True

    def __init__(self, portfolio: Portfolio, shown: Collection[ColumnKey] = ()) -> None:
        products = portfolio.products
        periods = fields_of(Periods) | {"capacity": OWN_CAPACITY}
        by_period = {
            name: column_of(
                periods[name], (in_one_cell(getattr(each.periods, name)) for each in products)
            )
            for name in (*PRICE_AND_COSTS, *_FURTHER)
        }
        single = {
            name: column_of(field, (getattr(holder, name) for holder in holders))
            for kind, holders in (
                (Product, products),
                (Plant, [each.plant for each in products]),
                (Rules, [each.rules for each in products]),
            )
            for name, field in fields_of(kind).items()
            if name != "capacity_usage"
        }
        columns = [
            single.pop("name"),
            *map(single.pop, IDENTIFIERS),
            single.pop("line"),
            column_of(SPEED, (speed_of(each.plant.capacity_usage) for each in products)),
            *(by_period.pop(name) for name in PRICE_AND_COSTS),
            single.pop("setup_time"),
            *single.values(),
            *by_period.values(),
        ]
        super().__init__(portfolio, columns, shown)

    def choices(self, cell: Cell) -> Sequence[str] | None:
        return line_names(self.portfolio) if self.field_at(cell).name == "line" else None

    def remark(self, cells: Cells) -> str:
        if lines := self._new_lines(cells):
            return tr(
                "New, and unlimited until you give their capacity under Lines: {lines}.",
                lines=listed(list(lines.values())),
            )
        freed = [
            self.row_name(cell.row)
            for cell, name in sorted(cells.items())
            if name is None and self.field_at(cell).name == "line"
            if self.holds(cell) and self.value(cell)
        ]
        return freed_remark(freed) or super().remark(cells)

    def _unlisted(self, cell: Cell, name: str) -> str:
        return name

    def _new_lines(self, cells: Cells) -> dict[str, str]:
        """In the spelling in which each first stands, by its name in any case."""
        known = {name: name for name in line_names(self.portfolio)}
        new: dict[str, str] = {}
        for cell, name in sorted(cells.items()):
            is_line = self.field_at(cell).name == "line"
            if is_line and isinstance(name, str) and not find_named(known, name):
                new.setdefault(name.casefold(), name)
        return new

    def _with_checked_cells(self, cells: Cells) -> Portfolio:
        portfolio, new_lines = self.portfolio, self._new_lines(cells)
        if missing := self.missing(cells):
            portfolio = add_products(portfolio, missing)
        if new_lines:
            portfolio = add_lines(portfolio, new_lines.values())
        names, changed = self._new_names(product_names(portfolio), cells), {}
        for row, values in self._by_row(cells).items():
            if line := values.get("line"):
                values["line"] = new_lines.get(line.casefold(), line)
            try:
                changed[row] = _with_values(portfolio.products[row], values)
            except ScenarioError as error:
                raise self.error_at(min(c for c in cells if c.row == row), error.cause) from None
        portfolio = with_products(portfolio, changed)
        return rename_products(portfolio, names) if names else portfolio


class ShortfallSheet(ProductSheet):
    """Only what makes a product forgiving, beside its name."""

    growth = Growth.NONE

    def __init__(self, portfolio: Portfolio) -> None:
        super().__init__(portfolio)
        offered = {column.key.field: column for column in self.offered}
        self.columns = [offered[name] for name in ("name", *COSTS, "value_stock")]

    def is_locked(self, cell: Cell) -> bool:
        return cell.column == 0


def _with_values(product: Product, values: Mapping[str, Any]) -> Product:
    """But for its name. In one step, as its line and its overtime may only fit together."""

    def changed(part: _Part) -> _Part:
        own = {name: value for name, value in values.items() if name in vars(part)}
        return replace(part, **own) if own else part

    plant = changed(product.plant)
    if SPEED.name in values and values[SPEED.name] != speed_of(plant.capacity_usage):
        plant = replace(plant, capacity_usage=usage_of(values[SPEED.name]))
    return replace(
        product,
        **{name: values[name] for name in ("line", *IDENTIFIERS) if name in values},
        periods=changed(product.periods),
        plant=plant,
        rules=changed(product.rules),
    )
