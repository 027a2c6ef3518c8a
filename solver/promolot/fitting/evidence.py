"""The periods of a history that a fit learns from, and the regressors on them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from promolot.fitting.activity import Activity
from promolot.fitting.baseline import Shape
from promolot.fitting.estimate import to_scale
from promolot.fitting.noise import Noise
from promolot.fitting.regression import Prior, Regression, Regressor, Sample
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
_LEAST_STRETCH = 4
_SLOW_MOVER = 0.1  # where more periods than this sell nothing, that is demand
_LIMIT = 4.0  # in standard deviations: so wide that skewed sales keep their mean
_PEAK_LIMIT = 8.0
_LEAST_PEAK = np.log(3)
_LEAST_SPREAD = 0.04
_FULL_WEIGHT = 1.5  # Huber's constant
_LEAST_ROOM = 0.52  # of two periods that disagree, neither can be blamed
_ROUNDS = 6
_MOST_SHIFTS = 3
_MOST_PLACES = 400
_LEAST_PERIODS = 8  # on either side
_LEAST_SCORE = 5.5  # in standard errors: there are many places to find one
_LEAST_SIZE = 0.15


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
    """What a history has to learn from. Raises ScenarioError where that is too little."""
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


# Periods that sold nothing because nothing was on sale.


def find_closures(history: History) -> tuple[Flags, Flags]:
    """The periods that were closed, and those in a long stretch of nothing, as before a launch.

    Closed are those marked so, and a day of the week or a time of year that keeps selling nothing.
    """
    sales = history.sales_array()
    closed = np.isin(np.arange(len(sales)), list(history.closed))
    sales[closed] = np.nan
    off_sale = _stretches(sales)
    year = max(round(history.periods_a_year), 1)
    recurring = np.zeros_like(closed)
    for cycle, least in ((history.days_a_week, _LEAST_STRETCH), (year, 2)):
        if np.count_nonzero(sales == 0) >= least:
            for phase in range(min(cycle, len(sales))):
                recurring[phase::cycle] |= _stretches(sales[phase::cycle], least)
    if is_slow_mover(sales[~off_sale & ~recurring]):
        return closed, np.zeros_like(closed)
    return closed | recurring, off_sale & ~recurring


def is_slow_mover(sales: Floats) -> bool:
    return bool(np.count_nonzero(sales == 0) > _SLOW_MOVER * np.count_nonzero(sales >= 0))


def _stretches(sales: Floats, least: int = _LEAST_STRETCH) -> Flags:
    known = np.flatnonzero(~np.isnan(sales))
    found = np.zeros(len(sales), dtype=np.bool_)
    for stretch in np.split(known, np.flatnonzero(np.diff(sales[known] == 0)) + 1):
        found[stretch] = len(stretch) >= least and not sales[stretch].any()
    return found


# Periods whose sales are too far from what the model expects to be believed.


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


def find_shifts(regressors: Sequence[Regressor], sales: Floats, periods: Integers) -> list[int]:
    """Sudden changes of level, as when a chain lists the product. A drift cannot follow one.

    The first period at each new level.
    """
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
