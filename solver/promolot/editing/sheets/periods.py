"""A row for each period."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any, NamedTuple

from promolot.editing.sheets.sheet import Cells, Column, EditableSheet
from promolot.editing.structure import append_periods
from promolot.model.checks import in_period
from promolot.model.fields import fields_of
from promolot.model.level import Level
from promolot.model.periods import Periods
from promolot.model.scenario import Scenario
from promolot.model.text import tr


class ColumnKey(NamedTuple):
    """A field of Periods, or the cost of the level so named."""

    field: str
    level: str | None = None


LABEL = ColumnKey("label")
BASIC_COLUMNS = frozenset(
    map(ColumnKey, ("baseline", "price", "unit_cost", "setup_cost", "holding_cost", "capacity"))
)


def period_columns(scenario: Scenario) -> dict[ColumnKey, Column]:
    """Every column that the table can show, in order."""
    names = tuple(level.name for level in scenario.levels)
    columns = {
        ColumnKey(name): Column(
            field,
            tr(field.title),
            getattr(scenario.periods, name),
            names if name == "pinned" else None,
        )
        for name, field in fields_of(Periods).items()
    }
    for level in scenario.levels:
        title = tr("Cost of {level}", level=level.name)
        columns[ColumnKey("cost", level.name)] = Column(fields_of(Level)["cost"], title, level.cost)
    return columns


def used_columns(scenario: Scenario) -> set[ColumnKey]:
    """Those that say something which can be seen nowhere else."""
    used = {LABEL}
    for key, column in period_columns(scenario).items():
        usual = column.field.default if key.level is None else column.values[0]
        if column.values.count(usual) < scenario.horizon:
            used.add(key)
    return used


class PeriodSheet(EditableSheet):
    def __init__(self, scenario: Scenario, shown: Collection[ColumnKey]) -> None:
        columns = {key: each for key, each in period_columns(scenario).items() if key in shown}
        super().__init__(scenario, list(columns.values()))
        self.keys = list(columns)

    def row_name(self, row: int) -> str:
        return self.scenario.periods.label[row] or str(row + 1)

    def _place(self, title: str, row: int) -> str:
        return in_period(title, self.row_name(row))

    def _with_checked_cells(self, cells: Cells) -> Scenario:
        missing = max(cell.row for cell in cells) + 1 - self.row_count
        scenario = append_periods(self.scenario, missing) if missing > 0 else self.scenario
        columns = period_columns(scenario)
        touched = {self.keys[cell.column] for cell in cells}
        values: dict[ColumnKey, Any] = {key: list(columns[key].values) for key in touched}
        for (row, column), value in cells.items():
            values[self.keys[column]][row] = value
        levels = tuple(
            replace(level, cost=values.pop(ColumnKey("cost", level.name), level.cost))
            for level in scenario.levels
        )
        periods = replace(scenario.periods, **{key.field: each for key, each in values.items()})
        return replace(scenario, periods=periods, levels=levels)
