"""Proofs by counting that no plan exists, which take milliseconds where a search may never end.

Bounds on each product's stock are propagated through the periods, and each line's hours are set
against what must be made in every run of periods, which scheduling calls energetic reasoning.
Where no certificate is found, nothing is proven.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

import numpy as np

from promolot.coordination.balance import Balance, Calendars, balances, required_calendars
from promolot.coordination.parts import cut_after, part_with, stock_limits, with_their_groups
from promolot.model.arrays import Flags, Floats
from promolot.model.calendar import BUDGET_SLACK, first_breach
from promolot.model.limit import Limit, Limited
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import promotion_use
from promolot.model.route import hours_on_offer
from promolot.model.supply import opening_stock_due

_TOLERANCE = 1e-9  # relative, and wider than what `price_plan` forgives
_QUICK_PERIODS = 2_000  # up to which one product is counted even after Stop


class Lack(Enum):
    """What there is too little of."""

    PROMOTIONS = auto()
    """Of those that a product's rule or a shared limit allows."""
    HOURS = auto()
    UNITS = auto()
    ROOM = auto()
    DEMAND = auto()
    """For stock that reaches the end of its shelf life."""


@dataclass(frozen=True)
class Certificate:
    """More is needed than is available, so no plan gets through `period`."""

    lack: Lack
    period: int
    needs: Mapping[str, float]
    """By product."""
    available: float
    shared: str | None = None
    """The line or limit that has too little. With None it is the product's own."""
    periods: range = field(default=range(0))
    """Those whose hours are counted, or the one whose stock expires if it is not opening stock."""
    setup_hours: float = 0.0
    breach: str | None = None
    """A product's promotion rule in words, in place of the numbers."""

    @property
    def needed(self) -> float:
        return sum(self.needs.values())

    @property
    def excess(self) -> float:
        """Without the noise of the subtraction."""
        return float(f"{self.needed - self.available:.12g}")

    @property
    def products(self) -> tuple[str, ...]:
        """Those that need most come first."""
        return tuple(sorted(self.needs, key=lambda name: -self.needs[name]))


def is_refuted(
    portfolio: Portfolio,
    calendars: Calendars | None,
    monitor: Monitor,
    has_no_plan: Callable[[Portfolio], bool],
) -> bool:
    """Whether it is proven that no plan exists, under these calendars or under any.

    If only other promotions could mend what the count finds, `has_no_plan` is asked about those
    products up to that period, which is a far smaller search than the whole.
    """
    suspect = refute(portfolio, calendars or required_calendars(portfolio), monitor)
    if suspect is None or calendars or refute(portfolio, None, monitor):
        return suspect is not None
    names = with_their_groups(portfolio, suspect.products)
    part = cut_after(part_with(portfolio, names), suspect.period)
    is_smaller = len(part.products) < len(portfolio.products) or part.horizon < portfolio.horizon
    return is_smaller and has_no_plan(part)


def refute(
    portfolio: Portfolio, calendars: Calendars | None, monitor: Monitor, last: int | None = None
) -> Certificate | None:
    """The certificate with the earliest period up to `last`, for these calendars or for any.

    Within a period a promotion rule comes first, and then a line, since its hours say most.
    """
    end = portfolio.horizon if last is None else last + 1
    every = balances(portfolio, calendars)
    hours = {line.name: hours_on_offer(line) for line in portfolio.lines}
    found = [
        certificate
        for each in every
        for certificate in _of_product(each, hours.get(each.product.line or "", np.inf))
    ]
    for limit in stock_limits(portfolio):
        found += _of_warehouse(limit, [each for each in every if limit.covers(each.name)])
    first = min((c for c in found if c.period < end), key=lambda c: c.period, default=None)
    for each in every:  # without a shelf life, a product's highest stock has said all
        if each.product.line is None and each.product.plant.shelf_life:
            before = first.period if first else end
            first = _of_hours(None, each.hours, [each], before, monitor) or first
    for line, offered in reversed(hours.items()):
        if on_line := [each for each in every if each.product.line == line]:
            before = first.period + 1 if first else end
            first = _of_hours(line, offered, on_line, before, monitor) or first
    # No calendars keep the promotion rules for longer than the required ones alone.
    rule = broken_rule(portfolio, calendars or required_calendars(portfolio))
    return rule if rule and rule.period < (first.period + 1 if first else end) else first


