"""Solving a portfolio, and the status that a search has earned."""

import contextlib
import math
from collections.abc import Callable
from dataclasses import replace
from numbers import Real

from promolot.analysis.best_effort import solve_elastic
from promolot.analysis.infeasible.diagnosis import diagnose, suspicion
from promolot.analysis.search import brief_seconds
from promolot.coordination.method import solve_together, supply_calendars
from promolot.model.calendar import Calendar
from promolot.model.checks import check_choice
from promolot.model.errors import ScenarioError
from promolot.model.exceptions import find_exceptions
from promolot.model.monitor import Halted, Monitor, Progress, StopSignal
from promolot.model.plan import InvalidPlan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, price_portfolio
from promolot.model.product import Product
from promolot.model.result import Method, Result, Status, System, Verdict
from promolot.model.text import tr
from promolot.paper.method import solve_by_paper
from promolot.paper.options import PaperOptions


def solve(
    portfolio: Portfolio,
    system: str = "integrated",
    method: str = "exact",
    *,
    time_limit: float | None = None,
    gap: float = 0.0,
    progress: Callable[[Progress], object] | None = None,
    stop: StopSignal | None = None,
    paper_options: PaperOptions | None = None,
    start: Result | None = None,
    best_effort: bool = False,
) -> Result:
    """The best plan of a system. On Stop or at the time limit, the best one found so far.

    `gap` is for the exact method, and `paper_options` for the paper's. `start` is the result from
    before an edit, whose plan and prices give the search for a portfolio a head start. With
    `best_effort`, where no plan keeps every rule, the result has the one that breaks the least.
    """
    chosen_system = check_choice(System, system, "system")
    chosen_method = check_choice(Method, method, "method")
    if not (isinstance(gap, Real) and 0 <= float(gap) <= 1):
        raise ScenarioError(tr("must be a fraction from 0 to 1"), "gap")
    monitor = Monitor(progress, stop, time_limit)
    if best_effort:  # a search that has neither a plan nor a proof by then may never have one
        monitor.patience = min(brief_seconds(portfolio), time_limit or math.inf) / 2

    def run() -> Verdict:
        if chosen_method is Method.EXACT:
            return solve_together(portfolio, chosen_system, monitor, gap, start)
        return solve_by_paper(portfolio, chosen_system, monitor, paper_options or PaperOptions())

    result = conclude(run, portfolio, monitor, chosen_system, chosen_method)
    if result.best or not best_effort:
        return result
    left = None if time_limit is None else max(monitor.seconds_left, time_limit / 2)
    return _best_effort(portfolio, result, progress, stop, left, gap, start)


def _best_effort(
    portfolio: Portfolio,
    strict: Result,
    progress: Callable[[Progress], object] | None,
    stop: StopSignal | None,
    time_limit: float | None,
    gap: float,
    start: Result | None,
) -> Result:
    """Solve the elastic portfolio. Its plans are priced under the real one, and have no bound."""
    latest: tuple[PortfolioPlan, PortfolioPlan] | None = None

    def priced(plan: PortfolioPlan) -> PortfolioPlan:
        nonlocal latest
        if latest is None or latest[0] is not plan:
            try:
                latest = plan, price_portfolio(portfolio, plan.plans)
            except InvalidPlan:
                latest = plan, price_portfolio(portfolio, plan.plans, checks=False)
        return latest[1]

    def pass_on(state: Progress) -> None:
        if progress:
            best, seconds = state.best and priced(state.best), strict.seconds + state.seconds
            progress(replace(state, best=best, seconds=seconds, bound=None, worth=None))

    monitor = Monitor(pass_on, stop, time_limit)
    with contextlib.suppress(Halted):
        solve_elastic(portfolio, strict.system, monitor, gap, start)
    if monitor.best is None:
        return strict
    plan = priced(monitor.best)
    if plan.is_checked:
        note = tr("The search ended when more work no longer paid.")
    elif strict.diagnosis:
        note = tr("No plan keeps every rule. This is the one found that breaks the least.")
    else:
        note = tr("No plan was found that keeps every rule. This one breaks the least.")
    return replace(
        strict,
        status=Status.FEASIBLE if plan.is_checked else Status.BEST_EFFORT,
        method=Method.EXACT,
        best=plan,
        bound=strict.bound if plan.is_checked else None,
        nodes=strict.nodes + monitor.nodes,
        seconds=strict.seconds + monitor.seconds,
        diagnosis=None if plan.is_checked else strict.diagnosis,
        note=note,
        worth=None,
        exceptions=find_exceptions(portfolio, plan),
    )


def solve_calendar(
    portfolio: Portfolio,
    calendar_of: Callable[[Product], Calendar],
    *,
    time_limit: float | None = None,
    stop: StopSignal | None = None,
) -> Result:
    """The best production for each product's given promotions and no others."""
    monitor = Monitor(None, stop, time_limit)
    calendars = {product.name: calendar_of(product) for product in portfolio.products}
    return conclude(lambda: supply_calendars(portfolio, calendars, monitor), portfolio, monitor)


def conclude(
    run: Callable[[], Verdict],
    portfolio: Portfolio,
    monitor: Monitor,
    system: System = System.INTEGRATED,
    method: Method = Method.EXACT,
) -> Result:
    """Run a search that reports to `monitor`, and give it the status that it has earned."""
    try:
        verdict = run()
    except Halted as reason:
        verdict = Verdict(proven=False, note=str(reason))
    bound, diagnosis, note = monitor.bound, None, verdict.note
    if monitor.best:
        status = Status.OPTIMAL if verdict.proven else Status.FEASIBLE
    elif verdict.proven:
        status, bound = Status.INFEASIBLE, None
        diagnosis = diagnose(portfolio, monitor, verdict.calendars)
    else:
        status, decided = Status.UNKNOWN, verdict.calendars
        note = " ".join(filter(None, (note, suspicion(portfolio, decided)))) or None
    monitor.report()
    return Result(
        status,
        system,
        method,
        monitor.best,
        bound,
        monitor.nodes,
        monitor.seconds,
        diagnosis,
        note,
        monitor.worth,
        portfolio.labels,
        find_exceptions(portfolio, monitor.best),
    )
