"""From a scenario to a result."""

from collections.abc import Callable
from numbers import Real

from promolot.analysis.infeasible.diagnosis import diagnose
from promolot.exact.method import solve_exactly, supply_calendar
from promolot.model.calendar import Calendar
from promolot.model.checks import check_choice, check_type
from promolot.model.errors import ScenarioError
from promolot.model.monitor import Halted, Monitor, Progress, StopSignal
from promolot.model.result import Method, Result, Status, System, Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot.paper.method import solve_by_paper
from promolot.paper.options import PaperOptions


def solve(
    scenario: Scenario,
    system: str = "integrated",
    method: str = "exact",
    *,
    time_limit: float | None = None,
    gap: float = 0.0,
    progress: Callable[[Progress], object] | None = None,
    stop: StopSignal | None = None,
    paper_options: PaperOptions | None = None,
) -> Result:
    """The best plan of a system. On Stop or at the time limit, the best one found so far.

    `gap` is for the exact method, and `paper_options` for the paper's.
    """
    chosen_system = check_choice(System, system, "system")
    chosen_method = check_choice(Method, method, "method")
    check_type(scenario, "scenario", Scenario)
    if not (isinstance(gap, Real) and 0 <= float(gap) <= 1):
        raise ScenarioError(tr("must be a fraction from 0 to 1"), "gap")
    monitor = Monitor(progress, stop, time_limit)

    def search() -> Verdict:
        if chosen_method is Method.PAPER:
            return solve_by_paper(scenario, chosen_system, monitor, paper_options or PaperOptions())
        return solve_exactly(scenario, chosen_system, monitor, gap)

    return conclude(search, scenario, monitor, chosen_system, chosen_method)


def solve_calendar(
    scenario: Scenario,
    calendar: Calendar,
    *,
    time_limit: float | None = None,
    stop: StopSignal | None = None,
) -> Result:
    """The best production for these promotions and no others."""
    monitor = Monitor(None, stop, time_limit)
    return conclude(lambda: supply_calendar(scenario, calendar, monitor), scenario, monitor)


def conclude(
    search: Callable[[], Verdict],
    scenario: Scenario,
    monitor: Monitor,
    system: System = System.INTEGRATED,
    method: Method = Method.EXACT,
) -> Result:
    """Run a search that reports to `monitor`, and give it the status that it has earned."""
    try:
        verdict = search()
    except Halted as reason:
        verdict = Verdict(proven=False, note=str(reason))
    bound, diagnosis = monitor.bound, None
    if monitor.plan:
        status = Status.OPTIMAL if verdict.proven else Status.FEASIBLE
    elif verdict.proven:
        status, bound = Status.INFEASIBLE, None
        diagnosis = diagnose(scenario, monitor, verdict.calendar)
    else:
        status = Status.UNKNOWN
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
        verdict.note,
    )
