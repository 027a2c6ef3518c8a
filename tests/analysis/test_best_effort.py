"""Where no plan keeps every rule, there is still a plan, and it breaks the least."""

import json
from collections import Counter

import pytest

from promolot import save, solve
from promolot.cli.main import main
from promolot.files.scenario.reading import from_dict
from tests.support.cases import close_to, level_of, read_cases, scenario_of
from tests.support.portfolio_scenarios import busy_line

FILES = ("rules", "traps", "portfolios", "releasable", "agreed", "surprises")
INFEASIBLE = [case for case in read_cases(*FILES) if case.expected["integrated"] is None]
COSTS = {"price": 10, "unit_cost": 6, "setup_cost": 300, "holding_cost": 0.2}


def trouble(scenario, **options):
    """The amount of each exception, by its kind, its product and its period."""
    result = solve(scenario, best_effort=True, **options)
    assert (result.status, result.bound) == ("best-effort", None)
    return {(e.kind, e.product, e.period): close_to(e.amount) for e in result.exceptions}


@pytest.mark.parametrize("case", INFEASIBLE, ids=str)
def test_every_reference_case_without_a_plan_gets_one_within_its_hours(case):
    result = solve(case.scenario, best_effort=True)
    kinds = {each.kind for each in result.exceptions}
    assert result.status == "best-effort"
    assert result.diagnosis.message
    assert kinds
    assert "overload" not in kinds


def test_where_a_plan_exists_nothing_changes():
    scenario = scenario_of(baseline=[50, 80, 60], capacity=90, **COSTS)
    result = solve(scenario, best_effort=True)
    assert (result.status, result.plan) == ("optimal", solve(scenario).plan)


def test_with_11_cases_too_many_11_are_written_off():
    plant = {"opening_stock": 300, "shelf_life": 6}
    weeks = {"baseline": [100] * 52, "expiring": [111] + [0] * 51, "safety_stock": 50}
    found = trouble(scenario_of(plant=plant, **weeks, **COSTS))
    assert found == {("waste", "Product", "W1"): 11}


def test_a_late_lot_uses_safety_stock_before_a_customer_goes_short():
    def with_opening(stock):
        weeks = {"baseline": [100] * 6, "receipts": [0, 300, 0, 0, 0, 0], "safety_stock": 60}
        return scenario_of(plant={"opening_stock": stock, "lead_time": 2}, **weeks, **COSTS)

    assert trouble(with_opening(110)) == {("below_safety_stock", "Product", "W1"): 50}
    assert trouble(with_opening(90)) == {
        ("below_safety_stock", "Product", "W1"): 60,
        ("late", "Product", "W1"): 10,
    }


def test_a_pin_is_kept_though_it_breaks_the_budget_and_loses_sales():
    scenario = scenario_of(
        baseline=[100, 100, 100],
        capacity=[100, 100, 100],
        pinned=[None, None, "Flyer"],
        levels=[level_of("Flyer", 40, cost=70)],
        rules={"budget": 50},
        **COSTS,
    )
    assert trouble(scenario) == {
        ("lost", "Product", "W3"): 40,
        ("over_limit", "Product", "W3"): 20,
    }


def test_of_pins_that_clash_the_fewest_are_dropped():
    scenario = scenario_of(
        baseline=[10] * 6,
        pinned=["Long", "Short", None, "Short", None, None],
        levels=[level_of("Long", 5, duration=4), level_of("Short", 5)],
        **COSTS,
    )
    assert list(trouble(scenario)) == [("dropped", "Product", "W1")]


def test_a_fixed_lot_is_cut_to_whole_pallets_that_fit():
    weeks = {"baseline": [20, 20], "capacity": 75, "fixed_production": [100, None]}
    scenario = scenario_of(plant={"lot_multiple": 20}, **weeks, **COSTS)
    assert solve(scenario, best_effort=True).plan.production == (60, 0)
    assert list(trouble(scenario)) == [("dropped", "Product", "W1")]


def test_slots_give_way_only_in_the_week_whose_pins_need_it():
    file = busy_line(products=3, horizon=8)
    file["lines"][0]["capacity"] = 60
    for product in file["products"][:2]:
        product["periods"]["pinned"] = [None, "Flyer"] + [None] * 6
    result = solve(from_dict(file), best_effort=True)
    assert [(each.kind, each.period) for each in result.exceptions] == [("over_limit", "W2")]
    assert sorted(result.limits["Slots"].by_period)[-2:] == [1, 2]


def test_on_a_large_line_only_the_product_in_trouble_breaks_a_rule():
    file, seen = busy_line(products=6, horizon=40, lot_multiple=50, lead_time=1), []
    file["lines"][0]["capacity"] = 50
    for product in file["products"]:
        product["periods"]["safety_stock"] = 200
    short = file["products"][2]
    short["plant"]["opening_stock"] = short["periods"]["baseline"][0] - 30
    assert trouble(from_dict(file), gap=0.05, progress=seen.append) == {
        ("below_safety_stock", "P3", "W1"): 200,
        ("late", "P3", "W1"): 30,
    }
    assert Counter(each.bound for each in seen if each.best).keys() == {None}


def test_a_line_at_half_its_hours_serves_most_of_its_demand_and_invents_no_hours():
    file = busy_line(products=6, horizon=40, lot_multiple=50)
    file["lines"] = [{"name": "Line", "capacity": 24}]
    portfolio = from_dict(file)
    result = solve(portfolio, best_effort=True, gap=0.05)
    made = sum(sum(plan.production) for plan in result.plans.values())
    assert result.status == "best-effort"
    assert max(result.lines["Line"].load) <= 24 + 1e-9
    assert made >= 0.9 * 39 * (24 - 3) / 0.005  # one setup in each week but the last
    assert result.best.promotion_count == 0


def test_the_command_exits_with_5_and_without_the_option_with_3(tmp_path, capsys):
    save(
        scenario_of(baseline=[100, 100], capacity=90, **COSTS), path := tmp_path / "short.promolot"
    )
    assert main(["solve", str(path)]) == 3
    capsys.readouterr()
    assert main(["solve", str(path), "--best-effort", "--json"]) == 5
    printed = json.loads(capsys.readouterr().out)
    assert (printed["status"], printed["plan"]["production"]) == ("best-effort", [90, 90])
    assert sum(printed["plan"]["lost"]) == close_to(20)
