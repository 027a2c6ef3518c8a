"""An editable table of a portfolio: its columns, its cells and the ways to fill them."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any, NamedTuple

from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value, quote
from promolot.model.names import find_named
from promolot.model.portfolio import Portfolio
from promolot.model.text import listed, tr

ByPeriod = tuple[Value, ...]
CellValue = Value | ByPeriod
"""A cell that stands for all periods holds a value for each, where they differ."""


# One column of a table of inputs.


class ColumnKey(NamedTuple):
    """The name of a field, and for a promotion's cost, that of the level."""

    field: str
    level: str | None = None


@dataclass(frozen=True)
class Column:
    key: ColumnKey
    field: Field
    title: str
    values: tuple[CellValue, ...]
    is_used: bool = True
    """It says something that can be seen nowhere else, so it cannot be hidden."""


def column_of(field: Field, values: Iterable[CellValue]) -> Column:
    """A field's column, which is in use once a value is not the default."""
    cells = tuple(values)
    is_used = field.required or cells.count(field.default) < len(cells)
    return Column(ColumnKey(field.name), field, tr(field.title), cells, is_used)


def in_one_cell(values: ByPeriod) -> CellValue:
    return values[0] if values.count(values[0]) == len(values) else values


def keys_of(*fields: str) -> frozenset[ColumnKey]:
    return frozenset(map(ColumnKey, fields))


class Cell(NamedTuple):
    row: int
    column: int


Cells = Mapping[Cell, CellValue]


class CellError(ScenarioError):
    def __init__(self, cause: str, place: str, cell: Cell) -> None:
        super().__init__(cause, place)
        self.cell = cell


class Growth(Enum):
    """Where cells past the end add to a table."""

    NONE = auto()
    DOWN = auto()
    RIGHT = auto()


class Totals(NamedTuple):
    rows: Sequence[float]
    columns: Sequence[float]


