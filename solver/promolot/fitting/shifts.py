"""Sudden changes of level, as when a chain lists the product. A drift cannot follow one."""

from collections.abc import Sequence

import numpy as np

from promolot.fitting.estimate import to_scale
from promolot.fitting.noise import Noise
from promolot.fitting.regression import Regression, Regressor, Sample
from promolot.model.arrays import Floats, Integers

_MOST_SHIFTS = 3
_MOST_PLACES = 400
_LEAST_PERIODS = 8  # on either side
_LEAST_SCORE = 5.5  # in standard errors: there are many places to find one
_LEAST_SIZE = 0.15


def find_shifts(regressors: Sequence[Regressor], sales: Floats, periods: Integers) -> list[int]:
    """The first period at each new level."""
    places = periods[_LEAST_PERIODS : -_LEAST_PERIODS + 1 : len(periods) // _MOST_PLACES + 1]
    steps = (periods[:, None] >= places).astype(np.float64)
    sample = Sample(sales, Noise(periods, np.ones(len(sales))), to_scale)
    found: list[int] = []
    regression = Regression(regressors, sample)
    while len(places) and len(found) < _MOST_SHIFTS:
        best = int(np.argmax(regression.scores(steps)))
        regressors = [*regressors, Regressor(steps[:, best])]
        regression = Regression(regressors, sample)
        least = max(_LEAST_SCORE * regression.errors[-1], _LEAST_SIZE)
        if best in found or abs(regression.coefficients[-1]) < least:
            break
        found.append(best)
    return sorted(int(places[each]) for each in found)
