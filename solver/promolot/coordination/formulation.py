"""The linking rows of a portfolio, with one method for each kind."""

from collections.abc import Sequence

import numpy as np

from promolot.coordination.rows import RowBuilder, Variable
from promolot.model.arrays import Floats, Integers, as_limits
from promolot.model.limit import Limit, Limited
from promolot.model.line import Line
from promolot.model.monitor import Monitor
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import promotion_use
from promolot.model.product import Product
from promolot.model.rivals import contested, demand_taken
from promolot.model.route import Route, hours_on_offer

_MOST_COUNTED = 24  # multiples in a period, beyond which counting them cuts off next to nothing
_TIGHTER = 1.02  # times as full as the hours, from which on a cut is worth its rows


class Formulation:
    """The `rows`, and the numbers of those of each line and limit, by its name.

    A product in `whole` keeps its lot multiple in every solution, so its lots can be counted.
    """

    def __init__(self, portfolio: Portfolio, whole: Sequence[int], monitor: Monitor) -> None:
        self._portfolio, self._horizon, products = portfolio, portfolio.horizon, portfolio.products
        self._all_periods = slice(0, self._horizon)
        self._numbers = {product.name: number for number, product in enumerate(products)}
        levels = max(1, *(len(product.levels) for product in products))
        self._builder = RowBuilder(len(products), self._horizon, levels)
        self._line_row, self._ceded_row = np.full((2, len(products)), -1)
        self.of_lines: dict[str, Integers] = {}
        self.of_cuts: dict[str, tuple[Integers, float]] = {}
        """With the hours that one unit of the cut stands for."""
        self.of_limits: dict[str, Integers] = {}
        for line in portfolio.lines:
            monitor.check()
            sharing = portfolio.products_on(line)
            self.of_lines[line.name] = self._add_hours(line, sharing, is_dualised=True)
            self._add_cut(line, [each for each in sharing if self._numbers[each.name] in whole])
        for limit in portfolio.limits:
            monitor.check()
            self.of_limits[limit.name] = self._add_limit(limit)
        for product in products:
            monitor.check()
            self._add_own_rows(product)
        self._add_rivals()
        self.rows = self._builder.build(self._line_row, self._ceded_row)

    def _add_hours(
        self, offer: Line | Periods, products: list[Product], is_dualised: bool
    ) -> Integers:
        late = np.zeros(self._horizon)  # fixed lots that arrive after the horizon
        for product in products:
            arrives = np.arange(self._horizon) + product.plant.lead_time
            late += np.where(arrives < self._horizon, 0.0, _fixed_loads(product))
        rows = self._builder.add(
            self._all_periods,
            as_limits(offer.capacity),
            usual_load(products),
            constant=late,
            extra=offer.overtime_capacity,
            extra_cost=offer.overtime_cost,
            is_dualised=is_dualised,
        )
        for product in products:
            route = Route.of(product.plant)
            self._enter_lots(
                rows, product, np.full(self._horizon, route.capacity_usage), route.setup_time
            )
            self._line_row[self._numbers[product.name]] = rows[0]
        return rows

    def _add_cut(self, line: Line, whole: list[Product]) -> None:
        """Hours alone would let 5.4 tanks be made where only 5 fit. This knapsack cut counts them.

        Any whole-number weights give a valid cut, since the most that fits is worked out exactly.
        Each product's multiple is tried as the unit, and the cut that is fullest is kept.
        """
        fixed = sum(map(_fixed_loads, self._portfolio.products_on(line)))
        hours = np.maximum(hours_on_offer(line) - fixed, 0.0)
        is_limited = np.isfinite(hours)
        if not whole or not hours[is_limited].any():
            return
        routes = [Route.of(product.plant) for product in whole]
        sizes = np.array([route.capacity_usage * route.lot_multiple for route in routes])
        wanted = np.array(
            [usual_demand(p) / route.lot_multiple for p, route in zip(whole, routes, strict=True)]
        )
        fullest, best = _TIGHTER * (sizes @ wanted) / hours[is_limited].sum(), None
        for size in np.unique(sizes[sizes * _MOST_COUNTED >= hours[is_limited].max()]).tolist():
            for weights in (np.floor(sizes / size + 1e-9), np.round(sizes / size)):
                most = _most_that_fits(routes, weights, hours[is_limited])
                if (share := weights @ wanted / max(most.sum(), 1.0)) > fullest:
                    fullest, best = share, (size, weights, most)
        if best is None:
            return
        size, weights, most = best
        rhs = np.full(self._horizon, np.inf)
        rhs[is_limited] = most
        rows = self._builder.add(self._all_periods, rhs, usual_load(whole) / size)
        for product, route, weight in zip(whole, routes, weights, strict=True):
            is_open = np.array([lot is None for lot in product.periods.fixed_production])
            self._enter_lots(rows, product, is_open * weight / route.lot_multiple)
        self.of_cuts[line.name] = rows, size

    def _enter_lots(
        self, rows: Integers, product: Product, per_unit: Floats, per_setup: float = 0.0
    ) -> None:
        """`rows` and `per_unit` are by the period in which a lot is made."""
        arrives = np.arange(product.plant.lead_time, self._horizon)
        number, made = self._numbers[product.name], slice(len(arrives))
        self._builder.enter(rows[made], number, arrives, Variable.LOT, per_unit[made], per_setup)

    def _add_limit(self, limit: Limit) -> Integers:
        span, products = limit.span(self._horizon), self._portfolio.products_under(limit)
        match limit.on:
            case Limited.STOCK:
                return self._add_warehouse(limit.most, span, products)
            case Limited.RUNNING:
                return self._add_slots(limit.most, span, products)
            case Limited.SPEND | Limited.STARTS:
                return self._add_total(limit.on, limit.most, span, products)

    def _add_own_rows(self, product: Product) -> None:
        """Its own budget and count are rows too, so that a subproblem has no limits to keep."""
        rules = product.rules
        if product.line is None:
            self._add_hours(product.periods, [product], is_dualised=False)
        for on, most in ((Limited.SPEND, rules.budget), (Limited.STARTS, rules.max_promotions)):
            if most is not None:
                self._add_total(on, most, self._all_periods, [product])

    def _add_warehouse(self, most: float, span: slice, products: list[Product]) -> Integers:
        unit = _mean([product.plant.space * usual_demand(product) for product in products])
        rows, periods = self._builder.add(span, most, unit), np.arange(span.start, span.stop)
        for product in products:
            number = self._numbers[product.name]
            self._builder.enter(rows, number, periods, Variable.STOCK, product.plant.space)
        return rows

    def _add_slots(self, most: float, span: slice, products: list[Product]) -> Integers:
        quiet = (None,) * self._horizon
        under_way = sum(promotion_use(Limited.RUNNING, each, quiet)[span] for each in products)
        rows = self._builder.add(span, _whole(most), 1.0, constant=under_way)
        for product in products:
            for level in range(len(product.levels)):
                self._enter_while_running(rows, span, product, level, np.ones(self._horizon))
        return rows

    def _add_total(
        self, on: Limited, most: float, span: slice, products: list[Product]
    ) -> Integers:
        periods, is_spend = np.arange(span.start, span.stop), on is Limited.SPEND
        amounts = {
            (self._numbers[product.name], index): np.where(is_spend, level.cost[span], 1.0)
            for product in products
            for index, level in enumerate(product.levels)
        }
        rhs, unit = most if is_spend else _whole(most), _mean(list(amounts.values()))
        row = self._builder.add(span, rhs, unit, is_total=True)
        for (number, level), amount in amounts.items():
            self._builder.enter(row, number, periods, Variable.START + level, amount)
        return row

    def _add_rivals(self) -> None:
        """What rivals' promotions take from a product equals what its plan cedes."""
        products, span = self._portfolio.products, self._all_periods
        takes: dict[str, list[tuple[Product, int, float]]] = {}
        for product in products:
            for index, level in enumerate(product.levels):
                for name, percent in level.takes_from.items():
                    takes.setdefault(name, []).append((product, index, percent / 100))
        under_way = demand_taken(products, dict.fromkeys(self._numbers, (None,) * self._horizon))
        for name, rivals in takes.items():
            number = self._numbers[name]
            at_stake = contested(products[number])
            unit = _mean([abs(share) * usual_demand(products[number]) for *_, share in rivals])
            rows = self._builder.add(span, 0.0, unit, constant=under_way[name], is_equality=True)
            self._builder.enter(rows, number, np.arange(self._horizon), Variable.CEDED, -1.0)
            self._ceded_row[number] = rows[0]
            for product, index, share in rivals:
                self._enter_while_running(rows, span, product, index, share * at_stake)

    def _enter_while_running(
        self, rows: Integers, span: slice, product: Product, level: int, amounts: Floats
    ) -> None:
        """`rows` are those of the span, and `amounts` is by period."""
        number, variable = self._numbers[product.name], Variable.START + level
        for age in range(min(product.levels[level].duration, span.stop)):
            periods = np.arange(max(span.start, age), span.stop)
            entered = rows[periods - span.start]
            self._builder.enter(entered, number, periods - age, variable, amounts[periods])


