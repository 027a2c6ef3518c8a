"""From typical sales to mean sales.

A robust regression finds what a period typically sells. Sales are skewed, the more so the larger
the lift, and a plan must supply their mean. So the fit is scaled until its volumes are the actual
ones: a smearing estimate, in two parts.
"""

from typing import NamedTuple

import numpy as np

from promolot.model.arrays import Flags, Floats

_LEAST_QUIET = 8
_STRETCHES = np.linspace(0.85, 1.5, 651)
_RELUCTANCE = 0.01  # where stretching hardly changes the volume, there is no lift to stretch


class Skew(NamedTuple):
    base: float = 1.0
    """The factor on the baseline."""
    stretch: float = 1.0
    """The power to which the factor of a running promotion is raised."""


def find_skew(sales: Floats, typical: Floats, log_lift: Floats, is_promoted: Flags) -> Skew:
    """`typical` holds the lift too."""
    quiet = ~is_promoted if np.count_nonzero(~is_promoted) >= _LEAST_QUIET else sales >= 0
    # Shares too small to make a promotion lift the quiet periods too, so both are solved at once.
    stretched = typical * np.exp(np.outer(_STRETCHES - 1, log_lift))
    bases = sales[quiet].sum() / stretched[:, quiet].sum(axis=1)
    misses = np.abs(bases * stretched[:, is_promoted].sum(axis=1) - sales[is_promoted].sum())
    best = np.argmin(misses / sales.sum() + _RELUCTANCE * np.abs(_STRETCHES - 1))
    return Skew(float(bases[best]), float(_STRETCHES[best]))
