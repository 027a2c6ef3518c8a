"""The Plan tab: all products or the chosen one. Each page is built when it is first needed."""

from functools import cached_property
from typing import Any

from PySide6.QtCore import QPoint, Signal
from PySide6.QtWidgets import QStackedWidget, QTabWidget

from promolot_gui.features.plan.charts_page import ChartsPage
from promolot_gui.features.plan.portfolio_page import PortfolioPage
from promolot_gui.features.plan.product_page import ProductPage
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.focus import chain_tabbing, tab_stops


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
