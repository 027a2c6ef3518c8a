"""How fully a plan uses each line, and how long its stock lasts."""

from dataclasses import dataclass

import numpy as np

from promolot.model.arrays import Flags, Floats, as_limits
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import LineUse, PortfolioPlan

FULL_FROM = 0.98
"""Whole pallets and setup times leave a sliver of even the busiest period unused."""


@dataclass(frozen=True, eq=False)
class Utilisation:
    """The load of a line, or of a product's own capacity. Each array has a value a period."""

    name: str
    load: Floats
    overtime: Floats
    capacity: Floats
    """Without overtime. Infinite where there is no limit."""
    overtime_capacity: Floats

    @classmethod
    def of(cls, name: str, limits: Line | Periods, use: LineUse | Plan | None) -> "Utilisation":
        capacity = as_limits(limits.capacity)
        idle = np.zeros_like(capacity)
        load, overtime = (np.array(use.load), np.array(use.overtime)) if use else (idle, idle)
        return cls(name, load, overtime, capacity, np.array(limits.overtime_capacity))

    @property
    def used(self) -> float:
        """In the periods that have a limit, like `available`."""
        return float(self.load[np.isfinite(self.capacity)].sum())

    @property
    def available(self) -> float:
        return float(self.capacity[np.isfinite(self.capacity)].sum())

    @property
    def share(self) -> float | None:
        """Overtime can take it above 1. None where there is no capacity to measure against."""
        return self.used / self.available if self.available else None

    @property
    def shares(self) -> Floats:
        """NaN in a period with no limit, or with no capacity."""
        has_room = np.isfinite(self.capacity) & (self.capacity > 0)
        return np.divide(self.load, self.capacity, np.full_like(self.load, np.nan), where=has_room)

    @property
    def is_full(self) -> Flags:
        return (self.load > 0) & (self.load >= FULL_FROM * self.capacity)


def line_utilisations(portfolio: Portfolio, plan: PortfolioPlan | None) -> list[Utilisation]:
    """Each line, and then each product that is on none and has a capacity of its own."""
    lines = [
        Utilisation.of(line.name, line, plan.lines[line.name] if plan else None)
        for line in portfolio.lines
    ]
    return lines + [
        Utilisation.of(product.name, product.periods, plan.plans[product.name] if plan else None)
        for product in portfolio.products
        if product.line is None and any(hours is not None for hours in product.periods.capacity)
    ]


def periods_of_cover(plan: Plan) -> Floats:
    """The number of periods for which each period's closing stock would meet demand.

    Past the horizon, demand is taken to go on at its mean. With none at all, cover is infinite.
    """
    stock, sold = np.array(plan.stock), np.cumsum(plan.demand)
    horizon, reach = len(stock), sold + stock * (1 - 1e-9)
    runs_out = np.searchsorted(sold, reach, side="right")
    rate = np.append(plan.demand, sold[-1] / horizon)[runs_out]
    rest = sold + stock - np.append(0.0, sold)[runs_out]
    part = np.divide(rest, rate, np.full(horizon, np.inf), where=rate > 0)
    return np.where(stock > 0, runs_out - np.arange(1, horizon + 1) + part, 0.0)
