"""The last step: what goes into the scenario, and the costs that a history cannot give."""

from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QGridLayout,
    QScrollArea,
    QVBoxLayout,
    QWidget,
    QWizardPage,
)

from promolot.analysis.fitting.apply import (
    matching_level,
    mismatches,
    with_levels,
)
from promolot.analysis.fitting.findings import Finding
from promolot.analysis.fitting.fit import Fit
from promolot.model.errors import ScenarioError
from promolot.model.scenario import Scenario
from promolot.model.text import listed, tr
from promolot_gui.fitting.forecast_choice import ForecastChoice
from promolot_gui.fitting.level_row import LevelRow
from promolot_gui.fitting.remarks import Remarks, refusal
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.focus import chain_tabbing
from promolot_gui.widgets.plain_text import heading_label, plain_label

_TALLEST_GRID = 230


class ApplyPage(QWizardPage):
    def __init__(self, scenario: Scenario) -> None:
        super().__init__()
        self.rows: list[LevelRow] = []
        self._scenario = scenario
        self._fit: Fit | None = None
        self._levels = QScrollArea(widgetResizable=True)
        self._levels.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.forecast = ForecastChoice(scenario)
        self.forecast.changed.connect(self._review)
        self.remarks = Remarks(tr("What is still needed"))
        self.remarks.set_lines(3)
        self.setTitle(tr("3. Put it into the scenario"))
        advice = tr(
            "A history cannot tell what a promotion costs. Enter what is paid once for each, such "
            "as the fee and the materials. The discount is counted apart."
        )
        page = QVBoxLayout(self)
        page.addWidget(plain_label(advice, wrap=True))
        page.addWidget(self._levels)
        page.addWidget(self.forecast, 1)
        page.addWidget(self.remarks)

    def offer(self, fit: Fit) -> None:
        """Costs that were typed for these levels stay."""
        if fit is self._fit:
            return
        self._fit = fit
        typed = {row.fitted.name: row.cost.value for row in self.rows}
        self.rows = [
            LevelRow(level, matching_level(self._scenario, level.name)) for level in fit.levels
        ]
        for row in self.rows:
            row.cost.set_value(typed.get(row.fitted.name))
            row.take.toggled.connect(self._review)
            row.cost.textChanged.connect(self._review)
            row.cost.fault_changed.connect(self._review)
        grid = _grid(self.rows)
        self._levels.setWidget(grid)
        self._levels.setFixedHeight(min(grid.sizeHint().height() + 4, _TALLEST_GRID))
        controls = [each for row in self.rows for each in (row.take, row.cost)]
        below = (self.forecast.take, self.forecast.gap, self.forecast.chart, self.remarks)
        chain_tabbing((self._levels, *controls, *below))
        self.forecast.offer(fit)
        self._review()

    def focus_first_cost(self) -> None:
        next(iter(self._entries()), self.rows[0].take).setFocus()

    def isComplete(self) -> bool:
        is_any_taken = bool(self._taken()) or self.forecast.take.isChecked()
        return is_any_taken and not any(row.lacks_cost for row in self.rows)

    def applied(self) -> Scenario | None:
        """None if something typed cannot be used. The page then says what."""
        assert self._fit is not None
        for entry in self._entries():
            if not entry.commit():
                entry.setFocus()
                return None
        costs = {row.fitted.name: cast("float | None", row.cost.value) for row in self._taken()}
        try:
            return with_levels(self.forecast.applied(), self._fit, costs)
        except ScenarioError as error:
            self.remarks.show_findings([refusal(error)])
            return None

    def _taken(self) -> list[LevelRow]:
        return [row for row in self.rows if row.take.isChecked()]

    def _entries(self) -> list[Entry]:
        gap = [self.forecast.gap] if self.forecast.take.isChecked() else []
        return [*(row.cost for row in self._taken()), *gap]

    def _review(self) -> None:
        assert self._fit is not None
        warnings = [entry.fault for entry in self._entries() if entry.fault]
        if lacking := [row.fitted.name for row in self.rows if row.lacks_cost]:
            warnings.append(tr("Enter the cost of {names}.", names=listed(lacking)))
        warnings += mismatches(self._fit.history, self._scenario, self.forecast.take.isChecked())
        if self._taken() or self.forecast.take.isChecked():
            outcome = tr("Apply changes the scenario in one step, which Undo takes back.")
        else:
            outcome = tr("Nothing is ticked, so there is nothing to apply.")
        self.remarks.show_findings([*(Finding(text, True) for text in warnings), Finding(outcome)])
        self.completeChanged.emit()


def _grid(rows: list[LevelRow]) -> QWidget:
    holder = QWidget()
    grid = QGridLayout(holder)
    grid.setHorizontalSpacing(24)
    headers: list[QWidget] = [heading_label(text) for text in LevelRow.headers()]
    for line, widgets in enumerate([headers, *(row.widgets() for row in rows)]):
        for column, widget in enumerate(widgets):
            grid.addWidget(widget, line, column)
    grid.setRowStretch(len(rows) + 1, 1)
    grid.setColumnStretch(2, 1)
    grid.setColumnStretch(len(headers) - 1, 1)
    return holder
