"""From prices to a valid plan: each product in turn plans again in what the others leave."""

import math
from collections.abc import Iterable

import numpy as np

from promolot.coordination.annealing import repair
from promolot.coordination.kernel.draft import Draft
from promolot.coordination.kernel.leveller import Leveller
from promolot.coordination.kernel.request import Request
from promolot.coordination.rows import Kind
from promolot.coordination.sketch import Sketch
from promolot.coordination.workshop import Workshop
from promolot.model.arrays import Floats

_FIRST_SPREAD, _LAST_SPREAD = 0.15, 3.0
_NUDGE = 0.3
_EFFORTS = ((4, 4), (32, 64))  # pieces and width: the second where the first finds no plan


class Negotiation:
    """It changes `draft` in place, or else one that is still empty. Each way to go about it says
    whether the draft has become valid, with at most so many sweeps of `repairs`."""

    def __init__(
        self, shop: Workshop, prices: Floats, draft: Draft | None = None, repairs: int = 6
    ) -> None:
        self._shop, self._prices, self.draft = shop, prices, draft or Draft(shop.facts)
        self._repairs, self._is_planned = repairs, [draft is not None] * len(shop.products)
        self._kept, self._tariff = self.draft.copy(), shop.tariff(prices)
        self._request = Request(self.draft, self._tariff)
        self._leveller = Leveller(shop.facts, self._request)

    def from_nothing(self, rounds: int, whole: list[int]) -> bool:
        """The spread widens until overfilling a row no longer pays."""
        np.asarray(self.draft.is_whole)[whole] = True
        for spread in np.geomspace(_FIRST_SPREAD, _LAST_SPREAD, rounds):
            self._tariff.spread = self._tariff.spread_on_starts = spread
            if not all(self._ask(product, 0) for product in self._shop.products):
                return False
            self._nudge(spread)
        return self._conclude()

    def from_sketch(self, sketch: Sketch) -> bool:
        """Each product keeps the calendar that it has, if it can. Those that have to change go
        first, since that is often all it takes."""
        shop = self._shop
        self._is_planned = [False] * len(shop.products)
        np.asarray(self.draft.is_whole)[shop.with_multiples] = True
        self._tariff.harden()
        if not all(self._ask_gently(p, sketch.open_from[p]) for p in sketch.broken):
            return False
        if sketch.broken and not self._tariff.fines(self.draft):
            shop.publish(self.draft)
        intact = [product for product in shop.products if not self._is_planned[product]]
        return all(self._ask_gently(p, shop.horizon) for p in intact) and self._conclude()

    def make_whole(self) -> bool:
        """One product after another takes whole lots, while the rest still make way for it."""
        shop = self._shop
        waiting = [product for product in shop.with_multiples if not self.draft.is_whole[product]]
        self._tariff.spread = self._tariff.spread_on_starts = _LAST_SPREAD
        for product in waiting:
            self.draft.is_whole[product], self._is_planned[product] = True, False
            if not self._ask_gently(product, shop.horizon):
                return False
            self._level([shop.rows.line_row[product]])
        self._tariff.harden()
        for product in waiting:
            self._ask(product, shop.horizon)
        return self._conclude()

    def relax(self) -> bool:
        """Lots need no longer be whole, unless their multiple is coarse."""
        np.asarray(self.draft.is_whole)[:] = False
        np.asarray(self.draft.is_whole)[self._shop.with_coarse_multiples] = True
        return self._conclude()

    def _ask_gently(self, product: int, open_from: int) -> bool:
        return self._ask(product, open_from) or self._ask(product, 0)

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
        repair(shop, self.draft, shop.tariff(self._prices), self._repairs)
        return shop.cost(self.draft) < math.inf
