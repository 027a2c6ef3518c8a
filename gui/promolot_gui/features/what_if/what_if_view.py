"""The What if tab."""

from functools import partial

from PySide6.QtWidgets import QLabel

from promolot.analysis.what_if import WhatIfMap, what_if
from promolot.model.amounts import amount, money
from promolot.model.questions import CAPACITY_STEP
from promolot.model.result import Status
from promolot.model.text import mark, number, tr
from promolot_gui.features.what_if.alternative_view import AlternativeView
from promolot_gui.features.what_if.what_if_charts import WhatIfCharts
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.plan_watch import PlanWatch
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.live_view import LiveView
from promolot_gui.widgets.plain_text import plain_label

_NEEDS_A_VALID_PLAN = mark(
    "What-if needs a plan that keeps every rule. Apply a remedy, or give the rule that is broken "
    "a cost."
)


class WhatIfView(LiveView):
    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__()
        self._document, self._watch = document, PlanWatch(planner, self)
        self.product = DropDown()
        self.product.setAccessibleName(tr("Product"))
        self.product.activated.connect(lambda: document.choose(self.product.currentData()))
        self.top_row.insertWidget(0, self.product)
        self.step = Entry(CAPACITY_STEP)
        self.step.setFixedWidth(100)
        self._step_label = QLabel(tr(CAPACITY_STEP.title))
        self.top_row.addWidget(self._step_label)
        self.top_row.addWidget(self.step)
        self.charts = WhatIfCharts()
        self.alternative = AlternativeView(document)
        self.conditions = plain_label(wrap=True)
        self.conditions.setContentsMargins(8, 0, 8, 4)
        self.column.addWidget(self.conditions)
        self.column.addWidget(self.charts)
        self.column.addWidget(self.alternative, 1)
        self.step.committed.connect(self.refresh)
        self.charts.chosen.connect(self._ask)
        self.alternative.adopted.connect(self.charts.take_focus)  # the button is about to go
        document.replaced.connect(self._start_over)
        document.scenario_changed.connect(self.refresh)
        self._watch.due.connect(self._follow_plan)

    def job(self) -> Job | None:
        portfolio, step = self._document.portfolio, self.step.value
        assert step is None or isinstance(step, float)
        self._list_products()
        self.step.show_units(portfolio.units)
        ask = partial(what_if, portfolio, capacity_step=step)
        if not portfolio.is_single:
            solution = self._watch.solution
            if solution is None or self._watch.is_stale:
                self.show_waiting()
                return None
            if solution.result.status is Status.BEST_EFFORT:
                self.show_waiting()
                self.summary.setText(tr(_NEEDS_A_VALID_PLAN))
                self._show_charts(False)
                return None
            ask = partial(ask, product=self._document.product.name, result=solution.result)
        return lambda report, stop: ask(progress=report, stop=stop)

    def show_waiting(self) -> None:
        watch = self._watch
        if not self._document.portfolio.is_single and (watch.is_stale or not watch.solution):
            text = tr("Waiting for a plan for all products…")
        else:
            text = tr("Finding the best plan…")
        self.summary.setText(text)
        self.conditions.hide()
        self.charts.show_map(self._document.product, None)
        self._ask()

    def show_outcome(self, outcome: WhatIfMap) -> None:
        has_plan = outcome.best.status is not Status.INFEASIBLE
        self.summary.setText(self._summarise(outcome))
        self.conditions.setText(" ".join(outcome.held.conditions()) if outcome.held else "")
        self.conditions.setVisible(bool(outcome.held))
        self.charts.show_map(outcome.product, outcome)
        self.step.setPlaceholderText(f"{amount(outcome.capacity_step)} {self.step.unit}".rstrip())
        self._show_charts(has_plan)
        self._ask()

    def _show_charts(self, has_plan: bool) -> None:
        self.charts.setVisible(has_plan)
        for widget in (self._step_label, self.step):
            widget.setVisible(has_plan and not self.charts.capacity.isHidden())

    def _list_products(self) -> None:
        document, box = self._document, self.product
        names = [product.name for product in document.portfolio.products]
        if names != [box.itemData(index) for index in range(box.count())]:
            box.clear()
            for name in names:
                box.addItem(" ".join(name.split()), name)
        box.setCurrentIndex(max(box.findData(document.product.name), 0))
        box.setVisible(not document.portfolio.is_single)

    def _follow_plan(self) -> None:
        if not self._document.portfolio.is_single:
            self.refresh()

    def _start_over(self) -> None:
        self.charts.selection = None
        self.charts.mark_period(None)
        self.step.set_value(None)

    def _ask(self) -> None:
        self.alternative.ask(self.charts.found, self.charts.selection)

    def _summarise(self, found: WhatIfMap) -> str:
        best = found.best
        if best.status is Status.INFEASIBLE:
            return tr(_NEEDS_A_VALID_PLAN)
        if found.plan is None:
            return best.note or tr("Finding the best plan…")
        profit = money(
            found.held.value(found.plan) if found.held else found.plan.profit, found.product.units
        )
        counts = {"done": number(len(found.answers)), "total": number(found.question_count)}
        if found.held:
            basis = tr("Against its profit of {profit}.", profit=profit)
        elif best.status is Status.OPTIMAL:
            basis = tr(
                "Against the best plan when deciding together: profit {profit}.", profit=profit
            )
        else:
            basis = tr("Against the best plan found: profit {profit}.", profit=profit)
        if found.plan.breakdown.penalties:
            basis += " " + tr("That is after penalties.")
        if found.is_complete:
            return basis
        if self.was_stopped:
            return tr("Stopped with {done} of {total} answers proven.", **counts)
        if self.runner.is_busy:
            return tr("{done} of {total} answers proven…", **counts)
        return f"{basis} {tr('{done} of {total} answers are proven.', **counts)}"
