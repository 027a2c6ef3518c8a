"""The plan in plots, on which the planner can click."""

from dataclasses import replace

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QVBoxLayout

from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.features.plan.shown import Shown, plan_to_show
from promolot_gui.features.plan.veil import Veil
from promolot_gui.features.plan.view import PlannerView
from promolot_gui.plots.period_chart import FEWEST_IN_VIEW
from promolot_gui.plots.plan_plot import PlanPlot
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner


class PlanTab(PlannerView):
    period_selected = Signal(int)
    menu_requested = Signal(int, QPoint)

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__(planner)
        self._document = document
        self._shown: Shown | None = None
        self.plot = plot = PlanPlot()
        plot.period_selected.connect(self.period_selected)
        plot.strip.legend.hint = tr("Click to pin, close or ask why")
        plot.production.legend.hint = tr("Click to fix a lot")
        plot.demand.plot.sigXRangeChanged.connect(self._hint_at_zoom)
        for chart in (plot.strip, plot.production):
            chart.period_activated.connect(self.menu_requested)
            chart.view.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        for chart in (plot.demand, plot.stock):
            chart.menu_requested.connect(self.menu_requested)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(plot)
        self.veil = Veil(self)
        document.replaced.connect(self._start_afresh)

    def mark_period(self, period: int) -> None:
        self.plot.mark_period(period)

    def refresh(self) -> None:
        shown = plan_to_show(self._document, self.planner)
        if shown.is_stale:
            shown = _with_decisions_of(self._document.scenario, shown)
        self.veil.setVisible(shown.is_stale)
        if shown != self._shown:
            self._shown = shown
            self.plot.show_plan(
                shown.scenario, shown.plan, shown.previous, diagnosis=shown.diagnosis
            )
        self.plot.set_searching(self.planner.is_solving)

    def _hint_at_zoom(self, _: object, periods: tuple[float, float]) -> None:
        horizon = self.plot.scenario.horizon if self.plot.scenario else 0
        is_zoomed = periods[1] - periods[0] < horizon - 0.01
        legend = self.plot.demand.legend
        legend.hint = tr("Ctrl+0 shows all periods") if is_zoomed else tr("Scroll to zoom")
        if horizon <= FEWEST_IN_VIEW:
            legend.hint = ""
        legend.update()

    def _start_afresh(self) -> None:
        self.plot.mark_period(None)
        self.plot.show_all_periods()


def _with_decisions_of(current: Scenario, stale: Shown) -> Shown:
    """A click must show at once, and must mean the period that is under the pointer."""
    periods = current.periods
    if periods.label != stale.scenario.periods.label or _names(current) != _names(stale.scenario):
        return Shown(current)
    marked = stale.scenario.with_periods(
        pinned=periods.pinned, closed=periods.closed, fixed_production=periods.fixed_production
    )
    return replace(stale, scenario=marked)


def _names(scenario: Scenario) -> list[str]:
    return [level.name for level in scenario.levels]
