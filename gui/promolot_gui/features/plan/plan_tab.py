"""The Plan tab: all products or the chosen one. Each page is built when it is first needed."""

from functools import cached_property
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QStackedWidget, QTabBar, QTabWidget, QVBoxLayout

from promolot.model.text import tr
from promolot_gui.features.plan.shown import plan_to_show
from promolot_gui.features.plan.view import PlannerView, Veil
from promolot_gui.plots.period_chart import FEWEST_IN_VIEW, PeriodChart
from promolot_gui.plots.plan_charts import PlanCharts
from promolot_gui.plots.plan_plot import PlanPlot
from promolot_gui.plots.plan_wording import cover_title
from promolot_gui.plots.portfolio_plot import Part, PortfolioPlot
from promolot_gui.plots.shown import Shown
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.focus import chain_tabbing, tab_stops

_Plot = TypeVar("_Plot", bound=PlanCharts)
_BENEATH = ((Part.LOAD,), (Part.COVER,), (Part.LIMITS,), (Part.LOAD, Part.COVER, Part.LIMITS))
_COVER, _LIMITS, _ALL = 1, 2, 3
_LINES_FOR_ALL = 44
"""In lines of text. On a lower page, all the charts together could not be read."""


class ChartsPage(PlannerView, Generic[_Plot]):
    """What the pages of the Plan tab have in common, whether they show one product or all."""

    menu_requested = Signal(int, QPoint)

    def __init__(self, document: Document, planner: Planner, plot: _Plot) -> None:
        super().__init__(planner)
        self.document, self.plot = document, plot
        self._hinting_chart: PeriodChart | None = None
        self._drawn: tuple[Shown, str | None] | None = None
        plot.strip.legend.hint = tr("Click to pin, close or ask why")
        plot.strip.view.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        plot.strip.period_activated.connect(self.menu_requested)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(0)
        self.column.addWidget(plot, 1)
        self.veil = Veil(self)
        document.replaced.connect(self._start_afresh)

    def show_plan(self, shown: Shown) -> None:
        raise NotImplementedError

    def refresh(self) -> None:
        shown = plan_to_show(self.document, self.planner)
        self.veil.setVisible(shown.is_stale)
        if not self._is_drawn(shown):
            self._drawn = shown, self.document.chosen
            self.show_plan(shown)
            self._hint_at_zoom()  # a chart may get a new horizon's range before the horizon itself
        self.plot.set_searching(self.planner.is_solving)

    def hint_at_zoom_in(self, chart: PeriodChart) -> None:
        self._hinting_chart = chart
        chart.plot.sigXRangeChanged.connect(self._hint_at_zoom)

    def _hint_at_zoom(self) -> None:
        if chart := self._hinting_chart:
            first, last = chart.plot.viewRange()[0]
            is_zoomed = last - first < chart.horizon - 0.01
            hint = tr("Ctrl+0 shows all periods") if is_zoomed else tr("Scroll to zoom")
            chart.legend.hint = hint if chart.horizon > FEWEST_IN_VIEW else ""
            chart.legend.update()

    def _is_drawn(self, shown: Shown) -> bool:
        """A plan that an edit has put out of date needs only its veil, and typing goes on."""
        if self._drawn is None or self._drawn[1] != self.document.chosen:
            return False
        drawn = self._drawn[0]
        if shown.is_stale and self.planner.is_solving and drawn.plan:
            return shown.portfolio is drawn.portfolio
        return shown == drawn

    def _start_afresh(self) -> None:
        self.plot.mark_period(None)
        self.plot.show_all_periods()


class PlanTab(QStackedWidget):
    period_selected = Signal(int)
    product_selected = Signal(str)
    """A row of the calendar, while all products are shown."""
    menu_requested = Signal(int, QPoint)

    def __init__(self, document: Document, planner: Planner, tabs: QTabWidget) -> None:
        super().__init__(tabs)
        self._document, self._planner, self._tabs = document, planner, tabs
        self._period: int | None = None
        self._turn()
        document.choice_changed.connect(self._turn)
        document.replaced.connect(self._forget_period)

    @property
    def page(self) -> ChartsPage[Any]:
        return self._portfolio_page if self._document.shows_all else self._product_page

    @property
    def plot(self) -> Any:
        return self.page.plot

    def mark_period(self, period: int) -> None:
        self._period = period
        self.plot.mark_period(period)

    @cached_property
    def _product_page(self) -> ChartsPage[Any]:
        return self._add(ProductPage(self._document, self._planner))

    @cached_property
    def _portfolio_page(self) -> ChartsPage[Any]:
        page = PortfolioPage(self._document, self._planner)
        page.product_selected.connect(self.product_selected)
        return self._add(page)

    def _add(self, page: ChartsPage[Any]) -> ChartsPage[Any]:
        page.plot.period_selected.connect(self.period_selected)
        page.menu_requested.connect(self.menu_requested)
        self.addWidget(page)
        if self.count() > 1:  # Qt puts a late widget last in the whole window's Tab order
            chain_tabbing([self._tabs.tabBar(), *tab_stops(self)])
        return page

    def _turn(self) -> None:
        page = self.page
        if page is not self.currentWidget():
            self.setCurrentWidget(page)
        elif page.isVisible():
            page.refresh()
        page.plot.mark_period(self._period)

    def _forget_period(self) -> None:
        self._period = None


class PortfolioPage(ChartsPage[PortfolioPlot]):
    """All products' calendars, over the lines' load, the cover or the limits."""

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


class ProductPage(ChartsPage[PlanPlot]):
    """One product's plan in plots, on which the planner can click."""

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__(document, planner, plot := PlanPlot())
        plot.production.legend.hint = tr("Click to fix a lot")
        plot.production.view.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        plot.production.period_activated.connect(self.menu_requested)
        for chart in (plot.demand, plot.stock):
            chart.menu_requested.connect(self.menu_requested)
        self.hint_at_zoom_in(plot.demand)

    def show_plan(self, shown: Shown) -> None:
        self.plot.show_plan(shown, self.document.chosen)
