"""The what-if map: what each alternative to the best plan would cost, and the plan behind it."""

import contextlib
import math
import statistics
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from promolot.analysis.held import Held
from promolot.analysis.solve import conclude, solve
from promolot.exact.alternatives import Alternatives, solve_change
from promolot.model.calendar import Breach
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.errors import ScenarioError
from promolot.model.exceptions import find_exceptions
from promolot.model.monitor import Halted, Monitor, StopSignal
from promolot.model.plan import InvalidPlan, Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, replayed
from promolot.model.product import Product
from promolot.model.questions import (
    Change,
    MoreCapacity,
    NoStart,
    Start,
    breach_of,
    changed_scenario,
)
from promolot.model.result import Diagnosis, Method, Result, Status, System, Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import listed, tr

_REPORT_SECONDS = 0.05
_Answers = Iterator[tuple[Change, float | None, bool]]
"""A question, its gain, and whether that is proven."""


@dataclass(frozen=True)
class WhatIfMap:
    """The change in profit under every question about one product."""

    portfolio: Portfolio
    product: Product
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
    plan: Plan | None = None
    """The product's own part of `best`."""

    @property
    def question_count(self) -> int:
        return self.product.horizon * (len(self.product.levels) + 2)

    @property
    def is_complete(self) -> bool:
        return len(self.answers) == self.question_count

    def to_dict(self) -> dict[str, Any]:
        """Only for a complete map, since null must mean that no plan exists."""
        about = {"product": self.held.product.name} if self.held else {}
        return {**about, "profit": self.best.profit, **self.table(self.answers.__getitem__)}

    def table(self, value_of: Callable[[Change], object]) -> dict[str, Any]:
        periods, step = range(self.product.horizon), self.capacity_step
        return {
            "start": {
                level.name: [value_of(Start(period, level.name)) for period in periods]
                for level in self.product.levels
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
    """The what-if map, which `progress` gets as it fills. On Stop it holds what was found.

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
        if isinstance(held := _held(portfolio, whole, chosen.name, monitor), Result):
            return WhatIfMap(portfolio, chosen, held, step, {})
        found = WhatIfMap(portfolio, held.alone, settled(held, monitor), step, {}, held=held)
        asked = _held_answers(held, step, monitor)
    found = replace(found, plan=found.best.best.only if found.best.best else None)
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


def _held(portfolio: Portfolio, whole: Result, name: str, monitor: Monitor) -> Held | Result:
    """Or else a result with no plan, where there is none to set the answers against."""
    if whole.best is None:
        return whole
    try:
        return Held(portfolio, replayed(portfolio, whole.best), name)
    except InvalidPlan:
        note = tr(
            "The plan of {product} breaks a rule, so alternatives cannot be set against it.",
            product=name,
        )
        return _of_plan(portfolio.product(name).alone(), None, False, monitor, note)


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
        nearby, aside = held.neighbourhood_of(periods.start), monitor.aside()
        alternatives = Alternatives(nearby.product, aside, nearby.terms)
        alternatives.solve()
        if aside.best:
            yield from _answers(alternatives, _questions(nearby.product, periods, step))


# The plan behind one what-if question.


def solve_changed(
    portfolio: Portfolio,
    change: Change,
    *,
    stop: StopSignal | None = None,
    product: str | None = None,
    result: Result | None = None,
) -> Result:
    """The plan behind one answer, or the diagnosis that names the rule in its way.

    `product` and `result` are those of `what_if`, and the plan is that product's alone.
    """
    monitor = Monitor(None, stop)
    if product is not None or not portfolio.is_single:
        name, whole = product_in(portfolio, product), result or solve(portfolio, stop=stop)
        if isinstance(held := _held(portfolio, whole, name, monitor), Result):
            return held
        settled(held, monitor)
        return solve_held(held, change, monitor)
    [only] = portfolio.products
    if breach := breach_of(only, change):
        return _without_plan(only, breach, monitor)
    changed = portfolio.with_product(changed_scenario(only, change))
    try:
        verdict = solve_change(only, change, monitor)
    except Halted as reason:
        verdict = Verdict(proven=False, note=str(reason))
    if isinstance(change, NoStart) and verdict.proven and monitor.best is None:
        label = portfolio.labels[change.period]
        message = tr("No plan exists in which nothing starts in {period}.", period=label)
        return _without_plan(only, Breach(change.period, message), monitor)
    return conclude(lambda: verdict, changed, monitor)


def solve_held(held: Held, change: Change, monitor: Monitor) -> Result:
    nearby = held.neighbourhood_of(held.alone.check_period(change.period))
    try:
        is_allowed = not breach_of(nearby.product, change)
        plan, is_proven = nearby.search(change, monitor) if is_allowed else (None, True)
        if plan is None and is_proven:
            return _without_plan(held.alone, held.why_not(change, monitor), monitor)
    except Halted as reason:
        return _of_plan(held.alone, None, False, monitor, str(reason))
    return _of_plan(held.alone, plan, is_proven, monitor)


def product_in(portfolio: Portfolio, name: str | None, place: str = "product") -> str:
    """The name of the product that is asked about. An only product need not be named."""
    names = [product.name for product in portfolio.products]
    if name in names or (name is None and len(names) == 1):
        return name or names[0]
    raise ScenarioError(tr("must name one of: {products}", products=listed(names, most=20)), place)


def settled(held: Held, monitor: Monitor) -> Result:
    """The product's best plan in what the others leave."""
    try:
        is_proven = held.settle(monitor)
    except Halted as reason:
        return _of_plan(held.alone, held.plan, False, monitor, str(reason))
    return _of_plan(held.alone, held.plan, is_proven, monitor)


def _of_plan(
    product: Scenario, plan: Plan | None, is_proven: bool, monitor: Monitor, note: str | None = None
) -> Result:
    status = Status.UNKNOWN if plan is None else Status.OPTIMAL if is_proven else Status.FEASIBLE
    best, work = PortfolioPlan.of(product, plan) if plan else None, (monitor.nodes, monitor.seconds)
    found = find_exceptions(Portfolio.of(product), best)
    return Result(
        status, System.INTEGRATED, Method.EXACT, best, None, *work, note=note, exceptions=found
    )


def _without_plan(scenario: Scenario, breach: Breach, monitor: Monitor) -> Result:
    diagnosis = Diagnosis(scenario.labels[breach.period], breach.period, None, breach.message)
    return replace(
        _of_plan(scenario, None, True, monitor), status=Status.INFEASIBLE, diagnosis=diagnosis
    )
