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
        widest = 2 * max(model.parameters.severity, _dearest_way_out(model))
        while not (is_valid := self._conclude()) and insists and spread < widest:
            spread, self._candidates[:] = spread * parameters.spread_growth, 0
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
        return all(self._solve_keeping(p, model.horizon) for p in intact) and self._conclude()

    def round_lots(self) -> bool:
        """One product after another takes whole lots, while the rest still make way for it."""
        model = self._model
        waiting = [p for p in model.with_multiples if not self.solution.is_whole[p]]
        self._penalty.spread = self._penalty.spread_on_starts = self._parameters.last_spread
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
        return self._conclude()

    def _round(self, spread: float, products: Iterable[int]) -> bool:
        """Whether each product has a plan. Rows that are then violated grow dearer for good."""
        penalty, rows = self._penalty, self._model.rows
        penalty.spread = penalty.spread_on_starts = spread
        penalty.severity = max(penalty.severity, spread)
        if not all(self._solve(product, 0) for product in products):
            return False
        multiplier = np.asarray(penalty.multiplier)
        bought = np.where(multiplier > rows.extra_cost, rows.extra, 0.0)
        over = np.asarray(self.solution.activity.value) - rows.rhs - bought
        over = np.clip(over / rows.unit, -1.0, 1.0)
        step = self._parameters.subgradient_step * spread * over * penalty.scale
        is_moved = rows.is_dualised & ~rows.is_equality
        np.copyto(multiplier, np.maximum(multiplier + step, 0.0), where=is_moved)
        return True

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


def _dearest_way_out(model: Decomposition) -> float:
    """In stakes, the most that going without a usual lot may cost a product that is allowed to."""
    costs = [
        (plant.lost_sale_penalty or 0.0) + (plant.waste_cost or 0.0) + problem.stock.under.sum()
        for problem in model.problems
        for plant in [problem.scenario.plant]
    ]
    lots = [problem.peak_demand.max() + problem.route.least_lot for problem in model.problems]
    return float((np.multiply(costs, lots) / model.stakes).max())
