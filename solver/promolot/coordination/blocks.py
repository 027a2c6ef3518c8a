"""Blocks: the parts into which a portfolio falls once its linking rows have multipliers.

Each product is one. Its subproblem is that of the exact kernel, with its line all to itself.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol

import numpy as np

from promolot.coordination.kernel.data import ProblemData
from promolot.coordination.kernel.neighbourhood import Neighbourhood
from promolot.coordination.kernel.penalty import Penalty
from promolot.coordination.kernel.solution import Activity, Solution
from promolot.coordination.kernel.subproblem import Subproblem
from promolot.coordination.parameters import Effort
from promolot.coordination.rows import Rows
from promolot.exact.lots import terms_of
from promolot.exact.problem import Problem, market_of, problem_of
from promolot.exact.shelf_life import with_lot_ages, with_peak_limits
from promolot.exact.starts import Starts
from promolot.model.arrays import Floats, Integers
from promolot.model.calendar import Calendar
from promolot.model.limit import Limited
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rivals import contested, demand_taken
from promolot.model.route import hours_on_offer

_SHORT_LIFE = 4  # periods, up to which the search has to know how old the latest lot is
_MOST_AGED_FUNCTIONS = 20_000


class Column(NamedTuple):
    """One plan of a block: its own cost, and its activity in each of the block's rows."""

    cost: float
    activity: Floats


class Block(Protocol):
    """All that the Lagrangian dual knows of a part of the problem."""

    @property
    def rows(self) -> Integers:
        """The linking rows in which it has entries."""

    @property
    def most_cost(self) -> float:
        """If it has any plan, it has one that costs no more."""

    def solve(self, multipliers: Penalty, effort: Effort) -> tuple[float, Column | None]:
        """A reduced cost that no plan undercuts, and the best plan found. Any thread may call."""


@dataclass(frozen=True)
class ProductBlock:
    """One product's calendar, lots and stock. It leaves its latest plan in `scratch`."""

    problem: Problem
    subproblem: Subproblem
    rows: Integers
    all_rows: Rows
    data: ProblemData
    scratch: Solution
    all_starts: Integers

    @property
    def most_cost(self) -> float:
        problem, curve = self.problem, self.problem.stock
        lots, starts = problem.lots, problem.starts
        fixed = [
            lots.least_cost,
            starts.quiet_cost,
            starts.cost.ravel(),
            np.array([problem.sunk_cost]),
        ]
        cost = (
            np.nan_to_num(np.concatenate(fixed), posinf=0.0).sum() + (lots.width * lots.rate).sum()
        )
        cost += np.maximum(curve.cost(curve.least), curve.cost(curve.most)).sum()
        plant = problem.scenario.plant
        cost += (plant.waste_cost or 0.0) * problem.most_waste * len(lots.least)
        return float(cost + (plant.lost_sale_penalty or 0.0) * problem.peak_demand.sum())

    def solve(self, multipliers: Penalty, effort: Effort) -> tuple[float, Column | None]:
        product, rows = self.subproblem.product, self.all_rows
        free = Neighbourhood(self.scratch, multipliers, self.all_starts)
        free.pieces, free.width = effort.pieces, effort.width
        is_found = self.subproblem.solve_relaxed(free)
        bound = self.subproblem.bound - self.problem.cost_tolerance
        if not is_found:
            return bound, None
        counted = Activity(self.data, np.zeros(len(rows)))
        self.scratch.count(counted, product, 0, rows.horizon, 1.0)
        activity, own = np.asarray(counted.value), self.rows[~rows.is_dualised[self.rows]]
        overtime = rows.extra_cost[own] @ np.maximum(activity[own] - rows.rhs[own], 0.0)
        cost = self.scratch.cost(product, 0, rows.horizon) + overtime
        return bound, Column(cost, activity[self.rows])


def problems_of(
    portfolio: Portfolio, calendars: Mapping[str, Calendar] | None, monitor: Monitor
) -> list[Problem]:
    """Each product's problem, without what is a row: shared hours, overtime, budgets and counts."""
    ranges, problems = _taken_ranges(portfolio, calendars), []
    for product in portfolio.products:
        monitor.check()
        (least, most), nothing = ranges[product.name], np.zeros(product.horizon)
        offer = product.periods if product.line is None else portfolio.line(product.line)
        terms = replace(
            terms_of(product, least),
            capacity=np.minimum(hours_on_offer(product.periods), hours_on_offer(offer)),
            overtime_capacity=nothing,
            overtime_cost=nothing,
            sheddable=most - least,
        )
        market = market_of(product)
        starts = _unlimited(market.starts)
        if calendars is not None:
            starts = _only(starts, levels_in(product, calendars[product.name]))
        problem = problem_of(product, replace(market, starts=starts), terms)
        if life := product.plant.shelf_life:
            problem = with_peak_limits(problem)
            if life <= _SHORT_LIFE:
                problem = with_lot_ages(problem, _MOST_AGED_FUNCTIONS) or problem
        problems.append(problem)
    return problems


def levels_in(product: Product, calendar: Calendar) -> list[int]:
    """The number of each period's level: −1 where none starts, or none of the product's."""
    numbers: dict[str | None, int] = {level.name: n for n, level in enumerate(product.levels)}
    return [numbers.get(name, -1) for name in calendar]


def _unlimited(starts: Starts) -> Starts:
    return replace(starts, spend=0 * starts.spend, budget=0.0, count=0 * starts.count, most=0)


def _only(starts: Starts, levels: list[int]) -> Starts:
    started = np.array(levels)
    is_chosen = started[:, None] == np.arange(starts.cost.shape[1])
    return replace(
        starts,
        cost=np.where(is_chosen, starts.cost, np.inf),
        quiet_cost=np.where(started < 0, starts.quiet_cost, np.inf),
    )


def _taken_ranges(
    portfolio: Portfolio, calendars: Mapping[str, Calendar] | None
) -> dict[str, tuple[Floats, Floats]]:
    """The least and the most units that rivals can take from each product in each period."""
    if calendars is not None:
        return {name: (t, t) for name, t in demand_taken(portfolio.products, calendars).items()}
    takes: dict[str, dict[str, list[float]]] = {product.name: {} for product in portfolio.products}
    for product in portfolio.products:
        for level in product.levels:
            for loser, percent in level.takes_from.items():
                takes[loser].setdefault(product.name, [0.0]).append(percent / 100)
    ranges = {}
    for product in portfolio.products:
        rivals, baseline = takes[product.name], contested(product)
        at_once = _most_at_once(portfolio, list(rivals))
        least = np.cumsum([0.0, *sorted(map(min, rivals.values()))])
        most = np.cumsum([0.0, *sorted(map(max, rivals.values()), reverse=True)])
        ranges[product.name] = baseline * least[at_once], baseline * most[at_once]
    return ranges


def _most_at_once(portfolio: Portfolio, names: list[str]) -> list[int]:
    """By period, how many of these products can have a promotion running."""
    most = np.full(portfolio.horizon, len(names))
    for limit in portfolio.limits if names else ():
        if limit.on is Limited.RUNNING:
            span, exempt = limit.span(portfolio.horizon), sum(not limit.covers(n) for n in names)
            most[span] = np.minimum(most[span], int(min(limit.most + 1e-9, len(names))) + exempt)
    return list(most)
