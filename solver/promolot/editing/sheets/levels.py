"""The tables of promotions: a row for each level, for its rivals, and for each age of its lift."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any, NamedTuple

from promolot.editing.levels import add_level, change_level
from promolot.editing.products import product_names, with_products
from promolot.editing.sheets.sheet import (
    Cell,
    Cells,
    Column,
    ColumnKey,
    EditableSheet,
    Growth,
    column_of,
    in_one_cell,
    keys_of,
)
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.level import TAKEN_PERCENT, CurveLift, Level
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.text import mark, tr

BASIC_COLUMNS = keys_of("cost", "discount_percent", "duration")


class LevelRow(NamedTuple):
    product: Product
    product_position: int
    position: int
    """Among the levels of its product."""

    @property
    def level(self) -> Level:
        return self.product.levels[self.position]

    @property
    def full_name(self) -> str:
        return tr("{product}: {level}", product=self.product.name, level=self.level.name)


def level_rows(portfolio: Portfolio) -> list[LevelRow]:
    return [
        LevelRow(product, at, position)
        for at, product in enumerate(portfolio.products)
        for position in range(len(product.levels))
    ]


class LevelSheet(EditableSheet):
    """The levels of one product, or those of all, product by product."""

    def __init__(
        self, portfolio: Portfolio, chosen: str | None, shown: Collection[ColumnKey] = BASIC_COLUMNS
    ) -> None:
        self.rows = [row for row in level_rows(portfolio) if chosen in (None, row.product.name)]
        self._is_of_many = chosen is None and not portfolio.is_single
        self._position = product_names(portfolio).index(chosen) if chosen else 0
        levels = [vars(row.level) | {"cost": in_one_cell(row.level.cost)} for row in self.rows]
        columns = [
            column_of(field, (level[name] for level in levels))
            for name, field in fields_of(Level).items()
        ]
        super().__init__(portfolio, columns, shown)
        if self._is_of_many:  # a new row would be of no product
            self.growth = Growth.NONE

    def row_name(self, row: int) -> str:
        return self.rows[row].product.name if self._is_of_many else self.rows[row].level.name

    def _with_checked_cells(self, cells: Cells) -> Portfolio:
        products = dict(enumerate(self.portfolio.products))
        for _ in range(self.missing(cells)):
            products[self._position] = add_level(products[self._position])
        for row, values in self._by_row(cells).items():
            at, position = self.rows[row][1:] if row < self.row_count else (self._position, row)
            try:
                products[at] = change_level(products[at], position, **values)
            except ScenarioError as error:  # all that is left to go wrong is the name
                raise self.error_at(Cell(row, 0), error.cause) from None
        return with_products(self.portfolio, products)


class TakesSheet(EditableSheet):
    """A row for each level of each product, and a column for each product that it may take from."""

    growth = Growth.NONE
    is_one_input = has_unique_rows = True

    def __init__(self, portfolio: Portfolio) -> None:
        self._rows, self._names = level_rows(portfolio), product_names(portfolio)
        takes = {name: list[float | None]([None] * len(self._rows)) for name in self._names}
        for at, row in enumerate(self._rows):
            for name, percent in row.level.takes_from.items():
                takes[name][at] = percent
        field, key = replace(TAKEN_PERCENT, default=None, blank=""), ColumnKey("takes_from")
        super().__init__(
            portfolio, [Column(key, field, name, tuple(each)) for name, each in takes.items()]
        )

    def row_name(self, row: int) -> str:
        return self._rows[row].full_name

    def is_locked(self, cell: Cell) -> bool:
        return self._rows[cell.row].product_position == cell.column

    def _with_checked_cells(self, cells: Cells) -> Portfolio:
        typed: dict[int, dict[str, Any]] = {}
        for (row, column), percent in cells.items():
            typed.setdefault(row, {})[self._names[column]] = percent
        products = dict(enumerate(self.portfolio.products))
        for row, percents in typed.items():
            _, at, position = self._rows[row]
            takes = {**self._rows[row].level.takes_from, **percents}
            kept = {name: percent for name, percent in takes.items() if percent}
            products[at] = change_level(products[at], position, takes_from=kept)
        return with_products(self.portfolio, products)


class CurveSheet(EditableSheet):
    """A level's lift by age. A blank last row lengthens it, and blanks at the end are cut."""

    is_one_input = True

    def __init__(self, portfolio: Portfolio, row: LevelRow | None) -> None:
        lift = row.level.lift if row else None
        curve = lift.curve if isinstance(lift, CurveLift) else ()
        field = replace(fields_of(CurveLift)["curve"], default=None, blank=mark("no lift"))
        if lift:
            field = replace(field, unit=lift.unit.value)
        super().__init__(portfolio, [column_of(field, (*curve, None))])
        self._row = row

    def row_name(self, row: int) -> str:
        return tr("Start + {age}", age=row) if row else tr("Start")

    def _with_checked_cells(self, cells: Cells) -> Portfolio:
        assert self._row is not None
        by_age: dict[int, Any] = dict(enumerate(self.columns[0].values))
        by_age |= {cell.row: value for cell, value in cells.items()}
        length = max((age + 1 for age, value in by_age.items() if value is not None), default=0)
        curve = tuple(by_age.get(age) or 0.0 for age in range(length))
        product, _, position = self._row
        lift = CurveLift(self._row.level.lift.unit, curve)
        return self.portfolio.with_product(change_level(product, position, lift=lift))
