"""What each alternative to the best plan would cost."""

import contextlib
import math
import statistics
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from promolot.analysis.alternative import product_in, settled
from promolot.analysis.held import Held
from promolot.analysis.solve import conclude, solve
from promolot.exact.alternatives import Alternatives
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.errors import ScenarioError
from promolot.model.monitor import Halted, Monitor, StopSignal
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import replayed
from promolot.model.questions import (
    Change,
    MoreCapacity,
    NoStart,
    Start,
)
from promolot.model.result import Result
from promolot.model.scenario import Scenario
from promolot.model.text import tr

_REPORT_SECONDS = 0.05

_Answers = Iterator[tuple[Change, float | None, bool]]
"""A question, its gain, and whether that is proven."""


@dataclass(frozen=True)
class WhatIfMap:
    """The change in profit under every question about one product."""

    portfolio: Portfolio
    scenario: Scenario
    """The product that the questions are about."""
    best: Result
    """Its plan as things stand. With none there are no answers."""
    capacity_step: float
    answers: Mapping[Change, float | None]
    """The proven change in optimal profit, or None where no plan would exist.

    A question that is not proven is absent.
    """
    estimates: Mapping[Change, float] = field(default_factory=dict)
    """Where a search ended with no proof: the change between the best plans found."""
    held: Held | None = None
    """In a portfolio, the other products' plans, which every answer keeps."""

    @property
    def plan(self) -> Plan | None:
        return self.best.best.only if self.best.best else None

    @property
    def question_count(self) -> int:
        return self.scenario.horizon * (len(self.scenario.levels) + 2)

    @property
    def is_complete(self) -> bool:
        return len(self.answers) == self.question_count

    def to_dict(self) -> dict[str, Any]:
        """Only for a complete map, since null must mean that no plan exists."""
        about = {"product": self.held.product.name} if self.held else {}
        return {**about, "profit": self.best.profit, **self.table(self.answers.__getitem__)}

    def table(self, value_of: Callable[[Change], object]) -> dict[str, Any]:
        periods, step = range(self.scenario.horizon), self.capacity_step
        return {
            "start": {
                level.name: [value_of(Start(period, level.name)) for period in periods]
                for level in self.scenario.levels
            },
            "no_start": [value_of(NoStart(period)) for period in periods],
            "capacity_step": step,
            "more_capacity": [value_of(MoreCapacity(period, step)) for period in periods],
        }


def what_if(
    portfolio: Portfolio,
    *,
    capacity_step: float | None = None,
    progress: Callable[[WhatIfMap], object] | None = None,
    stop: StopSignal | None = None,
    product: str | None = None,
    result: Result | None = None,
) -> WhatIfMap:
    """`progress` gets the map as it fills. On Stop, the map holds what was found by then.

    It asks about one `product`, and holds the others' plans as `result` has them. With no result,
    it solves the portfolio first. A single product needs neither.
    """
    step = usual_capacity_step(portfolio, product) if capacity_step is None else capacity_step
    if not 0 < step <= MAX_MAGNITUDE:
        raise ScenarioError(tr("must be above 0"), "capacity_step")
    monitor, chosen = Monitor(None, stop), portfolio.product(product_in(portfolio, product))
    if product is None and portfolio.is_single:
        alternatives = Alternatives(chosen, monitor)
        best = conclude(alternatives.solve, portfolio, monitor)
        found = WhatIfMap(portfolio, chosen, best, step, {})
        asked = _answers(alternatives, _questions(chosen, range(chosen.horizon), step))
    else:
        whole = result or solve(portfolio, stop=stop)
        if whole.best is None:
            return WhatIfMap(portfolio, chosen, whole, step, {})
        held = Held(portfolio, replayed(portfolio, whole.best), chosen.name)
        found = WhatIfMap(portfolio, held.scenario, settled(held, monitor), step, {}, held=held)
        asked = _held_answers(held, step, monitor)
    answers: dict[Change, float | None] = {}
    estimates: dict[Change, float] = {}
    reported_at = -math.inf
    with contextlib.suppress(Halted):
        for change, gain, is_proven in asked if found.plan else ():
            if gain is None or is_proven:
                answers[change] = gain
            else:
                estimates[change] = gain
            if progress and monitor.seconds - reported_at >= _REPORT_SECONDS:
                reported_at = monitor.seconds
                progress(replace(found, answers=dict(answers), estimates=dict(estimates)))
    return replace(found, answers=answers, estimates=estimates)


def usual_capacity_step(portfolio: Portfolio, product: str | None = None) -> float:
    """About a tenth of the usual capacity, as a round number."""
    chosen = portfolio.product(product_in(portfolio, product))
    column = portfolio.line(chosen.line).capacity if chosen.line else chosen.periods.capacity
    limits = [capacity for capacity in column if capacity]
    return float(f"{statistics.median(limits) / 10:.1g}") if limits else 1.0


def _questions(scenario: Scenario, periods: range, step: float) -> list[Change]:
    questions: list[Change] = []
    for period in periods:
        questions += [Start(period, level.name) for level in scenario.levels]
        questions += [NoStart(period), MoreCapacity(period, step)]
    return questions


def _answers(alternatives: Alternatives, questions: list[Change]) -> _Answers:
    for change, gain in alternatives.gains(questions):
        yield change, gain, change not in alternatives.unproven


def _held_answers(held: Held, step: float, monitor: Monitor) -> _Answers:
    for periods in held.budget_periods:
        room, aside = held.room_for(periods.start), monitor.aside()
        alternatives = Alternatives(room.scenario, aside, room.terms)
        alternatives.solve()
        if aside.best:
            yield from _answers(alternatives, _questions(room.scenario, periods, step))
