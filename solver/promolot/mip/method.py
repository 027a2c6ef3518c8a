"""Runs HiGHS on the whole model. Plans and bounds go to the Monitor; Halted passes through."""

import contextlib
from collections.abc import Callable, Mapping
from typing import Any

import highspy
import numpy as np

from promolot.mip.formulation import Formulation
from promolot.model.arrays import Floats
from promolot.model.calendar import Calendar, first_breach, required_starts
from promolot.model.monitor import Monitor
from promolot.model.plan import InvalidPlan
from promolot.model.portfolio import AnyScenario, Portfolio, portfolio_of
from promolot.model.portfolio_plan import AnyPlan, PortfolioPlan, portfolio_plan_of
from promolot.model.result import Verdict, relative_gap
from promolot.model.text import number, tr

_TOLERANCE = 1e-9
_Status = highspy.HighsModelStatus


def solve_whole(
    scenario: AnyScenario,
    monitor: Monitor,
    gap: float = 0.0,
    calendars: Mapping[str, Calendar] | None = None,
    most_nodes: int | None = None,
) -> Verdict:
    """Starts from the monitor's plan. `calendars` are decided, by name in `portfolio_of`."""
    portfolio, decided = portfolio_of(scenario), calendars or {}
    if _breaks_a_rule(portfolio, decided):
        return Verdict(proven=True)
    monitor.activity = tr("Searching the whole model")
    run = _Run(Formulation(portfolio, decided, monitor.check), monitor)

    def offer(plan: PortfolioPlan) -> None:
        monitor.offer(plan if isinstance(scenario, Portfolio) else next(iter(plan.plans.values())))

    start = portfolio_plan_of(scenario, monitor.best) if monitor.best else None
    status = run.search(start, gap, most_nodes, offer, lambda cost: monitor.tighten(-cost))
    return _verdict(status, monitor, gap)


def has_plan(
    scenario: AnyScenario, monitor: Monitor, calendars: Mapping[str, Calendar] | None = None
) -> bool | None:
    """None where rounding leaves it open. The monitor only says when to stop."""
    portfolio, decided = portfolio_of(scenario), calendars or {}
    if _breaks_a_rule(portfolio, decided):
        return False
    found: list[PortfolioPlan] = []
    run = _Run(Formulation(portfolio, decided, monitor.check), monitor)
    run.highs.setOptionValue("mip_max_improving_sols", 1)
    status = run.search(None, 0.0, None, found.append)
    return True if found else False if status == _Status.kInfeasible else None


def thriftiest_tie(portfolio: Portfolio, best: PortfolioPlan, monitor: Monitor) -> PortfolioPlan:
    """Of the plans that earn as much as `best`, the one that spends least on promotions."""
    formulation, found = Formulation(portfolio, {}, monitor.check), [best]
    formulation.programme.prefer(formulation.spend, -best.profit + _rounding(best) / 100)
    _Run(formulation, monitor).search(best, 0.0, None, found.append)
    ties = [plan for plan in found if plan.profit >= best.profit - _rounding(best)]
    return min(ties, key=lambda plan: plan.breakdown.promotion)


