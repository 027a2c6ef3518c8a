"""Columns as numpy holds them."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]


def as_limits(column: Sequence[float | None]) -> Floats:
    """A column in which null is unlimited."""
    return np.array([np.inf if limit is None else limit for limit in column])
