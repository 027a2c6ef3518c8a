import pytest

from promolot import ScenarioError, solve
from promolot.analysis.stress import stress_test
from promolot.model.plan import price_plan
from tests.support.cases import close_to, level_of, scenario_of
from tests.support.random_scenarios import random_scenario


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
