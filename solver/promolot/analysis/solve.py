"""Solving a portfolio, and the status that a search has earned."""

from collections.abc import Callable
from numbers import Real

from promolot.analysis.infeasible.diagnosis import diagnose, suspicion
from promolot.coordination.method import solve_together, supply_calendars
from promolot.model.calendar import Calendar
from promolot.model.checks import check_choice
from promolot.model.errors import ScenarioError
from promolot.model.exceptions import find_exceptions
from promolot.model.monitor import Halted, Monitor, Progress, StopSignal
from promolot.model.portfolio import Portfolio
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
) -> Result:
    """The best plan of a system. On Stop or at the time limit, the best one found so far.

    `gap` is for the exact method, and `paper_options` for the paper's. `start` is the result from
    before an edit, whose plan and prices give the search for a portfolio a head start.
    """
    chosen_system = check_choice(System, system, "system")
    chosen_method = check_choice(Method, method, "method")
    if not (isinstance(gap, Real) and 0 <= float(gap) <= 1):
        raise ScenarioError(tr("must be a fraction from 0 to 1"), "gap")
    monitor = Monitor(progress, stop, time_limit)

    def run() -> Verdict:
        if chosen_method is Method.EXACT:
            return solve_together(portfolio, chosen_system, monitor, gap, start)
        return solve_by_paper(portfolio, chosen_system, monitor, paper_options or PaperOptions())

    return conclude(run, portfolio, monitor, chosen_system, chosen_method)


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
