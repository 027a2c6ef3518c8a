"""Shelf life as limits on stock, in graphs that know enough to make those limits tight.

Stock sold oldest first keeps a shelf life of m periods exactly if it never exceeds the sales of the
next m. Each problem here relaxes that, so its bounds are true. Its plans have to be checked.
"""

from dataclasses import replace

import numpy as np

from promolot.exact.graph import Graph
from promolot.exact.problem import Problem
from promolot.model.arrays import Flags, Floats, Integers
from promolot.model.supply import opening_stock_due, still_fresh

_MOST_STATES = 20_000


def with_peak_limits(problem: Problem) -> Problem:
    """No more stock than the highest demands of the next periods could take."""
    life, peak = _life_of(problem), np.cumsum(np.append(0.0, problem.peak_demand))
    most_stock = problem.stock.most.copy()
    layers = slice(1, len(peak) - life)
    most_stock[layers] = np.minimum(most_stock[layers], (peak[life:] - peak[:-life])[1:])
    return problem.with_most_stock(most_stock)


def with_lot_ages(
    problem: Problem, most_functions: int, foresight: int = 0, in_play: Flags | None = None
) -> Problem | None:
    """A state also knows how long ago the latest lot arrived, and the next `foresight` starts.

    With as much foresight as shelf life, only lost sales can make a plan break it. `in_play` says
    by layer which calendar states need be tried. None if the graph would be too large.
    """
    life, states = _life_of(problem), problem.states
    layers = np.arange(len(problem.baseline) + 1)[:, None]
    if (life + 1) * states.layer_count.sum() > most_functions and in_play is None:
        return None
    if in_play is None:
        in_play = (states.first_layer <= layers) & (layers <= states.last_layer)
    needs_ages = foresight < life or problem.may_lose.any() or problem.sheddable.any()
    ages = life + 1 if needs_ages else 1
    successors = _successors(problem)
    found = _paths(successors, states.initial, in_play, foresight, most_functions // ages)
    if found is None or ages * len(found[0]) > _MOST_STATES:
        return None
    paths, is_alive = found
    ceiling = np.where(is_alive, _path_ceilings(problem, successors, in_play, paths), -np.inf)
    ceiling = np.repeat(ceiling, ages, axis=1)
    if needs_ages:  # with no lot left, only receipts and opening stock can still be fresh
        no_lots = still_fresh(problem.scenario, np.zeros(problem.scenario.horizon))
        oldest = ceiling[foresight + 1 :, ages - 1 :: ages]
        np.minimum(oldest, no_lots[:, None], out=oldest)
    problem = problem.delayed(foresight)
    ceiling[ceiling < problem.stock.least[:, None] - problem.tolerance] = -np.inf
    graph = _graph_of(problem, successors, paths, ages)
    return replace(problem, graph=replace(graph, ceiling=ceiling))


def _life_of(problem: Problem) -> int:
    life = problem.scenario.plant.shelf_life
    assert life is not None
    return min(life, problem.scenario.horizon)


def _successors(problem: Problem) -> Integers:
    """By calendar state, the next if nothing starts and then for each level, or −1."""
    states = problem.states
    starting = np.where(states.is_free[:, None], states.entries, -1)
    return np.column_stack([states.following, starting])


def _paths(
    successors: Integers, initial: int, in_play: Flags, foresight: int, most: int
) -> tuple[Integers, Flags] | None:
    """Each run of `foresight` + 1 calendar states, and by layer whether a plan may be on it.

    Before the horizon the initial state repeats itself, and after it nothing starts.
    """
    count, layers = len(successors), len(in_play) + foresight
    padded = [np.arange(count) == initial] * foresight + list(in_play)
    for _ in range(foresight):
        padded.append(np.isin(np.arange(count), successors[padded[-1], 0]))
    allowed = np.array(padded)
    waiting = np.where((np.arange(count) == initial) & (successors[:, 0] != initial), initial, -1)
    starting = np.where(successors[:, 1:] == successors[:, :1], -1, successors[:, 1:])
    choices = np.column_stack([successors[:, 0], starting, waiting])
    paths, is_alive = np.arange(count)[:, None], allowed[:layers]
    for step in range(1, foresight + 1):
        parent, choice = np.nonzero(choices[paths[:, -1]] >= 0)
        if len(parent) > 4 * _MOST_STATES:
            return None
        paths = np.column_stack([paths[parent], choices[paths[parent, -1], choice]])
        is_alive = is_alive[:, parent] & allowed[step : step + layers, paths[:, -1]]
        is_used = is_alive.any(axis=0)
        paths, is_alive = paths[is_used], is_alive[:, is_used]
    return (paths, is_alive) if is_alive[0].any() and is_alive.sum() <= most else None


def _path_ceilings(
    problem: Problem, successors: Integers, in_play: Flags, paths: Integers
) -> Floats:
    """By layer and path, the most stock that its demands and the highest after them can take."""
    states, life, horizon = problem.states, _life_of(problem), len(problem.baseline)
    foresight, base = paths.shape[1] - 1, problem.baseline[:, None]
    demand = np.maximum(base + base * states.share + states.units, 0.0) - problem.taken[:, None]
    demand = np.maximum(demand, 0.0)
    is_open = np.isfinite(np.column_stack([problem.starts.quiet_cost, problem.starts.cost]))
    is_edge = is_open[:, None, :] & (successors >= 0) & in_play[1:, successors]

    # By layer and state, the highest demand of so many periods. Each round adds one.
    highest, unsold = np.zeros((horizon + 1, len(states))), np.zeros(len(paths))
    must_sell = opening_stock_due(problem.scenario)
    total = np.zeros((horizon - life + 1, len(paths)))
    for ahead in range(1, life + 1):
        if ahead <= foresight:
            total += demand[ahead - 1 : horizon - life + ahead, paths[:, ahead]]
            sold = total[0]
        else:
            onward = (demand + highest[1:])[:, successors]
            highest[:-1] = np.where(is_edge, onward, -np.inf).max(axis=2)
            sold = total[0] + highest[foresight, paths[:, -1]]
        unsold = np.maximum(unsold, must_sell[ahead - 1] - sold)
    total += highest[foresight : horizon - life + foresight + 1, paths[:, -1]]
    ceiling = np.full((horizon + foresight + 1, len(paths)), np.inf)
    ceiling[foresight : horizon - life + foresight + 1] = total
    ceiling[foresight] = np.where(unsold > problem.tolerance, -np.inf, np.inf)
    return ceiling


def _graph_of(problem: Problem, successors: Integers, paths: Integers, ages: int) -> Graph:
    """A state is a path and an age. Age 0 is that of a lot that has just arrived."""
    runs = list(map(tuple, paths.tolist()))
    number = {run: index for index, run in enumerate(runs)}
    following, row_of = [], []
    rows: dict[tuple[int, ...], int] = {}
    entries = problem.states.entries.tolist()
    for run in runs:
        following.append(number.get((*run[1:], successors[run[-1], 0]), -1))
        is_free = entries and problem.states.is_free[run[-1]]
        row_of.append(rows.setdefault(run[1:], len(rows)) if is_free else -1)
    entry = [[number.get((*ahead, state), -1) for state in entries] for ahead in rows]

    def aged(index: Integers, age: Integers | int, first: int = 0) -> Integers:
        return np.where(index >= 0, first + index * ages + age, -1)

    count, age = len(runs) * ages, np.arange(ages)
    next_ages = [0 * age, np.minimum(age + 1, ages - 1)] if ages > 1 else [age]
    moves = [
        aged(np.array(index)[:, None], next_age, first).ravel()
        for index, first in ((following, 0), (row_of, count))
        for next_age in next_ages
    ]
    entry_by_age = aged(
        np.array(entry, dtype=np.int64).reshape(len(rows), 1, len(entries)), age[:, None]
    )
    move_age = np.tile(age, len(runs) + len(rows))
    return Graph(
        states=problem.states,
        acting=np.repeat(paths[:, 0], ages),
        initial=number[(problem.states.initial,) * paths.shape[1]] * ages + ages - 1,
        moves=np.column_stack(moves),
        entry=entry_by_age.reshape(len(rows) * ages, len(entries)),
        may_idle=(move_age > 0) | (ages == 1),
        may_make=move_age == 0,
        foresight=paths.shape[1] - 1,
    )
