"""Periods whose sales are too far from what the model expects to be believed."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from promolot.fitting.estimate import to_scale
from promolot.fitting.noise import Noise
from promolot.fitting.regression import Regression, Regressor, Sample
from promolot.model.arrays import Flags, Floats, Integers

_LIMIT = 4.0  # in standard deviations: so wide that skewed sales keep their mean
_PEAK_LIMIT = 8.0
_LEAST_PEAK = np.log(3)
_LEAST_SPREAD = 0.04
_FULL_WEIGHT = 1.5  # Huber's constant
_LEAST_ROOM = 0.52  # of two periods that disagree, neither can be blamed
_ROUNDS = 6


def find_surprises(
    regressors: Sequence[Regressor], sales: Floats, periods: Integers, is_promoted: Flags
) -> Floats:
    """1 for a period that is far too high, −1 for one far too low, and else 0.

    The model is fitted so that no period can pull it far. A promoted peak is what a plan must be
    ready for, so it counts unless it is thrice the estimate and no other promotion comes near.
    """
    sample = Sample(sales, Noise(periods, np.ones(len(sales))), to_scale)
    regression = Regression(regressors, sample)
    room = regression.room
    for _ in range(_ROUNDS):
        distance, spread = _distances(regression, room, is_promoted)
        sizes = (
            spread / spread.min() * np.sqrt(np.maximum(np.abs(distance) / spread / _FULL_WEIGHT, 1))
        )
        noise = replace(regression.rescaled(), sizes=sizes, variance=spread.min() ** 2)
        regression = Regression(regressors, replace(sample, noise=noise), regression.log_expected)
    distance, spread = _distances(regression, room, is_promoted)
    highest = np.where(is_promoted, np.maximum(_PEAK_LIMIT * spread, _LEAST_PEAK), _LIMIT * spread)
    is_surprise = ((distance > highest) | (distance < -_LIMIT * spread)) & (room > _LEAST_ROOM)
    surprises: Floats = np.sign(distance) * is_surprise
    return surprises


def recurring(surprises: Floats, year: int) -> list[Integers]:
    """Groups of periods, a year apart, that surprise alike: a holiday, and so part of demand."""
    repeats = np.flatnonzero(surprises[year:] * surprises[:-year] > 0)
    members = np.union1d(repeats, repeats + year)
    return [members[members % year == phase] for phase in np.unique(members % year)]


def _distances(regression: Regression, room: Floats, is_promoted: Flags) -> tuple[Floats, Floats]:
    """Each period's residual, and the standard deviation of those of its kind."""
    distance = regression.residuals
    standard = distance / np.sqrt(np.maximum(room, 0.25))
    spread = np.full(len(distance), max(_spread(standard), _LEAST_SPREAD))
    if (judged := is_promoted & (room > _LEAST_ROOM)).any():
        spread[is_promoted] = max(spread[0], _spread(standard[judged]))
    return distance, spread


def _spread(distances: Floats) -> float:
    """A standard deviation that a quarter of the values cannot move."""
    return float(np.sort(np.abs(distances))[(len(distances) - 1) * 3 // 4]) / 1.15
