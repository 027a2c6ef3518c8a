"""[1] The integrated procedure: settle one period's promotion at a time, and never look back."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from promolot.model.calendar import Calendar, demand_and_price, first_breach, promotion_spend
from promolot.model.monitor import Monitor
from promolot.model.result import Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr
from promolot.paper.branch_and_bound import BranchAndBound
from promolot.paper.lot_sizing import ROUNDING
from promolot.paper.options import PaperOptions
from promolot.paper.production import opening_stock_cost, priced, production_problem


class _Option:
    """A calendar, seen only as far as the period being decided."""

    def __init__(self, scenario: Scenario, calendar: Calendar, period: int) -> None:
        demand, price = (column[: period + 1] for column in demand_and_price(scenario, calendar))
        self.calendar = calendar
        self.problem = production_problem(scenario, demand)
        self.revenue = float(price @ demand)
        self.other_costs = promotion_spend(scenario, calendar) + opening_stock_cost(
            scenario, demand
        )


def decide_together(scenario: Scenario, monitor: Monitor, options: PaperOptions) -> Verdict:
    """The plans reported on the way are drafts, for Stop to keep. The answer replaces them."""
    calendar: Calendar = (None,) * scenario.horizon
    lots: Sequence[float] = ()
    _offer_draft(scenario, calendar, lots, monitor)
    for period, label in enumerate(scenario.periods.label):
        monitor.activity = tr(
            "Deciding {period}: period {position} of {periods}",
            period=label,
            position=number(period + 1),
            periods=number(scenario.horizon),
        )
        monitor.check()
        choices = [_Option(scenario, each, period) for each in _choices(scenario, calendar, period)]
        choices = [choice for choice in choices if choice.problem.has_plan()]
        if not choices:
            monitor.best = None
            return Verdict(proven=False, note=_dead_end(label))
        if len(choices) == 1 and period + 1 < scenario.horizon:
            calendar = choices[0].calendar  # with nothing to choose, the lots can wait
            continue
        calendar, lots = _most_profitable(scenario, choices, monitor, options)
        _offer_draft(scenario, calendar, lots, monitor)
    monitor.best = priced(scenario, calendar, lots)
    note = tr(
        "This method settles one period at a time without looking ahead, "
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


def _most_profitable(
    scenario: Scenario, choices: Sequence[_Option], monitor: Monitor, options: PaperOptions
) -> tuple[Calendar, Sequence[float]]:
    """Steps 3, 5 and 6: the calendar with the highest π_t, and its lots so far."""
    best_profit = -math.inf
    for choice in choices:
        monitor.check()
        is_whole = choice.problem.periods == scenario.horizon
        offer = partial(_offer_lots, scenario, choice.calendar, monitor) if is_whole else None
        search = BranchAndBound(choice.problem, options, monitor, offer)
        search.run()
        profit = choice.revenue - choice.other_costs - search.cost
        if profit > best_profit + ROUNDING * choice.revenue:
            best_profit, best = profit, (choice.calendar, list(search.lots))
    return best


def _offer_lots(
    scenario: Scenario, calendar: Calendar, monitor: Monitor, search: BranchAndBound
) -> None:
    monitor.offer(priced(scenario, calendar, search.lots))


def _offer_draft(
    scenario: Scenario, calendar: Calendar, first_lots: Sequence[float], monitor: Monitor
) -> None:
    """A whole plan: what is decided, then no promotion and everything made as late as can be."""
    demand, _ = demand_and_price(scenario, calendar)
    if lots := production_problem(scenario, demand).complete(first_lots):
        monitor.offer(priced(scenario, calendar, lots))


def _dead_end(label: str) -> str:
    return tr(
        "This method reached {period} and could not supply it. It never goes "
        "back on a promotion, so a plan may still exist: the exact method will tell.",
        period=label,
    )