def broken_rule(portfolio: Portfolio, calendars: Calendars) -> Certificate | None:
    """The first promotion rule that these calendars break: a product's own, or a shared limit."""
    found = [
        Certificate(Lack.PROMOTIONS, breach.period, {each.name: 0.0}, 0.0, breach=breach.message)
        for each in portfolio.products
        if (breach := first_breach(each, calendars[each.name]))
    ]
    for limit in (each for each in portfolio.limits if each.on is not Limited.STOCK):
        span, uses = limit.span(portfolio.horizon), {}
        for product in portfolio.products_under(limit):
            if any(calendars[product.name]) or product.rules.running:
                use = promotion_use(limit.on, product, calendars[product.name])[span]
                uses[product.name] = np.cumsum(use) if limit.on.is_a_total else use
        found += _over_limit(Lack.PROMOTIONS, limit, uses, BUDGET_SLACK * limit.most)
    return min(found, key=lambda certificate: certificate.period, default=None)


def _of_product(balance: Balance, line_hours: Floats | float) -> Iterator[Certificate]:
    name, floor, lowest = balance.name, balance.floor, balance.lowest_stock
    sold = np.cumsum(balance.most_sales)
    slack = _TOLERANCE * (balance.given + sold + np.maximum.accumulate(np.maximum(floor, 0.0)))
    load = balance.route.load(balance.fixed_lots)
    for t in _first(load > balance.hours * (1 + _TOLERANCE)):
        needs, hours = {name: float(load[t])}, float(balance.hours[t])
        yield Certificate(Lack.HOURS, t, needs, hours, periods=range(t, t + 1))
    for t in _first(lowest > balance.ceiling + slack):
        yield Certificate(Lack.ROOM, t, {name: float(lowest[t])}, float(balance.ceiling[t]))
    missing = floor - balance.highest_stock(balance.largest_lots(line_hours))
    for t in _first(missing > slack):
        needed = float(balance.least_sales[: t + 1].sum() + floor[t])
        yield Certificate(Lack.UNITS, t, {name: needed}, needed - float(missing[t]))
    if (life := balance.product.plant.shelf_life) and not balance.may_waste:
        due = opening_stock_due(balance.product)
        for t in _first(due > sold + slack):
            yield Certificate(Lack.DEMAND, t, {name: float(due[t])}, float(sold[t]))
        sales = sold[life:] - sold[:-life]
        for t in _first(lowest[:-life] > sales + slack[life:]):
            needs, held = {name: float(lowest[t])}, range(t, t + 1)
            yield Certificate(Lack.DEMAND, t + life, needs, float(sales[t]), periods=held)


def _of_warehouse(limit: Limit, stored: Sequence[Balance]) -> Iterator[Certificate]:
    span = limit.span(len(stored[0].floor))
    uses = {each.name: each.product.plant.space * each.lowest_stock[span] for each in stored}
    moved = sum(each.product.plant.space * each.most_sales.sum() for each in stored)
    return _over_limit(Lack.ROOM, limit, uses, _TOLERANCE * (limit.most + moved))


def _over_limit(
    lack: Lack, limit: Limit, uses: Mapping[str, Floats], slack: float
) -> Iterator[Certificate]:
    """`uses` are by product, and then by the limit's own periods."""
    for t in _first(np.sum(list(uses.values()), axis=0) > limit.most + slack) if uses else ():
        needs = {name: float(use[t]) for name, use in uses.items() if use[t] > slack / len(uses)}
        yield Certificate(lack, (limit.first or 1) - 1 + t, needs, limit.most, limit.name)


def _first(flags: Flags) -> list[int]:
    """The first place that is set, if any is."""
    return [int(flags.argmax())] if flags.any() else []


def _of_hours(
    line: str | None, offered: Floats, products: Sequence[Balance], before: int, monitor: Monitor
) -> Certificate | None:
    """For the products of a line or one with hours of its own, in the periods `before` this."""
    if np.isinf(offered).all():
        return None
    work = _Workload(products, offered)
    for period in range(before):
        if len(products) > 1 or period > _QUICK_PERIODS:
            monitor.check()
        # What is due in a period had to be made a lead time earlier.
        ends = {period - each.route.lead_time for each in products} | {period}
        for last in sorted(end for end in ends if end >= 0 and offered[end] < np.inf):
            available = np.cumsum(offered[last::-1])[::-1]
            making, setups = work.hours(last, period)
            short = (making + setups).sum(axis=0) * (1 - _TOLERANCE) - available
            if short.max() > 0:
                first = int(np.argmax(short >= short.max() * (1 - 1e-6)))
                hours = zip(products, (making + setups)[:, first].tolist(), strict=True)
                return Certificate(
                    Lack.HOURS,
                    period,
                    {each.name: need for each, need in hours if need},
                    float(available[first]),
                    line,
                    range(first, last + 1),
                    float(setups[:, first].sum()),
                )
    return None


