"""Questions to the solver about the first periods of a portfolio, with money left out."""

from dataclasses import replace

from promolot.analysis.infeasible.demand import Calendars, required_calendars
from promolot.analysis.infeasible.lots import hours_for
from promolot.analysis.infeasible.packing import packed_plan
from promolot.analysis.infeasible.parts import cut_after
from promolot.analysis.search import is_hard
from promolot.coordination.method import solve_together
from promolot.model.arrays import as_column
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.monitor import Halted, Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.product import Product
from promolot.model.result import System
from promolot.model.text import tr

_ANY_PLAN = 1.0  # no profit is above 0, so every plan is within this gap
_PRECISION = 1e-7
PATIENCE_SECONDS = 2.0


class Undecided(Halted):
    """One question was too hard to wait for. Others may yet be answered."""


def can_supply(supply: Portfolio, monitor: Monitor, patience: float = PATIENCE_SECONDS) -> bool:
    """For a portfolio with no promotions that has been cut."""
    return bool(packed_plan(supply) or best_plan(supply, monitor, _ANY_PLAN, patience))


def calendars_through(
    portfolio: Portfolio, period: int, monitor: Monitor, patience: float
) -> Calendars | None:
    """Those that some plan follows to the end of `period`. Only required promotions follow it."""
    plan = best_plan(cut_after(portfolio, period), monitor, _ANY_PLAN, patience)
    return _completed(portfolio, plan)


def calendars_of_most_stock(
    alone: Portfolio, period: int, miss: float, monitor: Monitor
) -> Calendars | None:
    """For one product: what leaves the least to arrive in `period`, were there no limit on it."""
    [product] = cut_after(alone, period).products
    plant, periods, lead_time = product.plant, product.periods, product.plant.lead_time
    hours = as_column(hours_for(alone, alone.products[0]))
    # More safety stock by one minimum lot keeps that lot from hiding a smaller need.
    target = min(periods.safety_stock[period] + plant.min_lot, MAX_MAGNITUDE)
    waiting = min(lead_time, period)
    on_arrival = product.with_plant(lead_time=0).with_periods(
        capacity=[*((0.0,) * waiting + hours)[:period], None],
        fixed_production=[*((None,) * waiting + periods.fixed_production)[:period], None],
        overtime_capacity=0.0,
    )
    question = replace(on_arrival, line=None).with_period(
        period, unit_cost=_weight(product, miss), safety_stock=target, storage_limit=None
    )
    return _completed(alone, best_plan(Portfolio(products=(question,)), monitor))


def calendars_of_least_stock(
    alone: Portfolio, period: int, miss: float, monitor: Monitor
) -> Calendars | None:
    """For one product: what gets through `period` with the least stock, were there room for any."""
    cut = cut_after(alone, period)
    [product] = cut.products
    question = product.with_period(period, holding_cost=_weight(product, miss), storage_limit=None)
    return _completed(alone, best_plan(cut.with_product(question), monitor))


def best_plan(
    question: Portfolio, monitor: Monitor, gap: float = 0.0, patience: float = PATIENCE_SECONDS
) -> PortfolioPlan | None:
    """None if it is proven that there is none."""
    monitor.check()
    if is_hard(question) and not patience:
        raise Undecided
    side = Monitor(stop=_Halts(monitor), time_limit=patience if is_hard(question) else None)
    is_proven = False
    try:
        is_proven = solve_together(question, System.INTEGRATED, side, gap).proven
    except Halted:
        monitor.check()
    if not (is_proven or (side.best and gap == _ANY_PLAN)):
        raise Undecided(tr("The search ended when more work no longer paid."))
    return side.best


class _Halts:
    """A stop signal that is set once this monitor must end. Asking keeps its progress going."""

    def __init__(self, monitor: Monitor) -> None:
        self._monitor = monitor

    def is_set(self) -> bool:
        try:
            self._monitor.check()
        except Halted:
            return True
        return False


def _weight(product: Product, miss: float) -> float:
    """A cost for each unit beside which the whole budget is a negligible share of `miss`."""
    budget = product.rules.budget
    return min(budget / (_PRECISION * miss), MAX_MAGNITUDE) if budget else 1.0


def _completed(portfolio: Portfolio, plan: PortfolioPlan | None) -> Calendars | None:
    if plan is None:
        return None
    required = required_calendars(portfolio)
    return {
        name: own.promotion + required[name][len(own.promotion) :]
        for name, own in plan.plans.items()
    }
