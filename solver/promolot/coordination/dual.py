"""The Lagrangian dual: multipliers on the linking rows, each set of which gives a true bound."""

import math

import numpy as np

from promolot.coordination.blocks import Column
from promolot.coordination.decomposition import Decomposition
from promolot.coordination.kernel.bundle import Bundle
from promolot.coordination.parameters import Effort
from promolot.model.arrays import Floats
from promolot.model.text import tr
from promolot.model.worth import Worth

_CALM = 1e-4  # a round that promises less, in stakes for each product and period, promises nothing
_ROUNDING = 1e-12


class LagrangianDual:
    """A proximal bundle method. `multipliers` are the best so far, and costs are minus profits.

    It knows blocks and rows, but not what they stand for.
    """

    def __init__(self, model: Decomposition, multipliers: Floats) -> None:
        rows, self._parameters = model.rows, model.parameters.dual
        self._model, self._blocks = model, model.blocks()
        self.multipliers = np.where(rows.is_dualised, multipliers, 0.0)
        self._step = (
            self._parameters.first_step * rows.is_dualised * model.row_stakes / rows.unit**2
        )
        rows_of_blocks = [block.rows for block in self._blocks]
        self._bundle = Bundle(rows, rows_of_blocks, self.multipliers, self._step)
        self._value, self._promise = -math.inf, math.inf
        self._calm_rounds = self._idle_rounds = 0
        self._all_stakes = model.stakes.sum() * model.horizon
        most_cost = rows.extra @ rows.extra_cost + sum(block.most_cost for block in self._blocks)
        self._ceiling = 2 * abs(most_cost) + self._all_stakes
        self.is_unbounded = self._is_stuck = False
        """The bound has passed the cost of any possible plan, which proves that there is none."""

    def improve(self, rounds: int) -> None:
        self._model.monitor.activity = tr("Pricing what the products share")
        for _ in range(rounds):
            is_calm = self._calm_rounds >= self._parameters.calm_rounds
            is_idle = self._idle_rounds >= self._parameters.idle_rounds
            if is_calm or is_idle or self.is_unbounded or self._is_stuck:
                break
            self._round()
        self._model.monitor.worth = worth_of(self._model, self.multipliers)

    def prove(self) -> None:
        """The bound at the best multipliers, from subproblems that are solved exactly or nearly."""
        self._model.monitor.activity = tr("Tightening the bound")
        self._evaluate(self.multipliers, self._parameters.exact)

    def _round(self) -> None:
        """A serious step moves the multipliers to the trial. A null step only adds columns."""
        trial, parameters = np.array(self._bundle.multiplier), self._parameters
        columns = self._evaluate(trial, parameters.rough) or self._evaluate(trial, parameters.exact)
        if not columns:
            self._is_stuck = True
            return
        value = self._constant(trial)
        for number, (block, column) in enumerate(zip(self._blocks, columns, strict=True)):
            self._bundle.add(number, column.cost, column.activity)
            value += column.cost + trial[block.rows] @ column.activity
        gain, self._idle_rounds = value - self._value, self._idle_rounds + 1
        if gain > 0.05 * max(self._promise, 0.0) or self._value == -math.inf:
            self.multipliers[:], self._value, self._idle_rounds = trial, value, 0
            if gain > 0.5 * self._promise:
                self._step *= 1.5
        elif gain < -2 * abs(self._promise):
            self._step *= 0.8
        foreseen = self._bundle.solve(parameters.master_passes)
        self._promise = foreseen + self._constant(np.array(self._bundle.multiplier)) - self._value
        is_calm = abs(self._promise) < _CALM * self._all_stakes
        self._calm_rounds = self._calm_rounds + 1 if is_calm else 0

    def _evaluate(self, multipliers: Floats, effort: Effort) -> list[Column] | None:
        """Pass on the bound at these multipliers. Returns each block's column, if each has one."""
        model, penalty = self._model, self._model.penalty(multipliers)
        solved = model.workers.map(lambda block: block.solve(penalty, effort), self._blocks)
        parts = [*(bound for bound, _ in solved), self._constant(multipliers)]
        least_cost = sum(parts) - _ROUNDING * sum(abs(p) for p in parts if math.isfinite(p))
        if least_cost > self._ceiling:
            self.is_unbounded = True
        else:
            model.monitor.tighten(-least_cost)
        columns = [column for _, column in solved if column]
        return columns if len(columns) == len(solved) else None

    def _constant(self, multipliers: Floats) -> float:
        """The part of the Lagrangian that is no block's: the right-hand sides, and the extras."""
        rows, priced = self._model.rows, self._model.rows.is_dualised
        bought = rows.extra * np.maximum(multipliers - rows.extra_cost, 0.0)
        return float(
            multipliers[priced] @ (rows.constant - rows.rhs)[priced] - bought[priced].sum()
        )


def worth_of(model: Decomposition, multipliers: Floats) -> Worth:
    """The multipliers by name and period, for people and for the next search."""
    formulation, limits = model.formulation, {}
    hours = {name: multipliers[rows] for name, rows in formulation.of_lines.items()}
    for name, (rows, size) in formulation.of_cuts.items():
        hours[name] += multipliers[rows] / size
    for limit in model.portfolio.limits:
        by_period = np.zeros(model.horizon)
        by_period[limit.span(model.horizon)] = multipliers[formulation.of_limits[limit.name]]
        limits[limit.name] = tuple(by_period.tolist())
    return Worth({name: tuple(worth.tolist()) for name, worth in hours.items()}, limits)


def first_multipliers(model: Decomposition, earlier: Worth | None, places: list[int]) -> Floats:
    """`places` has each period's position in `earlier`, or −1. Ceded demand costs its margin."""
    formulation, rows, periods = model.formulation, model.rows, np.arange(model.horizon)
    multipliers, earlier = np.zeros(len(rows)), earlier or Worth({}, {})

    def lined_up(by_period: tuple[float, ...]) -> Floats:
        return np.append(by_period, np.mean(by_period))[places]

    for name in formulation.of_lines.keys() & earlier.lines.keys():
        priced, size = formulation.of_cuts.get(name, (formulation.of_lines[name], 1.0))
        multipliers[priced] = size * lined_up(earlier.lines[name])
    for limit in (each for each in model.portfolio.limits if each.name in earlier.limits):
        known = lined_up(earlier.limits[limit.name])[limit.span(model.horizon)]
        multipliers[formulation.of_limits[limit.name]] = (
            known.mean() if limit.on.is_a_total else known
        )
    multipliers[~rows.is_dualised] = 0.0
    for number, product in enumerate(model.portfolio.products):
        if (row := rows.ceded_row[number]) >= 0:
            hours = multipliers[rows.line_row[number] + periods]
            cost = product.periods.unit_cost + product.plant.capacity_usage * hours
            multipliers[row + periods] = product.periods.price - cost
    return multipliers
