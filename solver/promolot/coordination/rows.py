"""Linking rows: all that ties one block's decisions to another's, as a sparse matrix.

Nothing here knows what a row means. `formulation.py` says which rows a portfolio has.
"""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike

from promolot.model.arrays import Flags, Floats, Integers
from promolot.model.calendar import BUDGET_SLACK
from promolot.model.plan import ROUNDING


class Variable(IntEnum):
    """What a product decides in each period. Each is a column of the matrix, in this order."""

    LOT = 0
    """The lot that arrives in the period."""
    STOCK = 1
    CEDED = 2
    """The demand that it leaves to its rivals."""
    START = 3
    """1 if its first level starts. The other levels follow."""


@dataclass(frozen=True)
class Matrix:
    """Column c has the entries from `first[c]` to before `first[c + 1]`.

    A variable that is not 0 adds `fixed` to the entry's row, and `per_unit` times its value.
    """

    first: Integers
    row: Integers
    fixed: Floats
    per_unit: Floats


@dataclass(frozen=True)
class Rows:
    """Each row says that its `constant` plus its entries are at most its `rhs`, or equal to it.

    Up to `extra` more can be bought at `extra_cost`, as with overtime. A row is about the periods
    from `first` to before `last`, and a typical decision adds about one `unit` to it.
    """

    matrix: Matrix
    horizon: int
    variable_count: int
    first: Integers
    last: Integers
    rhs: Floats
    constant: Floats
    extra: Floats
    extra_cost: Floats
    unit: Floats
    is_equality: Flags
    is_total: Flags
    """It adds up over its periods, as a budget does."""
    is_dualised: Flags
    """It has a multiplier. A row that only one block uses stays in that block's subproblem."""
    is_on_starts: Flags
    line_row: Integers
    """By product, the row of hours that it uses in the first period. Those of the others follow."""
    ceded_row: Integers
    """The same for the demand that it cedes, or −1 if it has no rivals."""

    def __len__(self) -> int:
        return len(self.rhs)

    @property
    def tolerance(self) -> Floats:
        """By how much each row may be violated. It is less than the replay of a plan forgives."""
        return np.where(self.is_on_starts, BUDGET_SLACK / 2 * self.rhs, ROUNDING / 10 * self.unit)

    def excess(self, activity: ArrayLike) -> Floats:
        """Above 0 where an inequality is violated."""
        excess: Floats = np.asarray(activity) - self.rhs - self.extra - self.tolerance
        return np.where(self.is_equality, 0.0, excess)

    def entries(self, product: int, period: int, variable: int) -> slice:
        column = (product * self.horizon + period) * self.variable_count + variable
        return slice(*self.matrix.first[column : column + 2])

    def used_by(self, product: int, first: int, last: int) -> Integers:
        """The rows that the product's decisions in these periods have entries in, with repeats."""
        columns = (product * self.horizon + np.array([first, last])) * self.variable_count
        return self.matrix.row[slice(*self.matrix.first[columns])]


class RowBuilder:
    def __init__(self, product_count: int, horizon: int, level_count: int) -> None:
        self._horizon, self._variable_count = horizon, Variable.START + level_count
        self._column_count = product_count * horizon * self._variable_count
        self._rows: list[Floats] = []
        self._entries: list[Floats] = [np.zeros((4, 0))]
        self._count = 0

    def add(
        self,
        span: slice,
        rhs: ArrayLike,
        unit: float,
        *,
        constant: ArrayLike = 0.0,
        extra: ArrayLike = 0.0,
        extra_cost: ArrayLike = 0.0,
        is_equality: bool = False,
        is_total: bool = False,
        is_dualised: bool = True,
    ) -> Integers:
        """A row for each period of the span, or one for a total. Returns their numbers."""
        first = np.arange(span.start, span.start + 1 if is_total else span.stop)
        last = span.stop if is_total else first + 1
        values = first, last, rhs, constant, extra, extra_cost, unit, is_equality, is_total
        self._rows.append(np.array(np.broadcast_arrays(*values, is_dualised), float))
        self._count += len(first)
        return np.arange(self._count - len(first), self._count)

    def enter(
        self,
        rows: ArrayLike,
        product: int,
        periods: Integers,
        variable: int,
        per_unit: ArrayLike,
        fixed: ArrayLike = 0.0,
    ) -> None:
        """Give the product's variable of each period an entry in that period's row."""
        columns = (product * self._horizon + periods) * self._variable_count + variable
        entries = np.array(np.broadcast_arrays(columns, rows, fixed, per_unit), float)
        self._entries.append(entries[:, entries[3] != 0])

    def build(self, line_row: ArrayLike, ceded_row: ArrayLike) -> Rows:
        entries = np.concatenate(self._entries, axis=1)
        column, row, fixed, per_unit = entries[:, np.argsort(entries[0], kind="stable")]
        column, row = column.astype(np.int64), row.astype(np.int64)
        counts = np.bincount(column, minlength=self._column_count)
        first, last, *amounts, is_equality, is_total, is_dualised = np.concatenate(self._rows, 1)
        rhs, constant, extra, extra_cost, unit = amounts
        has_starts = np.zeros(self._count, dtype=bool)
        has_starts[row[column % self._variable_count >= Variable.START]] = True
        return Rows(
            matrix=Matrix(np.append(0, np.cumsum(counts)), row, fixed, per_unit),
            horizon=self._horizon,
            variable_count=self._variable_count,
            first=first.astype(np.int64),
            last=last.astype(np.int64),
            rhs=rhs,
            constant=constant,
            extra=extra,
            extra_cost=extra_cost,
            unit=unit,
            is_equality=is_equality > 0,
            is_total=is_total > 0,
            is_dualised=(is_dualised > 0) & np.isfinite(rhs),
            is_on_starts=has_starts & (is_equality == 0),
            line_row=np.array(line_row),
            ceded_row=np.array(ceded_row),
        )
