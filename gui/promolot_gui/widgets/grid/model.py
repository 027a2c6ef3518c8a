"""An EditableSheet as Qt's views want it."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFont

from promolot.editing.sheets.sheet import Cell, EditableSheet
from promolot.model.fields import Kind
from promolot_gui.look.numbers import value_text
from promolot_gui.look.palette import current_palette, swatch
from promolot_gui.widgets.entry import describe
from promolot_gui.widgets.grid.wording import cell_text, decimals_of, in_full
from promolot_gui.widgets.plain_text import as_rich_text, cut

Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_Align = Qt.AlignmentFlag
_ROOT = QModelIndex()
_LONGEST_ROW_NAME = 32
_MOST_COMPARED = 1000  # cells. After much scrolling, it is quicker to paint those in view again
_SELECTABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _SELECTABLE | Qt.ItemFlag.ItemIsEditable
_CHECKABLE = _SELECTABLE | Qt.ItemFlag.ItemIsUserCheckable
_PAINTED = {
    _Role.DisplayRole,
    _Role.DecorationRole,
    *range(_Role.FontRole, _Role.CheckStateRole + 1),
}
_ALIGNMENT = {
    Kind.TEXT: _Align.AlignLeft | _Align.AlignVCenter,
    Kind.FLAG: _Align.AlignLeft | _Align.AlignVCenter,
    Kind.NUMBER: _Align.AlignRight | _Align.AlignVCenter,
    Kind.WHOLE: _Align.AlignRight | _Align.AlignVCenter,
}


@dataclass(frozen=True)
class Fault:
    message: str
    cell: Cell | None = None
    typed: str | None = None
    """Refused text, which stays in its cell until it is mended or taken back."""


def cell_of(index: Index) -> Cell:
    return Cell(index.row(), index.column())


class GridModel(QAbstractTableModel):
    entered = Signal(object, str)
    """A Cell and the text that the user gave it. The model itself changes nothing."""

    def __init__(self, sheet: EditableSheet, parent: QObject) -> None:
        super().__init__(parent)
        self.sheet = sheet
        self.fault: Fault | None = None
        self.names_rows = False
        self.looks: dict[tuple[int, int], dict[int, object]] = {}
        """By cell and role, since Qt asks seven times for each cell whenever it paints."""
        self.colour_of_row: Callable[[int], str] | None = None
        self.headings = [column.title for column in sheet.columns]
        self._rows, self._columns = sheet.row_count, len(sheet.columns)
        self.decimals = decimals_of(sheet)

    def show_sheet(self, sheet: EditableSheet, headings: list[str]) -> None:
        """Rows and columns come and go at the end. A reset would lose the selection and scroll."""
        rows, columns = sheet.row_count, len(sheet.columns)
        has_shape = (rows, sheet.keys, headings) == (self._rows, self.sheet.keys, self.headings)
        if has_shape and 0 < len(self.looks) <= _MOST_COMPARED:
            self._show_values(sheet)
            return
        if rows < self._rows:
            self.beginRemoveRows(_ROOT, rows, self._rows - 1)
            self._rows = rows
            self.endRemoveRows()
        if columns < self._columns:
            self.beginRemoveColumns(_ROOT, columns, self._columns - 1)
            self._columns = columns
            self.endRemoveColumns()
        self.sheet, self.headings, self.looks = sheet, headings, {}
        self.decimals = decimals_of(sheet)
        if columns > self._columns:
            self.beginInsertColumns(_ROOT, self._columns, columns - 1)
            self._columns = columns
            self.endInsertColumns()
        if rows > self._rows:
            self.beginInsertRows(_ROOT, self._rows, rows - 1)
            self._rows = rows
            self.endInsertRows()
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, columns - 1)
        if rows:
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, rows - 1)
            self.dataChanged.emit(self.index(0, 0), self.index(rows - 1, columns - 1))

    def text_at(self, cell: Cell) -> str:
        return cell_text(self.sheet, cell, self.decimals[cell.column])

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._rows

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._columns

    def flags(self, index: Index) -> Qt.ItemFlag:
        if self.sheet.is_locked(cell_of(index)):
            return _SELECTABLE
        is_flag = self.sheet.columns[index.column()].field.kind is Kind.FLAG
        return _CHECKABLE if is_flag else _EDITABLE

    def data(self, index: Index, role: int = _Role.DisplayRole) -> object:
        place = index.row(), index.column()
        fault = self.fault
        if fault and fault.cell == place:
            if role in (_Role.DisplayRole, _Role.EditRole) and fault.typed is not None:
                return fault.typed
            if role in (_Role.ToolTipRole, _Role.AccessibleDescriptionRole):
                return as_rich_text(fault.message)
        if role in _PAINTED:
            if place not in self.looks:
                self.looks[place] = self._look(Cell(*place))
            return self.looks[place].get(role)
        cell = Cell(*place)
        value = self.sheet.value(cell)
        if role == _Role.EditRole:
            return "" if isinstance(value, tuple) else value_text(value)
        if role == _Role.ToolTipRole:
            full = in_full(value, self.sheet.columns[cell.column])
            return as_rich_text(full) if _says_more(full, self.text_at(cell)) else None
        return None

    def setData(self, index: Index, value: object, role: int = _Role.EditRole) -> bool:
        if role == _Role.CheckStateRole:
            value = value_text(Qt.CheckState(value) is Qt.CheckState.Checked)
        self.entered.emit(cell_of(index), value)
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> object:
        if orientation is Qt.Orientation.Vertical:
            return self._row_heading(section, role) if 0 <= section < self._rows else None
        if not 0 <= section < self._columns:
            return None
        column = self.sheet.columns[section]
        match role:
            case _Role.DisplayRole:
                return self.headings[section]
            case _Role.AccessibleTextRole:
                return column.title
            case _Role.ToolTipRole:
                return describe(column.field, self.sheet.portfolio.units)
            case _Role.TextAlignmentRole:
                return _ALIGNMENT[Kind.NUMBER if self.sheet.totals else column.field.kind]
        return None

    def _show_values(self, sheet: EditableSheet) -> None:
        """Only the cells that look different are painted again, which is most of an edit's cost."""
        self.sheet, self.decimals, before = sheet, decimals_of(sheet), self.looks
        self.looks = {place: self._look(Cell(*place)) for place in before}
        for place in [place for place, look in before.items() if look != self.looks[place]]:
            self.dataChanged.emit(self.index(*place), self.index(*place))
        if self.names_rows:
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self._rows - 1)

    def _look(self, cell: Cell) -> dict[int, object]:
        value = self.sheet.value(cell)
        look: dict[int, object] = {
            _Role.DisplayRole: self.text_at(cell),
            _Role.TextAlignmentRole: _ALIGNMENT[self.sheet.field_at(cell).kind],
        }
        if value is None or isinstance(value, tuple):
            look[_Role.FontRole] = font = QFont()
            font.setItalic(True)
            look[_Role.ForegroundRole] = QColor(current_palette().muted)
        elif isinstance(value, bool):
            look[_Role.CheckStateRole] = Qt.CheckState.Checked if value else Qt.CheckState.Unchecked
        if self.sheet.is_locked(cell):
            look[_Role.BackgroundRole] = QColor(current_palette().grid)
        if self.colour_of_row and cell.column == 0:
            look[_Role.DecorationRole] = swatch(self.colour_of_row(cell.row))
        return look

    def _row_heading(self, row: int, role: int) -> str | None:
        match role:
            case _Role.DisplayRole if self.names_rows:
                return cut(" ".join(self.sheet.row_name(row).split()), _LONGEST_ROW_NAME)
            case _Role.DisplayRole:
                return str(row + 1)
            case _Role.AccessibleTextRole:
                return self.sheet.row_name(row)
            case _Role.ToolTipRole if self.names_rows:
                return as_rich_text(self.sheet.row_name(row))
        return None


def _says_more(full: str, shown: str) -> bool:
    """A number has digits that are not shown, or a text is long enough to be cut off."""
    return bool(shown) and (len(full) > len(shown) or len(full) > 15)
