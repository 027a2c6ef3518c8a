"""The move of a large-neighbourhood search: a few products plan a few periods again.

The leader solves its subproblem under a soft penalty, and so may take hours and slots
that others hold. Followers then solve theirs, and a min-cost flow sets the line's quantities.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from promolot.coordination.kernel.line_flow import LineFlow
from promolot.coordination.kernel.move import Move, Step
from promolot.coordination.kernel.subproblem import Subproblem
from promolot.coordination.parameters import ReoptimiseParameters
from promolot.exact.kernel.buffers import integers


class Reoptimise(Move):
    """A step on a window of periods. If the solution violates rows, the window is around one."""

    def __init__(
        self,
        step: Step,
        subproblems: Sequence[Subproblem],
        parameters: ReoptimiseParameters,
        memory: int,
    ) -> None:
        """A promotion may act for `memory` periods."""
        Move.__init__(self, step)
        self._chain, self._memory = subproblems[0], memory
        for subproblem, following in pairwise(subproblems):
            subproblem.next = following
        self._flow = LineFlow(step.data, step.free)
        self._turns = integers(np.zeros(step.data.product_count))
        self._free.pieces, self._free.width = parameters.effort.pieces, parameters.effort.width
        self._most_open, self._most_before = parameters.most_open, parameters.most_before
        self._spread, self._spread_on_starts = parameters.spreads
        self._widening, self._widening_on_starts = parameters.widenings
        self._least_share, self._most_share = parameters.shares_of_totals
        self._most_evicted = parameters.most_evicted
        self._most_followers = parameters.most_followers
        self._follows_with_starts = parameters.follows_with_starts
        self._tabu, self._uses_flow = parameters.tabu, parameters.uses_flow

    def propose(self) -> int:
        self._is_repair = self._step.violations > 0
        for index in range(len(self._step.members)):
            self._turns[self._step.members[index]] = 0
        leader = self._open_window(self._step.violated_row() if self._is_repair else -1)
        self._penalty.spread = self._spread * self._random.uniform()
        self._penalty.spread_on_starts = self._spread_on_starts * self._random.uniform()
        share = (self._most_share - self._least_share) * self._random.uniform()
        self._penalty.share_of_totals = self._least_share + share
        if self._is_repair and self._random.below(2):
            self._penalty.harden()
        return leader if self._lead(leader) and self._follow(leader) and self._settle() else -1

    def _open_window(self, row: int) -> int:
        """Anywhere, or around the row if there is one. Returns the leader."""
        first, last = self._step.first, self._step.last
        leader = self._step.members[self._random.below(len(self._step.members))]
        centre = first + self._random.below(last - first)
        if row >= 0:
            self._first, self._last = self._free.starts_from, self._starts_until = first, last
            periods = self._data.row_last[row] - self._data.row_first[row]
            centre = self._data.row_first[row] + self._random.below(periods)
            if self._data.is_on_starts[row]:
                user = self._holder_of(row)
            else:  # hours may have to be freed long before
                user = self._crowded_on(row - self._data.row_first[row])
                centre -= self._random.below(2) * self._random.below(centre + 1) // 2
            leader = user if user >= 0 else leader
        length = 2 + self._random.below(self._most_open)
        opens = centre - self._random.below(length)
        self._free.starts_from, self._starts_until = max(opens, first), min(opens + length, last)
        self._first = min(max(opens - 1 - self._random.below(self._most_before), first), last - 1)
        end = opens + length + 2 + self._random.below(self._memory)
        end = max(end, self._data.row_first[row] + 1) if row >= 0 else end
        self._last = min(max(end, self._first + 1), last)
        return leader

    def _lead(self, leader: int) -> bool:
        """Whether the leader found something new."""
        if self._random.uniform() < self._tabu:
            self._make_one_tabu(leader)
        is_found = self._solve(leader, True)
        self._free.tabu_lot = self._free.tabu_start = -1
        if not is_found or self._is_repair or self._solution.is_whole[leader]:
            return is_found
        return not self._solution.has_pattern_of(self._step.before, leader, self._first, self._last)

    def _make_one_tabu(self, product: int) -> None:
        """One of its setups or free starts, so that its plan cannot come out the same."""
        for period in range(self._free.starts_from, self._starts_until):
            if self._solution.lot[product, period] > 0:
                self._random.enter(2 * period, 1.0)
            if self._solution.level[product, period] >= 0:
                self._random.enter(2 * period + 1, 1.0)
        drawn = self._random.draw()
        self._free.tabu_lot = drawn >> 1 if drawn >= 0 and not drawn & 1 else -1
        self._free.tabu_start = drawn >> 1 if drawn >= 0 and drawn & 1 else -1

    def _follow(self, leader: int) -> bool:
        """Those who hold a violated slot or budget must follow. A few on the leader's line may."""
        evictions, volunteers = self._most_evicted, self._random.below(self._most_followers + 1)
        while True:
            self._penalty.spread += self._widening * self._random.uniform()
            self._penalty.spread_on_starts += self._widening_on_starts * self._random.uniform()
            row = self._contested_row()
            follower, frees_starts = self._holder_of(row) if row >= 0 and evictions else -1, True
            if follower >= 0:
                evictions -= 1
            elif row >= 0 and not self._is_repair:
                return False
            elif volunteers:
                volunteers -= 1
                follower = self._crowded_on(self._data.line_row[leader])
                frees_starts = self._random.uniform() < self._follows_with_starts
            else:
                return True
            if follower >= 0 and not self._solve(follower, frees_starts):
                return False

    def _settle(self) -> bool:
        """Let products cede what their rivals now take, and set each changed line's quantities."""
        for index in range(len(self._step.members)):
            product = self._step.members[index]
            if self._solution.misjudges_rivals(product, self._last, self._data.horizon):
                return False  # by a long promotion of a rival whose plan has no fixed end
            is_misjudged = self._solution.misjudges_rivals(product, self._first, self._last)
            if is_misjudged and not self._solve(product, False):
                return False
        self._free.first, self._free.last = self._first, self._last
        for index in range(len(self._step.members) if self._uses_flow else 0):
            if self._turns[self._step.members[index]]:
                line = self._data.line_row[self._step.members[index]]
                self._touch_line(line)
                if not self._flow.optimise_line(line):
                    return False
        return True

    def _solve(self, product: int, frees_starts: bool) -> bool:
        """Whole lots cannot meet a given closing stock once demand has changed, so they are
        planned to the end of the horizon."""
        self._free.first = self._first
        self._free.last = self._data.horizon if self._solution.is_whole[product] else self._last
        self._free.starts_until = self._starts_until if frees_starts else 0
        self._turns[product] += 1
        self._step.touch(product, self._free.first, self._free.last)
        return self._chain.reoptimise_product(product, self._free)

    def _touch_line(self, line: int) -> None:
        for index in range(len(self._step.members)):
            product = self._step.members[index]
            if self._data.line_row[product] == line:
                self._turns[product] = 0
                self._step.touch(product, self._first, self._last)

    def _contested_row(self) -> int:
        """A row on starts that this step has violated, or −1."""
        for index in range(self._solution.activity.changed_count):
            row = self._solution.activity.changed[index]
            rise = self._solution.activity.value[row] - self._step.before.activity.value[row]
            has_risen = rise > self._data.row_tolerance[row]
            if self._data.is_on_starts[row] and has_risen and self._step.is_violated(row):
                self._random.enter(row, 1.0)
        return self._random.draw()

    def _holder_of(self, row: int) -> int:
        """A product with a free start in the row, and seldom one that has just had its turn."""
        for index in range(len(self._step.members)):
            product = self._step.members[index]
            for period in range(self._free.starts_from, self._starts_until):
                level = self._solution.level[product, period]
                if level < 0 or self._turns[product] > 1:
                    continue
                column = self._data.start_column(product, period, level)
                end = self._data.first_entry[column + 1]
                for entry in range(self._data.first_entry[column], end):
                    if self._data.row[entry] == row:
                        self._random.enter(product, 0.05 if self._turns[product] else 1.0)
        return self._random.draw()

    def _crowded_on(self, line: int) -> int:
        """A product of the line. Lots in periods that this step has filled make it likelier."""
        for index in range(len(self._step.members)):
            product = self._step.members[index]
            if self._data.line_row[product] != line or self._turns[product]:
                continue
            hours = 0.0
            for period in range(self._first, self._last):
                if self._solution.lot[product, period] > 0:
                    row = self._data.hours_row(product, period)
                    hours += self._solution.activity.value[row]
                    hours -= self._step.before.activity.value[row]
            self._random.enter(product, max(hours, 0.0) / self._data.unit[line] + 0.01)
        return self._random.draw()
