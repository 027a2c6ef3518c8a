"""What the other products' plans leave to one product, as inputs of its own."""

import math
from itertools import groupby

import numpy as np

from promolot.model.arrays import Floats, as_column, as_limits
from promolot.model.calendar import BUDGET_SLACK, Calendar, promotion_spend
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.limit import Limit, Limited
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, promotion_use
from promolot.model.product import Product
from promolot.model.scenario import Scenario


class Leftovers:
    """Never less than the product's own plan uses, which rounding might otherwise shut out."""

    def __init__(self, portfolio: Portfolio, plan: PortfolioPlan, product: Product) -> None:
        self._portfolio, self._plan, self._product = portfolio, plan, product
        self._own = plan.plans[product.name]
        self._limits = [limit for limit in portfolio.limits if limit.covers(product.name)]

    def alone(self) -> Scenario:
        """With the hours, the room and the slots that are left, but no shared budget."""
        product = self._product
        storage, closed = as_limits(product.periods.storage_limit), np.array(product.periods.closed)
        for limit in self._limits:
            span = limit.span(product.horizon)
            if limit.on is Limited.STOCK and product.plant.space:
                room = (limit.most - self._others(limit)) / product.plant.space
                storage[span] = np.minimum(storage, np.maximum(room, self._own.stock))[span]
            elif limit.on is Limited.RUNNING:
                closed[span] |= (self._others(limit) + 1 > limit.most)[span]
        alone = product.alone().with_periods(
            storage_limit=as_column(storage), closed=closed.tolist()
        )
        return alone.with_periods(**self._hours()) if product.line else alone

    def budget_periods(self) -> list[range]:
        """The runs of periods in which a start counts towards the same totals."""
        horizon = self._product.horizon
        spans = [range(horizon)[each.span(horizon)] for each in self._limits if each.on.is_a_total]
        runs = groupby(range(horizon), lambda period: [period in span for span in spans])
        return [range(periods[0], periods[-1] + 1) for periods in (list(run) for _, run in runs)]

    def within(self, alone: Scenario, periods: range, calendar: Calendar) -> Scenario:
        """Outside these periods the calendar is pinned, which makes all totals one of each kind."""
        pins = [alone.periods.pinned[t] if t in periods else s for t, s in enumerate(calendar)]
        budget, most = alone.rules.budget, alone.rules.max_promotions
        for limit in self._limits:
            span = limit.span(alone.horizon)
            if limit.on.is_a_total and periods.start in range(alone.horizon)[span]:
                own = promotion_use(limit.on, self._product, calendar)
                used = self._others(limit).sum() + own[span].sum()
                spare = max(float(limit.most * (1 + BUDGET_SLACK) - used), 0.0)
                if limit.on is Limited.SPEND:
                    total = min(promotion_spend(alone, calendar) + spare, MAX_MAGNITUDE)
                    budget = total if budget is None else min(budget, total)
                else:
                    count = min(math.floor(own.sum() + spare), alone.horizon)
                    most = count if most is None else min(most, count)
        return alone.with_periods(pinned=pins).with_rules(budget=budget, max_promotions=most)

    def _hours(self) -> dict[str, object]:
        """What is left of the regular hours, then of the overtime, up to its own ceiling."""
        line = self._portfolio.line(self._product.line or "")
        others = np.subtract(self._plan.lines[line.name].load, self._own.load)
        regular = as_limits(line.capacity) - others
        total = np.minimum(
            regular + line.overtime_capacity, as_limits(self._product.periods.capacity)
        )
        total = np.maximum(total, self._own.load)
        regular = np.clip(regular, 0.0, total)
        overtime = np.subtract(total, regular, np.zeros_like(total), where=np.isfinite(total))
        return {
            "capacity": as_column(regular),
            "overtime_capacity": overtime.tolist(),
            "overtime_cost": line.overtime_cost,
        }

    def _others(self, limit: Limit) -> Floats:
        """By period, and 0 outside the limit's."""
        use, span = (
            np.array(self._plan.limits[limit.name].by_period),
            limit.span(len(self._own.stock)),
        )
        use[span] -= _own_use(limit, self._product, self._own)[span]
        return use


def _own_use(limit: Limit, product: Product, plan: Plan) -> Floats:
    if limit.on is Limited.STOCK:
        return np.array([product.plant.space * stock for stock in plan.stock])
    return promotion_use(limit.on, product, plan.promotion)
