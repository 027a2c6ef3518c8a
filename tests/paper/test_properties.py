"""Each procedure against the exact solver or brute force, on seeded scenarios."""

import math
import random
from array import array

import numpy as np
import pytest

from promolot import solve
from promolot.analysis.solve import solve_calendar
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.calendar import demand_and_price, first_breach, promotion_spend
from promolot.model.monitor import Monitor
from promolot.model.plan import price_plan
from promolot.paper.dominance import Frontiers
from promolot.paper.method import best_calendar, opening_stock_cost, production_problem
from promolot.paper.options import PaperOptions
from promolot.paper.pulse import Pulse
from promolot.paper.subgradient import Subgradient
from promolot.paper.wagner_whitin import WagnerWhitin
from tests.support.cases import close_to
from tests.support.paper_scenarios import any_costs, steady_costs
from tests.support.random_scenarios import random_scenario

SEEDS = pytest.mark.parametrize("seed", range(60))


def supplied(scenario, calendar):
    return solve_calendar(portfolio_of(scenario), lambda _: calendar)


def unpromoted(scenario):
    """The scenario's production problem with no promotion, and its exact plan."""
    calendar = (None,) * scenario.horizon
    problem = production_problem(scenario, np.array(scenario.periods.baseline))
    return problem, supplied(scenario, calendar).best.only


def allowed_calendars(scenario, start=()):
    if len(start) == scenario.horizon:
        yield start
        return
    for name in (None, *(level.name for level in scenario.levels)):
        rest = (None,) * (scenario.horizon - len(start) - 1)
        if not first_breach(scenario, (*start, name, *rest)):
            yield from allowed_calendars(scenario, (*start, name))


@SEEDS
def test_wagner_whitin_equals_the_exact_solver_where_capacity_is_unlimited(seed):
    scenario = random_scenario(seed, 1 + seed, every_rule=False).with_periods(capacity=None)
    problem, exact = unpromoted(scenario)
    method = WagnerWhitin(problem, Pulse(lambda: None))
    method.solve(array("d", [0.0]) * scenario.horizon)
    assert price_plan(scenario, exact.promotion, method.lots).profit == close_to(exact.profit)


@SEEDS
def test_the_lagrangian_bound_never_exceeds_the_optimal_cost(seed):
    scenario = random_scenario(seed, 12, every_rule=False)
    problem, exact = unpromoted(scenario)
    assert problem.has_plan() == (exact is not None)
    if exact:
        method = Subgradient(problem, PaperOptions(rounds=200), Pulse(lambda: None))
        bound = method.run(math.inf)
        sunk = opening_stock_cost(scenario, np.array(exact.demand))
        assert bound + sunk <= sum(exact.breakdown.costs.values()) * (1 + 1e-9)
        found = price_plan(scenario, exact.promotion, method.lots)
        assert sum(found.breakdown.costs.values()) == close_to(method.cost + sunk)


@pytest.mark.parametrize("seed", range(30))
def test_the_promotion_programme_equals_brute_force(seed):
    scenario = random_scenario(seed, 1 + seed % 4, every_rule=False)
    unit_cost = np.array(scenario.periods.unit_cost) * (seed % 3 > 0)

    def worth(calendar):
        demand, price = demand_and_price(scenario, calendar)
        return (price - unit_cost) @ demand - promotion_spend(scenario, calendar)

    calendar = best_calendar(scenario, unit_cost, Monitor())
    assert not first_breach(scenario, calendar)
    assert worth(calendar) == close_to(max(map(worth, allowed_calendars(scenario))))


@SEEDS
@pytest.mark.parametrize("lagrangian", [True, False])
def test_branch_and_bound_is_exact_where_making_early_never_pays(seed, lagrangian):
    scenario, options = steady_costs(seed), PaperOptions(lagrangian=lagrangian)
    exact = solve(scenario, "decentralized-margin")
    result = solve(scenario, "decentralized-margin", "paper", paper_options=options)
    assert (result.status, result.profit) == (exact.status, close_to(exact.profit))


@SEEDS
@pytest.mark.parametrize("system", ["integrated", "decentralized", "decentralized-margin"])
def test_no_plan_beats_the_exact_one_and_no_claim_is_false(seed, system):
    scenario, reports = any_costs(seed), []
    exact, result = (
        solve(scenario, system),
        solve(scenario, system, "paper", progress=reports.append),
    )
    if result.status in ("optimal", "infeasible"):
        assert (result.status, result.profit) == (exact.status, close_to(exact.profit))
    else:
        assert result.note
    for report in reports:
        assert report.profit is None or report.profit <= exact.profit + 1e-6
        assert report.bound is None or report.bound >= exact.profit - 1e-6


@SEEDS
def test_the_integrated_procedure_takes_the_best_choice_in_the_last_period(seed):
    scenario = steady_costs(seed)
    plan = solve(scenario, method="paper").plan
    if plan:
        last_choices = (None, *(level.name for level in scenario.levels))
        profits = [supplied(scenario, (*plan.promotion[:-1], c)).profit for c in last_choices]
        assert plan.profit == close_to(max(profit for profit in profits if profit is not None))


def test_a_node_is_refused_exactly_when_an_earlier_one_is_as_good_in_both_ways():
    rng, frontiers, seen = random.Random(0), Frontiers(3), []
    for _ in range(1500):
        period, pushed = rng.randrange(3), rng.randrange(100)
        cost = 100 - pushed + rng.randrange(12)
        is_beaten = any(t == period and p <= pushed and c <= cost for t, p, c in seen)
        assert frontiers.admit(period, pushed, cost) != is_beaten
        seen.append((period, pushed, cost))