class _Workload:
    """The least that products must make in a run of periods, whatever is made outside it.

    Arrays have a row for each product. Sums run to the start of a period, so lead with 0.
    """

    def __init__(self, products: Sequence[Balance], offered: Floats) -> None:
        def column(value: Callable[[Balance], float]) -> Floats:
            return np.array([[value(each)] for each in products], np.float64)

        def sums(rows: Sequence[Floats | Flags | Sequence[float]]) -> Floats:
            return np.hstack([np.zeros((len(rows), 1)), np.array(rows, np.float64).cumsum(axis=1)])

        def at(table: Floats, places: Floats) -> Floats:
            return np.take_along_axis(table, np.minimum(places, horizon).astype(int), axis=1)

        horizon, self._rows = len(offered), np.arange(len(products))[:, None]
        self._usage = column(lambda each: each.route.capacity_usage)
        self._setup_time = column(lambda each: each.route.setup_time)
        self._least_lot = column(lambda each: each.route.least_lot)
        self._multiple = column(lambda each: each.route.lot_multiple or np.nan)
        self._lead_time = column(lambda each: each.route.lead_time).astype(int)
        opening = column(lambda each: each.product.plant.opening_stock)
        sold = sums([each.least_sales for each in products])
        received = sums([each.product.periods.receipts for each in products])
        floors = np.array([each.floor for each in products])
        largest = [each.largest_lots(offered) for each in products]
        self._largest = np.max(largest, axis=1, keepdims=True)
        self._most_made = sums(largest)
        self._fixed = sums([each.fixed_lots for each in products])
        self._fixed_setups = sums([each.fixed_lots > 0 for each in products])
        self._slack = _TOLERANCE * (sold + received + opening + self._fixed)[:, 1:]
        net_need = np.array([each.least_sold for each in products]) - received[:, 1:] - opening
        self._least_made = np.maximum.accumulate(net_need + floors, axis=1)
        self._outflow = (sold - received)[:, 1:] + floors
        # How much of the outflow the stock from before a period's lot can cover at most.
        self._arrives = np.arange(horizon) + self._lead_time
        life = column(lambda each: each.product.plant.shelf_life or horizon + 1)
        self._expired = self._arrives + life
        ceilings = np.array([np.append(np.inf, each.ceiling) for each in products])
        self._stored = at(sold - received + ceilings, self._arrives)
        self._fresh = at(sold, self._expired) - at(received, self._arrives)

    def hours(self, last: int, period: int) -> tuple[Floats, Floats]:
        """The hours of making and of setups that it takes to get through `period`.

        They are by product, and then by the first period of a run that ends with `last`.
        """
        firsts, due = slice(0, last + 1), np.minimum(last + self._lead_time, period)
        is_expired = self._expired[:, firsts] <= due + 1
        fresh = np.where(is_expired, self._fresh[:, firsts], np.inf)
        units = np.maximum(
            self._least_made[self._rows, due] - self._most_made[:, firsts],
            self._outflow[self._rows, due] - np.minimum(self._stored[:, firsts], fresh),
        )
        is_needed = (self._arrives[:, firsts] <= due) & (units > self._slack[self._rows, due])
        units = np.where(is_needed, units, 0.0)
        lots = np.maximum(units, self._least_lot * is_needed)
        lots = np.fmax(lots, self._multiple * np.ceil(lots / self._multiple * (1 - _TOLERANCE)))
        fixed, fixed_setups = (
            each[:, last + 1, None] - each[:, firsts] for each in (self._fixed, self._fixed_setups)
        )
        lots = np.where(fixed_setups > 0, np.maximum(units, fixed), lots)
        setups = np.ceil(lots / np.where(self._largest > 0, self._largest, np.inf) - _TOLERANCE)
        setups = np.maximum(setups, np.maximum(fixed_setups, lots > 0))
        setups = np.minimum(setups, np.arange(last + 1, 0, -1))
        return self._usage * lots, self._setup_time * setups
