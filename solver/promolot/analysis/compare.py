"""What deciding together is worth: five ways to plan one scenario, side by side."""

import threading
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import partial
from typing import Any

from promolot.analysis.solve import solve, solve_calendar
from promolot.model.calendar import Calendar, required_starts
from promolot.model.monitor import StopSignal
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import SYSTEM_TITLES, Method, Result, Status, System
from promolot.model.text import mark, tr
from promolot.paper.options import PaperOptions
from promolot.paper.scope import unsupported

TIME_LIMIT = 60.0
_HEARTBEAT_SECONDS = 0.2
_TIE, _BOUND_TOLERANCE = 1e-11, 1e-7  # shares of revenue and costs together


class Approach(StrEnum):
    NO_PROMOTION = "no-promotion"
    """Pinned and frozen promotions stay, so that this too is a plan of the scenario."""
    DECENTRALIZED = "decentralized"
    DECENTRALIZED_MARGIN = "decentralized-margin"
    PAPER = "paper"
    INTEGRATED = "integrated"


APART = Approach.DECENTRALIZED_MARGIN
"""What deciding together is measured against. Marketing on revenue alone is too easy to beat."""

_TITLES = {
    Approach.NO_PROMOTION: mark("No promotion"),
    Approach.DECENTRALIZED: SYSTEM_TITLES[System.DECENTRALIZED],
    Approach.DECENTRALIZED_MARGIN: SYSTEM_TITLES[System.DECENTRALIZED_MARGIN],
    Approach.PAPER: mark("The paper's method"),
    Approach.INTEGRATED: SYSTEM_TITLES[System.INTEGRATED],
}


@dataclass(frozen=True)
class Comparison:
    """The result of each approach to one portfolio, as far as they have ended."""

    portfolio: Portfolio
    paper_refusal: str | None = None
    """Why the paper's procedure does not apply, where it does not."""
    results: Mapping[Approach, Result] = field(default_factory=dict)
    """Of the approaches that have ended."""
    was_stopped: bool = False

    @property
    def approaches(self) -> list[Approach]:
        """Those with a column. The paper's method has one only for a single product."""
        is_single = self.portfolio.is_single
        return [each for each in Approach if is_single or each is not Approach.PAPER]

    @property
    def pending(self) -> list[Approach]:
        skipped = Approach.PAPER if self.paper_refusal else None
        return [each for each in Approach if each not in self.results and each is not skipped]

    def title(self, approach: Approach) -> str:
        if approach is Approach.NO_PROMOTION:
            if any(
                required_starts(each) != each.periods.pinned for each in self.portfolio.products
            ):
                return tr("Only pinned and frozen ones")
            if any(any(each.periods.pinned) for each in self.portfolio.products):
                return tr("Only the pinned promotions")
        return tr(_TITLES[approach])

    def plan(self, approach: Approach) -> PortfolioPlan | None:
        result = self.results.get(approach)
        return result.best if result else None

    def calendar(self, approach: Approach, product: str | None = None) -> Calendar | None:
        """That of its plan, or else the one that cannot be supplied. One product needs no name."""
        result = self.results.get(approach)
        decided = result and (result.best or result.diagnosis)
        calendars = decided.calendars if decided else None
        return calendars[product or self.portfolio.products[0].name] if calendars else None

    def with_results(self, ended: Mapping[Approach, Result]) -> "Comparison":
        """A copy with these results too, in which no approach is ahead of deciding together."""
        results = {**self.results, **ended}
        if together := results.get(Approach.INTEGRATED):
            results[Approach.INTEGRATED] = adopt_best(together, results.values())
        return replace(self, results=results)

    def to_dict(self) -> dict[str, Any]:
        results = self.results
        return {
            each.value: results[each].to_dict() if each in results else None for each in Approach
        }


def compare(
    portfolio: Portfolio,
    *,
    time_limit: float | None = TIME_LIMIT,
    paper_options: PaperOptions | None = None,
    progress: Callable[[Comparison], object] | None = None,
    stop: StopSignal | None = None,
) -> Comparison:
    """Runs every approach at once. On Stop or at the time limit each keeps its best plan.

    `progress` is called on the caller's thread: as each approach ends and a few times a second.
    It gets the same object until there is news.
    """
    return finish(
        Comparison(portfolio, unsupported(portfolio)), time_limit, paper_options, progress, stop
    )


def finish(
    comparison: Comparison,
    time_limit: float | None,
    paper_options: PaperOptions | None,
    progress: Callable[[Comparison], object] | None,
    stop: StopSignal | None,
) -> Comparison:
    """Runs the approaches that have no result yet."""
    portfolio, comparison = comparison.portfolio, comparison.with_results({})
    searches: dict[Approach, Callable[..., Result]] = {
        Approach.NO_PROMOTION: partial(solve_calendar, calendar_of=required_starts),
        Approach.DECENTRALIZED: partial(solve, system=System.DECENTRALIZED),
        Approach.DECENTRALIZED_MARGIN: partial(solve, system=System.DECENTRALIZED_MARGIN),
        Approach.PAPER: partial(solve, method=Method.PAPER, paper_options=paper_options),
        Approach.INTEGRATED: solve,
    }
    halt = _Halt(stop)
    with ThreadPoolExecutor(len(searches)) as pool:
        try:
            running = {
                pool.submit(searches[each], portfolio, time_limit=time_limit, stop=halt): each
                for each in comparison.pending
            }
            while running:
                for ended in wait(running, _HEARTBEAT_SECONDS, FIRST_COMPLETED).done:
                    comparison = comparison.with_results({running.pop(ended): ended.result()})
                    comparison = replace(comparison, was_stopped=halt.is_set())
                if progress:
                    progress(comparison)
        finally:
            halt.set()  # after an error, or the pool would wait for the slowest search
    return comparison


def adopt_best(together: Result, others: Iterable[Result]) -> Result:
    """The result of deciding together, with the best plan of any result for the same portfolio.

    Every system's plan is also a joint plan, and a search that ended with no proof may have missed
    it. The bound of the joint search holds for that plan too.
    """
    valid = [each for each in (together, *others) if each.best and each.best.is_checked]
    winner = max(valid, key=lambda each: each.profit or 0.0, default=together)
    if winner is together or (best := winner.best) is None:
        return together
    own = together.best if together.status is not Status.BEST_EFFORT else None
    turnover = best.breakdown.revenue + sum(best.breakdown.costs.values())
    if own and best.profit - own.profit <= _TIE * turnover:
        return together
    status, bound, note = together.status, together.bound, together.note
    if bound is not None and best.profit - bound > _BOUND_TOLERANCE * turnover:
        status, bound, note = Status.FEASIBLE, None, None  # a plan above it refutes the proof
    if own is None:
        status = Status.FEASIBLE
        note = tr(
            "The search found no plan of its own, so this is the best plan of another approach."
        )
    bound = None if bound is None else max(bound, best.profit)
    return replace(
        together,
        status=status,
        best=best,
        bound=bound,
        diagnosis=None,
        note=note,
        exceptions=winner.exceptions,
    )


class _Halt(threading.Event):
    """Set by us or by the caller, whose own signal is not ours to set."""

    def __init__(self, stop: StopSignal | None) -> None:
        super().__init__()
        self._stop = stop

    def is_set(self) -> bool:
        return super().is_set() or (self._stop is not None and self._stop.is_set())
