"""Averaging the full model with a plain one, since the errors of the two partly cancel.

The plain one has a flat baseline and one elasticity, and else only what is beyond doubt.
The two count equally, unless the full one is far better at predicting a period that is left out.
"""

from collections.abc import Sequence

import numpy as np

from promolot.fitting.noise import Noise
from promolot.fitting.regression import Prior, Regression, Regressor, Sample

_BEYOND_DOUBT = 3.5  # standard errors
_ERROR_RATIOS = (1.3, 1.8)  # between these, the plain model's weight falls from a half to nothing
_NOTHING = Prior(0, 1e-5)


def averaged(full: Regression, is_plain: Sequence[bool]) -> Regression:
    """`is_plain` says which of the regressors the plain model has."""
    is_sure = np.abs(full.coefficients) > _BEYOND_DOUBT * full.errors
    families = {prior.family for prior, sure in zip(full.priors, is_sure, strict=True) if sure}
    is_kept = is_sure | is_plain | [each.family in families - {None} for each in full.priors]
    regressors = [
        Regressor(column, prior if kept else _NOTHING)
        for column, prior, kept in zip(full.design.T, full.priors, is_kept, strict=True)
    ]
    noise = full.sample.noise
    even = Noise(noise.periods, np.ones(len(noise.periods)), noise.variance, 0, noise.scales)
    plain = Regression(regressors, Sample(full.sample.sales, even, full.sample.residual))
    weight = np.interp(_error(plain) / _error(full), _ERROR_RATIOS, (0.5, 0))
    return full.moved_to(full.coefficients + weight * (plain.coefficients - full.coefficients))


def _error(regression: Regression) -> float:
    return float(np.mean(np.abs(regression.residuals) / np.maximum(regression.room, 0.2))) + 1e-9
