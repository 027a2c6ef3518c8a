"""The stocks that a plant can reach, period by period and whatever the cost."""

import math
from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from itertools import compress

import numpy as np

from promolot.model.arrays import Floats, as_limits
from promolot.model.monitor import Monitor
from promolot.model.scenario import Scenario

ROUNDING = 1e-12
"""Room for rounding, as a share of the quantities that were added up."""

_FEW_RANGES = 32

Ranges = list[tuple[float, float]]
"""Closed ranges in rising order. A minimum lot leaves a gap between them."""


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

    lows, highs = [opening], [opening]  # the ends of each range of stock within reach
    capped_in, lifted_in, lifted_to = None, None, opening
    for t, lots in enumerate(possible_lots(scenario)):
        floor, ceiling, slack = periods.safety_stock[t], storage[t], slacks[t]
        if not lots or floor > ceiling:
            return Impasse(t, None, None)
        if t > last_limited:  # with no storage limit ahead, more stock is never worse
            lows, highs = lows[-1:], highs[-1:]
        if len(lows) > _FEW_RANGES:
            monitor.check()  # a cheap walk finishes even after Stop
        lows, highs = _union(
            _shifted(lows, [least - most_sold[t] for least, _ in lots]),
            _shifted(highs, [most - least_sold[t] for _, most in lots]),
            slack,
        )
        first, end = bisect_left(highs, floor - slack), bisect_right(lows, ceiling + slack)
        if first >= end:
            below = highs[first - 1] if first else None
            above = lows[end] if end < len(lows) else None
            return Impasse(t, below, above, capped_in, lifted_in, lifted_to)
        if highs[-1] > ceiling + slack:
            capped_in = t
        if lows[0] < floor - slack:
            lifted_in, lifted_to = t, max(lows[first], floor)
        lows, highs = lows[first:end], highs[first:end]
        lows[0], highs[-1] = max(lows[0], floor), min(highs[-1], ceiling)
    return None


def _shifted(ends: list[float], shifts: list[float]) -> list[float]:
    return sorted([end + shift for shift in shifts for end in ends])


def _union(lows: list[float], highs: list[float], slack: float) -> tuple[list[float], list[float]]:
    """With both ends sorted apart, a gap lies wherever a range begins past the end before it."""
    is_gap = [low - high > slack for low, high in zip(lows[1:], highs, strict=False)]
    return [lows[0], *compress(lows[1:], is_gap)], [*compress(highs, is_gap), highs[-1]]
