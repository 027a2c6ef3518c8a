"""Asks on what terms the plan is agreed, and proposes a cost of change."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from promolot.model.fields import Field, Kind, fields_of
from promolot.model.rules import Agreed
from promolot.model.text import mark, tr
from promolot.weekly.agreement import agree, frozen_lots, proposed_change_cost
from promolot_gui.features.weekly.figure_grid import FigureGrid
from promolot_gui.state.planner import Solution
from promolot_gui.widgets.form_dialog import FormDialog

_PERIODS = Field(
    mark("Agreed periods"),
    mark("The agreement covers this many first periods. Later ones stay free."),
    mark("periods"),
    kind=Kind.WHOLE,
    required=True,
    minimum=1,
    name="periods",
)
_FREEZE_LOTS = Field(
    mark("Also freeze the lots of the frozen periods"),
    mark("They become fixed lots, until the agreement is withdrawn or made anew."),
    kind=Kind.FLAG,
    default=False,
    name="freeze_lots",
)


class AgreeDialog(FormDialog):
    """Asks for the terms of agreeing the chosen product or all. It offers the last terms."""

    agreed = Signal(object)

    def __init__(self, solution: Solution, chosen: str | None, parent: QWidget) -> None:
        assert solution.result.best is not None
        portfolio, plans = solution.portfolio, solution.result.best.plans
        products = [portfolio.product(chosen)] if chosen else portfolio.products
        earlier = [product.rules.agreed for product in products if product.rules.agreed]
        terms, most = fields_of(Agreed), portfolio.horizon
        super().__init__(
            tr("Agree the plan of {product}", product=chosen) if chosen else tr("Agree this plan"),
            tr(
                "From now on a promotion changes only where that earns more than the cost of a "
                "change, and never in the frozen periods. The cost is proposed so that the noise "
                "of a forecast moves little."
            ),
            {
                replace(_PERIODS, maximum=most): most,
                replace(terms["frozen"], maximum=most): max([0, *(a.frozen for a in earlier)]),
                _FREEZE_LOTS: any(map(frozen_lots, products)),
            },
            parent,
        )
        costs = {
            each.name: each.rules.agreed.change_cost
            if each.rules.agreed
            else proposed_change_cost(each, plans[each.name])
            for each in products
        }
        self.costs = FigureGrid(solution.portfolio, terms["change_cost"], costs)
        self.costs.fault_changed.connect(self.fault_line.say)
        self.form.addRow(self.costs)
        self._solution = solution

    def accept(self) -> None:
        if not (self.costs.finish_typing() and all(e.commit() for e in self.entries.values())):
            return
        terms: dict[str, Any] = {name: entry.value for name, entry in self.entries.items()}
        if terms["frozen"] > terms["periods"]:
            self.fault_line.say(tr("Only agreed periods can be frozen."))
            return
        terms |= {"products": list(self.costs.figures), "change_cost": self.costs.figures}
        terms["freeze_lots"] = self.flags["freeze_lots"].isChecked()
        assert self._solution.result.best is not None
        self.agreed.emit(agree(self._solution.portfolio, self._solution.result.best, **terms))
        super().accept()
