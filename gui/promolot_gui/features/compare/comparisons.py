"""The Side by side tab: the plan beside a reference, or beside the planner's own calendar."""

from dataclasses import dataclass, replace
from threading import Event

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QPushButton, QWidget

from promolot.analysis.differences import Difference, differences
from promolot.analysis.own_calendar import CalendarEvaluation, evaluate_calendar
from promolot.analysis.search import side_time_limit
from promolot.analysis.solve import solve
from promolot.files.opening import open_scenario
from promolot.model.amounts import money
from promolot.model.calendar import required_starts
from promolot.model.errors import ScenarioError
from promolot.model.gains import profit_gain
from promolot.model.portfolio import Portfolio
from promolot.model.result import METHOD_TITLES, SYSTEM_TITLES, Method, Result, Status, System
from promolot.model.text import tr
from promolot.model.units import Units
from promolot_gui.plots.plan_wording import why_no_plan
from promolot_gui.plots.side_by_side import Side, SideBySide
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.plan_watch import PlanWatch
from promolot_gui.state.planner import Planner, Solution
from promolot_gui.widgets.file_dialogs import choose_file, scenario_filter
from promolot_gui.widgets.lazy_tab import LazyTab
from promolot_gui.widgets.live_view import LiveView
from promolot_gui.widgets.pages import Pages
from promolot_gui.widgets.questions import warn
from promolot_gui.workspace import Workspace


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
    """The current plan beside one that was kept, or beside that of another scenario."""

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
    if any(side.result.best and side.result.best.breakdown.penalties for side in sides):
        caveats.append(tr("That is after penalties."))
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
        if result.status is Status.BEST_EFFORT:
            caveats.append(tr("{plan}: a best effort, which breaks rules.", plan=side.title))
        elif result.status is Status.FEASIBLE:
            caveats.append(tr("{plan}: not proven best.", plan=side.title))
    return caveats


class Comparisons(QObject):
    """The Side by side tab, which is there only while it has a reference or a calendar to show."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._pages = Pages()
        close = QPushButton(tr("Close"))
        close.setAccessibleName(tr("Close this comparison"))
        close.clicked.connect(self._close_page)
        self._pages.row.addWidget(close)
        self._tab = LazyTab(workspace.result_tabs, lambda: self._pages)

    def evaluate_calendar(self) -> None:
        self._show(
            tr("My calendar"), CalendarView(self._workspace.document, self._workspace.planner)
        )

    def keep_plan(self) -> None:
        solution = self._workspace.planner.current
        assert solution is not None
        self._show_reference(Reference(None, solution.portfolio, solution.result))

    def choose_scenario(self) -> None:
        title = tr("Open a scenario as a reference")
        path = choose_file(self._workspace.window, title, scenario_filter())
        if path is None:
            return
        notes: list[str] = []
        try:
            scenario = open_scenario(path, notes.append)
        except ScenarioError as error:
            headline = tr("“{name}” could not be opened.", name=path.name)
            warn(self._workspace.window, headline, str(error))
            return
        self._show_reference(Reference(path.name, scenario, None))
        self._workspace.say(" ".join(notes))

    def _show_reference(self, reference: Reference) -> None:
        workspace = self._workspace
        self._show(tr("Reference"), ReferenceView(workspace.document, workspace.planner, reference))

    def _show(self, title: str, page: QWidget) -> None:
        """In place of any earlier page of its kind."""
        pages, tabs = self._pages, self._workspace.result_tabs
        earlier = [each for each in pages.buttons if type(each) is type(page)]
        pages.add(title, page)
        pages.choose(page)
        for each in earlier:
            pages.remove(each)
        if tabs.indexOf(self._tab) < 0:
            tabs.addTab(self._tab, tr("Side by side"))
        tabs.setCurrentWidget(self._tab)
        self._tab.follow_tab_bar()

    def _close_page(self) -> None:
        if page := self._pages.current:
            self._pages.remove(page)
        if not self._pages.buttons:
            tabs = self._workspace.result_tabs
            tabs.setCurrentIndex(0)
            tabs.removeTab(tabs.indexOf(self._tab))


class CalendarView(LiveView):
    """The planner's own promotions, with the best production for them, beside the optimum."""

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__()
        self._document, self._planner = document, planner
        self.plans = SideBySide()
        self.column.addWidget(self.plans, 1)
        document.changed.connect(self.refresh)
        document.choice_changed.connect(lambda: self.plans.show_product(document.chosen))

    def job(self) -> Job:
        portfolio = self._document.portfolio
        limit = side_time_limit(portfolio, self._planner.time_limit)
        return lambda _, stop: (
            portfolio,
            evaluate_calendar(portfolio, time_limit=limit, stop=stop),
        )

    def show_waiting(self) -> None:
        self.summary.setText(tr("Working…"))
        self.plans.show_message("")

    def show_outcome(self, outcome: tuple[Portfolio, CalendarEvaluation]) -> None:
        scenario, evaluation = outcome
        lines = [_calendar_verdict(evaluation, scenario.units)]
        if not any(any(required_starts(each)) for each in scenario.products):
            lines.append(tr("Your calendar is empty: pin promotions on the Plan tab to fill it."))
        self.summary.setText("\n".join(lines))
        is_proven = evaluation.best.status is Status.OPTIMAL
        self.plans.show_sides(
            Side(tr("Optimum") if is_proven else tr("Best found"), scenario, evaluation.best),
            Side(tr("My calendar"), scenario, evaluation.own),
            self._document.chosen,
        )


def _calendar_verdict(evaluation: CalendarEvaluation, units: Units) -> str:
    own, best = evaluation.own, evaluation.best
    if own.best is None:
        return tr("Your calendar has no plan. {reason}", reason=why_no_plan(own))
    shortfall = profit_gain(best.best, own.best) if best.best else 0.0
    size = money(shortfall, units, own.best.profit)
    if {own.status, best.status} != {Status.OPTIMAL}:
        if shortfall <= 0:
            return tr("No better calendar than yours was found, but that is not proven.")
        return tr(
            "Your pinned promotions and no others earn about {amount} less than the best plan "
            "found with nothing pinned. The plans are not proven best.",
            amount=size,
        )
    if shortfall:
        return tr(
            "Your pinned promotions and no others earn {amount} less than the optimum with "
            "nothing pinned.",
            amount=size,
        )
    return tr("Your pinned promotions and no others earn as much as any calendar can.")
