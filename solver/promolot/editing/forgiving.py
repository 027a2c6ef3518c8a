"""Forgiving products: the costs at which a plan may fall short, proposed from their own figures.

Each is high enough that falling short does not pay where it can be avoided, and no higher, since
a cost far above the price slows the search and blurs its gap.
"""

import math
from collections.abc import Callable, Collection
from dataclasses import replace
from statistics import fmean
from typing import Any

from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product

_ROUND_FIGURES = (1, 1.5, 2, 3, 4, 5, 6, 8, 10)
"""So coarse that a new forecast seldom changes a proposal."""
_LATE_OVER_SAFETY = 1.25
_PERIODS_WORTH_WAITING = 3
"""Besides the lead time. Only a shortage that lasts longer turns a customer away."""
_LEAST_CLOSING_COVER = 0.1
"""In periods. A smaller closing stock fits into an earlier lot, and needs no setup of its own."""


def is_forgiving(product: Product) -> bool:
    return product.plant.value_stock and all(_cost(product, name) is not None for name in COSTS)


def forgiving(portfolio: Portfolio, names: Collection[str] | None = None) -> Portfolio:
    """With valued stock and a proposal for each cost that is blank, in these products or all."""

    def filled(product: Product) -> Product:
        for name in COSTS:
            if _cost(product, name) is None:
                product = _with_cost(product, name, _proposal(portfolio, product, name))
        return product.with_plant(value_stock=True)

    return portfolio.with_each(lambda p: filled(p) if names is None or p.name in names else p)


def kept_forgiving(before: Portfolio, after: Portfolio) -> Portfolio:
    """An edited portfolio in which the costs that were still as proposed are proposed anew.

    A product that joins forgiving ones becomes forgiving.
    """
    if not any(product.plant.value_stock for product in before.products):
        return after
    earlier = _predecessors(before, after)

    def followed(product: Product) -> Product:
        old = earlier.get(product.name)
        if not (old and old.plant.value_stock) or (old is product and before.lines == after.lines):
            return product
        for name in COSTS:
            if _cost(product, name) == _cost(old, name) == _proposal(before, old, name):
                product = _with_cost(product, name, _proposal(after, product, name))
        return product

    new = {product.name for product in after.products} - earlier.keys()
    kept = after.with_each(followed)
    if new and any(map(is_forgiving, before.products)):
        kept = forgiving(kept, new)
    return after if kept == after else kept


def _predecessors(before: Portfolio, after: Portfolio) -> dict[str, Product]:
    """What each product was, by its name. One that was renamed has kept its position."""
    names = {product.name for product in after.products}
    found = {old.name: old for old in before.products if old.name in names}
    for old, new in zip(before.products, after.products, strict=False):
        if old.name not in names:
            found.setdefault(new.name, old)
    return found


def _cost(product: Product, name: str) -> Any:
    """One figure or None, unless it differs by period."""
    if name != "backlog_cost":
        return getattr(product.plant, name)
    column = product.periods.backlog_cost
    return column[0] if len(set(column)) == 1 else column


def _with_cost(product: Product, name: str, cost: float) -> Product:
    if cost == _cost(product, name):
        return product
    if name == "backlog_cost":
        return replace(
            product, periods=replace(product.periods, backlog_cost=(cost,) * product.horizon)
        )
    return product.with_plant(**{name: cost})


def _proposal(portfolio: Portfolio, product: Product, name: str) -> float:
    """Rounded up. With no figure to go by it is 1, since at 0 falling short would be free."""
    least = min(_LEAST[name](portfolio, product), MAX_MAGNITUDE) or 1.0
    digits, power = f"{least:.9e}".split("e")
    return float(f"{next(each for each in _ROUND_FIGURES if each >= float(digits))}e{power}")


def _under_safety_stock(portfolio: Portfolio, product: Product) -> float:
    """More than a unit of it could earn in a promotion, or save by putting a lot off."""
    periods, plant = product.periods, product.plant
    line = periods if product.line is None else portfolio.line(product.line)
    overtime, holding = max(line.overtime_cost), max(periods.holding_cost)
    setup = max(periods.setup_cost) + overtime * plant.setup_time
    demand = fmean(map(max, periods.baseline, periods.orders))
    margin = max(periods.price) - min(periods.unit_cost)
    # In the last period, leaving a lot out saves its setup and is charged only once.
    target = periods.safety_stock[-1]
    closing = max(target, _LEAST_CLOSING_COVER * demand) if target else demand
    cycle = 1.0
    if demand and holding:
        economic_lot = math.sqrt(2 * setup * demand / holding)
        cycle = max(cycle, max(economic_lot, plant.min_lot, plant.lot_multiple or 0.0) / demand)
    dearer_making = (
        overtime * plant.capacity_usage + max(periods.unit_cost) - min(periods.unit_cost)
    )
    least = max(margin, setup / closing if closing else 0.0)
    return least + holding * min(cycle, product.horizon) + dearer_making


def _late(_: Portfolio, product: Product) -> float:
    return _LATE_OVER_SAFETY * (product.plant.safety_stock_penalty or 0.0)


def _lost(_: Portfolio, product: Product) -> float:
    """A unit that is owed lacks from the safety stock too, and pays both in every period."""
    periods, plant = product.periods, product.plant
    waiting = (plant.safety_stock_penalty or 0.0) + max(
        each or 0.0 for each in periods.backlog_cost
    )
    discount = max((level.discount_percent for level in product.levels), default=0.0)
    loss_on_a_sale = max(periods.unit_cost) - min(periods.price) * (1 - discount / 100)
    return waiting * (_PERIODS_WORTH_WAITING + plant.lead_time) + max(loss_on_a_sale, 0.0)


def _written_off(_: Portfolio, product: Product) -> float:
    """Real money, so kept low: with the value lost, more than holding a unit to the end."""
    periods, plant = product.periods, product.plant
    kept_for = min(plant.shelf_life or product.horizon, product.horizon)
    saved = kept_for * max(periods.holding_cost) - min(periods.unit_cost)
    return max(saved, 0.0) + (plant.safety_stock_penalty or 0.0) / 10


_LEAST: dict[str, Callable[[Portfolio, Product], float]] = {
    "safety_stock_penalty": _under_safety_stock,
    "backlog_cost": _late,
    "lost_sale_penalty": _lost,
    "waste_cost": _written_off,
}
COSTS = tuple(_LEAST)
"""Each builds on those before it, whether they were proposed or typed."""
