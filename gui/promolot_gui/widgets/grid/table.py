"""A sheet on show: its headings, totals and column widths."""

from collections.abc import Sequence
from functools import lru_cache

from PySide6.QtCore import (
    QEvent,
    QItemSelectionModel,
    QModelIndex,
    QRect,
    QSignalBlocker,
    QSize,
    Qt,
)
from PySide6.QtGui import QColor, QFocusEvent, QFontMetrics, QKeyEvent, QPainter
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QHeaderView,
    QStyleOptionHeader,
    QTableView,
    QWidget,
)

from promolot.editing.sheets.sheet import Cell, EditableSheet
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.widgets.grid.model import GridModel, Index, cell_of
from promolot_gui.widgets.grid.wording import cell_text, column_notes, row_notes
from promolot_gui.widgets.plain_text import cut, on_two_lines, plain_label

_WIDEST_TEXT = 22  # in digits
_NARROWEST = 5
_LONGEST_LABEL = 10  # "CW 02.2027" reads badly on two lines
_Align = Qt.AlignmentFlag
_MARGIN = 4
_Key = Qt.Key
_Move = QAbstractItemView.CursorAction
_Select = QItemSelectionModel.SelectionFlag
_SHIFT = Qt.KeyboardModifier.ShiftModifier
_CONTROL = Qt.KeyboardModifier.ControlModifier


class NavigableTable(QTableView):
    """A table whose cursor and selection move as they do in a spreadsheet."""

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


class SheetTable(NavigableTable):
    def __init__(self, sheet: EditableSheet) -> None:
        self._corner = plain_label(tr("Total"))
        super().__init__()
        self.cells = GridModel(sheet, self)
        self.top = NotedHeader(Qt.Orientation.Horizontal, self)
        self.side = NotedHeader(Qt.Orientation.Vertical, self)
        self.setHorizontalHeader(self.top)
        self.setVerticalHeader(self.side)
        self.setModel(self.cells)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerItem)
        self.side.setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.side.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self._corner.setParent(self)
        self._corner.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom)
        self._corner.setContentsMargins(0, 0, 4, 2)
        self._corner.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)

    @property
    def sheet(self) -> EditableSheet:
        return self.cells.sheet

    def show_sheet(self, sheet: EditableSheet) -> None:
        headings = [heading(column.title) for column in sheet.columns]
        is_same_input = sheet.keys[0] == self.cells.sheet.keys[0]
        keeps_widths = is_same_input and headings == self.cells.headings  # the user's, if wider
        self.top.show_notes(column_notes(sheet))
        self.side.show_notes(row_notes(sheet))
        self._corner.setVisible(sheet.totals is not None)
        self.cells.show_sheet(sheet, headings)
        self._fit_columns(only_wider=keeps_widths)
        self.updateGeometries()

    def start_at_top(self) -> None:
        """For another scenario: the cursor goes home, and the columns fit afresh."""
        with QSignalBlocker(self):
            self.go_to(Cell(0, 0))
        self._fit_columns(only_wider=False)

    def name_rows(self, by_name: bool) -> None:
        """Beside the table, in place of their numbers."""
        if by_name != self.cells.names_rows:
            self.cells.names_rows = by_name
            if rows := self.cells.rowCount():
                self.cells.headerDataChanged.emit(Qt.Orientation.Vertical, 0, rows - 1)
            self.updateGeometries()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange:
            self.cells.looks.clear()
        super().changeEvent(event)

    def updateGeometries(self) -> None:
        super().updateGeometries()
        frame, view = self.frameWidth(), self.viewport().geometry()
        self._corner.setGeometry(frame, frame, view.left() - frame, view.top() - frame)

    def _fit_columns(self, *, only_wider: bool) -> None:
        cells = self.cells
        widths = fitting_widths(cells.sheet, cells.decimals, self.top.notes, self.fontMetrics())
        for position, width in enumerate(widths):
            width += 20 * (position == 0 and cells.colour_of_row is not None)
            if not only_wider or width > self.columnWidth(position):
                self.setColumnWidth(position, width)


# Narrow columns: a heading on two lines, and a width that shows every value whole.


@lru_cache(maxsize=1024)
def heading(title: str) -> str:
    is_short_label = len(title) <= _LONGEST_LABEL and any(map(str.isdigit, title))
    lines = [" ".join(title.split())] if is_short_label else on_two_lines(title)
    return "\n".join(cut(line, _WIDEST_TEXT) for line in lines)


def fitting_widths(
    sheet: EditableSheet, decimals: Sequence[int], notes: Sequence[str], metrics: QFontMetrics
) -> list[int]:
    digit, widths = metrics.horizontalAdvance("0"), []
    for at, column in enumerate(sheet.columns):
        texts = [cell_text(sheet, Cell(row, at), decimals[at]) for row in _widest(column.values)]
        texts = [cut(text, _WIDEST_TEXT) for text in texts] + heading(column.title).split("\n")
        width = max(_NARROWEST * digit, *map(metrics.horizontalAdvance, texts)) + 2 * digit
        widths.append(max(width, metrics.horizontalAdvance(notes[at]) + 3 * digit // 2))
    return widths


def _highest(values: tuple[float | None, ...]) -> float:
    return max(each or 0 for each in values)


def _widest(values: Sequence[object]) -> list[int]:
    """The rows of the extreme values, since measuring thousands of cells takes too long."""
    distinct = set(values)
    figures = [each for each in distinct if isinstance(each, float | int)]
    words = sorted((each for each in distinct if isinstance(each, str)), key=len)
    varying = sorted((each for each in distinct if isinstance(each, tuple)), key=_highest)
    ends = [min(figures), max(figures)] if figures else []
    return list(map(values.index, [*ends, *words[-3:], *varying[-2:], *distinct & {None}]))


class NotedHeader(QHeaderView):
    """Headings that carry a quiet note: a unit, or a total that stays in view.

    The note stands under a column's heading, and to the right of a row's.
    """

    def __init__(self, orientation: Qt.Orientation, parent: QWidget) -> None:
        super().__init__(orientation, parent)
        self.notes: Sequence[str] = ()
        self._is_on_top = orientation is Qt.Orientation.Horizontal
        self._room = QSize(0, 0)
        self.setSectionsClickable(True)

    def show_notes(self, notes: Sequence[str]) -> None:
        metrics, longest = self.fontMetrics(), max(notes, key=len, default="")
        if not longest:
            self._room = QSize(0, 0)
        elif self._is_on_top:
            self._room = QSize(0, metrics.height())
        else:
            self._room = QSize(metrics.horizontalAdvance(longest) + 3 * _MARGIN, 0)
        if notes != self.notes:
            self.notes = notes
            self.viewport().update()

    def sizeHint(self) -> QSize:
        return super().sizeHint() + self._room

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        painter.save()
        super().paintSection(painter, rect, section)
        painter.restore()
        if section < len(self.notes) and self.notes[section]:
            place = _Align.AlignBottom if self._is_on_top else _Align.AlignVCenter
            inside = rect.adjusted(_MARGIN, 2, -_MARGIN, -2)
            painter.setPen(QColor(current_palette().muted))
            painter.drawText(inside, _Align.AlignRight | place, self.notes[section])

    def initStyleOptionForIndex(self, option: QStyleOptionHeader, section: int) -> None:
        super().initStyleOptionForIndex(option, section)
        if self._room.height():
            option.text += "\n"
            option.textAlignment = option.textAlignment & ~_Align.AlignVCenter | _Align.AlignBottom
