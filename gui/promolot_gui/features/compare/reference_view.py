"""The current plan beside one that was kept, or beside that of another scenario."""

from dataclasses import dataclass, replace
from threading import Event

from promolot.analysis.differences import Difference, differences
from promolot.analysis.search import side_time_limit
from promolot.analysis.solve import solve
from promolot.model.amounts import money
from promolot.model.gains import profit_gain
from promolot.model.portfolio import Portfolio
from promolot.model.result import METHOD_TITLES, SYSTEM_TITLES, Method, Result, Status, System
from promolot.model.text import tr
from promolot_gui.plots.plan_wording import why_no_plan
from promolot_gui.plots.side import Side
from promolot_gui.plots.side_by_side import SideBySide
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.plan_watch import PlanWatch
from promolot_gui.state.planner import Planner
from promolot_gui.state.solution import Solution
from promolot_gui.widgets.live_view import LiveView


@dataclass(frozen=True)
class Reference:
    file_name: str | None
    """None for a plan that was kept."""
    portfolio: Portfolio
    result: Result | None
    """None until a scenario that was opened has been solved."""


@dataclass(frozen=True)
class _Comparison:
    reference: Result
    current: Solution
    differences: list[Difference]


class ReferenceView(LiveView):
    def __init__(self, document: Document, planner: Planner, reference: Reference) -> None:
        super().__init__()
        self._document, self._planner, self.reference = document, planner, reference
        self.plans = SideBySide()
        self.column.addWidget(self.plans, 1)
        self._watch = PlanWatch(planner, self)
        self._watch.due.connect(self.refresh)
        document.changed.connect(self.refresh)
        document.choice_changed.connect(lambda: self.plans.show_product(document.chosen))

    def job(self) -> Job | None:
        reference, current = self.reference, self._watch.solution
        limit = side_time_limit(reference.portfolio, self._planner.time_limit)
        if current is None:
            self.summary.setText(tr("Solve the scenario to compare its plan with the reference."))
            self.plans.show_message("")
            return None

        def compare(_: object, stop: Event) -> _Comparison:
            result = reference.result or solve(
                reference.portfolio, current.result.system, time_limit=limit, stop=stop
            )
            return _Comparison(result, current, differences(reference.portfolio, current.portfolio))

        return compare

    def show_waiting(self) -> None:
        self.summary.setText(tr("Working…"))
        self.plans.show_message("")

    def show_outcome(self, outcome: _Comparison) -> None:
        if not self.was_stopped:
            self.reference = replace(self.reference, result=outcome.reference)
        base = Side(tr("Reference"), self.reference.portfolio, outcome.reference)
        other = Side(tr("Current"), outcome.current.portfolio, outcome.current.result)
        sentences = [_verdict(base, other), *_caveats(base, other)]
        if name := self.reference.file_name:
            sentences.append(tr("The reference is “{name}”.", name=name))
        elif outcome.reference is outcome.current.result:
            sentences.append(tr("Change any input to see here what it does."))
        if self._watch.is_stale:
            sentences.append(tr("The current plan is from before the last edit."))
        self.summary.setText(" ".join(sentences))
        self.plans.show_sides(base, other, self._document.chosen)
        self.plans.show_inputs((base.title, other.title), outcome.differences)


def _verdict(reference: Side, current: Side) -> str:
    before, after = reference.result.best, current.result.best
    if before is None:
        reason = why_no_plan(reference.result)
        return tr("The reference has no plan. {reason}", reason=reason)
    if after is None:
        return tr("The current scenario has no plan to compare with the reference.")
    gain = profit_gain(after, before)
    size = money(abs(gain), current.portfolio.units, before.profit)
    if gain > 0:
        return tr("The current plan earns {amount} more than the reference.", amount=size)
    if gain < 0:
        return tr("The current plan earns {amount} less than the reference.", amount=size)
    return tr("The current plan earns the same as the reference.")


def _caveats(*sides: Side) -> list[str]:
    """Whatever else, besides the inputs, may lie behind the difference."""
    caveats = []
    if len({side.portfolio.labels for side in sides}) > 1:
        caveats.append(tr("The two do not cover the same periods."))
    for side in sides:
        result = side.result
        if result.system is not System.INTEGRATED:
            system = tr(SYSTEM_TITLES[result.system])
            caveats.append(tr("{plan}: {system}.", plan=side.title, system=system))
        if result.method is not Method.EXACT:
            method = tr(METHOD_TITLES[result.method])
            caveats.append(tr("{plan}: method “{method}”.", plan=side.title, method=method))
        if result.status is Status.FEASIBLE:
            caveats.append(tr("{plan}: not proven best.", plan=side.title))
    return caveats
