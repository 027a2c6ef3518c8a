"""The second step: what the history shows, and how far to trust it."""

from collections.abc import Mapping
from itertools import count

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QStackedLayout, QVBoxLayout, QWidget, QWizardPage

from promolot.fitting.apply import matching_level
from promolot.fitting.findings import findings, signed
from promolot.fitting.fit import Fit, fit_history
from promolot.model.errors import ScenarioError
from promolot.model.history import History
from promolot.model.monitor import Halted, StopSignal
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.features.fitting.curve_chart import CurveChart
from promolot_gui.features.fitting.remarks import Remarks, refusal
from promolot_gui.features.fitting.sales_chart import SalesChart
from promolot_gui.plots.readout import Readout
from promolot_gui.state.jobs import JobRunner
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.plain_text import plain_label

_WIDEST_NAME = 120


class ResultPage(QWizardPage):
    def __init__(self, scenario: Scenario) -> None:
        super().__init__()
        self.fit: Fit | None = None
        self._scenario = scenario
        self._runner = JobRunner(self)
        self._runner.finished.connect(self._show)
        self.status = plain_label(wrap=True)
        self.remarks = Remarks(tr("What the history shows"))
        self.sales = SalesChart()
        self.readout = Readout()
        self.curves = CurveChart()
        self.table = FigureTable(tr("Lift of each promotion, period by period"))
        self.sales.period_hovered.connect(self.sales.mark_hover)
        self.sales.period_hovered.connect(self._describe)
        self.sales.period_selected.connect(self._describe)
        self.setTitle(tr("2. What the history shows"))
        self._lay_out()

    def isComplete(self) -> bool:
        return self.fit is not None

    def estimate(self, history: History, is_long: Mapping[str, bool]) -> None:
        self.fit = None
        self.status.setText(tr("Estimating…"))
        self._stack.setCurrentWidget(self.status)
        self._runner.start(lambda report, stop: _fit(history, is_long, stop))

    def cleanupPage(self) -> None:
        self._runner.cancel()

    def _show(self, fit: Fit | ScenarioError) -> None:
        if isinstance(fit, ScenarioError):
            self.status.setText(refusal(fit).text)
            return
        self.fit = fit
        colours = _colours(fit, self._scenario)
        self.remarks.show_findings(findings(fit))
        self.sales.show_fit(fit, colours)
        self.curves.show_levels(fit.levels, colours)
        self._describe(None)
        self._fill_table(fit)
        self._stack.setCurrentIndex(1)
        self.completeChanged.emit()

    def _describe(self, period: int | None) -> None:
        shown = self.sales.selected_period if period is None else period
        self.readout.show_text(self.sales.describe(shown))

    def _fill_table(self, fit: Fit) -> None:
        headers = [
            tr("Promotion"),
            tr("When"),
            tr("Lift, %"),
            tr("Likely range"),
            tr("Times seen"),
            tr("Used"),
        ]
        rows = [
            (
                level.name,
                tr("Start + {age}", age=lift.age) if lift.age else tr("Start"),
                lift.percent,
                tr("{low} to {high}", low=signed(lift.low), high=signed(lift.high)),
                lift.promotions,
                tr("yes") if lift.is_kept else tr("no, may be chance"),
            )
            for level in fit.levels
            for lift in level.lifts
        ]
        self.table.show_rows(headers, rows, decimals=0)
        self.table.setColumnWidth(0, min(self.table.columnWidth(0), _WIDEST_NAME))

    def _lay_out(self) -> None:
        self.status.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.remarks.set_lines(4)
        sales = QVBoxLayout()
        sales.setSpacing(0)
        sales.addWidget(self.sales, 1)
        sales.addWidget(self.readout)
        lifts = QHBoxLayout()
        lifts.addWidget(self.curves, 2)
        lifts.addWidget(self.table, 3)
        result = QWidget()
        column = QVBoxLayout(result)
        column.setContentsMargins(0, 0, 0, 0)
        meaning = tr("Lift is the extra sales that a promotion brings, in percent of base demand.")
        column.addWidget(plain_label(meaning, wrap=True))
        column.addWidget(self.remarks)
        column.addLayout(sales, 1)
        column.addLayout(lifts, 1)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.status)
        self._stack.addWidget(result)


def _fit(
    history: History, is_long: Mapping[str, bool], stop: StopSignal
) -> Fit | ScenarioError | None:
    try:
        return fit_history(history, is_long=is_long, stop=stop)
    except ScenarioError as error:
        return error
    except Halted:  # the job was cancelled, so no one hears of this
        return None


def _colours(fit: Fit, scenario: Scenario) -> list[int]:
    """Each level's place in the palette, as it would be in the scenario."""
    unused = count(len(scenario.levels))
    matches = (matching_level(scenario, level.name) for level in fit.levels)
    return [scenario.level_index(match.name) if match else next(unused) for match in matches]