class _Run:
    def __init__(self, formulation: Formulation, monitor: Monitor) -> None:
        self._formulation, self._monitor = formulation, monitor
        self._sizes, self._money = formulation.programme.sizes, formulation.programme.money
        self._model = formulation.programme.for_highs()
        self._error: BaseException | None = None
        self.highs = self._new_highs()

    def search(
        self,
        start: PortfolioPlan | None,
        gap: float,
        most_nodes: int | None,
        offer: Callable[[PortfolioPlan], object],
        take_least_cost: Callable[[float], object] = lambda _: None,
    ) -> highspy.HighsModelStatus:
        highs = self.highs
        highs.setOptionValue("mip_rel_gap", gap)
        if most_nodes is not None:
            highs.setOptionValue("mip_max_nodes", most_nodes)
        if start and (values := self._formulation.whole_numbers_of(start)):
            highs.setSolution(len(values), np.array([*values], np.int32), [*values.values()])

        def take_bound(scaled_cost: float) -> None:
            cost = scaled_cost * self._money
            take_least_cost(cost - _TOLERANCE * abs(cost))

        def on_check(event: Any) -> None:
            self._guarded(lambda: take_bound(event.data_out.mip_dual_bound))
            self._guarded(self._monitor.check)
            if self._error:
                event.interrupt()

        def on_solution(event: Any) -> None:
            self._guarded(lambda: self._settle(np.array(event.data_out.mip_solution), offer))

        highs.cbMipInterrupt += on_check
        highs.cbMipImprovingSolution += on_solution
        highs.run()
        if self._error:
            raise self._error
        info, status = highs.getInfo(), highs.getModelStatus()
        self._monitor.count(max(info.mip_node_count, 0), {})
        if info.primal_solution_status == highspy.kSolutionStatusFeasible:
            self._settle(np.array(highs.getSolution().col_value), offer)
        if status == _Status.kOptimal and not self._formulation.programme.whole:
            take_bound(info.objective_function_value)
        elif status in (_Status.kOptimal, _Status.kSolutionLimit):
            take_bound(info.mip_dual_bound)
        return status

    def _guarded(self, step: Callable[[], object]) -> None:
        """An exception must not unwind through HiGHS, so it waits for the run to end."""
        if self._error is None:
            try:
                step()
            except BaseException as error:
                self._error = error

    def _settle(self, values: Floats, offer: Callable[[PortfolioPlan], object]) -> None:
        """With the whole numbers fixed, an LP gives quantities that are free of their dust."""
        whole = np.array(self._formulation.programme.whole, np.int32)
        lp, rounded = self._new_highs(), np.round(values[whole])
        lp.setOptionValue("solve_relaxation", True)
        lp.changeColsBounds(len(whole), whole, rounded, rounded)
        lp.run()
        if lp.getModelStatus() == _Status.kOptimal:
            with contextlib.suppress(InvalidPlan):
                offer(self._formulation.plan(self._sizes * lp.getSolution().col_value))

    def _new_highs(self) -> highspy.Highs:
        highs = highspy.Highs()
        highs.silent()
        highs.setOptionValue("parallel", "off")  # the same plan on any number of cores
        highs.setOptionValue("mip_abs_gap", 0.0)
        highs.setOptionValue("mip_feasibility_tolerance", _TOLERANCE)
        highs.setOptionValue("primal_feasibility_tolerance", _TOLERANCE)
        highs.passModel(self._model)
        return highs


def _breaks_a_rule(portfolio: Portfolio, calendars: Mapping[str, Calendar]) -> bool:
    return any(
        first_breach(product, calendars.get(product.name) or required_starts(product))
        for product in portfolio.products
    )


def _rounding(plan: AnyPlan) -> float:
    return 10 * _TOLERANCE * (plan.breakdown.revenue + sum(plan.breakdown.costs.values()))


def _verdict(status: highspy.HighsModelStatus, monitor: Monitor, gap: float) -> Verdict:
    plan, bound = monitor.best, monitor.bound
    if plan is None and status == _Status.kInfeasible:
        return Verdict(proven=True)
    if plan and bound is not None:
        if bound - plan.profit <= _rounding(plan):
            monitor.tighten(plan.profit)
            return Verdict(proven=True)
        if (left := relative_gap(plan.profit, bound)) <= gap:
            note = tr(
                "No plan earns over {percent}% more, which is within the gap asked for.",
                percent=number(100 * left),
            )
            return Verdict(proven=True, note=note)
    if status == _Status.kSolutionLimit:
        return Verdict(proven=False, note=tr("The search ended when more work no longer paid."))
    note = tr("The scenario's numbers differ so much in size that rounding spoils the proof.")
    return Verdict(proven=False, note=note)
