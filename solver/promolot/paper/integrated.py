"""[1] The integrated procedure: settle one period's promotion at a time, and never look back."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from promolot.model.calendar import Calendar, demand_and_price, first_breach, promotion_spend
from promolot.model.monitor import Monitor
from promolot.model.plan import price_plan
from promolot.model.result import Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr
from promolot.paper.branch_and_bound import BranchAndBound
from promolot.paper.lot_sizing import ROUNDING
from promolot.paper.options import PaperOptions
from promolot.paper.production import opening_stock_cost, production_problem


@dataclass(frozen=True)
class _Option:
    """A calendar, with its lots and profit π_t as far as the period being decided."""

    calendar: Calendar
    lots: Sequence[float]
    profit: float
    revenue: float


def decide_together(scenario: Scenario, monitor: Monitor, options: PaperOptions) -> Verdict:
    """The plans reported on the way are drafts, for Stop to keep. The answer replaces them."""
    kept = _Option((None,) * scenario.horizon, lots=(), profit=0.0, revenue=0.0)
    for period, label in enumerate(scenario.periods.label):
        monitor.activity = tr(
            "Deciding {period}: period {position} of {periods}",
            period=label,
            position=number(period + 1),
            periods=number(scenario.horizon),
        )
        _offer_draft(scenario, kept, monitor)
        best = None
        for calendar in _choices(scenario, kept.calendar, period):
            monitor.check()
            option = _score(scenario, calendar, period, monitor, options)
            if option and (not best or option.profit > best.profit + ROUNDING * option.revenue):
                best = option
        if best is None:
            monitor.plan = None
            note = tr(
                "The paper's procedure reached {period} and could not supply it. It never goes "
                "back on a promotion, so a plan may still exist: the exact method will tell.",
                period=label,
            )
            return Verdict(proven=False, note=note)
        kept = best
    monitor.plan = price_plan(scenario, kept.calendar, kept.lots)
    note = tr(
        "The paper's procedure settles one period at a time without looking ahead, "
        "so the exact method may find a better plan."
    )
    return Verdict(proven=False, note=note)


def _choices(scenario: Scenario, kept: Calendar, period: int) -> Iterator[Calendar]:
    """Steps 2 and 4, in the order that settles a tie: no promotion, and then each level."""
    yield kept
    for level in scenario.levels:
        calendar = (*kept[:period], level.name, *kept[period + 1 :])
        if not first_breach(scenario, calendar):
            yield calendar


def _score(
    scenario: Scenario, calendar: Calendar, period: int, monitor: Monitor, options: PaperOptions
) -> _Option | None:
    """Steps 3, 5 and 6. None if the periods so far cannot be supplied."""
    demand, price = (column[: period + 1] for column in demand_and_price(scenario, calendar))
    problem = production_problem(scenario, demand)
    if not problem.has_plan():
        return None
    search = BranchAndBound(problem, options, monitor)
    search.run()
    revenue = float(price @ demand)
    costs = promotion_spend(scenario, calendar) + opening_stock_cost(scenario, demand) + search.cost
    return _Option(calendar, list(search.lots), revenue - costs, revenue)


def _offer_draft(scenario: Scenario, kept: _Option, monitor: Monitor) -> None:
    """A whole plan: what is decided, then no promotion and everything made as late as it can be."""
    demand, _ = demand_and_price(scenario, kept.calendar)
    if lots := production_problem(scenario, demand).complete(kept.lots):
        monitor.offer(price_plan(scenario, kept.calendar, lots))
