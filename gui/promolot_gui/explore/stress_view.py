"""The current plan, kept as it is, under a lower and a higher lift."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np
from PySide6.QtWidgets import QLabel, QVBoxLayout, QWidget

from promolot.analysis.differences import period_span
from promolot.analysis.stress import LIFT_ERROR, Outcome, StressTest, stress_test
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr
from promolot_gui.amounts import amount
from promolot_gui.document import Document
from promolot_gui.entry import Entry
from promolot_gui.explore.linked_charts import LinkedCharts
from promolot_gui.explore.live_view import LiveView
from promolot_gui.explore.wording import gain_of
from promolot_gui.figure_table import Cell, FigureTable
from promolot_gui.jobs import Job
from promolot_gui.palette import current_palette
from promolot_gui.planner import Planner
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series

_WHOLE_FROM = 10_000


class StressView(LiveView):
    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__()
        self._planner = planner
        self.percent = Entry(LIFT_ERROR)
        self.percent.setFixedWidth(60)
        for widget in (QLabel(tr(LIFT_ERROR.title)), self.percent, QLabel("%")):
            self.top_row.addWidget(widget)
        self.charts = StressCharts()
        self.figures = FigureTable(tr("The plan under each lift"))
        self._body = QWidget()
        column = QVBoxLayout(self._body)
        column.setContentsMargins(0, 2, 0, 0)
        column.addWidget(self.figures)
        column.addWidget(self.charts, 1)
        self.column.addWidget(self._body, 1)
        self.column.addStretch()
        self.percent.committed.connect(self.refresh)
        planner.solved.connect(self.refresh)
        document.changed.connect(self.refresh)

    def job(self) -> Job | None:
        solution, percent = self._planner.solution, self.percent.value
        assert isinstance(percent, float)
        if solution is None or (plan := solution.result.plan) is None:
            self._body.hide()
            self.summary.setText(tr("There is no plan to test."))
            return None
        return lambda *_: (solution.scenario, stress_test(solution.scenario, plan, percent))

    def show_waiting(self) -> None:
        self._body.hide()
        self.summary.setText(tr("Working…"))

    def show_outcome(self, outcome: tuple[Scenario, StressTest]) -> None:
        scenario, test = outcome
        self.summary.setText(
            tr("The plan from before the last edit, with its promotions and lots kept.")
            if self._planner.is_stale
            else tr("The current plan, with its promotions and lots kept. Unmet demand is lost.")
        )
        self._show_figures(scenario, test)
        self.charts.show_test(scenario, test)
        self._body.show()

    def _show_figures(self, scenario: Scenario, test: StressTest) -> None:
        cases, labels = _cases(test), scenario.periods.label
        outcomes, expected = [outcome for _, outcome in cases], test.expected.plan.profit
        columns: dict[str, Sequence[Cell]] = {
            tr("Lift"): [title for title, _ in cases],
            tr("Profit"): [each.plan.profit for each in outcomes],
            tr("Gain"): [gain_of(each.plan.profit, expected) for each in outcomes],
            tr("Lost sales"): [sum(each.plan.lost) for each in outcomes],
            tr("Stock left"): [each.plan.stock[-1] for each in outcomes],
            tr("Runs out in"): [_spans(labels, each.runs_out) for each in outcomes],
        }
        for title, periods in (
            (tr("Under safety stock in"), [each.below_safety_stock for each in outcomes]),
            (tr("Over storage limit in"), [each.over_storage_limit for each in outcomes]),
        ):
            if any(periods):
                columns[title] = [_spans(labels, each) for each in periods]
        table, rows = self.figures, list(zip(*columns.values(), strict=True))
        table.show_rows(list(columns), rows, decimals=0 if abs(expected) >= _WHOLE_FROM else None)
        table.setFixedHeight(
            table.horizontalHeader().sizeHint().height()
            + table.verticalHeader().length()
            + table.horizontalScrollBar().sizeHint().height()
            + 2 * table.frameWidth()
        )


class StressCharts(LinkedCharts):
    def __init__(self) -> None:
        super().__init__(PeriodChart(tr("Stock")), PeriodChart(tr("Lost sales")))
        self._shown: tuple[Scenario, StressTest] | None = None
        for chart in self.charts:
            chart.setMinimumHeight(110)
        self.charts[0].restyled.connect(self._redraw)

    def show_test(self, scenario: Scenario, test: StressTest) -> None:
        self._shown = scenario, test
        self._redraw()

    def describe(self, period: int, *, is_hovered: bool) -> str:
        assert self._shown is not None
        scenario, test = self._shown
        parts = [scenario.periods.label[period]]
        for title, outcome in _cases(test):
            stock, lost = amount(outcome.plan.stock[period]), amount(outcome.plan.lost[period])
            parts.append(
                tr("{lift}: stock {stock}, lost {lost}", lift=title, stock=stock, lost=lost)
            )
        return "  ·  ".join(parts)

    def _redraw(self) -> None:
        if self._shown is None:
            return
        (scenario, test), palette = self._shown, current_palette()
        (lower, _), (expected, _), (higher, _) = _cases(test)
        stock = [
            Series(Key(expected, palette.baseline), np.array(test.expected.plan.stock)),
            Series(Key(lower, palette.gain, Mark.DASHES), np.array(test.lower.plan.stock)),
            Series(Key(higher, palette.loss, Mark.LINE), np.array(test.higher.plan.stock)),
        ]
        lost = [
            Series(Key(higher, palette.loss), np.array(test.higher.plan.lost)),
            Series(Key(expected, palette.baseline), np.array(test.expected.plan.lost)),
            Series(Key(lower, palette.gain, Mark.HATCH), np.array(test.lower.plan.lost)),
        ]
        tops = [max(float(each.values.max()) for each in series) or 1.0 for series in (stock, lost)]
        for chart, series, top in zip(self.charts, (stock, lost), tops, strict=True):
            chart.draw(series)
            chart.plot.setYRange(0, top, padding=0.08)
        self.charts[1].show_message("" if self.charts[1].series else tr("No sales are lost."))
        self.set_axes(scenario.periods.label, tops)
        self.read_out()


def _cases(test: StressTest) -> list[tuple[str, Outcome]]:
    percent = number(test.percent)
    return [
        (tr("{percent}% lower", percent=percent), test.lower),
        (tr("As expected"), test.expected),
        (tr("{percent}% higher", percent=percent), test.higher),
    ]


def _spans(labels: Sequence[str], periods: Sequence[int]) -> str:
    runs = groupby(enumerate(periods), lambda each: each[1] - each[0])
    spans = ([labels[period] for _, period in run] for _, run in runs)
    return ", ".join(period_span(span[0], span[-1]) for span in spans) or tr("no period")
