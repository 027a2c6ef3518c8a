"""The calendars that marketing chooses when it decides first, with no regard for the plant."""

from collections.abc import Mapping
from dataclasses import replace

from promolot.coordination.search import MOST_NODES, decision_count, search
from promolot.exact.method import thriftiest_calendar
from promolot.mip.method import thriftiest_tie
from promolot.model.calendar import Calendar
from promolot.model.limit import Limited
from promolot.model.monitor import Halted, Monitor
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.result import System
from promolot.model.text import tr

_SMALL = 1_000  # starts and setups, up to which marketing's choice is searched to its end
_GAP = 2e-4
_TIME_SHARE = 0.4  # of a time limit


def marketing_choice(
    portfolio: Portfolio, system: System, monitor: Monitor
) -> tuple[Mapping[str, Calendar] | None, bool]:
    """The calendars, and whether it is proven that they are the best or that there are none.

    Among equally good calendars it takes those that spend least.
    """
    monitor.activity = tr("Marketing is choosing its calendar")
    ideal, is_proven = as_marketing_sees(portfolio, system), False
    if ideal.is_single:
        [product] = ideal.products
        calendar = thriftiest_calendar(product, monitor.aside())
        return {product.name: calendar} if calendar else None, True
    aside, size = monitor.aside(time_share=_TIME_SHARE), decision_count(ideal, None)
    try:
        verdict = search(ideal, None, aside, 0.0 if size <= _SMALL else _GAP)
        is_proven = verdict.proven and verdict.note is None
    except Halted:
        monitor.check()
        if aside.best is None:
            raise
    if (best := aside.best) is None:
        return None, is_proven
    if is_proven and size <= _SMALL:
        best = thriftiest_tie(ideal, best, monitor.aside(), MOST_NODES)
    return best.calendars, is_proven


def as_marketing_sees(portfolio: Portfolio, system: System) -> Portfolio:
    """The portfolio with a plant that makes anything at once, for nothing or for its unit cost."""

    def ideal(product: Product) -> Product:
        periods, nothing = product.periods, (0.0,) * product.horizon
        ideal_periods = Periods(
            label=periods.label,
            baseline=periods.baseline,
            orders=periods.orders,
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
