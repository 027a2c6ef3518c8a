"""Simulated annealing on a draft. In one step a few products plan a few periods again.

The leader answers a soft and noisy tariff, and so may take hours and slots that others hold. Those
whom it crowds answer in turn. Then the hours are levelled, and the step is kept or undone.
"""

from collections.abc import Sequence
from itertools import pairwise

import cython
import numpy as np

from promolot.coordination.kernel.bidder import Bidder
from promolot.coordination.kernel.casting import Casting
from promolot.coordination.kernel.facts import Facts
from promolot.coordination.kernel.leveller import Leveller
from promolot.coordination.kernel.request import Request
from promolot.exact.kernel.buffers import floats, integers
from promolot.exact.kernel.meter import Meter
from promolot.model.arrays import Floats
from promolot.model.monitor import Monitor

NOISE = 0.3  # of a stake
SPREAD, SPREAD_ON_STARTS = 0.4, 1.0  # the leader's most. Each follower's is up to so much wider:
WIDER, WIDER_ON_STARTS = 0.3, 2.0
MOST_EVICTIONS, MOST_VOLUNTEERS = 4, 4
# The chances that a leader tries all starts, that it keeps its calendar, that it has to change
# something, and that a volunteer keeps its calendar. An answer with one calendar is much quicker.
TRIES_ALL, LEADS_WITH_LOTS, MUST_CHANGE, FOLLOWS_WITH_LOTS = 0.05, 0.3, 0.6, 0.75


