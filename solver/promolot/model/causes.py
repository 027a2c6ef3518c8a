"""Why a plan falls short, writes stock off or drops a decision, as far as its numbers show.

Each cause is a sentence that can be checked against the plan, or is empty where none can be.
"""

from collections.abc import Iterator
from enum import Enum, auto
from functools import cached_property

import numpy as np

from promolot.model.amounts import quantity
from promolot.model.arrays import Floats, as_limits
from promolot.model.calendar import Calendar, first_breach
from promolot.model.limit import Limited
from promolot.model.plan import ROUNDING
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, promotion_use
from promolot.model.product import Product
from promolot.model.supply import still_fresh, stock_value
from promolot.model.text import mark, tr
from promolot.model.utilisation import FULL_FROM, Utilisation


class _Block(Enum):
    """What keeps a product from making more in a period."""

    FIXED = auto()
    SHUT = auto()
    FULL = auto()
    NO_ROOM = auto()
    OVERTIME = auto()


_BLOCKS = {
    _Block.FIXED: (
        mark("Its lot is fixed in {first}."),
        mark("Its lots are fixed from {first} to {last}."),
    ),
    _Block.SHUT: (
        mark("{line} is shut in {first}."),
        mark("{line} is shut from {first} to {last}."),
    ),
    _Block.FULL: (
        mark("{line} is full in {first}."),
        mark("{line} is full from {first} to {last}."),
    ),
    _Block.NO_ROOM: (
        mark("{line} has no room for more of it in {first}."),
        mark("{line} has no room for more of it from {first} to {last}."),
    ),
    _Block.OVERTIME: (
        mark("{line} has only overtime left in {first}."),
        mark("{line} has only overtime left from {first} to {last}."),
    ),
}


