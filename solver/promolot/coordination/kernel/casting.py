"""Draws the periods of a step, and the products that take part in it."""

from collections.abc import Sequence

import numpy as np

from promolot.coordination.kernel.draft import Draft
from promolot.coordination.kernel.facts import Facts
from promolot.coordination.kernel.request import Request
from promolot.exact.kernel.buffers import integers

MOST_OPEN = 8  # periods in which starts may change, beyond the first two
MOST_BEFORE = 4


class Casting:
    """`answers` counts how often each product has answered in this step. A draw may give −1."""

    def __init__(
        self, facts: Facts, request: Request, kept: Draft, members: Sequence[int], memory: int
    ) -> None:
        """The request's periods are the region. A promotion may act for `memory` periods."""
        self._facts, self._request, self._kept = facts, request, kept
        self._draft, self._tariff = request.draft, request.tariff
        self._first, self._last, self._memory = request.first, request.last, memory
        self.members, self.answers = integers(members), integers(np.zeros(facts.product_count))
        self._chosen, self._weight = -1, 0.0

    def open_window(self, row: int) -> int:
        """Anywhere, or around the row if there is one. Returns the product that leads the step."""
        leader = self.members[self._request.pick(len(self.members))]
        centre = self._first + self._request.pick(self._last - self._first)
        if row >= 0:
            self._request.first = self._request.open_from = self._first
            self._request.last = self._request.open_until = self._last
            periods = self._facts.row_last[row] - self._facts.row_first[row]
            centre = self._facts.row_first[row] + self._request.pick(periods)
            if self._facts.is_on_starts[row]:
                user = self.holder_of(row)
            else:  # hours may have to be freed long before
                user = self.crowded_on(row - self._facts.row_first[row])
                centre -= self._request.pick(2) * self._request.pick(centre + 1) // 2
            leader = user if user >= 0 else leader
        length = 2 + self._request.pick(MOST_OPEN)
        opens = centre - self._request.pick(length)
        self._request.open_from = max(opens, self._first)
        self._request.open_until = min(opens + length, self._last)
        self._request.first = max(opens - 1 - self._request.pick(MOST_BEFORE), self._first)
        last = min(opens + length + 2 + self._request.pick(self._memory), self._last)
        self._request.last = max(last, self._facts.row_first[row] + 1) if row >= 0 else last
        return leader

    def forbid_one(self, product: int, first: int, last: int) -> None:
        """One of its setups or open starts, so that its answer cannot be the same again."""
        for period in range(first, last):
            if self._draft.lot[product, period] > 0:
                self._enter(2 * period, 1.0)
            if self._draft.level[product, period] >= 0 and period < self._request.open_until:
                self._enter(2 * period + 1, 1.0)
        drawn = self._draw()
        self._request.unwanted_lot = drawn >> 1 if drawn >= 0 and not drawn & 1 else -1
        self._request.unwanted_start = drawn >> 1 if drawn >= 0 and drawn & 1 else -1

    def overfull_row(self) -> int:
        for row in range(self._facts.row_count):
            if self._tariff.excess(self._draft, row) > 0:
                self._enter(row, 1.0)
        return self._draw()

    def contested_row(self) -> int:
        """A slot or a total that this step has overfilled."""
        for row in range(self._facts.row_count):
            if (
                self._facts.is_on_starts[row]
                and self._draft.use[row] > self._kept.use[row] + self._facts.dust[row]
                and self._tariff.excess(self._draft, row) > 0
            ):
                self._enter(row, 1.0)
        return self._draw()

    def holder_of(self, row: int) -> int:
        """A product with an open start that claims the row, seldom one that has just answered."""
        for index in range(len(self.members)):
            product = self.members[index]
            for period in range(self._request.open_from, self._request.open_until):
                if self._draft.level[product, period] < 0 or self.answers[product] > 1:
                    continue
                start = self._facts.start(product, period, self._draft.level[product, period])
                end = self._facts.start_claims[start + 1]
                for claim in range(self._facts.start_claims[start], end):
                    if self._facts.start_row[claim] == row:
                        self._enter(product, 0.05 if self.answers[product] else 1.0)
        return self._draw()

    def crowded_on(self, line: int) -> int:
        """A product of the line. Lots in periods that this step has filled make it likelier."""
        for index in range(len(self.members)):
            product = self.members[index]
            if self._facts.line_row[product] != line or self.answers[product]:
                continue
            hours = 0.0
            for period in range(self._request.first, self._request.last):
                if self._draft.lot[product, period] > 0:
                    row = self._facts.hours_row(product, period)
                    hours += self._draft.use[row] - self._kept.use[row]
            self._enter(product, max(hours, 0.0) / self._facts.unit[line] + 0.01)
        return self._draw()

    def _enter(self, candidate: int, weight: float) -> None:
        self._weight += weight
        if self._request.chance() * self._weight <= weight:
            self._chosen = candidate

    def _draw(self) -> int:
        """One of those entered since the last draw, with a chance in proportion to its weight."""
        chosen = self._chosen
        self._chosen, self._weight = -1, 0.0
        return chosen
