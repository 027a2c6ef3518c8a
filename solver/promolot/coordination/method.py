"""The method for portfolios. Plans and bounds go to the Monitor; Halted passes through."""

from collections.abc import Mapping
from dataclasses import replace

from promolot.mip.method import solve_whole, thriftiest_tie
from promolot.model.calendar import Calendar
from promolot.model.limit import Limited
from promolot.model.monitor import Monitor
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.result import Result, System, Verdict
from promolot.model.text import tr

_MOST_NODES = 20_000


def solve_together(
    portfolio: Portfolio,
    system: System,
    monitor: Monitor,
    gap: float = 0.0,
    start: Result | None = None,
) -> Verdict:
    """`start` answers an earlier portfolio, which may differ from this one in any way."""
    if system is System.INTEGRATED:
        return solve_whole(portfolio, monitor, gap, most_nodes=_MOST_NODES)
    monitor.activity = tr("Marketing is choosing its calendar")
    ideal, aside = _as_marketing_sees(portfolio, system), monitor.aside()
    choice = solve_whole(ideal, aside, most_nodes=_MOST_NODES)
    if aside.portfolio_plan is None:
        return choice
    plans = thriftiest_tie(ideal, aside.portfolio_plan, aside).plans
    calendars = {name: plan.promotion for name, plan in plans.items()}
    verdict = supply_calendars(portfolio, calendars, monitor, gap)
    return verdict if choice.proven else replace(verdict, proven=False, note=choice.note)


def supply_calendars(
    portfolio: Portfolio, calendars: Mapping[str, Calendar], monitor: Monitor, gap: float = 0.0
) -> Verdict:
    """The best production for these promotions. Calendars that break a rule have no plan."""
    verdict = solve_whole(portfolio, monitor, gap, calendars, _MOST_NODES)
    return replace(verdict, calendars=calendars)


def _as_marketing_sees(portfolio: Portfolio, system: System) -> Portfolio:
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
