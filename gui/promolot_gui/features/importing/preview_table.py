"""The import dialog's two tables: the records as written, and the figures as they will be."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTableView

from promolot.files.importing.building import Imported
from promolot.files.importing.names import ITEM_FIELDS, LEVEL_COST, field_for, meaning_title
from promolot.files.importing.preview import Preview
from promolot.files.sheets.cells import Cell, CellError
from promolot.files.tables.headers import ITEM, LABEL
from promolot.files.tables.numbers import looks_numeric
from promolot.files.tables.table import ABSENT, Column
from promolot.model.fields import Value
from promolot.model.product import Product
from promolot.model.text import tr
from promolot_gui.look.numbers import grouped_text
from promolot_gui.look.palette import current_palette
from promolot_gui.widgets.plain_text import as_rich_text, cut

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_WIDEST_COLUMN = 200
_FITTED_COLUMNS = 120


class ReadOnlyTable(QTableView):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(20)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)

    def fit_columns(self) -> None:
        for position in range(min(self.model().columnCount(), _FITTED_COLUMNS)):
            self.resizeColumnToContents(position)
            self.setColumnWidth(position, min(self.columnWidth(position) + 12, _WIDEST_COLUMN))


class PreviewTable(ReadOnlyTable):
    def __init__(self) -> None:
        super().__init__(tr("Preview of the table"))
        self.cells = _Cells(self)
        self.setModel(self.cells)

    def show_preview(self, preview: Preview, columns: list[Column]) -> None:
        self.cells.replace(preview, columns)
        self.fit_columns()
        for position, column in enumerate(columns if self.cells.faulty else ()):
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
        if orientation is Qt.Orientation.Vertical:  # where the record is on the sheet
            cells = [each.cells[section] for each in self._columns]
            cell = max(cells, key=lambda each: (each.row, each.column))
            is_across = self._preview.table and self._preview.table.across
            return cell.address if is_across else str(cell.row + 1)
        column = self._columns[section]
        return f"{column_title(column)}\n{fate_of(column, self._preview)}"

    def data(self, index: _Index, role: int = 0) -> Any:
        column = self._columns[index.column()]
        cell = column.cells[index.row()]
        match role:
            case _Role.DisplayRole:
                return cell.text[:200]
            case _Role.TextAlignmentRole if looks_numeric(cell) or cell.is_blank:
                return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            case _Role.BackgroundRole if cell == self.faulty:
                return QColor(current_palette().warning_background)
            case _Role.ForegroundRole if cell == self.faulty:
                return QColor(current_palette().loss)
            case _Role.ForegroundRole if not self._is_used(column, index.row()):
                return QColor(current_palette().muted)
            case _Role.ToolTipRole if cell is not ABSENT:
                return as_rich_text(f"{cell.address}: {cell.text[:200]}")
        return None

    def _is_used(self, column: Column, record: int) -> bool:
        reading = self._preview.imported and self._preview.imported.reading
        if reading and record in reading.records.left_out:
            return False
        return column in self._preview.meanings or column is self._preview.item_column


def fate_of(column: Column, preview: Preview) -> str:
    if meaning := ITEM if column is preview.item_column else preview.meanings.get(column):
        return f"→ {' '.join(meaning_title(meaning).split())}"
    reading = preview.imported and preview.imported.reading
    if reading and column in reading.records.used:
        return tr("Added up") if column in reading.records.sums else tr("Part of the date")
    is_key = any(key.column.header == column.header for key in preview.keys)
    return tr("Tells rows apart") if is_key else tr("Ignore")


def column_title(column: Column) -> str:
    """A column's letter or row number, and its header, on one short line."""
    header = cut(" ".join(column.header.text.split()), 22)
    if not header and column.across:
        header = tr("Periods") if column.meaning == LABEL else tr("Figures")
    return f"{column.reference}: {header or tr('(no header)')}"


class ResultTable(ReadOnlyTable):
    """The figures as the scenario will have them."""

    def __init__(self) -> None:
        super().__init__(tr("What will be imported"))
        self._figures = _Figures(self)
        self.setModel(self._figures)

    def show_imported(self, imported: Imported | None) -> None:
        self._figures.replace(imported)
        self.fit_columns()


class _Figures(QAbstractTableModel):
    """One product's periods run down, as in the window. Those of several run across."""

    def __init__(self, parent: ResultTable) -> None:
        super().__init__(parent)
        self._series: list[tuple[Product, str]] = []
        self._labels: tuple[str, ...] = ()
        self._kept: set[int] = set()
        self._is_across = False

    def replace(self, imported: Imported | None) -> None:
        self.beginResetModel()
        self._series, self._labels, self._kept = [], (), set()
        if imported:
            products, reading = imported.scenario.products, imported.reading
            chosen = [products[at] for at in imported.products.values()] or products
            meanings = [m for m in reading.meanings.values() if m != LABEL] if reading else []
            meanings.sort(key=lambda meaning: meaning != "baseline")
            self._series = [(each, m) for each in chosen for m in meanings or ["baseline"]]
            self._labels, self._is_across = imported.scenario.labels, len(chosen) > 1
            if reading and not reading.is_timeless:
                self._kept = set(range(len(self._labels))) - imported.periods
        self.endResetModel()

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._series if self._is_across else self._labels)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._labels if self._is_across else self._series)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != _Role.DisplayRole:
            return None
        if (orientation is Qt.Orientation.Horizontal) == self._is_across:
            return _line(self._labels[section]) if section < len(self._labels) else None
        if section >= len(self._series):
            return None
        product, meaning = self._series[section]
        title = _line(meaning_title(meaning))
        return f"{_line(product.name)} · {title}" if self._is_across else title

    def data(self, index: _Index, role: int = 0) -> Any:
        series, period = index.row(), index.column()
        if not self._is_across:
            series, period = period, series
        product, meaning = self._series[series]
        match role:
            case _Role.DisplayRole if meaning not in ITEM_FIELDS or period == 0:
                value, blank = _value(product, meaning, period), field_for(meaning).blank
                return tr(blank) if value is None and blank else grouped_text(value)
            case _Role.TextAlignmentRole:
                return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            case _Role.ForegroundRole if period in self._kept and meaning not in ITEM_FIELDS:
                return QColor(current_palette().muted)
        return None


def _value(product: Product, meaning: str, period: int) -> Value:
    if meaning.startswith(LEVEL_COST):
        costs = {LEVEL_COST + level.name: level.cost[period] for level in product.levels}
        return costs.get(meaning)
    value: Value = (
        getattr(product.plant, meaning)
        if meaning in ITEM_FIELDS
        else getattr(product.periods, meaning)[period]
    )
    return value


def _line(text: str) -> str:
    return cut(" ".join(text.split()), 28)
