"""The rows of a FigureTable, as Qt asks for them."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QWidget

from promolot.model.amounts import needed_decimals
from promolot.model.text import typeset
from promolot_gui.look.palette import current_palette, faded
from promolot_gui.widgets.plain_text import as_rich_text

Cell = str | float | None
_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()


def bold_font() -> QFont:
    font = QFont()
    font.setBold(True)
    return font


def _numbers_in(cells: Sequence[Cell]) -> list[float]:
    return [cell for cell in cells if cell is not None and not isinstance(cell, str)]


class FigureModel(QAbstractTableModel):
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
