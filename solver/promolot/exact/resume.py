"""The optimal profit under each of many changes to one period, for far less than a solve each.

One wide pass keeps the layers of the unchanged problem. A change to period t then resumes from
layer t, and the unchanged bounds still hold after it. Going from the last period to the first, each
resumed search overwrites only layers that are no longer needed.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from promolot.exact.kernel.network import Network
from promolot.exact.lots import lots_of
from promolot.exact.search import EXACT_PIECES, Search, rounding_of
from promolot.model.change import Change, MoreCapacity, NoStart, Start
from promolot.model.monitor import Monitor
from promolot.model.plan import Plan

FIRST_SHARED_WIDTH = 64
_FIRST_WIDTH = 4
_GROWTH = 4
_TABLES_FOR_CAPACITY = 3


class Resumer:
    """Built on a search that has proven `best`. It may leave changes unanswered."""

    def __init__(self, search: Search, best: Plan, monitor: Monitor) -> None:
        self._engine, self._problem, self._monitor = search.engine, search.engine.problem, monitor
        self._best, self._rounding = best, 10 * rounding_of(best)
        self._work_of_a_solve = self._engine.meter.work
        self._steps: dict[Change, Network] = {}
        self._known: dict[Change, float] = {}  # the least cost found so far

    def profits(self, changes: Sequence[Change]) -> Iterator[tuple[Change, float]]:
        """Minus infinity where no plan exists. Changes of capacity must share one step."""
        of_calendar: list[Change] = [c for c in changes if not isinstance(c, MoreCapacity)]
        yield from self._resolve(of_calendar, self._engine.tightest_tables())
        yield from self._of_capacity([c for c in changes if isinstance(c, MoreCapacity)])

    def _of_capacity(self, changes: Sequence[MoreCapacity]) -> Iterator[tuple[Change, float]]:
        if not changes:
            return
        # More capacity is a gain, so the shared layers need bounds that allow for it.
        engine, tables = self._engine, []
        once = replace(self._problem, states=engine.bound_states)
        once = replace(once, lots=lots_of(once.scenario, once.useful_lot, changes[0].step))
        for table in engine.tightest_tables()[:_TABLES_FOR_CAPACITY]:
            if engine.has_room_for_a_table(EXACT_PIECES):
                tables.append(engine.bounds.table_count)
                engine.bounds.add_with_exception(table, engine.network_of(once), EXACT_PIECES)
        self._known.update(dict.fromkeys(changes, -self._best.profit))
        if tables:
            yield from self._resolve(list(changes), tables)

    def _resolve(self, changes: list[Change], tables: list[int]) -> Iterator[tuple[Change, float]]:
        engine, width, shared_work = self._engine, FIRST_SHARED_WIDTH, 0
        changes.sort(key=lambda change: -change.period)
        while changes and (
            _GROWTH * shared_work < len(changes) * self._work_of_a_solve
            and width <= engine.safe_width
        ):
            before = engine.meter.work
            engine.forward.keep_limits(tables)
            engine.run(width, max(self._known.get(change, math.inf) for change in changes))
            shared_work = engine.meter.work - before
            engine.keep_limits()
            unproven = []
            for change in changes:
                if self._prove(change, width):
                    yield change, -self._known.get(change, math.inf)
                else:
                    unproven.append(change)
            changes, width = unproven, _GROWTH * width

    def _prove(self, change: Change, most_width: int) -> bool:
        self._monitor.check()
        forward, step, width = self._engine.forward, self._step(change), _FIRST_WIDTH
        shared = forward.set_aside_before(change.period)
        cost = self._known.get(change, math.inf)
        while width <= most_width:
            set_aside = forward.run(change.period, step, width, cost - self._rounding)
            cost = self._known[change] = min([cost] + [end[0] for end in forward.ends()])
            if set_aside >= cost - self._rounding:
                return True
            if set_aside >= shared:
                break
            width *= _GROWTH
        return False

    def _step(self, change: Change) -> Network:
        """The problem with that kind of change in every period. Only one period of it is used."""
        kind = replace(change, period=0)
        if kind not in self._steps:
            problem, starts = self._problem, self._problem.starts
            match kind:
                case Start(level=name):
                    level = problem.scenario.level_index(name)
                    changed = replace(problem, starts=starts.with_only(level))
                case NoStart():
                    changed = replace(problem, starts=starts.without_any(slice(None)))
                case MoreCapacity(step=step):
                    lots = lots_of(problem.scenario, problem.useful_lot, step)
                    changed = replace(problem, lots=lots)
            self._steps[kind] = self._engine.network_of(changed)
        return self._steps[kind]
