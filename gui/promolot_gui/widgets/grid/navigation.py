"""A table whose cursor and selection move as they do in a spreadsheet."""

from PySide6.QtCore import QEvent, QItemSelectionModel, QModelIndex, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QAbstractItemView, QApplication, QTableView

from promolot.editing.sheets.sheet import Cell
from promolot_gui.widgets.grid.model import Index, cell_of

_Key = Qt.Key
_Move = QAbstractItemView.CursorAction
_Select = QItemSelectionModel.SelectionFlag
_SHIFT = Qt.KeyboardModifier.ShiftModifier
_CONTROL = Qt.KeyboardModifier.ControlModifier


class NavigableTable(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self._is_placing_cursor = self._lent_focus = False

    def selected_cells(self) -> set[Cell]:
        selection = self.selectionModel().selection()
        cells = {
            Cell(row, column)
            for part in map(selection.at, range(selection.count()))
            for row in range(part.top(), part.bottom() + 1)
            for column in range(part.left(), part.right() + 1)
        }
        current = self.currentIndex()
        return cells or ({cell_of(current)} if current.isValid() else set())

    def go_to(self, cell: Cell) -> None:
        index = self.model().index(*cell)
        self._is_placing_cursor = True
        self.setCurrentIndex(index)  # which also anchors the next Shift and arrow here
        self._is_placing_cursor = False
        self.scrollTo(index)

    def step(self, down: int, right: int) -> bool:
        current = self.currentIndex()
        target = self.model().index(current.row() + down, current.column() + right)
        if target.isValid():
            self.go_to(cell_of(target))
        return target.isValid()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        """Qt paints every cell again, which is not needed when a cell's editor opens or closes."""
        self._lent_focus = self.viewport().isAncestorOf(QApplication.focusWidget() or self)
        if not self._lent_focus:
            super().focusOutEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        if not (self._lent_focus and event.reason() is Qt.FocusReason.OtherFocusReason):
            super().focusInEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (_Key.Key_Return, _Key.Key_Enter):
            self.step(-1 if event.modifiers() & _SHIFT else 1, 0)
        elif event.modifiers() & _CONTROL and event.key() in (_Key.Key_Tab, _Key.Key_Backtab):
            event.ignore()  # for the tabs that hold the table
        else:
            super().keyPressEvent(event)

    def moveCursor(self, action: _Move, modifiers: Qt.KeyboardModifier) -> QModelIndex:
        """Ctrl and an arrow go to the edge."""
        current = self.currentIndex()
        edges = {
            _Move.MoveUp: current.siblingAtRow(0),
            _Move.MoveDown: current.siblingAtRow(self.model().rowCount() - 1),
            _Move.MoveLeft: current.siblingAtColumn(0),
            _Move.MoveRight: current.siblingAtColumn(self.model().columnCount() - 1),
        }
        if modifiers & _CONTROL and action in edges:
            return edges[action]
        return super().moveCursor(action, modifiers)

    def selectionCommand(self, index: Index, event: QEvent | None = None) -> _Select:
        """The selection goes with the cursor. In Qt, Ctrl would leave it behind."""
        if self._is_placing_cursor:
            return _Select.ClearAndSelect
        if isinstance(event, QKeyEvent) and event.key() != _Key.Key_Space:
            return _Select.SelectCurrent if event.modifiers() & _SHIFT else _Select.ClearAndSelect
        return super().selectionCommand(index, event)

    def focusNextPrevChild(self, next: bool) -> bool:
        """Tab moves along the row, and at its end leaves the table, which is thus no trap."""
        return self.step(0, 1 if next else -1) or self.window().focusNextPrevChild(next)
