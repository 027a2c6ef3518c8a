"""Which other products' promotions move a product's sales."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from promolot.fitting.activity import Activity
from promolot.fitting.regression import Prior, Regression, Regressor
from promolot.fitting.terms import Cause, Term, sources
from promolot.model.arrays import Floats, Integers

_FALSE_PAIRS = 0.015  # the chance that a rival with no effect is given one
_CONFIDENCE_OF_A_KNOWN_RIVAL = 0.9
_LEAST_PERIODS = 2
_PERIODS_A_TERM = 5
_TRIALS = 3
_MOST_FAINT_RIVALS = 30


class RivalTerm(NamedTuple):
    rival: str
    term: Term


def rival_columns(rivals: Mapping[str, Activity]) -> dict[RivalTerm, Floats]:
    return {
        RivalTerm(rival, term): term.column(activity)
        for rival, activity in rivals.items()
        for term in sources(activity)
    }


def select_rivals(
    columns: Mapping[RivalTerm, Floats], regress: Callable[[Sequence[Regressor]], Regression]
) -> list[RivalTerm]:
    """Forward selection, then pruning. `regress` fits the product's model with more regressors."""
    candidates = [key for key, each in columns.items() if np.count_nonzero(each) >= _LEAST_PERIODS]
    if not candidates:
        return []

    def fit(keys: list[RivalTerm]) -> Regression:
        return regress([Regressor(columns[key], Prior(0, 2)) for key in keys])

    def strength(regression: Regression, keys: list[RivalTerm], key: RivalTerm) -> float:
        contrast = np.zeros(len(regression.coefficients))
        contrast[keys.index(key) - len(keys)] = 1
        if any(other.rival == key.rival and other != key for other in keys):
            return regression.estimate(contrast).strength(_CONFIDENCE_OF_A_KNOWN_RIVAL)
        tries = sum(other.rival == key.rival for other in candidates)
        return regression.estimate(contrast).strength(1 - _FALSE_PAIRS / tries)

    matrix = np.array([columns[key] for key in candidates]).T
    chosen: list[RivalTerm] = []
    regression = fit(chosen)
    while len(chosen) < len(matrix) // _PERIODS_A_TERM:
        known = {key.rival for key in chosen}
        scores = regression.scores(matrix) * [1 + 0.6 * (key.rival in known) for key in candidates]
        likely = [candidates[index] for index in np.argsort(-scores) if scores[index] > 2.3]
        for key in [key for key in likely if key not in chosen][:_TRIALS]:
            if strength(trial := fit([*chosen, key]), [*chosen, key], key) > 1:
                chosen.append(key)
                regression = trial
                break
        else:
            break
    while chosen:
        strengths = [strength(regression, chosen, key) for key in chosen]
        if min(strengths) > 1:
            break
        del chosen[int(np.argmin(strengths))]
        regression = fit(chosen)
    return chosen


def faint_rivals(
    columns: Mapping[RivalTerm, Floats], chosen: Sequence[RivalTerm], periods: Integers
) -> list[Regressor]:
    """The price cuts of the other rivals, singly and together, for every period.

    No one of them can be shown to matter, yet together they help to forecast. They are centred, so
    what they take on average stays in the baseline.
    """
    known = {key.rival for key in chosen}
    depths = [
        column - column[periods].mean()
        for key, column in columns.items()
        if key.term.cause is Cause.DEPTH and key.rival not in known
    ]
    if not depths:
        return []
    singly = depths if len(depths) <= _MOST_FAINT_RIVALS else []
    together = Regressor(np.mean(depths, axis=0), Prior(0, 0.5, "range"))
    return [together, *(Regressor(each, Prior(0, 0.1, "rivals")) for each in singly)]
