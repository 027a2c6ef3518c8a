"""Prices on the rows, at which the products fall apart. Each round of them gives a true bound."""

import math

import numpy as np

from promolot.coordination.kernel.bundle import Bundle
from promolot.coordination.kernel.draft import Draft
from promolot.coordination.kernel.request import Request
from promolot.coordination.rows import Kind
from promolot.coordination.workshop import Workshop
from promolot.coordination.worth import worth_of
from promolot.model.arrays import Floats
from promolot.model.text import tr

_FIRST_STEP = 0.1  # of a stake a unit, for each unit by which a row is overfull
_STEP_ON_TAKEN = 0.05
_PASSES = 60
_SETTLED = 1e-4  # of a stake for each product and period
_CALM_ROUNDS, _IDLE_ROUNDS = 3, 12  # in a row, with nothing to gain and with nothing gained
_ROUGH, _EXACT = (4, 4), (48, 128)  # pieces and width
_ROUNDING = 1e-12


class Pricing:
    """`prices` are the best so far. Costs here are minus profits."""

    def __init__(self, shop: Workshop, prices: Floats) -> None:
        rows = shop.rows
        self._shop, self._draft = shop, Draft(shop.facts)
        self._is_priced = np.isfinite(rows.room) & (rows.kind != Kind.OWN_HOURS)
        self.prices = np.where(self._is_priced, prices, 0.0)
        self._step = _FIRST_STEP * self._is_priced * shop.row_stakes / rows.unit**2
        self._step[rows.kind == Kind.TAKEN] *= _STEP_ON_TAKEN
        for product in shop.with_coarse_multiples:  # a quote overcharges a multiple in own overtime
            hours = rows.line_row[product] + np.arange(shop.horizon)
            self._draft.is_whole[product] = not rows.extra[hours][~self._is_priced[hours]].any()
        self._bundle = Bundle(shop.facts, rows, self.prices, self._step)
        self._value, self._promise = -math.inf, math.inf
        self._calm_rounds = self._idle_rounds = 0
        self._ceiling = 2 * _most_cost(shop) + shop.stakes.sum() * shop.horizon
        self.is_impossible = self._is_stuck = False

    def improve(self, rounds: int) -> None:
        self._shop.monitor.activity = tr("Pricing what the products share")
        for _ in range(rounds):
            is_settled = self._calm_rounds >= _CALM_ROUNDS or self._idle_rounds >= _IDLE_ROUNDS
            if is_settled or self.is_impossible or self._is_stuck:
                break
            self._round()
        self._shop.monitor.worth = worth_of(self._shop, self.prices)

    def prove(self) -> None:
        """The bound at the best prices, from answers that are exact or nearly so."""
        self._shop.monitor.activity = tr("Tightening the bound")
        self._ask(self.prices, *_EXACT)

    def _round(self) -> None:
        shop, trial = self._shop, np.array(self._bundle.price)
        if not (self._ask(trial, *_ROUGH) or self._ask(trial, *_EXACT)):
            self._is_stuck = True
            return
        value = sum(self._bundle.add(self._draft, p) for p in shop.products) + self._credit(trial)
        gain, self._idle_rounds = value - self._value, self._idle_rounds + 1
        if gain > 0.05 * max(self._promise, 0.0) or self._value == -math.inf:
            self.prices[:], self._value, self._idle_rounds = trial, value, 0
            if gain > 0.5 * self._promise:
                self._step *= 1.5
        elif gain < -2 * abs(self._promise):
            self._step *= 0.8
        foreseen = self._bundle.settle(_PASSES) + self._credit(np.array(self._bundle.price))
        self._promise = foreseen - self._value
        is_calm = abs(self._promise) < _SETTLED * shop.stakes.sum() * shop.horizon
        self._calm_rounds = self._calm_rounds + 1 if is_calm else 0

    def _ask(self, prices: Floats, pieces: int, width: int) -> bool:
        """Whether each product found a plan."""
        shop, tariff = self._shop, self._shop.tariff(prices)

        def ask(product: int) -> tuple[bool, float]:
            request = Request(self._draft, tariff)
            request.sheds, request.pieces, request.width = True, pieces, width
            return shop.bidder(product).bid(request), request.bound

        found, bounds = zip(*shop.crew.map(ask, shop.products), strict=True)
        parts = [*bounds, self._credit(prices)]
        least_cost = sum(parts) - _ROUNDING * sum(abs(p) for p in parts if math.isfinite(p))
        if least_cost > self._ceiling:
            self.is_impossible = True
        else:
            shop.monitor.tighten(-least_cost)
        return all(found)

    def _credit(self, prices: Floats) -> float:
        """What the rows' own room is worth at these prices, as a cost."""
        rows, priced = self._shop.rows, self._is_priced
        bought = rows.extra * np.maximum(prices - rows.extra_cost, 0.0)
        return float(prices[priced] @ (rows.base - rows.room)[priced] - bought[priced].sum())


def _most_cost(shop: Workshop) -> float:
    """If any plan exists, one costs no more. So a bound above this proves that none does."""
    cost = float(shop.rows.extra @ shop.rows.extra_cost)
    for problem in shop.problems:
        plant, lots, starts = problem.scenario.plant, problem.lots, problem.starts
        fixed = np.concatenate([lots.least_cost, starts.quiet_cost, starts.cost.ravel()])
        cost += fixed[np.isfinite(fixed)].sum() + (lots.width * lots.rate).sum()
        cost += problem.holding_cost @ problem.most_stock
        cost += (plant.lost_sale_penalty or 0.0) * problem.peak_demand.sum()
        cost += (plant.safety_stock_penalty or 0.0) * problem.safety_stock.sum()
        cost += problem.sunk_cost if math.isfinite(problem.sunk_cost) else 0.0
    return cost
