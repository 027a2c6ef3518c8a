"""What must hold for any scenario."""

from dataclasses import replace

import pytest

from promolot import solve
from promolot.exact import effort
from promolot.exact.problem import problem_of
from promolot.exact.record import Record
from promolot.exact.search import Search
from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.writing import to_dict
from promolot.model.monitor import Monitor
from tests.support.cases import close_to, level_of, scenario_of
from tests.support.highs import solve_with_highs
from tests.support.random_scenarios import random_scenario

_DIMENSIONS = {  # powers of money and of quantity; capacity is counted in quantity
    (0, 1): "baseline capacity overtime_capacity safety_stock storage_limit fixed_production "
    "opening_stock setup_time min_lot",
    (1, 0): "setup_cost cost budget",
    (1, -1): "price unit_cost holding_cost overtime_cost lost_sale_penalty",
}


def in_other_units(scenario, money, quantity):
    factors = {
        name: money**of_money * quantity**of_quantity
        for (of_money, of_quantity), names in _DIMENSIONS.items()
        for name in names.split()
    }

    def convert(value, factor):
        if isinstance(value, dict):
            lift = quantity if value.get("unit") == "units" else 1
            own = factors | {"peak": lift, "curve": lift}
            return {key: convert(entry, own.get(key, 1)) for key, entry in value.items()}
        if isinstance(value, list):
            return [convert(entry, factor) for entry in value]
        return value if factor == 1 or value is None else value * factor

    return from_dict(convert(to_dict(scenario), 1))


@pytest.mark.parametrize("seed", range(60))
def test_the_units_of_money_and_quantity_change_nothing_else(seed):
    scenario = random_scenario(seed, 14)
    usual = solve(scenario)
    for money, quantity in [(1e-6, 1), (1e9, 1), (1, 1e-7), (1, 1e9), (1350, 1 / 3)]:
        result = solve(in_other_units(scenario, money, quantity))
        assert result.status == usual.status
        if usual.plan:
            assert result.profit / money == pytest.approx(usual.profit, rel=1e-9)


def loosened(scenario):
    periods = scenario.periods
    yield scenario.with_rules(budget=None)
    yield scenario.with_rules(max_promotions=None)
    yield scenario.with_rules(min_gap=0)
    yield scenario.with_plant(min_lot=0)
    yield scenario.with_plant(setup_time=0)
    yield scenario.with_plant(lost_sale_penalty=0)
    yield scenario.with_periods(closed=False)
    yield scenario.with_periods(pinned=None)
    yield scenario.with_periods(safety_stock=0)
    yield scenario.with_periods(storage_limit=None)
    yield scenario.with_periods(capacity=None)
    yield scenario.with_periods(overtime_capacity=[more + 20 for more in periods.overtime_capacity])
    yield scenario.with_periods(fixed_production=None).with_plant(min_lot=0)


@pytest.mark.parametrize("seed", [s for s in range(50) if solve(random_scenario(s, 12)).plan])
def test_loosening_a_rule_never_lowers_profit(seed):
    scenario = random_scenario(seed, 12)
    profit = solve(scenario).profit
    for looser in loosened(scenario):
        assert solve(looser).profit >= profit - 1e-9 * abs(profit)


class Diary(Record):
    """Notes every claim of a search, even those that it would not take."""

    def __init__(self):
        super().__init__()
        self.profits, self.bounds = [], []

    def offer(self, decisions):
        self.profits.append(decisions.profit)
        super().offer(decisions)

    def raise_lower(self, cost):
        self.bounds.append(-cost)
        super().raise_lower(cost)


@pytest.mark.parametrize("seed", range(20))
def test_the_optimum_lies_between_plan_and_bound_at_every_moment(seed, monkeypatch):
    monkeypatch.setattr(effort, "EXACT_PIECES", 1)
    monkeypatch.setattr(effort, "FIRST_WIDTH", 1)
    scenario = random_scenario(seed, 12, every_rule=False).with_plant(lost_sale_penalty=5)
    scenario = scenario.with_rules(budget=700, max_promotions=3)
    optimum, diary = solve_with_highs(scenario).profit, Diary()
    Search(problem_of(scenario), diary, effort.Effort(Monitor())).run()
    assert min(diary.bounds) == close_to(optimum)
    assert max(diary.profits) == close_to(optimum)


@pytest.mark.parametrize("seed", range(30))
def test_no_surplus_is_made_even_where_it_would_cost_nothing(seed):
    scenario = random_scenario(seed, every_rule=False).with_periods(unit_cost=0, holding_cost=0)
    scenario = scenario.with_plant(opening_stock=0, lost_sale_penalty=0)
    assert solve(scenario).plan.stock[-1] == 0


@pytest.mark.parametrize("unit_cost", [0, 6.1])
def test_where_it_makes_no_difference_lots_are_made_late(unit_cost):
    scenario = scenario_of(baseline=[10, 10, 10, 40], capacity=30, unit_cost=unit_cost)
    assert solve(scenario).plan.production == pytest.approx((10, 10, 20, 30))


def test_an_exact_fit_in_decimals_is_a_fit():
    scenario = scenario_of(baseline=[0.1, 0.2, 0.0], capacity=[0.3, 0, 0], setup_cost=1)
    assert solve(scenario).plan.production == pytest.approx((0.3, 0, 0))


def test_an_opening_stock_rounded_to_13_digits_still_fits():
    scenario = scenario_of(baseline=[100.00000000004], capacity=0, plant={"opening_stock": 100})
    assert solve(scenario).status == "optimal"


def test_a_dip_can_be_what_gets_a_plan_through():
    scenario = scenario_of(
        baseline=[0, 10], capacity=[0, 4], levels=[level_of("Clearance", 0, -6, cost=5)]
    )
    assert solve(scenario).plan.promotion == ("Clearance", None)
    assert solve(scenario.with_rules(budget=4)).status == "infeasible"
    assert solve(replace(scenario, levels=())).status == "infeasible"
