"""Columns as numpy holds them."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from promolot.model.ceilings import MAX_MAGNITUDE

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]


def as_limits(column: Sequence[float | None]) -> Floats:
    """A column in which null is unlimited."""
    return np.array([np.inf if limit is None else limit for limit in column])


def as_column(limits: Floats) -> tuple[float | None, ...]:
    """The way back. What is larger than a scenario may hold is unlimited."""
    return tuple(None if limit > MAX_MAGNITUDE else limit for limit in limits.tolist())
