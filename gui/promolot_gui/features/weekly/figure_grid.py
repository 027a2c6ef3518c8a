"""A dialog's table with one figure to type or paste for each product."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from promolot.editing.sheets.sheet import Cell, Cells, Column, EditableSheet, Growth, column_of
from promolot.model.fields import Field, Value, fields_of
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.text import tr
from promolot_gui.state.document import Document
from promolot_gui.widgets.grid.commands import offer_commands
from promolot_gui.widgets.grid.view import Grid

_MOST_ROWS_IN_VIEW = 8


class FigureGrid(Grid):
    """A table that collects a figure for each product. The portfolio only gives the units."""

    def __init__(self, portfolio: Portfolio, field: Field, figures: Mapping[str, Value]) -> None:
        self.figures = dict(figures)
        self._scenario, self._field = portfolio, field
        self._beside: Sequence[Column] = ()
        scratch = Document(portfolio)
        super().__init__(scratch, self._sheet(), tr(field.title))
        scratch.setParent(self)
        offer_commands(self)
        self.verticalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.setColumnHidden(0, len(figures) == 1)
        rows = min(len(figures), _MOST_ROWS_IN_VIEW) * self.verticalHeader().defaultSectionSize()
        self.setMinimumHeight(rows + self.horizontalHeader().sizeHint().height() + 4)
        self.go_to(Cell(0, 1))

    def show_beside(self, field: Field, values: Sequence[Value]) -> None:
        """A column that can only be read, before the figures."""
        self._beside = [column_of(field, values)]
        self.take({})
        if self.currentIndex().column() < 2:
            self.go_to(Cell(0, 2))

    def take(self, figures: Mapping[str, Value]) -> None:
        self.figures |= figures
        self.show_sheet(self._sheet())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            event.accept()  # it moves down the column, and must not also close the dialog

    def _sheet(self) -> EditableSheet:
        names = column_of(fields_of(Product)["name"], self.figures)
        figures = column_of(self._field, self.figures.values())
        return _Sheet(self._scenario, [names, *self._beside, figures], self.take)


class _Sheet(EditableSheet):
    growth = Growth.NONE
    has_unique_rows = True

    def __init__(
        self,
        portfolio: Portfolio,
        columns: Sequence[Column],
        take: Callable[[Mapping[str, Value]], None],
    ) -> None:
        super().__init__(portfolio, columns, [column.key for column in columns])
        self._take = take

    def is_locked(self, cell: Cell) -> bool:
        return cell.column < len(self.columns) - 1

    def _with_checked_cells(self, cells: Cells) -> Portfolio:
        rows = self._by_row(cells).items()
        self._take({self.row_name(row): each.popitem()[1] for row, each in rows})
        return self.portfolio
