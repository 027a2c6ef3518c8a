"""What every editable table of a scenario has in common."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value, quote
from promolot.model.scenario import Scenario
from promolot.model.text import tr


class Cell(NamedTuple):
    row: int
    column: int


Cells = Mapping[Cell, Value]


class CellError(ScenarioError):
    def __init__(self, cause: str, place: str, cell: Cell) -> None:
        super().__init__(cause, place)
        self.cell = cell


@dataclass(frozen=True)
class Column:
    field: Field
    title: str
    values: tuple[Value, ...]
    choices: tuple[str, ...] | None = None
    """The level names that a cell may hold, where it holds one."""


class EditableSheet(ABC):
    """A view of one scenario, which never changes. `with_cells` gives the next scenario."""

    def __init__(self, scenario: Scenario, columns: Sequence[Column]) -> None:
        self.scenario = scenario
        self.columns = columns
        self.row_count = len(columns[0].values)

    @abstractmethod
    def row_name(self, row: int) -> str:
        """How a message refers to a row that exists."""

    @abstractmethod
    def _with_checked_cells(self, cells: Cells) -> Scenario:
        """Rows past the end are added."""

    def value(self, cell: Cell) -> Value:
        return self.columns[cell.column].values[cell.row]

    def with_cells(self, cells: Cells) -> Scenario:
        """All of them or none: raises ScenarioError, a CellError where one cell is the cause."""
        checked = {cell: self._checked(cell, value) for cell, value in cells.items()}
        return self._with_checked_cells(checked) if checked else self.scenario

    def error_at(self, cell: Cell, cause: str) -> CellError:
        title = self.columns[cell.column].title
        if cell.row < self.row_count:
            return CellError(cause, self._place(title, cell.row), cell)
        return CellError(cause, tr("{column}, new row {row}", column=title, row=cell.row + 1), cell)

    def cleared(self, cells: Iterable[Cell]) -> Cells:
        return {cell: self.columns[cell.column].field.default for cell in cells}

    def filled_down(self, cells: Iterable[Cell]) -> Cells:
        """Each column's top cell over those below it. A cell alone takes the one above."""
        rows_by_column: dict[int, list[int]] = {}
        for row, column in sorted(cells):
            rows_by_column.setdefault(column, []).append(row)
        filled: dict[Cell, Value] = {}
        for column, rows in rows_by_column.items():
            source = rows[0] if len(rows) > 1 else max(rows[0] - 1, 0)
            value = self.value(Cell(source, column))
            filled |= {Cell(row, column): value for row in rows}
        return filled

    def scaled(self, cells: Iterable[Cell], percent: float) -> Cells:
        """The numbers among these cells, changed by a percentage."""
        scaled: dict[Cell, Value] = {}
        for cell in cells:
            value, kind = self.value(cell), self.columns[cell.column].field.kind
            if kind in (Kind.NUMBER, Kind.WHOLE) and isinstance(value, int | float):
                product = float(f"{value * (100 + percent) / 100:.15g}")  # drops float noise
                scaled[cell] = round(product) if kind is Kind.WHOLE else product
        return scaled

    def _place(self, title: str, row: int) -> str:
        return tr("{column}, {row}", column=title, row=self.row_name(row))

    def _checked(self, cell: Cell, value: Value) -> Value:
        column = self.columns[cell.column]
        if column.choices is not None and value is not None and value not in column.choices:
            raise self.error_at(cell, tr("no level is named {name}", name=quote(value)))
        try:
            return column.field.check(value)
        except ScenarioError as error:
            raise self.error_at(cell, error.cause) from None
