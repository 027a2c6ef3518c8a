"""Which ages of a promotion get a factor of their own: only as many as the data supports."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from promolot.fitting.estimate import CONFIDENCE, Estimate, to_scale
from promolot.fitting.evidence import LEAST_QUIET_PERIODS, Evidence
from promolot.fitting.noise import LEAST_VARIANCE, Noise
from promolot.fitting.regression import Prior, Regression, Regressor, Sample
from promolot.fitting.terms import Cause, Term, sources, standing_terms
from promolot.model.arrays import Flags, Floats

CONFIDENCE_AFTER_A_GAP = 0.998  # such an effect is unlikely, and there are many places to find one
_HUBER_WIDENING = 1.15  # reweighted least squares takes its weights as known, and they are not
_FIRST_AGES_AFTER = 2
_MOST_AGES_AFTER = 12
_ROUNDS = 6
_MOST_LINGERING = 0.9
_MOST_ROUGH_LINGERING = 0.5  # with more, only the changes from one period to the next would count
_FULL_WEIGHT = 2.0  # in median absolute residuals: Huber's usual 1.345 standard deviations
_GROUP_FREEDOM = 6  # how many promoted periods the noise of the quiet ones counts for


class Selection:
    """A product's regression while its terms are chosen. `check` may raise to stop the work."""

    def __init__(
        self, evidence: Evidence, borrowed: Mapping[Term, Prior], check: Callable[[], None]
    ) -> None:
        self.evidence = evidence
        self.rivals: Sequence[Regressor] = ()
        self._check = check
        self._standing = dict(standing_terms(evidence.activity))
        self._priors = {**self._standing, **borrowed}
        self._sources = sources(evidence.activity)
        self.terms = [term for term in self._standing if evidence.column(term).any()]
        self.terms += [each for each in self._sources if self.can_add(each)]
        # Starting long ties the baseline to the periods furthest from a promotion. Starting short,
        # a search can take a dip for the baseline and the baseline for a lift.
        for after in range(_FIRST_AGES_AFTER):
            for source in self._sources:
                if self.can_add(term := source._replace(age=self._end(source) + after)):
                    self.terms.append(term)
        self._sample = Sample(evidence.sales, Noise(evidence.periods, np.ones(len(evidence.sales))))
        if evidence.is_rough:
            self._sample = replace(self._sample, residual=to_scale, widening=_HUBER_WIDENING)
        self.learn()

    def learn(self) -> None:
        regressors = self._regressors(self.terms, self.rivals)
        self.regression = learn(regressors, self._sample, self.evidence, self._check)
        self._sample = self.regression.sample

    def search(self) -> None:
        """Stepwise: add what is significant, and drop what is not."""
        for source in self._sources:
            self._extend(source)
        while tested := [term for term in self.terms if term not in self._standing]:
            strengths = [self._strength(self.regression, self.terms, term) for term in tested]
            if min(strengths) > 1:
                return
            self.terms.remove(tested[int(np.argmin(strengths))])
            self.regression = self.regress(self.terms, self.rivals)

    def regress(self, terms: Sequence[Term], rivals: Sequence[Regressor]) -> Regression:
        self._check()
        regressors = self._regressors(terms, rivals)
        return Regression(regressors, self._sample, self.regression.log_expected)

    def estimate(self, regression: Regression, weights: Sequence[float] | Floats) -> Estimate:
        """Of the factor that the terms make, where their columns hold `weights`."""
        contrast = np.zeros(len(regression.coefficients))
        first = len(self.evidence.baseline)
        contrast[first : first + len(weights)] = weights
        return regression.estimate(contrast)

    def can_add(self, term: Term) -> bool:
        """Some periods must stay free of every term, or nothing would fix the baseline."""
        column = self.evidence.column
        if term in self.terms or not column(term).any():
            return False
        if self.is_running(term):
            return term.age == 0 or bool(column(term._replace(age=0)).sum() > column(term).sum())
        later = [column(each) for each in (*self.terms, term) if each.age]
        is_free = ~np.any([self.evidence.is_promoted, *later], axis=0)
        return bool(is_free.sum() >= max(LEAST_QUIET_PERIODS, len(is_free) // 25))

    def is_running(self, term: Term) -> bool:
        """Whether it acts while a promotion runs, and not after it."""
        return term.age < self._end(term)

    def _last_age(self, source: Term) -> int:
        ages = [term.age for term in self.terms if term._replace(age=0) == source]
        return max([self._end(source) - 1, *ages])

    def _extend(self, source: Term) -> None:
        while True:
            ages = range(min(self._last_age(source) + 2, self._end(source) + _MOST_AGES_AFTER))
            trials = [term for age in ages if self.can_add(term := source._replace(age=age))]
            if not trials:
                return
            scores = self.regression.scores(np.array([*map(self.evidence.column, trials)]).T)
            for index in np.argsort(-scores):
                term = trials[index]
                if scores[index] < 1.5 and term not in self._priors:
                    continue
                regression = self.regress([*self.terms, term], self.rivals)
                if self._strength(regression, [*self.terms, term], term) > 1:
                    self.terms.append(term)
                    self.regression = regression
                    break
            else:
                return

    def _strength(self, regression: Regression, terms: list[Term], term: Term) -> float:
        before = term._replace(age=0 if term.age == self._end(term) else term.age - 1)
        confidence = CONFIDENCE if term.age == 0 or before in terms else CONFIDENCE_AFTER_A_GAP
        return self.estimate(regression, [each == term for each in terms]).strength(confidence)

    def _regressors(self, terms: Sequence[Term], rivals: Sequence[Regressor]) -> list[Regressor]:
        own = (Regressor(self.evidence.column(t), self._priors.get(t, Prior())) for t in terms)
        return [*self.evidence.baseline, *own, *rivals]

    def _end(self, term: Term) -> int:
        """The first age after the promotion."""
        return self.evidence.activity.durations[term.name] if term.cause is Cause.LEVEL else 1


# Learning from the sales how noisy they are, and how freely the baseline may move. These are
# MacKay's fixed-point steps towards the highest marginal likelihood. A season or a drift that the
# sales do not bear out thus shrinks to nearly nothing, and no shape has to be chosen.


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
