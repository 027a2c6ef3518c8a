"""All products' calendars, over the lines' load, the cover or the limits."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QTabBar

from promolot.model.text import tr
from promolot_gui.features.plan.charts_page import ChartsPage
from promolot_gui.plots.portfolio_plot import Part, PortfolioPlot
from promolot_gui.plots.shared_wording import cover_title
from promolot_gui.plots.shown import Shown
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner

_BENEATH = ((Part.LOAD,), (Part.COVER,), (Part.LIMITS,), (Part.LOAD, Part.COVER, Part.LIMITS))
_COVER, _LIMITS, _ALL = 1, 2, 3
_LINES_FOR_ALL = 44
"""In lines of text. On a lower page, all the charts together could not be read."""


class PortfolioPage(ChartsPage[PortfolioPlot]):
    product_selected = Signal(str)

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__(document, planner, plot := PortfolioPlot())
        self.switch = QTabBar(shape=QTabBar.Shape.RoundedSouth, expanding=False, drawBase=False)
        self.switch.setAccessibleName(tr("Shown under the calendar"))
        for title in (tr("Line load"), "", tr("Limits"), tr("All together")):
            self.switch.addTab(title)
        self.switch.currentChanged.connect(self._show_beneath)
        self.column.addWidget(self.switch)
        self._show_beneath(0)
        plot.cover.menu_requested.connect(self.menu_requested)
        plot.cover.legend.hint = tr("Click a name to see that product")
        for chart in (plot.strip, plot.cover):
            chart.row_selected.connect(self._select)
            chart.title_clicked.connect(self._choose)
        self.hint_at_zoom_in(plot.loads[0])

    def show_plan(self, shown: Shown) -> None:
        self.switch.setTabText(_COVER, cover_title(shown.portfolio.labels))
        self._offer(_LIMITS, bool(shown.portfolio.limits))
        self.plot.show_plan(shown)
        self._select(self.plot.strip.selected_row)

    def resizeEvent(self, event: QResizeEvent) -> None:
        has_room = self.height() >= _LINES_FOR_ALL * self.fontMetrics().height()
        self._offer(_ALL, has_room)

    def _offer(self, index: int, is_offered: bool) -> None:
        if not is_offered and self.switch.currentIndex() == index:
            self.switch.setCurrentIndex(0)
        self.switch.setTabVisible(index, is_offered)

    def _show_beneath(self, index: int) -> None:
        self.plot.show_parts((Part.CALENDAR, *_BENEATH[index]))

    def _select(self, row: int) -> None:
        self.product_selected.emit(self._name_in(row))

    def _choose(self, row: int) -> None:
        if any(self._name_in(row) == each.name for each in self.document.portfolio.products):
            self.document.choose(self._name_in(row))

    def _name_in(self, row: int) -> str:
        """As it is drawn, which for a moment after an edit is not as it is in the document."""
        assert self.plot.shown is not None
        return self.plot.shown.portfolio.products[row].name
