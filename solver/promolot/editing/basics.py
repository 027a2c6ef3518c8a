"""The first figures that a bare forecast needs: one each for all products and periods."""

from collections.abc import Mapping
from dataclasses import replace
from statistics import fmean
from typing import Any, NamedTuple

from promolot.editing.speed import SPEED, speed_of, usage_of
from promolot.model.fields import Value
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio

PRICE_AND_COSTS = ("price", "unit_cost", "setup_cost", "holding_cost")


class BaseLoad(NamedTuple):
    """What base demand takes of a capacity, before setups. Both are averages over the periods."""

    name: str
    needed: float
    capacity: float

    @property
    def share(self) -> float:
        return self.needed / self.capacity


def basic_values(portfolio: Portfolio, chosen: str | None) -> dict[str, set[Value]]:
    """The values that each input holds now, in the chosen product or else in all.

    One product on a line has no capacity to give.
    """
    products = [each for each in portfolio.products if chosen in (None, each.name)]
    values = {
        name: {value for product in products for value in getattr(product.periods, name)}
        for name in (*PRICE_AND_COSTS, "capacity")
    }
    if chosen is None and portfolio.lines:
        values["capacity"] = {value for line in portfolio.lines for value in line.capacity}
    elif products[0].line is not None:
        del values["capacity"]
    values[SPEED.name] = {speed_of(product.plant.capacity_usage) for product in products}
    values["setup_time"] = {product.plant.setup_time for product in products}
    return values


def with_basics(portfolio: Portfolio, chosen: str | None, values: Mapping[str, Any]) -> Portfolio:
    """The capacity is that of each line, or where there are none, of each product."""
    columns = {name: values[name] for name in (*PRICE_AND_COSTS, "capacity") if name in values}
    plant = {"setup_time": values["setup_time"]} if "setup_time" in values else {}
    if SPEED.name in values:
        plant["capacity_usage"] = usage_of(values[SPEED.name])
    if chosen is None and portfolio.lines and "capacity" in columns:
        capacity = columns.pop("capacity")
        lines = tuple(replace(line, capacity=capacity) for line in portfolio.lines)
        portfolio = replace(portfolio, lines=lines)
    return portfolio.with_each(
        lambda p: p.with_periods(**columns).with_plant(**plant) if chosen in (None, p.name) else p
    )


def is_bare_forecast(portfolio: Portfolio) -> bool:
    """No product has a price or a cost yet."""
    return not any(
        any(getattr(p.periods, name)) for p in portfolio.products for name in PRICE_AND_COSTS
    )


def could_share_a_line(portfolio: Portfolio) -> bool:
    """Several products, and no word yet on where they are made."""
    if portfolio.lines or len(portfolio.products) < 2:
        return False
    overtime = (p.periods.overtime_capacity + p.periods.overtime_cost for p in portfolio.products)
    return not has_capacity(portfolio) and not any(map(any, overtime))


def on_one_line(portfolio: Portfolio, name: str) -> Portfolio:
    products = tuple(replace(product, line=name) for product in portfolio.products)
    return replace(portfolio, products=products, lines=(Line(name=name),))


def has_capacity(portfolio: Portfolio) -> bool:
    """Some line or product is limited in some period."""
    holders: list[Line | Periods] = [
        *portfolio.lines,
        *(each.periods for each in portfolio.products),
    ]
    return any(holder.capacity.count(None) < portfolio.horizon for holder in holders)


def heaviest_base_load(portfolio: Portfolio) -> BaseLoad | None:
    """The most loaded line or product's own capacity, or None if none is limited."""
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
