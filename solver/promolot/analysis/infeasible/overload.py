"""Counts the hours that a line's products need in each run of periods, whatever the plan."""

from collections.abc import Mapping, Sequence

import numpy as np

from promolot.analysis.infeasible.demand import Demand
from promolot.analysis.infeasible.faults import Overload
from promolot.analysis.infeasible.lots import (
    fixed_lots,
    hours_for,
    hours_on_offer,
    largest_lots,
    least_sales,
    least_stock,
)
from promolot.model.arrays import Floats, as_limits
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product

_ROUNDING = 1e-9
_QUICK_CELLS = 2_000
_HOLD_BACK = ("storage_limit", "shelf_life")


def find_overload(
    portfolio: Portfolio,
    products: Sequence[Product],
    demands: Mapping[str, Demand],
    before: int,
    monitor: Monitor,
) -> Overload | None:
    """For all the products of a line, or one with capacity of its own, in the first periods."""
    line = products[0].line
    offered = hours_on_offer(products[0].periods if line is None else portfolio.line(line))
    needs = _Needs(portfolio, products, demands)
    for period in range(before):
        if period * len(products) > _QUICK_CELLS:
            monitor.check()  # a cheap count finishes even after Stop
        # What is due in a period had to be made a lead time earlier.
        ends = {period - product.plant.lead_time for product in products} | {period}
        for last in sorted(end for end in ends if end >= 0 and offered[end] < np.inf):
            available = np.cumsum(offered[last::-1])[::-1]
            making, setups, held_back = needs.hours(last, period)
            needed = (making + setups).sum(axis=0)
            short = needed * (1 - _ROUNDING) - available
            if short.max() > 0:
                first = int(np.argmax(short >= short.max() * (1 - 1e-6)))
                hours = (making + setups)[:, first].tolist()
                by_name = {p.name: each for p, each in zip(products, hours, strict=True) if each}
                inputs = zip(_HOLD_BACK, map(np.any, held_back[:, :, first]), strict=True)
                return Overload(
                    period,
                    tuple(sorted(by_name, key=lambda name: -by_name[name])),
                    line,
                    first,
                    last,
                    by_name,
                    float(available[first]),
                    float(setups[:, first].sum()),
                    tuple(name for name, holds in inputs if holds and first),
                )
    return None


class _Needs:
    """Arrays have a row for each product. Sums run to the start of a period, so lead with 0."""

    def __init__(
        self, portfolio: Portfolio, products: Sequence[Product], demands: Mapping[str, Demand]
    ) -> None:
        def column(name: str, blank: float = 0.0) -> Floats:
            return np.array([[getattr(each.plant, name) or blank] for each in products])

        def sums(rows: Sequence[Floats | Sequence[float]]) -> Floats:
            return np.pad(np.array(rows, np.float64).cumsum(axis=1), ((0, 0), (1, 0)))

        horizon, opening = portfolio.horizon, column("opening_stock")
        self._usage, self._setup_time = column("capacity_usage"), column("setup_time")
        self._min_lot, self._multiple = column("min_lot"), column("lot_multiple")
        self._lead_time = column("lead_time").astype(int)
        sold = sums([least_sales(each, demands[each.name].least) for each in products])
        sold_by = np.array([least_sales(each, demands[each.name].least_by) for each in products])
        received = sums([each.periods.receipts for each in products])
        floors = np.array([least_stock(each) for each in products])
        largest = [largest_lots(each, hours_for(portfolio, each)) for each in products]
        self._largest = np.max(largest, axis=1, keepdims=True)
        self._most_made = sums(largest)
        self._fixed = sums([fixed_lots(each) for each in products])
        self._fixed_setups = sums([np.sign(fixed_lots(each)) for each in products])
        self._dust = _ROUNDING * (sold + received + opening + self._fixed)[:, 1:]
        self._least_made = np.maximum.accumulate(sold_by + floors - received[:, 1:] - opening, 1)
        self._outflow = (sold - received)[:, 1:] + floors

        def at(table: Floats, places: Floats) -> Floats:
            return np.take_along_axis(table, np.minimum(places, horizon).astype(int), axis=1)

        # How much of the outflow the stock from before a period's lot can cover at most.
        self._arrives = np.arange(horizon) + self._lead_time
        self._expired = self._arrives + column("shelf_life", horizon + 1)
        storage = np.array([as_limits([None, *each.periods.storage_limit]) for each in products])
        self._stored = at(sold - received + storage, self._arrives)
        self._fresh = at(sold, self._expired) - at(received, self._arrives)

    def hours(self, last: int, period: int) -> tuple[Floats, Floats, Floats]:
        """To get through `period`, by product and for each first period of a run to `last`.

        The hours of making, those of setups, and whether each of _HOLD_BACK adds to them.
        """
        firsts, due = slice(0, last + 1), np.minimum(last + self._lead_time, period)
        least_made, outflow, dust = (
            np.take_along_axis(each, due, axis=1)
            for each in (self._least_made, self._outflow, self._dust)
        )
        unhindered = np.maximum(least_made - self._most_made[:, firsts], 0.0)
        is_expired = self._expired[:, firsts] <= due + 1
        covered = [self._stored[:, firsts], np.where(is_expired, self._fresh[:, firsts], np.inf)]
        hindered = outflow - np.array(covered)
        units = np.maximum(unhindered, hindered.max(axis=0))
        units = np.where((self._arrives[:, firsts] <= due) & (units > dust), units, 0.0)

        lots = np.maximum(units, self._min_lot * (units > 0))
        step = np.where(self._multiple > 0, self._multiple, np.nan)
        lots = np.fmax(lots, step * np.ceil(lots / step * (1 - _ROUNDING)))
        fixed, fixed_setups = (
            each[:, [last + 1]] - each[:, firsts] for each in (self._fixed, self._fixed_setups)
        )
        lots = np.where(fixed_setups > 0, np.maximum(units, fixed), lots)
        setups = np.ceil(lots / np.where(self._largest > 0, self._largest, np.inf) - _ROUNDING)
        setups = np.clip(setups, np.maximum(fixed_setups, lots > 0), np.arange(last + 1, 0, -1))
        return self._usage * lots, self._setup_time * setups, (hindered > unhindered) * units
