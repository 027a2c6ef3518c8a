"""The ways from each layer to the end, laid down once for all the changes that come before."""

import math
from collections.abc import Sequence

from promolot.exact.engine import Engine
from promolot.exact.kernel.backward import Backward
from promolot.exact.kernel.meter import Meter
from promolot.exact.kernel.network import Network
from promolot.exact.kernel.pieces import Pieces
from promolot.exact.kernel.reach import Reach
from promolot.exact.prices import Prices
from promolot.exact.problem import Problem
from promolot.model.monitor import Monitor

_PIECE_CEILING = 6_000_000
_NODE_CEILING = 2_500_000
_MOST_FUNCTIONS = 15_000  # in a table, of which there are eight
_PIECES_IN_A_PASS = 1_000_000


def can_have_endings(problem: Problem) -> bool:
    """Backward in time every size of lot has to be tried, and no old ages are merged."""
    return not problem.lots.multiple.any() and problem.graph.function_count <= _MOST_FUNCTIONS


class Endings:
    """`lay` shares nothing with the engine, so the two can work at the same time."""

    def __init__(
        self, engine: Engine, prices: Sequence[Prices], exact_pieces: int, monitor: Monitor
    ) -> None:
        """The best prices come first."""
        self.meter = Meter(monitor)
        problem, self._forward = engine.problem, engine.forward
        self._pieces = Pieces(problem.tolerance, _PIECE_CEILING, self.meter)
        network = Network(problem, self._pieces)
        self._reach = Reach(network, 2 * len(prices))
        self._backward = Backward(network, self._reach, _NODE_CEILING)
        self._is_laid = False
        self._prices, self._exact_pieces, self._table_count = prices, exact_pieces, 0
        self._safe_width = _PIECES_IN_A_PASS // network.horizon

    def lay(self, once: Problem, tables: int, width: int, cutoff: float) -> float:
        """For plans that follow `once` in exactly one period, pruned by so many tables.

        Returns a cost below which none was missed for lack of width.
        """
        self._reach.keep_first(self._table_count)
        for prices in self._prices[self._table_count : tables]:
            self._reach.add(prices.budget, prices.count, self._exact_pieces)
        self._table_count, network = self._reach.table_count, Network(once, self._pieces)
        for table in range(min(tables, self._table_count)):
            self._reach.add_with_exception(table, network, self._exact_pieces)
        twins = range(self._table_count, self._reach.table_count)
        self._is_laid = True
        return self._backward.run(twins, min(width, self._safe_width), cutoff)

    def least_cost_from(self, layer: int) -> float:
        """Of a plan through the nodes that the forward pass now has in this layer."""
        return self._backward.meet(self._forward, layer) if self._is_laid else math.inf
