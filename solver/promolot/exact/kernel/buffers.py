"""Flat arrays that the kernel can index, compiled or not.

They are memoryviews because those give plain Python numbers where nothing is compiled.
"""

from collections.abc import Callable
from typing import Any, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from promolot.model.monitor import Halted
from promolot.model.text import tr

FloatView: TypeAlias = "memoryview[float]"
IntegerView: TypeAlias = "memoryview[int]"

_COPY_STEP = 1 << 19


def floats(values: ArrayLike) -> FloatView:
    return cast(FloatView, np.ascontiguousarray(values, dtype=np.float64).data)


def integers(values: ArrayLike) -> IntegerView:
    return np.ascontiguousarray(values, dtype=np.intp).data


def blank_floats(size: int) -> FloatView:
    return cast(FloatView, np.empty(size).data)


def blank_integers(size: int) -> IntegerView:
    return np.empty(size, dtype=np.intp).data


def room_for(needed: int, ceiling: int) -> int:
    """The size to grow to. Raises Halted at the ceiling."""
    if needed > ceiling:
        raise Halted(tr("The search reached its memory ceiling before it finished."))
    return min(4 * needed, ceiling)


def enlarged(buffer: Any, used: int, size: int, poll: Callable[[], object]) -> Any:
    """A longer copy, made in steps so that Stop need not wait for it."""
    old = np.asarray(buffer)
    new = np.empty(size, dtype=old.dtype)
    for first in range(0, used, _COPY_STEP):
        poll()
        step = slice(first, min(first + _COPY_STEP, used))
        new[step] = old[step]
    return new.data
