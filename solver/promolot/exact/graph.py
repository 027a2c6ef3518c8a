"""The moves that lead from one layer's states to the next's."""

from dataclasses import dataclass

import numpy as np

from promolot.exact.states import States
from promolot.model.arrays import Flags, Floats, Integers


@dataclass(frozen=True)
class Graph:
    """The same in every period. A move below `len(graph)` starts nothing, and leads to the state
    of that number. Each later move starts any level, and has a row in `entry`."""

    states: States
    acting: Integers
    """By state, the one of `states` that gave the latest period its demand and price."""
    initial: int
    moves: Integers
    """By state, its moves, filled up with −1."""
    entry: Integers
    """By row and level, the state that a start leads to."""
    may_idle: Flags
    may_make: Flags
    """By move, whether it is open to a period with no lot, and to one with a lot."""
    ceiling: Floats | None = None
    """By layer and state, a further limit on stock. A negative one closes the state."""
    foresight: int = 0
    """By how many periods a start is decided ahead. So many empty periods lead the horizon."""

    def __len__(self) -> int:
        return len(self.acting)

    @property
    def function_count(self) -> int:
        """How many pairs of a layer and a state a plan may pass through, and at least 1."""
        if self.ceiling is None:
            return int(self.states.layer_count.sum())
        return max(1, int((self.ceiling > -np.inf).sum()))


def graph_of(states: States) -> Graph:
    """The calendar graph alone, in which lots change no state."""
    count, entries = len(states), states.entries
    starting = np.where(states.is_free & (len(entries) > 0), count, -1)
    moves, either = np.column_stack([states.following, starting]), np.ones(count + 1, dtype=bool)
    return Graph(states, np.arange(count), states.initial, moves, entries[None], either, either)
