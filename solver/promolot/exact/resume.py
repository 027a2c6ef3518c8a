"""The optimal profit under each of many changes to one period, for far less than a solve each.

One pass lays down layers that all changes share. A change to period t resumes from layer t, and
the unchanged bounds hold again after it. Going from the last period to the first, each resumed
search overwrites only layers that are no longer needed.

A narrow round finds a plan for each change. For the proof, the shared pass needs to keep only what
could beat one of those plans. Its bounds are for plans that make exactly one of the changes and are
paid back the cost known for it, so that all that matters lies below 0.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from promolot.exact.effort import EXACT_PIECES
from promolot.exact.kernel.network import Network
from promolot.exact.lots import lots_of
from promolot.exact.plans import Decisions
from promolot.exact.prices import Prices
from promolot.exact.problem import Problem
from promolot.exact.search import Search
from promolot.model.monitor import Monitor
from promolot.model.questions import Change, MoreCapacity, NoStart, Start

FIRST_SHARED_WIDTH = 256
_FIRST_WIDTH = 4
_GROWTH = 4
P=dict(sw=64,w=8,other=(0.7,1.4),op=8,twins=3,tp=8,ctw=2,keep=9,gw=0)


class Resumer:
    """Built on a search that has proven `best`. It may leave changes unanswered."""

    def __init__(self, search: Search, best: Decisions, monitor: Monitor) -> None:
        self._engine, self._problem, self._monitor = search.engine, search.engine.problem, monitor
        self._best, self._rounding = best, 10 * best.rounding
        self._work_of_a_solve = self._engine.meter.work
        self._steps: dict[tuple[type, str | None], Network] = {}
        self._known: dict[Change, float] = {}  # the least cost found so far

    def profits(self, changes: Sequence[Change]) -> Iterator[tuple[Change, float]]:
        """Minus infinity where no plan exists. Changes of capacity must share one step."""
        engine, is_limited = self._engine, self._problem.starts.is_limited
        if is_limited:
            self._sweep_other_prices()
        # Under one price, a node that saves its budget for a late change looks as good as any.
        engine.forward.keep_limits(engine.tightest_tables()[:1])
        least_unseen = engine.run(min(P['sw'] if is_limited else FIRST_SHARED_WIDTH, engine.safe_width))
        engine.forward.keep_limits(engine.tightest_tables()[:P['keep']])
        width = P['w'] if is_limited else _FIRST_WIDTH
        planned = []
        in_time = [change for change in changes if self._layer(change) < len(self._problem.price)]
        for change in sorted(in_time, key=self._layer, reverse=True):
            # More capacity is a gain, which the bounds of this first pass do not allow for.
            is_gain = _is_of_capacity(change)
            self._known[change] = -self._best.profit if is_gain else math.inf
            if self._resume(change, width) and not is_gain and self._known[change] <= least_unseen:
                yield change, -self._known[change]
            elif self._known[change] < math.inf:
                planned.append(change)
        yield from self._prove([change for change in planned if not _is_of_capacity(change)])
        yield from self._prove([change for change in planned if _is_of_capacity(change)])

    def _sweep_other_prices(self) -> None:
        """A change leaves more or less to spend, and then other prices give the tighter bound."""
        engine = self._engine
        best = engine.tables[engine.tightest_tables()[0]].prices
        for factor in P['other']:
            if best != Prices() and engine.has_room_for_a_table(2 * EXACT_PIECES):
                engine.sweep(best.times(factor), P['op'])

    def _prove(self, changes: list[Change]) -> Iterator[tuple[Change, float]]:
        """In rounds of growing width, while that is cheaper than a solve for each change."""
        engine, width, work = self._engine, P.get('W',4096), 0
        while work < len(changes) * self._work_of_a_solve and width <= engine.safe_width:
            tables = engine.sweep_with_exception(
                self._repaid(changes), P['ctw' if _is_of_capacity(changes[0]) else 'twins'], P['tp']
            )
            if not tables:
                return
            engine.forward.keep_limits(tables)
            before = engine.meter.work
            unseen_gain = max(0.0, -engine.run(width, -self._rounding))
            work = _GROWTH * (engine.meter.work - before)
            engine.forward.keep_limits(engine.tightest_tables()[:P['keep']])
            unproven = []
            for change in changes:
                least_unseen = self._known[change] - unseen_gain
                is_complete = self._resume(change, _GROWTH * width if unseen_gain == 0 else width)
                if is_complete and self._known[change] <= least_unseen + self._rounding:
                    yield change, -self._known[change]
                else:
                    unproven.append(change)
            changes, width = unproven, _GROWTH * width

    def _resume(self, change: Change, width: int) -> bool:
        """Whether the search from the shared layer left nothing out."""
        self._monitor.check()
        forward, cost = self._engine.forward, self._known[change]
        width = min(width, self._engine.safe_width)
        set_aside = forward.run(
            self._layer(change), self._step(change), width, cost - self._rounding
        )
        self._known[change] = min([cost] + [end[0] for end in forward.ends()])
        return set_aside >= self._known[change] - self._rounding

    def _repaid(self, changes: Sequence[Change]) -> Problem:
        """A problem whose only edges are these changes, each paid back the cost known for it."""
        problem, starts = self._problem, self._problem.starts
        cost, quiet_cost = (
            np.full_like(starts.cost, np.inf),
            np.full_like(starts.quiet_cost, np.inf),
        )
        for change in changes:
            period, known = self._layer(change), self._known[change]
            if isinstance(change, Start):
                level = problem.scenario.level_index(change.level)
                cost[period, level] = starts.cost[period, level] - known
                continue
            quiet_cost[period] = starts.quiet_cost[period] - known
            if isinstance(change, MoreCapacity):
                cost[period] = starts.cost[period] - known
        problem = self._everywhere(changes[0])
        return replace(problem, starts=replace(starts, cost=cost, quiet_cost=quiet_cost))

    def _layer(self, change: Change) -> int:
        """More capacity first shows when its lot arrives."""
        return change.period + self._problem.scenario.plant.lead_time * _is_of_capacity(change)

    def _step(self, change: Change) -> Network:
        kind = type(change), change.level if isinstance(change, Start) else None
        if kind not in self._steps:
            self._steps[kind] = self._engine.network_of(self._everywhere(change))
        return self._steps[kind]

    def _everywhere(self, change: Change) -> Problem:
        """The problem with that kind of change in every period."""
        problem, starts = self._problem, self._problem.starts
        match change:
            case Start(level=name):
                return replace(problem, starts=starts.with_only(problem.scenario.level_index(name)))
            case NoStart():
                return replace(problem, starts=starts.without_any(slice(None)))
            case MoreCapacity(step=step):
                lots, _ = lots_of(problem.scenario.plant, problem.terms, problem.useful_lot, step)
                return replace(problem, lots=lots)


def _is_of_capacity(change: Change) -> bool:
    return isinstance(change, MoreCapacity)