def usual_demand(product: Product) -> float:
    if demand := float(np.maximum(product.periods.baseline, product.periods.orders).mean()):
        return demand
    return _mean([abs(level.lift.by_age(product.horizon, 0)).max() for level in product.levels])


def usual_load(products: Sequence[Product]) -> float:
    """The hours of a typical lot of these products, which covers two periods."""
    return _mean([Route.of(each.plant).load(2 * usual_demand(each)) for each in products])


def _fixed_loads(product: Product) -> Floats:
    lots = np.array([lot or 0.0 for lot in product.periods.fixed_production])
    return Route.of(product.plant).load(lots)


def _most_that_fits(routes: Sequence[Route], weights: Floats, hours: Floats) -> Floats:
    """For each number of hours, the highest weight of whole multiples that fits with its setups."""
    dearest = max(
        w / (r.capacity_usage * r.lot_multiple) for r, w in zip(routes, weights, strict=True)
    )
    totals = np.arange(int(dearest * hours.max() * (1 + 1e-9)) + 1)
    least_hours = np.where(totals > 0, np.inf, 0.0)  # for at least each total weight
    for route, weight in zip(routes, weights.astype(int).tolist(), strict=True):
        if weight:
            counts = np.arange(totals[-1] // weight + 2)[:, None]
            rest = least_hours[np.maximum(totals - weight * counts, 0)]
            least_hours = (rest + route.load(route.lot_multiple * counts)).min(axis=0)
    return totals[np.searchsorted(least_hours, hours * (1 + 1e-9), side="right") - 1].astype(float)


def _whole(most: float) -> float:
    return float(np.floor(most * (1 + 1e-12)))


def _mean(values: list[float] | list[Floats]) -> float:
    """1 in place of 0, since it serves as a unit."""
    return (float(np.mean(values)) if values else 0.0) or 1.0
