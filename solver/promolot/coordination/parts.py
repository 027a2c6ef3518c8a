"""Smaller portfolios that have a plan whenever the whole has: fewer periods, or fewer products."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from promolot.model.calendar import promotions, required_starts
from promolot.model.fields import fields_of
from promolot.model.limit import Limit, Limited
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rules import Agreed

ANY_PLAN = 1.0
"""The gap that every plan of a cut portfolio is within, since no profit there is above 0."""

_MONEY = ("price", "unit_cost", "setup_cost", "holding_cost", "overtime_cost")


def stock_limits(portfolio: Portfolio) -> list[Limit]:
    return [limit for limit in portfolio.limits if limit.on is Limited.STOCK]


def production_groups(portfolio: Portfolio) -> list[frozenset[str]]:
    """Products that share a line or a warehouse. Once demand is known, groups are independent."""
    group_of = {product.name: frozenset([product.name]) for product in portfolio.products}
    sharing = [portfolio.products_on(line) for line in portfolio.lines]
    sharing += [portfolio.products_under(limit) for limit in stock_limits(portfolio)]
    for products in sharing:
        joined = frozenset[str]().union(*{group_of[product.name] for product in products})
        group_of |= dict.fromkeys(joined, joined)
    return list(dict.fromkeys(group_of.values()))


def with_their_groups(portfolio: Portfolio, names: Collection[str]) -> frozenset[str]:
    groups = (group for group in production_groups(portfolio) if not group.isdisjoint(names))
    return frozenset[str]().union(*groups)


def part_with(portfolio: Portfolio, names: Collection[str], *, alone: bool = False) -> Portfolio:
    """These products. Of the others stay only the promotions that may bear on them.

    Left `alone` they lose those too, and may then have no plan although the whole has one.
    """
    if len(names) == len(portfolio.products):
        return portfolio
    kept = []
    for product in portfolio.products:
        is_rival = any(name in names for level in product.levels for name in level.takes_from)
        bears = not alone and (is_rival or promotions(product, required_starts(product)))
        if not (product.name in names or bears):
            continue
        levels = tuple(
            replace(level, takes_from={n: p for n, p in level.takes_from.items() if n in names})
            for level in product.levels
        )
        if product.name in names:
            kept.append(replace(product, levels=levels))
        else:
            own = product.periods
            periods = Periods(label=own.label, closed=own.closed, pinned=own.pinned)
            kept.append(replace(product, levels=levels, periods=periods, plant=Plant(), line=None))
    lines = {product.line for product in kept}
    covered = ((each, [p.name for p in kept if each.covers(p.name)]) for each in portfolio.limits)
    return replace(
        portfolio,
        products=tuple(kept),
        lines=tuple(line for line in portfolio.lines if line.name in lines),
        limits=tuple(replace(limit, products=tuple(under)) for limit, under in covered if under),
    )


def cut_after(portfolio: Portfolio, period: int) -> Portfolio:
    """With money left out. Promotions keep their costs only where a budget counts them.

    Every rule looks back and none ahead, so the first periods of a plan are a plan of this. What
    may be owed at the end of the last of them still may, and gives nothing back.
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
    columns["backlog_cost"] = [cost and 0.0 for cost in columns["backlog_cost"]]
    if plant.safety_stock_penalty is not None:
        columns["safety_stock"] = 0.0
    frozen = min(agreed.frozen, count) if agreed else 0
    agreed = Agreed(starts=agreed.starts[:frozen], frozen=frozen) if agreed and frozen else None
    is_counted = is_counted or product.rules.budget is not None
    return replace(
        product,
        periods=Periods(**columns),
        plant=replace(
            plant,
            lost_sale_penalty=plant.lost_sale_penalty and 0.0,
            safety_stock_penalty=None,
            waste_cost=plant.waste_cost and 0.0,
            value_stock=False,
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
