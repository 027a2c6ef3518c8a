"""The exact method for each system. Plans and bounds go to the Monitor; Halted passes through."""

from dataclasses import replace

from promolot.exact.effort import Effort, effort_for
from promolot.exact.freshness import FreshSearch
from promolot.exact.kernel.meter import is_compiled
from promolot.exact.problem import Problem, market_of, problem_of
from promolot.exact.record import PublicRecord, Record
from promolot.exact.search import Search
from promolot.exact.starts import starts_of
from promolot.exact.terms import terms_of
from promolot.model.arrays import Floats
from promolot.model.calendar import Calendar, first_breach, required_starts
from promolot.model.monitor import Monitor
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.result import System, Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import tr

__all__ = [
    "is_compiled",
    "search_for",
    "search_in_public",
    "solve_exactly",
    "solve_problem",
    "supply_calendar",
]

_SLOW_TO_BOUND = 20_000  # periods × states


def solve_exactly(
    scenario: Scenario,
    system: System,
    monitor: Monitor,
    gap: float = 0.0,
    taken: Floats | None = None,
) -> Verdict:
    """`taken` is the demand that rivals take, whatever this product does."""
    if first_breach(scenario, required_starts(scenario)):
        return Verdict(proven=True)
    if system is System.INTEGRATED:
        problem = problem_of(scenario, terms=terms_of(scenario, taken))
        if scenario.horizon * len(problem.states) > _SLOW_TO_BOUND:
            _offer_pins_alone(scenario, monitor, taken)
        return solve_problem(problem, monitor, gap)
    monitor.activity = tr("Marketing is choosing its calendar")
    calendar = _marketing_calendar(scenario, system, monitor.aside(), taken)
    return supply_calendar(scenario, calendar, monitor, gap, taken)


def supply_calendar(
    scenario: Scenario,
    calendar: Calendar,
    monitor: Monitor,
    gap: float = 0.0,
    taken: Floats | None = None,
) -> Verdict:
    """The best production for these promotions. A calendar that breaks a rule has no plan."""
    if first_breach(scenario, calendar):
        return Verdict(proven=True, calendar=calendar)
    problem = problem_of(scenario, market_of(scenario, calendar), terms_of(scenario, taken))
    verdict = solve_problem(problem, monitor, gap)
    return replace(verdict, calendar=calendar)


def solve_problem(problem: Problem, monitor: Monitor, gap: float = 0.0) -> Verdict:
    record = PublicRecord(problem, monitor, gap)
    search_in_public(record)
    return record.verdict()


def search_in_public(record: PublicRecord) -> Search | FreshSearch:
    """Run a search whose plan and bound reach the monitor as it goes, and at its end."""
    effort = effort_for(record.problem.scenario, record.monitor, on_poll=record.publish_meanwhile)
    search = search_for(record.problem, record, effort)
    try:
        search.run()
    finally:
        record.publish()
    return search


def search_for(problem: Problem, record: Record, effort: Effort) -> Search | FreshSearch:
    kind = FreshSearch if problem.scenario.plant.shelf_life else Search
    return kind(problem, record, effort)


def _offer_pins_alone(scenario: Scenario, monitor: Monitor, taken: Floats | None) -> None:
    """A valid plan to show while the first bound is worked out."""
    aside = monitor.aside()
    supply_calendar(scenario, required_starts(scenario), aside, gap=1.0, taken=taken)
    if aside.plan:
        monitor.offer(aside.plan)


def _marketing_calendar(
    scenario: Scenario, system: System, monitor: Monitor, taken: Floats | None
) -> Calendar:
    """Marketing plans as if the plant made anything at once, for nothing or for its unit cost."""
    periods = scenario.periods
    counts_unit_cost = system is System.DECENTRALIZED_MARGIN
    ideal_periods = Periods(
        label=periods.label,
        baseline=periods.baseline,
        price=periods.price,
        unit_cost=periods.unit_cost if counts_unit_cost else (0.0,) * scenario.horizon,
        storage_limit=(0.0,) * scenario.horizon,
        closed=periods.closed,
        pinned=periods.pinned,
    )
    ideal = replace(scenario, periods=ideal_periods, plant=Plant())
    problem = problem_of(ideal, terms=terms_of(ideal, taken))
    problem = replace(problem, starts=starts_of(ideal, always_track_spend=True))
    record = Record()
    search = Search(problem, record, Effort(monitor))
    search.run()
    assert record.best is not None  # the pins alone are a plan
    return search.thriftiest_tie(record.best).calendar
