"""Regression of expected sales, exp(design · coefficients), with noise in proportion to them.

The equations solved are those of a gamma GEE (Liang and Zeger): residuals sales/expected − 1 are
orthogonal to the design. Unlike least squares on log sales, that aims at the mean and takes zeros.
"""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from promolot.model.arrays import Floats, Integers

_MOST_ROUNDS = 30
_MOST_CORRELATION = 0.95
_LEAST_NOISE = 1e-3
_POOLED_FREEDOM = 4  # how many observations the noise of the whole history counts for


def to_scale(ratio: Floats) -> Floats:
    """A ratio on a scale with even noise: its logarithm, bent below 1 so that 0 stays finite."""
    return np.where(ratio > 1, np.log(np.maximum(ratio, 1)), 2 * (np.sqrt(ratio) - 1))


def _from_scale(value: float) -> float:
    return float(np.exp(min(value, 20))) if value > 0 else max(0.0, 1 + value / 2) ** 2


@dataclass(frozen=True)
class Estimate:
    """A factor on sales. `error` is its standard error on `to_scale`."""

    factor: float
    error: float
    freedom: float

    def interval(self, confidence: float) -> tuple[float, float]:
        centre, margin = float(to_scale(np.array(self.factor))), self._margin(confidence)
        return _from_scale(centre - margin), _from_scale(centre + margin)

    def strength(self, confidence: float) -> float:
        """Above 1 where the interval leaves out "no effect"."""
        return abs(float(to_scale(np.array(self.factor)))) / self._margin(confidence)

    def _margin(self, confidence: float) -> float:
        return self.error * student_quantile((1 + confidence) / 2, self.freedom)


class Regression:
    """Allows for noise that lingers from one period to the next, as an AR(1) process.

    So where the design misses a slow swing of the baseline, a promotion is in effect compared
    with the periods around it, and its interval stays honest.
    """

    def __init__(self, design: Floats, sales: Floats, periods: Integers) -> None:
        self._gaps = np.diff(periods)
        self._correlation = 0.0
        self.coefficients = fit_mean(design, sales)
        for _ in range(2):
            self._correlation = self._lingering(_residuals(design, sales, self.coefficients))
            whitened = self._whiten(design)
            self._influence = _pseudo_inverse(whitened)
            self.coefficients = _refine(design, sales, self.coefficients, self._unwhitened())
        self._room = np.maximum(1 - np.einsum("ij,ji->i", whitened, self._influence), 0)
        self._squares = self._whiten(_residuals(design, sales, self.coefficients)) ** 2
        self._variance = max(self._squares.sum() / max(self._room.sum(), 1), _LEAST_NOISE**2)

    def estimate(self, contrast: Floats) -> Estimate:
        """Of exp(contrast · coefficients).

        Promotions differ more from each other than quiet periods do, so the error is the larger
        of the pooled one and the one that the periods behind this estimate show (HC2).
        """
        weights = (contrast @ self._influence) ** 2
        total, informative = weights.sum(), weights * self._room
        own = weights @ self._squares / max(informative.sum(), 1e-12)
        own_freedom = informative.sum() ** 2 / max(weights @ informative, 1e-24)
        freedom = min(own_freedom + _POOLED_FREEDOM, max(self._room.sum(), 1))
        error = np.sqrt(max(total, 1e-12) * max(self._variance, own))
        return Estimate(float(np.exp(contrast @ self.coefficients)), float(error), float(freedom))

    def _lingering(self, residuals: Floats) -> float:
        adjacent = self._gaps == 1
        earlier, later = residuals[:-1][adjacent], residuals[1:][adjacent]
        spread = (earlier @ earlier + later @ later) / 2
        return float(np.clip(earlier @ later / spread, 0, _MOST_CORRELATION)) if spread else 0.0

    def _whiten(self, values: Floats) -> Floats:
        """The Prais–Winsten transform along the first axis, across gaps of any length."""
        carried = self._correlation**self._gaps
        whitened = values.copy()
        whitened[1:] = ((values[1:].T - carried * values[:-1].T) / np.sqrt(1 - carried**2)).T
        return whitened

    def _unwhitened(self) -> Floats:
        """The influence of residuals as they are, so that no round has to whiten them."""
        carried = self._correlation**self._gaps
        influence = self._influence.copy()
        influence[:, 1:] /= np.sqrt(1 - carried**2)
        influence[:, :-1] -= carried * influence[:, 1:]
        return influence


def fit_mean(design: Floats, sales: Floats) -> Floats:
    """The coefficients, with noise taken as independent."""
    influence = _pseudo_inverse(design)
    start = influence @ np.log(np.maximum(sales, sales.mean() / 10 or 1.0))
    return _refine(design, sales, start, influence)


def student_quantile(probability: float, freedom: float) -> float:
    """By the Cornish–Fisher series, which is within 1% from 4 degrees of freedom on."""
    z = NormalDist().inv_cdf(probability)
    return (
        z
        + (z**3 + z) / (4 * freedom)
        + (5 * z**5 + 16 * z**3 + 3 * z) / (96 * freedom**2)
        + (3 * z**7 + 19 * z**5 + 17 * z**3 - 15 * z) / (384 * freedom**3)
    )


def _refine(design: Floats, sales: Floats, coefficients: Floats, influence: Floats) -> Floats:
    """Fisher scoring. Steps are capped, since one large residual would overshoot."""
    for _ in range(_MOST_ROUNDS):
        step = influence @ _residuals(design, sales, coefficients)
        size = np.abs(step).max()
        coefficients = coefficients + step / max(1.0, 2 * size)
        if size < 1e-5:
            break
    return coefficients


def _residuals(design: Floats, sales: Floats, coefficients: Floats) -> Floats:
    return sales * np.exp(-np.clip(design @ coefficients, -100, 100)) - 1


def _pseudo_inverse(design: Floats) -> Floats:
    """The slight ridge gives a column that the data cannot determine a coefficient all the same."""
    gram = design.T @ design
    inverse: Floats = np.linalg.inv(gram + 1e-9 * np.eye(len(gram))) @ design.T
    return inverse
