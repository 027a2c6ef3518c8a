"""Smaller portfolios that have a plan whenever the whole has: fewer periods, or fewer products."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

from promolot.analysis.infeasible.demand import Demand
from promolot.model.calendar import required_starts
from promolot.model.fields import fields_of
from promolot.model.limit import Limit, Limited
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rules import Agreed, Rules

_MONEY = ("price", "unit_cost", "setup_cost", "holding_cost", "overtime_cost")


def production_groups(portfolio: Portfolio) -> list[frozenset[str]]:
    """Products that share a line or a warehouse. Once demand is known, groups are independent."""
    group_of = {product.name: frozenset([product.name]) for product in portfolio.products}
    sharing = [portfolio.products_on(line) for line in portfolio.lines]
    sharing += [portfolio.products_under(limit) for limit in stock_limits(portfolio)]
    for products in sharing:
        joined = frozenset[str]().union(*{group_of[product.name] for product in products})
        group_of |= dict.fromkeys(joined, joined)
    return list(dict.fromkeys(group_of.values()))


def is_plain(portfolio: Portfolio, group: Collection[str]) -> bool:
    """For such a group counting is exact, and the solver quick and sure."""
    name, *others = group
    plant = portfolio.product(name).plant
    is_limited = any(limit.covers(name) for limit in stock_limits(portfolio))
    return not (others or is_limited or plant.lot_multiple or plant.shelf_life)


def stock_limits(portfolio: Portfolio) -> list[Limit]:
    return [limit for limit in portfolio.limits if limit.on is Limited.STOCK]


def part_with(portfolio: Portfolio, names: Collection[str]) -> Portfolio:
    """These products. Of the others stay only the promotions that may bear on them."""
    if len(names) == len(portfolio.products):
        return portfolio
    kept = []
    for product in portfolio.products:
        levels = tuple(
            replace(level, takes_from={n: p for n, p in level.takes_from.items() if n in names})
            for level in product.levels
        )
        if product.name in names:
            kept.append(replace(product, levels=levels))
        elif any(required_starts(product)) or any(level.takes_from for level in levels):
            own = product.periods
            periods = Periods(label=own.label, closed=own.closed, pinned=own.pinned)
            kept.append(replace(product, levels=levels, periods=periods, plant=Plant(), line=None))
    return _holding(portfolio, kept, portfolio.limits)


def supply_part(
    portfolio: Portfolio, names: Collection[str], demands: Mapping[str, Demand]
) -> Portfolio:
    """These products with their known demand as the base, and so with no promotions to choose."""
    products = [
        replace(
            product,
            periods=replace(product.periods, baseline=base, pinned=(None,) * product.horizon),
            levels=(),
            rules=Rules(),
        )
        for product in portfolio.products
        if product.name in names
        for base in [tuple(demands[product.name].most.tolist())]
    ]
    return _holding(portfolio, products, stock_limits(portfolio))


def cut_after(portfolio: Portfolio, period: int) -> Portfolio:
    """With money left out. Promotions keep their costs only where a budget counts them.

    Every rule looks back and none ahead, so the first periods of a plan are a plan of this.
    """
    count = period + 1
    is_counted = any(limit.on is Limited.SPEND for limit in portfolio.limits)
    return replace(
        portfolio,
        products=tuple(_cut_product(each, count, is_counted) for each in portfolio.products),
        lines=tuple(Line(name=line.name, **_cut_columns(line, count)) for line in portfolio.lines),
        limits=tuple(
            replace(limit, last=min(limit.last or count, count))
            for limit in portfolio.limits
            if (limit.first or 1) <= count
        ),
    )


def _cut_product(product: Product, count: int, is_counted: bool) -> Product:
    plant, agreed = product.plant, product.rules.agreed
    columns = _cut_columns(product.periods, count)
    if plant.safety_stock_penalty is not None:
        columns["safety_stock"] = 0.0
    frozen = min(agreed.frozen, count) if agreed else 0
    agreed = Agreed(starts=agreed.starts[:frozen], frozen=frozen) if agreed and frozen else None
    is_counted = is_counted or product.rules.budget is not None
    return replace(
        product,
        periods=Periods(**columns),
        plant=replace(
            plant, lost_sale_penalty=plant.lost_sale_penalty and 0.0, safety_stock_penalty=None
        ),
        levels=tuple(
            replace(level, cost=level.cost[:count] if is_counted else (0.0,) * count)
            for level in product.levels
        ),
        rules=replace(product.rules, agreed=agreed),
    )


def _cut_columns(part: Periods | Line, count: int) -> dict[str, Any]:
    return {
        name: 0.0 if name in _MONEY else getattr(part, name)[:count]
        for name in fields_of(Line if isinstance(part, Line) else Periods)
        if name != "name"
    }


def _holding(portfolio: Portfolio, products: list[Product], limits: Iterable[Limit]) -> Portfolio:
    """With the lines that these products use, and the limits as far as they cover them."""
    lines = {product.line for product in products}
    covered = ((limit, [p.name for p in products if limit.covers(p.name)]) for limit in limits)
    return replace(
        portfolio,
        products=tuple(products),
        lines=tuple(line for line in portfolio.lines if line.name in lines),
        limits=tuple(replace(limit, products=tuple(names)) for limit, names in covered if names),
    )
