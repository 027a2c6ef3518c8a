"""A mixed-integer programme that is built in the scenario's units and solved in scaled ones."""

import math
from collections import defaultdict
from collections.abc import Iterable

import highspy
import numpy as np

from promolot.model.arrays import Floats

Terms = list[tuple[int, float]]
"""A sum of variables, each by its index and with its factor."""

TOLERANCE = 1e-9
"""Of HiGHS, in its own units. It also takes a factor this small for 0."""


def times(terms: Iterable[tuple[int, float]], factor: float) -> Terms:
    return [(variable, weight * factor) for variable, weight in terms]


class Programme:
    """Minimises cost. Scales are powers of two, so that scaling rounds nothing."""

    def __init__(self) -> None:
        self.whole: list[int] = []
        self._columns: list[tuple[float, float, float]] = []
        self._cost: list[float] = []
        self._rows: list[tuple[dict[int, float], float, float]] = []
        self.one = self.variable(1.0, least=1.0)

    def variable(
        self, most: float = math.inf, *, least: float = 0.0, cost: float = 0.0, size: float = 1.0
    ) -> int:
        """`size` is a typical value."""
        self._columns.append((least, most, _power_of_two(size)))
        self._cost.append(cost)
        return len(self._cost) - 1

    def whole_number(self, most: float = 1.0, *, least: float = 0.0, cost: float = 0.0) -> int:
        self.whole.append(self.variable(most, least=least, cost=cost))
        return self.whole[-1]

    def charge(self, terms: Terms, rate: float = 1.0) -> None:
        for variable, factor in terms:
            self._cost[variable] += rate * factor

    def highest(self, terms: Terms) -> float:
        """The most that the sum can be, by its variables' own ranges."""
        return sum(factor * self._columns[v][int(factor > 0)] for v, factor in terms if factor)

    def require(self, terms: Terms, *, least: float = -math.inf, most: float = math.inf) -> None:
        """Terms too small for HiGHS become slack, so that leaving them out excludes no plan."""
        row: dict[int, float] = defaultdict(float)
        for variable, factor in terms:
            row[variable] += factor * self._columns[variable][2]
        size = _power_of_two(max(map(abs, row.values()), default=1.0))
        scaled = {v: factor / size for v, factor in row.items() if abs(factor) > TOLERANCE * size}
        unseen = [(v, row[v] / self._columns[v][2]) for v in row if v not in scaled]
        least, most = least - self.highest(unseen), most + self.highest(times(unseen, -1.0))
        self._rows.append((scaled, least / size, most / size))

    def equate(self, terms: Terms, value: float = 0.0) -> None:
        self.require(terms, least=value, most=value)

    def prefer(self, terms: Terms, most_cost: float, cap: float) -> None:
        """Minimise `terms` from now on, among the solutions that cost no more than this."""
        self.require(list(enumerate((self._costs(cap) / self.sizes).tolist())), most=most_cost)
        self._cost = [0.0] * len(self._cost)
        self.charge(terms)

    @property
    def sizes(self) -> Floats:
        """A variable's value is HiGHS's times its size."""
        return np.array([size for _, _, size in self._columns])

    def largest_cost(self, cap: float) -> float:
        """Rounded down to a power of two."""
        return _power_of_two(float(np.abs(self._costs(cap)).max()))

    def money(self, cap: float) -> float:
        """A cost is HiGHS's times this. Large costs keep its absolute tolerances harmless."""
        return self.largest_cost(cap) / 2**13

    def _costs(self, cap: float) -> Floats:
        """For a variable's size. To cap that of one that is never negative is a relaxation."""
        caps = [cap if least >= 0 else math.inf for least, _, _ in self._columns]
        costs: Floats = np.minimum(self._cost * self.sizes, caps)
        return costs

    def for_highs(self, cap: float) -> highspy.HighsLp:
        least, most, sizes = np.array(self._columns).T
        rows, row_least, row_most = zip(*self._rows, strict=True)
        model, kinds = highspy.HighsLp(), [highspy.HighsVarType.kContinuous] * len(sizes)
        for variable in self.whole:
            kinds[variable] = highspy.HighsVarType.kInteger
        model.num_col_, model.num_row_ = len(sizes), len(rows)
        model.col_cost_ = self._costs(cap) / self.money(cap)
        model.col_lower_, model.col_upper_, model.integrality_ = least / sizes, most / sizes, kinds
        model.row_lower_, model.row_upper_ = list(row_least), list(row_most)
        matrix = model.a_matrix_
        matrix.format_ = highspy.MatrixFormat.kRowwise
        matrix.start_ = np.cumsum([0, *map(len, rows)]).tolist()
        matrix.index_ = [variable for row in rows for variable in row]
        matrix.value_ = [factor for row in rows for factor in row.values()]
        return model


def _power_of_two(size: float) -> float:
    return math.ldexp(1.0, math.frexp(size)[1] - 1) if size > 0 else 1.0