class Walker:
    """It changes only the bidders' products, in the request's periods."""

    def __init__(
        self,
        facts: Facts,
        request: Request,
        bidders: Sequence[Bidder],
        stakes: Floats,
        memory: int,
        monitor: Monitor,
    ) -> None:
        self._facts, self._request, self._stakes = facts, request, floats(stakes)
        self._draft, self._tariff, self._kept = request.draft, request.tariff, request.draft.copy()
        self._chain, self._meter = bidders[0], Meter(monitor)
        for bidder, following in pairwise(bidders):
            bidder.next = following
        members = [bidder.product for bidder in bidders]
        self._cast = Casting(facts, request, self._kept, members, memory)
        self._leveller = Leveller(facts, request)
        self._is_touched = integers(np.zeros(facts.product_count))
        self._fines = self._tariff.fines(self._draft)
        self._overtime = self._tariff.overtime(self._draft)
        self.steps = 0

    def walk(self, work: int, heat: float, thrift: float) -> None:
        """A step may lose about `heat` of its leader's stake. What it saves of a total counts at
        `thrift` times the price, or nobody would ever leave some for a better use.

        A walk that begins with overfull rows ends when they fit.
        """
        self._heat, self._thrift = heat, thrift
        is_repair = self._fines > 0
        with cython.nogil:
            while self._request.work < work and not (is_repair and self._fines == 0):
                before = self._request.work
                self._request.work += self._facts.row_count
                self._step()
                self._meter.spend(self._request.work - before)

    def _step(self) -> int:
        self.steps += 1
        leader = self._cast.open_window(self._cast.overfull_row() if self._fines > 0 else -1)
        self._request.noise = NOISE * self._stakes[leader] * self._request.chance()
        self._tariff.spread = SPREAD * self._request.chance()
        self._tariff.spread_on_starts = SPREAD_ON_STARTS * self._request.chance()
        self._tariff.share_of_totals = 0.5 + 0.7 * self._request.chance()
        if self._fines > 0 and self._request.pick(2):
            self._tariff.harden()
        allowed = self._heat * self._stakes[leader] * (1 / (0.1 + self._request.chance()) - 0.9)
        is_kept = self._lead(leader) and self._follow(leader) and self._settle()
        self._conclude(is_kept and self._judge(allowed))
        return 0

    def _lead(self, leader: int) -> bool:
        """Whether the leader found something new."""
        first, last, until = self._request.first, self._request.last, self._request.open_until
        self._request.is_choosy = self._fines == 0 and self._request.chance() > TRIES_ALL
        if self._request.chance() < LEADS_WITH_LOTS:
            self._request.open_until = 0
        if self._request.chance() < MUST_CHANGE:
            self._cast.forbid_one(leader, self._request.open_from, until)
        is_found = self._ask(leader)
        self._request.unwanted_lot = self._request.unwanted_start = -1
        self._request.open_until, self._request.is_choosy = until, self._fines == 0
        if self._fines > 0 or self._draft.is_whole[leader]:
            return is_found
        return is_found and not self._draft.has_pattern_of(self._kept, leader, first, last)

    def _follow(self, leader: int) -> bool:
        """Those who hold an overfull slot or budget must answer. A few on the line may."""
        evictions, volunteers = MOST_EVICTIONS, self._request.pick(MOST_VOLUNTEERS + 1)
        until = self._request.open_until
        self._request.noise *= NOISE
        while True:
            self._tariff.spread += WIDER * self._request.chance()
            self._tariff.spread_on_starts += WIDER_ON_STARTS * self._request.chance()
            self._request.open_until, row = until, self._cast.contested_row()
            follower = self._cast.holder_of(row) if row >= 0 and evictions else -1
            if follower >= 0:
                evictions -= 1
            elif row >= 0 and self._fines == 0:
                return False
            elif volunteers:
                volunteers -= 1
                follower = self._cast.crowded_on(self._facts.line_row[leader])
                if self._request.chance() < FOLLOWS_WITH_LOTS:
                    self._request.open_until = 0
            else:
                return True
            if follower >= 0 and not self._ask(follower):
                return False

    def _ask(self, product: int) -> bool:
        self._cast.answers[product] += 1
        self._is_touched[product] = True
        return self._chain.answer_for(product, self._request)

    def _settle(self) -> bool:
        """Let those who lose demand to a rival allow for it, and level each line that changed."""
        first, last = self._request.first, self._request.last
        self._request.open_until, self._request.noise = 0, 0.0
        for index in range(len(self._cast.members)):
            product = self._cast.members[index]
            if self._draft.is_surprised(product, last, self._facts.horizon):
                return False  # by a long promotion of a rival whose plan has no fixed end
            if self._draft.is_surprised(product, first, last) and not self._ask(product):
                return False
        for index in range(len(self._cast.members)):
            if self._cast.answers[self._cast.members[index]]:
                line = self._facts.line_row[self._cast.members[index]]
                self._touch_line(line)
                if not self._leveller.shift_hours(line):
                    return False
        return True

    def _touch_line(self, line: int) -> None:
        for index in range(len(self._cast.members)):
            product = self._cast.members[index]
            if self._facts.line_row[product] == line:
                self._cast.answers[product], self._is_touched[product] = 0, True

    def _judge(self, allowed: float) -> bool:
        fines, overtime = self._tariff.fines(self._draft), self._tariff.overtime(self._draft)
        loss = fines - self._fines + overtime - self._overtime
        for index in range(len(self._cast.members)):
            product = self._cast.members[index]
            if self._is_touched[product]:
                loss += self._draft.cost(product, self._request.first, self._end_for(product))
                loss -= self._kept.cost(product, self._request.first, self._end_for(product))
        for row in range(self._facts.row_count):
            if self._facts.is_total[row]:
                spent = self._draft.use[row] - self._kept.use[row]
                loss += self._thrift * self._tariff.price[row] * spent
        if loss > allowed or (fines > 0 and self._fines == 0):
            return False
        self._fines, self._overtime = fines, overtime
        return True

    def _conclude(self, is_kept: bool) -> None:
        for index in range(len(self._cast.members)):
            product = self._cast.members[index]
            if self._is_touched[product] and is_kept:
                self._kept.take(self._draft, product, self._request.first, self._end_for(product))
            elif self._is_touched[product]:
                self._draft.take(self._kept, product, self._request.first, self._end_for(product))
            self._is_touched[product] = self._cast.answers[product] = 0

    def _end_for(self, product: int) -> int:
        return self._facts.horizon if self._draft.is_whole[product] else self._request.last
