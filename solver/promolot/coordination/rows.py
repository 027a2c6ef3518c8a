"""All that ties decisions together, as numbered rows, and what each decision claims of them."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from promolot.coordination.products import maker_of
from promolot.model.arrays import Floats, Integers, as_limits
from promolot.model.limit import Limit, Limited
from promolot.model.line import Line
from promolot.model.monitor import Monitor
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import promotion_use
from promolot.model.product import Product
from promolot.model.rivals import demand_taken


class Kind(IntEnum):
    HOURS = 0
    OWN_HOURS = 1
    """Of a product without a line, or of a line without a limit. They are never priced."""
    SPACE = 2
    SLOTS = 3
    TOTAL = 4
    TAKEN = 5
    """What rivals take from a product, less what its plan allows for. It has to be 0."""


@dataclass(frozen=True)
class Claims:
    """Decision d claims `amount[i]` of `row[i]`, for each i from `first[d]` to `first[d + 1]`."""

    first: Integers
    row: Integers
    amount: Floats


class Rows:
    """Use is free up to `room`, and so much `extra` can be bought. `base` is used in any plan.

    A row covers the periods from `first` to before `last`, and one decision uses about a `unit`.
    """

    def __init__(self, portfolio: Portfolio, monitor: Monitor) -> None:
        self._portfolio, self._horizon = portfolio, portfolio.horizon
        self._monitor = monitor
        self._blocks: list[Floats] = []
        self._starts: list[tuple[Integers, Integers, Floats]] = []
        self._stocks: list[tuple[Integers, Integers, Floats]] = []
        self.count = 0
        self.level_count = max(1, *(len(product.levels) for product in portfolio.products))
        self._numbers = {product.name: n for n, product in enumerate(portfolio.products)}
        self._reach: list[list[Integers]] = [[] for _ in portfolio.products]
        self.of_lines = {line.name: self._add_line(line) for line in portfolio.lines}
        self.line_row = np.array([self._hours_of(product) for product in portfolio.products])
        self.of_limits = {limit.name: self._add_limit(limit) for limit in portfolio.limits}
        for product in portfolio.products:
            self._add_own_limits(product)
        self.taken_row = self._add_rivals()
        kind, first, last, *amounts = np.concatenate(self._blocks, axis=1)
        self.kind, self.first, self.last = (each.astype(np.int64) for each in (kind, first, last))
        self.room, self.extra, self.extra_cost, self.base, self.unit = amounts
        cells = len(portfolio.products) * self._horizon
        self.by_start = _claims(self._starts, cells * self.level_count)
        self.by_stock = _claims(self._stocks, cells)
        self.of_products = [np.unique(np.concatenate(rows)) for rows in self._reach]

    def excess(self, use: Floats) -> Floats:
        """Above 0 where a row is overfull by more than rounding."""
        most: Floats = self.room + self.extra + 1e-9 * self.unit
        return use - most

    def _add(self, kind: Kind, span: slice, users: list[Product], *amounts: Floats | float) -> int:
        """`amounts` are room, extra, its cost, base and unit. Returns the first of the new rows."""
        self._monitor.check()
        first = np.arange(span.start, span.start + 1 if kind is Kind.TOTAL else span.stop)
        last = span.stop if kind is Kind.TOTAL else first + 1
        self._blocks.append(np.array(np.broadcast_arrays(kind, first, last, *amounts), float))
        for product in users:
            self._reach[self._numbers[product.name]].append(self.count + np.arange(len(first)))
        self.count += len(first)
        return self.count - len(first)

    def _add_line(self, line: Line) -> int:
        is_limited = any(capacity is not None for capacity in line.capacity)
        kind = Kind.HOURS if is_limited else Kind.OWN_HOURS
        return self._add_hours(kind, line, self._portfolio.products_on(line))

    def _hours_of(self, product: Product) -> int:
        if product.line is not None:
            return self.of_lines[product.line]
        return self._add_hours(Kind.OWN_HOURS, maker_of(self._portfolio, product), [product])

    def _add_hours(self, kind: Kind, maker: Line | Periods, products: list[Product]) -> int:
        late, loads = np.zeros(self._horizon), []
        for product in products:
            plant = product.plant
            loads.append(plant.setup_time + plant.capacity_usage * 2 * usual_demand(product))
            for period in range(max(self._horizon - plant.lead_time, 0), self._horizon):
                if lot := product.periods.fixed_production[period]:
                    late[period] += plant.setup_time + plant.capacity_usage * lot
        overtime = np.array(maker.overtime_capacity), np.array(maker.overtime_cost)
        amounts = as_limits(maker.capacity), *overtime, late, _mean(loads)
        return self._add(kind, slice(0, self._horizon), products, *amounts)

    def _add_limit(self, limit: Limit) -> int:
        span, products = limit.span(self._horizon), self._portfolio.products_under(limit)
        if limit.on is not Limited.STOCK:
            return self._add_promotion_limit(limit.on, limit.most, span, products)
        unit = _mean([product.plant.space * usual_demand(product) for product in products])
        row = self._add(Kind.SPACE, span, products, limit.most, 0.0, 0.0, 0.0, unit)
        periods = np.arange(span.start, span.stop)
        for product in products:
            cells = self._numbers[product.name] * self._horizon + periods
            space = np.full(len(periods), product.plant.space)
            self._stocks.append((cells, row + periods - span.start, space))
        return row

    def _add_own_limits(self, product: Product) -> None:
        rules = product.rules
        for on, most in ((Limited.SPEND, rules.budget), (Limited.STARTS, rules.max_promotions)):
            if most is not None:
                self._add_promotion_limit(on, most, slice(0, self._horizon), [product])

    def _add_promotion_limit(
        self, on: Limited, most: float, span: slice, products: list[Product]
    ) -> int:
        periods, quiet = np.arange(span.start, span.stop), (None,) * self._horizon
        levels = [(each, n, level) for each in products for n, level in enumerate(each.levels)]
        room = most if on is Limited.SPEND else np.floor(most * (1 + 1e-12))
        if on is Limited.RUNNING:
            base = sum(promotion_use(on, product, quiet)[span] for product in products)
            row = self._add(Kind.SLOTS, span, products, room, 0.0, 0.0, base, 1.0)
            for product, number, _ in levels:
                self._claim_while_running(product, number, span, row, np.ones(self._horizon))
            return row
        costs = [np.array(level.cost[span]) for _, _, level in levels]
        amounts = costs if on is Limited.SPEND else [np.ones(len(periods))] * len(costs)
        row = self._add(Kind.TOTAL, span, products, room, 0.0, 0.0, 0.0, _mean(amounts))
        for (product, number, _), amount in zip(levels, amounts, strict=True):
            self._claim(product, number, periods, np.full(len(periods), row), amount)
        return row

    def _add_rivals(self) -> Integers:
        products, horizon = self._portfolio.products, slice(0, self._horizon)
        takes: dict[str, list[tuple[Product, int, float]]] = {}
        for product in products:
            for number, level in enumerate(product.levels):
                for name, percent in level.takes_from.items():
                    takes.setdefault(name, []).append((product, number, percent / 100))
        base = demand_taken(products, dict.fromkeys(self._numbers, (None,) * self._horizon))
        rows = np.full(len(products), -1)
        for name, rivals in takes.items():
            loser = products[self._numbers[name]]
            users = [loser, *(product for product, _, _ in rivals)]
            unit = _mean([abs(share) * usual_demand(loser) for _, _, share in rivals])
            row = self._add(Kind.TAKEN, horizon, users, 0.0, 0.0, 0.0, base[name], unit)
            rows[self._numbers[name]], baseline = row, np.array(loser.periods.baseline)
            for product, number, share in rivals:
                self._claim_while_running(product, number, horizon, row, share * baseline)
        return rows

    def _claim_while_running(
        self, product: Product, level: int, span: slice, row: int, amounts: Floats
    ) -> None:
        for age in range(min(product.levels[level].duration, span.stop)):
            periods = np.arange(max(span.start, age), span.stop)
            self._claim(product, level, periods - age, row + periods - span.start, amounts[periods])

    def _claim(
        self, product: Product, level: int, starts: Integers, rows: Integers, amounts: Floats
    ) -> None:
        cells = self._numbers[product.name] * self._horizon + starts
        self._starts.append((cells * self.level_count + level, rows, amounts))


def _claims(parts: list[tuple[Integers, Integers, Floats]], decisions: int) -> Claims:
    nothing = np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0)
    decision, row, amount = map(np.concatenate, zip(nothing, *parts, strict=True))
    order = np.argsort(decision, kind="stable")
    first = np.append(0, np.cumsum(np.bincount(decision, minlength=decisions)))
    return Claims(first, row[order], amount[order])


def usual_demand(product: Product) -> float:
    if demand := sum(product.periods.baseline) / product.horizon:
        return demand
    return _mean([abs(level.lift.by_age(product.horizon, 0)).max() for level in product.levels])


def _mean(values: list[float] | list[Floats]) -> float:
    """1 in place of 0, since it serves as a unit."""
    return (float(np.mean(values)) if values else 0.0) or 1.0
