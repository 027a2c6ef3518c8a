"""The Lagrangian heuristic, which turns multipliers or an earlier plan into a valid solution."""

import contextlib
import math
from collections.abc import Iterable

import numpy as np

from promolot.coordination.annealing import repair
from promolot.coordination.decomposition import Decomposition
from promolot.coordination.kernel.line_flow import LineFlow
from promolot.coordination.kernel.neighbourhood import Neighbourhood
from promolot.coordination.kernel.solution import Solution
from promolot.coordination.warm_start import WarmStart
from promolot.model.arrays import Floats
from promolot.model.plan import InvalidPlan

_HASTE = 1.1  # of the spread's growth, or a penalty of a billion would take a hundred rounds


class LagrangianHeuristic:
    """Each product in turn solves its subproblem beside the others' plans, under a penalty.

    It changes `solution` in place, which is empty unless one is given. Each public method says
    whether the solution has become valid, after at most so many sweeps of repairs.
    """

    def __init__(
        self,
        model: Decomposition,
        multipliers: Floats,
        repair_sweeps: int,
        solution: Solution | None = None,
    ) -> None:
        self._model, self._multipliers, self._repair_sweeps = model, multipliers, repair_sweeps
        self.solution, self._parameters = solution or Solution(model.data), model.parameters.primal
        self._has_plan = [solution is not None] * len(model.products)
        self._before, self._penalty = self.solution.copy(), model.penalty(multipliers)
        self._candidates = model.all_starts.copy()
        self._free = Neighbourhood(self.solution, self._penalty, self._candidates)
        self._flow = LineFlow(model.data, self._free)

    def from_nothing(self, rounds: int, whole: list[int], *, insists: bool) -> bool:
        """The spread widens round by round, until violating a row no longer pays.

        If it `insists`, the spread widens on after the last round, for the products of violated
        rows, which may then only drop promotions. It has to pass a deterrent penalty on lost
        sales, but slowly, so that the promotions go first.
        """
        model, parameters = self._model, self._parameters
        np.asarray(self.solution.is_whole)[whole] = True
        for spread in np.geomspace(parameters.first_spread, parameters.last_spread, rounds):
            if not self._round(spread, model.products):
                return False
        growth = parameters.spread_growth
        while not (is_valid := self._conclude()) and insists and spread < 2 * model.overwhelming:
            spread, growth, self._candidates[:] = spread * growth, growth**_HASTE, 0
            is_violated = model.rows.excess(self.solution.activity.value) > 0
            self._round(spread, [p for p in model.products if is_violated[model.rows_of[p]].any()])
        return is_valid

    def from_warm_start(self, start: WarmStart) -> bool:
        """Each product keeps its calendar if it can. Those that an edit broke go first, since
        that is often all it takes."""
        model = self._model
        self._has_plan = [False] * len(model.products)
        np.asarray(self.solution.is_whole)[model.with_multiples] = True
        self._penalty.harden()
        if not all(self._solve_keeping(p, start.known_until[p]) for p in start.broken):
            return False
        if start.broken and not model.violates_rows(self.solution):
            with contextlib.suppress(InvalidPlan):  # the others' plans have not been looked at yet
                model.monitor.offer(model.replay(self.solution))
        intact = [product for product in model.products if not self._has_plan[product]]
        if not model.violates_rows(self.solution):  # then nobody need take what another holds
            self._penalty.severity = model.overwhelming
        if not all(self._solve_keeping(product, model.horizon) for product in intact):
            return False
        return self._conclude() or self._give_way()

    def round_lots(self, *, pushes: bool) -> bool:
        """One product after another takes whole lots. If it `pushes`, the rest make way for it.

        That is better, but fails where every product wants more hours at almost any price.
        """
        model = self._model
        waiting = [p for p in model.with_multiples if not self.solution.is_whole[p]]
        self._penalty.spread = self._penalty.spread_on_starts = self._parameters.last_spread
        if not pushes:
            self._penalty.harden()
            self._penalty.severity = model.overwhelming
        for product in waiting:
            self.solution.is_whole[product], self._has_plan[product] = True, False
            if not self._solve_keeping(product, model.horizon):
                return False
            self._set_quantities([model.rows.line_row[product]])
        self._penalty.harden()
        for product in waiting:
            self._solve(product, model.horizon)
        return self._conclude()

    def relax_lots(self) -> bool:
        """Lots need no longer be whole, unless their multiple is coarse."""
        np.asarray(self.solution.is_whole)[:] = False
        np.asarray(self.solution.is_whole)[self._model.coarse] = True
        self._penalty.severity = self._model.overwhelming
        return self._conclude()

    def _give_way(self) -> bool:
        """Products on violated rows pay whatever penalty it takes to leave them."""
        model, self._penalty.severity = self._model, self._model.overwhelming
        for product in model.products if model.overwhelming > model.parameters.severity else ():
            if (model.rows.excess(self.solution.activity.value)[model.rows_of[product]] > 0).any():
                self._solve_keeping(product, model.horizon)
        return model.cost(self.solution) < math.inf

    def _round(self, spread: float, products: Iterable[int]) -> bool:
        """Whether each of these products has a plan afterwards."""
        penalty = self._penalty
        penalty.spread = penalty.spread_on_starts = spread
        penalty.severity = max(penalty.severity, spread)
        return all(self._solve(product, 0) for product in products)

    def _solve_keeping(self, product: int, until: int) -> bool:
        """With the calendar before this period kept, unless that leaves it no plan."""
        return self._solve(product, until) or self._solve(product, 0)

    def _solve(self, product: int, starts_from: int) -> bool:
        """Whether the product has a plan afterwards, if only the one from before."""
        model, free = self._model, self._free
        model.monitor.check()
        free.starts_from = starts_from
        for effort in self._parameters.efforts:
            free.pieces, free.width = effort.pieces, effort.width
            if model.subproblem(product).reoptimise(free):
                self._before.follow(self.solution, product, 0, model.horizon)
                self._has_plan[product] = True
                break
            self._undo(product)
        return self._has_plan[product]

    def _undo(self, product: int) -> None:
        solution, whole = self.solution, (product, 0, self._model.horizon)
        solution.count(solution.activity, *whole, -1.0)
        solution.follow(self._before, *whole)
        solution.count(solution.activity, *whole, 1.0)

    def _set_quantities(self, lines: Iterable[int]) -> None:
        model = self._model
        for line in lines:
            model.monitor.check()
            is_fresh = self._flow.optimise(line)
            for product in np.flatnonzero(model.rows.line_row == line).tolist():
                if is_fresh:
                    self._before.follow(self.solution, product, 0, model.horizon)
                else:
                    self._undo(product)

    def _conclude(self) -> bool:
        model = self._model
        self._cede_to_rivals()
        self._set_quantities(np.unique(model.rows.line_row).tolist())
        self.solution.recount()
        penalty = model.penalty(self._multipliers)
        repair(model, self.solution, penalty, self._candidates, self._repair_sweeps)
        self._before = self.solution.copy()
        return model.cost(self.solution) < math.inf

    def _cede_to_rivals(self) -> None:
        for product in self._model.products:
            if self.solution.misjudges_rivals(product, 0, self._model.horizon):
                self._solve(product, self._model.horizon)
