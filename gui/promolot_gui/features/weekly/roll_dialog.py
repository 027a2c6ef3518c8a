"""Asks how far to roll forward, and shows what will carry over."""

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLayout,
    QSpinBox,
    QWidget,
)

from promolot.analysis.input_wording import describe_running
from promolot.model.amounts import amount
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field
from promolot.model.plan import Plan
from promolot.model.scenario import Scenario
from promolot.model.text import from_to, number, tr
from promolot.weekly.roll import ADDED, DROPPED, roll_forward
from promolot_gui.widgets.entry import describe
from promolot_gui.widgets.plain_text import plain_label

_PERIODS_IN_A_YEAR = (12, 52, 53, 365, 366)


class RollDialog(QDialog):
    def __init__(self, scenario: Scenario, plan: Plan, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Roll forward"))
        self._scenario, self._plan = scenario, plan
        self.rolled: Scenario | None = None
        self.dropped = _counter(DROPPED, scenario.horizon)
        self.added = _counter(ADDED, int(ADDED.maximum))
        self.source = QComboBox()
        self.source.addItems([tr("The last period"), tr("The first periods (the season repeats)")])
        is_one_year = scenario.horizon in _PERIODS_IN_A_YEAR
        self.source.setCurrentIndex(1 if is_one_year else 0)
        self.source.setAccessibleName(tr("Copy their figures from"))
        self.preview = plain_label(wrap=True)
        self.preview.setFixedWidth(self.fontMetrics().averageCharWidth() * 62)
        self.preview.setMinimumHeight(6 * self.fontMetrics().lineSpacing())
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.confirm = buttons.addButton(tr("Roll forward"), QDialogButtonBox.ButtonRole.AcceptRole)
        form = QFormLayout(self)
        form.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        form.addRow(plain_label(tr("The periods gone by are taken to have gone to plan.")))
        form.addRow(tr(DROPPED.title), self.dropped)
        form.addRow(tr(ADDED.title), self.added)
        form.addRow(tr("Copy their figures from"), self.source)
        form.addRow(self.preview)
        form.addRow(buttons)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._last_dropped = self.dropped.value()
        self.dropped.valueChanged.connect(self._keep_horizon)
        self.added.valueChanged.connect(self._update)
        self.source.currentIndexChanged.connect(self._update)
        self.dropped.selectAll()
        self._update()

    def _keep_horizon(self, dropped: int) -> None:
        """As many come as go, until the planner says otherwise."""
        if self.added.value() == self._last_dropped:
            self.added.setValue(dropped)
        self._last_dropped = dropped
        self._update()

    def _update(self) -> None:
        dropped, added = self.dropped.value(), self.added.value()
        repeats = self.source.currentIndex() == 1
        try:
            self.rolled = roll_forward(
                self._scenario, self._plan, dropped, added=added, repeat_season=repeats
            )
            self.preview.setText("\n".join(_carried_over(self.rolled)))
        except ScenarioError as error:
            self.rolled = None
            self.preview.setText(str(error))
        self.source.setEnabled(added > 0)
        self.confirm.setEnabled(self.rolled is not None)


def _counter(field: Field, most: int) -> QSpinBox:
    counter = QSpinBox(minimum=int(field.minimum), maximum=most, value=1)
    counter.setAccessibleName(tr(field.title))
    counter.setToolTip(describe(field))
    return counter


def _carried_over(rolled: Scenario) -> list[str]:
    labels, rules = rolled.periods.label, rolled.rules
    lines = [
        tr("The plan will cover {periods}.", periods=from_to(labels[0], labels[-1])),
        tr(
            "Opening stock: {units}",
            units=amount(rolled.plant.opening_stock, max(rolled.periods.baseline)),
        ),
        tr("Latest promotion: {promotion}", promotion=describe_running(rules.running)),
    ]
    if rules.budget is not None:
        lines.append(tr("Budget left: {amount}", amount=amount(rules.budget)))
    if rules.max_promotions is not None:
        lines.append(tr("Promotions left: {count}", count=number(rules.max_promotions)))
    return lines
