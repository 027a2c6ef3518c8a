"""Parts of a plan, some products in some periods, that threads can change at the same time."""

import random
from dataclasses import dataclass

import numpy as np

from promolot.coordination.kernel.draft import Draft
from promolot.coordination.rows import Kind
from promolot.coordination.workshop import Workshop
from promolot.model.arrays import Floats

_GROUP = 16  # products, from which on a group takes in no more lines
_STRETCH = 24  # periods, the least that one thread is given on average
_MOST_STRETCHES = 4


@dataclass(frozen=True)
class Region:
    products: list[int]
    first: int
    last: int
    lane: int
    room: Floats
    """By row. Where regions share a row, only one of them is given what is free of it."""


class Regions:
    """They are drawn anew each time, so that no border lasts. The cores have no say in them."""

    def __init__(self, shop: Workshop, dice: random.Random) -> None:
        self._shop, self._dice = shop, dice
        self._clusters = _clusters(shop)
        self._gap = max(product.plant.lead_time for product in shop.portfolio.products)

    def draw(self, draft: Draft) -> list[Region]:
        rows, dice = self._shop.rows, self._dice
        groups, stretches = self._groups(), self._stretches(draft)
        parts = [(group, lane) for group in groups for lane in range(len(stretches))]
        dice.shuffle(parts)
        owner = np.zeros(rows.count, dtype=np.int64)
        for number, (group, lane) in enumerate(parts):
            reach, (first, last) = (
                np.concatenate([rows.of_products[p] for p in group]),
                stretches[lane],
            )
            is_made = np.isin(rows.kind[reach], (Kind.HOURS, Kind.OWN_HOURS))
            is_near = (rows.last[reach] > first - self._gap * is_made) & (rows.first[reach] < last)
            owner[reach[is_near]] = number
        held = np.minimum(rows.room, draft.use)
        return [
            Region(group, *stretches[lane], lane, np.where(owner == number, rows.room, held))
            for number, (group, lane) in enumerate(parts)
        ]

    def _groups(self) -> list[list[int]]:
        groups: list[list[int]] = [[]]
        for cluster in self._dice.sample(self._clusters, len(self._clusters)):
            if len(groups[-1]) >= _GROUP:
                groups.append([])
            groups[-1] += cluster
        return groups

    def _stretches(self, draft: Draft) -> list[tuple[int, int]]:
        """A lead time's worth of periods lies between two, or both would load the same hours."""
        horizon = self._shop.horizon
        count = min(horizon // (_STRETCH + self._gap), _MOST_STRETCHES)
        if count < 2 or any(draft.is_whole):
            return [(0, horizon)]
        cuts = [
            round((n + self._dice.uniform(-0.3, 0.3)) * horizon / count) for n in range(1, count)
        ]
        firsts = [0, *(cut + self._gap for cut in cuts)]
        return [each for each in zip(firsts, [*cuts, horizon], strict=True) if each[0] < each[1]]


def _clusters(shop: Workshop) -> list[list[int]]:
    """Products that share a line or take from each other have to be in one thread."""
    rows = shop.rows
    leader = np.arange(len(shop.products))
    seen: dict[int, int] = {}
    for product, reach in enumerate(rows.of_products):
        rivalries = reach[(rows.kind[reach] == Kind.TAKEN) & (rows.first[reach] == 0)]
        for row in [rows.line_row[product], *rivalries]:
            leader[leader == leader[product]] = leader[seen.setdefault(row, product)]
    return [np.flatnonzero(leader == each).tolist() for each in np.unique(leader)]
