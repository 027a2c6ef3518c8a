"""From prices to a valid plan: each product in turn plans again in what the others leave."""

import math
from collections.abc import Iterable

import numpy as np

from promolot.coordination.annealing import repair
from promolot.coordination.kernel.draft import Draft
from promolot.coordination.kernel.leveller import Leveller
from promolot.coordination.kernel.request import Request
from promolot.coordination.rows import Kind
from promolot.coordination.workshop import Workshop
from promolot.model.arrays import Floats

_FIRST_SPREAD, _LAST_SPREAD = 0.15, 3.0
_NUDGE = 0.3
_EFFORTS = ((2, 4), (32, 64))  # pieces and width: the second where the first finds no plan
_COARSE = 0.15  # share of a usual lot, from which on a multiple shapes the whole plan


class Negotiation:
    """It changes `draft` in place, or else one that is still empty."""

    def __init__(self, shop: Workshop, prices: Floats, draft: Draft | None = None) -> None:
        self._shop, self._prices, self.draft = shop, prices, draft or Draft(shop.facts)
        self._is_planned = [draft is not None] * len(shop.products)
        self._kept, self._tariff = self.draft.copy(), shop.tariff(prices)
        self._request = Request(self.draft, self._tariff)
        self._leveller = Leveller(shop.facts, self._request)
        self._multiples = [each.plant.lot_multiple or 0.0 for each in shop.portfolio.products]

    def from_nothing(self, rounds: int) -> bool:
        """The spread widens until overfilling a row no longer pays. False if no plan came of it."""
        shop = self._shop
        for product, each in enumerate(shop.portfolio.products):
            hours = self._multiples[product] * each.plant.capacity_usage
            is_coarse = hours > _COARSE * shop.rows.unit[shop.rows.line_row[product]]
            self.draft.is_whole[product] = bool(is_coarse)
        for spread in np.geomspace(_FIRST_SPREAD, _LAST_SPREAD, rounds):
            self._tariff.spread = self._tariff.spread_on_starts = spread
            if not all(self._ask(product, 0) for product in shop.products):
                return False
            self._nudge(spread)
        return self._conclude()

    def from_sketch(self, open_from: list[int]) -> bool:
        """The draft holds calendars and lots that need not fit. Each product keeps its calendar up
        to `open_from`, if it can."""
        self._is_planned = [False] * len(open_from)
        self._tariff.harden()
        for product, period in enumerate(open_from):
            self.draft.is_whole[product] = self._multiples[product] > 0
            if not (self._ask(product, period) or self._ask(product, 0)):
                return False
        return self._conclude()

    def make_whole(self) -> bool:
        """One product after another takes whole lots, while the rest still make way for it."""
        waiting = [
            p for p, step in enumerate(self._multiples) if step > self.draft.is_whole[p] * step
        ]
        if not waiting:
            return True
        self._tariff.spread = _LAST_SPREAD
        for product in waiting:
            self.draft.is_whole[product], self._is_planned[product] = True, False
            if not (self._ask(product, self._shop.horizon) or self._ask(product, 0)):
                return False
            self._level([self._shop.rows.line_row[product]])
        self._tariff.harden()
        for product in waiting:
            self._ask(product, self._shop.horizon)
        return self._conclude()

    def _ask(self, product: int, open_from: int) -> bool:
        """Whether the product has a plan afterwards, if only the one from before."""
        shop, request = self._shop, self._request
        shop.monitor.check()
        request.open_from = open_from
        for request.pieces, request.width in _EFFORTS:
            if shop.bidder(product).answer(request):
                self._kept.take(self.draft, product, 0, shop.horizon)
                self._is_planned[product] = True
                break
            self.draft.take(self._kept, product, 0, shop.horizon)
        return self._is_planned[product]

    def _nudge(self, spread: float) -> None:
        rows, price = self._shop.rows, np.asarray(self._tariff.price)
        bought = np.where(price > rows.extra_cost, rows.extra, 0.0)
        over = np.clip((np.asarray(self.draft.use) - rows.room - bought) / rows.unit, -1.0, 1.0)
        nudged = np.maximum(price + _NUDGE * spread * over * self._tariff.scale, 0.0)
        np.copyto(price, nudged, where=(rows.kind != Kind.TAKEN) & (rows.kind != Kind.OWN_HOURS))

    def _level(self, lines: Iterable[int]) -> None:
        shop = self._shop
        for line in lines:
            shop.monitor.check()
            is_fresh = self._leveller.level(line)
            target, source = (self._kept, self.draft) if is_fresh else (self.draft, self._kept)
            for product in np.flatnonzero(shop.rows.line_row == line).tolist():
                target.take(source, product, 0, shop.horizon)

    def _conclude(self) -> bool:
        shop = self._shop
        for product in shop.products:
            if self.draft.is_surprised(product, 0, shop.horizon):
                self._ask(product, shop.horizon)
        self._level(np.unique(shop.rows.line_row).tolist())
        self.draft.recount()
        if shop.cost(self.draft) == math.inf:
            repair(shop, self.draft, self._prices)
        return shop.cost(self.draft) < math.inf
