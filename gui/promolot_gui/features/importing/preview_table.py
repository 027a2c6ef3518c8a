"""The table being imported: as it was understood or, until then, as it is written."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTableView

from promolot.files.importing.names import field_for, meaning_title
from promolot.files.importing.preview import Preview
from promolot.files.sheets.cells import Cell, CellError, column_letters
from promolot.files.tables.numbers import looks_numeric
from promolot.files.tables.table import Column
from promolot.model.text import tr
from promolot_gui.look.numbers import grouped_text
from promolot_gui.look.palette import current_palette
from promolot_gui.widgets.plain_text import as_rich_text, cut

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_WIDEST_COLUMN = 200


class PreviewTable(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self.cells = _Cells(self)
        self.setModel(self.cells)
        self.setAccessibleName(tr("Preview of the table"))
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(20)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)

    def show_preview(self, preview: Preview, columns: list[Column]) -> None:
        self.cells.replace(preview, columns)
        for position, column in enumerate(columns):
            self.resizeColumnToContents(position)
            self.setColumnWidth(position, min(self.columnWidth(position) + 12, _WIDEST_COLUMN))
            if self.cells.faulty in column.cells:
                fault = self.cells.index(column.cells.index(self.cells.faulty), position)
                self.scrollTo(fault, QTableView.ScrollHint.PositionAtCenter)


class _Cells(QAbstractTableModel):
    def __init__(self, parent: PreviewTable) -> None:
        super().__init__(parent)
        self.faulty: Cell | None = None
        self._preview = Preview()
        self._columns: list[Column] = []

    def replace(self, preview: Preview, columns: list[Column]) -> None:
        self.beginResetModel()
        self._preview, self._columns = preview, columns
        self.faulty = preview.error.cell if isinstance(preview.error, CellError) else None
        self.endResetModel()

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return len(self._columns[0].cells) if self._columns and not parent.isValid() else 0

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != _Role.DisplayRole or not self._columns:
            return None
        if orientation is Qt.Orientation.Vertical:  # where the period is on the sheet
            cell = self._columns[0].cells[section]
            return column_letters(cell.column) if self._columns[0].across else str(cell.row + 1)
        column = self._columns[section]
        meaning = self._preview.meanings.get(column)
        fate = f"→ {' '.join(meaning_title(meaning).split())}" if meaning else tr("Ignored")
        return f"{column_title(column)}\n{fate}"

    def data(self, index: _Index, role: int = 0) -> Any:
        column = self._columns[index.column()]
        cell = column.cells[index.row()]
        match role:
            case _Role.DisplayRole:
                return self._text(column, index.row())
            case _Role.TextAlignmentRole if looks_numeric(cell) or cell.is_blank:
                return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            case _Role.BackgroundRole if cell == self.faulty:
                return QColor(current_palette().warning_background)
            case _Role.ForegroundRole if cell == self.faulty:
                return QColor(current_palette().loss)
            case _Role.ForegroundRole if column not in self._preview.meanings:
                return QColor(current_palette().muted)
            case _Role.ToolTipRole:
                return as_rich_text(f"{cell.address}: {cell.text[:200]}")
        return None

    def _text(self, column: Column, period: int) -> str:
        imported = self._preview.imported
        if imported is None or column not in imported.values:
            return column.cells[period].text[:200]
        value, field = imported.values[column][period], field_for(imported.meanings[column])
        return tr(field.blank) if value is None and field.blank else grouped_text(value)


def column_title(column: Column) -> str:
    """Its letter or row number, and its header on one short line."""
    header = cut(" ".join(column.header.text.split()), 22)
    return f"{column.reference}: {header or tr('(no header)')}"
