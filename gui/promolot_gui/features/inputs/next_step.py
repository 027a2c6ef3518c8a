"""A line above the profit while a scenario lacks an input that would give the profit meaning."""

from enum import Enum

from PySide6.QtCore import Signal

from promolot.model.scenario import Scenario
from promolot.model.text import mark, tr
from promolot_gui.features.inputs.form import button
from promolot_gui.state.document import Document
from promolot_gui.widgets.warning_lines import WarningBar


class Lack(Enum):
    """What to say, and the title of the button that leads on."""

    DEMAND = (
        mark(
            "Start with your forecast: import it, or type or paste it under Base demand. "
            "The File menu also has examples."
        ),
        mark("Type the demand"),
    )
    PRICE_AND_COSTS = (
        mark("There is no price and no cost yet, so the profit below means nothing."),
        mark("Enter price and costs…"),
    )
    PRICE = (
        mark("There is no price yet, so no promotion can pay."),
        mark("Enter price and costs…"),
    )
    COSTS = (
        mark("There are no production costs yet, so the profit below is too high."),
        mark("Enter price and costs…"),
    )
    PROMOTIONS = (
        mark("There are no promotions to choose from yet, so only production is planned."),
        mark("Go to Promotions"),
    )


def first_lack(scenario: Scenario) -> Lack | None:
    """Costs with no price and no promotions lack nothing: that is plain production planning."""
    periods = scenario.periods
    has_costs = any((*periods.unit_cost, *periods.setup_cost, *periods.holding_cost))
    if not any(periods.baseline) and not scenario.levels:
        return Lack.DEMAND
    if not has_costs:
        return Lack.COSTS if any(periods.price) else Lack.PRICE_AND_COSTS
    if not any(periods.price):
        return Lack.PRICE if scenario.levels else None
    return None if scenario.levels else Lack.PROMOTIONS


class NextStep(WarningBar):
    taken = Signal(Lack)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._dismissed: set[Lack | None] = set()
        self.go = button("", lambda: self.taken.emit(first_lack(document.scenario)))
        self.dismiss = button(tr("Hide"), self._dismiss)
        self.row.addWidget(self.go)
        self.row.addWidget(self.dismiss)
        document.replaced.connect(self._start_over)
        document.changed.connect(self.refresh)

    def refresh(self) -> None:
        lack = first_lack(self._document.scenario)
        if lack:
            sentence, action = lack.value
            self.label.setText(tr(sentence))
            self.go.setText(tr(action))
        self.setVisible(lack is not None and lack not in self._dismissed)

    def _dismiss(self) -> None:
        self._dismissed.add(first_lack(self._document.scenario))
        self.refresh()

    def _start_over(self) -> None:
        self._dismissed.clear()
