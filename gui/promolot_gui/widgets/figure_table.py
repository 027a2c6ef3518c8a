"""A read-only table of figures that can be copied into a spreadsheet."""

from collections.abc import Collection, Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QFontMetrics, QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from promolot.model.text import tr
from promolot_gui.widgets.clipboard import to_mime
from promolot_gui.widgets.figure_model import Cell as Cell
from promolot_gui.widgets.figure_model import FigureModel, bold_font

_WIDEST_COLUMN = 260
_CELL_PADDING = 16
_COPIED_DECIMALS = 9  # enough for a column to add up, and too few for float noise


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
