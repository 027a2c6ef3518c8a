"""One product's demand, estimated: baseline × the factors of its promotions and its rivals'."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from promolot.fitting.activity import Activity, Offer
from promolot.fitting.baseline import Baseline, Part
from promolot.fitting.estimate import Estimate
from promolot.fitting.evidence import Evidence
from promolot.fitting.noise import Noise
from promolot.fitting.regression import Prior, Regression, Regressor, Sample
from promolot.fitting.selection import Selection
from promolot.fitting.terms import DEPTH, Cause, Term, sources
from promolot.model.arrays import Flags, Floats, Integers

_MOST_LOG_LIFT = 20
_PLAIN_PARTS = (Part.LEVEL, Part.SHIFT, Part.WEEKDAY, Part.EVENT)
_REFINEMENTS = (Cause.PROMOTED, Cause.BEND, Cause.BOOST, Cause.REPEAT)
_BEYOND_DOUBT = 3.5  # standard errors
_ERROR_RATIOS = (1.3, 1.8)  # between these, the plain model's weight falls from a half to nothing
_NOTHING = Prior(0, 1e-5)
_FALSE_PAIRS = 0.015  # the chance that a rival with no effect is given one
_CONFIDENCE_OF_A_KNOWN_RIVAL = 0.9
_LEAST_PERIODS = 2
_PERIODS_A_TERM = 5
_TRIALS = 3
_MOST_FAINT_RIVALS = 30
_LEAST_QUIET = 8
_STRETCHES = np.linspace(0.85, 1.5, 651)
_RELUCTANCE = 0.01  # where stretching hardly changes the volume, there is no lift to stretch


# From typical sales to mean sales. A robust regression finds what a period typically sells. Sales
# are skewed, the more so the larger the lift, and a plan must supply their mean. So the fit is
# scaled until its volumes are the actual ones: a smearing estimate, in two parts.


class Smearing(NamedTuple):
    base: float = 1.0
    """The factor on the baseline."""
    stretch: float = 1.0
    """The power to which the factor of a running promotion is raised."""


def find_smearing(sales: Floats, typical: Floats, log_lift: Floats, is_promoted: Flags) -> Smearing:
    """The correction from typical to mean sales. `typical` holds the lift too."""
    quiet = ~is_promoted if np.count_nonzero(~is_promoted) >= _LEAST_QUIET else sales >= 0
    # Shares too small to make a promotion lift the quiet periods too, so both are solved at once.
    stretched = typical * np.exp(np.outer(_STRETCHES - 1, log_lift))
    bases = sales[quiet].sum() / stretched[:, quiet].sum(axis=1)
    misses = np.abs(bases * stretched[:, is_promoted].sum(axis=1) - sales[is_promoted].sum())
    best = np.argmin(misses / sales.sum() + _RELUCTANCE * np.abs(_STRETCHES - 1))
    return Smearing(float(bases[best]), float(_STRETCHES[best]))


class DemandModel:
    def __init__(
        self,
        evidence: Evidence,
        check: Callable[[], None],
        borrowed: Mapping[Term, Prior] | None = None,
        rivals: Mapping[str, Activity] | None = None,
    ) -> None:
        """`borrowed` is what other products suggest for this one's terms."""
        self.evidence = evidence
        self.selection = Selection(evidence, borrowed or {}, check)
        self._rivals = rivals or {}
        self._takers: list[RivalTerm] = []
        self._rival_columns: list[Regressor] = []
        if rivals:
            self._add_rivals()
        self.selection.search()
        self.selection.learn()
        self.selection.search()
        if evidence.is_rough:
            self._average()

    @cached_property
    def baseline(self) -> Baseline:
        regression, count = self.selection.regression, len(self.evidence.baseline)
        coefficients = regression.coefficients[:count].copy()
        coefficients[0] += np.log(self._skew.base)
        if DEPTH in self.selection.terms:
            coefficients[-1] -= self._coefficients[self.selection.terms.index(DEPTH)]
        return Baseline(self.evidence.shape, coefficients, regression.errors[:count])

    def expected_sales(self) -> Floats:
        """The mean in every period of the history, also those whose sales are not known."""
        return self._typical_sales * self._skew.base * np.exp(self._stretch * self._log_lift)

    def forecast(self) -> Floats:
        """Typical sales, which err least, with what lingers of the last period's surprise."""
        regression, last = self.selection.regression, self.evidence.periods[-1]
        noise, ahead = regression.sample.noise, np.arange(len(self.evidence.activity)) - last
        surprise = np.clip(regression.residuals[-1] / noise.sizes[-1], -1, 1)
        lingers = np.where(ahead > 0, noise.lingering ** np.abs(ahead), 0)
        forecast: Floats = self._typical_sales * np.exp(surprise * lingers)
        return forecast

    def effect(self, columns: Floats) -> Estimate:
        """The mean effect of a promotion for which the terms' columns hold this."""
        weights = columns * (1 + self._stretch * self._is_running)
        return self.selection.estimate(self.selection.regression, weights)

    def taken_by(self, rival: str, offer: Offer) -> Estimate | None:
        """What that promotion does to this product's sales. None if it is not known to do any."""
        activity = self._rivals[rival].of_offer(offer, 1)
        weights = [
            key.term.column(activity)[0] if key.rival == rival else 0.0 for key in self._takers
        ]
        if not any(weights):
            return None
        selection = self.selection
        return selection.estimate(selection.regression, [0.0] * len(selection.terms) + weights)

    def _add_rivals(self) -> None:
        """A rival may take a share of all sales or, as in the solver, only of the base demand."""
        selection, periods = self.selection, self.evidence.periods
        columns = rival_columns(self._rivals)
        self._takers = select_rivals(
            {key: column[periods] for key, column in columns.items()},
            lambda more: selection.regress(selection.terms, more),
        )
        own = self._coefficients @ self._own_columns()
        base_share = np.exp(-np.maximum(own, 0))
        of_all, of_base = (
            [Regressor(columns[key] * share, Prior(0, 2)) for key in self._takers]
            for share in (1, base_share)
        )

        def fitted(regressors: list[Regressor]) -> list[Regressor]:
            return [each._replace(column=each.column[periods]) for each in regressors]

        takers = min(
            of_all,
            of_base,
            key=lambda way: selection.regress(selection.terms, fitted(way)).variance,
        )
        faint = faint_rivals(columns, self._takers, periods)
        together = selection.regress(selection.terms, fitted(takers + faint[:1])).coefficients[-1]
        self._rival_columns = takers + faint if together < 0 else takers  # or they are no rivals
        selection.rivals = fitted(self._rival_columns)
        selection.learn()

    def _average(self) -> None:
        selection = self.selection
        is_plain = [
            *(each.part in _PLAIN_PARTS for each in self.evidence.shape.components(np.arange(0))),
            *(term.cause not in _REFINEMENTS for term in selection.terms),
            *(each.prior.family is None for each in selection.rivals),
        ]
        selection.regression = averaged(selection.regression, is_plain)

    def _own_columns(self) -> Floats:
        columns = [term.column(self.evidence.activity) for term in self.selection.terms]
        return np.reshape(columns, (-1, len(self.evidence.activity)))

    @property
    def _coefficients(self) -> Floats:
        """Of the terms, and then of the rivals."""
        return self.selection.regression.coefficients[len(self.evidence.baseline) :]

    @property
    def _is_running(self) -> Flags:
        return np.array([self.selection.is_running(each) for each in self.selection.terms], bool)

    @cached_property
    def _log_lift(self) -> Floats:
        running = self._coefficients[: len(self.selection.terms)] * self._is_running
        return (running @ self._own_columns()).clip(-_MOST_LOG_LIFT, _MOST_LOG_LIFT)

    @cached_property
    def _typical_sales(self) -> Floats:
        columns = np.vstack([self._own_columns(), *(each.column for each in self._rival_columns)])
        baseline = self.baseline.at(np.arange(len(self.evidence.activity))) / self._skew.base
        log_lift: Floats = baseline * np.exp(
            np.minimum(self._coefficients @ columns, _MOST_LOG_LIFT)
        )
        return log_lift

    @cached_property
    def _skew(self) -> Smearing:
        evidence, typical = self.evidence, np.exp(self.selection.regression.log_expected)
        if not evidence.is_rough:
            return Smearing()
        log_lift = self._log_lift[evidence.periods]
        return find_smearing(evidence.sales, typical, log_lift, evidence.is_promoted)

    @property
    def _stretch(self) -> float:
        return self._skew.stretch - 1


# Averaging the full model with a plain one, since the errors of the two partly cancel. The plain
# one has a flat baseline and one elasticity, and else only what is beyond doubt. The two count
# equally, unless the full one is far better at predicting a period that is left out.


def averaged(full: Regression, is_plain: Sequence[bool]) -> Regression:
    """The full model averaged with a plain one, which has the regressors of `is_plain`."""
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


# Which other products' promotions move a product's sales.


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
