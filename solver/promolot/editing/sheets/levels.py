"""The tables of promotions: a row for each level, for its rivals, and for each age of its lift."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any, NamedTuple

from promolot.editing.levels import add_level, change_level
from promolot.editing.products import product_names, products_of, with_products
from promolot.editing.sheets.column import Column, ColumnKey, column_of, in_one_cell, keys_of
from promolot.editing.sheets.sheet import Cell, Cells, EditableSheet, Growth
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.level import TAKEN_PERCENT, CurveLift, Level
from promolot.model.portfolio import AnyScenario, Portfolio
from promolot.model.scenario import Scenario
from promolot.model.text import mark, tr

BASIC_COLUMNS = keys_of("cost", "discount_percent", "duration")


class LevelRow(NamedTuple):
    product: Scenario
    product_position: int
    position: int
    """Among the levels of its product."""

    @property
    def level(self) -> Level:
        return self.product.levels[self.position]

    @property
    def full_name(self) -> str:
        return tr("{product}: {level}", product=self.product.name, level=self.level.name)


def level_rows(scenario: AnyScenario) -> list[LevelRow]:
    return [
        LevelRow(product, at, position)
        for at, product in enumerate(products_of(scenario))
        for position in range(len(product.levels))
    ]


class LevelSheet(EditableSheet):
    """The levels of one product, or those of all, product by product."""

    def __init__(self, scenario: AnyScenario, shown: Collection[ColumnKey] = BASIC_COLUMNS) -> None:
        self.rows = level_rows(scenario)
        levels = [vars(row.level) | {"cost": in_one_cell(row.level.cost)} for row in self.rows]
        columns = [
            column_of(field, (level[name] for level in levels))
            for name, field in fields_of(Level).items()
        ]
        super().__init__(scenario, columns, shown)
        if isinstance(scenario, Portfolio):  # a new row would be of no product
            self.growth = Growth.NONE

    def row_name(self, row: int) -> str:
        is_many = isinstance(self.scenario, Portfolio)
        return self.rows[row].product.name if is_many else self.rows[row].level.name

    def _with_checked_cells(self, cells: Cells) -> AnyScenario:
        products = dict(enumerate(products_of(self.scenario)))
        for _ in range(self.missing(cells)):
            products[0] = add_level(products[0])
        for row, values in self._by_row(cells).items():
            at, position = self.rows[row][1:] if row < self.row_count else (0, row)
            try:
                products[at] = change_level(products[at], position, **values)
            except ScenarioError as error:  # all that is left to go wrong is the name
                raise self.error_at(Cell(row, 0), error.cause) from None
        return with_products(self.scenario, products)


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

    def _with_checked_cells(self, cells: Cells) -> AnyScenario:
        typed: dict[int, dict[str, Any]] = {}
        for (row, column), percent in cells.items():
            typed.setdefault(row, {})[self._names[column]] = percent
        products = dict(enumerate(products_of(self.scenario)))
        for row, percents in typed.items():
            _, at, position = self._rows[row]
            takes = {**self._rows[row].level.takes_from, **percents}
            kept = {name: percent for name, percent in takes.items() if percent}
            products[at] = change_level(products[at], position, takes_from=kept)
        return with_products(self.scenario, products)


class CurveSheet(EditableSheet):
    """It ends in a blank row, where the curve can be made longer. Blanks at the end are cut."""

    is_one_input = True

    def __init__(self, product: Scenario, level: int | None) -> None:
        lift = None if level is None else product.levels[level].lift
        curve = lift.curve if isinstance(lift, CurveLift) else ()
        field = replace(fields_of(CurveLift)["curve"], default=None, blank=mark("no lift"))
        if lift:
            field = replace(field, unit=lift.unit.value)
        super().__init__(product, [column_of(field, (*curve, None))])
        self._product, self._level = product, level

    def row_name(self, row: int) -> str:
        return tr("Start + {age}", age=row) if row else tr("Start")

    def _with_checked_cells(self, cells: Cells) -> Scenario:
        assert self._level is not None
        by_age: dict[int, Any] = dict(enumerate(self.columns[0].values))
        by_age |= {cell.row: value for cell, value in cells.items()}
        length = max((age + 1 for age, value in by_age.items() if value is not None), default=0)
        curve = tuple(by_age.get(age) or 0.0 for age in range(length))
        unit = self._product.levels[self._level].lift.unit
        return change_level(self._product, self._level, lift=CurveLift(unit, curve))
