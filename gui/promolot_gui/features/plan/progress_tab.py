"""How the search is going, or how it went."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QVBoxLayout

from promolot.model.amounts import gap_percent, money
from promolot.model.monitor import Progress, Subproblem
from promolot.model.result import Method, relative_gap
from promolot.model.text import number, tr
from promolot.model.units import Units
from promolot.paper.citation import citation
from promolot_gui.features.plan.status import duration, state_in_words
from promolot_gui.features.plan.view import NO_FIGURE, Card, PlannerView, Veil
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.axes import NumberAxis
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.state.planner import Planner, SearchRecord
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.plain_text import FittedLabel, plain_label

_NODES = 3
"""The place of that card. The search for many products has no nodes to speak of."""
_MOST_DOTS = 200
_LEAST_GAP = 1e-9
_MOST_DECADES = 4


class ProgressTab(PlannerView):
    def __init__(self, planner: Planner) -> None:
        super().__init__(planner)
        self.cards = [Card(1.15, has_remark=False) for _ in range(5)]
        self.introduction = plain_label(wrap=True)
        self.activity = FittedLabel()
        self.search, self.gap, self.subgradient = SearchChart(), GapChart(), SubgradientChart()
        self.dropped = FigureTable(tr("Nodes dropped, by reason"))
        for chart in (self.search, self.gap, self.subgradient):
            chart.let_shrink()
            chart.setMinimumHeight(130)
        figures, below = QHBoxLayout(), QHBoxLayout()
        for card in self.cards:
            figures.addWidget(card, 1)
        below.addWidget(self.dropped, 4)
        below.addWidget(self.gap, 5)
        below.addWidget(self.subgradient, 5)
        column = QVBoxLayout(self)
        column.addWidget(self.introduction)
        column.addLayout(figures)
        column.addWidget(self.activity)
        column.addWidget(self.search, 5)
        column.addLayout(below, 3)
        self.subgradient.hide()
        self.veil = Veil(self)

    def refresh(self) -> None:
        planner, record = self.planner, self.planner.record
        latest = record.latest if record else None
        is_of_many = bool(record and not record.portfolio.is_single)
        self.veil.setVisible(planner.is_stale and not planner.is_solving)
        self.introduction.setText(_introduction(planner.method, is_of_many=is_of_many))
        self._show_figures(latest, record.portfolio.units if record else Units())
        activity = tr(latest.activity) if latest and planner.is_solving else ""
        self.activity.show_text(activity or state_in_words(planner))
        self.search.show_record(record)
        dropped = latest.dropped if latest else {}
        rows = [(tr(reason), count) for reason, count in dropped.items()]
        self.dropped.show_rows(
            [tr("Why nodes were dropped"), tr("Nodes")], rows or [(tr("None was dropped"), 0)]
        )
        for about_nodes in (self.dropped, self.cards[_NODES]):
            about_nodes.setVisible(not is_of_many)
        self.dropped.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        subproblem = record.subproblem if record else None
        self.gap.setVisible(subproblem is None)
        self.subgradient.setVisible(subproblem is not None)
        if subproblem:
            self.subgradient.show_subproblem(subproblem)
        else:
            self.gap.show_record(record)

    def _show_figures(self, latest: Progress | None, units: Units) -> None:
        profit, bound = (latest.profit, latest.bound) if latest else (None, None)
        best, most = (None if each is None else money(each, units) for each in (profit, bound))
        has_penalties = latest and latest.best and latest.best.breakdown.penalties
        title = tr("Best plan, after penalties") if has_penalties else tr("Best plan")
        gap = None if profit is None or bound is None else gap_percent(profit, bound)
        nodes, time = (number(latest.nodes), duration(latest.seconds)) if latest else (None, None)
        figures = (
            (title, best, tr("The profit of the best valid plan so far.")),
            (tr("Upper bound"), most, tr("It is proven that no plan earns more.")),
            (tr("Gap"), gap, tr("The most that a better plan could still add.")),
            (tr("Nodes explored"), nodes, tr("A node is a plan for some periods only.")),
            (tr("Time"), time, tr("Since the search began.")),
        )
        for card, (caption, figure, explanation) in zip(self.cards, figures, strict=True):
            card.show_figure(caption, figure or NO_FIGURE, explanation=explanation)


def _introduction(method: Method, *, is_of_many: bool) -> str:
    if method is Method.PAPER:
        return tr(
            "The method of {paper} settles one period at a time. For each, its branch and bound "
            "explores partial plans of the lots, called nodes. It gives no upper bound on the "
            "profit.",
            paper=citation(),
        )
    if is_of_many:
        return tr(
            "The search puts prices on what the products share, which gives a bound that no plan's "
            "profit can pass. It then fits the products' plans together, until the gap between "
            "the best plan and that bound closes, or more work no longer pays."
        )
    return tr(
        "The search explores partial plans, called nodes, and lowers a bound that no plan's profit "
        "can pass. When the gap between the best plan and that bound closes, the plan is "
        "proven best."
    )


# The search over time, and the subgradient method over its rounds.


class _ClosingLines(Chart):
    """A best value and a bound that closes on it."""

    def __init__(self, title: str, bottom_axis: Any = None) -> None:
        super().__init__(title, bottom_axis=bottom_axis)
        self.best, self.bound = pg.PlotDataItem(), pg.PlotDataItem()
        self.plot.addItem(self.bound)
        self.plot.addItem(self.best)
        self.plot.disableAutoRange()

    def _draw(
        self,
        titles: tuple[str, str],
        best: Sequence[tuple[float, float]],
        bound: Sequence[tuple[float, float]],
        span: tuple[float, float],
    ) -> None:
        palette, keys = current_palette(), []
        lines = ((self.best, best, palette.accent), (self.bound, bound, palette.overtime))
        for title, (line, points, colour) in zip(titles, lines, strict=True):
            _draw_steps(line, points, span[1], colour)
            if points:
                keys.append(Key(title, colour, Mark.LINE))
        self.set_keys(keys)
        values = [value for _, value in (*best, *bound)] or [0.0]
        low, high = min(values), max(values)
        size = max(abs(low), abs(high))
        margin = 0.08 * (high - low) if high - low > 1e-9 * size else 0.01 * size or 1.0
        self.plot.setRange(xRange=span, padding=0.02)
        self.plot.setRange(yRange=(low - margin, high + margin), padding=0)


class SearchChart(_ClosingLines):
    def __init__(self) -> None:
        super().__init__(tr("Profit during the search"))

    def show_record(self, record: SearchRecord | None) -> None:
        steps = record.steps if record else []
        scale, end = _set_time_axis(self, record)
        self._draw(
            (tr("Best plan"), tr("Upper bound: no plan earns more")),
            _changes([(step.seconds * scale, step.profit) for step in steps]),
            _changes([(step.seconds * scale, step.bound) for step in steps]),
            (0.0, end),
        )
        self.show_message("" if steps else tr("No plan and no bound to show"))


class GapChart(Chart):
    """The gap over time, on a log scale, which shows the end of a search."""

    def __init__(self) -> None:
        super().__init__(tr("Gap, until it closes"), left_axis=pg.AxisItem("left"))
        self.line = pg.PlotDataItem()
        self.plot.addItem(self.line)
        self.plot.disableAutoRange()

    def show_record(self, record: SearchRecord | None) -> None:
        scale, end = _set_time_axis(self, record)
        gaps = [
            (step.seconds * scale, relative_gap(step.profit, step.bound))
            for step in (record.steps if record else [])
            if step.profit is not None and step.bound is not None
        ]
        points = [(time, math.log10(100 * gap)) for time, gap in gaps if gap > _LEAST_GAP]
        closed_at = next((time for time, gap in gaps if gap <= _LEAST_GAP), end)
        _draw_steps(self.line, points, closed_at, current_palette().muted)
        powers = [power for _, power in points] or [0.0]
        low, high = math.floor(min(powers)), math.floor(max(powers)) + 1
        decades = range(high, low - 1, -math.ceil((high - low) / _MOST_DECADES))
        ticks = [(power, number(10.0**power) + "%") for power in decades]
        self.plot.getAxis("left").setTicks([ticks])
        self.plot.setRange(xRange=(0.0, end), padding=0.02)
        self.plot.setRange(yRange=(low, high), padding=0.15)
        self.show_message("" if points else tr("Nothing to show"))


class SubgradientChart(_ClosingLines):
    """The subgradient method's bound by round, on the cost of one lot-sizing problem."""

    def __init__(self) -> None:
        super().__init__(tr("Cost of the lots in hand"), NumberAxis("bottom", whole=True))
        self.set_axis_title("bottom", tr("Round. This is one step, not the whole plan."))

    def show_subproblem(self, subproblem: Subproblem) -> None:
        bounds = [(float(count), bound) for count, bound in enumerate(subproblem.cost_bounds, 1)]
        best = [] if subproblem.best_cost is None else [(1.0, subproblem.best_cost)]
        self._draw((tr("Best cost"), tr("Lower bound")), best, bounds, (1.0, max(len(bounds), 2)))


def _set_time_axis(chart: Chart, record: SearchRecord | None) -> tuple[float, float]:
    """Returns the axis's units in a second, and where it ends."""
    seconds = record.latest.seconds if record and record.latest else 0.0
    scale = 1000 if seconds < 1 else 1
    chart.set_axis_title("bottom", tr("Seconds") if scale == 1 else tr("Milliseconds"))
    return scale, seconds * scale or 1.0


def _changes(points: Sequence[tuple[float, float | None]]) -> list[tuple[float, float]]:
    changes: list[tuple[float, float]] = []
    for time, value in points:
        if value is not None and not (changes and changes[-1][1] == value):
            changes.append((time, value))
    return changes


def _draw_steps(line: Any, points: Sequence[tuple[float, float]], end: float, colour: str) -> None:
    """Each value holds until the next, and has a dot where it was found."""
    if not points:
        line.clear()
        return
    times, values = np.array(points).T
    line.setData(
        np.repeat([*times, end], 2)[1:-1],
        np.repeat(values, 2),
        pen=pg.mkPen(colour, width=2),
        symbol="o" if len(points) <= _MOST_DOTS else None,
        symbolSize=np.tile([6, 0], len(points)),
        symbolBrush=colour,
        symbolPen=None,
    )
