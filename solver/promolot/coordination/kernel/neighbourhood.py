"""The part of a solution that a subproblem may change, and the random numbers that vary it."""

import numpy as np

from promolot.coordination.kernel.penalty import Penalty
from promolot.coordination.kernel.solution import Solution
from promolot.exact.kernel.buffers import integers
from promolot.model.arrays import Integers

MODULUS = 2**31 - 1


class Random:
    """Lehmer's generator, which gives the same numbers on every machine and needs no GIL."""

    def __init__(self, seed: int) -> None:
        self._state = 1 + (seed * 2654435761 + 12345) % (MODULUS - 1)
        self._chosen, self._weight = -1, 0.0

    def uniform(self) -> float:
        """From 0 to 1."""
        self._state = self._state * 48271 % MODULUS
        return self._state * (1.0 / MODULUS)

    def below(self, count: int) -> int:
        self.uniform()
        return self._state * count // MODULUS

    def enter(self, candidate: int, weight: float) -> None:
        """For the next `draw`."""
        self._weight += weight
        if self.uniform() * self._weight <= weight:
            self._chosen = candidate

    def draw(self) -> int:
        """One of those entered, with a chance in proportion to its weight. −1 if none was."""
        chosen = self._chosen
        self._chosen, self._weight = -1, 0.0
        return chosen


class Neighbourhood:
    """What a subproblem is free to decide in a solution, under which penalty and with what effort.

    Lots are free from `first` to before `last`, and starts from `starts_from` to before
    `starts_until`. A new start is one of the `candidates`, which are by product, period and level.
    The two `tabu` periods must lose the lot or the start that they have. Each setup and start costs
    up to `noise` more or less than it really does.

    The effort is `pieces` and `width`, as in an exact search. `work` adds up what it has taken.
    """

    def __init__(
        self, solution: Solution, penalty: Penalty, candidates: Integers, seed: int = 0
    ) -> None:
        self.solution, self.penalty, self.random = solution, penalty, Random(seed)
        self.first = self.starts_from = 0
        self.last = self.starts_until = np.shape(solution.lot)[1]
        self.candidates = integers(candidates)
        self.tabu_start = self.tabu_lot = -1
        self.noise = 0.0
        self.pieces, self.width, self.work = 2, 4, 0

    def error(self) -> float:
        """A draw of the noise."""
        if self.noise == 0:
            return 0.0
        return self.noise * (self.random.uniform() - self.random.uniform())
