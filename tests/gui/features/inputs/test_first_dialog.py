from dataclasses import replace

import pytest

from promolot.editing.forgiving import forgiving
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.units import Units
from tests.support.cases import scenario_of
from tests.support.editing import choose
from tests.support.firm import firm
from tests.support.soft_drinks import DRINKS

FORECAST = scenario_of(baseline=[4000, 5600])
MANY = Portfolio(products=tuple(Product.of(FORECAST, name) for name in "AB"))


@pytest.fixture
def fill_in(window, document, answer):
    def on(scenario, chosen=None, **texts):
        document.replace(portfolio_of(scenario))
        document.choose(chosen)
        said = answer(**texts)
        choose(window, "Price, costs and capacity…")
        return said["lines"]

    return on


def in_units(dialog):
    dialog.capacity_unit.setCurrentText("the same unit as demand")


def test_a_capacity_in_hours_is_not_taken_without_a_speed(fill_in, document):
    said = fill_in(FORECAST, quantity="cases", capacity="40")
    assert said == "Speed: is needed to turn hours into cases"
    assert not document.is_modified


def test_hours_and_a_speed_are_one_step_and_show_the_load(fill_in, document):
    said = fill_in(FORECAST, money="€", quantity="cases", capacity="40", speed="240 cases an hour")
    assert said == "Base demand takes 20 hours a period before setups, 50% of the capacity."
    expected = FORECAST.with_periods(capacity=40).with_plant(capacity_usage=1 / 240)
    units = Units(money="€", quantity="cases", capacity="hours")
    assert (as_written(firm(document.portfolio)), document.undo_stack.count()) == (
        replace(expected, units=units),
        1,
    )


def test_a_capacity_in_units_needs_no_speed(fill_in, document):
    assert "80% of the capacity" in fill_in(FORECAST, then=in_units, capacity="6000")
    assert as_written(firm(document.portfolio)) == FORECAST.with_periods(capacity=6000)


@pytest.mark.parametrize(("capacity", "asks"), [(40, True), (6000, False)])
def test_an_imported_capacity_far_below_demand_is_taken_for_hours(fill_in, capacity, asks):
    assert ("Speed: is needed" in fill_in(FORECAST.with_periods(capacity=capacity))) == asks


def test_with_no_capacity_no_unit_is_named_for_it(fill_in, document):
    fill_in(FORECAST, price="3")
    assert document.portfolio == forgiving(portfolio_of(FORECAST.with_periods(price=3)))


def test_a_bare_forecast_may_stay_firm_and_an_older_scenario_does(fill_in, document):
    fill_in(FORECAST, then=lambda dialog: dialog.flags["forgives"].click(), price="3")
    assert as_written(document.portfolio) == FORECAST.with_periods(price=3)
    fill_in(FORECAST.with_periods(unit_cost=1), price="3")
    assert as_written(document.portfolio) == FORECAST.with_periods(price=3, unit_cost=1)


def test_a_refusal_is_said_in_the_dialog(fill_in):
    assert fill_in(FORECAST, price="-1").startswith("Selling price: must not be negative")


def test_imported_products_are_put_on_one_line(fill_in, document):
    said = fill_in(MANY, price="9", capacity="50", speed="240", setup_time="2")
    [line] = document.portfolio.lines
    assert said.startswith("Line 1: base demand takes 40 hours")
    assert (line.capacity, len(document.portfolio.products_on(line))) == ((50, 50), 2)
    last = document.portfolio.products[1]
    assert (last.periods.price[0], last.periods.capacity[0], last.plant.setup_time) == (9, None, 2)


def test_without_the_line_each_product_has_the_capacity_to_itself(fill_in, document):
    def untick(dialog):
        dialog.flags["one_line"].setChecked(False)

    fill_in(MANY, then=untick, capacity="50", speed="240")
    assert not document.portfolio.lines
    assert document.portfolio.products[1].periods.capacity == (50, 50)


def test_figures_that_vary_stay_unless_they_are_typed_over(fill_in, document):
    fill_in(DRINKS)
    assert not document.is_modified
    fill_in(DRINKS, chosen="Peach", price="5")
    assert document.portfolio == DRINKS.with_product(DRINKS.product("Peach").with_periods(price=5))


def test_the_name_and_the_units_of_a_portfolio(line, window, document, answer):
    answer(name="Summer", money="KRW")
    choose(window, "Name and units…")
    assert (document.portfolio.name, document.product.units.money) == ("Summer", "KRW")
