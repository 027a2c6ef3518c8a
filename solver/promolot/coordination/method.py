"""The method for portfolios. Plans and bounds go to the Monitor; Halted passes through."""

from collections.abc import Mapping
from dataclasses import replace

from promolot.coordination.apart import shares_nothing, solve_only_product
from promolot.coordination.crew import Crew
from promolot.coordination.marketing import as_marketing_sees
from promolot.coordination.search import MOST_NODES, decision_count, head_start, search
from promolot.coordination.sketch import offer_unchanged
from promolot.coordination.workshop import Workshop
from promolot.mip.method import proven_if_short, thriftiest_tie
from promolot.model.calendar import Calendar
from promolot.model.monitor import Halted, Monitor, Progress
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result, System, Verdict
from promolot.model.text import tr

_SMALL = 1_000  # starts and setups, up to which marketing's choice is searched to its end
_MARKETING_GAP = 2e-4
_MARKETING_TIME = 0.4  # of a time limit


def solve_together(
    portfolio: Portfolio,
    system: System,
    monitor: Monitor,
    gap: float = 0.0,
    start: Result | None = None,
) -> Verdict:
    """`start` answers an earlier portfolio, which may differ from this one in any way."""
    if _is_one_alone(portfolio):
        return _solve_alone(portfolio, system, None, monitor, gap)
    if system is System.INTEGRATED:
        return search(portfolio, None, monitor, gap, start, is_patient=monitor.has_time_limit)
    calendars, is_proven = _marketing_choice(portfolio, system, monitor)
    if calendars is None:
        return Verdict(proven=is_proven)
    if is_proven:
        return supply_calendars(portfolio, calendars, monitor, gap, start)

    def pass_on_plans(progress: Progress) -> None:
        """A bound for these calendars is none for the system, whose calendars may be others."""
        monitor.activity, monitor.worth = progress.activity, progress.worth
        if progress.best:
            monitor.offer(progress.best)

    supply = supply_calendars(portfolio, calendars, monitor.aside(pass_on_plans), gap, start)
    if supply.proven and not monitor.best:
        note = tr("The best calendars that were found for marketing cannot be supplied.")
    else:
        note = tr("Marketing's calendars are the best that were found, but not proven its best.")
    return Verdict(proven=False, note=note, calendars=calendars)


def adapt(portfolio: Portfolio, start: Result, monitor: Monitor) -> None:
    """Offer the earlier plan, mended if that is quick. It may leave the monitor with none."""
    offer_unchanged(portfolio, None, start, monitor)
    if not (monitor.best or _is_one_alone(portfolio)):
        with Crew(monitor) as crew:
            head_start(Workshop(portfolio, None, monitor, crew), start)


def supply_calendars(
    portfolio: Portfolio,
    calendars: Mapping[str, Calendar],
    monitor: Monitor,
    gap: float = 0.0,
    start: Result | None = None,
) -> Verdict:
    """The best production for these promotions. Calendars that break a rule have no plan."""
    if _is_one_alone(portfolio):
        return _solve_alone(portfolio, System.INTEGRATED, calendars, monitor, gap)
    verdict = search(portfolio, calendars, monitor, gap, start, is_patient=monitor.has_time_limit)
    return replace(verdict, calendars=calendars)


def _is_one_alone(portfolio: Portfolio) -> bool:
    return len(portfolio.products) == 1 and shares_nothing(portfolio)


def _solve_alone(
    portfolio: Portfolio,
    system: System,
    calendars: Mapping[str, Calendar] | None,
    monitor: Monitor,
    gap: float,
) -> Verdict:
    verdict = solve_only_product(portfolio, system, calendars, monitor, gap)
    return proven_if_short(portfolio, verdict, monitor, gap)


def _marketing_choice(
    portfolio: Portfolio, system: System, monitor: Monitor
) -> tuple[Mapping[str, Calendar] | None, bool]:
    """Also whether it is proven: the best, or that there is none."""
    monitor.activity = tr("Marketing is choosing its calendar")
    ideal, is_proven = as_marketing_sees(portfolio, system), False
    aside, size = monitor.aside(time_share=_MARKETING_TIME), decision_count(ideal, None)
    try:
        verdict = search(ideal, None, aside, 0.0 if size <= _SMALL else _MARKETING_GAP)
        is_proven = verdict.proven and verdict.note is None
    except Halted:
        monitor.check()
        if aside.best is None:
            raise
    if (best := aside.portfolio_plan) is None:
        return None, is_proven
    if is_proven and size <= _SMALL:
        best = thriftiest_tie(ideal, best, monitor.aside(), MOST_NODES)
    return {name: plan.promotion for name, plan in best.plans.items()}, is_proven
