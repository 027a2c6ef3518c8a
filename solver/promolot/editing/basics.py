"""The first figures that a bare forecast needs: one each for all products and periods."""

from collections.abc import Mapping
from dataclasses import replace
from statistics import fmean
from typing import Any, NamedTuple, cast

from promolot.editing.products import products_of, with_products
from promolot.editing.speed import SPEED, speed_of, usage_of
from promolot.model.fields import Value
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.portfolio import AnyScenario, Portfolio, SameShape, portfolio_of
from promolot.model.product import Product

PRICE_AND_COSTS = ("price", "unit_cost", "setup_cost", "holding_cost")


class BaseLoad(NamedTuple):
    """What base demand takes of a capacity, before setups. Both are averages over the periods."""

    name: str
    needed: float
    capacity: float

    @property
    def share(self) -> float:
        return self.needed / self.capacity


def basic_values(scenario: AnyScenario) -> dict[str, set[Value]]:
    """All that each holds now. A product on a line, taken alone, has no capacity to give."""
    products = products_of(scenario)
    values = {
        name: {value for product in products for value in getattr(product.periods, name)}
        for name in (*PRICE_AND_COSTS, "capacity")
    }
    if isinstance(scenario, Portfolio) and scenario.lines:
        values["capacity"] = {value for line in scenario.lines for value in line.capacity}
    elif isinstance(scenario, Product) and scenario.line is not None:
        del values["capacity"]
    values[SPEED.name] = {speed_of(product.plant.capacity_usage) for product in products}
    values["setup_time"] = {product.plant.setup_time for product in products}
    return values


def with_basics(scenario: SameShape, values: Mapping[str, Any]) -> SameShape:
    """The capacity is that of each line, or where there are none, of each product."""
    columns = {name: values[name] for name in (*PRICE_AND_COSTS, "capacity") if name in values}
    plant = {"setup_time": values["setup_time"]} if "setup_time" in values else {}
    if SPEED.name in values:
        plant["capacity_usage"] = usage_of(values[SPEED.name])
    if isinstance(scenario, Portfolio) and scenario.lines and "capacity" in columns:
        capacity = columns.pop("capacity")
        lines = tuple(replace(line, capacity=capacity) for line in scenario.lines)
        scenario = cast(SameShape, replace(scenario, lines=lines))
    products = (each.with_periods(**columns).with_plant(**plant) for each in products_of(scenario))
    return with_products(scenario, dict(enumerate(products)))


def could_share_a_line(scenario: AnyScenario) -> bool:
    """Several products, and no word yet on where they are made."""
    if not isinstance(scenario, Portfolio) or scenario.lines or len(scenario.products) < 2:
        return False
    overtime = (p.periods.overtime_capacity + p.periods.overtime_cost for p in scenario.products)
    return not has_capacity(scenario) and not any(map(any, overtime))


def on_one_line(portfolio: Portfolio, name: str) -> Portfolio:
    products = tuple(replace(product, line=name) for product in portfolio.products)
    return replace(portfolio, products=products, lines=(Line(name=name),))


def has_capacity(scenario: AnyScenario) -> bool:
    """Some line or product is limited in some period."""
    lines = scenario.lines if isinstance(scenario, Portfolio) else ()
    holders: list[Line | Periods] = [*lines, *(each.periods for each in products_of(scenario))]
    return any(holder.capacity.count(None) < scenario.horizon for holder in holders)


def heaviest_base_load(scenario: AnyScenario) -> BaseLoad | None:
    """Among the lines, and the products with a capacity of their own. None if none is limited."""
    portfolio = portfolio_of(scenario)
    holders = [(line.name, line.capacity, portfolio.products_on(line)) for line in portfolio.lines]
    holders += [(each.name, each.periods.capacity, [each]) for each in portfolio.products]
    loads = [
        BaseLoad(
            name,
            sum(fmean(each.periods.baseline) * each.plant.capacity_usage for each in products),
            fmean(each or 0.0 for each in capacity),
        )
        for name, capacity, products in holders
        if None not in capacity and any(capacity)
    ]
    return max(loads, key=lambda load: load.share, default=None)
