"""The planner's own promotions, with the best production for them, beside the optimum."""

from promolot.analysis.own_calendar import CalendarEvaluation, evaluate_calendar
from promolot.analysis.search import side_time_limit
from promolot.model.amounts import money
from promolot.model.calendar import required_starts
from promolot.model.gains import profit_gain
from promolot.model.portfolio import Portfolio
from promolot.model.result import Status
from promolot.model.text import tr
from promolot.model.units import Units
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
        lines = [_verdict(evaluation, scenario.units)]
        if not any(any(required_starts(each)) for each in scenario.products):
            lines.append(tr("Your calendar is empty: pin promotions on the Plan tab to fill it."))
        self.summary.setText("\n".join(lines))
        is_proven = evaluation.best.status is Status.OPTIMAL
        self.plans.show_sides(
            Side(tr("Optimum") if is_proven else tr("Best found"), scenario, evaluation.best),
            Side(tr("My calendar"), scenario, evaluation.own),
            self._document.chosen,
        )


def _verdict(evaluation: CalendarEvaluation, units: Units) -> str:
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
