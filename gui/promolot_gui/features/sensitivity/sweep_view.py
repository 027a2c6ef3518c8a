"""Optimal profit against one lever, as a curve and as figures."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtWidgets import QHBoxLayout, QWidget

from promolot.analysis.search import side_time_limit
from promolot.analysis.sweep import Lever, Point, Sweep, is_by_factor, sweep
from promolot.model.amounts import gap_percent, money_decimals
from promolot.model.gains import profit_gain
from promolot.model.plan import statement
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result, Status
from promolot.model.text import mark, number, tr, with_unit
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.legend import GLYPHS, Key, Mark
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
_FACTOR_TITLES = {
    Lever.BUDGET: mark("Budgets, %"),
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
        self.chart = SweepChart()
        self._value_title = ""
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
        portfolio, lever = self._document.portfolio, self._lever
        limit, currency = (
            side_time_limit(portfolio, self._planner.time_limit),
            portfolio.units.money,
        )
        budget = with_unit(tr("Budget"), currency)
        self._value_title = tr(_FACTOR_TITLES[lever]) if is_by_factor(portfolio, lever) else budget
        self.chart.set_axis_title("bottom", self._value_title)
        self.chart.set_title(with_unit(tr("Profit"), currency))
        reason = _why_pointless(portfolio, lever)
        self._body.setVisible(reason is None)
        if reason:
            self.summary.setText(reason)
            return None
        return lambda report, stop: sweep(
            portfolio, lever, time_limit=limit, progress=report, stop=stop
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
        plans = (point.result.best for point in points)
        profit = tr(statement(*(plan.breakdown for plan in plans if plan))["profit"])
        headers = [self._value_title, profit, tr("Gain"), tr("Promotions")]
        rows = [_row(found, point, points[now[0]] if now else None) for point in points]
        if any(point.result.status is Status.FEASIBLE for point in points):
            headers.append(tr("Of the best"))
            rows = [[*row, _gap(point.result)] for row, point in zip(rows, points, strict=True)]
        decimals = money_decimals(point.result.profit for point in points)
        bold_rows = () if found.current is None else now
        self.figures.show_rows(headers, rows, bold_rows=bold_rows, decimals=decimals)
        self.figures.fit_width()


def _row(found: Sweep, point: Point, now: Point | None) -> list[Cell]:
    value, plan = shown_value(found, point.value), point.result.best
    if plan is None:
        is_proven = point.result.status is Status.INFEASIBLE
        return [value, tr("no plan") if is_proven else tr("not solved"), None, None]
    gain = profit_gain(plan, now.result.best) if now and now.result.best else None
    return [value, plan.profit, gain, plan.promotion_count]


def _gap(result: Result) -> str:
    if result.best is None:
        return ""
    if result.bound is None:
        return tr("no bound")
    return tr("within {gap}", gap=gap_percent(result.best.profit, result.bound))


def _why_pointless(portfolio: Portfolio, lever: Lever) -> str | None:
    if lever is not Lever.CAPACITY:
        has_levels = any(product.levels for product in portfolio.products)
        return None if has_levels else tr("The scenario has no promotion levels.")
    columns = [line.capacity for line in portfolio.lines]
    has_limits = any(map(any, columns + [each.periods.capacity for each in portfolio.products]))
    return None if has_limits else tr("No period has a capacity to scale.")


def shown_value(sweep: Sweep, value: float) -> float:
    """A factor is shown in percent."""
    return round(100 * value, 9) if sweep.is_by_factor else value


class SweepChart(Chart):
    """The best profit as a curve. Where points are not proven, it is dashed."""

    def __init__(self) -> None:
        super().__init__(tr("Profit"))
        self._sweep: Sweep | None = None
        self.plot.disableAutoRange()
        self.setMinimumSize(220, 180)
        self.let_shrink()
        self.restyled.connect(self._redraw)

    def show_sweep(self, sweep: Sweep | None) -> None:
        self._sweep = sweep
        self._redraw()

    def _redraw(self) -> None:
        self.plot.clear()
        sweep, palette = self._sweep, current_palette()
        results = {point.value: point.result for point in sweep.points} if sweep else {}
        known = [result.profit for result in results.values() if result.profit is not None]
        self.plot.showAxis("left", bool(known))
        if sweep is None:
            self.set_keys([])
            return
        across = np.array([shown_value(sweep, value) for value in sweep.values])
        low, high = min(known, default=0.0), max(known, default=0.0)
        # A flat curve must look flat, and not magnify the rounding in it.
        margin = 0.1 * max(high - low, 0.01 * max(abs(low), abs(high))) or 1.0
        heights = {status: np.full(len(across), np.nan) for status in Status}
        for place, value in enumerate(sweep.values):
            if result := results.get(value):
                has_plan = result.profit is not None
                heights[result.status][place] = result.profit if has_plan else low - margin
        keys = {
            Status.OPTIMAL: Key(tr("Optimal"), palette.accent, Mark.DOT),
            Status.FEASIBLE: Key(tr("Not proven best"), palette.warning, Mark.DIAMOND),
            Status.INFEASIBLE: Key(tr("No plan"), palette.loss, Mark.TRIANGLE),
        }
        keys = {status: key for status, key in keys.items() if np.isfinite(heights[status]).any()}
        shown = list(keys.values())
        if Status.FEASIBLE in keys:
            found = np.fmax(heights[Status.FEASIBLE], heights[Status.OPTIMAL])
            pen = Key("", palette.warning, Mark.DASHES).pen
            self.plot.addItem(pg.PlotCurveItem(across, found, pen=pen, connect="finite"))
        if Status.OPTIMAL in keys:
            pen, proven = keys[Status.OPTIMAL].pen, heights[Status.OPTIMAL]
            line = pg.PlotCurveItem(across, proven, pen=pen, connect="finite", antialias=True)
            self.plot.addItem(line)
        for status, key in keys.items():
            is_there = np.isfinite(heights[status])
            points = across[is_there], heights[status][is_there]
            look = {"symbol": GLYPHS[key.mark], "size": 9, "brush": key.brush, "pen": None}
            self.plot.addItem(pg.ScatterPlotItem(*points, **look))
        if sweep.current is not None:
            shown.append(Key(tr("Now"), palette.muted, Mark.DASHES))
            now = shown_value(sweep, sweep.current)
            self.plot.addItem(pg.InfiniteLine(now, pen=shown[-1].pen))
        self.set_keys(shown)
        self.plot.setXRange(across[0], across[-1], padding=0.07)
        self.plot.setYRange(low - 1.5 * margin, high + margin, padding=0)
        widest = max(self.fontMetrics().horizontalAdvance(number(end, 2)) for end in (low, high))
        self.plot.getAxis("left").setWidth(widest + 6)
