"""Improves a draft by walks in its regions, side by side, and mends one that is overfull."""

import random
from collections.abc import Iterator

import numpy as np

from promolot.coordination.kernel.draft import Draft
from promolot.coordination.kernel.request import Request
from promolot.coordination.kernel.tariff import Tariff
from promolot.coordination.kernel.walker import Walker
from promolot.coordination.regions import Region, Regions
from promolot.coordination.workshop import Workshop
from promolot.model.arrays import Floats, Integers

HEAT = 0.15  # of a stake
_WORK_A_CELL = 10_000  # pieces for each product and period, in one sweep over all regions
_EFFORT = 3, 2  # pieces and width
_LONGEST_MEMORY = 12
_SAMPLES, _SAMPLE_NOISE = 10, 0.5


class Annealing:
    def __init__(self, shop: Workshop, prices: Floats) -> None:
        self._shop, self._prices, self._dice = shop, prices, random.Random(0)
        self._regions = Regions(shop, self._dice)
        self._promising = np.concatenate(shop.crew.map(self._promising_starts, shop.products))

    def cool(self, draft: Draft, sweeps: int, heat: float = HEAT) -> Iterator[Draft]:
        """A valid draft after each sweep, as the heat falls to nothing. Some are worse."""
        for share in np.linspace(1.0, 0.0, sweeps):
            draft = self._sweep(draft, share * heat, thrift=min(1.0, 2 * share))
            yield draft

    def _sweep(self, draft: Draft, heat: float, thrift: float) -> Draft:
        shop = self._shop
        jobs = [(region, self._dice.getrandbits(30)) for region in self._regions.draw(draft)]

        def walk(job: tuple[Region, int]) -> tuple[Draft, int]:
            request = Request(draft.copy(), shop.tariff(self._prices), job[1])
            request.promising = self._promising.data
            return request.draft, _walk(shop, request, job[0], heat, thrift)

        merged = draft.copy()
        for (region, _), (walked, steps) in zip(jobs, shop.crew.map(walk, jobs), strict=True):
            shop.monitor.count(steps, {})
            for product in region.products:
                merged.take(walked, product, region.first, region.last)
            if not all(merged.is_fresh(p, region.first, region.last) for p in region.products):
                for product in region.products:  # stock from one region, sold in the next
                    merged.take(draft, product, region.first, region.last)
        merged.recount()
        return merged

    def _promising_starts(self, product: int) -> Integers:
        """By period and level, those that the product chooses when it misjudges costs a little."""
        shop = self._shop
        request = Request(Draft(shop.facts), shop.tariff(self._prices), seed=product)
        request.sheds, request.noise = True, _SAMPLE_NOISE * shop.stakes[product]
        chosen = np.zeros((shop.horizon, shop.rows.level_count + 1), dtype=np.int64)
        for _ in range(0 if shop.calendars else _SAMPLES):
            shop.crew.lookout.check()
            if shop.bidder(product).bid(request):
                chosen[np.arange(shop.horizon), np.asarray(request.draft.level)[product]] = 1
        return chosen[:, :-1].ravel()


def repair(shop: Workshop, draft: Draft, tariff: Tariff, sweeps: int) -> None:
    """Ends as soon as every row fits. Rows that stay overfull grow dearer in `tariff`."""
    rows, scale = shop.rows, np.asarray(tariff.scale)
    everything = Region(list(shop.products), 0, shop.horizon, 0, rows.room)
    for sweep in range(sweeps):
        if not tariff.fines(draft):
            return
        _walk(shop, Request(draft, tariff, sweep), everything, heat=1.0, thrift=0.0)
        draft.recount()
        scale[rows.excess(np.asarray(draft.use)) > 0] *= 1.5


def _walk(shop: Workshop, request: Request, region: Region, heat: float, thrift: float) -> int:
    """Returns the number of steps."""
    np.copyto(np.asarray(request.tariff.room), region.room)
    request.first, request.last = region.first, region.last
    request.pieces, request.width = _EFFORT
    bidders = [shop.bidder(product, region.lane) for product in region.products]
    oldest = max(int(shop.problems[product].states.age.max()) for product in region.products)
    memory = min(oldest + 2, _LONGEST_MEMORY)
    walker = Walker(shop.facts, request, bidders, shop.stakes, memory, shop.crew.lookout)
    walker.walk(_WORK_A_CELL * len(bidders) * (region.last - region.first), heat, thrift)
    return walker.steps
