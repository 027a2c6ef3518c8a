"""Changes that give a scenario a plan again, each checked by solving it."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, replace

from promolot.analysis.infeasible.closest import overflows
from promolot.analysis.infeasible.demand import Calendars, required_calendars
from promolot.analysis.infeasible.faults import Impasse
from promolot.analysis.infeasible.fix import Fix, Trouble, is_large
from promolot.analysis.infeasible.fixes import attempts
from promolot.analysis.infeasible.obstacle import Obstacle, ObstacleSearch, follow
from promolot.analysis.search import brief_seconds, quick_gap
from promolot.analysis.solve import count_or_search
from promolot.model.amounts import money
from promolot.model.checks import check_choice
from promolot.model.monitor import Halted, Monitor, StopSignal
from promolot.model.portfolio import Portfolio
from promolot.model.result import System
from promolot.model.text import tr

_MOST_STEPS = 8
_MOST_COMBINED = 2
_MOST_REMEDIES = 8
_PATIENCE_AT_FIRST = 12  # every remedy waits on the proof that there is no plan


@dataclass(frozen=True)
class Remedy:
    steps: tuple[str, ...]
    """One sentence for each change. There are several where no single change is enough."""
    scenario: Portfolio
    system: System
    profit: float
    """Of a plan that was found for the changed scenario, in which opening stock is free."""
    is_optimal: bool
    stock_charge: float = 0.0
    """The opening stock that it adds, at the first period's unit cost."""

    @property
    def description(self) -> str:
        return " ".join(self.steps)

    @property
    def net_profit(self) -> float:
        """What remedies are compared by."""
        return self.profit - self.stock_charge

    @property
    def outcome(self) -> str:
        profit = money(self.net_profit, self.scenario.units)
        if self.is_optimal:
            text = tr("Profit {profit}", profit=profit)
        else:
            text = tr("Profit at least {profit}", profit=profit)
        if not self.stock_charge:
            return text
        charge = money(self.stock_charge, self.scenario.units, self.net_profit)
        return tr("{profit}, after {charge} for that stock", profit=text, charge=charge)


def remedies(
    portfolio: Portfolio, system: str = "integrated", *, stop: StopSignal | None = None
) -> Iterator[Remedy]:
    """Each as soon as it is checked. There are none after Stop, or if the scenario has a plan."""
    return _RemedySearch(portfolio, check_choice(System, system, "system"), stop).run()


@dataclass(frozen=True)
class _Unfinished:
    """Changes after which there is still no plan."""

    steps: tuple[str, ...]
    portfolio: Portfolio
    decided: Calendars | None
    obstacle: Obstacle


class _RemedySearch:
    def __init__(self, portfolio: Portfolio, system: System, stop: StopSignal | None) -> None:
        self._original, self._system, self._stop = portfolio, system, stop

    def run(self) -> Iterator[Remedy]:
        start = self._check((), self._original, self._system)
        if not isinstance(start, _Unfinished):
            return
        if self._system is not System.INTEGRATED:
            step = tr("Decide promotions and production together.")
            together = self._check((step,), self._original, System.INTEGRATED)
            if isinstance(together, Remedy):
                yield together
        unfinished, found = [], []
        for outcome in self._next_steps(start):
            if isinstance(outcome, _Unfinished):
                unfinished.append(outcome)
            elif outcome.scenario not in found:
                found.append(outcome.scenario)
                yield outcome
                if len(found) == _MOST_REMEDIES:
                    return
        # More opening stock may not be had, so it does not end the search by itself.
        if any(not any(self._added_stock(each)) for each in found):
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
        for fix in self._fixes(partial):
            steps = (*partial.steps, fix.description)
            counted = self._counted(steps, fix.portfolio, partial.decided)
            if after := counted or self._check(steps, fix.portfolio, self._system):
                yield after

    def _counted(
        self, steps: tuple[str, ...], portfolio: Portfolio, decided: Calendars | None
    ) -> _Unfinished | None:
        """Spares a large portfolio the search, where it still fails with the same calendars."""
        if not is_large(portfolio):
            return None
        with contextlib.suppress(Halted):
            obstacle = follow(portfolio, decided or required_calendars(portfolio), self._monitor())
            if obstacle.period < portfolio.horizon:
                return _Unfinished(steps, portfolio, decided, obstacle)
        return None

    def _fixes(self, partial: _Unfinished) -> Iterator[Fix]:
        portfolio, obstacle = partial.portfolio, partial.obstacle
        for family, product in attempts(portfolio, obstacle):
            fixes: list[Fix] = []
            with contextlib.suppress(Halted):  # one hard search must not cost the other remedies
                monitor = self._monitor()
                monitor.check()
                trouble = Trouble(portfolio, partial.decided, obstacle, monitor, product)
                fixes.extend(family(trouble))
                if not fixes and len(portfolio.products) > len(obstacle.products) == 1:
                    fixes.extend(family(replace(trouble, is_judged_alone=True)))
            yield from fixes

    def _check(
        self, steps: tuple[str, ...], portfolio: Portfolio, system: System
    ) -> Remedy | _Unfinished | None:
        """None where the search ended with no plan and no proof."""
        monitor, is_optimal = self._monitor(1 if steps else _PATIENCE_AT_FIRST), False
        with contextlib.suppress(Halted):
            monitor.check()
            verdict = count_or_search(portfolio, system, monitor, quick_gap(portfolio))
            is_optimal = verdict.proven and not verdict.note
            if verdict.proven and not monitor.best:
                decided = verdict.calendars
                if counted := self._counted(steps, portfolio, decided):
                    return counted
                obstacle = ObstacleSearch(portfolio, decided, self._monitor()).obstacle()
                return _Unfinished(steps, portfolio, decided, obstacle) if obstacle else None
        if not monitor.best or (self._stop and self._stop.is_set()):
            return None
        added = zip(self._added_stock(portfolio), portfolio.products, strict=True)
        charge = sum(units * product.periods.unit_cost[0] for units, product in added)
        return Remedy(steps, portfolio, system, monitor.best.profit, is_optimal, charge)

    def _added_stock(self, portfolio: Portfolio) -> list[float]:
        pairs = zip(portfolio.products, self._original.products, strict=True)
        return [max(new.plant.opening_stock - old.plant.opening_stock, 0.0) for new, old in pairs]

    def _monitor(self, patience: int = 1) -> Monitor:
        return Monitor(stop=self._stop, time_limit=patience * brief_seconds(self._original))


def _is_past(after: Obstacle, before: Obstacle) -> bool:
    """A later period, or another fault in the same one. A smaller shortfall is no progress."""
    if after.period != before.period:
        return after.period > before.period
    if before.breach:
        return after.breach != before.breach
    if isinstance(before.fault, Impasse) and before.fault.is_clash:
        return True  # each fix of a clash ends one
    if type(after.fault) is not type(before.fault) or set(after.products).isdisjoint(
        before.products
    ):
        return True
    return overflows(after) and not overflows(before)  # the lot that fits now is too large to store


def _promising(partials: list[_Unfinished], start: _Unfinished) -> list[_Unfinished]:
    """Furthest first. Where none is past the obstacle, a second change may yet clear it."""
    past = [each for each in partials if _is_past(each.obstacle, start.obstacle)]
    return sorted(past or partials, key=lambda each: -each.obstacle.period)
