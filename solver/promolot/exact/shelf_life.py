"""The search under a shelf life: ever tighter relaxations, until a best plan keeps the rule.

Stock sold oldest first keeps a shelf life of m periods exactly if it never exceeds what is sold or
written off in the next m. Each problem here relaxes that, so its bounds are true. Its plans have
to be checked.
"""

from dataclasses import replace
from enum import Enum, auto

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from promolot.exact.effort import Effort
from promolot.exact.graph import Graph
from promolot.exact.plans import Decisions
from promolot.exact.problem import Problem, market_of, problem_of
from promolot.exact.record import Record
from promolot.exact.search import Search
from promolot.model.arrays import Flags, Floats, Integers
from promolot.model.plan import ROUNDING
from promolot.model.scenario import Scenario
from promolot.model.supply import opening_stock_due, still_fresh

MOST_FUNCTIONS = 150_000  # in a table of bounds: about half a second
_SHORT_LIFE = 4  # periods, up to which lots' ages nearly always matter
_MOST_REPAIRS = 8
_MOST_STATES = 20_000


class _Repair(Enum):
    """The ways to keep a plan's stock from going stale."""

    LOSE_NONE = auto()
    HOLD_LESS = auto()
    WRITE_OFF = auto()
    """Only when it expires, so that it serves as safety stock until then."""


class ShelfLifeSearch:
    """A Search for a product with a shelf life, which its problem does not yet keep."""

    def __init__(self, problem: Problem, record: Record, effort: Effort) -> None:
        self._problem, self._scenario = with_peak_limits(problem), problem.scenario
        self._record, self._effort = record, effort
        self._life = min(self._scenario.plant.shelf_life or 0, self._scenario.horizon)

    def run(self) -> None:
        problem, record = self._problem, self._record
        if self._life > _SHORT_LIFE:
            self._bound_by(problem)
        if not self._goes_on():
            return
        aged = with_lot_ages(problem, MOST_FUNCTIONS)
        if aged:
            search = self._bound_by(aged)
            if problem.calendar is None and self._goes_on():
                self._look_ahead(search.states_in_play(record.best.profit) if record.best else None)
        elif self._life <= _SHORT_LIFE:
            self._bound_by(problem)
        if problem.calendar is None and self._goes_on():
            self._repair(aged or problem)

    def _goes_on(self) -> bool:
        return not self._record.is_closed and (self._record.best is None or self._effort.allows())

    def _look_ahead(self, in_play: Flags | None) -> None:
        """With as much foresight as there is room for."""
        chosen = None
        for foresight in range(1, self._life + 1):
            self._effort.monitor.check()
            if not (larger := with_lot_ages(self._problem, MOST_FUNCTIONS, foresight, in_play)):
                break
            chosen = larger
        if chosen:
            self._bound_by(chosen)

    def _bound_by(self, relaxed: Problem) -> Search:
        """Its best plan may break the shelf life, but that plan's calendar is a good one."""
        filtered = _FreshOnly(self._scenario, self._record, is_relaxed=True)
        search = Search(relaxed, filtered, self._effort)
        search.run()
        if filtered.stale_best and self._goes_on():
            market = market_of(self._scenario, filtered.stale_best.calendar)
            supply = with_peak_limits(problem_of(self._scenario, market, self._problem.terms))
            self._repair(with_lot_ages(supply, MOST_FUNCTIONS) or supply)
        return search

    def _repair(self, relaxed: Problem) -> None:
        """Restrict the problem where its best plan breaks the rule, until that plan keeps it."""
        first = self._stale_best_of(relaxed)
        repairs = [_Repair.LOSE_NONE] * bool(relaxed.may_lose.any()) + [_Repair.HOLD_LESS]
        for how in repairs + [_Repair.WRITE_OFF] * (relaxed.most_waste > 0):
            problem, stale = relaxed, first
            for _ in range(_MOST_REPAIRS):
                if not stale or not self._goes_on():
                    break
                problem = _restricted(problem, stale, self._life, how)
                stale = self._stale_best_of(problem)

    def _stale_best_of(self, problem: Problem) -> Decisions | None:
        filtered = _FreshOnly(self._scenario, self._record, is_relaxed=False)
        Search(problem, filtered, self._effort).run()
        return filtered.stale_best


