"""One run of HiGHS, in a thread of its own, since it can go for seconds without looking up."""

import contextlib
import math
import queue
import threading
from collections.abc import Callable
from functools import partial
from typing import Any

import highspy
import numpy as np

from promolot.mip.formulation import Formulation
from promolot.mip.programme import TOLERANCE
from promolot.model.arrays import Floats
from promolot.model.monitor import Monitor
from promolot.model.plan import InvalidPlan
from promolot.model.portfolio_plan import PortfolioPlan

Status = highspy.HighsModelStatus

_RESOLUTION = 1e-7  # of a bound, in HiGHS's units: a hundred times its tolerance on a cost
_LOOSE_TOLERANCE = 1e-7
_POLL_SECONDS = 0.02
_GRACE_SECONDS = 0.1  # after a halt; then the thread is left to end when HiGHS next looks up


class Run:
    """Costs are capped at `cap`. `offer` and `take_least_cost` run in the caller's thread."""

    def __init__(
        self,
        formulation: Formulation,
        monitor: Monitor,
        offer: Callable[[PortfolioPlan], object],
        take_least_cost: Callable[[float], object] = lambda _: None,
        cap: float = math.inf,
    ) -> None:
        self._formulation, self._monitor = formulation, monitor
        self._offer, self._take_least_cost = offer, take_least_cost
        self._sizes, self._money = formulation.programme.sizes, formulation.programme.money(cap)
        self._model = formulation.programme.for_highs(cap)
        self._sees_every_cost = all(abs(c) > 1e4 * _RESOLUTION for c in self._model.col_cost_ if c)
        self._news: queue.SimpleQueue[Callable[[], object] | None] = queue.SimpleQueue()
        self._is_halted = False
        self._error: BaseException | None = None
        self._highs = self._new_highs()

    def search(self, start: PortfolioPlan | None, gap: float, most_nodes: int | None) -> Status:
        highs = self._highs
        highs.setOptionValue("mip_rel_gap", gap)
        if most_nodes is not None:
            highs.setOptionValue("mip_max_nodes", most_nodes)
        if start and (values := self._formulation.whole_numbers_of(start)):
            highs.setSolution(len(values), np.array([*values], np.int32), [*values.values()])
        highs.cbMipInterrupt += self._on_check
        highs.cbMipImprovingSolution += self._on_solution
        worker = threading.Thread(target=self._work, name="promolot-highs")
        worker.start()
        try:
            self._pass_on_news()
        finally:
            self._is_halted = True
            worker.join(_GRACE_SECONDS)
        if self._error:
            raise self._error
        self._monitor.count(max(highs.getInfo().mip_node_count, 0), {})
        return highs.getModelStatus()

    def search_for_any_plan(self, most_nodes: int | None) -> Status:
        """A second opinion on `kInfeasible`: no costs, no presolve and a looser tolerance."""
        highs, count = self._highs, len(self._sizes)
        highs.changeColsCost(count, np.arange(count, dtype=np.int32), np.zeros(count))
        highs.setOptionValue("presolve", "off")
        highs.setOptionValue("mip_feasibility_tolerance", _LOOSE_TOLERANCE)
        highs.setOptionValue("primal_feasibility_tolerance", _LOOSE_TOLERANCE)
        self._take_least_cost = lambda _: None
        return self.search(None, 0.0, most_nodes)

    def _pass_on_news(self) -> None:
        while True:
            self._monitor.check()
            with contextlib.suppress(queue.Empty):
                if (news := self._news.get(timeout=_POLL_SECONDS)) is None:
                    return
                news()

    def _work(self) -> None:
        self._guarded(self._highs.run)
        self._guarded(self._conclude)
        self._news.put(None)

    def _conclude(self) -> None:
        info, status = self._highs.getInfo(), self._highs.getModelStatus()
        if info.primal_solution_status == highspy.kSolutionStatusFeasible:
            self._settle(np.array(self._highs.getSolution().col_value))
        if status == Status.kOptimal and not self._formulation.programme.whole:
            self._send_bound(info.objective_function_value)
        elif status in (Status.kOptimal, Status.kSolutionLimit):
            self._send_bound(info.mip_dual_bound)

    def _on_check(self, event: Any) -> None:
        self._send_bound(event.data_out.mip_dual_bound)
        if self._is_halted or self._error:
            event.interrupt()

    def _on_solution(self, event: Any) -> None:
        self._guarded(lambda: self._settle(np.array(event.data_out.mip_solution)))

    def _guarded(self, step: Callable[[], object]) -> None:
        """An exception must not unwind through HiGHS, so it waits for the run to end."""
        if not (self._is_halted or self._error):
            try:
                step()
            except BaseException as error:
                self._error = error

    def _send_bound(self, scaled_cost: float) -> None:
        """Less what HiGHS cannot resolve. A bound of 0 stands if no cost is nearly that small."""
        is_nothing = abs(scaled_cost) <= TOLERANCE and self._sees_every_cost
        cost = 0.0 if is_nothing else (scaled_cost - _RESOLUTION) * self._money
        self._news.put(partial(self._take_least_cost, cost))

    def _settle(self, values: Floats) -> None:
        """With the whole numbers fixed, an LP gives quantities that are free of their dust."""
        whole = np.array(self._formulation.programme.whole, np.int32)
        lp, rounded = self._new_highs(), np.round(values[whole])
        lp.setOptionValue("solve_relaxation", True)
        lp.changeColsBounds(len(whole), whole, rounded, rounded)
        lp.run()
        if lp.getModelStatus() == Status.kOptimal:
            with contextlib.suppress(InvalidPlan):
                plan = self._formulation.plan(self._sizes * lp.getSolution().col_value)
                self._news.put(partial(self._offer, plan))

    def _new_highs(self) -> highspy.Highs:
        highs = highspy.Highs()  # type: ignore[no-untyped-call]
        highs.silent()
        highs.setOptionValue("parallel", "off")  # the same plan on any number of cores
        highs.setOptionValue("mip_abs_gap", 0.0)
        highs.setOptionValue("mip_feasibility_tolerance", TOLERANCE)
        highs.setOptionValue("primal_feasibility_tolerance", TOLERANCE)
        highs.setOptionValue("dual_feasibility_tolerance", TOLERANCE)
        highs.passModel(self._model)
        return highs
