"""One product's best answer to a tariff, from one sweep and one narrow pass of the exact kernel."""

import math
from dataclasses import replace

import cython
import numpy as np

from promolot.coordination.kernel.draft import Draft
from promolot.coordination.kernel.facts import Facts
from promolot.coordination.kernel.quote import Quote
from promolot.coordination.kernel.request import Request
from promolot.exact.engine import NODE_CEILING, PIECE_CEILING
from promolot.exact.kernel.bounds import Bounds
from promolot.exact.kernel.forward import Forward
from promolot.exact.kernel.meter import Meter
from promolot.exact.kernel.network import Network
from promolot.exact.kernel.pieces import Pieces
from promolot.exact.kernel.trace import Trace
from promolot.exact.problem import Problem
from promolot.model.monitor import Monitor

INFINITE = math.inf
PIECES_FOR_WHOLE_LOTS = 16  # with fewer, a pass rounds its way into overfull periods
MOST_REPAIRS = 5  # of a plan that breaks the shelf life


class Bidder:
    """For one thread at a time. An answer that fails may leave anything in the periods asked for.

    Compiled code cannot index a list without the GIL, so bidders form a chain through `next`.
    """

    def __init__(self, facts: Facts, product: int, problem: Problem, monitor: Monitor) -> None:
        self._facts, self.product = facts, product
        self._meter = Meter(monitor)
        pieces = Pieces(problem.tolerance, PIECE_CEILING, self._meter)
        self._network = Network(_writable(problem), pieces)
        self._initial, self._opening = self._network.initial, self._network.opening
        self._quote = Quote(facts, product, self._network)
        self._bounds = Bounds(self._network, np.arange(len(problem.graph)), 1)
        self._forward = Forward(self._network, self._bounds, NODE_CEILING)
        self._forward.price_limits(0)
        self._trace = Trace(self._forward)
        self.next = self

    def bid(self, request: Request) -> bool:
        """A plan for the whole horizon, which leaves `use` alone and may break the shelf life."""
        with cython.nogil:
            constant = self._quote.write(request, self._facts.horizon)
            is_found = self._solve(request, self._facts.horizon)
        request.bound += constant
        return is_found

    def answer(self, request: Request) -> bool:
        with cython.nogil:
            return self.answer_for(self.product, request)

    def answer_for(self, product: int, request: Request) -> bool:
        """Plan again in what the others leave. Whole lots cannot meet a given closing stock after
        demand has changed, so they are planned to the end of the horizon."""
        if product != self.product:
            return self.next.answer_for(product, request)
        last = self._facts.horizon if request.draft.is_whole[product] else request.last
        request.draft.count(product, request.first, last, -1.0)
        self._quote.write(request, last)
        is_found = self._solve(request, last)
        repairs = 0
        while is_found and not request.draft.is_fresh(product, request.first, last):
            self._restrict(request.draft, request.first, last, repairs)
            repairs += 1
            is_found = repairs <= MOST_REPAIRS and self._solve(request, last)
        request.draft.count(product, request.first, last, 1.0)
        return is_found

    def _solve(self, request: Request, last: int) -> bool:
        before, first = self._meter.work, request.first
        self._set_span(request.draft, first, last)
        self._bounds.keep_first(0)
        least = PIECES_FOR_WHOLE_LOTS if request.draft.is_whole[self.product] else 0
        request.bound = self._bounds.sweep(0.0, 0.0, max(request.pieces, least))
        best, cost, stock = -1, INFINITE, 0.0
        if request.bound < INFINITE:
            self._forward.search(first, self._network, request.width, INFINITE)
            for node in range(self._forward.nodes.first[last], self._forward.nodes.top):
                at_end = self._forward.cost_at_end(node)
                if at_end < cost:
                    best, cost, stock = node, at_end, self._forward.closing_stock
            request.bound = max(request.bound, min(cost, self._forward.set_aside))
        if best >= 0:
            self._trace.walk_back(best, stock)
            self._record(request.draft, first, last)
        request.work += self._meter.work - before
        return best >= 0

    def _set_span(self, draft: Draft, first: int, last: int) -> None:
        """Inside the horizon, a span begins and ends as the draft does."""
        initial, opening, final, least, most = self._initial, self._opening, -1, 0.0, INFINITE
        if first > 0:
            initial, opening = draft.state[self.product, first], draft.stock[self.product, first]
            self._network.most_stock[first] = self._facts.most_stock[self.product, first]
        if last < self._facts.horizon:
            final = draft.state[self.product, last]
            least = most = draft.stock[self.product, last]
        self._network.set_span(first, initial, opening, last, final, least, most)

    def _record(self, draft: Draft, first: int, last: int) -> None:
        product = self.product
        for period in range(first, last):
            state, unmet = self._trace.state[period + 1], self._trace.unmet[period]
            shed = min(unmet, self._network.sheddable[period])
            if self._network.shedding_cost(period) < self._network.shed_cost[period]:
                shed = 0.0
            draft.level[product, period] = self._trace.level[period]
            draft.lot[product, period] = self._trace.lot[period]
            draft.lost[product, period] = unmet - shed
            draft.taken[product, period] = self._network.taken[period] + shed
            draft.demand[product, period] = self._network.demand(period, state) - shed
            price = self._network.price[period] * self._network.price_factor[state]
            draft.price[product, period] = price
            draft.state[product, period + 1] = state
            draft.stock[product, period + 1] = self._trace.stock[period + 1]

    def _restrict(self, draft: Draft, first: int, last: int, repairs: int) -> None:
        """Keep the calendar, and hold no more than its demand takes in time. If lost sales still
        leave stock stale, hold less there, and in turn lose none."""
        product, life = self.product, self._facts.shelf_life[self.product]
        for period in range(first, last):
            self._quote.fix_start(period, draft.level[product, period])
        for layer in range(max(first - life, 0), last + 1):
            selling_end = min(layer + life, self._facts.horizon)
            is_stale = repairs > 0 and draft.is_stale(product, layer)
            if is_stale and (repairs % 2 == 0 or layer <= first):
                for period in range(layer, selling_end):
                    self._network.may_lose[period] = 0
            elif first < layer <= self._facts.horizon - life:
                most = draft.sales(product, layer, selling_end)
                for period in range(layer, layer if is_stale else min(selling_end, last)):
                    most += draft.lost[product, period]
                self._network.most_stock[layer] = min(self._network.most_stock[layer], most)


def _writable(problem: Problem) -> Problem:
    """With its own copy of each array that a Quote writes into."""
    lots, starts, tiers = problem.lots, problem.starts, (len(problem.baseline), 3)
    names = ("taken", "sheddable", "shed_cost", "most_stock", "holding_cost")
    return replace(
        problem,
        lots=replace(
            lots,
            least_cost=lots.least_cost.copy(),
            multiple=lots.multiple.copy(),
            width=np.zeros(tiers),
            rate=np.zeros(tiers),
        ),
        starts=replace(starts, cost=starts.cost.copy(), quiet_cost=starts.quiet_cost.copy()),
        crowded_from=problem.crowded_from.copy(),
        crowding_cost=problem.crowding_cost.copy(),
        **{name: getattr(problem, name).copy() for name in names},
    )
