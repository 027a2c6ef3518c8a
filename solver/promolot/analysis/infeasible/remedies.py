"""Changes that give a portfolio a plan again: the least of each relaxation, checked by solving."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from promolot.analysis.infeasible.cause import Cause, find_cause, part_at_fault
from promolot.analysis.infeasible.diagnosis import about
from promolot.analysis.infeasible.probes import (
    BRIEF_SECONDS,
    Prober,
    is_large,
    least,
    rounded,
)
from promolot.analysis.infeasible.relaxations import RELAXATIONS, Change, Relaxation, Site
from promolot.analysis.search import brief_seconds, quick_gap
from promolot.coordination.balance import Calendars, required_calendars
from promolot.coordination.method import solve_together
from promolot.coordination.parts import part_with, with_their_groups
from promolot.coordination.presolve import refute
from promolot.model.amounts import money
from promolot.model.checks import check_choice
from promolot.model.monitor import Halted, Monitor, StopSignal
from promolot.model.portfolio import Portfolio
from promolot.model.result import System
from promolot.model.text import tr

_MOST_STEPS = 8  # and one more for each line
_MOST_COMBINED = 2
_MOST_REMEDIES = 8
_PRODUCTS_TO_TRY = 3
_CHANGES_TO_TRY = 3  # of one relaxation for one product
_PATIENCE_AT_FIRST = 12  # every remedy waits on the proof that there is no plan


@dataclass(frozen=True)
class Remedy:
    steps: tuple[str, ...]
    """One sentence for each change. There are several where no single change is enough."""
    scenario: Portfolio
    system: System
    profit: float
    """Of a plan that was found for the changed portfolio."""
    is_optimal: bool

    @property
    def description(self) -> str:
        return " ".join(self.steps)

    @property
    def outcome(self) -> str:
        profit = money(self.profit, self.scenario.units)
        if self.is_optimal:
            return tr("Profit {profit}", profit=profit)
        return tr("Profit at least {profit}", profit=profit)


def remedies(
    portfolio: Portfolio, system: str = "integrated", *, stop: StopSignal | None = None
) -> Iterator[Remedy]:
    """Each as soon as it is checked. There are none after Stop, or if the portfolio has a plan."""
    return _RemedySearch(portfolio, check_choice(System, system, "system"), stop).run()


@dataclass(frozen=True)
class _Attempt:
    """Changes that are not yet checked by solving."""

    steps: tuple[str, ...]
    portfolio: Portfolio
    reach: int = 0
    """The first period that the products at fault are not known to get through."""


@dataclass(frozen=True)
class _Stuck:
    """Changes after which there is still no plan."""

    steps: tuple[str, ...]
    portfolio: Portfolio
    decided: Calendars | None
    """Marketing's calendars, where marketing decides first."""
    cause: Cause


