"""The calendar graph: its states, and the moves that lead from one layer's to the next's.

A state is "at rest", or the latest promotion's level and age.
"""

from dataclasses import dataclass, fields, replace

import numpy as np

from promolot.model.arrays import Flags, Floats, Integers
from promolot.model.level import Level, LiftUnit
from promolot.model.scenario import Scenario

REST = 0


@dataclass(frozen=True)
class States:
    """The states of a calendar, with one value for each in every array.

    The ages of a level, or of the running promotion, are consecutive states: a chain. A state in
    layer t tells what acted in the period before t.
    """

    age: Integers
    """Counted from the first state of its chain."""
    following: Integers
    """The next state if nothing starts."""
    is_free: Flags
    """Whether a promotion may start next."""
    price_factor: Floats
    units: Floats
    share: Floats
    """Demand is baseline · (1 + share) + units."""
    least_units: Floats
    least_share: Floats
    """Lower than `units` and `share` only where a state stands for many ages."""
    first_layer: Integers
    last_layer: Integers

    def __len__(self) -> int:
        return len(self.age)

    @property
    def layer_count(self) -> Integers:
        """In how many layers each state can be reached."""
        return self.last_layer - self.first_layer + 1

    @property
    def entries(self) -> Integers:
        """The first state of each level."""
        return np.flatnonzero((self.age == 0) & (self.first_layer == 1))

    @property
    def initial(self) -> int:
        return int(np.flatnonzero(self.first_layer == 0)[-1])


def states_of(scenario: Scenario) -> States:
    horizon, gap, running = scenario.horizon, scenario.rules.min_gap, scenario.rules.running
    chains = [at_rest(horizon)]
    for level in scenario.levels:
        chains.append(_chain(level, 0, horizon, gap, sum(map(len, chains))))
    if running:
        level = scenario.level(running.level)
        chain = _chain(level, running.age - 1, horizon + 1, gap, sum(map(len, chains)))
        last_layer = np.append(chain.age[:-1], horizon)
        chains.append(replace(chain, first_layer=chain.age, last_layer=last_layer))
    columns = ([getattr(chain, field.name) for chain in chains] for field in fields(States))
    return States(*map(np.concatenate, columns))


def at_rest(horizon: int) -> States:
    """The graph of a calendar in which nothing starts."""
    zero, none = np.zeros(1, dtype=np.int64), np.zeros(1)
    return States(zero, zero, none == 0, none + 1, none, none, none, none, zero, zero + horizon)


def merge_old_ages(states: States, oldest: int) -> tuple[States, Integers]:
    """A smaller graph that allows all that `states` does, and each state's place in it.

    Age `oldest` stands for all later ones, at rest too: it lasts for ever, at full price, with any
    demand that one of them has.
    """
    is_kept = states.age <= oldest
    place = np.cumsum(is_kept) - 1
    kept = np.flatnonzero(is_kept)
    is_tail = np.diff(kept, append=len(states)) > 1

    def widest(values: Floats, extreme: np.ufunc) -> Floats:
        return np.where(is_tail, extreme(extreme.reduceat(values, kept), 0.0), values[kept])

    merged = States(
        age=states.age[kept],
        following=np.where(is_tail, place[kept], place[states.following[kept]]),
        is_free=states.is_free[kept] | is_tail,
        price_factor=np.where(is_tail, 1.0, states.price_factor[kept]),
        units=widest(states.units, np.maximum),
        share=widest(states.share, np.maximum),
        least_units=widest(states.units, np.minimum),
        least_share=widest(states.share, np.minimum),
        first_layer=states.first_layer[kept],
        last_layer=np.maximum.reduceat(states.last_layer, kept),
    )
    return merged, place


def _chain(level: Level, first_age: int, reach: int, gap: int, first_state: int) -> States:
    """A state for each age within `reach`, until nothing changes any more."""
    lift = level.lift.by_age(reach, first_age)
    changes = np.flatnonzero(lift != lift[-1])
    lift_settles = int(changes[-1]) + 1 if len(changes) else 0
    settles = max(lift_settles, level.duration + max(gap - 1, 0) - first_age)
    never_fades = lift[-1] != 0
    age = np.arange(min(max(settles + never_fades, 1), reach))
    following = first_state + age + 1
    following[-1] = following[-1] - 1 if never_fades else REST
    lift, none = lift[: len(age)], np.zeros(len(age))
    units, share = (none, lift / 100) if level.lift.unit is LiftUnit.PERCENT else (lift, none)
    return States(
        age=age,
        following=following,
        is_free=age >= level.duration + gap - 1 - first_age,
        price_factor=np.where(
            age < level.duration - first_age, 1 - level.discount_percent / 100, 1.0
        ),
        units=units,
        share=share,
        least_units=units,
        least_share=share,
        first_layer=age + 1,
        last_layer=np.full(len(age), reach),
    )


@dataclass(frozen=True)
class Graph:
    """The moves between states, which are the same in every period.

    A move below `len(graph)` starts nothing, and leads to the state of that number. Each later move
    starts any level, and has a row in `entry`.
    """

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
