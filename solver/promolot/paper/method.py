"""The paper's procedure for each system. Plans go to the Monitor; Halted passes through."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from promolot.model.arrays import Floats, as_limits
from promolot.model.calendar import Calendar, demand_and_price, first_breach, promotion_spend
from promolot.model.errors import ScenarioError
from promolot.model.level import Level
from promolot.model.monitor import Monitor
from promolot.model.plan import price_plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import System, Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr
from promolot.paper.branch_and_bound import BranchAndBound
from promolot.paper.lot_sizing import ROUNDING, LotSizing
from promolot.paper.options import PaperOptions
from promolot.paper.scope import unsupported


def solve_by_paper(
    portfolio: Portfolio, system: System, monitor: Monitor, options: PaperOptions
) -> Verdict:
    if cause := unsupported(portfolio):
        raise ScenarioError(cause)
    [scenario] = portfolio.products
    if system is System.INTEGRATED:
        return decide_together(scenario, monitor, options)
    return decide_apart(scenario, system, monitor, options)


# [1] The integrated procedure: settle one period's promotion at a time, and never look back.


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


def decide_apart(
    scenario: Scenario, system: System, monitor: Monitor, options: PaperOptions
) -> Verdict:
    """Section 2: marketing chooses the calendar, and then production serves it."""
    monitor.activity = tr("Choosing marketing's calendar")
    unit_cost = np.array(scenario.periods.unit_cost)
    counted = unit_cost if system is System.DECENTRALIZED_MARGIN else np.zeros_like(unit_cost)
    calendar = best_calendar(scenario, counted, monitor)
    monitor.activity = tr("Planning production for marketing's calendar")
    return _supply(scenario, calendar, monitor, options)


def _supply(
    scenario: Scenario, calendar: Calendar, monitor: Monitor, options: PaperOptions
) -> Verdict:
    demand, price = demand_and_price(scenario, calendar)
    problem = production_problem(scenario, demand)
    if not problem.has_plan():
        return Verdict(proven=True, calendars={scenario.name: calendar})
    settled_costs = promotion_spend(scenario, calendar) + opening_stock_cost(scenario, demand)
    before_production = float(price @ demand) - settled_costs

    def publish(search: BranchAndBound) -> None:
        plan = priced(scenario, calendar, search.lots)
        monitor.offer(plan)
        # The calendar is settled, so a bound on production cost bounds this system's profit.
        if search.is_proven:
            monitor.tighten(plan.profit)
        elif search.bound > 0:
            monitor.tighten(before_production - search.bound)

    search = BranchAndBound(problem, options, monitor, publish)
    search.run()
    if search.is_proven:
        return Verdict(proven=True, calendars={scenario.name: calendar})
    note = tr(
        "Here it can pay to make early, because unit costs rise by more than the holding cost. "
        "The paper's method does not try every such plan, so the exact method may do better."
    )
    return Verdict(proven=False, note=note, calendars={scenario.name: calendar})


def best_calendar(scenario: Scenario, unit_cost: Floats, monitor: Monitor) -> Calendar:
    """(2.1) The promotion problem: marketing's best calendar, with no thought for production.

    The most of Σ (price − unit_cost)·demand less promotion costs; on a tie, the least spend.

    Only the latest promotion acts on demand. So the best from a promotion in u onward is the best,
    over its level and the next promotion's period v, of what u … v − 1 earn plus the best from v.
    """
    horizon = scenario.horizon
    # By u, given that a promotion starts in u. The period after the last stands for "no more".
    value = np.append(np.full(horizon, -np.inf), 0.0)
    spend = np.zeros(horizon + 1)
    choice: dict[int, tuple[str, int]] = {}

    def earnings(start: int, level: Level | None) -> Floats:
        """Of the periods from `start` up to each v, with no promotion after this one."""
        calendar: list[str | None] = [None] * horizon
        calendar[start] = level.name if level else None
        demand, price = demand_and_price(scenario, tuple(calendar))
        return np.append(0.0, np.cumsum(((price - unit_cost) * demand)[start:]))

    for start in reversed(range(horizon)):
        options = []
        for level in scenario.levels:
            monitor.check()
            free = min(start + level.duration, horizon)
            values = earnings(start, level)[free - start :] + value[free:]
            wait = _best(values, spend[free:])
            cost, following = level.cost[start], free + wait
            options.append((values[wait] - cost, spend[following] + cost, level.name, following))
        if options:
            values, spends, names, followings = zip(*options, strict=True)
            best = _best(np.array(values), np.array(spends))
            value[start], spend[start] = values[best], spends[best]
            choice[start] = names[best], followings[best]

    calendar: list[str | None] = [None] * horizon
    start = _best(earnings(0, None) + value, spend)
    while start < horizon:
        calendar[start], start = choice[start]
    return tuple(calendar)


def _best(values: Floats, spends: Floats) -> int:
    """The highest value; on a tie the lowest spend, and then the last."""
    highest = values.max()
    tied_spends = np.where(values >= highest - ROUNDING * abs(highest), spends, np.inf)
    return int(np.flatnonzero(tied_spends == tied_spends.min())[-1])


# From a scenario and a demand to the paper's production problem.


def production_problem(scenario: Scenario, demand: Floats) -> LotSizing:
    """The lot-sizing problem for this demand, of which opening stock serves the first."""
    periods, plant, count = scenario.periods, scenario.plant, len(demand)
    uncovered = np.cumsum(demand) - plant.opening_stock
    is_short = uncovered > ROUNDING * plant.opening_stock
    return LotSizing(
        np.where(is_short, np.minimum(demand, uncovered), 0.0).tolist(),
        (as_limits(periods.capacity[:count]) / plant.capacity_usage).tolist(),
        periods.setup_cost[:count],
        periods.unit_cost[:count],
        periods.holding_cost[:count],
    )


def opening_stock_cost(scenario: Scenario, demand: Floats) -> float:
    """What holding the opening stock costs, which no choice of lots can change."""
    left = np.maximum(scenario.plant.opening_stock - np.cumsum(demand), 0.0)
    return float(left @ scenario.periods.holding_cost[: len(demand)])


def priced(scenario: Scenario, calendar: Calendar, lots: Sequence[float]) -> PortfolioPlan:
    return PortfolioPlan.of(scenario, price_plan(scenario, calendar, lots))
