"""The current plan, kept as it is, under a lower and a higher lift."""

from collections.abc import Sequence
from itertools import groupby

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from promolot.analysis.stress import LIFT_ERROR, StressTest, stress_test
from promolot.model.amounts import money_decimals
from promolot.model.gains import profit_gain
from promolot.model.scenario import Scenario
from promolot.model.text import from_to, mark, number, tr
from promolot_gui.features.sensitivity.stress_charts import StressCharts, titled_outcomes
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.live_view import LiveView
from promolot_gui.widgets.plain_text import plain_label

_MOST_SPANS = 10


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
        self.troubles = plain_label(wrap=True)
        self.troubles.setAlignment(Qt.AlignmentFlag.AlignTop)
        row = QHBoxLayout()
        row.addWidget(self.figures, 0, Qt.AlignmentFlag.AlignTop)
        row.addWidget(self.troubles, 1)
        self._body = QWidget()
        column = QVBoxLayout(self._body)
        column.setContentsMargins(0, 2, 0, 0)
        column.addLayout(row)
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
        self._show_figures(test)
        self.troubles.setText("\n".join(_troubles(scenario.periods.label, test)))
        self.charts.show_test(scenario, test)
        self._body.show()

    def _show_figures(self, test: StressTest) -> None:
        table, expected = self.figures, test.expected.plan
        plans = [(title, outcome.plan) for title, outcome in titled_outcomes(test)]
        table.show_rows(
            [tr("Lift"), tr("Profit"), tr("Gain"), tr("Lost sales"), tr("Stock left")],
            [
                [title, plan.profit, profit_gain(plan, expected), sum(plan.lost), plan.stock[-1]]
                for title, plan in plans
            ],
            decimals=money_decimals([expected.profit]),
        )
        table.fit_width()
        table.fit_height()


def _troubles(labels: Sequence[str], test: StressTest) -> list[str]:
    sentences = [
        tr(sentence, lift=title, periods=_spans(labels, periods))
        for title, outcome in titled_outcomes(test)
        for sentence, periods in (
            (mark("Lift {lift}: stock runs out in {periods}."), outcome.runs_out),
            (mark("Lift {lift}: below safety stock in {periods}."), outcome.below_safety_stock),
            (mark("Lift {lift}: over the storage limit in {periods}."), outcome.over_storage_limit),
        )
        if periods
    ]
    return sentences or [tr("Stock does not run out, and stays within its limits.")]


def _spans(labels: Sequence[str], periods: Sequence[int]) -> str:
    grouped = groupby(enumerate(periods), lambda each: each[1] - each[0])
    runs = [[labels[period] for _, period in run] for _, run in grouped]
    named = ", ".join(from_to(run[0], run[-1]) for run in runs[:_MOST_SPANS])
    others = sum(map(len, runs[_MOST_SPANS:]))
    return (
        tr("{periods} and {count} more", periods=named, count=number(others)) if others else named
    )
