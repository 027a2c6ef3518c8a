from dataclasses import replace

import pytest

from promolot import Limit, ScenarioError, solve, stress_test
from promolot.files.scenario.reading import from_dict
from promolot.model.plan import price_plan
from tests.support.cases import close_to, level_of, read_cases, scenario_of
from tests.support.random_scenarios import random_scenario, surprising_file
from tests.support.soft_drinks import DRINKS


def promoted(**changes):
    """100 a week, and 50 more in the second, all made in the first."""
    scenario = scenario_of(
        baseline=[100, 100, 100],
        price=10,
        holding_cost=1,
        levels=[level_of("Flyer", 50, cost=30)],
        **changes,
    )
    made = 350 + scenario.periods.safety_stock[-1]
    return scenario, price_plan(scenario, (None, "Flyer", None), [made, 0, 0])


def test_a_higher_lift_runs_out_later_and_a_lower_one_leaves_stock():
    test = stress_test(*promoted())
    assert test.expected.plan.profit == 3500 - 30 - 350
    assert test.higher.runs_out == (2,)
    assert test.higher.plan.lost == (0, 0, 10)
    assert test.higher.plan.profit == 3500 - 30 - 340
    assert test.lower.runs_out == ()
    assert test.lower.plan.stock == (250, 110, 10)
    assert test.lower.plan.profit == 3400 - 30 - 370


def test_lost_sales_pay_the_penalty_where_there_is_one():
    test = stress_test(*promoted(plant={"lost_sale_penalty": 3}), percent=40)
    assert test.higher.plan.breakdown.lost_sales == 3 * 20


def test_safety_stock_is_sold_and_storage_overflows():
    test = stress_test(*promoted(safety_stock=[0, 0, 15], storage_limit=[None, 115, None]))
    assert (test.higher.runs_out, test.higher.below_safety_stock) == ((), (2,))
    assert (test.lower.over_storage_limit, test.lower.below_safety_stock) == ((1,), ())


def test_stock_that_the_plan_saves_for_a_better_price_stays_saved():
    scenario = scenario_of(baseline=[50, 50], price=[1, 9], plant={"lost_sale_penalty": 0})
    plan = price_plan(scenario, (None, None), [60, 0], lost=[40, 0])
    higher = stress_test(scenario, plan).higher
    assert (higher.plan.profit, higher.runs_out) == (plan.profit, ())


def test_the_expected_lift_replays_any_plan_and_no_lift_changes_its_decisions():
    scenarios = map(random_scenario, range(120))
    solved = [(scenario, plan) for scenario in scenarios if (plan := solve(scenario).plan)]
    assert len(solved) > 50
    for scenario, plan in solved:
        test = stress_test(scenario, plan, 100)
        expected = test.expected
        assert expected.plan.profit == close_to(plan.profit)
        assert any(expected.plan.lost) == any(plan.lost)
        assert not expected.runs_out + expected.below_safety_stock + expected.over_storage_limit
        for other in (test.lower.plan, test.higher.plan):
            assert (other.promotion, other.production) == (plan.promotion, plan.production)


@pytest.mark.parametrize("percent", [-1, 101, float("nan")])
def test_a_percentage_out_of_range_is_refused(percent):
    with pytest.raises(ScenarioError, match="percent"):
        stress_test(*promoted(), percent)


def test_a_level_with_a_likely_range_goes_to_its_own_ends():
    scenario, plan = promoted()
    test = stress_test(scenario.with_level("Flyer", lift_higher_by=150), plan, own_ranges=True)
    assert test.higher.plan.lost == (0, 0, 75)
    assert test.lower.plan.stock[-1] == 10  # it has no low end, so the percentage stands in


