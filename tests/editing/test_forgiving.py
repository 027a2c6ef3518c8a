"""The proposed costs of falling short: they follow the figures, and are high enough."""

from dataclasses import replace

import numpy as np
import pytest

from promolot.analysis.solve import solve
from promolot.editing.forgiving import forgiving, is_forgiving, kept_forgiving
from promolot.editing.products import add_products, rename_products
from promolot.editing.structure import blank_scenario
from promolot.files.scenario.reading import from_dict
from promolot.model.portfolio import Portfolio
from promolot_resources.examples import EXAMPLES
from tests.support.cases import scenario_of
from tests.support.firm import firm
from tests.support.portfolio_scenarios import busy_line
from tests.support.soft_drinks import DRINKS

COSTS = {"price": 10, "unit_cost": 6, "setup_cost": 300, "holding_cost": 0.1}


def one(**inputs):
    return forgiving(Portfolio.of(scenario_of(**COSTS | inputs)))


def costs_of(product):
    plant = product.plant
    late = product.periods.backlog_cost[0]
    return plant.safety_stock_penalty, late, plant.lost_sale_penalty, plant.waste_cost


def edited(portfolio, change):
    return kept_forgiving(portfolio, portfolio.with_each(change))


def assert_serves_everything(portfolio, plan):
    for product in portfolio.products:
        own, safety = plan.plans[product.name], np.array(product.periods.safety_stock)
        assert sum(own.lost) + sum(own.backlog) + sum(own.waste) == pytest.approx(0, abs=1e-6)
        assert np.maximum(safety - own.stock, 0).sum() <= 0.01 * safety.sum()
        assert own.stock[-1] >= 0.9 * safety[-1]


def test_the_example_line_has_the_proposed_costs_and_needs_none_of_them():
    line = EXAMPLES["drinks"].load()
    assert line == forgiving(firm(line))
    for product in line.products:
        safety, late, lost, _ = costs_of(product)
        assert safety < late < lost < 12 * product.periods.price[0]
    assert_serves_everything(line, solve(line, gap=0.02).best)


@pytest.mark.parametrize("seed", range(4))
def test_a_line_that_can_serve_everything_does(seed):
    line = from_dict(busy_line(seed, horizon=13, lot_multiple=50 if seed % 2 else None))
    line = line.with_each(lambda each: each.with_periods(safety_stock=100 + 150 * seed))
    assert solve(line, gap=0.05).best
    assert_serves_everything(forgiving(line), solve(forgiving(line), gap=0.03).best)


@pytest.mark.parametrize(
    "inputs",
    [
        {"setup_cost": 5000, "plant": {"shelf_life": 1}},  # the closing stock needs its own lot
        {"price": 0},
        {"price": 2},
        {"unit_cost": [1, 1, 9, 9, 1, 9], "capacity": 130},
        {"holding_cost": 4, "plant": {"opening_stock": 5000}},
        dict.fromkeys(COSTS, 0),
    ],
    ids=str,
)
def test_one_product_falls_short_of_nothing_whatever_its_figures(inputs):
    portfolio = one(baseline=[100] * 6, safety_stock=20, **inputs)
    assert_serves_everything(portfolio, solve(portfolio).best)


def test_a_shortage_takes_the_safety_stock_and_then_waits_and_is_lost_last():
    def plan(opening_stock, shut):
        capacity, plant = [0] * shut + [None] * (10 - shut), {"opening_stock": opening_stock}
        portfolio = one(baseline=[100] * 10, safety_stock=50, capacity=capacity, plant=plant)
        return solve(portfolio).best.only

    dip, wait, long_wait = plan(210, 2), plan(150, 2), plan(100, 8)
    assert (dip.stock[1], sum(dip.backlog), sum(dip.lost)) == (10, 0, 0)
    assert (wait.backlog[:3], sum(wait.lost)) == ((0, 50, 0), 0)
    assert sum(long_wait.lost) > 0 < long_wait.backlog[7]


def test_what_is_set_stays_and_the_rest_builds_on_it():
    [product] = one(baseline=[100], plant={"safety_stock_penalty": 70, "waste_cost": 0}).products
    assert costs_of(product) == (70, 100, 600, 0)


def test_the_costs_follow_figures_that_come_later_until_they_are_typed_over():
    blank = blank_scenario(6)
    priced = edited(blank, lambda each: each.with_periods(baseline=100, **COSTS))
    assert costs_of(priced.products[0]) == costs_of(one(baseline=[100] * 6).products[0])
    typed = edited(priced, lambda each: each.with_plant(lost_sale_penalty=7, waste_cost=None))
    dearer = edited(typed, lambda each: each.with_periods(price=1000))
    assert costs_of(dearer.products[0]) == (1000, 1500, 7, None)


def test_a_product_that_joins_forgiving_ones_is_forgiving_and_a_firm_one_stays_firm():
    mixed = forgiving(DRINKS, ["Lemon"])
    after = kept_forgiving(mixed, add_products(rename_products(mixed, {"Cola": "Coke"})))
    assert list(map(is_forgiving, after.products)) == [True, False, False, True]
    longer = add_products(DRINKS)
    assert kept_forgiving(DRINKS, longer) is longer


def test_the_costs_follow_the_overtime_of_the_line():
    line = forgiving(DRINKS)
    dear = replace(line, lines=tuple(replace(each, overtime_cost=1e4) for each in line.lines))
    assert kept_forgiving(line, dear) == forgiving(firm(dear)) != dear
