"""Improves a draft by walks in its regions, side by side, and mends one that is overfull."""

import random

import numpy as np

from promolot.coordination.kernel.draft import Draft
from promolot.coordination.kernel.request import Request
from promolot.coordination.kernel.walker import Walker
from promolot.coordination.regions import Region, Regions
from promolot.coordination.workshop import Workshop
from promolot.model.arrays import Floats

_WORK_A_CELL = 10_000  # pieces for each product and period, in one sweep over all regions
_REPAIRS = 6
_LONGEST_MEMORY = 12
K = [0.3, 1.0, 1.0, 8, 3, 0.5, 0.5, 2.0, 1.0] + [0.0] * 11
STATS = np.zeros(20)


class Annealing:
    def __init__(self, shop: Workshop, seed: int = 0) -> None:
        self._shop, self._dice = shop, random.Random(seed)
        self._regions = Regions(shop, self._dice)

    def sweep(self, draft: Draft, prices: Floats, heat: float) -> Draft:
        """A valid draft after one walk in each region. With any heat it may be a worse one."""
        shop = self._shop
        jobs = [(region, self._dice.getrandbits(30)) for region in self._regions.draw(draft)]

        def walk(job: tuple[Region, int]) -> Draft:
            walked = draft.copy()
            _walk(shop, walked, prices, *job, heat)
            return walked

        merged = draft.copy()
        for (region, _), walked in zip(jobs, shop.crew.map(walk, jobs), strict=True):
            for product in region.products:
                merged.take(walked, product, region.first, region.last)
            if not all(merged.is_fresh(p, region.first, region.last) for p in region.products):
                for product in region.products:
                    merged.take(draft, product, region.first, region.last)
        merged.recount()
        return merged


def repair(shop: Workshop, draft: Draft, prices: Floats) -> None:
    """Ends as soon as every row fits, or gives up."""
    whole = Region(list(shop.products), 0, shop.horizon, 0, shop.rows.room)
    for attempt in range(_REPAIRS):
        if not shop.tariff(prices).fines(draft):
            return
        _walk(shop, draft, prices, whole, attempt, heat=1.0, severity=3.0**attempt)
        draft.recount()


def _walk(
    shop: Workshop,
    draft: Draft,
    prices: Floats,
    region: Region,
    seed: int,
    heat: float,
    severity: float = 1.0,
) -> None:
    tariff = shop.tariff(prices)
    tariff.severity *= severity
    np.copyto(np.asarray(tariff.room), region.room)
    request = Request(draft, tariff, seed)
    request.first, request.last = region.first, region.last
    request.pieces, request.width = int(K[10] or 2), int(K[11] or 4)
    bidders = [shop.bidder(product, region.lane) for product in region.products]
    memory = max(int(shop.problems[p].states.age.max()) for p in region.products)
    work = _WORK_A_CELL * len(bidders) * (region.last - region.first)
    walker = Walker(shop.facts, request, bidders, shop.crew.lookout)
    walker.k = np.array(K, float)
    walker.walk(work, shop.stakes[region.products].mean(), heat, min(memory + 2, _LONGEST_MEMORY))
    STATS[:] += walker.stats
    STATS[6] += request.work
