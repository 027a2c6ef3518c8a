"""Simulated annealing on a solution, in regions that threads can change side by side."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from promolot.coordination.decomposition import Decomposition
from promolot.coordination.kernel.move import Move, Step
from promolot.coordination.kernel.neighbourhood import Neighbourhood
from promolot.coordination.kernel.penalty import Penalty
from promolot.coordination.kernel.reoptimise import Reoptimise
from promolot.coordination.kernel.solution import Solution
from promolot.model.arrays import Floats, Integers

_LONGEST_MEMORY = 12  # periods after a start that a window leaves for its lift to fade
_STATISTICS = ("tried", "kept", "improved", "saved", "work")


@dataclass(frozen=True)
class Region:
    """Some products in some periods, which one thread changes by itself."""

    products: list[int]
    first: int
    last: int
    lane: int
    rhs: Floats
    """Where regions share a row, only one of them is given its slack."""


def _reoptimise(model: Decomposition, step: Step, region: Region) -> Move:
    subproblems = [model.subproblem(product, region.lane) for product in region.products]
    oldest = max(int(model.problems[product].states.age.max()) for product in region.products)
    memory = min(oldest + 2, _LONGEST_MEMORY)
    return Reoptimise(step, subproblems, model.parameters.reoptimise, memory)


MOVES: dict[str, Callable[[Decomposition, Step, Region], Move]] = {"reoptimise": _reoptimise}
"""By name. `AnnealingParameters.work` says how much each gets."""


class Annealing:
    """`statistics` adds up, for each move by its name, what `Move` counts.

    Regions are drawn anew for each sweep, so that no border lasts. The cores have no say in them.
    """

    def __init__(self, model: Decomposition, multipliers: Floats) -> None:
        self._model, self._multipliers, self._random = (
            model,
            multipliers,
            random.Random(model.parameters.seed),
        )
        self._parameters, self._clusters = model.parameters.annealing, _clusters(model)
        self._candidates = np.array(model.workers.map(self._candidate_starts, model.products))
        self.statistics: dict[str, Counter[str]] = defaultdict(Counter)

    def cool(self, solution: Solution, sweeps: int, temperature: float) -> Iterator[Solution]:
        """A new solution after each sweep, as the temperature falls to 0. Some are worse."""
        for share in np.linspace(1.0, 0.0, sweeps):
            thrift = self._parameters.thrift * min(1.0, 2 * share)
            solution = self._sweep(solution, share * temperature, thrift)
            yield solution

    def _sweep(self, solution: Solution, temperature: float, thrift: float) -> Solution:
        model = self._model
        jobs = [(region, self._random.getrandbits(30)) for region in self._regions(solution)]

        def anneal(job: tuple[Region, int]) -> tuple[Solution, dict[str, Move]]:
            penalty = model.penalty(self._multipliers)
            penalty.severity = model.overwhelming  # so that the flow ends any overload it can
            free = Neighbourhood(solution.copy(), penalty, self._candidates, job[1])
            return free.solution, _anneal(model, free, job[0], temperature, thrift)

        merged = solution.copy()
        for (region, _), (changed, moves) in zip(
            jobs, model.workers.map(anneal, jobs), strict=True
        ):
            span = region.first, region.last
            for name, move in moves.items():
                self.statistics[name].update({key: getattr(move, key) for key in _STATISTICS})
                model.monitor.count(move.tried, {})
            for product in region.products:
                merged.follow(changed, product, *span)
            if not all(merged.is_fresh(product, *span) for product in region.products):
                for product in region.products:  # stock from one region, sold in the next
                    merged.follow(solution, product, *span)
        merged.recount()
        return merged

    def _candidate_starts(self, product: int) -> Integers:
        """By period and level, those that the product chooses when it misjudges costs a little."""
        model, parameters = self._model, self._model.parameters.reoptimise
        chosen: Integers = np.zeros_like(model.all_starts[product])
        if model.calendars or not parameters.candidate_samples:
            return chosen + 1
        penalty = model.penalty(self._multipliers)
        free = Neighbourhood(Solution(model.data), penalty, model.all_starts, seed=product)
        free.noise = parameters.candidate_noise * model.stakes[product]
        for _ in range(parameters.candidate_samples):
            model.workers.monitor.check()
            if model.subproblem(product).solve_relaxed(free):
                chosen |= np.asarray(free.solution.level)[product, :, None] == range(
                    chosen.shape[1]
                )
        return chosen

    def _regions(self, solution: Solution) -> list[Region]:
        rows, stretches = self._model.rows, self._stretches(solution)
        parts = [(group, lane) for group in self._groups() for lane in range(len(stretches))]
        self._random.shuffle(parts)
        owner = np.zeros(len(rows), dtype=np.int64)
        for number, (group, lane) in enumerate(parts):
            for product in group:
                owner[rows.used_by(product, *stretches[lane])] = number
        held = np.minimum(rows.rhs, solution.activity.value)
        return [
            Region(group, *stretches[lane], lane, np.where(owner == number, rows.rhs, held))
            for number, (group, lane) in enumerate(parts)
        ]

    def _groups(self) -> list[list[int]]:
        groups: list[list[int]] = [[]]
        for cluster in self._random.sample(self._clusters, len(self._clusters)):
            if len(groups[-1]) >= self._parameters.products_a_region:
                groups.append([])
            groups[-1] += cluster
        return groups

    def _stretches(self, solution: Solution) -> list[tuple[int, int]]:
        """A lead time's worth of periods lies between two, or both would buy the same overtime."""
        horizon, parameters = self._model.horizon, self._parameters
        gap = max(problem.route.lead_time for problem in self._model.problems)
        count = min(horizon // (parameters.periods_a_region + gap), parameters.most_stretches)
        if count < 2 or any(solution.is_whole):
            return [(0, horizon)]
        cuts = [
            round((n + self._random.uniform(-0.3, 0.3)) * horizon / count) for n in range(1, count)
        ]
        firsts = [0, *(cut + gap for cut in cuts)]
        return [each for each in zip(firsts, [*cuts, horizon], strict=True) if each[0] < each[1]]


def repair(
    model: Decomposition, solution: Solution, penalty: Penalty, candidates: Integers, sweeps: int
) -> None:
    """Anneal until the solution violates no row. Rows that stay violated grow dearer."""
    rows = model.rows
    everything = Region(list(model.products), 0, model.horizon, 0, rows.rhs)
    for sweep in range(sweeps):
        if not model.violates_rows(solution):
            return
        free = Neighbourhood(solution, penalty, candidates, sweep)
        _anneal(model, free, everything, temperature=1.0, thrift=0.0)
        solution.recount()
        is_violated = rows.excess(solution.activity.value) > 0
        np.asarray(penalty.scale)[is_violated] *= model.parameters.primal.repair_growth


def _anneal(
    model: Decomposition, free: Neighbourhood, region: Region, temperature: float, thrift: float
) -> dict[str, Move]:
    """One sweep of a region, with each move in turn. Returns them, for their statistics."""
    np.copyto(np.asarray(free.penalty.rhs), region.rhs)
    free.first, free.last = region.first, region.last
    step = Step(model.data, free, region.products, model.stakes, model.workers.monitor)
    cells, moves = len(region.products) * (region.last - region.first), {}
    for name, work in model.parameters.annealing.work:
        moves[name] = MOVES[name](model, step, region)
        moves[name].anneal(work * cells, temperature, thrift)
    return moves


def _clusters(model: Decomposition) -> list[list[int]]:
    """Products that share a line or take from each other have to be in one thread."""
    rows, leader = model.rows, np.arange(len(model.products))
    seen: dict[int, int] = {}
    for product, used in enumerate(model.rows_of):
        rivalries = used[rows.is_equality[used]]
        for row in {rows.line_row[product], *(rivalries - rows.first[rivalries])}:
            leader[leader == leader[product]] = leader[seen.setdefault(row, product)]
    return [np.flatnonzero(leader == each).tolist() for each in np.unique(leader)]
