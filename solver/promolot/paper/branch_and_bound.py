"""[2-1] Branch and bound from the last period backward, after Baker, Dixon, Magazine and Silver.

A node is a set of setups from some period on, with their cost and the demand that they push to
earlier periods. Depth first, the active list and the path to it never hold two nodes with the same
earliest setup, so a node goes by that period. The root goes by the period after the last.
"""

from array import array
from collections.abc import Callable

import cython

from promolot.model.monitor import Monitor, Subproblem
from promolot.model.text import mark
from promolot.paper.dominance import Frontiers
from promolot.paper.lot_sizing import ROUNDING, LotSizing
from promolot.paper.options import PaperOptions
from promolot.paper.pulse import Pulse
from promolot.paper.subgradient import Subgradient

REASONS = (
    mark("Too little capacity"),
    mark("Dearer than the best plan"),
    mark("Dominated by another node"),
    mark("Lagrangian bound"),
)
"""The four ways of dropping a node, in the order of steps 3.1, 3.3, 3.4 and 3.5."""


class BranchAndBound:
    """For a problem that has a plan. `on_gain` is called when `lots` or `bound` gets better."""

    def __init__(
        self,
        problem: LotSizing,
        options: PaperOptions,
        monitor: Monitor,
        on_gain: Callable[["BranchAndBound"], object] | None = None,
    ) -> None:
        self._problem = problem
        self.lots = problem.new_column()
        self._problem.make_late(self.lots)
        self.cost = problem.cost_of(self.lots)
        self.bound = 0.0
        """No plan costs less."""
        self._monitor = monitor
        self._on_gain = on_gain
        self._lagrangian = options.lagrangian
        self._almost = 1 - ROUNDING
        self._pulse = Pulse(self._report)
        self._earlier = problem.copy()
        self._subgradient = Subgradient(self._earlier, options, self._pulse)
        self._root_bounds: tuple[float, ...] = ()
        self._frontiers = Frontiers(problem.periods)
        self._explored = 0
        self._dropped = array("i", [0]) * len(REASONS)

        size = problem.periods + 1
        self._active = array("i", [0]) * size
        self._active_count = 0
        self._parent = array("i", [0]) * size
        self._lot = array("d", [0.0]) * size
        self._cost = array("d", [0.0]) * size
        self._pushed = array("d", [0.0]) * size
        self._demand_before = array("d", [0.0]) * size
        self._spare_before = array("d", [0.0]) * size
        for period in range(problem.periods):
            demand = self._problem.demand[period]
            self._demand_before[period + 1] = self._demand_before[period] + demand
            spare = self._problem.largest_lot[period] - demand
            self._spare_before[period + 1] = self._spare_before[period] + spare

    @property
    def is_proven(self) -> bool:
        return self.bound >= self.cost * self._almost

    def run(self) -> None:
        self._announce()
        if self._lagrangian:
            self._try_the_whole()
        if not self.is_proven:
            with cython.nogil:
                self._search()
            if not self._problem.making_early_can_pay():
                self.bound = self.cost
                self._announce()
        self._count()

    def _try_the_whole(self) -> None:
        """Step 0."""
        root = self._problem.periods
        with cython.nogil:
            self.bound = self._bound_earlier_periods(root)
        self._root_bounds = tuple(self._subgradient.bounds[: self._subgradient.rounds])
        self._announce()

    def _search(self) -> int:
        """Steps 1 and 2."""
        self._activate(self._problem.periods)
        while self._active_count > 0:
            self._active_count -= 1
            self._branch(self._active[self._active_count])
        return 0

    def _branch(self, parent: int) -> int:
        """Step 3: try each earlier period as the next setup."""
        cost = self._cost[parent]
        outstanding = self._pushed[parent]
        for node in range(parent - 1, -1, -1):
            self._pulse.spend(10)
            outstanding += self._problem.demand[node]
            lot = self._problem.lot_for(node, outstanding)
            pushed = outstanding - lot
            if pushed > self._spare_before[node] + self._problem.slack:
                self._explored += 1
                self._dropped[0] += 1
                break  # an earlier setup would leave still less capacity
            holding_cost = self._problem.holding_cost[node - 1] if node > 0 else 0.0
            if lot > 0:
                making = self._problem.setup_cost[node] + self._problem.unit_cost[node] * lot
                self._parent[node] = parent
                self._lot[node] = lot
                self._pushed[node] = pushed
                self._cost[node] = cost + making + holding_cost * pushed
                self._examine(node)
            cost += holding_cost * outstanding
        return 0

    def _examine(self, node: int) -> int:
        """Steps 3.2 to 3.5, and step 4."""
        self._explored += 1
        cost = self._cost[node]
        pushed = self._pushed[node]
        if cost >= self.cost * self._almost:
            self._dropped[1] += 1
        elif self._demand_before[node] == 0 and pushed <= self._problem.slack:
            self._keep(node, cost, False)
        elif not self._frontiers.admit(node, pushed, cost):
            self._dropped[2] += 1
        elif self._lagrangian and self._is_bounded(node):
            self._dropped[3] += 1
        else:
            self._activate(node)
        return 0

    def _is_bounded(self, node: int) -> bool:
        bound = self._cost[node] + self._bound_earlier_periods(node)
        return bound >= self.cost * self._almost

    def _bound_earlier_periods(self, node: int) -> float:
        """Steps 3.5.1 and 3.5.2: run the subgradient method, and keep its plan if it is better."""
        self._earlier.cut_from(self._problem, node, self._pushed[node])
        bound = self._subgradient.run(self.cost - self._cost[node])
        cost = self._cost[node] + self._subgradient.cost
        if cost < self.cost * self._almost:
            self._keep(node, cost, True)
        return bound

    def _activate(self, node: int) -> None:
        self._active[self._active_count] = node
        self._active_count += 1

    def _keep(self, node: int, cost: float, from_subgradient: bool) -> int:
        """The new best plan: the node's setups, after the subgradient method's lots or none."""
        self.cost = cost
        for period in range(self._problem.periods):
            is_earlier = from_subgradient and period < node
            self.lots[period] = self._subgradient.lots[period] if is_earlier else 0.0
        while node < self._problem.periods:
            self.lots[node] = self._lot[node]
            node = self._parent[node]
        if self._on_gain is not None:
            with cython.gil:
                self._announce()
        return 0

    def _announce(self) -> None:
        self._count()
        if self._on_gain is not None:
            self._on_gain(self)

    def _report(self) -> None:
        self._count()
        self._monitor.check()

    def _count(self) -> None:
        """Hand the Monitor what has happened since the last time."""
        self._monitor.count(self._explored, dict(zip(REASONS, self._dropped, strict=True)))
        self._explored = 0
        self._dropped = array("i", [0]) * len(REASONS)
        if self._root_bounds:
            self._monitor.subproblem = Subproblem(self.cost, self._root_bounds)
