"""A plan's exceptions as a list, each one click from its place."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QSizePolicy

from promolot.model.exceptions import EXCEPTION_COLUMNS, ExceptionRun
from promolot.model.text import tr
from promolot_gui.widgets.figure_table import FigureTable

_WHERE, _WHY = (list(EXCEPTION_COLUMNS).index(name) for name in ("where", "why"))
_WIDEST_PLACE = 0.22
"""As a share of the list, so that a long name leaves room for the cause."""
_PADDING = 8
_CHOOSING_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)


class ExceptionList(FigureTable):
    """A row for each run of exceptions. It grows to `most_lines`, and then scrolls."""

    chosen = Signal(object)
    """The ExceptionRun that was clicked, or chosen with Enter or Space."""

    def __init__(self, most_lines: float) -> None:
        super().__init__(tr("Exceptions, worst first"))
        self.runs: Sequence[ExceptionRun] = ()
        self._most_lines = most_lines
        self.setWordWrap(True)
        self.setShowGrid(False)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Maximum)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.clicked.connect(self._choose)

    def show_runs(self, runs: Sequence[ExceptionRun], *, names_places: bool) -> None:
        """A file of one product has no places to name."""
        self.runs = runs
        self.show_rows([tr(title) for title in EXCEPTION_COLUMNS.values()], [r.texts for r in runs])
        self.setColumnHidden(_WHERE, not names_places)
        self._fit()

    def sizeHint(self) -> QSize:
        return QSize(0, self._height_of(self._most_lines))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self._height_of(1.5))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.runs and event.size().width() != event.oldSize().width():
            self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _CHOOSING_KEYS:
            self._choose(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid():
            self.chosen.emit(self.runs[index.row()])

    def _height_of(self, lines: float) -> int:
        rows = self.verticalHeader()
        body = min(rows.length(), round(lines * rows.defaultSectionSize()))
        return self.horizontalHeader().sizeHint().height() + body + 2 * self.frameWidth()

    def _fit(self) -> None:
        """The cause gets what the other columns leave, and as many lines as it needs."""
        width, metrics = self.viewport().width(), self.fontMetrics()
        self.setColumnWidth(_WHERE, min(self._width_of(_WHERE), round(_WIDEST_PLACE * width)))
        rest = width - sum(self.columnWidth(column) for column in range(_WHY))
        self.setColumnWidth(_WHY, max(rest, width // 4))
        wrapped = [each for each in (_WHERE, _WHY) if not self.isColumnHidden(each)]
        rooms = {column: self.columnWidth(column) - _PADDING for column in wrapped}
        for row, run in enumerate(self.runs):
            boxes = (
                metrics.boundingRect(0, 0, room, 0, Qt.TextFlag.TextWordWrap, run.texts[column])
                for column, room in rooms.items()
            )
            self.setRowHeight(row, max(metrics.height(), *(b.height() for b in boxes)) + _PADDING)
        self.updateGeometry()
