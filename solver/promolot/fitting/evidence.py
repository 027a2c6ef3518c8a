"""The periods of a history that a fit learns from, and the regressors on them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from promolot.fitting.activity import Activity
from promolot.fitting.baseline import Shape
from promolot.fitting.closures import find_closures, is_slow_mover
from promolot.fitting.outliers import find_surprises, recurring
from promolot.fitting.regression import Prior, Regressor
from promolot.fitting.shifts import find_shifts
from promolot.fitting.terms import DEPTH, Cause, Term, sources, standing_terms
from promolot.model.arrays import Flags, Floats, Integers
from promolot.model.errors import ScenarioError
from promolot.model.history import History
from promolot.model.text import tr

LEAST_PERIODS = 12
LEAST_QUIET_PERIODS = 4

_NEARLY_NOTHING = 0.005  # of the usual sales, in place of 0, so that every factor stays finite
_AGES_AFTER = 8
_OFTEN_SEEN = 6


@dataclass(frozen=True)
class Evidence:
    activity: Activity
    shape: Shape
    periods: Integers
    sales: Floats
    """In those periods."""
    outliers: tuple[int, ...] = ()
    is_rough: bool = False
    """Whether to fit robustly, since a response to depth never has quite the right form."""

    @cached_property
    def baseline(self) -> list[Regressor]:
        return [Regressor(each.column, each.prior) for each in self.shape.components(self.periods)]

    @property
    def is_promoted(self) -> Flags:
        return self.activity.is_promoted[self.periods]

    def column(self, term: Term) -> Floats:
        if term not in self._columns:
            self._columns[term] = term.column(self.activity)[self.periods]
            if term == DEPTH:  # a lower regular price tells of the response to price too
                self._columns[term] -= self.shape.log_price(self.periods)
        return self._columns[term]

    def among(self, periods: Flags) -> Integers:
        return self.periods[periods[self.periods]]

    @cached_property
    def _columns(self) -> dict[Term, Floats]:
        return {}


def gather_evidence(history: History, activity: Activity) -> Evidence:
    """Raises ScenarioError where the history has too little to go on."""
    check_enough(history)
    sales = history.sales_array()
    closed, off_sale = find_closures(history)
    periods = np.flatnonzero(_has_sales(history) & ~closed & ~off_sale)
    _require_periods(len(periods))
    shape = Shape(
        int(periods[0]),
        int(periods[-1]),
        history.periods_a_year,
        history.days_a_week,
        {name: np.array(marks) for name, marks in history.events.items() if any(marks)},
        closed.astype(np.float64),
        activity.regular_price if activity.has_depth else None,
    )
    floored = np.where(sales == 0, _NEARLY_NOTHING * np.median(sales[sales > 0]), sales)
    evidence = Evidence(activity, shape, periods, floored[periods])
    if is_slow_mover(sales[periods]):
        return evidence
    surprises = np.zeros(len(history))
    regressors = [*evidence.baseline, *_every_effect(evidence)]
    surprises[periods] = find_surprises(regressors, evidence.sales, periods, evidence.is_promoted)
    events = dict(shape.events)
    for group in recurring(surprises, max(round(history.periods_a_year), 1)):
        surprises[group] = 0
        events[history.label[group[-1]]] = np.isin(np.arange(len(history)), group).astype(
            np.float64
        )
    periods = periods[surprises[periods] == 0]
    outliers = tuple(np.flatnonzero(off_sale | (surprises != 0)).tolist())
    clean = Evidence(activity, replace(shape, events=events), periods, floored[periods])
    shifts = find_shifts([*clean.baseline, *_every_effect(clean)], clean.sales, periods)
    shape = replace(clean.shape, shifts=tuple(shifts))
    return Evidence(activity, shape, periods, floored[periods], outliers, activity.is_graded)


def check_enough(history: History) -> None:
    has_sales = _has_sales(history)
    _require_periods(int(has_sales.sum()))
    is_quiet = np.array([name is None for name in history.promotion])
    selling = np.count_nonzero(history.sales_array()[has_sales & is_quiet])
    if selling < LEAST_QUIET_PERIODS:
        cause = tr(
            "lift is measured against periods with sales and no promotion. At least {least} are "
            "needed, and there are {count}",
            least=LEAST_QUIET_PERIODS,
            count=selling,
        )
        raise ScenarioError(cause)


def _has_sales(history: History) -> Flags:
    """Those of a period that was closed or out of stock say nothing of demand."""
    has_sales = ~np.isnan(history.sales_array())
    has_sales[list(history.closed | history.out_of_stock)] = False
    return has_sales


def _require_periods(count: int) -> None:
    if count < LEAST_PERIODS:
        cause = tr(
            "a fit needs the sales of at least {least} periods, and there are {count}",
            least=LEAST_PERIODS,
            count=count,
        )
        raise ScenarioError(cause)


def _every_effect(evidence: Evidence) -> Iterator[Regressor]:
    """More than will be kept, so that no true effect passes for an outlier."""
    activity = evidence.activity
    priors = dict(standing_terms(activity))
    for source in sources(activity):
        end = activity.durations[source.name] if source.cause is Cause.LEVEL else 1
        for age in range(end + _AGES_AFTER):
            term = source._replace(age=age)
            if np.count_nonzero(evidence.column(term)) >= (1 if age < end + 2 else _OFTEN_SEEN):
                priors.setdefault(term, Prior(0, 3 if age < end else 0.3))
    return (Regressor(evidence.column(term), prior) for term, prior in priors.items())
