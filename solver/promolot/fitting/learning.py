"""Learning from the sales how noisy they are, and how freely the baseline may move.

These are MacKay's fixed-point steps towards the highest marginal likelihood. A season or a drift
that the sales do not bear out thus shrinks to nearly nothing, and no shape has to be chosen.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from promolot.fitting.evidence import Evidence
from promolot.fitting.noise import LEAST_VARIANCE
from promolot.fitting.regression import Regression, Regressor, Sample
from promolot.model.arrays import Flags, Floats

_ROUNDS = 6
_MOST_LINGERING = 0.9
_MOST_ROUGH_LINGERING = 0.5  # with more, only the changes from one period to the next would count
_FULL_WEIGHT = 2.0  # in median absolute residuals: Huber's usual 1.345 standard deviations
_GROUP_FREEDOM = 6  # how many promoted periods the noise of the quiet ones counts for


def learn(
    regressors: Sequence[Regressor], sample: Sample, evidence: Evidence, check: Callable[[], None]
) -> Regression:
    regression = Regression(regressors, sample)
    for _ in range(_ROUNDS):
        check()
        if evidence.is_rough:
            sizes, most = _huber_sizes(regression), _MOST_ROUGH_LINGERING
        else:
            sizes, most = _sizes(regression, evidence.is_promoted), _MOST_LINGERING
        lingering = min(_lingering(regression), most)
        noise = replace(regression.rescaled(), sizes=sizes, lingering=lingering)
        regression = Regression(regressors, replace(sample, noise=noise), regression.log_expected)
    return regression


def _huber_sizes(regression: Regression) -> Floats:
    """A period far from the estimate pulls no harder than one fairly far from it."""
    distance = np.abs(regression.residuals)
    return np.sqrt(np.maximum(distance / max(_FULL_WEIGHT * float(np.median(distance)), 0.02), 1))


def _sizes(regression: Regression, is_promoted: Flags) -> Floats:
    """Promoted periods may vary more, and then say less about the baseline."""
    squares, room = regression.residuals**2, regression.room
    quiet = (squares[~is_promoted].sum() + regression.variance) / (room[~is_promoted].sum() + 1)
    quiet = max(quiet, LEAST_VARIANCE)
    promoted = (squares[is_promoted].sum() + _GROUP_FREEDOM * quiet) / (
        room[is_promoted].sum() + _GROUP_FREEDOM
    )
    return np.where(is_promoted, np.sqrt(max(promoted / quiet, 1.0)), 1.0)


def _lingering(regression: Regression) -> float:
    """What the coefficients absorbed of it is added back, or noise would seem to linger less."""
    noise = regression.sample.noise
    residuals, design = regression.residuals / noise.sizes, regression.design / noise.sizes[:, None]
    absorbed = regression.variance * design @ regression.inverse
    squares = residuals**2 + (absorbed * design).sum(axis=1)
    products = residuals[:-1] * residuals[1:] + (absorbed[:-1] * design[1:]).sum(axis=1)
    adjacent = np.diff(noise.periods) == 1
    spread = (squares[:-1] + squares[1:])[adjacent].sum() / 2
    return float(max(products[adjacent].sum() / spread, 0)) if spread else 0.0
