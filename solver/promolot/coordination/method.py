"""The exact method's entry points. Plans and bounds go to the Monitor; Halted passes through."""

from collections.abc import Mapping
from dataclasses import replace

from promolot.coordination.apart import shares_nothing, solve_only_product
from promolot.coordination.construction import plan_for_tight_lines
from promolot.coordination.marketing import marketing_choice
from promolot.coordination.parts import ANY_PLAN
from promolot.coordination.presolve import is_refuted
from promolot.coordination.search import search, warm_start
from promolot.coordination.warm_start import offer_unchanged
from promolot.mip.method import proven_if_short
from promolot.model.calendar import Calendar
from promolot.model.monitor import Halted, Monitor, Progress
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result, System, Verdict
from promolot.model.text import tr

_SECONDS_FOR_A_PART = 2.0


def is_hard(portfolio: Portfolio) -> bool:
    """Whether its search may end with no proof."""
    plant = portfolio.products[0].plant
    return not portfolio.is_single or bool(plant.lot_multiple or plant.shelf_life)


def solve_together(
    portfolio: Portfolio,
    system: System,
    monitor: Monitor,
    gap: float = 0.0,
    start: Result | None = None,
) -> Verdict:
    """The best plan of a system. `start` answers an earlier portfolio, however different."""
    is_shared = system is System.INTEGRATED and not portfolio.is_single
    if is_shared and start and start.best:
        _adapt(portfolio, start, monitor)
    if not monitor.best and _is_refuted(portfolio, None, monitor):
        return Verdict(proven=True)
    if is_shared and not monitor.best and (plan := plan_for_tight_lines(portfolio, monitor)):
        monitor.offer(plan)
        start = Result.of_plan(plan, portfolio.labels)
    if system is System.INTEGRATED:
        return _search(portfolio, None, monitor, gap, start)
    calendars, is_proven = marketing_choice(portfolio, system, monitor)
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


def _adapt(portfolio: Portfolio, start: Result, monitor: Monitor) -> None:
    """Offer the earlier plan, mended if that is quick. It may leave the monitor with none."""
    offer_unchanged(portfolio, None, start, monitor)
    if not (monitor.best or _is_one_alone(portfolio)):
        warm_start(portfolio, start, monitor)


def supply_calendars(
    portfolio: Portfolio,
    calendars: Mapping[str, Calendar],
    monitor: Monitor,
    gap: float = 0.0,
    start: Result | None = None,
) -> Verdict:
    """The best production for these promotions. Calendars that break a rule have no plan."""
    if _is_refuted(portfolio, calendars, monitor):
        return Verdict(proven=True, calendars=calendars)
    return _search(portfolio, calendars, monitor, gap, start)


def _is_refuted(
    portfolio: Portfolio, calendars: Mapping[str, Calendar] | None, monitor: Monitor
) -> bool:
    """Presolve, for all but a product whose own search is quick and always ends with a proof."""

    def has_no_plan(part: Portfolio) -> bool:
        aside = monitor.aside(most_seconds=_SECONDS_FOR_A_PART)
        try:
            return _search(part, None, aside, ANY_PLAN, None).proven and not aside.best
        except Halted:
            monitor.check()
            return False

    return is_hard(portfolio) and is_refuted(portfolio, calendars, monitor, has_no_plan)


def _is_one_alone(portfolio: Portfolio) -> bool:
    return len(portfolio.products) == 1 and shares_nothing(portfolio)


def _search(
    portfolio: Portfolio,
    calendars: Mapping[str, Calendar] | None,
    monitor: Monitor,
    gap: float,
    start: Result | None,
) -> Verdict:
    if _is_one_alone(portfolio):
        verdict = solve_only_product(portfolio, calendars, monitor, gap)
        return proven_if_short(portfolio, replace(verdict, calendars=calendars), monitor, gap)
    verdict = search(portfolio, calendars, monitor, gap, start, is_patient=monitor.has_time_limit)
    return replace(verdict, calendars=calendars)