def test_a_lot_helps_only_once_it_arrives_and_a_weak_lift_lets_stock_grow_old():
    plant = {"lead_time": 1, "opening_stock": 100, "shelf_life": 1}
    scenario = scenario_of(baseline=[100, 100, 0], levels=[level_of("Flyer", 50)], plant=plant)
    test = stress_test(scenario, price_plan(scenario, (None, "Flyer", None), [150, 0, 0]))
    assert (test.expected.runs_out, test.higher.runs_out) == ((), (1,))
    assert (test.expected.past_shelf_life, test.lower.past_shelf_life) == ((), (2,))


def test_a_portfolio_names_the_product_that_runs_out_and_the_warehouse_that_overflows():
    plan = solve(DRINKS).best
    peak = max(map(sum, zip(*(each.stock for each in plan.plans.values()), strict=True)))
    full = replace(DRINKS, limits=(*DRINKS.limits, Limit(name="Depot", on="stock", most=peak)))
    test = stress_test(full, plan)
    assert test.expected.plan.profit == close_to(plan.profit)
    assert [name for name, each in test.higher.products.items() if each.runs_out] == ["Lemon"]
    assert test.higher.runs_out == test.higher.products["Lemon"].runs_out
    assert (list(test.lower.over_limits), test.expected.over_limits) == (["Depot"], {})


def test_the_expected_lift_replays_plans_under_the_new_rules():
    cases = [each for each in read_cases("releasable") if not hasattr(each.scenario, "products")]
    solved = [(each.scenario, plan) for each in cases if (plan := solve(each.scenario).plan)]
    assert len(solved) > 30
    for scenario, plan in solved:
        expected = stress_test(scenario, plan, 100).expected
        assert expected.plan.profit == close_to(plan.profit)
        assert not expected.runs_out + expected.below_safety_stock + expected.past_shelf_life


def test_customers_wait_where_they_may_and_are_lost_when_they_may_no_longer():
    scenario = scenario_of(baseline=[100, 100, 0], price=10, levels=[level_of("Flyer", 50)])
    plan = price_plan(scenario, (None, "Flyer", None), [100, 150, 0])
    waiting = stress_test(scenario.with_periods(backlog_cost=1), plan).higher
    assert (waiting.plan.backlog, waiting.runs_out) == ((0, 10, 10), (1, 2))
    leaving = stress_test(scenario.with_periods(backlog_cost=[1, 1, None]), plan).higher
    assert (leaving.plan.lost, leaving.plan.backlog) == ((0, 10, 0), (0, 0, 0))


def test_what_a_weak_lift_leaves_to_expire_is_written_off():
    plant = {"shelf_life": 1, "waste_cost": 2}
    scenario = scenario_of(baseline=[100, 0, 0], levels=[level_of("Flyer", 50)], plant=plant)
    lower = stress_test(scenario, price_plan(scenario, ("Flyer", None, None), [150, 0, 0])).lower
    assert (lower.plan.waste, lower.plan.profit, lower.past_shelf_life) == ((0, 10, 0), -20, (1,))


def test_the_expected_lift_replays_plans_with_backlog_and_waste():
    scenarios = (from_dict(surprising_file(seed)) for seed in range(60))
    solved = [(scenario, solve(scenario).plan) for scenario in scenarios]
    for scenario, plan in (pair for pair in solved if pair[1]):
        expected = stress_test(scenario, plan, 100).expected
        assert expected.plan.profit == close_to(plan.profit)
        assert not expected.runs_out + expected.below_safety_stock + expected.past_shelf_life


def test_a_best_effort_is_replayed_with_the_rules_that_it_breaks():
    scenario = scenario_of(baseline=[100] * 3, price=3, capacity=50, storage_limit=10)
    plan = price_plan(scenario, (None,) * 3, [80, 200, 0], waste=[0, 5, 0], checks=False)
    expected = stress_test(scenario, plan).expected
    assert (expected.plan.backlog, expected.plan.profit) == (plan.backlog, plan.profit)
    assert (expected.runs_out, expected.over_storage_limit) == ((), (1,))
