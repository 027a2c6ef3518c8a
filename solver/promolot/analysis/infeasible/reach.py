"""The stocks that a plant can reach, period by period and whatever the cost."""

import math
from dataclasses import dataclass

import numpy as np

from promolot.model.level import Floats
from promolot.model.monitor import Monitor
from promolot.model.plan import as_limits
from promolot.model.scenario import Scenario

ROUNDING = 1e-12
"""Room for rounding, as a share of the quantities that were added up."""

_FEW_RANGES = 32

Ranges = list[tuple[float, float]]
"""Closed ranges in rising order. A minimum lot leaves gaps between them."""


@dataclass(frozen=True)
class Impasse:
    """The first period in which no stock within reach lies between safety stock and storage."""

    period: int
    below: float | None
    """The highest stock under the safety stock, where that is within reach."""
    above: float | None
    """The lowest stock over the storage limit, where that is within reach."""
    capped_in: int | None = None
    """The last period in which storage held the highest stock down."""
    lifted_in: int | None = None
    """The last period in which demand and safety stock held the lowest stock up."""
    lifted_to: float = 0.0

    @property
    def is_clash(self) -> bool:
        """The period's own inputs contradict each other, whatever happens before it."""
        return self.below is None and self.above is None


def room_for_lots(scenario: Scenario) -> Floats:
    """The most units that each period's capacity and overtime can make, after a setup."""
    periods, plant = scenario.periods, scenario.plant
    offered: Floats = as_limits(periods.capacity) + np.array(periods.overtime_capacity)
    return np.maximum((offered - plant.setup_time) / plant.capacity_usage, 0.0)


def possible_lots(scenario: Scenario) -> list[Ranges]:
    """What each period can make. It is empty where a fixed lot does not fit."""
    least = scenario.plant.min_lot
    setup = scenario.plant.setup_time / scenario.plant.capacity_usage

    def lots(room: float, fixed: float | None) -> Ranges:
        fits = room + ROUNDING * (room + setup)
        if fixed is not None:
            return [(fixed, fixed)] if fixed <= fits else []
        return [(0.0, 0.0), (least, max(least, room))] if least <= fits else [(0.0, 0.0)]

    return list(map(lots, room_for_lots(scenario).tolist(), scenario.periods.fixed_production))


def least_sales(scenario: Scenario, demand: Floats) -> Floats:
    return demand if scenario.plant.lost_sale_penalty is None else np.zeros_like(demand)


def find_impasse(
    scenario: Scenario, least_demand: Floats, most_demand: Floats, monitor: Monitor
) -> Impasse | None:
    """Exact for one calendar's demand, and hopeful where each period's may lie in a range."""
    periods, opening = scenario.periods, scenario.plant.opening_stock
    storage: list[float] = as_limits(periods.storage_limit).tolist()
    last_limited = max((t for t, limit in enumerate(storage) if limit < math.inf), default=-1)
    least_sold, most_sold = least_sales(scenario, least_demand).tolist(), most_demand.tolist()
    moved = opening + np.cumsum(least_demand) + np.maximum.accumulate(periods.safety_stock)
    slacks = (ROUNDING * moved).tolist()

    stocks, capped_in, lifted_in, lifted_to = [(opening, opening)], None, None, opening
    for t, lots in enumerate(possible_lots(scenario)):
        floor, ceiling, slack = periods.safety_stock[t], storage[t], slacks[t]
        if not lots or floor > ceiling:
            return Impasse(t, None, None)
        if t > last_limited:
            stocks = stocks[-1:]  # with no storage limit ahead, more stock is never worse
        if len(stocks) > _FEW_RANGES:
            monitor.check()  # a cheap walk finishes even after Stop
        ends = _merged(
            [
                (low + least - most_sold[t], high + most - least_sold[t])
                for least, most in lots
                for low, high in stocks
            ]
        )
        stocks = [
            (min(max(low, floor), ceiling), max(min(high, ceiling), floor))
            for low, high in ends
            if high >= floor - slack and low <= ceiling + slack
        ]
        if not stocks:
            below = max((high for _, high in ends if high < floor), default=None)
            above = min((low for low, _ in ends if low > ceiling), default=None)
            return Impasse(t, below, above, capped_in, lifted_in, lifted_to)
        if ends[-1][1] > ceiling + slack:
            capped_in = t
        if ends[0][0] < floor - slack:
            lifted_in, lifted_to = t, stocks[0][0]
    return None


def _merged(ranges: Ranges) -> Ranges:
    ranges.sort()
    merged = ranges[:1]
    for low, high in ranges[1:]:
        start, end = merged[-1]
        if low > end + ROUNDING * abs(end):
            merged.append((low, high))
        elif high > end:
            merged[-1] = (start, high)
    return merged
