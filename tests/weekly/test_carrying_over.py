"""What rolling forward keeps of the plant's rules, an agreement and what products share."""

from dataclasses import replace

import pytest

from promolot import roll_forward, solve
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.plan import price_plan
from promolot.weekly.roll import with_counted_stock
from tests.support.cases import close_to, read_cases, scenario_of
from tests.support.soft_drinks import DRINKS
from tests.support.week_profits import profit_of_periods

SOLVABLE = [
    case
    for case in read_cases("portfolios", "releasable", "agreed")[::5]
    if case.expected["integrated"] is not None and case.scenario.horizon > 2
]


@pytest.mark.parametrize("case", SOLVABLE, ids=str)
def test_the_best_plan_of_the_rest_is_the_rest_of_the_best_plan(case):
    plan = solve(case.scenario).best
    gone = profit_of_periods(
        portfolio_of(case.scenario),
        solve(replace(portfolio_of(case.scenario), lists_products=True)).best,
        2,
    )
    rest = solve(roll_forward(case.scenario, plan, 2, added=0))
    assert gone + rest.profit == close_to(case.expected["integrated"])


def test_lots_on_their_way_become_receipts():
    scenario = scenario_of(baseline=[0, 0, 7, 8], receipts=[0, 0, 2, 0], plant={"lead_time": 2})
    rolled = roll_forward(scenario, price_plan(scenario, (None,) * 4, [5, 8, 0, 0]), 1)
    assert rolled.periods.receipts == (0, 7, 0, 0)


@pytest.fixture
def aged():
    """Of 50 in stock, 20 are from two periods ago and 30 from the last."""
    scenario = scenario_of(baseline=[10, 10, 10, 20, 20], plant={"shelf_life": 3})
    return roll_forward(scenario, price_plan(scenario, (None,) * 5, [40, 30, 0, 0, 0]), 2)


def test_stock_keeps_its_age(aged):
    assert (aged.plant.opening_stock, aged.periods.expiring) == (50, (0, 20, 0, 0, 0))
    assert solve(aged).status == "optimal"
    assert solve(aged.with_periods(baseline=[5, 5, 40, 0, 0])).status == "infeasible"


@pytest.mark.parametrize(("counted", "old"), [(45, 15), (25, 0), (60, 30)])
def test_a_count_differs_from_the_plan_in_the_oldest_stock(aged, counted, old):
    product = with_counted_stock(portfolio_of(aged).products[0], counted)
    assert (product.plant.opening_stock, sum(product.periods.expiring)) == (counted, old)


def test_a_limit_keeps_what_is_left_of_it_and_goes_with_its_last_period():
    plan = solve(DRINKS).best
    assert plan.plans["Lemon"].promotion[1:3] == ("Flyer", "Flyer")
    spring, slots = roll_forward(DRINKS, plan, 2).limits
    assert (spring.most, spring.first, spring.last) == (250, 1, 1)
    assert slots == DRINKS.limits[1]
    assert roll_forward(DRINKS, plan, 3).limits == (slots,)


def test_the_agreement_moves_along_until_it_runs_out():
    plan = solve(DRINKS).best
    agreed = roll_forward(DRINKS, plan, 1).product("Lemon").rules.agreed
    assert (agreed.starts, agreed.frozen) == (("Flyer", None), 1)
    assert roll_forward(DRINKS, plan, 3).product("Lemon").rules.agreed is None


def test_a_shutdown_is_not_copied_into_next_year():
    rolled = roll_forward(DRINKS, solve(DRINKS).best, 4, repeat_season=True)
    assert rolled.line("PET").capacity == (24, 30, 30, 20)


def test_a_weekend_is_no_shutdown():
    fortnight = scenario_of(capacity=[8, 8, 8, 8, 8, 0, 0] * 2)
    rolled = roll_forward(fortnight, solve(fortnight).plan, 7, repeat_season=True)
    assert rolled.periods.capacity == fortnight.periods.capacity
