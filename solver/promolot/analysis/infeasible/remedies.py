"""Changes that give a scenario a plan again, each checked by solving it."""

import contextlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from promolot.analysis.infeasible import plant_fixes, promotion_fixes
from promolot.analysis.infeasible.fix import Fix, Trouble
from promolot.analysis.infeasible.obstacle import Obstacle, ObstacleSearch
from promolot.exact.method import solve_exactly
from promolot.model.checks import check_choice
from promolot.model.monitor import Halted, Monitor, StopSignal
from promolot.model.result import System
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr

_SECONDS_FOR_EACH_SEARCH = 5.0
_MOST_STEPS = 8
_MOST_COMBINED = 2


@dataclass(frozen=True)
class Remedy:
    steps: tuple[str, ...]
    """One sentence for each change. There are several where no single change is enough."""
    scenario: Scenario
    system: System
    profit: float
    """Of a plan that was found for the changed scenario."""
    is_optimal: bool

    @property
    def description(self) -> str:
        return " ".join(self.steps)

    @property
    def outcome(self) -> str:
        profit = number(self.profit, 0 if abs(self.profit) >= 100 else None)
        if self.is_optimal:
            return tr("Profit {profit}", profit=profit)
        return tr("Profit at least {profit}", profit=profit)


def remedies(
    scenario: Scenario, system: str = "integrated", *, stop: StopSignal | None = None
) -> Iterator[Remedy]:
    """Each as soon as it is checked. There are none after Stop, or if the scenario has a plan."""
    return _RemedySearch(check_choice(System, system, "system"), stop).run(scenario)


@dataclass(frozen=True)
class _Unfinished:
    """Changes after which there is still no plan."""

    steps: tuple[str, ...]
    trouble: Trouble


@dataclass(frozen=True)
class _RemedySearch:
    system: System
    stop: StopSignal | None

    def run(self, scenario: Scenario) -> Iterator[Remedy]:
        start = self._check((), scenario, self.system)
        if not isinstance(start, _Unfinished):
            return
        if self.system is not System.INTEGRATED:
            step = tr("Decide promotions and production together.")
            together = self._check((step,), scenario, System.INTEGRATED)
            if isinstance(together, Remedy):
                yield together
        unfinished, found = [], []
        for outcome in self._next_steps(start):
            if isinstance(outcome, _Unfinished):
                unfinished.append(outcome)
            elif outcome.scenario not in found:
                found.append(outcome.scenario)
                yield outcome
        # More opening stock may not be had, so it does not end the search by itself.
        if any(each.plant.opening_stock == scenario.plant.opening_stock for each in found):
            return
        most = len(found) + _MOST_COMBINED
        for partial in _promising(unfinished, start):
            if len(found) >= most:
                return
            if (remedy := self._complete(partial)) and remedy.scenario not in found:
                found.append(remedy.scenario)
                yield remedy

    def _complete(self, partial: _Unfinished) -> Remedy | None:
        """Keep taking the step that gets furthest."""
        while len(partial.steps) < _MOST_STEPS:
            unfinished = []
            for outcome in self._next_steps(partial):
                if isinstance(outcome, Remedy):
                    return outcome
                unfinished.append(outcome)
            if not (promising := _promising(unfinished, partial)):
                break
            partial = promising[0]
        return None

    def _next_steps(self, partial: _Unfinished) -> Iterator[Remedy | _Unfinished]:
        for fix in self._fixes(partial.trouble):
            after = self._check((*partial.steps, fix.description), fix.scenario, self.system)
            if after:
                yield after

    def _fixes(self, trouble: Trouble) -> Iterator[Fix]:
        for family in _families_for(trouble.obstacle):
            fixes: list[Fix] = []
            with contextlib.suppress(Halted):  # one hard search must not cost the other remedies
                monitor = self._monitor()
                monitor.check()
                fixes.extend(family(replace(trouble, monitor=monitor)))
            yield from fixes

    def _check(
        self, steps: tuple[str, ...], scenario: Scenario, system: System
    ) -> Remedy | _Unfinished | None:
        """None where the search ended with no plan and no proof."""
        monitor, is_optimal = self._monitor(), False
        with contextlib.suppress(Halted):
            monitor.check()
            verdict = solve_exactly(scenario, system, monitor)
            is_optimal = verdict.proven
            if verdict.proven and not monitor.plan:
                obstacle = ObstacleSearch(scenario, verdict.calendar, monitor).obstacle()
                if obstacle:
                    trouble = Trouble(scenario, verdict.calendar, obstacle, monitor)
                    return _Unfinished(steps, trouble)
        if not monitor.plan or (self.stop and self.stop.is_set()):
            return None
        return Remedy(steps, scenario, system, monitor.plan.profit, is_optimal)

    def _monitor(self) -> Monitor:
        return Monitor(stop=self.stop, time_limit=_SECONDS_FOR_EACH_SEARCH)


def _families_for(obstacle: Obstacle) -> list[Callable[[Trouble], Iterator[Fix]]]:
    """The likeliest first."""
    if obstacle.breach or not obstacle.impasse:
        return [promotion_fixes.rule_fixes, promotion_fixes.pin_fixes]
    if obstacle.impasse.is_clash:
        return [plant_fixes.clash_fixes]
    return [
        plant_fixes.capacity_fixes,
        plant_fixes.opening_stock_fixes,
        plant_fixes.lost_sale_fixes,
        plant_fixes.storage_fixes,
        plant_fixes.fixed_lot_fixes,
        plant_fixes.min_lot_fixes,
        promotion_fixes.pin_fixes,
        plant_fixes.safety_stock_fixes,
    ]


def _is_past(after: Obstacle, before: Obstacle) -> bool:
    """A later period, or another fault in the same one. A smaller shortfall is no progress."""
    if after.period != before.period:
        return after.period > before.period
    if before.breach:
        return after.breach != before.breach
    if before.impasse and before.impasse.is_clash:
        return True  # each fix of a clash ends one
    return after.overflows and not before.overflows  # the lot that fits now is too large to store


def _promising(partials: list[_Unfinished], start: _Unfinished) -> list[_Unfinished]:
    """Furthest first. Where none is past the obstacle, a second change may yet clear it."""
    before = start.trouble.obstacle
    past = [each for each in partials if _is_past(each.trouble.obstacle, before)]
    return sorted(past or partials, key=lambda each: -each.trouble.obstacle.period)
