"""What is owed, ordered or written off, as the horizon moves on."""

from dataclasses import replace

import pytest

from promolot import next_week, roll_forward, solve
from promolot.model.portfolio_plan import Decisions, price_portfolio
from tests.support.cases import level_of, scenario_of
from tests.support.soft_drinks import DRINKS


def late(**inputs):
    """It can make nothing in the first week, so owes 70 then."""
    figures = {"baseline": [100] * 4, "price": 10, "capacity": [0, 500, 500, 500]}
    return scenario_of(**figures | inputs, backlog_cost=1, plant={"opening_stock": 30})


def replayed(portfolio, calendars):
    idle = (None,) * portfolio.horizon
    decisions = {
        each.name: Decisions(calendars.get(each.name, idle), [0] * portfolio.horizon)
        for each in portfolio.products
    }
    return price_portfolio(portfolio, decisions, checks=False)


def test_what_is_owed_joins_the_orders_and_leaves_the_forecast_alone():
    scenario = late(orders=[0, 120, 0, 40])
    moved = next_week(scenario, solve(scenario).plan)
    assert moved.scenario.periods.orders == (190, 0, 40, 0)
    assert moved.scenario.periods.baseline == (100,) * 4
    assert moved.scenario.plant.opening_stock == 0
    assert moved.notes == ("Still owed, and now among the orders of W2: 70 units.",)


def test_it_comes_on_top_of_the_new_forecast(tmp_path):
    (table := tmp_path / "forecast.csv").write_text("Week,Forecast\nW2,300\nW3,9\nW4,9\nW5,9\n")
    moved = next_week(late(), solve(late()).plan, forecast=table).scenario
    assert solve(moved).plan.demand == (370, 9, 9, 9)


@pytest.mark.parametrize(("cost", "start"), [([999, 1, 999, 999], "Flyer"), (9999, None)])
def test_the_promotion_that_the_orders_allow_for_stays_as_planned(cost, start):
    scenario = late(levels=[level_of("Flyer", 50, unit="percent", cost=cost)])
    plan = solve(scenario).plan
    rolled = roll_forward(scenario, plan, 1)
    assert "W2 is pinned or closed" in next_week(scenario, plan).notes[1]
    after = solve(rolled.with_level("Flyer", cost=1e4 if start else 0)).plan
    assert (plan.promotion[1], after.promotion[0]) == (start, start)
    assert after.demand[0] == plan.demand[1] + 70


@pytest.mark.parametrize("owed", [1, 30, 90, 700])
@pytest.mark.parametrize("percent", [12, -12])
@pytest.mark.parametrize(("lift", "orders"), [(0, 0), (0, 300), (40, 0), (-20, 0), (-20, 600)])
def test_demand_grows_by_just_what_is_owed_whatever_rivals_take(owed, percent, lift, orders):
    lemon = DRINKS.product("Lemon").with_level("Flyer", takes_from={"Peach": percent})
    peach = DRINKS.product("Peach").with_plant(opening_stock=700 - owed)
    level = replace(lemon.levels[0], takes_from={})
    level = replace(level, lift=replace(level.lift, curve=(lift,)))
    peach = replace(peach.with_period(1, orders=orders), levels=(level,))
    line, calendar = DRINKS.with_product(lemon).with_product(peach), (None, "Flyer", None, None)
    plan = replayed(line, dict.fromkeys(["Lemon", "Peach"], calendar))
    rolled = roll_forward(line, plan, 1)
    after = replayed(rolled, dict.fromkeys(["Lemon", "Peach"], (*calendar[1:], None)))
    assert after.plans["Peach"].demand[0] == pytest.approx(plan.plans["Peach"].demand[1] + owed)


def test_a_best_effort_that_overspends_does_not_raise_the_budget():
    plan = replayed(DRINKS, {"Lemon": (None, "Flyer", "Flyer", None)})
    line = replace(DRINKS, limits=(replace(DRINKS.limits[0], most=300),))
    line = line.with_product(line.product("Lemon").with_rules(max_promotions=0))
    rolled = roll_forward(line, plan, 2)
    assert (rolled.limits[0].most, rolled.products[0].rules.max_promotions) == (50, 0)


def test_waste_takes_the_oldest_stock_and_the_rest_keeps_its_dates():
    plant = {"opening_stock": 100, "shelf_life": 4, "waste_cost": 1}
    scenario = scenario_of(baseline=[10, 40, 20, 30], expiring=[21, 30, 0, 0], plant=plant)
    moved = next_week(scenario, solve(scenario).plan)
    assert moved.scenario.plant.opening_stock == 79
    assert moved.scenario.periods.expiring == (30, 0, 49, 0)
    assert moved.notes == ("Written off, oldest first: 11 units.",)
