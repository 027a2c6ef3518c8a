"""Writes a tariff into the costs of one product's network."""

import math

from promolot.coordination.kernel.facts import Facts
from promolot.coordination.kernel.request import Request
from promolot.exact.kernel.network import Network

INFINITE = math.inf


class Quote:
    """The draft's `use` has to be without the product's own in the periods that are priced."""

    def __init__(self, facts: Facts, product: int, network: Network) -> None:
        self._facts, self._product, self._network = facts, product, network

    def write(self, request: Request, last: int) -> float:
        """Returns the part of the priced cost that the network does not know."""
        constant = 0.0
        for period in range(request.first, last):
            if request.open_from <= period < request.open_until:
                self._open_starts(request, period)
            else:
                self.fix_start(period, request.draft.level[self._product, period])
            self._price_lot(request, period)
            self._price_stock(request, period)
            constant += self._price_demand(request, period)
        return constant

    def fix_start(self, period: int, chosen: int) -> None:
        """What it costs no longer matters, only whether it is allowed."""
        quiet_cost = self._facts.quiet_cost[self._product, period]
        self._network.quiet_cost[period] = quiet_cost if chosen < 0 else INFINITE
        for level in range(self._network.level_count):
            cost = self._facts.start_cost[self._facts.start(self._product, period, level)]
            self._network.start_cost[period, level] = cost if level == chosen else INFINITE

    def _open_starts(self, request: Request, period: int) -> None:
        self._network.quiet_cost[period] = self._facts.quiet_cost[self._product, period]
        for level in range(self._network.level_count):
            start = self._facts.start(self._product, period, level)
            cost = self._facts.start_cost[start] + request.error()
            if level == request.draft.level[self._product, period]:
                cost += INFINITE if period == request.unwanted_start else 0.0
            elif request.is_choosy and not request.promising[start]:
                cost = INFINITE
            for claim in range(
                self._facts.start_claims[start], self._facts.start_claims[start + 1]
            ):
                row, amount = self._facts.start_row[claim], self._facts.start_amount[claim]
                cost += request.tariff.charge(row, request.draft.use[row], amount)
            self._network.start_cost[period, level] = cost

    def _price_lot(self, request: Request, period: int) -> None:
        """Three tiers: in the free hours, in overtime, and beyond."""
        product, cost = self._product, self._facts.least_cost[self._product, period]
        if cost == INFINITE:
            return
        row, usage = self._facts.hours_row(product, period), self._facts.usage[product]
        least, used = self._facts.least_lot[product, period], request.draft.use[row]
        load = self._facts.setup_time[product] + usage * least
        step = self._facts.multiple[product, period] if request.draft.is_whole[product] else 0.0
        cost += request.tariff.charge(row, used, load) + request.error()
        self._network.least_cost[period] = max(cost, 0.0)
        if period == request.unwanted_lot:
            self._network.least_cost[period] = INFINITE
        self._network.multiple[period] = step
        low, middle = request.tariff.low(row), request.tariff.middle(row)
        high, room = request.tariff.high(row), self._facts.most_lot[product, period] - least
        left = (request.tariff.room[row] - used - load) / usage
        bought = room if middle == high else left + self._facts.extra[row] / usage
        bought = self._in_steps(bought, room, step)
        free = bought if low == middle else self._in_steps(left, room, step)
        self._set_tier(period, 0, free, low)
        self._set_tier(period, 1, bought - free, middle)
        self._set_tier(period, 2, room - bought, high)

    def _in_steps(self, units: float, most: float, step: float) -> float:
        if units >= most - self._network.pieces.tolerance:
            return most
        if units <= self._network.pieces.tolerance:
            return 0.0
        return step * ((units / step + 1e-11) // 1.0) if step > 0 else units

    def _set_tier(self, period: int, tier: int, width: float, price: float) -> None:
        rate = self._facts.unit_cost[self._product, period]
        self._network.width[period, tier] = width
        self._network.rate[period, tier] = rate + price * self._facts.usage[self._product]

    def _price_stock(self, request: Request, period: int) -> None:
        """Of several warehouses, the fullest says from where on stock crowds them."""
        product, layer = self._product, period + 1
        cell, space = product * self._facts.horizon + period, self._facts.space[product]
        cost, left, crowding = self._facts.holding_cost[product, layer], INFINITE, 0.0
        for claim in range(self._facts.stock_claims[cell], self._facts.stock_claims[cell + 1]):
            row = self._facts.stock_row[claim]
            cost += space * request.tariff.low(row)
            if space > 0 and request.tariff.room[row] - request.draft.use[row] < left:
                left = request.tariff.room[row] - request.draft.use[row]
                crowding = space * (request.tariff.high(row) - request.tariff.low(row))
        self._network.holding_cost[layer], self._network.crowding_cost[layer] = cost, crowding
        self._network.crowded_from[layer] = max(left, 0.0) / space if crowding > 0 else 0.0
        self._network.most_stock[layer] = self._facts.most_stock[product, layer]

    def _price_demand(self, request: Request, period: int) -> float:
        product, row = self._product, self._facts.taken_row[self._product] + period
        self._network.may_lose[period] = self._facts.may_lose[product]
        if row < period:
            return 0.0
        if not request.sheds:
            self._network.taken[period] = request.draft.use[row]
            self._network.sheddable[period] = 0.0
            return 0.0
        self._network.taken[period] = self._facts.least_taken[product, period]
        self._network.sheddable[period] = self._facts.sheddable[product, period]
        self._network.shed_cost[period] = -request.tariff.price[row]
        return self._network.shed_cost[period] * self._network.taken[period]
