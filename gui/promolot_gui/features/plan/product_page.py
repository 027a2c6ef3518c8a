"""One product's plan in plots, on which the planner can click."""

from PySide6.QtCore import Qt

from promolot.model.text import tr
from promolot_gui.features.plan.charts_page import ChartsPage
from promolot_gui.plots.plan_plot import PlanPlot
from promolot_gui.plots.shown import Shown
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner


class ProductPage(ChartsPage[PlanPlot]):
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
