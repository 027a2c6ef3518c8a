import math
from dataclasses import replace

import pytest

from promolot.model.periods import Periods
from promolot.model.plan import Breakdown, InvalidPlan, price_plan
from promolot.model.scenario import Scenario
from tests.support.cases import level_of, scenario_of

QUIET = (None, None)


def test_every_part_of_profit_is_priced_as_the_model_says():
    scenario = scenario_of(
        baseline=[40, 60],
        price=10,
        unit_cost=[3, 4],
        setup_cost=[50, 70],
        holding_cost=0.5,
        capacity=150,
        overtime_capacity=100,
        overtime_cost=2,
        plant={"capacity_usage": 2, "setup_time": 10, "opening_stock": 5, "lost_sale_penalty": 1},
        levels=[level_of("Flyer", 20, cost=30, discount_percent=10)],
    )
    plan = price_plan(scenario, (None, "Flyer"), [100, 0], lost=[0, 15])

    assert (plan.demand, plan.price) == ((40, 80), (10, 9))
    assert (plan.stock, plan.overtime) == ((65, 0), (2 * 100 + 10 - 150, 0))
    assert plan.breakdown == Breakdown(
        revenue=40 * 10 + 65 * 9,
        promotion=30,
        setup=50,
        production=300,
        holding=32.5,
        overtime=120,
        lost_sales=15,
    )
    assert plan.profit == 985 - 547.5


@pytest.mark.parametrize(
    ("entries", "production", "lost", "words"),
    [
        ({}, [10], None, "differ in length"),
        ({}, [10, 10], [0], "differ in length"),
        ({}, [30, -10], None, "production ≥ 0 in W2"),
        ({}, [math.inf, 0], None, "not a finite number"),
        ({}, [10, math.nan], None, "not a finite number"),
        ({}, [10, 9.999], None, "least stock in W2"),
        ({}, [10, 5], [0, 5], "lost sales in W2"),
        ({"plant": {"lost_sale_penalty": 0}}, [0, 0], [20, 0], "lost sales in W1"),
        ({"plant": {"lost_sale_penalty": 0}}, [11, 10], [-1, 0], "lost sales in W1"),
        ({"safety_stock": [5, 0]}, [14, 6], None, "least stock in W1"),
        ({"storage_limit": 9}, [20, 0], None, "storage limit in W1"),
        ({"capacity": 15, "overtime_capacity": 4}, [20, 0], None, "capacity in W1"),
        ({"capacity": 20, "plant": {"setup_time": 1}}, [20, 0], None, "capacity in W1"),
        ({"capacity": 20, "plant": {"capacity_usage": 1.1}}, [20, 0], None, "capacity in W1"),
        ({"fixed_production": [None, 5]}, [20, 0], None, "fixed lot in W2"),
        ({"fixed_production": [None, 0]}, [10, 10], None, "fixed lot in W2"),
        ({"plant": {"min_lot": 6}}, [15, 5], None, "minimum lot in W2"),
        ({"levels": [level_of("A")], "pinned": ["A", None]}, [10, 10], None, "pinned in W1"),
    ],
)
def test_a_plan_that_breaks_a_rule_is_refused(entries, production, lost, words):
    with pytest.raises(InvalidPlan, match=words):
        price_plan(scenario_of(baseline=[10, 10], **entries), QUIET, production, lost)


def test_a_plan_that_starts_an_unknown_level_is_refused():
    with pytest.raises(InvalidPlan, match="level"):
        price_plan(scenario_of(baseline=[10, 10]), ("A", None), [10, 10])


@pytest.mark.parametrize(
    ("entries", "production"),
    [
        ({"capacity": [15, 0], "overtime_capacity": 6, "plant": {"setup_time": 1}}, (20, 0)),
        ({"safety_stock": [10, 0], "storage_limit": 10}, (20, 0)),
        ({"plant": {"min_lot": 15}, "fixed_production": [None, 5]}, (15, 5)),
    ],
)
def test_a_plan_exactly_at_a_limit_is_accepted(entries, production):
    scenario = scenario_of(baseline=[10, 10], **entries)
    assert price_plan(scenario, QUIET, production).production == production


@pytest.mark.parametrize("unit", [1e-9, 1, 1e12])
def test_rounding_is_forgiven_and_a_real_shortage_is_not_in_any_unit(unit):
    scenario = scenario_of(baseline=[0.1 * unit, 0.2 * unit])
    assert price_plan(scenario, QUIET, [0.3 * unit, 0]).stock[-1] == 0
    with pytest.raises(InvalidPlan):
        price_plan(scenario, QUIET, [0.2999999 * unit, 0])


def test_the_gains_of_the_parts_add_up_to_the_gain_in_profit():
    one = Breakdown(100, 1, 2, 3, 4, 5, 6)
    other = replace(one, revenue=90, setup=7, holding=1)
    gains = one.gains_over(other)
    assert (gains["revenue"], gains["setup"], gains["holding"]) == (10, 5, -3)
    assert sum(gains.values()) == one.profit - other.profit


def test_a_huge_later_period_hides_no_earlier_stock_or_overtime():
    periods = Periods(
        label=("W1", "W2", "W3"),
        baseline=(0, 5, 1e12),
        capacity=(3, 0, None),
        overtime_capacity=2,
        holding_cost=10,
    )
    plan = price_plan(Scenario(periods=periods), (None,) * 3, [5, 0, 1e12])
    assert (plan.stock, plan.overtime, plan.profit) == ((5, 0, 0), (2, 0, 0), -50)
