"""The current plan, kept as it is, under a lower and a higher lift."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLabel, QVBoxLayout, QWidget

from promolot.analysis.stress import LIFT_ERROR, StressTest, has_own_ranges, stress_test
from promolot.model.amounts import money_decimals
from promolot.model.gains import profit_gain
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr, with_unit
from promolot_gui.features.sensitivity.stress_charts import StressCharts, column_of, titled_outcomes
from promolot_gui.features.sensitivity.stress_wording import troubles
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.plan_watch import PlanWatch
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.figure_table import Cell, FigureTable
from promolot_gui.widgets.live_view import LiveView
from promolot_gui.widgets.plain_text import plain_label


class StressView(LiveView):
    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__()
        self._document, self._watch = document, PlanWatch(planner, self)
        self.own_ranges = QCheckBox(tr("Use each level's likely range"))
        self.own_ranges.setChecked(True)
        self.own_ranges.setToolTip(tr("The percentage then stands only for levels that have none."))
        self.percent = Entry(LIFT_ERROR)
        self.percent.setFixedWidth(60)
        for widget in (self.own_ranges, QLabel(tr(LIFT_ERROR.title)), self.percent, QLabel("%")):
            self.top_row.addWidget(widget)
        self.charts = StressCharts()
        self.figures = FigureTable(tr("The plan under each lift"))
        self.troubles = plain_label(wrap=True)
        self.troubles.setContentsMargins(8, 4, 8, 4)
        self._body = QWidget()
        column = QVBoxLayout(self._body)
        column.setContentsMargins(0, 2, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.figures, 0, Qt.AlignmentFlag.AlignLeft)
        column.addWidget(self.troubles)
        column.addWidget(self.charts, 1)
        self.column.addWidget(self._body, 1)
        self.column.addStretch()
        self.percent.committed.connect(self.refresh)
        self.own_ranges.toggled.connect(self.refresh)
        self._watch.due.connect(self.refresh)
        document.scenario_changed.connect(self.refresh)

    def job(self) -> Job | None:
        solution, percent = self._watch.solution, self.percent.value
        assert isinstance(percent, float)
        has_ranges = solution is not None and has_own_ranges(solution.portfolio)
        self.own_ranges.setVisible(has_ranges)
        if solution is None or (plan := solution.result.best) is None:
            self._body.hide()
            self.summary.setText(tr("There is no plan to test."))
            return None
        portfolio, own = solution.portfolio, has_ranges and self.own_ranges.isChecked()
        return lambda *_: (portfolio, stress_test(portfolio, plan, percent, own_ranges=own))

    def show_waiting(self) -> None:
        self._body.hide()
        self.summary.setText(tr("Working…"))

    def show_outcome(self, outcome: tuple[Portfolio, StressTest]) -> None:
        (scenario, test), product = outcome, self._document.chosen
        if scenario.is_single:
            test = test.of_product(scenario.products[0].name)
        self.summary.setText(
            tr("The plan from before the last edit, with its promotions and lots kept.")
            if self._watch.is_stale
            else tr("The current plan, with its promotions and lots kept. Unmet demand is lost.")
        )
        self._show_figures(scenario, test, product or "")
        self.troubles.setText("\n".join(troubles(scenario.labels, test, product)))
        self.charts.show_test(scenario.labels, test, product)
        self._body.show()

    def _show_figures(self, portfolio: Portfolio, test: StressTest, product: str) -> None:
        expected, units = test.expected.products.get(product, test.expected).plan, portfolio.units
        rows: list[list[Cell]] = []
        for title, whole in titled_outcomes(test):
            outcome = whole.products.get(product, whole)
            lost, left = column_of(outcome, "lost").sum(), column_of(outcome, "stock")[-1]
            gain = profit_gain(outcome.plan, expected)
            rows.append([title, outcome.plan.profit, gain, float(lost), float(left)])
        headers = [
            tr("Lift"),
            *(with_unit(title, units.money) for title in (tr("Profit"), tr("Gain"))),
            *(with_unit(title, units.quantity) for title in (tr("Lost sales"), tr("Stock left"))),
        ]
        self.figures.show_rows(headers, rows, decimals=money_decimals([expected.profit]))
        self.figures.fit_width()
        self.figures.fit_height()
