"""What deciding together is worth: five ways to plan one scenario, side by side."""

import threading
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import partial
from typing import Any

from promolot.analysis.solve import solve, solve_calendar
from promolot.model.calendar import Calendar
from promolot.model.monitor import StopSignal
from promolot.model.plan import Plan
from promolot.model.result import SYSTEM_TITLES, Method, Result, System
from promolot.model.scenario import Scenario
from promolot.model.text import mark, tr
from promolot.paper.options import PaperOptions
from promolot.paper.scope import unsupported

TIME_LIMIT = 60.0
_HEARTBEAT_SECONDS = 0.2


class Approach(StrEnum):
    NO_PROMOTION = "no-promotion"
    """Pinned promotions stay, so that this too is a plan of the scenario."""
    DECENTRALIZED = "decentralized"
    DECENTRALIZED_MARGIN = "decentralized-margin"
    PAPER = "paper"
    INTEGRATED = "integrated"


APART = (Approach.DECENTRALIZED, Approach.DECENTRALIZED_MARGIN)

_TITLES = {
    Approach.NO_PROMOTION: mark("No promotion"),
    Approach.DECENTRALIZED: SYSTEM_TITLES[System.DECENTRALIZED],
    Approach.DECENTRALIZED_MARGIN: SYSTEM_TITLES[System.DECENTRALIZED_MARGIN],
    Approach.PAPER: mark("The paper's method"),
    Approach.INTEGRATED: SYSTEM_TITLES[System.INTEGRATED],
}


@dataclass(frozen=True)
class Comparison:
    scenario: Scenario
    paper_refusal: str | None = None
    """Why the paper's procedure does not apply, where it does not."""
    results: Mapping[Approach, Result] = field(default_factory=dict)
    """Of the approaches that have ended."""
    was_stopped: bool = False

    @property
    def pending(self) -> list[Approach]:
        skipped = Approach.PAPER if self.paper_refusal else None
        return [each for each in Approach if each not in self.results and each is not skipped]

    @property
    def best_apart(self) -> Approach | None:
        """Of the two in which marketing decides first, the one whose plan earns more."""
        profits = {each: plan.profit for each in APART if (plan := self.plan(each))}
        return max(profits, key=profits.__getitem__, default=None)

    def title(self, approach: Approach) -> str:
        if approach is Approach.NO_PROMOTION and any(self.scenario.periods.pinned):
            return tr("Only the pinned promotions")
        return tr(_TITLES[approach])

    def plan(self, approach: Approach) -> Plan | None:
        result = self.results.get(approach)
        return result.plan if result else None

    def calendar(self, approach: Approach) -> Calendar | None:
        """That of its plan, or else the one that cannot be supplied."""
        result = self.results.get(approach)
        if result and result.plan:
            return result.plan.promotion
        return result.diagnosis.calendar if result and result.diagnosis else None

    def to_dict(self) -> dict[str, Any]:
        results = self.results
        return {
            each.value: results[each].to_dict() if each in results else None for each in Approach
        }


def compare(
    scenario: Scenario,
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
    comparison = Comparison(scenario, unsupported(scenario))
    searches: dict[Approach, Callable[..., Result]] = {
        Approach.NO_PROMOTION: partial(solve_calendar, calendar=scenario.periods.pinned),
        Approach.DECENTRALIZED: partial(solve, system=System.DECENTRALIZED),
        Approach.DECENTRALIZED_MARGIN: partial(solve, system=System.DECENTRALIZED_MARGIN),
        Approach.PAPER: partial(solve, method=Method.PAPER, paper_options=paper_options),
        Approach.INTEGRATED: solve,
    }
    halt = _Halt(stop)
    with ThreadPoolExecutor(len(searches)) as pool:
        try:
            running = {
                pool.submit(searches[each], scenario, time_limit=time_limit, stop=halt): each
                for each in comparison.pending
            }
            while running:
                for ended in wait(running, _HEARTBEAT_SECONDS, FIRST_COMPLETED).done:
                    results = {**comparison.results, running.pop(ended): ended.result()}
                    comparison = replace(comparison, results=results, was_stopped=halt.is_set())
                if progress:
                    progress(comparison)
        finally:
            halt.set()  # after an error, or the pool would wait for the slowest search
    return comparison


class _Halt(threading.Event):
    """Set by us or by the caller, whose own signal is not ours to set."""

    def __init__(self, stop: StopSignal | None) -> None:
        super().__init__()
        self._stop = stop

    def is_set(self) -> bool:
        return super().is_set() or (self._stop is not None and self._stop.is_set())