class _FreshOnly(Record):
    """Passes on the plans that keep the shelf life, and the bounds if they hold for all such."""

    def __init__(self, scenario: Scenario, fresh: Record, *, is_relaxed: bool) -> None:
        super().__init__(fresh.gap, fresh.best)
        self._scenario, self._fresh, self._is_relaxed = scenario, fresh, is_relaxed

    @property
    def stale_best(self) -> Decisions | None:
        return None if self.best is self._fresh.best else self.best

    def _on_plan(self, decisions: Decisions) -> None:
        if not _stale_stock(self._scenario, decisions).any():
            self._fresh.offer(decisions)

    def _on_bound(self) -> None:
        if self._is_relaxed:
            self._fresh.raise_lower(self.lower)


def _stale_stock(scenario: Scenario, plan: Decisions) -> Floats:
    """By period, the stock at its end that is past its shelf life."""
    stale = plan.stock - still_fresh(scenario, plan.lots)
    moved = scenario.plant.opening_stock + plan.outflow.sum() + plan.lots.sum()
    return np.where(stale > ROUNDING / 2 * moved, stale, 0.0)


def _restricted(problem: Problem, plan: Decisions, life: int, how: _Repair) -> Problem:
    """The problem without the stale stock of this plan. Opening stock cannot be held back."""
    most_stock, may_lose = problem.stock.most.copy(), problem.may_lose.copy()
    sheddable, least_waste = problem.sheddable.copy(), problem.least_waste.copy()
    stale, written_off = _stale_stock(problem.scenario, plan), np.zeros(len(plan.waste))
    for period in np.flatnonzero(stale).tolist():
        layer = max(period - life + 1, 0)
        selling = slice(layer, period + 1)
        loses = (plan.lost + plan.shed)[selling].any()
        if loses and (how is _Repair.LOSE_NONE or not (layer or problem.most_waste)):
            may_lose[selling], sheddable[selling] = False, 0.0
        elif layer and how is not _Repair.WRITE_OFF:
            most_stock[layer] = min(most_stock[layer], plan.outflow[selling].sum())
        elif problem.most_waste:
            when = period if how is _Repair.WRITE_OFF else 0
            more = max(stale[period] - written_off[selling].sum(), 0.0)
            written_off[when] += more
            least_waste[when] = plan.waste[when] + written_off[when]
    problem = replace(problem, may_lose=may_lose, sheddable=sheddable, least_waste=least_waste)
    return problem.with_most_stock(most_stock)


def with_peak_limits(problem: Problem) -> Problem:
    """No more stock than the highest demands of the next periods could take."""
    life, peak = _life_of(problem), np.cumsum(np.append(0.0, problem.peak_demand))
    most_stock = problem.stock.most.copy()
    layers = slice(1, len(peak) - life)
    limits = peak[life:] - peak[:-life] + _held_to_expire(problem)
    most_stock[layers] = np.minimum(most_stock[layers], limits[1:])
    return problem.with_most_stock(most_stock)


def with_lot_ages(
    problem: Problem, most_functions: int, foresight: int = 0, in_play: Flags | None = None
) -> Problem | None:
    """A state also knows how long ago the latest lot arrived, and the next `foresight` starts.

    With as much foresight as shelf life, only lost sales or waste can make a plan break it.
    `in_play` says by layer which calendar states need be tried. None if the graph is too large.
    """
    life, states = _life_of(problem), problem.states
    layers = np.arange(len(problem.baseline) + 1)[:, None]
    if (life + 1) * states.layer_count.sum() > most_functions and in_play is None:
        return None
    if in_play is None:
        in_play = (states.first_layer <= layers) & (layers <= states.last_layer)
    is_elastic = problem.may_lose.any() or problem.sheddable.any() or problem.most_waste
    needs_ages = foresight < life or is_elastic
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


def _held_to_expire(problem: Problem) -> Floats:
    """By layer from which stock expires within the horizon, the most that is kept but not sold.

    Only a safety stock is. Whatever else will not sell is better written off at once.
    """
    targets = problem.stock.target[:-1] * (problem.most_waste > 0)
    held: Floats = sliding_window_view(targets, _life_of(problem)).max(axis=1)
    return held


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
    demand = np.maximum(base + base * states.share + states.units, problem.orders[:, None])
    demand = np.maximum(demand - problem.taken[:, None], 0.0)
    is_open = np.isfinite(np.column_stack([problem.starts.quiet_cost, problem.starts.cost]))
    is_edge = is_open[:, None, :] & (successors >= 0) & in_play[1:, successors]

    # By layer and state, the highest demand of so many periods. Each round adds one.
    highest, unsold = np.zeros((horizon + 1, len(states))), np.zeros(len(paths))
    must_sell = opening_stock_due(problem.scenario) * (problem.most_waste == 0)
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
    ceiling[foresight : horizon - life + foresight + 1] = total + _held_to_expire(problem)[:, None]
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
