"""The planner's own promotions, with the best production for them, beside the optimum."""

from promolot.analysis.own_calendar import CalendarEvaluation, evaluate_calendar
from promolot.model.amounts import amount
from promolot.model.gains import profit_gain
from promolot.model.result import Status
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.plots.plan_wording import why_no_plan
from promolot_gui.plots.side import Side
from promolot_gui.plots.side_by_side import SideBySide
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.live_view import LiveView


class CalendarView(LiveView):
    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__()
        self._document, self._planner = document, planner
        self.plans = SideBySide()
        self.column.addWidget(self.plans, 1)
        document.changed.connect(self.refresh)

    def job(self) -> Job:
        scenario, limit = self._document.scenario, self._planner.time_limit
        return lambda _, stop: (scenario, evaluate_calendar(scenario, time_limit=limit, stop=stop))

    def show_waiting(self) -> None:
        self.summary.setText(tr("Working…"))
        self.plans.show_message("")

    def show_outcome(self, outcome: tuple[Scenario, CalendarEvaluation]) -> None:
        scenario, evaluation = outcome
        lines = [_verdict(evaluation)]
        if not any(scenario.periods.pinned):
            lines.append(tr("Your calendar is empty: pin promotions on the Plan tab to fill it."))
        self.summary.setText("\n".join(lines))
        is_proven = evaluation.best.status is Status.OPTIMAL
        self.plans.show_sides(
            Side(tr("Optimum") if is_proven else tr("Best found"), scenario, evaluation.best),
            Side(tr("My calendar"), scenario, evaluation.own),
        )


def _verdict(evaluation: CalendarEvaluation) -> str:
    own, best = evaluation.own, evaluation.best
    if own.plan is None:
        return tr("Your calendar has no plan. {reason}", reason=why_no_plan(own))
    if best.plan is None or {own.status, best.status} != {Status.OPTIMAL}:
        return tr("The search ended early, so these plans are not proven best.")
    if shortfall := profit_gain(best.plan, own.plan):
        return tr(
            "Your pinned promotions and no others earn {amount} less than the optimum with "
            "nothing pinned.",
            amount=amount(shortfall, best.plan.profit),
        )
    return tr("Your pinned promotions and no others earn as much as any calendar can.")
