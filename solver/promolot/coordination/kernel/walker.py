"""Simulated annealing on a draft. In one step a few products plan a few periods again.

The leader answers a soft and noisy tariff, and so may take hours and slots that others hold. Those
whom it crowds answer in turn. Then the hours are levelled, and the step is kept or undone.
"""

from collections.abc import Sequence

import cython
import numpy as np

from promolot.coordination.kernel.bidder import Bidder
from promolot.coordination.kernel.facts import Facts
from promolot.coordination.kernel.leveller import Leveller
from promolot.coordination.kernel.request import Request
from promolot.exact.kernel.buffers import floats, integers
from promolot.exact.kernel.meter import Meter
from promolot.model.monitor import Monitor

K = [0.0] * 20


class Walker:
    """It changes only the bidders' products, between `first` and `last`."""

    def __init__(
        self, facts: Facts, request: Request, bidders: Sequence[Bidder], monitor: Monitor
    ) -> None:
        self._facts, self._request = facts, request
        self._draft, self._tariff = request.draft, request.tariff
        self._kept, self._first, self._last = request.draft.copy(), request.first, request.last
        self._chain, self._meter = bidders[0], Meter(monitor)
        for index in range(1, len(bidders)):
            bidders[index - 1].next = bidders[index]
        self._members = integers([bidder.product for bidder in bidders])
        self._answers = integers(np.zeros(facts.product_count))
        self._is_touched = integers(np.zeros(facts.product_count))
        self._leveller = Leveller(facts, request)
        self.k = floats(np.array(K))
        self.stats = floats(np.zeros(20))

    def walk(self, work: int, stake: float, heat: float, memory: int) -> None:
        """`stake` is about what one decision is worth. A step may lose about `heat` of it."""
        self._stake, self._heat, self._memory = stake, heat, memory
        with cython.nogil:
            self._fines = self._tariff.fines(self._draft)
            self._overtime = self._tariff.overtime(self._draft)
            is_repair = self._fines > 0
            while self._request.work < work and not (is_repair and self._fines == 0):
                before = self._request.work
                self._request.work += self._facts.row_count
                self._step()
                self._meter.spend(self._request.work - before)

    def _step(self) -> int:
        leader = self._choose_window()
        self._request.noise = self._stake * self.k[0] * self._request.chance()
        self._tariff.spread = self.k[1] * self._request.chance()
        self._tariff.spread_on_starts = self.k[2] * self._request.chance()
        self._tariff.share_of_totals = 0.5 + 0.7 * self._request.chance()
        if self._fines > 0 and self._request.pick(2):
            self._tariff.harden()
        self.stats[0] += 1
        allowed = self._stake * self._heat * (1 / (0.1 + self._request.chance()) - 0.9)
        is_kept = self._ask(leader) and (self._fines > 0 or not self._is_as_before(leader))
        is_kept = is_kept and self._follow(leader) and self._settle() and self._judge(allowed)
        self._conclude(is_kept)
        return 0

    def _choose_window(self) -> int:
        """Returns the leader. While a row is overfull, the window lies around one."""
        leader = self._members[self._request.pick(len(self._members))]
        centre = self._first + self._request.pick(self._last - self._first)
        row = self._overfull_row(False) if self._fines > 0 else -1
        if row >= 0:
            periods = self._facts.row_last[row] - self._facts.row_first[row]
            centre = self._facts.row_first[row] + self._request.pick(periods)
            if not self._facts.is_on_starts[row] and self._request.pick(2):
                centre = max(centre - self._request.pick(centre + 1) // 2, 0)
            leader = self._user_of(row, leader)
        length = 2 + self._request.pick(cython.cast(cython.Py_ssize_t, self.k[3]))
        opens = centre - self._request.pick(length)
        self._request.open_from = max(opens, self._first)
        self._request.open_until = min(opens + length, self._last)
        self._request.first = max(opens - 1 - self._request.pick(4), self._first)
        after = 2 + self._request.pick(self._memory)
        self._request.last = min(opens + length + after, self._last)
        if row >= 0:
            self._request.last = max(self._request.last, self._facts.row_first[row] + 1)
        return leader

    def _ask(self, product: int) -> bool:
        self._answers[product] += 1
        self._is_touched[product] = True
        self.stats[1] += 1
        return self._chain.answer_for(product, self._request)

    def _end_for(self, product: int) -> int:
        return self._facts.horizon if self._draft.is_whole[product] else self._request.last

    def _is_as_before(self, product: int) -> bool:
        if self._draft.is_whole[product]:
            return False
        return self._draft.has_pattern_of(
            self._kept, product, self._request.first, self._request.last
        )

    def _follow(self, leader: int) -> bool:
        """Those who hold an overfull slot or budget must answer. A few on the line may."""
        self.stats[2] += 1
        volunteers = self._request.pick(cython.cast(cython.Py_ssize_t, self.k[4]))
        self._request.noise *= self.k[5]
        for _ in range(6):
            self._tariff.spread += self.k[6] * self._request.chance()
            self._tariff.spread_on_starts += self.k[7] * self._request.chance()
            row = self._overfull_row(True)
            if row >= 0:
                follower = self._holder_of(row)
            elif volunteers > 0:
                follower, volunteers = (
                    self._crowded_on(self._facts.line_row[leader]),
                    volunteers - 1,
                )
            else:
                return True
            if follower < 0:
                return row < 0 or self._fines > 0
            if not self._ask(follower):
                return False
        return self._fines > 0 or self._overfull_row(True) < 0

    def _settle(self) -> bool:
        """Let those who lose demand to a rival allow for it, and level each line that changed."""
        self.stats[3] += 1
        self._request.open_until, self._request.noise = 0, 0.0
        for index in range(len(self._members)):
            product = self._members[index]
            is_surprised = self._draft.is_surprised(product, self._request.first, self._last)
            if is_surprised and not self._ask(product):
                return False
        for index in range(len(self._members)):
            if self._answers[self._members[index]]:
                line = self._facts.line_row[self._members[index]]
                for other in range(len(self._members)):
                    if self._facts.line_row[self._members[other]] == line:
                        self._answers[self._members[other]] = 0
                        self._is_touched[self._members[other]] = True
                w = self._request.work
                if not self._leveller.shift_hours(line):
                    return False
                self.stats[5] += self._request.work - w
        return True

    def _judge(self, allowed: float) -> bool:
        fines, overtime = self._tariff.fines(self._draft), self._tariff.overtime(self._draft)
        loss = fines - self._fines + overtime - self._overtime
        for index in range(len(self._members)):
            product = self._members[index]
            if self._is_touched[product]:
                loss += self._draft.cost(product, self._request.first, self._end_for(product))
                loss -= self._kept.cost(product, self._request.first, self._end_for(product))
        if loss > allowed or (fines > 0 and self._fines == 0):
            return False
        self.stats[4] += 1
        self._fines, self._overtime = fines, overtime
        return True

    def _conclude(self, is_kept: bool) -> None:
        for index in range(len(self._members)):
            product = self._members[index]
            if self._is_touched[product] and is_kept:
                self._kept.take(self._draft, product, self._request.first, self._end_for(product))
            elif self._is_touched[product]:
                self._draft.take(self._kept, product, self._request.first, self._end_for(product))
            self._is_touched[product] = self._answers[product] = 0

    def _overfull_row(self, of_starts: bool) -> int:
        """Any one, or −1. With `of_starts`, a slot or a total that this step has filled further."""
        chosen, seen = -1, 0
        for row in range(self._facts.row_count):
            if of_starts and not self._facts.is_on_starts[row]:
                continue
            is_new = self._draft.use[row] > self._kept.use[row] + self._facts.dust[row]
            if (is_new or not of_starts) and self._tariff.excess(self._draft, row) > 0:
                seen += 1
                chosen = row if self._request.pick(seen) == 0 else chosen
        return chosen

    def _user_of(self, row: int, otherwise: int) -> int:
        if self._facts.is_on_starts[row]:
            self._request.open_from, self._request.open_until = self._first, self._last
            user = self._holder_of(row)
        else:
            user = self._crowded_on(row - self._facts.row_first[row])
        return user if user >= 0 else otherwise

    def _holder_of(self, row: int) -> int:
        """Any product with an open start that claims the row and has not answered twice, or −1."""
        chosen, seen = -1, 0.0
        for index in range(len(self._members)):
            product = self._members[index]
            for period in range(self._request.open_from, self._request.open_until):
                if self._draft.level[product, period] < 0 or self._answers[product] > 1:
                    continue
                start = self._facts.start(product, period, self._draft.level[product, period])
                end = self._facts.start_claims[start + 1]
                for claim in range(self._facts.start_claims[start], end):
                    if self._facts.start_row[claim] == row:
                        weight = 0.05 if self._answers[product] else 1.0
                        seen += weight
                        chosen = product if self._request.chance() * seen <= weight else chosen
        return chosen

    def _crowded_on(self, line: int) -> int:
        """Any product of the line, or −1. Lots in periods that have got fuller make it likelier."""
        chosen, seen = -1, 0.0
        for index in range(len(self._members)):
            product = self._members[index]
            if self._facts.line_row[product] != line or self._answers[product]:
                continue
            weight = 0.0
            for period in range(self._request.first, self._request.last):
                if self._draft.lot[product, period] > 0:
                    row = self._facts.hours_row(product, period)
                    weight += self._draft.use[row] - self._kept.use[row]
            weight = max(weight, 0.0) * self.k[8] + 1e9 * self._facts.dust[line]
            seen += weight
            chosen = product if self._request.chance() * seen <= weight else chosen
        return chosen
