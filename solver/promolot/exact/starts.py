"""Which promotion may start when, and what it takes from the budget and the count."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from promolot.model.arrays import Flags, Floats, Integers
from promolot.model.calendar import BUDGET_SLACK, Calendar, required_starts
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class Multipliers:
    """The Lagrange multipliers of the budget and of the count."""

    budget: float = 0.0
    count: float = 0.0

    def times(self, factor: float) -> "Multipliers":
        return Multipliers(factor * self.budget, factor * self.count)

    def halfway_to(self, other: "Multipliers") -> "Multipliers":
        return Multipliers((self.budget + other.budget) / 2, (self.count + other.count) / 2)


@dataclass(frozen=True)
class Starts:
    """The cost of each start, and what it takes from the budget and the count.

    Pinned and frozen starts are taken off those limits beforehand, so that they always fit.
    A limit that does not apply is 0, and nothing counts towards it.
    """

    cost: Floats
    """By period and level. Infinite where the level may not start."""
    quiet_cost: Floats
    """By period, the cost of starting nothing. Infinite where something has to start."""
    spend: Floats
    """By period and level."""
    budget: float
    count: Integers
    """By period."""
    most: int

    @property
    def is_limited(self) -> bool:
        return bool(self.spend.any() or self.count.any())

    @property
    def multiplier_scale(self) -> Multipliers:
        """A first guess at the most that a unit of budget and one more promotion are worth."""
        costs = self.cost[np.isfinite(self.cost) & (self.cost > 0)]
        return Multipliers(1.0, float(costs.mean()) if len(costs) else 1.0)

    def excess(self, levels: Iterable[int]) -> tuple[float, int]:
        """By how much these starts, −1 for none, are over the budget and over the count."""
        started = [start for start in enumerate(levels) if start[1] >= 0]
        spend = sum(map(self.spend.item, started))
        return spend - self.budget, sum(self.count.item(t) for t, _ in started) - self.most

    def extended(self, periods: int) -> "Starts":
        """With so many more periods at the end, in which nothing starts."""
        more = np.zeros((periods, self.cost.shape[1]))
        return replace(
            self,
            cost=np.concatenate([self.cost, more + np.inf]),
            quiet_cost=np.append(self.quiet_cost, np.zeros(periods)),
            spend=np.concatenate([self.spend, more]),
            count=np.append(self.count, np.zeros(periods, dtype=np.int64)),
        )

    def without_any(self, periods: int | slice) -> "Starts":
        cost = self.cost.copy()
        cost[periods] = np.inf
        return replace(self, cost=cost)

    def with_only(self, level: int) -> "Starts":
        """That level has to start in every period."""
        cost = np.where(np.arange(self.cost.shape[1]) == level, self.cost, np.inf)
        return replace(self, cost=cost, quiet_cost=self.quiet_cost + np.inf)


def starts_of(scenario: Scenario, *, always_track_spend: bool = False) -> Starts:
    periods, rules, horizon = scenario.periods, scenario.rules, scenario.horizon
    if not scenario.levels:
        return no_starts(horizon)
    cost = np.array([level.cost for level in scenario.levels]).reshape(-1, horizon).T
    is_pin = _marks(scenario, required_starts(scenario))
    is_forced = is_pin.any(axis=1)
    is_settled = is_forced | (np.arange(horizon) < (rules.agreed.frozen if rules.agreed else 0))

    closed_before = np.concatenate([[0], np.cumsum(periods.closed)])
    durations = np.array([level.duration for level in scenario.levels], dtype=np.int64)
    ends = np.minimum(np.arange(horizon)[:, None] + durations, horizon)
    may_start = (closed_before[ends] == closed_before[:-1, None]) & (is_pin | ~is_settled[:, None])

    spend = np.where(may_start & ~is_pin, cost, 0.0)
    budget = float(spend.sum())
    if rules.budget is not None:
        budget = min(budget, rules.budget * (1 + BUDGET_SLACK / 2) - float(cost[is_pin].sum()))
    if budget >= spend.max(axis=1, initial=0.0).sum() and not always_track_spend:
        spend, budget = np.zeros_like(spend), 0.0

    count = (may_start.any(axis=1) & ~is_forced).astype(np.int64)
    most = horizon if rules.max_promotions is None else rules.max_promotions - int(is_forced.sum())
    if most >= count.sum():
        count, most = np.zeros_like(count), 0
    cost, quiet_cost = np.where(may_start, cost, np.inf), np.where(is_forced, np.inf, 0.0)
    if agreed := rules.agreed:
        is_agreed = _marks(scenario, agreed.starts)
        cost[: len(is_agreed)] += agreed.change_cost * ~is_agreed
        quiet_cost[: len(is_agreed)] += agreed.change_cost * is_agreed.any(axis=1)
    return Starts(
        cost=cost,
        quiet_cost=quiet_cost,
        spend=spend,
        budget=max(budget, 0.0),
        count=count,
        most=most,
    )


def _marks(scenario: Scenario, calendar: Calendar) -> Flags:
    """By period and level, whether the calendar starts it."""
    started = [-1 if name is None else scenario.level_index(name) for name in calendar]
    marks: Flags = np.array(started)[:, None] == np.arange(len(scenario.levels))
    return marks


def no_starts(horizon: int) -> Starts:
    none, zeros = np.zeros((horizon, 0)), np.zeros(horizon, dtype=np.int64)
    return Starts(none, np.zeros(horizon), none, 0.0, zeros, 0)
