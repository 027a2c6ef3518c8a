"""From a scenario to a result."""

from collections.abc import Callable, Mapping
from numbers import Real

from promolot.analysis.infeasible.diagnosis import certainly_has_no_plan, diagnose
from promolot.analysis.infeasible.tight_lines import plan_for_tight_lines, suspicion
from promolot.analysis.search import is_hard, search, supply
from promolot.analysis.shapes import AnyCalendar
from promolot.coordination.method import adapt
from promolot.model.checks import check_choice, check_type
from promolot.model.errors import ScenarioError
from promolot.model.monitor import Halted, Monitor, Progress, StopSignal
from promolot.model.portfolio import AnyScenario, Portfolio, portfolio_of
from promolot.model.result import Method, Result, Status, System, Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot.paper.method import solve_by_paper
from promolot.paper.options import PaperOptions
from promolot.paper.scope import unsupported


def solve(
    scenario: AnyScenario,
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
    check_type(scenario, "scenario", Scenario, Portfolio)
    if start is not None:
        check_type(start, "start", Result)
    if not (isinstance(gap, Real) and 0 <= float(gap) <= 1):
        raise ScenarioError(tr("must be a fraction from 0 to 1"), "gap")
    monitor = Monitor(progress, stop, time_limit)

    def run() -> Verdict:
        if chosen_method is Method.EXACT:
            return count_or_search(scenario, chosen_system, monitor, gap, start)
        if isinstance(scenario, Portfolio):
            raise ScenarioError(unsupported(scenario) or "")
        return solve_by_paper(scenario, chosen_system, monitor, paper_options or PaperOptions())

    return conclude(run, scenario, monitor, chosen_system, chosen_method)


def solve_calendar(
    scenario: AnyScenario,
    calendar: AnyCalendar,
    *,
    time_limit: float | None = None,
    stop: StopSignal | None = None,
) -> Result:
    """The best production for these promotions and no others."""
    monitor = Monitor(None, stop, time_limit)
    return conclude(lambda: _count_or_supply(scenario, calendar, monitor), scenario, monitor)


def count_or_search(
    scenario: AnyScenario,
    system: System,
    monitor: Monitor,
    gap: float = 0.0,
    start: Result | None = None,
) -> Verdict:
    """Counting hours and stock proves at once what a hard search might never prove."""
    is_shared = isinstance(scenario, Portfolio) and system is System.INTEGRATED
    if is_shared and start and start.best:
        adapt(portfolio_of(scenario), start, monitor)
        if monitor.best:
            return search(scenario, system, monitor, gap, start)
    if is_hard(scenario) and certainly_has_no_plan(scenario, None, monitor):
        return Verdict(proven=True)
    if plan := plan_for_tight_lines(portfolio_of(scenario), monitor) if is_shared else None:
        monitor.offer(plan)
        start = conclude(lambda: Verdict(proven=False), scenario, monitor)
    return search(scenario, system, monitor, gap, start)


def _count_or_supply(scenario: AnyScenario, calendar: AnyCalendar, monitor: Monitor) -> Verdict:
    if not (is_hard(scenario) and certainly_has_no_plan(scenario, calendar, monitor)):
        return supply(scenario, calendar, monitor)
    if isinstance(calendar, Mapping):
        return Verdict(proven=True, calendars=calendar)
    return Verdict(proven=True, calendar=calendar)


def conclude(
    run: Callable[[], Verdict],
    scenario: AnyScenario,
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
        diagnosis = diagnose(scenario, monitor, verdict.calendar or verdict.calendars)
    else:
        status, decided = Status.UNKNOWN, verdict.calendar or verdict.calendars
        note = " ".join(filter(None, (note, suspicion(scenario, decided)))) or None
    monitor.report()
    return Result(
        status,
        system,
        method,
        monitor.plan,
        bound,
        monitor.nodes,
        monitor.seconds,
        diagnosis,
        note,
        isinstance(scenario, Portfolio),
        monitor.portfolio_plan,
        monitor.worth,
        scenario.labels,
    )
