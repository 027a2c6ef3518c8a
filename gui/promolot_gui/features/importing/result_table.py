"""The figures as the scenario will have them."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from promolot.files.importing.building import Imported
from promolot.files.importing.names import ITEM_FIELDS, LEVEL_COST, field_for, meaning_title
from promolot.files.tables.headers import LABEL
from promolot.model.fields import Value
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.features.importing.preview_table import ReadOnlyTable
from promolot_gui.look.numbers import grouped_text
from promolot_gui.look.palette import current_palette
from promolot_gui.widgets.plain_text import cut

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class ResultTable(ReadOnlyTable):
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
        self._series: list[tuple[Scenario, str]] = []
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


def _value(product: Scenario, meaning: str, period: int) -> Value:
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
