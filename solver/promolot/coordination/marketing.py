"""The portfolio that marketing plans for when it decides first."""

from dataclasses import replace

from promolot.model.limit import Limited
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.result import System


def as_marketing_sees(portfolio: Portfolio, system: System) -> Portfolio:
    """As if the plant made anything at once, for nothing or for its unit cost."""

    def ideal(product: Product) -> Product:
        periods, nothing = product.periods, (0.0,) * product.horizon
        ideal_periods = Periods(
            label=periods.label,
            baseline=periods.baseline,
            price=periods.price,
            unit_cost=periods.unit_cost if system is System.DECENTRALIZED_MARGIN else nothing,
            storage_limit=nothing,
            closed=periods.closed,
            pinned=periods.pinned,
        )
        return replace(product, periods=ideal_periods, plant=Plant(), line=None)

    limits = tuple(limit for limit in portfolio.limits if limit.on is not Limited.STOCK)
    return replace(
        portfolio, products=tuple(map(ideal, portfolio.products)), lines=(), limits=limits
    )
