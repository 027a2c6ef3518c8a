"""A read-only table of figures that can be copied into a spreadsheet."""

from collections.abc import Collection, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QAction, QFont, QFontMetrics, QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from promolot.model.amounts import needed_decimals
from promolot.model.text import tr, typeset
from promolot_gui.look.palette import current_palette, faded
from promolot_gui.widgets.clipboard import to_mime
from promolot_gui.widgets.plain_text import as_rich_text

_WIDEST_COLUMN = 260
_CELL_PADDING = 16
_COPIED_DECIMALS = 9  # enough for a column to add up, and too few for float noise
Cell = str | float | None
_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class FigureTable(QTableView):
    """Text is set left and numbers right, with the same decimals down a column."""

    def __init__(self, accessible_name: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._figures = FigureModel(self)
        self.setModel(self._figures)
        self.setAccessibleName(accessible_name)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(200)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        for text, run in ((tr("Copy"), self.copy), (tr("Copy the whole table"), self.copy_all)):
            action = QAction(text, self)
            action.triggered.connect(run)
            self.addAction(action)

    def show_rows(
        self,
        headers: Sequence[str],
        rows: Sequence[Sequence[Cell]],
        *,
        bold_rows: Collection[int] = (),
        decimals: int | Sequence[int | None] | None = None,
    ) -> None:
        """The selection and the scroll position stay if the table keeps its shape.

        `decimals` are for all columns or for each. With None, a column has what it needs.
        """
        each = decimals if isinstance(decimals, Sequence) else [decimals] * len(headers)
        self._figures.replace(headers, rows, bold_rows, each)
        for column in range(len(headers)):
            self.setColumnWidth(column, self._width_of(column))

    def pin_first_column(self) -> None:
        """It then stays in view while the others are scrolled. Call after `show_rows`."""
        self.setColumnHidden(0, True)
        self.verticalHeader().setFixedWidth(self._width_of(0))
        self.verticalHeader().setHighlightSections(False)
        self.verticalHeader().setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.verticalHeader().show()

    def _width_of(self, column: int) -> int:
        """Qt's own measure asks for every cell, which takes too long for products × periods."""
        advance, bold = self.fontMetrics().horizontalAdvance, QFontMetrics(bold_font())
        figures = self._figures
        widths = [
            *map(advance, (*figures.headers[column].split("\n"), *figures.longest_texts(column))),
            *(bold.horizontalAdvance(self.text_at(row, column)) for row in figures.bold_rows),
        ]
        return min(max(widths) + _CELL_PADDING, _WIDEST_COLUMN)

    def fit_width(self) -> None:
        """As wide as its figures, with room for a scroll bar, so that a chart gets the rest."""
        scroll_bar = self.verticalScrollBar().sizeHint().width()
        self.setFixedWidth(self.horizontalHeader().length() + 2 * self.frameWidth() + scroll_bar)

    def fit_height(self) -> None:
        header = self.horizontalHeader().sizeHint().height()
        self.setFixedHeight(header + self.verticalHeader().length() + 2 * self.frameWidth())

    def text_at(self, row: int, column: int) -> str:
        return self._figures.text_at(row, column)

    def copy(self) -> None:
        """The selected cells or, with none selected, the whole table."""
        selected = self.selectedIndexes()
        seen = self._figures.columnCount() - self.isColumnHidden(0)
        if not selected or len(selected) == self._figures.rowCount() * seen:
            self.copy_all()
            return
        rows = sorted({index.row() for index in selected})
        columns = sorted({index.column() for index in selected})
        _put_on_clipboard([[self._figures.rows[row][each] for each in columns] for row in rows])

    def copy_all(self) -> None:
        _put_on_clipboard([self._figures.headers, *self._figures.rows])

    def event(self, event: Any) -> bool:
        # Claim the keys, or a Copy in the window's menu would take them first.
        if event.type() == event.Type.ShortcutOverride and _is_copy(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if _is_copy(event):
            self.copy()
        else:
            super().keyPressEvent(event)


def _is_copy(event: QKeyEvent) -> bool:
    return event.matches(QKeySequence.StandardKey.Copy)


def _put_on_clipboard(rows: Sequence[Sequence[Cell]]) -> None:
    values = [[_for_spreadsheet(cell) for cell in row] for row in rows]
    QGuiApplication.clipboard().setMimeData(to_mime(values, defuse_formulas=True))


def _for_spreadsheet(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return cell.replace("\n", " ")
    return None if cell is None else round(float(cell), _COPIED_DECIMALS)


def bold_font() -> QFont:
    font = QFont()
    font.setBold(True)
    return font


def _numbers_in(cells: Sequence[Cell]) -> list[float]:
    return [cell for cell in cells if cell is not None and not isinstance(cell, str)]


class FigureModel(QAbstractTableModel):
    """The rows of a FigureTable, as Qt asks for them."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.headers: Sequence[str] = ()
        self.rows: Sequence[Sequence[Cell]] = ()
        self.bold_rows: Collection[int] = ()
        self._columns: list[list[Cell]] = []
        self._decimals: list[int] = []
        self._is_text: list[bool] = []

    def replace(
        self,
        headers: Sequence[str],
        rows: Sequence[Sequence[Cell]],
        bold_rows: Collection[int],
        decimals: Sequence[int | None],
    ) -> None:
        keeps_shape = list(headers) == list(self.headers) and len(rows) == len(self.rows)
        if not keeps_shape:
            self.beginResetModel()
        self.headers, self.rows = headers, rows
        self.bold_rows = [row for row in bold_rows if 0 <= row < len(rows)]
        self._columns = columns = [[row[column] for row in rows] for column in range(len(headers))]
        numbers = [_numbers_in(each) for each in columns]
        self._decimals = [
            needed_decimals(each) if places is None else places
            for each, places in zip(numbers, decimals, strict=True)
        ]
        self._is_text = [not each for each in numbers]
        if not keeps_shape:
            self.endResetModel()
        elif rows:
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(headers) - 1))
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(rows) - 1)

    def longest_texts(self, column: int) -> set[str]:
        cells = self._columns[column]
        numbers = _numbers_in(cells)
        extremes = (min(numbers), max(numbers)) if numbers else ()
        texts = {cell for cell in cells if isinstance(cell, str)}
        return texts | {typeset(each, self._decimals[column]) for each in extremes}

    def text_at(self, row: int, column: int) -> str:
        cell = self.rows[row][column]
        if cell is None or isinstance(cell, str):
            return cell or ""
        return typeset(cell, self._decimals[column])

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headers)

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> object:
        if role == _Role.DisplayRole:
            return self.text_at(index.row(), index.column())
        if role == _Role.TextAlignmentRole:
            return self._alignment(index.column())
        if role == _Role.ToolTipRole and self._is_text[index.column()]:
            return as_rich_text(self.text_at(index.row(), index.column()))
        if role == _Role.ToolTipRole:
            return self._unrounded(index.row(), index.column())
        if role == _Role.ForegroundRole and self.rows[index.row()][index.column()] == 0:
            return faded(current_palette().muted, 0.75)
        if role == _Role.FontRole and index.row() in self.bold_rows:
            return bold_font()
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> object:
        if orientation is Qt.Orientation.Vertical:
            return self.data(self.index(section, 0), role) if section < len(self.rows) else None
        if section >= len(self.headers):
            return None
        if role == _Role.TextAlignmentRole:
            return self._alignment(section)
        return self.headers[section] if role == _Role.DisplayRole else None

    def _unrounded(self, row: int, column: int) -> str | None:
        cell = self.rows[row][column]
        if isinstance(cell, float) and not self._decimals[column] and round(cell, 6) % 1:
            return typeset(cell)
        return None

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignLeft if self._is_text[column] else Qt.AlignmentFlag.AlignRight
        return side | Qt.AlignmentFlag.AlignVCenter
