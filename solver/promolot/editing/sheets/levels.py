"""A row for each promotion level, and a row for each age of one level's lift curve."""

from dataclasses import replace
from typing import Any

from promolot.editing.levels import add_level, change_level
from promolot.editing.sheets.sheet import Cell, Cells, Column, EditableSheet
from promolot.model.errors import ScenarioError
from promolot.model.fields import Value, fields_of
from promolot.model.level import CurveLift, Level
from promolot.model.scenario import Scenario
from promolot.model.text import mark, tr


class LevelSheet(EditableSheet):
    """A cost that differs between periods shows as a blank, and a blank leaves it as it is."""

    def __init__(self, scenario: Scenario) -> None:
        fields = dict(fields_of(Level))
        fields["cost"] = replace(fields["cost"], blank=mark("by period"))
        columns = [
            Column(field, tr(field.title), tuple(_shown(level, name) for level in scenario.levels))
            for name, field in fields.items()
        ]
        super().__init__(scenario, columns)

    def row_name(self, row: int) -> str:
        return self.scenario.levels[row].name

    def _with_checked_cells(self, cells: Cells) -> Scenario:
        changes: dict[int, dict[str, Value]] = {}
        for (row, column), value in sorted(cells.items()):
            values = changes.setdefault(row, {})
            if value is not None:
                values[self.columns[column].field.name] = value
        scenario = self.scenario
        for row, values in changes.items():
            if row >= len(scenario.levels):
                scenario = add_level(scenario)
            try:
                scenario = change_level(scenario, row, **values)
            except ScenarioError as error:  # all that is left to go wrong is the name
                raise self.error_at(Cell(row, 0), error.cause) from None
        return scenario


class CurveSheet(EditableSheet):
    """It ends in a blank row, where the curve can be made longer. Blanks at the end are cut."""

    def __init__(self, scenario: Scenario, level: int | None) -> None:
        lift = None if level is None else scenario.levels[level].lift
        curve = lift.curve if isinstance(lift, CurveLift) else ()
        field = replace(fields_of(CurveLift)["curve"], default=None, blank=mark("no lift"))
        if lift:
            field = replace(field, unit=lift.unit.value)
        super().__init__(scenario, [Column(field, tr(field.title), (*curve, None))])
        self._level = level

    def row_name(self, row: int) -> str:
        return tr("Start + {age}", age=row) if row else tr("Start")

    def _with_checked_cells(self, cells: Cells) -> Scenario:
        assert self._level is not None
        by_age: dict[int, Any] = dict(enumerate(self.columns[0].values))
        by_age |= {cell.row: value for cell, value in cells.items()}
        length = max((age + 1 for age, value in by_age.items() if value is not None), default=0)
        curve = tuple(by_age.get(age) or 0.0 for age in range(length))
        unit = self.scenario.levels[self._level].lift.unit
        return change_level(self.scenario, self._level, lift=CurveLift(unit, curve))


def _shown(level: Level, name: str) -> Value:
    if name == "cost":
        return level.cost[0] if len(set(level.cost)) == 1 else None
    value: Value = getattr(level, name)
    return value
