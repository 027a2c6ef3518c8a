"""Regression of expected sales, exp(design · coefficients), with noise in proportion to them.

The equations solved are those of a gamma GEE (Liang and Zeger): residuals sales/expected − 1 are
orthogonal to the design. Unlike least squares on log sales, that aims at the mean and takes zeros.
Each coefficient has a normal prior, which decides only where the sales cannot.
"""

from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from promolot.fitting.estimate import Estimate
from promolot.fitting.noise import LEAST_VARIANCE, Noise
from promolot.model.arrays import Floats

_MOST_ROUNDS = 30
_FAMILY_FREEDOM = 0.5  # how many coefficients a family's stated spread counts for
_POOLED_FREEDOM = 4  # how many observations the noise of the whole history counts for


class Prior(NamedTuple):
    """What a coefficient is taken to be before the sales are seen. By default, anything."""

    mean: float = 0.0
    spread: float = 30.0
    family: str | None = None
    """The spreads of one family are scaled together, by as much as the sales ask for."""


class Regressor(NamedTuple):
    column: Floats
    """A value for each period that is fitted."""
    prior: Prior = Prior()


@dataclass(frozen=True)
class Sample:
    """The sales that are fitted, and how they are known to vary."""

    sales: Floats
    noise: Noise
    residual: Callable[[Floats], Floats] = lambda ratio: ratio - 1
    """Of the ratio of actual to expected sales."""
    widening: float = 1.0
    """Of every standard error."""


class Regression:
    """The first regressor is the constant. `start` is a guess at the log of expected sales."""

    def __init__(
        self, regressors: Sequence[Regressor], sample: Sample, start: Floats | None = None
    ) -> None:
        noise = sample.noise
        self.sample = sample
        self.priors = [each.prior for each in regressors]
        self.design = np.array([each.column for each in regressors]).T
        self._means = np.array([prior.mean for prior in self.priors])
        self._means[0] = np.log(sample.sales.mean())
        spreads = [prior.spread * noise.scale_of(prior.family) for prior in self.priors]
        self.penalty = noise.variance / np.square(spreads)
        self._whitened = noise.whiten(self.design)
        self.inverse = np.linalg.inv(self._whitened.T @ self._whitened + np.diag(self.penalty))
        self._influence = self.inverse @ self._whitened.T
        self.coefficients = self._solve(start)
        self._shift: Floats = np.zeros(len(regressors))
        self.log_expected: Floats = self.design @ self.coefficients
        self.residuals = self._residuals(self.coefficients)
        self.whitened_residuals = noise.whiten(self.residuals)
        self.room: Floats = np.maximum(
            1 - np.einsum("ij,ji->i", self._whitened, self._influence), 0
        )
        """For each period, the share of its noise that the coefficients do not absorb."""

    @cached_property
    def variance(self) -> float:
        squares = self.whitened_residuals @ self.whitened_residuals
        return max(float(squares / max(self.room.sum(), 1)), LEAST_VARIANCE)

    @property
    def errors(self) -> Floats:
        """Of the coefficients, roughly."""
        errors: Floats = np.sqrt(self.variance * np.diag(self.inverse).clip(0))
        return errors

    def estimate(self, contrast: Floats) -> Estimate:
        """Of exp(contrast · coefficients).

        Promotions differ more from each other than quiet periods do, so the error is the larger
        of the pooled one and the one that the periods behind this estimate show (HC2).
        """
        weights = (contrast @ self._influence) ** 2
        informative = weights * self.room
        own = weights @ self.whitened_residuals**2 / max(informative.sum(), 1e-12)
        own_freedom = informative.sum() ** 2 / max(weights @ informative, 1e-24)
        freedom = min(own_freedom + _POOLED_FREEDOM, max(self.room.sum(), 1))
        pooled = self.variance * (contrast @ self.inverse @ contrast)
        error = np.sqrt(max(pooled + weights.sum() * max(own - self.variance, 0), 1e-18))
        error = np.hypot(error * self.sample.widening, contrast @ self._shift)
        return Estimate(float(contrast @ self.coefficients), float(error), float(freedom))

    def moved_to(self, coefficients: Floats) -> "Regression":
        """An estimate's error then also counts how far it was moved."""
        moved = copy(self)
        moved.coefficients, moved.log_expected = coefficients, self.design @ coefficients
        moved._shift = coefficients - self.coefficients
        moved.residuals = self._residuals(coefficients)
        return moved

    def rescaled(self) -> Noise:
        """With the variance and the families' scales that this regression suggests."""
        determined = 1 - self.penalty * np.diag(self.inverse)
        sums: dict[str, Floats] = {}
        for prior, value, share in zip(self.priors, self.coefficients, determined, strict=True):
            if prior.family:
                total = sums.setdefault(prior.family, np.full(2, _FAMILY_FREEDOM))
                total += ((value - prior.mean) / prior.spread) ** 2, share
        scales = {name: float(np.sqrt(squares / count)) for name, (squares, count) in sums.items()}
        return replace(self.sample.noise, variance=self.variance, scales=scales)

    def scores(self, columns: Floats) -> Floats:
        """Roughly how many standard errors from 0 each column would be, if it alone were added."""
        whitened = self.sample.noise.whiten(columns)
        unexplained = whitened - self._whitened @ (self._influence @ whitened)
        information = np.maximum((whitened * unexplained).sum(axis=0), 1e-6)
        scores: Floats = np.abs(self.whitened_residuals @ whitened) / np.sqrt(
            self.variance * information
        )
        return scores

    def _solve(self, start: Floats | None) -> Floats:
        """Fisher scoring. Steps are capped, since one large residual would overshoot."""
        sales, whiten = self.sample.sales, self.sample.noise.whiten
        if start is None:
            start = np.log(np.maximum(sales, np.median(sales) / 10))
        pull = self.inverse * self.penalty
        coefficients: Floats = self._influence @ whiten(start) + pull @ self._means
        for _ in range(_MOST_ROUNDS):
            step = self._influence @ whiten(self._residuals(coefficients))
            step -= pull @ (coefficients - self._means)
            size = np.abs(self.design @ step).max()
            coefficients += step / max(1.0, 2 * size)
            if size < 2e-4:
                break
        return coefficients

    def _residuals(self, coefficients: Floats) -> Floats:
        log_expected = (self.design @ coefficients).clip(-100, 100)
        return self.sample.residual(self.sample.sales * np.exp(-log_expected))
