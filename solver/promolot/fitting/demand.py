"""One product's demand, estimated: baseline × the factors of its promotions and its rivals'."""

from collections.abc import Callable, Mapping
from functools import cached_property

import numpy as np

from promolot.fitting.activity import Activity, Offer
from promolot.fitting.averaging import averaged
from promolot.fitting.baseline import Baseline, Part
from promolot.fitting.estimate import Estimate
from promolot.fitting.evidence import Evidence
from promolot.fitting.regression import Prior, Regressor
from promolot.fitting.rivals import RivalTerm, faint_rivals, rival_columns, select_rivals
from promolot.fitting.selection import Selection
from promolot.fitting.skew import Skew, find_skew
from promolot.fitting.terms import DEPTH, Cause, Term
from promolot.model.arrays import Flags, Floats

_MOST_LOG_LIFT = 20
_PLAIN_PARTS = (Part.LEVEL, Part.SHIFT, Part.WEEKDAY, Part.EVENT)
_REFINEMENTS = (Cause.PROMOTED, Cause.BEND, Cause.BOOST, Cause.REPEAT)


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
    def _skew(self) -> Skew:
        evidence, typical = self.evidence, np.exp(self.selection.regression.log_expected)
        if not evidence.is_rough:
            return Skew()
        log_lift = self._log_lift[evidence.periods]
        return find_skew(evidence.sales, typical, log_lift, evidence.is_promoted)

    @property
    def _stretch(self) -> float:
        return self._skew.stretch - 1
