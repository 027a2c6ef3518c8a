"""How sales vary beyond what the regressors explain."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from promolot.model.arrays import Floats, Integers

LEAST_VARIANCE = 1e-6


@dataclass(frozen=True)
class Noise:
    """The noise in sales, which lingers from one period to the next as an AR(1) process.

    So where the baseline misses a swing, a promotion is in effect compared with the periods around
    it, and its interval stays honest.
    """

    periods: Integers
    sizes: Floats
    """Each period's standard deviation, relative to the others'."""
    variance: float = 0.01
    lingering: float = 0.0
    scales: Mapping[str, float] = field(default_factory=dict)
    """What the spreads of each family of priors are multiplied by."""

    def scale_of(self, family: str | None) -> float:
        """A family starts loose, since a tight one hides the evidence for loosening it."""
        return self.scales.get(family, 2.0) if family else 1.0

    def whiten(self, values: Floats) -> Floats:
        """The Prais–Winsten transform along the first axis, across gaps of any length."""
        own, earlier = self._filter
        whitened = values.T * own
        whitened[..., 1:] -= earlier * values.T[..., :-1]
        return whitened.T

    @cached_property
    def _filter(self) -> tuple[Floats, Floats]:
        carried = np.append(0.0, self.lingering ** np.diff(self.periods))
        fresh = np.sqrt(1 - carried**2)
        return 1 / (fresh * self.sizes), (carried / fresh)[1:] / self.sizes[:-1]
