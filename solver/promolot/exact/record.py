"""The best decisions and the best bound so far. Costs here are minus profits."""

import math
from collections.abc import Callable
from functools import partial

from promolot.exact.plans import Decisions, plan_of
from promolot.exact.problem import Problem
from promolot.model.monitor import Monitor
from promolot.model.plan import Plan
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import Verdict, close_enough, relative_gap
from promolot.model.text import tr

_UNSEEN_SECONDS = 0.03

Pricer = Callable[[Plan], PortfolioPlan]
"""Gives a product's plan as that of its portfolio, in which a line may pay for the overtime."""


class Record:
    """A search's incumbent and its lower bound on cost."""

    def __init__(self, gap: float = 0.0, best: Decisions | None = None) -> None:
        self.gap, self.best = gap, best
        self.lower = -math.inf
        """No plan costs less. Infinite once it is proven that there is none."""

    @property
    def cutoff(self) -> float:
        """Only a plan that costs less is worth finding."""
        if self.best is None:
            return math.inf
        return -self.best.profit - max(self.gap * abs(self.best.profit), self.best.rounding)

    @property
    def is_closed(self) -> bool:
        return self.lower >= self.cutoff

    def would_take(self, cost: float) -> bool:
        return self.best is None or -cost > self.best.profit

    def offer(self, decisions: Decisions) -> None:
        if self.would_take(-decisions.profit):
            self.best = decisions
            self._on_plan(decisions)

    def raise_lower(self, cost: float) -> None:
        cost = min(cost, -self.best.profit) if self.best else cost
        if cost > self.lower:
            self.lower = cost
            self._on_bound()

    def _on_plan(self, decisions: Decisions) -> None:
        pass

    def _on_bound(self) -> None:
        pass


class PublicRecord(Record):
    """A record that tells the monitor. A replay takes as long as a pass, so not all get one."""

    def __init__(
        self, problem: Problem, monitor: Monitor, gap: float = 0.0, price: Pricer | None = None
    ) -> None:
        super().__init__(gap)
        self._price = price or partial(PortfolioPlan.of, problem.scenario)
        self.problem, self.monitor = problem, monitor
        self._published: Decisions | None = None
        self._published_lower = -math.inf

    def publish_meanwhile(self) -> None:
        """While the search runs. Nobody would see the plans of its first moments."""
        is_news = self.best is not self._published or self.lower > self._published_lower
        if is_news and self.monitor.seconds >= _UNSEEN_SECONDS:
            self.publish()

    def publish(self) -> None:
        self._published_lower = self.lower
        if self.best and self.best is not self._published:
            self._published = self.best
            own = plan_of(self.problem, self.best, is_optimal=self.is_closed and not self.gap)
            self.monitor.offer(self._price(own))
        plan, bound = self.monitor.best, -self.lower
        if plan and self.best and bound - plan.profit <= 2 * self.best.rounding:
            bound = plan.profit
        if self.best is None or self.problem.cost_tolerance > 100 * self.best.rounding:
            bound += self.problem.cost_tolerance
        self.monitor.tighten(bound)

    def verdict(self) -> Verdict:
        """It rests on the replayed plan, and not on what the search believes of it."""
        plan, bound = self.monitor.best, self.monitor.bound
        if plan is None or bound is None or self.best is None:
            return Verdict(proven=True) if self.is_closed else Verdict(False, note=self._why_open())
        if bound - plan.profit <= 100 * self.best.rounding:
            return Verdict(proven=True)
        if relative_gap(plan.profit, bound) > self.gap + 1e-9:
            return Verdict(proven=False, note=self._why_open())
        return close_enough(plan.profit, bound)

    def _why_open(self) -> str:
        if self.is_closed:
            return tr(
                "The scenario's numbers differ so much in size that rounding spoils the proof."
            )
        if self.problem.scenario.plant.shelf_life:
            return tr("The search could not prove the best plan under the shelf life.")
        return tr("The search ended before its proof. With a time limit it goes on longer.")
