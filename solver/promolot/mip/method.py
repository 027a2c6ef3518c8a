"""Runs HiGHS on the whole model. Plans and bounds go to the Monitor; Halted passes through."""

from collections.abc import Mapping
from dataclasses import replace

from promolot.mip.formulation import Formulation
from promolot.mip.run import TOLERANCE, Run, Status
from promolot.model.calendar import Calendar, first_breach, required_starts
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import Verdict, close_enough, relative_gap
from promolot.model.text import tr

_PROVABLE_PERIODS = 30
_NODES_FOR_ONE_PRODUCT = 5_000


def solve_whole(
    portfolio: Portfolio,
    monitor: Monitor,
    gap: float = 0.0,
    calendars: Mapping[str, Calendar] | None = None,
    most_nodes: int | None = None,
) -> Verdict:
    """Solves the MIP, starting from the monitor's plan. `calendars` are those already decided."""
    decided = calendars or {}
    if breaks_a_rule(portfolio, decided):
        return Verdict(proven=True)
    monitor.activity = tr("Searching the whole model")
    formulation = Formulation(portfolio, decided, monitor.check)
    run = Run(formulation, monitor, monitor.offer, lambda cost: monitor.tighten(-cost))
    status = run.search(monitor.best, gap, most_nodes)
    if monitor.best is None and status == Status.kInfeasible:
        return Verdict(proven=True)
    if status == Status.kSolutionLimit:
        note = tr("The search ended when more work no longer paid.")
    else:
        note = tr("The scenario's numbers differ so much in size that rounding spoils the proof.")
    return verdict_within(monitor, gap) or Verdict(proven=False, note=note)


def proven_if_short(
    portfolio: Portfolio, verdict: Verdict, monitor: Monitor, gap: float
) -> Verdict:
    """A lot multiple or a shelf life can leave the exact method a gap on its one product."""
    if verdict.proven or (monitor.best and portfolio.horizon > _PROVABLE_PERIODS):
        return verdict
    [product] = portfolio.products
    if not (product.plant.lot_multiple or product.plant.shelf_life):
        return verdict
    whole = solve_whole(portfolio, monitor, gap, verdict.calendars, _NODES_FOR_ONE_PRODUCT)
    return replace(verdict, proven=whole.proven, note=whole.note)


def thriftiest_tie(
    portfolio: Portfolio, best: PortfolioPlan, monitor: Monitor, most_nodes: int | None = None
) -> PortfolioPlan:
    """Of the plans that earn as much as `best`, the one that spends least on promotions."""
    formulation, found = Formulation(portfolio, {}, monitor.check), [best]
    formulation.programme.prefer(formulation.spend, -best.profit + _rounding(best) / 100)
    Run(formulation, monitor, found.append).search(best, 0.0, most_nodes)
    ties = [plan for plan in found if plan.profit >= best.profit - _rounding(best)]
    return min(ties, key=lambda plan: plan.breakdown.promotion)


def breaks_a_rule(portfolio: Portfolio, calendars: Mapping[str, Calendar]) -> bool:
    """Whether a decided calendar does, or else the starts that a product is bound to."""
    return any(
        first_breach(product, calendars.get(product.name) or required_starts(product))
        for product in portfolio.products
    )


def verdict_within(monitor: Monitor, gap: float) -> Verdict | None:
    """If the monitor's bound proves its plan to be within the gap."""
    plan, bound = monitor.best, monitor.bound
    if plan is None or bound is None:
        return None
    if bound - plan.profit <= _rounding(plan):
        monitor.tighten(plan.profit)
        return Verdict(proven=True)
    return close_enough(plan.profit, bound) if relative_gap(plan.profit, bound) <= gap else None


def _rounding(plan: PortfolioPlan) -> float:
    return 10 * TOLERANCE * (plan.breakdown.revenue + sum(plan.breakdown.costs.values()))
