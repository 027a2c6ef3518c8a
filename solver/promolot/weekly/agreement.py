"""Agreeing on a plan, so that a later one departs from it only where that pays."""

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from promolot.analysis.solve import solve
from promolot.model.calendar import promotions
from promolot.model.checks import check_range
from promolot.model.monitor import StopSignal
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, replayed
from promolot.model.product import Product
from promolot.model.result import Result
from promolot.model.rules import Agreed

_SHARE_OF_MARGIN = 0.02


def agree(
    portfolio: Portfolio,
    plan: PortfolioPlan,
    *,
    products: Collection[str] | None = None,
    periods: int | None = None,
    frozen: int = 0,
    freeze_lots: bool = False,
    change_cost: float | Mapping[str, float] | None = None,
) -> Portfolio:
    """The scenario with the plan's first `periods`, by default all, as its agreed plan.

    The promotions of the first `frozen` can no longer change and, with `freeze_lots`, their lots
    become fixed lots. `change_cost` may differ by product, and is proposed where it is not given.
    """
    plans = replayed(portfolio, plan).plans
    periods = portfolio.horizon if periods is None else periods
    check_range(periods, "periods", 1, portfolio.horizon)
    check_range(frozen, "frozen", 0, periods)
    for name in change_cost if isinstance(change_cost, Mapping) else ():
        portfolio.product(name)  # a misspelt name must not pass for one that is left out

    def agreed(product: Product) -> Product:
        own = plans[product.name]
        cost = change_cost.get(product.name) if isinstance(change_cost, Mapping) else change_cost
        product = _without_agreement(product)
        lots = tuple(
            without_noise(lot) if fixed is None else None
            for lot, fixed in zip(own.production, product.periods.fixed_production, strict=True)
        )
        agreement = Agreed(
            starts=own.promotion[:periods],
            frozen=frozen,
            change_cost=proposed_change_cost(product, own) if cost is None else cost,
            lots=lots[:periods],
        )
        product = product.with_rules(agreed=agreement)
        return _with_lots_fixed(product, frozen) if freeze_lots else product

    chosen = _chosen(portfolio, products)
    return portfolio.with_each(lambda each: agreed(each) if each.name in chosen else each)


def withdraw(portfolio: Portfolio, products: Collection[str] | None = None) -> Portfolio:
    """The portfolio with no agreed plan, and with the lots that it froze open again."""
    chosen = _chosen(portfolio, products)
    return portfolio.with_each(lambda p: _without_agreement(p) if p.name in chosen else p)


def proposed_change_cost(product: Product, plan: Plan) -> float:
    """A small share of what sales earn while a promotion runs, which is what noise plays with."""
    margin = np.abs(np.subtract(plan.price, product.periods.unit_cost)) * plan.demand
    runs = [
        margin[each.runs].sum() for each in promotions(product, plan.promotion) if each.start >= 0
    ]
    return float(f"{_SHARE_OF_MARGIN * np.mean(runs or margin):.2g}")


def as_agreed(portfolio: Portfolio) -> Portfolio:
    """The portfolio with all its agreed promotions frozen."""

    def frozen(product: Product) -> Product:
        if (agreed := product.rules.agreed) is None:
            return product
        return product.with_rules(agreed=replace(agreed, frozen=len(agreed.starts)))

    return portfolio.with_each(frozen)


def solve_as_agreed(
    portfolio: Portfolio,
    result: Result,
    *,
    time_limit: float | None = None,
    gap: float = 0.0,
    stop: StopSignal | None = None,
) -> Result:
    """The best plan that keeps the agreed calendar, to set beside `result`."""
    kept = as_agreed(portfolio)
    return solve(kept, result.system, time_limit=time_limit, gap=gap, stop=stop, start=result)


def frozen_lots(product: Product) -> list[int]:
    """The periods whose lots the agreement fixed. It notes no lot that was fixed before it."""
    agreed, fixed = product.rules.agreed, product.periods.fixed_production
    lots = agreed.lots[: agreed.frozen] if agreed else ()
    return [period for period, lot in enumerate(lots) if lot is not None and lot == fixed[period]]


def without_noise(quantity: float) -> float:
    """The running sums of a plan leave noise in the last digits, which a form would show."""
    return float(f"{quantity:.13g}")


def _chosen(portfolio: Portfolio, names: Collection[str] | None) -> set[str]:
    names = [names] if isinstance(names, str) else names
    products = portfolio.products if names is None else map(portfolio.product, names)
    return {product.name for product in products}


def _with_lots_fixed(product: Product, periods: int) -> Product:
    assert product.rules.agreed is not None
    fixed = list(product.periods.fixed_production)
    for period, lot in enumerate(product.rules.agreed.lots[:periods]):
        if fixed[period] is None and lot is not None:
            fixed[period] = lot
    return product.with_periods(fixed_production=fixed)


def _without_agreement(product: Product) -> Product:
    fixed = list(product.periods.fixed_production)
    for period in frozen_lots(product):
        fixed[period] = None
    return product.with_periods(fixed_production=fixed).with_rules(agreed=None)