class _RemedySearch:
    def __init__(self, portfolio: Portfolio, system: System, stop: StopSignal | None) -> None:
        self._original, self._system, self._stop = portfolio, system, stop
        self._is_large = is_large(portfolio)
        self._most_steps = _MOST_STEPS + len(portfolio.lines)

    def run(self) -> Iterator[Remedy]:
        start = self._check(_Attempt((), self._original))
        if not isinstance(start, _Stuck):
            return
        if self._system is not System.INTEGRATED:
            step = tr("Decide promotions and production together.")
            together = self._check(_Attempt((step,), self._original), System.INTEGRATED)
            if isinstance(together, Remedy):
                yield together
        found, unfinished = list[Portfolio](), list[_Attempt]()
        for relaxation in RELAXATIONS:
            for attempt in self._attempts(start, relaxation):
                remedy = self._with_other_lines(attempt, relaxation)
                if remedy is None:
                    unfinished.append(attempt)
                elif remedy.scenario not in found:
                    found.append(remedy.scenario)
                    yield remedy
                    if len(found) == _MOST_REMEDIES:
                        return
        if found:
            return
        unfinished.sort(key=lambda attempt: -attempt.reach)
        for attempt in chain(unfinished, self._against_conflict(start)):
            if (remedy := self._completed(attempt)) and remedy.scenario not in found:
                found.append(remedy.scenario)
                yield remedy
                if len(found) == _MOST_COMBINED:
                    return

    def _with_other_lines(self, attempt: _Attempt | None, kind: Relaxation) -> Remedy | None:
        """Several lines are often short at once, and each then gets the same kind of change."""
        for _ in range(max(len(self._original.lines), 1) if kind.is_shared else 1):
            if attempt is None or attempt.reach < self._original.horizon:
                break
            if not isinstance(outcome := self._check(attempt), _Stuck):
                return outcome
            attempt = next(self._attempts(outcome, kind), None) if kind.is_shared else None
        return None

    def _completed(self, attempt: _Attempt | None) -> Remedy | None:
        """Keeps taking the change that gets furthest."""
        while attempt and len(attempt.steps) <= self._most_steps:
            if not isinstance(stuck := self._check(attempt), _Stuck):
                return stuck
            attempt = None
            for each in (each for kind in RELAXATIONS for each in self._attempts(stuck, kind)):
                attempt = each if attempt is None or each.reach > attempt.reach else attempt
                if attempt.reach == stuck.portfolio.horizon:
                    break
            attempt = attempt or next(self._against_conflict(stuck), None)
        return None

    def _against_conflict(self, stuck: _Stuck) -> Iterator[_Attempt]:
        """Where a period has several faults, no one change gets further. These mend one fault."""
        for relaxation in RELAXATIONS:
            yield from self._attempts(stuck, relaxation, stuck.cause.conflict)

    def _attempts(
        self, stuck: _Stuck, relaxation: Relaxation, judged: Portfolio | None = None
    ) -> Iterator[_Attempt]:
        """Its changes that get `judged` further. That is the products at fault and their groups."""
        whole, cause = stuck.portfolio, stuck.cause
        judged = judged or part_with(whole, with_their_groups(whole, cause.products))
        products = [whole.product(name) for name in cause.products]
        if not relaxation.is_shared:
            products = [each for each in products if relaxation.values(each, cause.period)]
        for product in products[: 1 if relaxation.is_shared else _PRODUCTS_TO_TRY]:
            found = list[_Attempt]()
            with contextlib.suppress(Halted):  # one hard search must not cost the other remedies
                monitor = self._monitor()
                site = Site(relaxation, judged, product, cause.period, cause.calendars, monitor)
                for change in relaxation.changes(site):
                    is_cleared = any(each.reach == whole.horizon for each in found)
                    if not (change.is_fallback and is_cleared):
                        found += self._least_of(change, stuck, site)
            yield from islice(sorted(found, key=lambda each: -each.reach), _CHANGES_TO_TRY)

    def _least_of(self, change: Change, stuck: _Stuck, site: Site) -> Iterator[_Attempt]:
        """The least amount that gets plans as far as the loosest does, if that is any further."""
        site.monitor.check()
        sign, horizon = (1 if change.loosest >= change.present else -1), site.portfolio.horizon
        ample = rounded(sign * change.loosest)
        loosest = change.apply(site.portfolio, sign * ample)

        def gets_through(portfolio: Portfolio, period: float) -> bool:
            return self._prober(stuck, portfolio, site).gets_through(portfolio, int(period))

        def is_enough(amount: float) -> bool:
            return gets_through(change.apply(site.portfolio, abs(amount)), reach - 1)

        def fails(period: float) -> bool:
            return not gets_through(loosest, period)

        if fails(site.period):
            return
        reach = horizon
        if site.period < horizon - 1 and fails(horizon - 1):
            reach = int(least(fails, site.period, horizon - 1, site.monitor, [None]))
        digits = [None if change.is_whole else 3]
        amount = abs(least(is_enough, sign * change.present, ample, site.monitor, digits))
        step = about(stuck.portfolio, change.product, change.describe(amount))
        if step not in stuck.steps:
            yield _Attempt((*stuck.steps, step), change.apply(stuck.portfolio, amount), reach)

    def _prober(self, stuck: _Stuck, changed: Portfolio, site: Site) -> Prober:
        """An amount that is hard to judge counts as too little: it need not be the very least."""
        if stuck.decided is None:
            if is_large(changed):
                return Prober(site.monitor, required_calendars(changed), 0.0)
            return Prober(site.monitor, None, BRIEF_SECONDS)
        # Marketing may drop a start that is no longer required. Only solving shows if it does.
        before = required_calendars(site.portfolio)
        decided = {
            name: tuple(
                now if was else start
                for start, was, now in zip(stuck.decided[name], before[name], own, strict=True)
            )
            for name, own in required_calendars(changed).items()
        }
        return Prober(site.monitor, decided, 0.0 if is_large(changed) else BRIEF_SECONDS)

    def _check(self, attempt: _Attempt, system: System | None = None) -> Remedy | _Stuck | None:
        """None where the search ended with no plan and no proof."""
        steps, portfolio, system = attempt.steps, attempt.portfolio, system or self._system
        monitor, is_optimal = self._monitor(1 if steps else _PATIENCE_AT_FIRST), False
        with contextlib.suppress(Halted):
            monitor.check()
            # A large portfolio is spared the search while a count still finds a fault.
            if steps and (stuck := self._counted(attempt, None)):
                return stuck
            verdict = solve_together(portfolio, system, monitor, quick_gap(portfolio))
            is_optimal = verdict.proven and not verdict.note
            if verdict.proven and not monitor.best:
                if stuck := self._counted(attempt, verdict.calendars):
                    return stuck
                prober = Prober(self._monitor(), verdict.calendars)
                cause = find_cause(portfolio, prober, measures=False)
                return (
                    _Stuck(steps, portfolio, verdict.calendars, cause) if cause.products else None
                )
        if not monitor.best or (self._stop and self._stop.is_set()):
            return None
        return Remedy(steps, portfolio, system, monitor.best.profit, is_optimal)

    def _counted(self, attempt: _Attempt, decided: Calendars | None) -> _Stuck | None:
        portfolio = attempt.portfolio
        known = decided or required_calendars(portfolio)
        if not (self._is_large and (numbers := refute(portfolio, known, self._monitor()))):
            return None
        conflict = part_at_fault(portfolio, numbers.products, numbers)
        cause = Cause(numbers.period, 0, known, conflict, numbers.products, numbers)
        return _Stuck(attempt.steps, portfolio, decided, cause)

    def _monitor(self, patience: int = 1) -> Monitor:
        return Monitor(stop=self._stop, time_limit=patience * brief_seconds(self._original))
