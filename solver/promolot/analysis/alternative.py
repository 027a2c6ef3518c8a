"""The plan behind one what-if question."""

from dataclasses import replace

from promolot.analysis.held import Held
from promolot.analysis.solve import conclude, solve
from promolot.exact.alternatives import solve_change
from promolot.model.calendar import Breach
from promolot.model.errors import ScenarioError
from promolot.model.monitor import Halted, Monitor, StopSignal
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, replayed
from promolot.model.questions import (
    Change,
    NoStart,
    breach_of,
    changed_scenario,
)
from promolot.model.result import Diagnosis, Method, Result, Status, System, Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import listed, tr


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
        if whole.best is None:
            return whole
        held = Held(portfolio, replayed(portfolio, whole.best), name)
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
    room = held.room_for(held.scenario.check_period(change.period))
    try:
        is_allowed = not breach_of(room.scenario, change)
        plan, is_proven = room.search(change, monitor) if is_allowed else (None, True)
        if plan is None and is_proven:
            return _without_plan(held.scenario, held.why_not(change, monitor), monitor)
    except Halted as reason:
        return _of_plan(held.scenario, None, False, monitor, str(reason))
    return _of_plan(held.scenario, plan, is_proven, monitor)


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
        return _of_plan(held.scenario, held.plan, False, monitor, str(reason))
    return _of_plan(held.scenario, held.plan, is_proven, monitor)


def _of_plan(
    product: Scenario, plan: Plan | None, is_proven: bool, monitor: Monitor, note: str | None = None
) -> Result:
    status = Status.UNKNOWN if plan is None else Status.OPTIMAL if is_proven else Status.FEASIBLE
    best, work = PortfolioPlan.of(product, plan) if plan else None, (monitor.nodes, monitor.seconds)
    return Result(status, System.INTEGRATED, Method.EXACT, best, None, *work, note=note)


def _without_plan(scenario: Scenario, breach: Breach, monitor: Monitor) -> Result:
    diagnosis = Diagnosis(scenario.labels[breach.period], breach.period, None, breach.message)
    return replace(
        _of_plan(scenario, None, True, monitor), status=Status.INFEASIBLE, diagnosis=diagnosis
    )
