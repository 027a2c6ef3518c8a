import threading
from dataclasses import replace

import pytest

from promolot import CurveLift, Level, ScenarioError, solve, sweep
from promolot.analysis.scaling import scale_lift
from tests.support.cases import close_to, level_of, scenario_of
from tests.support.random_scenarios import random_scenario
from tests.support.soft_drinks import DRINKS


@pytest.fixture
def shop():
    """A flyer earns 100 and costs 30. Capacity has room for two."""
    return scenario_of(
        baseline=[40, 40, 40],
        price=10,
        capacity=[50, 50, 40],
        storage_limit=0,
        levels=[level_of("Flyer", 10, cost=30)],
        rules={"budget": 42},
    )


def profits(found):
    return {point.value: point.result.profit for point in found.points}


def test_budgets_run_from_nothing_to_more_than_is_of_use_and_include_the_current_one(shop):
    found = sweep(shop, "budget")
    assert found.is_complete
    assert found.current == 42
    assert profits(found) == {
        budget: 1200 + 70 * (budget // 30) for budget in [*range(0, 70, 5), 42]
    }


def test_where_no_promotion_pays_the_budget_curve_is_flat(shop):
    found = sweep(shop.with_rules(budget=None).with_periods(price=1), "budget")
    assert found.values[-1] > 30
    assert set(profits(found).values()) == {120}


def test_too_little_capacity_has_no_plan(shop):
    found = sweep(shop.with_rules(budget=None), "capacity", [1.25, 0.9, 1])
    assert profits(found) == {0.9: None, 1: 1340, 1.25: 1410}
    assert found.points[0].result.status == "infeasible"


def test_a_weak_lift_does_not_pay_and_a_strong_one_does_not_fit(shop):
    assert profits(sweep(shop, "lift", [0.2, 0.5, 1.5])) == {0.2: 1200, 0.5: 1220, 1.5: 1200}


@pytest.mark.parametrize("seed", range(20))
def test_a_budget_point_taken_from_a_larger_budget_equals_a_fresh_solve(seed):
    scenario = random_scenario(seed, 6)
    for budget, profit in profits(sweep(scenario, "budget")).items():
        assert profit == close_to(solve(scenario.with_rules(budget=budget)).profit)


@pytest.mark.parametrize("lever", ["budget", "lift"])
def test_points_stream_and_stop_keeps_only_the_finished_ones(shop, lever):
    stop, counts = threading.Event(), []

    def progress(found):
        counts.append(len(found.points))
        if len(counts) == 3:
            stop.set()

    found = sweep(shop, lever, progress=progress, stop=stop)
    assert counts == [1, 2, 3]
    assert not found.is_complete
    assert [point.result.status for point in found.points] == ["optimal"] * 3


def test_a_point_that_ran_out_of_time_is_not_optimal(shop):
    statuses = {point.result.status for point in sweep(shop, "lift", time_limit=0).points}
    assert statuses
    assert statuses <= {"unknown", "feasible"}


@pytest.mark.parametrize(("lever", "values"), [("price", None), ("lift", [-1])])
def test_bad_arguments_are_refused(shop, lever, values):
    with pytest.raises(ScenarioError):
        sweep(shop, lever, values)


def test_a_portfolios_budgets_are_scaled_together():
    found = sweep(DRINKS, "budget", [0.25, 1])
    assert (found.is_by_factor, found.current) == (True, 1)
    assert profits(found) == {0.25: None, 1: close_to(solve(DRINKS).profit)}


def test_a_portfolio_with_no_budget_gets_one_for_all():
    free = replace(DRINKS, limits=())
    found = sweep(free, "budget", [200, 250, 9000])
    assert (found.is_by_factor, found.current) == (False, None)
    none, frozen_only, best = profits(found).values()
    assert none is None
    assert frozen_only < best == close_to(solve(free).profit)


def test_the_capacity_of_lines_is_swept():
    less, same = sweep(DRINKS, "capacity", [0.5, 1]).points
    assert 'line "Can"' in less.result.diagnosis.message
    assert same.result.status == "optimal"


def test_a_deeper_dip_stops_where_rivals_take_the_rest():
    dip = Level(name="Dip", lift=CurveLift("percent", (50, -80)))
    portfolio = DRINKS.with_product(replace(DRINKS.product("Peach"), levels=(dip,)))
    assert scale_lift(portfolio, 1.5).product("Peach").levels[0].lift.curve == (75, -88)
