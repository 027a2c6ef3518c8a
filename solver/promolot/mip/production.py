"""One product's lots and stock."""

import math
from collections.abc import Sequence

import numpy as np

from promolot.mip.programme import Programme, Terms, times
from promolot.mip.sales import Sales
from promolot.model.arrays import Floats, as_limits
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.product import Product
from promolot.model.supply import opening_stock_due, stock_value, unsold_refund

_DUST = 1e-13  # of a usual quantity


class ProductionPart:
    def __init__(
        self, programme: Programme, product: Product, line: Line | None, sales: Sequence[Sales]
    ) -> None:
        self._programme, self._product, self._sales = programme, product, sales
        self._lots: list[Terms] = []
        self._setups: dict[int, int] = {}
        self._multiples: dict[int, int] = {}
        self._waste: list[int] = []
        self._net: Terms = [(programme.one, product.plant.opening_stock)]
        self._most_owed = self._most_backlog()
        self.load: list[Terms] = []
        self.stock: list[int] = []
        largest = self._largest_lots(line)
        usual_sales = float(np.mean([each.peak for each in sales]))
        self._size = max(usual_sales, *product.periods.safety_stock)
        for period in range(product.horizon):
            self._add_lot(period, largest[period])
            self._add_stock(period)
        if product.plant.shelf_life:
            self._add_shelf_life(product.plant.shelf_life)
        given = product.plant.opening_stock + sum(product.periods.receipts)
        programme.charge([(programme.one, given), (self.stock[-1], -1.0)], stock_value(product))

    def lots(self, values: Floats) -> Floats:
        lots = np.array([sum(values[v] * factor for v, factor in lot) for lot in self._lots], float)
        for period, setup in self._setups.items():
            if values[setup] < 0.5 or lots[period] <= _DUST * self._size:
                lots[period] = 0.0
        return lots

    def lost(self, values: Floats) -> Floats:
        lost = np.array([values[each.lost].sum() for each in self._sales])
        return np.where(lost > _DUST * self._size, lost, 0.0)

    def waste(self, values: Floats) -> Floats | None:
        waste = values[self._waste]
        return np.where(waste > _DUST * self._size, waste, 0.0) if self._waste else None

    def values_for(self, lots: Sequence[float]) -> dict[int, float]:
        multiple = self._product.plant.lot_multiple or 1.0
        setups = {setup: float(lots[period] > 0) for period, setup in self._setups.items()}
        return setups | {n: round(lots[period] / multiple) for period, n in self._multiples.items()}

    def _most_backlog(self) -> list[float]:
        """By period: all that may have been wanted since the last one in which nothing is owed."""
        periods, is_soft = (
            self._product.periods,
            self._product.plant.safety_stock_penalty is not None,
        )
        most = [0.0]
        for cost, floor, sales in zip(
            periods.backlog_cost, periods.safety_stock, self._sales, strict=True
        ):
            most.append(
                most[-1] + sales.peak if cost is not None and (is_soft or not floor) else 0.0
            )
        return most[1:]

    def _largest_lots(self, line: Line | None) -> Floats:
        """What fits, and can be of use. It ties a lot to its setup, so small is strong."""
        product, plant = self._product, self._product.plant
        peaks = np.array([each.peak for each in self._sales])
        useful = np.zeros(product.horizon)
        for made, arrives in enumerate(range(plant.lead_time, product.horizon)):
            life = slice(arrives, arrives + (plant.shelf_life or product.horizon) + 1)
            sold = peaks[life].sum() + (self._most_owed[arrives - 1] if arrives else 0.0)
            need = sold + max(product.periods.safety_stock[life])
            useful[made] = max(need, plant.min_lot) + (plant.lot_multiple or 0.0)
            if plant.waste_cost is None and life.stop <= product.horizon:
                useful[made] = sold
        room = np.minimum(_room(product.periods), _room(line) if line else math.inf)
        largest: Floats = np.clip((room - plant.setup_time) / plant.capacity_usage, 0.0, useful)
        return largest

    def _add_lot(self, period: int, largest: float) -> None:
        programme, periods, plant = self._programme, self._product.periods, self._product.plant
        lot: Terms
        if (fixed := periods.fixed_production[period]) is not None:
            lot, setup = [(programme.one, fixed)], [(programme.one, float(fixed > 0))]
        else:
            self._setups[period] = programme.whole_number(float(largest > 0))
            setup = [(self._setups[period], 1.0)]
            if multiple := plant.lot_multiple:
                most = math.floor(largest / multiple * (1 + 1e-12))
                self._multiples[period] = programme.whole_number(most)
                lot, largest = [(self._multiples[period], multiple)], most * multiple
            else:
                lot = [(programme.variable(largest, size=self._size), 1.0)]
            programme.require([*lot, *times(setup, -largest)], most=0.0)
            if plant.min_lot:
                programme.require([*lot, *times(setup, -plant.min_lot)], least=0.0)
        programme.charge(lot, periods.unit_cost[period])
        programme.charge(setup, periods.setup_cost[period])
        self._lots.append(lot)
        self.load.append(times(lot, plant.capacity_usage) + times(setup, plant.setup_time))
        add_capacity(programme, periods, period, self.load[-1], in_use=setup)

    def _arrival(self, period: int) -> Terms:
        made = period - self._product.plant.lead_time
        receipts = (self._programme.one, self._product.periods.receipts[period])
        return [receipts, *(self._lots[made] if made >= 0 else [])]

    def _add_stock(self, period: int) -> None:
        programme, periods, plant = self._programme, self._product.periods, self._product.plant
        safety_stock, penalty = periods.safety_stock[period], plant.safety_stock_penalty
        stock = programme.variable(cost=periods.holding_cost[period], size=self._size)
        before, self._net = self._net, [(stock, 1.0)]
        if most_owed := self._most_owed[period]:
            refund = unsold_refund(self._product) if period == self._product.horizon - 1 else 0.0
            cost = (periods.backlog_cost[period] or 0.0) + refund
            self._net.append((programme.variable(most_owed, cost=cost, size=self._size), -1.0))
        leaving = [*self._sales[period].sold, *self._net]
        if plant.waste_cost is not None:
            self._waste.append(programme.variable(cost=plant.waste_cost, size=self._size))
            leaving.append((self._waste[-1], 1.0))
        programme.equate([*before, *self._arrival(period), *times(leaving, -1.0)])
        if (storage_limit := periods.storage_limit[period]) is not None:
            programme.require([(stock, 1.0)], most=storage_limit)
        if safety_stock or (penalty and most_owed):
            most_under = 0.0 if penalty is None else safety_stock + most_owed
            under = programme.variable(most_under, cost=penalty or 0.0, size=self._size)
            programme.require([*self._net, (under, 1.0)], least=safety_stock)
        self.stock.append(stock)

    def _add_shelf_life(self, shelf_life: int) -> None:
        opening_left = self._product.plant.opening_stock - opening_stock_due(self._product)
        for period, stock in enumerate(self.stock):
            recent = range(max(period - shelf_life + 1, 0), period + 1)
            fresh = [term for joined in recent for term in self._arrival(joined)]
            self._programme.require([(stock, 1.0), *times(fresh, -1.0)], most=opening_left[period])


def add_capacity(
    programme: Programme, offer: Line | Periods, period: int, load: Terms, in_use: Terms
) -> None:
    """The load fits the capacity, which counts only as far as `in_use`, and paid overtime."""
    capacity, peak = offer.capacity[period], programme.highest(load)
    if capacity is None or capacity >= peak:
        return
    if most := offer.overtime_capacity[period]:
        size = min(peak, capacity + most)  # that of the load, however much overtime is on offer
        overtime = programme.variable(min(most, peak), cost=offer.overtime_cost[period], size=size)
        load = [*load, (overtime, -1.0)]
    programme.require([*load, *times(in_use, -capacity)], most=0.0)


def _room(offer: Line | Periods) -> Floats:
    return as_limits(offer.capacity) + offer.overtime_capacity
