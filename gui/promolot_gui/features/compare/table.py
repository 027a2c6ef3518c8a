"""The figures of a comparison, a column for each approach."""

from PySide6.QtCore import QIdentityProxyModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import QHeaderView

from promolot.analysis import compare_summary as summary
from promolot.analysis.compare import Approach, Comparison
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.plain_text import on_two_lines

_PROFIT_ROW = 1
_Role = Qt.ItemDataRole
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class ComparisonTable(FigureTable):
    """As wide as it is let."""

    approach_selected = Signal(object)

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self._approaches: list[Approach] = []
        aligned = _SetRight(self)
        aligned.setSourceModel(self.model())
        self.setModel(aligned)
        self.selectionModel().currentColumnChanged.connect(self._select)

    def show_figures(self, comparison: Comparison) -> None:
        """As tall as its rows."""
        self._show(comparison, summary.rows(comparison), [_PROFIT_ROW])
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.fit_height()

    def show_promotions(self, comparison: Comparison) -> None:
        self._show(comparison, summary.promotions_by_product(comparison), [])

    def _show(self, comparison: Comparison, rows: list[summary.Row], bold: list[int]) -> None:
        self._approaches = comparison.approaches
        self.show_rows(
            ["", *("\n".join(on_two_lines(comparison.title(each))) for each in self._approaches)],
            [(row.title, *row.cells) for row in rows],
            bold_rows=bold,
            decimals=summary.decimals(comparison),
        )
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)

    def _select(self, cell: QModelIndex) -> None:
        if cell.column() > 0:
            self.approach_selected.emit(self._approaches[cell.column() - 1])


class _SetRight(QIdentityProxyModel):
    """A column with no plan holds only text, and would jump to the left."""

    def data(
        self, index: QModelIndex | QPersistentModelIndex, role: int = _Role.DisplayRole
    ) -> object:
        if role == _Role.TextAlignmentRole and index.column() > 0:
            return _RIGHT
        return super().data(index, role)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> object:
        if role == _Role.TextAlignmentRole:
            return _RIGHT
        return super().headerData(section, orientation, role)
