"""Optimal profit against one lever, as a curve and as figures."""

from PySide6.QtWidgets import QHBoxLayout, QWidget

from promolot.analysis.sweep import Lever, Point, Sweep, sweep
from promolot.model.amounts import amount, money_decimals
from promolot.model.gains import profit_gain
from promolot.model.result import Status
from promolot.model.scenario import Scenario
from promolot.model.text import mark, number, tr
from promolot_gui.features.sensitivity.sweep_chart import SweepChart, shown_value
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.figure_table import Cell, FigureTable
from promolot_gui.widgets.live_view import LiveView

LEVER_TITLES = {
    Lever.BUDGET: mark("Budget"),
    Lever.CAPACITY: mark("Capacity"),
    Lever.LIFT: mark("Lift"),
}
_VALUE_TITLES = {
    Lever.BUDGET: mark("Budget"),
    Lever.CAPACITY: mark("Capacity, %"),
    Lever.LIFT: mark("Lift, %"),
}
_SUMMARIES = {
    Lever.BUDGET: mark("The best profit for each promotion budget, with the plan made afresh."),
    Lever.CAPACITY: mark(
        "The best profit if every period had less or more capacity, with the plan made afresh."
    ),
    Lever.LIFT: mark(
        "The best profit if every promotion had less or more lift, with the plan made afresh."
    ),
}


class SweepView(LiveView):
    def __init__(self, document: Document, planner: Planner, lever: Lever) -> None:
        super().__init__()
        self._document, self._planner, self._lever = document, planner, lever
        self.chart = SweepChart(tr(_VALUE_TITLES[lever]))
        self.figures = FigureTable(tr("The figures of the curve"))
        self._body = QWidget()
        row = QHBoxLayout(self._body)
        row.setContentsMargins(0, 4, 0, 0)
        row.addWidget(self.chart, 1)
        row.addWidget(self.figures)
        self.column.addWidget(self._body, 1)
        self.column.addStretch()
        document.changed.connect(self.refresh)

    def job(self) -> Job | None:
        scenario, lever, limit = self._document.scenario, self._lever, self._planner.time_limit
        reason = _why_pointless(scenario, lever)
        self._body.setVisible(reason is None)
        if reason:
            self.summary.setText(reason)
            return None
        return lambda report, stop: sweep(
            scenario, lever, time_limit=limit, progress=report, stop=stop
        )

    def show_waiting(self) -> None:
        self.summary.setText(tr("Working…"))
        self.chart.show_sweep(None)
        self.figures.show_rows([], [])

    def show_outcome(self, outcome: Sweep) -> None:
        done, total = number(len(outcome.points)), number(len(outcome.values))
        if outcome.is_complete:
            text = tr(_SUMMARIES[self._lever])
        elif self.was_stopped:
            text = tr("Stopped with {done} of {total} points solved.", done=done, total=total)
        else:
            text = tr("{done} of {total} points solved…", done=done, total=total)
        self.summary.setText(text)
        self.chart.show_sweep(outcome)
        self._show_figures(outcome)

    def _show_figures(self, found: Sweep) -> None:
        points = found.points
        # With no budget, the largest one of the sweep buys all that the current plan does.
        current = found.values[-1] if found.current is None else found.current
        now = [row for row, point in enumerate(points) if point.value == current]
        headers = [tr(_VALUE_TITLES[found.lever]), tr("Profit"), tr("Gain"), tr("Promotions")]
        rows = [_row(found.lever, point, points[now[0]] if now else None) for point in points]
        decimals = money_decimals(point.result.profit for point in points)
        bold_rows = () if found.current is None else now
        self.figures.show_rows(headers, rows, bold_rows=bold_rows, decimals=decimals)
        self.figures.fit_width()


def _row(lever: Lever, point: Point, now: Point | None) -> list[Cell]:
    value, plan = shown_value(lever, point.value), point.result.plan
    if plan is None:
        is_proven = point.result.status is Status.INFEASIBLE
        return [value, tr("no plan") if is_proven else tr("not solved"), None, None]
    if point.result.status is not Status.OPTIMAL:
        return [value, tr("at least {profit}", profit=amount(plan.profit)), None, None]
    gain = None
    if now and now.result.plan and now.result.status is Status.OPTIMAL:
        gain = profit_gain(plan, now.result.plan)
    return [value, plan.profit, gain, sum(name is not None for name in plan.promotion)]


def _why_pointless(scenario: Scenario, lever: Lever) -> str | None:
    if lever is not Lever.CAPACITY:
        return None if scenario.levels else tr("The scenario has no promotion levels.")
    return None if any(scenario.periods.capacity) else tr("No period has a capacity to scale.")
