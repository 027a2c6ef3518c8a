"""The kernel's parts for one problem, within the memory ceiling."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from promolot.exact.graph import REST, Graph, graph_of, merge_old_ages
from promolot.exact.kernel.bounds import Bounds
from promolot.exact.kernel.forward import Forward
from promolot.exact.kernel.meter import Meter
from promolot.exact.kernel.network import Network
from promolot.exact.kernel.pieces import Pieces
from promolot.exact.kernel.trace import Trace
from promolot.exact.problem import Problem
from promolot.exact.starts import Multipliers
from promolot.model.arrays import Integers
from promolot.model.ceilings import MAX_LEVELS

PIECE_CEILING = 16_000_000  # of 32 bytes each, as is a node: about 730 MiB together
NODE_CEILING = 8_000_000
MOST_FUNCTIONS = 600_000  # in one table of bounds; beyond that, old ages are merged
_ROOM_FOR_TABLES = 10_000_000  # pieces
_MOST_TABLES = 32
_PIECES_IN_A_HULL = 10  # a generous mean


@dataclass(frozen=True)
class Table:
    """One backward sweep's bounds on the cost to the end."""

    index: int
    prices: Multipliers
    bound: float
    """No plan costs less."""


class Engine:
    """Sweeps tables of bounds, and runs the passes that they prune."""

    def __init__(self, problem: Problem, meter: Meter) -> None:
        self.problem = problem
        self.meter = meter
        self.pieces = Pieces(problem.tolerance, PIECE_CEILING, self.meter)
        self.network = Network(problem, self.pieces)
        self._bound_graph, place = _graph_for_bounds(problem.graph)
        is_merged = self._bound_graph is not problem.graph
        coarse = self.network_of(replace(problem, graph=self._bound_graph)) if is_merged else None
        self.bounds = Bounds(coarse or self.network, place, _MOST_TABLES)
        self.forward = Forward(self.network, self.bounds, NODE_CEILING)
        self._trace = Trace(self.forward)
        self.tables: list[Table] = []
        self._functions_in_a_table = self._bound_graph.function_count

    @property
    def most_exact_pieces(self) -> int:
        """With more than this for each function, one table would crowd out the search."""
        return max(1, _ROOM_FOR_TABLES // self._functions_in_a_table - _PIECES_IN_A_HULL)

    @property
    def safe_width(self) -> int:
        """No pass this wide reaches the memory ceiling."""
        room = min(PIECE_CEILING - _ROOM_FOR_TABLES, NODE_CEILING // 2)
        return room // (self.network.horizon + MAX_LEVELS + 2)  # a layer is built larger

    def network_of(self, problem: Problem) -> Network:
        return Network(problem, self.pieces)

    def has_room_for_a_table(self, exact_pieces: int) -> bool:
        size = self._functions_in_a_table * (exact_pieces + _PIECES_IN_A_HULL)
        return self.bounds.table_count < _MOST_TABLES and self.bounds.top + size <= _ROOM_FOR_TABLES

    def sweep(self, prices: Multipliers, exact_pieces: int) -> Table:
        if not self.has_room_for_a_table(exact_pieces):
            self.keep_tables(0)
        exact_pieces = min(exact_pieces, self.most_exact_pieces)
        bound = self.bounds.add(prices.budget, prices.count, exact_pieces)
        self.tables.append(Table(len(self.tables), prices, bound))
        return self.tables[-1]

    def sweep_with_exception(
        self, once: Problem, tables: Sequence[int], exact_pieces: int
    ) -> list[int]:
        """Twins of these tables, for plans that follow `once` in exactly one period.

        They last until the next call. There may be room for none.
        """
        self.keep_tables(len(self.tables))
        network, twins = self.network_of(replace(once, graph=self._bound_graph)), []
        for table in tables:
            if self.has_room_for_a_table(exact_pieces):
                twins.append(self.bounds.table_count)
                self.bounds.add_with_exception(table, network, exact_pieces)
        return twins

    def keep_tables(self, count: int) -> None:
        del self.tables[count:]
        self.bounds.keep_first(len(self.tables))

    def tightest_tables(self) -> list[int]:
        """The tightest first, since it rules out the most."""
        return [table.index for table in sorted(self.tables, key=lambda table: -table.bound)]

    def keep_limits(self) -> None:
        self.forward.keep_limits(self.tightest_tables())

    def run(self, width: int, cutoff: float = math.inf) -> float:
        """One whole pass. Returns a cost below which no plan was missed for lack of width."""
        set_aside = self.forward.run(0, self.network, width, cutoff)
        self.meter.hand_in()
        return set_aside

    def trace(self, node: int, stock: float) -> Trace:
        """It lasts until the next call."""
        self._trace.follow(node, stock)
        return self._trace


def _graph_for_bounds(graph: Graph) -> tuple[Graph, Integers]:
    states = graph.states
    is_small = graph.function_count <= MOST_FUNCTIONS
    if is_small or graph.ceiling is not None:  # ceilings are only ever given to a graph that fits
        return graph, np.arange(len(graph))
    kept_up_to_age = np.cumsum(np.bincount(states.age, weights=states.layer_count))
    ages_that_fit = int(np.searchsorted(kept_up_to_age, MOST_FUNCTIONS, side="right"))
    if len(kept_up_to_age) <= 2:
        return graph, np.arange(len(graph))
    merged, place = merge_old_ages(states, max(1, ages_that_fit - 1))
    coarse = graph_of(merged)
    # A merged age lasts for ever, but the search may leave it for the state of rest.
    resting = np.where(merged.following == np.arange(len(merged)), REST, -1)
    resting[REST] = -1
    return replace(coarse, moves=np.column_stack([coarse.moves, resting])), place
