"""The line between a running search and whoever waits for it: progress out, Stop and time in."""

import math
import time
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Protocol

from promolot.model.errors import ScenarioError
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.text import tr
from promolot.model.worth import Worth

_HEARTBEAT_SECONDS = 0.05


class StopSignal(Protocol):
    """A threading.Event is one."""

    def is_set(self) -> bool: ...


class Halted(Exception):
    """Unwinds a search that must end early. The message is a sentence that says why."""


@dataclass(frozen=True)
class Subproblem:
    """A lot-sizing problem inside the paper's method. Its bound says nothing about the whole."""

    best_cost: float | None
    cost_bounds: tuple[float, ...]
    """The subgradient method's bound after each round."""


@dataclass(frozen=True)
class Progress:
    """The state of a running search."""

    seconds: float
    nodes: int
    dropped: Mapping[str, int]
    """Nodes dropped, by reason. A reason is English: show it through `tr`."""
    best: PortfolioPlan | None
    """The best so far. It is the same object until a better one is found."""
    bound: float | None
    activity: str
    subproblem: Subproblem | None
    worth: Worth | None = None

    @property
    def profit(self) -> float | None:
        return self.best.profit if self.best else None


class Monitor:
    """Keeps the best plan and bound, reports each change of them, and says when to end."""

    def __init__(
        self,
        progress: Callable[[Progress], object] | None = None,
        stop: StopSignal | None = None,
        time_limit: float | None = None,
    ) -> None:
        if time_limit is not None and not (isinstance(time_limit, Real) and float(time_limit) >= 0):
            raise ScenarioError(tr("must be 0 or more seconds"), "time_limit")
        self.best: PortfolioPlan | None = None
        self.worth: Worth | None = None
        self.bound: float | None = None
        self.nodes = 0
        self.dropped: Counter[str] = Counter()
        self.activity = ""
        self.subproblem: Subproblem | None = None
        self.patience = self.enough = math.inf
        """The seconds after which a search is halted if it has no plan, and if it has one."""
        self._progress = progress
        self._stop = stop
        self._time_limit = math.inf if time_limit is None else time_limit
        self._started = time.perf_counter()
        self._reported_at = 0.0
        self._parent: Monitor | None = None

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._started

    @property
    def seconds_left(self) -> float:
        return max(self._time_limit - self.seconds, 0.0)

    @property
    def has_time_limit(self) -> bool:
        return self._time_limit < math.inf or bool(self._parent and self._parent.has_time_limit)

    def aside(
        self,
        progress: Callable[[Progress], object] | None = None,
        time_share: float = 1.0,
        most_seconds: float = math.inf,
    ) -> "Monitor":
        """For a side search, which ends when this one must but keeps its own plan and bound.

        It ends sooner if it has only a share of the time that is left, or after `most_seconds`.
        """
        child = Monitor(progress, time_limit=min(time_share * self.seconds_left, most_seconds))
        child._parent = self
        return child

    def count(self, nodes: int, dropped: Mapping[str, int]) -> None:
        self.nodes += nodes
        self.dropped.update(dropped)
        if self._parent:
            self._parent.count(nodes, dropped)

    def check(self) -> None:
        """Call every few milliseconds. Raises Halted on Stop or at the time limit."""
        if self._parent:
            self._parent.check()
        if self._stop is not None and self._stop.is_set():
            raise Halted(tr("The search was stopped before it finished."))
        seconds = self.seconds
        if seconds >= min(self._time_limit, self.enough if self.best else self.patience):
            raise Halted(tr("The search reached its time limit before it finished."))
        if seconds - self._reported_at >= _HEARTBEAT_SECONDS:
            self.report()

    def offer(self, plan: PortfolioPlan) -> None:
        if self.best is None or plan.profit > self.best.profit:
            self.best = plan
            if self.bound is not None:
                self.bound = max(self.bound, plan.profit)
            self.report()

    def tighten(self, bound: float) -> None:
        """Take a proven upper bound on profit."""
        if self.best:
            bound = max(bound, self.best.profit)
        if math.isfinite(bound) and (self.bound is None or bound < self.bound):
            self.bound = bound
            self.report()

    def report(self) -> None:
        self._reported_at = self.seconds
        if self._progress:
            self._progress(
                Progress(
                    self._reported_at,
                    self.nodes,
                    dict(self.dropped),
                    self.best,
                    self.bound,
                    self.activity,
                    self.subproblem,
                    self.worth,
                )
            )