class Causes:
    """The causes of one product's exceptions. Periods count from 0."""

    def __init__(self, portfolio: Portfolio, whole: PortfolioPlan, product: Product) -> None:
        self._portfolio, self._whole, self._product = portfolio, whole, product
        self._plan, self._labels = whole.plans[product.name], product.labels

    def of_lost(self, period: int, run: slice) -> str:
        """`run`, here and below, is the run of periods with this trouble that `period` is in."""
        if obstacle := self._obstacle(period):
            return obstacle
        lost, penalty = self._plan.lost, self._product.plant.lost_sale_penalty
        if penalty is not None:
            earned = self._product.periods.price[period] + penalty
            if self._least_cost(period, sum(lost[run])) > earned:
                return tr("Making it would cost more than it earns.")
        return self._lot_size(lost[period], period)

    def of_late(self, period: int, run: slice) -> str:
        if obstacle := self._obstacle(period):
            return obstacle
        costs, owed = self._product.periods.backlog_cost[run], self._plan.backlog[run]
        if None not in costs and self._setup_for(period) > np.dot(np.array(costs), owed):
            return tr("Another setup would cost more than the delay.")
        return self._lot_size(self._plan.backlog[period], period)

    def of_low_stock(self, period: int, run: slice) -> str:
        periods, penalty = self._product.periods, self._product.plant.safety_stock_penalty
        if periods.safety_stock[period] > self._storage[period]:
            return tr("The storage limit is below the safety stock.")
        if obstacle := self._obstacle(period) or self._full_store(period):
            return obstacle
        lacking = np.subtract(periods.safety_stock, self._plan.stock) + self._plan.backlog
        if penalty is not None:
            if periods.holding_cost[period] > penalty:
                return tr("Holding it would cost more than the penalty.")
            unpaid = min(periods.unit_cost) - stock_value(self._product)
            if run.stop == len(self._labels) and unpaid > penalty * (run.stop - run.start):
                return tr("Stock that is left at the end would cost more than the penalty.")
            if self._setup_for(period) > penalty * lacking[run].sum():
                return tr("Another setup would cost more than the penalty.")
        return self._lot_size(lacking[period], period)

    def of_waste(self, period: int) -> str:
        plan = self._plan
        kept = np.array(plan.stock[period:]) + plan.waste[period] * (1 - 1e-6)
        if (expired := kept > self.fresh[period:])[0]:
            return tr("It reaches the end of its shelf life.")
        if kept[0] > self._storage[period]:
            return tr("It does not fit within the storage limit.")
        if expired.any():
            label = self._labels[period + int(expired.argmax())]
            return tr("It would be unsold at the end of its shelf life, in {period}.", period=label)
        if (kept > self._storage[period:]).any():
            return tr("It does not fit within the storage limit.")
        if plan.stock[period] >= sum(plan.demand[period + 1 :]):
            return tr("No demand is left for it.")
        return self._full_store(period)

    def of_dropped_lot(self, period: int, missing: float) -> str:
        plan, plant = self._plan, self._product.plant
        hours = missing * plant.capacity_usage + plant.setup_time * (not plan.production[period])
        for use in self._capacities:
            if use.load[period] + hours > use.capacity[period] + use.overtime_capacity[period]:
                return self._say(_Block.NO_ROOM, use.name, period, period)
        joins = period + plant.lead_time
        if (np.add(plan.stock[joins:], missing) > self._storage[joins:]).any():
            return tr("It does not fit within the storage limit.")
        return ""

    def of_dropped_start(self, period: int, level: str) -> str:
        """The rule that the plan's calendar would break with that start put back."""
        planned = self._plan.promotion
        if (pin := self._product.periods.pinned[period]) and pin == planned[period]:
            return tr("{level} is pinned in {period}.", level=pin, period=self._labels[period])
        restored: Calendar = (*planned[:period], level, *planned[period + 1 :])
        free = self._product.with_periods(pinned=None).with_rules(agreed=None)
        if (breach := first_breach(free, restored)) and not first_breach(free, planned):
            return breach.message
        for limit in self._portfolio.limits:
            if limit.on is not Limited.STOCK and limit.covers(self._product.name):
                before, after = (promotion_use(limit.on, free, c) for c in (planned, restored))
                span = limit.span(len(planned))
                added = (after - before)[span]
                use = added + self._whole.limits[limit.name].by_period[span]
                if added.any() and (use.sum() if limit.on.is_a_total else use.max()) > limit.most:
                    return tr("It does not fit within the limit {limit}.", limit=limit.name)
        return ""

    @cached_property
    def fresh(self) -> Floats:
        """The most stock that is within its shelf life."""
        if self._product.plant.shelf_life is None:
            return np.full(len(self._labels), np.inf)
        return still_fresh(self._product, np.array(self._plan.production))

    def _obstacle(self, period: int) -> str:
        """What stops the last lot that could arrive by `period`, and for how long it does."""
        lead_time, blocks = self._product.plant.lead_time, self._blocks
        if lead_time >= len(self._labels):
            return tr("Nothing made can arrive within the plan.")
        if period < lead_time:
            return tr("Nothing made can arrive before {period}.", period=self._labels[lead_time])
        first = last = period - lead_time
        if (block := blocks[first]) is None:
            return ""
        while first > 0 and blocks[first - 1] == block:
            first -= 1
        while last + 1 < len(blocks) and blocks[last + 1] == block:
            last += 1
        return self._say(*block, first, last)

    def _say(self, block: _Block, line: str, first: int, last: int) -> str:
        sentence = _BLOCKS[block][first != last]
        return tr(sentence, line=line, first=self._labels[first], last=self._labels[last])

    def _lot_size(self, lacking: float, period: int) -> str:
        """With no better cause: that a lot would be too large, or else when one comes."""
        plant, lots = self._product.plant, self._plan.production
        made = period - plant.lead_time
        if lacking < (step := self._least_more(made)):
            least = quantity(step, self._product.units)
            return tr("The least that could be added is {quantity}.", quantity=least)
        later = range(made + 1, len(lots) - plant.lead_time)
        if (coming := next((each for each in later if lots[each]), None)) is None:
            return tr("No later lot is planned.")
        label = self._labels[coming + plant.lead_time]
        return tr("The next lot arrives in {period}.", period=label)

    def _least_more(self, period: int) -> float:
        plant = self._product.plant
        if self._plan.production[period]:
            return plant.lot_multiple or 0.0
        if multiple := plant.lot_multiple:
            return multiple * max(float(np.ceil(plant.min_lot / multiple - ROUNDING)), 1.0)
        return plant.min_lot

    def _setup_for(self, period: int) -> float:
        """What the setup costs of a lot that arrives in `period`. 0 if one does anyway."""
        made = period - self._product.plant.lead_time
        return 0.0 if self._plan.production[made] else self._product.periods.setup_cost[made]

    def _least_cost(self, period: int, units: float) -> float:
        """Of a unit for `period`, among `units` that are made in any period that has room."""
        periods, lead_time = self._product.periods, self._product.plant.lead_time
        least, held = np.inf, 0.0
        for joins in range(period, lead_time - 1, -1):
            if self._blocks[joins - lead_time] is None:
                cost = periods.unit_cost[joins - lead_time] + self._setup_for(joins) / units
                least = min(least, cost + held)
            held += periods.holding_cost[joins - 1]
        return least

    def _full_store(self, period: int) -> str:
        for limit in self._portfolio.limits:
            if limit.on is Limited.STOCK and limit.covers(self._product.name):
                used = self._whole.limits[limit.name].by_period[period]
                if used and used >= FULL_FROM * limit.most and self._product.plant.space:
                    return self._say(_Block.FULL, limit.name, period, period)
        return ""

    @cached_property
    def _storage(self) -> Floats:
        return as_limits(self._product.periods.storage_limit)

    @cached_property
    def _capacities(self) -> list[Utilisation]:
        """The line that it shares, and its own capacity."""
        product, name = self._product, self._product.line
        if name is None:
            own = tr("The line") if self._portfolio.is_single else tr("Its line")
            return [Utilisation.of(own, product.periods, self._plan)]
        return [
            Utilisation.of(name, self._portfolio.line(name), self._whole.lines[name]),
            Utilisation.of(tr("Its own capacity"), product.periods, self._plan),
        ]

    @cached_property
    def _blocks(self) -> list[tuple[_Block, str] | None]:
        return [next(self._blocks_in(period), None) for period in range(len(self._labels))]

    def _blocks_in(self, period: int) -> Iterator[tuple[_Block, str]]:
        plant, lot = self._product.plant, self._plan.production[period]
        fixed = self._product.periods.fixed_production[period]
        if fixed is not None and np.isclose(lot, fixed):
            yield _Block.FIXED, ""
        hours = self._least_more(period) * plant.capacity_usage + plant.setup_time * (not lot)
        for use in self._capacities:
            load, regular = use.load[period], use.capacity[period]
            most = regular + use.overtime_capacity[period]
            if most == 0:
                yield _Block.SHUT, use.name
            elif load >= FULL_FROM * most:
                yield _Block.FULL, use.name
            elif load + hours > most:
                yield _Block.NO_ROOM, use.name
            elif load >= FULL_FROM * regular:
                yield _Block.OVERTIME, use.name
