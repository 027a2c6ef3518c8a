"""The figures of a comparison, a column for each approach."""

from PySide6.QtCore import QIdentityProxyModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import QHeaderView

from promolot.analysis import compare_summary as summary
from promolot.analysis.compare import Approach, Comparison
from promolot.model.text import tr
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.plain_text import on_two_lines

_PROFIT_ROW = 1
_Role = Qt.ItemDataRole
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class ComparisonTable(FigureTable):
    """As wide as it is let, and as tall as its rows."""

    approach_selected = Signal(object)

    def __init__(self) -> None:
        super().__init__(tr("Profit and costs of each approach"))
        aligned = _SetRight(self)
        aligned.setSourceModel(self.model())
        self.setModel(aligned)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.selectionModel().currentColumnChanged.connect(self._select)

    def show_comparison(self, comparison: Comparison) -> None:
        self.show_rows(
            ["", *("\n".join(on_two_lines(comparison.title(each))) for each in Approach)],
            [(row.title, *row.cells) for row in summary.rows(comparison)],
            bold_rows=[_PROFIT_ROW],
            decimals=summary.decimals(comparison),
        )
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.fit_height()

    def _select(self, cell: QModelIndex) -> None:
        if cell.column() > 0:
            self.approach_selected.emit(list(Approach)[cell.column() - 1])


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
