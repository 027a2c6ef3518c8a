from dataclasses import replace

import pytest

from promolot import Portfolio
from promolot.coordination.balance import balances, required_calendars
from promolot.coordination.construction import construct, overruns, plan_for_tight_lines
from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.monitor import Monitor
from tests.support.cases import read_cases, scenario_of
from tests.support.portfolio_scenarios import portfolio_file
from tests.support.soft_drinks import DRINKS


def with_pet_hours(*hours):
    pet, can = DRINKS.lines
    return replace(DRINKS, lines=(replace(pet, capacity=hours), can))


def constructed(portfolio):
    return construct(portfolio, required_calendars(portfolio))


def test_each_lot_is_made_as_late_as_there_is_time_for():
    scenario = scenario_of(baseline=[100] * 3, capacity=[200, 120, 30], plant={"lot_multiple": 10})
    [plan] = constructed(Portfolio.of(scenario)).plans.values()
    assert plan.production == (150, 120, 30)


def test_most_reference_cases_with_a_plan_get_one():
    cases = read_cases("portfolios", "releasable", "surprises")
    possible = [portfolio_of(c.scenario) for c in cases if c.expected["integrated"] is not None]
    assert sum(constructed(each) is not None for each in possible) > 0.8 * len(possible)


def test_a_line_that_is_too_short_gets_no_plan_and_says_by_how_much():
    short = with_pet_hours(12, 12, 0, 20)
    hours = overruns(short, balances(short, required_calendars(short)), Monitor())
    assert constructed(short) is None
    assert (round(hours["PET"], 3), hours["Can"]) == (10.271, 0)


def test_only_a_tight_line_gets_a_plan_to_start_from():
    assert plan_for_tight_lines(with_pet_hours(72, 90, 0, 60), Monitor()) is None
    plan = plan_for_tight_lines(with_pet_hours(18, 17, 0, 20), Monitor())
    assert plan.plans["Lemon"].promotion == (None, "Flyer", None, None)


def test_what_expires_is_written_off_and_made_again():
    plant = {"opening_stock": 250, "shelf_life": 2, "waste_cost": 1}
    plan = constructed(Portfolio.of(scenario_of(baseline=[100] * 3, plant=plant))).only
    assert (plan.waste, plan.production) == ((0, 50, 0), (0, 0, 100))


@pytest.mark.parametrize(
    ("hours", "stock"),
    [(125, (20, 20, 20, 20)), (105, (0, 5, 10, 15)), (100, (0, 0, 0, 0))],
)
def test_a_tight_line_starts_on_time_and_with_the_soft_safety_stock_that_fits(hours, stock):
    periods = {"baseline": 100, "safety_stock": 20, "backlog_cost": 0}
    plant = {"safety_stock_penalty": 1, "lost_sale_penalty": 0}
    product = {"name": "Tea", "line": "L", "periods": periods, "plant": plant}
    file = portfolio_file(4, [product]) | {
        "version": 3,
        "lines": [{"name": "L", "capacity": hours}],
    }
    plan = plan_for_tight_lines(from_dict(file), Monitor()).only
    assert (plan.stock, any(plan.backlog + plan.lost)) == (stock, False)
