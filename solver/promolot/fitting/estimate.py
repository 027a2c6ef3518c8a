"""An estimated factor on sales, and how far it can be trusted."""

from dataclasses import dataclass
from math import exp
from statistics import NormalDist

import numpy as np

from promolot.model.arrays import Floats

CONFIDENCE = 0.95


@dataclass(frozen=True)
class Estimate:
    value: float
    """The factor's logarithm."""
    error: float
    freedom: float

    @property
    def percent(self) -> float:
        return 100 * (_factor(self.value) - 1)

    def interval(self, confidence: float = CONFIDENCE) -> tuple[float, float]:
        """In percent."""
        centre, margin = self._centre, self._margin(confidence)
        return 100 * (_from_scale(centre - margin) - 1), 100 * (_from_scale(centre + margin) - 1)

    def strength(self, confidence: float = CONFIDENCE) -> float:
        """Above 1 where the interval leaves out "no effect"."""
        return abs(self._centre) / self._margin(confidence)

    @property
    def _centre(self) -> float:
        return float(to_scale(np.array(_factor(self.value))))

    def _margin(self, confidence: float) -> float:
        return self.error * student_quantile((1 + confidence) / 2, self.freedom)


def to_scale(ratio: Floats) -> Floats:
    """A ratio on a scale with even noise: its logarithm, bent below 1 so that 0 stays finite."""
    return np.where(ratio > 1, np.log(np.maximum(ratio, 1)), 2 * (np.sqrt(ratio) - 1))


def student_quantile(probability: float, freedom: float) -> float:
    """Student's t quantile by the Cornish–Fisher series, within 1% from 4 degrees on."""
    z = NormalDist().inv_cdf(probability)
    return (
        z
        + (z**3 + z) / (4 * freedom)
        + (5 * z**5 + 16 * z**3 + 3 * z) / (96 * freedom**2)
        + (3 * z**7 + 19 * z**5 + 17 * z**3 - 15 * z) / (384 * freedom**3)
    )


def _factor(logarithm: float) -> float:
    return exp(min(logarithm, 20))


def _from_scale(value: float) -> float:
    return _factor(value) if value > 0 else max(0.0, 1 + value / 2) ** 2
