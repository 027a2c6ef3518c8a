"""Each level's lift by age, with only as many separate values as the data supports."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from promolot.fitting.ages import Ages
from promolot.fitting.baseline import Shape
from promolot.fitting.regression import Estimate, Regression
from promolot.model.arrays import Flags, Floats

CONFIDENCE = 0.95
LEAST_QUIET_PERIODS = 4

_CONFIDENCE_AFTER_A_GAP = 0.998  # such an effect is unlikely, and there are many places to find one
_FIRST_AGES_AFTER = 2
_MOST_AGES_AFTER = 12


@dataclass(frozen=True)
class LiftAtAge:
    """In percent of the baseline, with its interval at `CONFIDENCE`."""

    age: int
    percent: float
    low: float
    high: float
    promotions: int
    """How many were seen at this age."""
    is_kept: bool
    """If not, the data cannot tell it from no effect, and the curve has 0 here."""


class Term(NamedTuple):
    """A factor on sales: from this age to the promotion's end or, past the end, at this age."""

    level: int
    age: int


class CurveSearch:
    """Stepwise selection of terms. `check` is called often, and may raise to stop the search."""

    def __init__(self, sales: Floats, ages: Ages, shape: Shape, check: Callable[[], None]) -> None:
        self._is_known = ~np.isnan(sales)
        self._periods = np.flatnonzero(self._is_known)
        self._sales = sales[self._periods]
        self._ages = ages
        self._baseline = shape.design(self._periods)
        self._check = check
        levels = range(len(ages.durations))
        self._terms = [Term(level, 0) for level in levels if self._covers(Term(level, 0)).any()]
        # Starting long ties the baseline to the periods furthest from a promotion. Starting short,
        # a search can take a dip for the baseline and the baseline for a lift.
        for after, level in product(range(_FIRST_AGES_AFTER), levels):
            term = Term(level, ages.durations[level] + after)
            if self._can_add(term):
                self._terms.append(term)
        for level in levels:
            self._extend(level)
        self._prune()
        for level in levels:
            self._extend(level)
        self._regression = self._prune()

    def curve(self, level: int) -> tuple[LiftAtAge, ...]:
        """The ages that are kept, and the next one, to show what was left out."""
        lifts = [self._lift(level, age) for age in range(self._last_age(level) + 2)]
        return tuple(lift for lift in lifts if lift)

    def _extend(self, level: int) -> None:
        while True:
            ages = range(1, min(self._last_age(level) + 2, self._age_limit(level)))
            trials = [Term(level, age) for age in ages if self._can_add(Term(level, age))]
            strengths = [self._strength_if_added(term) for term in trials]
            if max(strengths, default=0) <= 1:
                return
            self._terms.append(trials[int(np.argmax(strengths))])

    def _prune(self) -> Regression:
        while True:
            regression = self._regress(self._terms)
            strengths = [self._strength(regression, self._terms, term) for term in self._terms]
            if min(strengths, default=2) > 1:
                return regression
            del self._terms[int(np.argmin(strengths))]

    def _lift(self, level: int, age: int) -> LiftAtAge | None:
        terms, regression = self._terms, self._regression
        acting = [term for term in terms if term.level == level and self._acts(term, age)]
        is_kept = bool(acting)
        if not is_kept:
            acting = [Term(level, 0 if age < self._ages.durations[level] else age)]
            if not self._can_add(acting[0]):
                return None
            terms = terms + acting
            regression = self._regress(terms)
        estimate = self._estimate(regression, terms, acting)
        percent, low, high = (
            100 * (factor - 1) for factor in (estimate.factor, *estimate.interval(CONFIDENCE))
        )
        return LiftAtAge(age, percent, low, high, self._promotions_at(level, age), is_kept)

    def _can_add(self, term: Term) -> bool:
        """Some periods must stay free of every term, or nothing would fix the baseline."""
        if term in self._terms or not self._promotions_at(*term):
            return False
        covered = np.any([self._covers(each) for each in (*self._terms, term)], axis=0)
        if term.age >= self._ages.durations[term.level]:
            return bool((~covered).sum() >= max(LEAST_QUIET_PERIODS, len(covered) // 25))
        return term.age == 0 or bool(
            self._covers(Term(term.level, 0)).sum() > self._covers(term).sum()
        )

    def _strength_if_added(self, term: Term) -> float:
        terms = [*self._terms, term]
        regression = self._regress(terms)
        return self._strength(regression, terms, term)

    def _strength(self, regression: Regression, terms: list[Term], term: Term) -> float:
        is_first_after = term.age == self._ages.durations[term.level]
        before = Term(term.level, 0 if is_first_after else term.age - 1)
        confidence = CONFIDENCE if term.age == 0 or before in terms else _CONFIDENCE_AFTER_A_GAP
        return self._estimate(regression, terms, [term]).strength(confidence)

    def _estimate(self, regression: Regression, terms: list[Term], chosen: list[Term]) -> Estimate:
        contrast = [0.0] * self._baseline.shape[1] + [float(term in chosen) for term in terms]
        return regression.estimate(np.array(contrast))

    def _regress(self, terms: list[Term]) -> Regression:
        self._check()
        design = np.column_stack([self._baseline, *map(self._covers, terms)])
        return Regression(design, self._sales, self._periods)

    def _covers(self, term: Term) -> Flags:
        last = max(term.age, self._ages.durations[term.level] - 1)
        return self._ages.of(term.level, term.age, last)[self._periods]

    def _acts(self, term: Term, age: int) -> bool:
        return term.age == age or term.age < age < self._ages.durations[term.level]

    def _last_age(self, level: int) -> int:
        ages = [term.age for term in self._terms if term.level == level]
        return max([self._ages.durations[level] - 1, *ages])

    def _age_limit(self, level: int) -> int:
        return self._ages.durations[level] + _MOST_AGES_AFTER

    def _promotions_at(self, level: int, age: int) -> int:
        return self._ages.promotions_in(self._ages.of(level, age, age) & self._is_known)