class EditableSheet(ABC):
    """A view of one scenario, which never changes. `with_cells` gives the next scenario."""

    growth = Growth.DOWN
    is_one_input = False
    """All its columns are of one field, so its rows are named beside it and not in it."""
    has_unique_rows = False
    """Each row has a name of its own, by which a paste may find it."""
    takes_new_names = False
    """A cell with choices may be given a name that is none of them."""
    totals: Totals | None = None

    def __init__(
        self, portfolio: Portfolio, columns: Sequence[Column], shown: Collection[ColumnKey] = ()
    ) -> None:
        """A column that is not in use is left out, unless it is among `shown`."""
        self.portfolio = portfolio
        self.offered = columns
        self.columns = [column for column in columns if column.is_used or column.key in shown]
        self.row_count = len(columns[0].values)

    @property
    def keys(self) -> list[ColumnKey]:
        return [column.key for column in self.columns]

    def row_name(self, row: int) -> str:
        """How a message refers to a row that exists."""
        return str(self.value(Cell(row, 0))) or str(row + 1)

    def value(self, cell: Cell) -> CellValue:
        return self.columns[cell.column].values[cell.row]

    def field_at(self, cell: Cell) -> Field:
        return self.columns[min(cell.column, len(self.columns) - 1)].field

    def choices(self, cell: Cell) -> Sequence[str] | None:
        """The names that a cell may hold, where it holds one of a few."""
        return None

    def is_locked(self, cell: Cell) -> bool:
        """It means nothing, and what is put into it is dropped."""
        return False

    def unit_at(self, cell: Cell) -> str:
        """What may be typed after a number."""
        return self.portfolio.units.named(self.field_at(cell).unit)

    def with_unit(self, cell: Cell, figure: str) -> str:
        """For a unit that the column's heading does not give."""
        return figure + "%" * (self.field_at(cell).unit == "percent")

    def holds(self, cell: Cell) -> bool:
        return cell.row < self.row_count and cell.column < len(self.columns)

    def missing(self, cells: Collection[Cell]) -> int:
        """How many rows, or columns, it must grow by to hold these cells."""
        if self.growth is Growth.RIGHT:
            return max([0, *(cell.column + 1 - len(self.columns) for cell in cells)])
        return max([0, *(cell.row + 1 - self.row_count for cell in cells)])

    def with_cells(self, cells: Cells) -> Portfolio:
        """All of them or none: raises ScenarioError, a CellError where one cell is the cause."""
        checked = {}
        for cell, value in cells.items():
            try:
                if not self.is_locked(cell):
                    checked[cell] = self._checked(cell, value)
            except ScenarioError as error:
                raise self.error_at(cell, error.cause) from None
        return self._with_checked_cells(checked) if checked else self.portfolio

    def remark(self, cells: Cells) -> str:
        """What `with_cells` does that the user may not expect: a blank can lift a limit."""
        lifted = [
            cell
            for cell, value in sorted(cells.items())
            if value is None
            and self.field_at(cell).blank == "unlimited"
            and self.holds(cell)
            and self.value(cell) is not None
        ]
        if not lifted:
            return ""
        places = listed([self._place(cell) for cell in lifted[:1]], total=len(lifted))
        remark = tr("Now unlimited: {places}.", places=places)
        if self.field_at(lifted[0]).name == "capacity":
            remark += " " + tr("For a shutdown, type 0.")
        return remark

    def error_at(self, cell: Cell, cause: str) -> CellError:
        if self.holds(cell):
            return CellError(cause, self._place(cell), cell)
        if self.growth is Growth.RIGHT:
            place = tr(
                "{row}, new period {period}", row=self.row_name(cell.row), period=cell.column + 1
            )
        else:
            place = tr(
                "{column}, new row {row}", column=self.columns[cell.column].title, row=cell.row + 1
            )
        return CellError(cause, place, cell)

    @abstractmethod
    def _with_checked_cells(self, cells: Cells) -> Portfolio:
        """It grows to hold them."""

    def _place(self, cell: Cell) -> str:
        title = self.columns[cell.column].title
        return tr("{column}, {row}", column=title, row=self.row_name(cell.row))

    def _checked(self, cell: Cell, value: CellValue) -> CellValue:
        field = self.field_at(cell)
        if isinstance(value, tuple):
            return tuple(map(field.check, value))
        value = field.check(value)
        if value is None or (choices := self.choices(cell)) is None or value in choices:
            return value
        chosen = find_named({choice: choice for choice in choices}, str(value))
        return self._unlisted(cell, str(value)) if chosen is None else chosen

    def _unlisted(self, cell: Cell, name: str) -> str:
        """For a name that is none of the cell's choices."""
        raise ScenarioError(tr("no level is named {name}", name=quote(name)))

    def _by_row(self, cells: Cells) -> dict[int, dict[str, Any]]:
        """For a table with a row for each thing: the values by the name of their field."""
        rows: dict[int, dict[str, Any]] = {}
        for cell, value in sorted(cells.items()):
            rows.setdefault(cell.row, {})[self.field_at(cell).name] = value
        return rows

    def _new_names(self, names: Iterable[str], cells: Cells) -> dict[str, str]:
        """By old name, from the first column. Raises a CellError for an empty or a taken one."""
        old = list(names)
        typed = {cell: str(value) for cell, value in sorted(cells.items()) if cell.column == 0}
        taken = {name for row, name in enumerate(old) if Cell(row, 0) not in typed}
        for cell, name in typed.items():
            if not name.strip():
                raise self.error_at(cell, tr("must not be empty"))
            if name in taken:
                raise self.error_at(cell, tr("two are named {name}", name=quote(name)))
            taken.add(name)
        return {old[cell.row]: name for cell, name in typed.items()}


# New values for a selection of cells: cleared, filled from a neighbour, or scaled.


def cleared(sheet: EditableSheet, cells: Iterable[Cell]) -> Cells:
    return {cell: sheet.field_at(cell).default for cell in cells}


def filled(sheet: EditableSheet, cells: Iterable[Cell], *, right: bool = False) -> Cells:
    """The first cell of each column over those below it, or of each row over those to its right.

    A cell alone takes the one before it.
    """
    runs: dict[int, list[Cell]] = {}
    for cell in sorted(cells):
        runs.setdefault(cell.row if right else cell.column, []).append(cell)
    values: dict[Cell, CellValue] = {}
    for run in runs.values():
        row, column = source = run[0]
        if len(run) == 1:
            source = Cell(row, max(column - 1, 0)) if right else Cell(max(row - 1, 0), column)
        values |= dict.fromkeys(run, sheet.value(source))
    return values


def scaled(sheet: EditableSheet, cells: Iterable[Cell], percent: float) -> Cells:
    """The numbers among these cells, changed by a percentage."""

    def changed(value: Any, kind: Kind) -> Any:
        if isinstance(value, tuple):
            return tuple(each and changed(each, kind) for each in value)
        product = float(f"{value * (100 + percent) / 100:.15g}")  # drops float noise
        return round(product) if kind is Kind.WHOLE else product

    return {
        cell: changed(sheet.value(cell), kind)
        for cell in cells
        if (kind := sheet.field_at(cell).kind) in (Kind.NUMBER, Kind.WHOLE)
        and sheet.value(cell) is not None
    }
