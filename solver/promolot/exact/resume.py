"""The optimal profit under each of many changes to one period, for far less than a solve each.

A forward pass lays down the beginnings of plans, and a backward pass their endings. A change to
period t takes one step from the beginnings in layer t, and meets the endings in layer t + 1. Where
there are no endings, it searches on to the end. Going from the last period to the first, each
change overwrites only layers that are no longer needed.

Both passes serve all changes at once. Their bounds are for plans that make exactly one change and
are paid back a target cost for it, so what matters to any change lies near 0. The first targets
are bounds. Later ones are the costs of plans, and a round that finds nothing below 0 proves those.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from promolot.exact.engine import Engine
from promolot.exact.kernel.backward import Backward
from promolot.exact.kernel.meter import Meter
from promolot.exact.kernel.network import Network
from promolot.exact.kernel.pieces import Pieces
from promolot.exact.kernel.reach import Reach
from promolot.exact.lots import lots_of
from promolot.exact.plans import Decisions
from promolot.exact.problem import Problem
from promolot.exact.search import Search
from promolot.exact.starts import Multipliers
from promolot.model.monitor import Monitor
from promolot.model.questions import Change, MoreCapacity, NoStart, Start

FIRST_SHARED_WIDTH = 48
_WIDER_UNDER_LIMITS = 8
_NARROW = 32
_PROOF_WIDTH = 8192
_GROWTH = 4
_TABLES_FOR_A_PROOF = 4
_SUSPECT = 1.3  # times as far above its estimate as nine plans in ten lie
_PIECE_CEILING = 6_000_000
_NODE_CEILING = 2_500_000
_MOST_FUNCTIONS = 15_000  # in a table, of which there are eight
_PIECES_IN_A_PASS = 1_000_000


class Reoptimiser:
    """Prices many changes at once, from a search that has proven `best`. Some may stay open."""

    def __init__(self, search: Search, best: Decisions, monitor: Monitor) -> None:
        self._engine, self._problem, self._monitor = search.engine, search.engine.problem, monitor
        self._best, self._rounding = best, 10 * best.rounding
        self._work_of_a_solve = self._engine.meter.work
        self._tables, self._exact_pieces = search.tables_around_the_best(), search.first_pieces
        self._endings: Endings | None = None
        if can_have_endings(self._problem):
            prices = [self._engine.tables[table].prices for table in self._tables]
            self._endings = Endings(
                self._engine, prices[:_TABLES_FOR_A_PROOF], self._exact_pieces, monitor
            )
        is_crowded = self._endings and self._problem.starts.is_limited
        self._step_width = 2 * _NARROW if is_crowded else _NARROW
        self._steps: dict[tuple[type, str | None], Network] = {}
        self._known: dict[Change, float] = {}  # the cost of the best plan found
        self._least: dict[Change, float] = {}  # no plan costs less

    def profits(self, changes: Sequence[Change]) -> Iterator[tuple[Change, float]]:
        """Minus infinity where no plan exists. Changes of capacity must share one step."""
        layers = {change: layer_of(self._problem, change) for change in changes}
        in_time = [change for change in changes if layers[change] < len(self._problem.price)]
        in_time.sort(key=layers.__getitem__, reverse=True)
        gains = [change for change in in_time if isinstance(change, MoreCapacity)]
        self._known = dict.fromkeys(in_time, math.inf) | dict.fromkeys(gains, -self._best.profit)
        self._least = dict.fromkeys(in_time, -math.inf)
        estimates = self._estimates(
            [change for change in in_time if not isinstance(change, MoreCapacity)]
        )
        width = FIRST_SHARED_WIDTH * (_WIDER_UNDER_LIMITS if self._problem.starts.is_limited else 1)
        if estimates:
            self._round(estimates, 1, width if self._endings else _NARROW, math.inf)
        elif self._endings and gains:
            self._round(dict.fromkeys(gains, -self._best.profit), 1, width, math.inf)
        self._engine.forward.keep_limits(self._tables[:_TABLES_FOR_A_PROOF])
        self._engine.run(FIRST_SHARED_WIDTH)
        for change in gains:  # the endings of any round do to find their plans
            self._resume(change, self._step_width, math.inf)
        if estimates:
            gaps = sorted(self._known[change] - estimate for change, estimate in estimates.items())
            usual = gaps[len(gaps) * 9 // 10]
            caps = {change: estimate + _SUSPECT * usual for change, estimate in estimates.items()}
            yield from self._prove(caps, _TABLES_FOR_A_PROOF)
        yield from self._prove(dict.fromkeys(gains, math.inf), 1)

    def _estimates(self, changes: Sequence[Change]) -> dict[Change, float]:
        """Roughly the least that each may cost. Those that no pass here can make are left out."""
        forward, estimates = self._engine.forward, {}
        forward.price_limits(self._tables[0])
        changes = [change for change in changes if is_open(self._problem, change)]
        for width in (_NARROW, min(_GROWTH**2 * _NARROW, self._engine.safe_width)):
            if missing := [change for change in changes if change not in estimates]:
                self._engine.run(width)
            for change in missing:
                forward.step(change.period, self._step(change), 1, math.inf)
                if forward.least_estimate < math.inf:
                    estimates[change] = forward.least_estimate
        return {change: estimates[change] for change in changes if change in estimates}

    def _prove(self, caps: Mapping[Change, float], tables: int) -> Iterator[tuple[Change, float]]:
        """In rounds of growing width, while that is cheaper than a solve for each change.

        A plan that costs more than its change's cap is likely a poor one, and as a target it
        would crowd out the others. So at first the cap takes its place.
        """
        changes, work, safe_width = list(caps), 0, self._engine.safe_width
        width = min(_PROOF_WIDTH if self._endings else _GROWTH * FIRST_SHARED_WIDTH, safe_width)
        while True:
            proven = {c for c in changes if self._known[c] <= self._least[c] + 2 * self._rounding}
            yield from ((change, -self._known[change]) for change in changes if change in proven)
            changes = [change for change in changes if change not in proven]
            targets = {c: min(self._known[c], caps.get(c, math.inf)) for c in changes}
            targets = {change: cost for change, cost in targets.items() if math.isfinite(cost)}
            if work >= len(targets) * self._work_of_a_solve or width > safe_width:
                return
            before = self._work()
            self._round(targets, tables, width, -self._rounding)
            work, width, caps = self._work() - before, _GROWTH * width, {}

    def _round(
        self, targets: Mapping[Change, float], tables: int, width: int, cutoff: float
    ) -> None:
        """Look for plans that cost less than their target plus `cutoff`."""
        engine, once = self._engine, repaid(self._problem, targets)
        with ThreadPoolExecutor(1, "promolot") as pool:
            ending = self._endings and pool.submit(self._endings.lay, once, tables, width, cutoff)
            depth = self._lay_beginnings(once, tables, width, cutoff)
            depth = min(depth, cutoff, ending.result() if ending else cutoff)
        if depth == -math.inf:
            return
        engine.forward.keep_limits(self._tables)
        width = self._step_width if cutoff == math.inf else width
        for change, target in targets.items():
            unseen = self._resume(change, width, target + cutoff)
            self._least[change] = max(self._least[change], min(unseen, target + depth))

    def _lay_beginnings(self, once: Problem, tables: int, width: int, cutoff: float) -> float:
        """Returns a cost below which none was missed: minus infinity if no table has room."""
        twins = self._engine.sweep_with_exception(once, self._tables[:tables], self._exact_pieces)
        if not twins:
            return -math.inf
        self._engine.forward.keep_limits(twins)
        return self._engine.run(width, cutoff)

    def _work(self) -> int:
        return self._engine.meter.work + (self._endings.meter.work if self._endings else 0)

    def _resume(self, change: Change, width: int, cutoff: float) -> float:
        """Returns a cost below which it missed nothing that the shared passes kept."""
        self._monitor.check()
        forward, layer = self._engine.forward, layer_of(self._problem, change)
        cutoff = min(cutoff, self._known[change] - self._rounding)
        if self._endings:
            set_aside = forward.step(layer, self._step(change), width, cutoff)
            found = self._endings.least_cost_from(layer + 1)
        else:
            set_aside = forward.run(layer, self._step(change), width, cutoff)
            found = min((end[0] for end in forward.ends()), default=math.inf)
        self._known[change] = min(self._known[change], found)
        return min(set_aside, cutoff)

    def _step(self, change: Change) -> Network:
        kind = type(change), change.level if isinstance(change, Start) else None
        if kind not in self._steps:
            self._steps[kind] = self._engine.network_of(everywhere(self._problem, change))
        return self._steps[kind]


def can_have_endings(problem: Problem) -> bool:
    """Backward in time every size of lot has to be tried, and no old ages are merged."""
    return not problem.lots.multiple.any() and problem.graph.function_count <= _MOST_FUNCTIONS


class Endings:
    """The backward pass: the ways from each layer to the end, for all changes before that layer.

    `lay` shares nothing with the engine, so the two can work at the same time.
    """

    def __init__(
        self, engine: Engine, prices: Sequence[Multipliers], exact_pieces: int, monitor: Monitor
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


def layer_of(problem: Problem, change: Change) -> int:
    """The layer after which it first shows. More capacity shows when its lot arrives."""
    is_late = isinstance(change, MoreCapacity)
    return change.period + problem.scenario.plant.lead_time * is_late


def is_open(problem: Problem, change: Change) -> bool:
    """Whether the graph has an edge for it."""
    starts = problem.starts
    if isinstance(change, Start):
        return bool(starts.cost[change.period, problem.scenario.level_index(change.level)] < np.inf)
    return isinstance(change, MoreCapacity) or bool(starts.quiet_cost[change.period] < np.inf)


def everywhere(problem: Problem, change: Change) -> Problem:
    """The problem with that kind of change in every period."""
    starts = problem.starts
    match change:
        case Start(level=name):
            return replace(problem, starts=starts.with_only(problem.scenario.level_index(name)))
        case NoStart():
            return replace(problem, starts=starts.without_any(slice(None)))
        case MoreCapacity(step=step):
            lots, _ = lots_of(problem.route, problem.terms, problem.useful_lot, step)
            return replace(problem, lots=lots)


def repaid(problem: Problem, targets: Mapping[Change, float]) -> Problem:
    """A problem whose only edges are these changes, each paid back its target.

    Either none of them is of capacity, or all are and they share one step.
    """
    starts = problem.starts
    cost, quiet_cost = np.full_like(starts.cost, np.inf), np.full_like(starts.quiet_cost, np.inf)
    for change, target in targets.items():
        period = layer_of(problem, change)
        if isinstance(change, Start):
            level = problem.scenario.level_index(change.level)
            cost[period, level] = starts.cost[period, level] - target
            continue
        quiet_cost[period] = starts.quiet_cost[period] - target
        if isinstance(change, MoreCapacity):
            cost[period] = starts.cost[period] - target
    problem = everywhere(problem, next(iter(targets)))
    return replace(problem, starts=replace(starts, cost=cost, quiet_cost=quiet_cost))
