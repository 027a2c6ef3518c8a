"""What a way to promote brings: its lift by age, and its lift by depth."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from promolot.fitting.activity import Offer
from promolot.fitting.demand import DemandModel
from promolot.fitting.estimate import CONFIDENCE, Estimate
from promolot.fitting.offers import Proposal, Support
from promolot.fitting.selection import CONFIDENCE_AFTER_A_GAP, Selection
from promolot.fitting.terms import Cause, Term
from promolot.model.arrays import Floats, Integers

_LEAST_RANGE = 0.03
_DEPTHS = 9


@dataclass(frozen=True)
class LiftAtAge:
    """The lift at one age, in percent of the baseline, with its 95% interval."""

    age: int
    percent: float
    low: float
    high: float
    promotions: int
    """How many were seen at this age."""
    is_kept: bool
    """If not, the data cannot tell it from no effect, and the curve has 0 here."""


class LiftAtDepth(NamedTuple):
    """The lift in the starting period at one discount. All are in percent."""

    discount_percent: float
    percent: float
    low: float
    high: float


@dataclass(frozen=True)
class DepthResponse:
    """Lift against depth under one kind of support, from the shallowest cut seen to the deepest."""

    support: str
    """Empty for a price cut alone."""
    lifts: tuple[LiftAtDepth, ...]
    periods: Integers


def lifts_by_age(model: DemandModel, proposal: Proposal) -> tuple[LiftAtAge, ...]:
    """The ages that are kept, and the next one, to show what was left out."""
    selection = model.selection
    offer, oldest = proposal.offer, max((term.age for term in selection.terms), default=0)
    weights = _weights(selection, offer, offer.duration + oldest + 2)
    last = max([offer.duration - 1, *np.flatnonzero(weights.any(axis=1))])
    lifts: list[LiftAtAge] = []
    for age in range(last + 2):
        if weights[age].any():
            estimate: Estimate | None = model.effect(weights[age])
        else:
            estimate = _left_out(selection, offer, age)
        if estimate and (count := count_promotions(selection, proposal, age)):
            # Where promotions differ by degree, the terms were not all tested one by one.
            is_tested = not selection.evidence.activity.is_graded
            is_expected = age < offer.duration or any(lift.is_kept for lift in lifts)
            strength = estimate.strength(CONFIDENCE if is_expected else CONFIDENCE_AFTER_A_GAP)
            is_kept = bool(weights[age].any()) and (is_tested or strength > 1)
            lifts.append(LiftAtAge(age, estimate.percent, *estimate.interval(), count, is_kept))
    last = max([offer.duration - 1, *(lift.age for lift in lifts if lift.is_kept)])
    return tuple(lift for lift in lifts if lift.age <= last + 1)


def depth_response(model: DemandModel, support: Support) -> DepthResponse:
    cuts = model.evidence.activity.cut[support.periods]
    lifts = []
    for cut in np.linspace(cuts.min(), cuts.max(), _DEPTHS if np.ptp(cuts) > _LEAST_RANGE else 1):
        [weights] = _weights(model.selection, replace(support.offer, cut=cut), 1)
        estimate = model.effect(weights)
        lifts.append(LiftAtDepth(100 * float(cut), estimate.percent, *estimate.interval()))
    return DepthResponse(support.name, tuple(lifts), support.periods)


def count_promotions(selection: Selection, proposal: Proposal, age: int | None = None) -> int:
    """The number of promotions with sales to learn from: at this age, or while they ran."""
    evidence, offer, periods = selection.evidence, proposal.offer, proposal.periods
    activity = evidence.activity
    if proposal.name == offer.level:
        if age is not None:
            periods = evidence.among(activity.at_ages(offer.level, age, age))
        return len(np.unique(activity.ages.promotion[periods]))
    after = 0 if age is None else age - offer.duration + 1
    if after > 0:
        return len(
            np.intersect1d(periods + after, evidence.among(activity.since_promoted == after))
        )
    return -(-len(periods) // offer.duration)


def _weights(selection: Selection, offer: Offer, ages: int) -> Floats:
    """For each age, what the columns of the terms would hold."""
    activity = selection.evidence.activity.of_offer(offer, ages)
    return np.reshape([term.column(activity) for term in selection.terms], (-1, ages)).T


def _left_out(selection: Selection, offer: Offer, age: int) -> Estimate | None:
    """What the effect would be taken to be, if it were given a term."""
    if offer.level is None:
        after, support = (
            max(age - offer.duration + 1, 0),
            max(offer.shares, key=offer.shares.__getitem__, default=""),
        )
        term = Term(Cause.PROMOTED, "", after) if offer.cut else Term(Cause.SHARE, support, after)
    else:
        term = Term(Cause.LEVEL, offer.level, age if age >= offer.duration else 0)
    if not selection.can_add(term):
        return None
    terms = [*selection.terms, term]
    regression = selection.regress(terms, selection.rivals)
    size = term.column(selection.evidence.activity.of_offer(offer, age + 1))[age]
    return selection.estimate(regression, [size * (each == term) for each in terms])
