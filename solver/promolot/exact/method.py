"""The exact method for one product. Plans and bounds go to the Monitor; Halted passes through."""

from dataclasses import replace

from promolot.exact.effort import Effort, effort_for
from promolot.exact.kernel.meter import is_compiled
from promolot.exact.problem import Problem, market_of, problem_of
from promolot.exact.record import Pricer, PublicRecord, Record
from promolot.exact.search import Search
from promolot.exact.shelf_life import ShelfLifeSearch
from promolot.exact.starts import starts_of
from promolot.model.calendar import Calendar, first_breach, required_starts
from promolot.model.monitor import Monitor
from promolot.model.plan import Plan, price_plan
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import Verdict
from promolot.model.scenario import Scenario

__all__ = [
    "is_compiled",
    "search_for",
    "search_in_public",
    "solve_problem",
    "solve_product",
    "thriftiest_calendar",
]

_SLOW_TO_BOUND = 20_000  # periods × states


def solve_product(
    product: Scenario,
    calendar: Calendar | None,
    monitor: Monitor,
    gap: float = 0.0,
    price: Pricer | None = None,
) -> Verdict:
    """The best plan, or the best production for a decided calendar.

    A calendar that breaks a promotion rule has no plan.
    """
    if first_breach(product, calendar or required_starts(product)):
        return Verdict(proven=True)
    problem = problem_of(product, market_of(product, calendar) if calendar else None)
    if not calendar and product.horizon * len(problem.states) > _SLOW_TO_BOUND:
        aside = monitor.aside()  # the pins alone give a plan to show until the first bound
        solve_product(product, required_starts(product), aside, 1.0, price)
        if aside.best:
            monitor.offer(aside.best)
    if problem.cost_tolerance and (capped := _with_capped_penalties(product, problem.sharp_rate)):
        # That is a relaxation, so its bound holds. Its plan mostly pays no penalty, and proves it.
        def at_true_cost(plan: Plan) -> PortfolioPlan:
            plan = price_plan(product, plan.promotion, plan.production, plan.lost, None, plan.waste)
            return price(plan) if price else PortfolioPlan.of(product, plan)

        relaxed = problem_of(capped, market_of(product, calendar))
        if (verdict := solve_problem(relaxed, monitor, gap, at_true_cost)).proven:
            return verdict
    return solve_problem(problem, monitor, gap, price)


def _with_capped_penalties(product: Scenario, most: float) -> Scenario | None:
    """None if no penalty is higher."""
    plant, names = product.plant, ("lost_sale_penalty", "safety_stock_penalty", "waste_cost")
    capped = product.with_plant(**{n: most for n in names if (getattr(plant, n) or 0.0) > most})
    late = [cost and min(cost, most) for cost in product.periods.backlog_cost]
    return None if (capped := capped.with_periods(backlog_cost=late)) == product else capped


def solve_problem(
    problem: Problem, monitor: Monitor, gap: float = 0.0, price: Pricer | None = None
) -> Verdict:
    record = PublicRecord(problem, monitor, gap, price)
    search_in_public(record)
    return record.verdict()


def search_in_public(record: PublicRecord) -> Search | ShelfLifeSearch:
    """Run a search whose plan and bound reach the monitor as it goes, and at its end."""
    effort = effort_for(record.problem.scenario, record.monitor, on_poll=record.publish_meanwhile)
    search = search_for(record.problem, record, effort)
    try:
        search.run()
    finally:
        record.publish()
    return search


def search_for(problem: Problem, record: Record, effort: Effort) -> Search | ShelfLifeSearch:
    kind = ShelfLifeSearch if problem.scenario.plant.shelf_life else Search
    return kind(problem, record, effort)


def thriftiest_calendar(product: Scenario, monitor: Monitor) -> Calendar | None:
    """Of the best calendars, the one that spends least. None if the pins break a rule.

    The product's plant must be able to supply any calendar.
    """
    if first_breach(product, required_starts(product)):
        return None
    problem = replace(problem_of(product), starts=starts_of(product, always_track_spend=True))
    record = Record()
    search = Search(problem, record, Effort(monitor))
    search.run()
    assert record.best is not None  # the pins alone are a plan
    return search.thriftiest_tie(record.best).calendar
