"""The plan behind one cell of the what-if map, or the rule that forbids it."""

from dataclasses import dataclass
from threading import Event

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton

from promolot.analysis.held import Held
from promolot.analysis.what_if import WhatIfMap, solve_changed, solve_held
from promolot.model.amounts import shown_difference
from promolot.model.gains import profit_gain
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.questions import Change, NoStart, Start, adopt, changed_scenario
from promolot.model.result import Result, Status
from promolot.model.text import tr
from promolot_gui.features.what_if.wording import closest_start, effect, question
from promolot_gui.plots.plan_wording import why_no_plan
from promolot_gui.plots.side_by_side import Side, SideBySide
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.widgets.live_view import LiveView


@dataclass(frozen=True)
class _Question:
    portfolio: Portfolio
    product: Product
    best: Result
    change: Change
    is_closest: bool
    """Of several levels, it would earn most in its period."""
    held: Held | None

    def side(self, title: str, result: Result) -> Side:
        taken = self.held.margin_taken(result.best.only) if self.held and result.best else 0.0
        return Side(title, Portfolio.of(self.product), result, taken, self.portfolio)


@dataclass(frozen=True)
class _Answer:
    asked: _Question
    result: Result
    adopted: Portfolio | None


class AlternativeView(LiveView):
    adopted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._asked: _Question | None = None
        self._answer: _Answer | None = None
        self._hint = ""
        self.adopt_button = QPushButton()
        self.adopt_button.clicked.connect(self._adopt)
        self.top_row.addWidget(self.adopt_button)
        self.top_row.addStrut(self.adopt_button.sizeHint().height())
        self.plans = SideBySide(compact=True)
        self.column.addWidget(self.plans, 1)

    def ask(self, found: WhatIfMap | None, change: Change | None) -> None:
        asked, hint = None, ""
        if found and found.plan:
            hint = tr("Click a cell or a bar to see that plan beside the best one.")
            if change:
                has_rivals = len(found.product.levels) > 1
                is_closest = has_rivals and change == closest_start(found, change.period)
                asked = _Question(
                    found.portfolio, found.product, found.best, change, is_closest, found.held
                )
        elif change and (found is None or found.best.status is not Status.INFEASIBLE):
            hint = tr("The answer appears here once the best plan is found.")
        if (asked, hint) != (self._asked, self._hint):
            self._asked, self._hint = asked, hint
            self.refresh()

    def job(self) -> Job | None:
        asked = self._asked
        if asked is None:
            self.show_waiting()
            return None
        return lambda _, stop: _find_answer(asked, stop)

    def show_waiting(self) -> None:
        asked, self._answer = self._asked, None
        self.summary.setText(
            f"{question(asked.product, asked.change)}  {tr('Working…')}" if asked else self._hint
        )
        self.adopt_button.hide()
        self.plans.show_message("")

    def show_outcome(self, outcome: _Answer) -> None:
        self._answer = outcome
        asked, result = outcome.asked, outcome.result
        self.summary.setText(f"{question(asked.product, asked.change)}  {_verdict(outcome)}")
        self.adopt_button.setText(_adoption_title(asked.change))
        self.adopt_button.setVisible(outcome.adopted not in (None, asked.portfolio))
        if result.best is None:
            self.plans.show_message(why_no_plan(result))
        else:
            self.plans.show_sides(
                asked.side(tr("Best plan"), asked.best), asked.side(tr("What if"), result)
            )
            self.plans.charts.mark_period(asked.change.period)

    def _adopt(self) -> None:
        answer = self._answer
        # For a moment after an edit, the answer on show is still that of the scenario before.
        if answer and answer.adopted and answer.asked.portfolio is self._document.portfolio:
            self.adopted.emit()
            self._document.edit(answer.adopted, _adoption_title(answer.asked.change))


def _find_answer(asked: _Question, stop: Event) -> _Answer:
    portfolio, change, held = asked.portfolio, asked.change, asked.held
    if _is_met(asked):  # where optima tie, a search could offer another plan for the same
        result = asked.best
    elif held:
        result = solve_held(held, change, Monitor(stop=stop))
    else:
        result = solve_changed(portfolio, change, stop=stop)
    if result.best is None:
        return _Answer(asked, result, _pinned_anyway(held, change) if held else None)
    if held:
        return _Answer(asked, result, held.adopt(change, result.best.only))
    changed = adopt(portfolio.products[0], change, result.best.only)
    return _Answer(asked, result, portfolio.with_product(changed) if changed else None)


def _pinned_anyway(held: Held, change: Change) -> Portfolio | None:
    """With a pin the other products are planned afresh, and may make way."""
    product, period = held.product, change.period
    is_frozen = product.rules.agreed and period < product.rules.agreed.frozen
    if not isinstance(change, Start) or is_frozen or product.periods.closed[period]:
        return None
    return held.portfolio.with_product(changed_scenario(product, change))


def _is_met(asked: _Question) -> bool:
    assert asked.best.best is not None
    period = asked.change.period
    level = asked.best.best.only.promotion[period]
    return asked.change == (NoStart(period) if level is None else Start(period, level))


def _verdict(answer: _Answer) -> str:
    result, best = answer.result, answer.asked.best
    if result is best:
        return tr("The best plan already does that.")
    if result.status is Status.INFEASIBLE:
        return tr("No plan would exist.")
    if result.best is None or best.best is None:
        return tr("No plan was found.")
    after, before, held = result.best.only, best.best.only, answer.asked.held
    gain = profit_gain(after, before)
    if held and held.margin_taken(after) != held.margin_taken(before):
        gain = shown_difference(held.value(after), held.value(before))
    is_proven = result.status is best.status is Status.OPTIMAL
    verdict = effect(gain, before.profit, answer.asked.product.units, is_proven=is_proven)
    if answer.asked.is_closest:
        return f"{verdict} {tr('No other level does better there.')}"
    return verdict


def _adoption_title(change: Change) -> str:
    if isinstance(change, Start):
        return tr("Pin this promotion")
    return tr("Close this period") if isinstance(change, NoStart) else tr("Add this capacity")
