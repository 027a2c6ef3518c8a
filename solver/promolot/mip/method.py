"""Runs HiGHS on the whole model. Plans and bounds go to the Monitor; Halted passes through."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from promolot.mip.formulation import Formulation
from promolot.mip.run import Run, Status
from promolot.model.calendar import Calendar, first_breach, required_starts
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import Verdict, close_enough, relative_gap
from promolot.model.text import tr

_PROVABLE_PERIODS = 30
_NODES_FOR_ONE_PRODUCT = 5_000
_ROUNDING = 1e-9  # of the money that a plan moves: a bound this near its profit proves it
_COST_CAP = 32  # times that money: the most at which HiGHS's bound is still that fine
_DROWNING = 1024  # times that money: beside a cost above this, HiGHS's bound is not taken


def solve_whole(
    portfolio: Portfolio,
    monitor: Monitor,
    gap: float = 0.0,
    calendars: Mapping[str, Calendar] | None = None,
    most_nodes: int | None = None,
) -> Verdict:
    """Solves the MIP, starting from the monitor's plan. `calendars` are those already decided."""
    decided = calendars or {}
    if breaks_a_rule(portfolio, decided):
        return Verdict(proven=True)
    monitor.activity = tr("Searching the whole model")
    formulation = Formulation(portfolio, decided, monitor.check)
    largest_cost, tried = formulation.programme.largest_cost, set()
    # A deterrent cost drowns the others, so it is capped. Where the capped model would rather
    # pay it, the true costs give a better plan, and that plan gives a new cap.
    while caps := [cap for cap in (_cap(monitor.best), math.inf) if largest_cost(cap) not in tried]:
        tried.add(largest := largest_cost(caps[0]))
        take_bound = partial(_take_bound, monitor, largest)
        run = Run(formulation, monitor, monitor.offer, take_bound, caps[0])
        status = run.search(monitor.best, gap, most_nodes)
        if status == Status.kInfeasible and monitor.best is None:
            status = Run(formulation, monitor, monitor.offer).search_for_any_plan(most_nodes)
            if status == Status.kInfeasible:
                return Verdict(proven=True)
        if verdict := verdict_within(monitor, gap):
            return verdict
        if status == Status.kSolutionLimit:
            break
    if status == Status.kSolutionLimit:
        note = tr("The search ended when more work no longer paid.")
    else:
        note = tr("The scenario's numbers differ so much in size that rounding spoils the proof.")
    return Verdict(proven=False, note=note)


def proven_if_short(
    portfolio: Portfolio, verdict: Verdict, monitor: Monitor, gap: float
) -> Verdict:
    """A lot multiple, a shelf life or a deterrent cost can leave the exact method a gap."""
    if verdict.proven or (monitor.best and portfolio.horizon > _PROVABLE_PERIODS):
        return verdict
    whole = solve_whole(portfolio, monitor, gap, verdict.calendars, _NODES_FOR_ONE_PRODUCT)
    return replace(verdict, proven=whole.proven, note=whole.note)


def thriftiest_tie(
    portfolio: Portfolio, best: PortfolioPlan, monitor: Monitor, most_nodes: int | None = None
) -> PortfolioPlan:
    """Of the plans that earn as much as `best`, the one that spends least on promotions."""
    formulation, found = Formulation(portfolio, {}, monitor.check), [best]
    formulation.programme.prefer(formulation.spend, -best.profit + _rounding(best) / 10, _cap(best))
    Run(formulation, monitor, found.append).search(best, 0.0, most_nodes)
    ties = [plan for plan in found if plan.profit >= best.profit - _rounding(best)]
    return min(ties, key=lambda plan: plan.breakdown.promotion)


def breaks_a_rule(portfolio: Portfolio, calendars: Mapping[str, Calendar]) -> bool:
    """Whether a decided calendar does, or else the starts that a product is bound to."""
    return any(
        first_breach(product, calendars.get(product.name) or required_starts(product))
        for product in portfolio.products
    )


def verdict_within(monitor: Monitor, gap: float) -> Verdict | None:
    """If the monitor's bound proves its plan to be within the gap."""
    plan, bound = monitor.best, monitor.bound
    if plan is None or bound is None:
        return None
    if bound - plan.profit <= _rounding(plan):
        monitor.tighten(plan.profit)
        return Verdict(proven=True)
    return close_enough(plan.profit, bound) if relative_gap(plan.profit, bound) <= gap else None


def _take_bound(monitor: Monitor, largest_cost: float, least_cost: float) -> None:
    """Not if a valid plan passes it, nor if the model's costs are out of proportion to it.

    The plan's own costs are no measure of that, since it may pay a deterrent that it need not.
    """
    if (plan := monitor.best) and -least_cost >= plan.profit - _rounding(plan):
        turnover = 2 * _sales(plan) + abs(least_cost)
        if largest_cost <= _DROWNING * turnover or not least_cost:
            monitor.tighten(-least_cost)


def _rounding(plan: PortfolioPlan) -> float:
    return _ROUNDING * _turnover(plan)


def _cap(plan: PortfolioPlan | None) -> float:
    """On a cost in HiGHS's model, where plans like this one are to be told apart."""
    return _COST_CAP * _turnover(plan) if plan else math.inf


def _turnover(plan: PortfolioPlan) -> float:
    """Refunds and stock that gains value add to the money that moves, though they offset some."""
    sales, parts = _sales(plan), plan.breakdown
    return sales + abs(sales - parts.revenue) + sum(map(abs, parts.costs.values()))


def _sales(plan: PortfolioPlan) -> float:
    """Revenue, before what is never delivered is given back."""
    return sum(float(np.subtract(p.demand, p.lost) @ p.price) for p in plan.plans.values())
