"""What the pages of the Plan tab have in common, whether they show one product or all."""

from typing import Generic, TypeVar

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QVBoxLayout

from promolot.model.text import tr
from promolot_gui.features.plan.shown import plan_to_show
from promolot_gui.features.plan.veil import Veil
from promolot_gui.features.plan.view import PlannerView
from promolot_gui.plots.period_chart import FEWEST_IN_VIEW, PeriodChart
from promolot_gui.plots.plan_charts import PlanCharts
from promolot_gui.plots.shown import Shown
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner

_Plot = TypeVar("_Plot", bound=PlanCharts)


class ChartsPage(PlannerView, Generic[_Plot]):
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
