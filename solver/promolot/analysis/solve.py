"""From a scenario to a result."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from numbers import Real

from promolot.analysis.infeasible.diagnosis import diagnose
from promolot.coordination.method import solve_together, supply_calendars
from promolot.exact.method import solve_exactly, supply_calendar
from promolot.mip.method import solve_whole
from promolot.model.calendar import Calendar
from promolot.model.checks import check_choice, check_type
from promolot.model.errors import ScenarioError
from promolot.model.monitor import Halted, Monitor, Progress, StopSignal
from promolot.model.portfolio import AnyScenario, Portfolio, product_name
from promolot.model.result import Method, Result, Status, System, Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot.paper.method import solve_by_paper
from promolot.paper.options import PaperOptions

_PROVABLE_PERIODS = 30
_MOST_NODES = 5_000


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
            return search(scenario, chosen_system, monitor, gap, start)
        if isinstance(scenario, Portfolio):
            cause = tr("The paper's method plans one product alone. The exact method plans many.")
            raise ScenarioError(cause)
        return solve_by_paper(scenario, chosen_system, monitor, paper_options or PaperOptions())

    return conclude(run, scenario, monitor, chosen_system, chosen_method)


def solve_calendar(
    scenario: AnyScenario,
    calendar: Calendar | Mapping[str, Calendar],
    *,
    time_limit: float | None = None,
    stop: StopSignal | None = None,
) -> Result:
    """The best production for these promotions and no others: see `supply`."""
    monitor = Monitor(None, stop, time_limit)
    return conclude(lambda: supply(scenario, calendar, monitor), scenario, monitor)


def search(
    scenario: AnyScenario,
    system: System,
    monitor: Monitor,
    gap: float = 0.0,
    start: Result | None = None,
) -> Verdict:
    """The method that suits the shape. Plans and bounds go to the Monitor, and Halted passes."""
    if isinstance(scenario, Portfolio):
        return solve_together(scenario, system, monitor, gap, start)
    return _proven_if_small(scenario, solve_exactly(scenario, system, monitor, gap), monitor, gap)


def supply(
    scenario: AnyScenario,
    calendar: Calendar | Mapping[str, Calendar],
    monitor: Monitor,
    gap: float = 0.0,
) -> Verdict:
    """As `search`, for a decided calendar. A mapping names the products of `portfolio_of`."""
    if isinstance(scenario, Portfolio):
        assert isinstance(calendar, Mapping)
        return supply_calendars(scenario, calendar, monitor, gap)
    own = calendar[product_name(scenario)] if isinstance(calendar, Mapping) else calendar
    return _proven_if_small(scenario, supply_calendar(scenario, own, monitor, gap), monitor, gap)


def _proven_if_small(scenario: Scenario, verdict: Verdict, monitor: Monitor, gap: float) -> Verdict:
    """Lot multiples and shelf life can leave a gap, which HiGHS closes on a short horizon."""
    is_hard = scenario.plant.lot_multiple or scenario.plant.shelf_life
    if verdict.proven or not is_hard or (monitor.plan and scenario.horizon > _PROVABLE_PERIODS):
        return verdict
    decided = verdict.calendar and {product_name(scenario): verdict.calendar}
    whole = solve_whole(scenario, monitor, gap, decided or None, _MOST_NODES)
    return replace(whole, calendar=verdict.calendar)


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
    bound, diagnosis = monitor.bound, None
    if monitor.best:
        status = Status.OPTIMAL if verdict.proven else Status.FEASIBLE
    elif verdict.proven:
        status, bound = Status.INFEASIBLE, None
        diagnosis = diagnose(scenario, monitor, verdict.calendar or verdict.calendars)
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
        isinstance(scenario, Portfolio),
        monitor.portfolio_plan,
        monitor.worth,
        scenario.labels,
    )
