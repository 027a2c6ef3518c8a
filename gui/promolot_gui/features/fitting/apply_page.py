"""The last step: what goes into the scenario, and the costs that a history cannot give."""

from contextlib import suppress
from dataclasses import replace
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QGridLayout,
    QScrollArea,
    QVBoxLayout,
    QWidget,
    QWizardPage,
)

from promolot.fitting.apply import (
    matching_level,
    mismatches,
    with_levels,
)
from promolot.fitting.findings import Finding
from promolot.fitting.fit import Fit
from promolot.model.errors import ScenarioError
from promolot.model.scenario import Scenario
from promolot.model.text import listed, tr
from promolot_gui.features.fitting.dip_choice import DipChoice
from promolot_gui.features.fitting.forecast_choice import ForecastChoice
from promolot_gui.features.fitting.level_row import LevelRow
from promolot_gui.features.fitting.remarks import Remarks, refusal
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.focus import chain_tabbing
from promolot_gui.widgets.plain_text import heading_label, plain_label

_TALLEST_GRID = 170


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
        self.remarks.set_lines(2)
        self.setTitle(tr("3. Put it into the scenario"))
        self.advice = plain_label(wrap=True)
        self.dips = DipChoice()
        page = QVBoxLayout(self)
        page.addWidget(self.advice)
        page.addWidget(self._levels)
        page.addWidget(self.dips)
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
            for entry in (row.cost, row.discount):
                entry.textChanged.connect(self._review)
                entry.fault_changed.connect(self._review)
        self.advice.setText(_advice(fit))
        grid = _grid(self.rows)
        self._levels.setWidget(grid)
        self._levels.setFixedHeight(min(grid.sizeHint().height() + 4, _TALLEST_GRID))
        controls = [each for row in self.rows for each in (row.take, row.cost, row.discount)]
        below = (self.forecast.take, self.forecast.gap, self.forecast.chart, self.remarks)
        chain_tabbing((self._levels, *controls, self.dips.gap, self.dips.end, *below))
        self.forecast.offer(fit)
        self._review()

    def focus_first_cost(self) -> None:
        next(iter(self._entries()), self.rows[0].take).setFocus()

    def isComplete(self) -> bool:
        is_any_taken = bool(self._taken()) or self.forecast.take.isChecked()
        return is_any_taken and not any(row.lacks_cost or row.lacks_discount for row in self.rows)

    def applied(self) -> Scenario | None:
        """None if something typed cannot be used. The page then says what."""
        assert self._fit is not None
        for entry in self._entries():
            if not entry.commit():
                entry.setFocus()
                return None
        costs = {row.fitted.name: cast("float | None", row.cost.value) for row in self._taken()}
        levels = tuple(
            replace(row.fitted, discount_percent=cast("float", row.discount.value))
            for row in self._taken()
        )
        try:
            fit = replace(self._fit, levels=levels)
            return self.dips.applied_to(with_levels(self.forecast.applied(), fit, costs))
        except ScenarioError as error:
            self.remarks.show_findings([refusal(error)])
            return None

    def _taken(self) -> list[LevelRow]:
        return [row for row in self.rows if row.take.isChecked()]

    def _entries(self) -> list[Entry]:
        gap = [self.forecast.gap] if self.forecast.take.isChecked() else []
        return [*(each for row in self._taken() for each in (row.cost, row.discount)), *gap]

    def _review(self) -> None:
        assert self._fit is not None
        warnings = [entry.fault for entry in self._entries() if entry.fault]
        if lacking := [row.fitted.name for row in self.rows if row.lacks_cost]:
            warnings.append(tr("Enter the cost of {names}.", names=listed(lacking)))
        if lacking := [row.fitted.name for row in self.rows if row.lacks_discount]:
            warnings.append(tr("Enter the discount of {names}.", names=listed(lacking)))
        with suppress(ScenarioError):  # too many levels, which Apply says
            names = dict.fromkeys(row.fitted.name for row in self._taken())
            self.dips.offer(with_levels(self._scenario, self._fit, names))
        warnings += mismatches(self._fit.history, self._scenario, self.forecast.take.isChecked())
        if self._taken() or self.forecast.take.isChecked():
            outcome = tr("Apply changes the scenario in one step, which Undo takes back.")
        else:
            outcome = tr("Nothing is ticked, so there is nothing to apply.")
        self.remarks.show_findings([Finding(text, True) for text in warnings] or [Finding(outcome)])
        self.remarks.set_lines(max(2, min(len(warnings), 4)))
        self.completeChanged.emit()


def _advice(fit: Fit) -> str:
    cost = tr(
        "The cost is what you pay each time, such as the fee and the materials. Leave the price "
        "cut out of it: that is the discount, which comes off every unit sold."
    )
    if any(level.discount_percent is not None for level in fit.levels):
        return cost + " " + tr("The discounts shown come from the prices in your history.")
    return cost + " " + tr("Your history has no prices, so give the discount that each ran with.")


def _grid(rows: list[LevelRow]) -> QWidget:
    holder = QWidget()
    grid = QGridLayout(holder)
    grid.setHorizontalSpacing(12)
    headers: list[QWidget] = [heading_label(text) for text in LevelRow.headers()]
    for line, widgets in enumerate([headers, *(row.widgets() for row in rows)]):
        for column, widget in enumerate(widgets):
            grid.addWidget(widget, line, column)
    grid.setRowStretch(len(rows) + 1, 1)
    grid.setColumnStretch(3, 1)
    grid.setColumnStretch(len(headers) - 1, 1)
    return holder
