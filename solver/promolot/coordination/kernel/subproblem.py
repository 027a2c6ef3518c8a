"""One product's subproblem, solved by one sweep and one narrow pass of the exact kernel."""

import math

import cython
import numpy as np

from promolot.coordination.kernel.data import ProblemData
from promolot.coordination.kernel.neighbourhood import Neighbourhood
from promolot.coordination.kernel.reduced_costs import ReducedCosts
from promolot.coordination.kernel.solution import Solution
from promolot.exact.engine import NODE_CEILING, PIECE_CEILING
from promolot.exact.kernel.bounds import Bounds
from promolot.exact.kernel.forward import Forward
from promolot.exact.kernel.meter import Meter
from promolot.exact.kernel.pieces import Pieces
from promolot.exact.kernel.trace import Trace
from promolot.exact.problem import Problem
from promolot.model.monitor import Monitor

INFINITE = math.inf
PIECES_FOR_WHOLE_LOTS = 16  # with fewer, a pass rounds its way into periods that are full
MOST_REPAIRS = 5  # of a plan that breaks the shelf life


class Subproblem:
    """Finds the product's plan of least reduced cost, for one thread at a time.

    A solve that fails may leave anything in the neighbourhood. Compiled code cannot index a list
    without the GIL, so the subproblems that one thread uses form a chain through `next`.
    """

    def __init__(self, data: ProblemData, product: int, problem: Problem, monitor: Monitor) -> None:
        self._data, self.product = data, product
        self._meter = Meter(monitor)
        pieces = Pieces(problem.tolerance, PIECE_CEILING, self._meter)
        self._costs = ReducedCosts(data, product, problem, pieces)
        self._network = self._costs.network
        self._initial, self._opening = self._network.initial, self._network.opening
        self._bounds = Bounds(self._network, np.arange(len(problem.graph)), 1)
        self._forward = Forward(self._network, self._bounds, NODE_CEILING)
        self._forward.price_limits(0)
        self._trace = Trace(self._forward)
        self.next = self

    def solve_relaxed(self, free: Neighbourhood) -> bool:
        """The Lagrangian subproblem. It leaves in `bound` a reduced cost that no plan undercuts.

        The plan may break the shelf life, and is not counted in the solution's activity.
        """
        with cython.nogil:
            constant = self._costs.write(free, True)
            is_found = self._solve(free)
        self.bound += constant
        return is_found

    def reoptimise(self, free: Neighbourhood) -> bool:
        """Plan the neighbourhood again, beside the plans of the other products."""
        with cython.nogil:
            return self.reoptimise_product(self.product, free)

    def reoptimise_product(self, product: int, free: Neighbourhood) -> bool:
        """`reoptimise` for any product of the chain, and for callers that have released the GIL."""
        if product != self.product:
            return self.next.reoptimise_product(product, free)
        free.solution.count(free.solution.activity, product, free.first, free.last, -1.0)
        self._costs.write(free, False)
        is_found, repairs = self._solve(free), 0
        while is_found and not free.solution.is_fresh(product, free.first, free.last):
            self._restrict(free.solution, free.first, free.last, repairs)
            repairs += 1
            is_found = repairs <= MOST_REPAIRS and self._solve(free)
        free.solution.count(free.solution.activity, product, free.first, free.last, 1.0)
        return is_found

    def _solve(self, free: Neighbourhood) -> bool:
        before, first, last = self._meter.work, free.first, free.last
        self._set_span(free.solution, first, last)
        self._bounds.keep_first(0)
        least = PIECES_FOR_WHOLE_LOTS if free.solution.is_whole[self.product] else 0
        self.bound = self._bounds.sweep(0.0, 0.0, max(free.pieces, least))
        best, cost, stock = -1, INFINITE, 0.0
        if self.bound < INFINITE:
            self._forward.search(first, self._network, free.width, INFINITE)
            for node in range(self._forward.nodes.first[last], self._forward.nodes.top):
                at_end = self._forward.cost_at_end(node)
                if at_end < cost:
                    best, cost, stock = node, at_end, self._forward.closing_stock
            self.bound = max(self.bound, min(cost, self._forward.set_aside))
        if best >= 0:
            self._trace.walk_back(best, stock)
            self._record(free.solution, first, last)
        free.work += self._meter.work - before
        return best >= 0

    def _set_span(self, solution: Solution, first: int, last: int) -> None:
        """Inside the horizon, a span begins and ends as the solution does."""
        product = self.product
        initial, opening, final = self._initial, self._opening, -1
        least, most = self._data.least_stock[product, last], INFINITE
        if first > 0:
            initial, opening = solution.state[product, first], solution.stock[product, first]
            self._network.most_stock[first] = self._data.most_stock[product, first]
        if last < self._data.horizon:
            final = solution.state[product, last]
            least = most = solution.stock[product, last]
        self._network.set_span(first, initial, opening, last, final, least, most)

    def _record(self, solution: Solution, first: int, last: int) -> None:
        product = self.product
        for period in range(first, last):
            state, unmet = self._trace.state[period + 1], self._trace.unmet[period]
            shed = min(unmet, self._network.sheddable[period])
            if self._network.shedding_cost(period) < self._network.shed_cost[period]:
                shed = 0.0
            solution.level[product, period] = self._trace.level[period]
            solution.lot[product, period] = self._trace.lot[period]
            solution.lost[product, period] = unmet - shed
            solution.waste[product, period] = self._trace.waste[period]
            solution.ceded[product, period] = self._network.taken[period] + shed
            solution.demand[product, period] = self._network.demand(period, state) - shed
            price = self._network.price[period] * self._network.price_factor[state]
            solution.price[product, period] = price
            solution.state[product, period + 1] = state
            solution.stock[product, period + 1] = self._trace.stock[period + 1]

    def _restrict(self, solution: Solution, first: int, last: int, repairs: int) -> None:
        """Keep the calendar, and hold no more than its demand takes within the shelf life.

        If stock is still stale, write it off where that is allowed. Otherwise lost sales are the
        cause, so hold less there, and in turn lose none.
        """
        product, life = self.product, self._data.shelf_life[self.product]
        for period in range(first, last):
            self._costs.fix_start(period, solution.level[product, period])
        for layer in range(max(first - life, 0), last + 1):
            selling_end = min(layer + life, self._data.horizon)
            is_stale = repairs > 0 and solution.is_stale(product, layer)
            if self._data.may_waste[product] and (is_stale or layer <= first):
                self._write_off(solution, layer, first, last)
            elif is_stale and (repairs % 2 == 0 or layer <= first):
                for period in range(layer, selling_end):
                    self._network.may_lose[period] = 0
            elif first < layer <= self._data.horizon - life:
                most = solution.outflow(product, layer, selling_end)
                for period in range(layer, layer if is_stale else min(selling_end, last)):
                    most += solution.lost[product, period]
                most = max(most, self._data.least_stock[product, layer])
                self._network.most_stock[layer] = min(self._network.most_stock[layer], most)

    def _write_off(self, solution: Solution, layer: int, first: int, last: int) -> None:
        """Force out the layer's stale stock as it expires, or else at the end of these periods."""
        product = self.product
        end = min(layer + self._data.shelf_life[product], last)
        for period in range(max(layer, first), end):
            stale = -solution.shelf_slack(product, layer) if period == end - 1 else 0.0
            if layer == 0 and period < end - 1:
                stale = self._data.due[product, period] - solution.outflow(product, 0, period + 1)
            if stale > self._data.tolerance[product]:
                solution.waste[product, period] += stale
                self._network.least_waste[period] = solution.waste[product, period]
                for later in range(period + 1, last):
                    solution.stock[product, later] -= stale
