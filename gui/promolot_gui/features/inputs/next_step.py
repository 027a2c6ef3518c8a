"""A line above the profit while a scenario lacks an input that would give the profit meaning."""

from enum import Enum

from PySide6.QtCore import Signal

from promolot.editing.basics import has_capacity
from promolot.editing.levels import is_free
from promolot.model.portfolio import Portfolio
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
    CAPACITY = (
        mark("No line has a capacity yet, so any quantity can be made at any time."),
        mark("Enter the capacity…"),
    )
    PROMOTION_COST = (
        mark("A promotion has no cost and no discount yet, so the plan overrates it."),
        mark("Enter its cost"),
    )
    PROMOTIONS = (
        mark("There are no promotions to choose from yet, so only production is planned."),
        mark("Go to Promotions"),
    )


def lacks(portfolio: Portfolio) -> list[Lack]:
    """The most pressing first. Costs alone lack nothing: that is plain production planning."""
    products = portfolio.products

    def has(*columns: str) -> bool:
        return any(any(getattr(each.periods, name)) for each in products for name in columns)

    levels = [level for product in products for level in product.levels]
    if not has("baseline") and not levels:
        return [Lack.DEMAND]
    if not has("unit_cost", "setup_cost", "holding_cost"):
        return [Lack.COSTS if has("price") else Lack.PRICE_AND_COSTS]
    found = {
        Lack.PRICE: bool(levels) and not has("price"),
        Lack.PROMOTION_COST: any(map(is_free, levels)),
        Lack.CAPACITY: not portfolio.is_single and not has_capacity(portfolio),
        Lack.PROMOTIONS: not levels and has("price"),
    }
    return [lack for lack, is_lacking in found.items() if is_lacking]


class NextStep(WarningBar):
    taken = Signal(Lack)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._lack: Lack | None = None
        self._dismissed: set[Lack | None] = set()
        self.go = button("", lambda: self.taken.emit(self._lack))
        self.dismiss = button(tr("Hide"), self._dismiss)
        self.row.addWidget(self.go)
        self.row.addWidget(self.dismiss)
        document.replaced.connect(self._dismissed.clear)
        document.changed.connect(self.refresh)

    def refresh(self) -> None:
        heeded = (lack for lack in lacks(self._document.portfolio) if lack not in self._dismissed)
        self._lack = next(heeded, None)
        if self._lack:
            sentence, action = self._lack.value
            self.label.setText(tr(sentence))
            self.go.setText(tr(action))
        self.setVisible(self._lack is not None)

    def _dismiss(self) -> None:
        self._dismissed.add(self._lack)
        self.refresh()
