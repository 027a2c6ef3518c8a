"""Fitting a range of products together, so that each borrows from what the others show.

This is empirical Bayes. Each product is first fitted alone. The others' values of a term then give
its prior: tight where they agree, so it decides for a product with few promotions, and loose where
they do not.
"""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from promolot.fitting.activity import Activity
from promolot.fitting.demand import DemandModel
from promolot.fitting.estimate import Estimate
from promolot.fitting.evidence import Evidence
from promolot.fitting.regression import Prior
from promolot.fitting.selection import Selection
from promolot.fitting.terms import Cause, Term

_LEAST_LENDERS = 2
_BORROWED = (Cause.LEVEL, Cause.FLAG, Cause.DEPTH, Cause.SHARE)
_USUAL_DIFFERENCE = 0.4  # between products, as a share of an effect, until they show otherwise
_LEAST_DIFFERENCE = 0.05


def estimate_together(
    evidence: Mapping[str, Evidence], activities: Mapping[str, Activity], check: Callable[[], None]
) -> dict[str, DemandModel]:
    """Each product's demand model.

    `activities` may also hold products that cannot be fitted, and yet take from the others.
    """
    lenders = evidence if len(evidence) > _LEAST_LENDERS else {}
    alone = {name: _estimates(Selection(each, {}, check)) for name, each in lenders.items()}
    models = {}
    for name, own in evidence.items():
        others = [other for other in evidence if other != name]
        borrowed = {}
        for term in alone.get(name, ()):
            alike = (other for other in others if _means_the_same(term, own, evidence[other]))
            lent = [alone[other][term] for other in alike if term in alone[other]]
            if len(lent) >= _LEAST_LENDERS:
                borrowed[term] = _prior(lent)
        rivals = {other: activity for other, activity in activities.items() if other != name}
        models[name] = DemandModel(own, check, borrowed, rivals)
    return models


def _estimates(selection: Selection) -> dict[Term, Estimate]:
    """Before any term is dropped, since the survivors alone would overstate an effect."""
    terms = selection.terms
    return {
        term: selection.estimate(selection.regression, [each == term for each in terms])
        for term in terms
        if term.cause in _BORROWED
    }


def _means_the_same(term: Term, one: Evidence, other: Evidence) -> bool:
    """A level's term leaves out the effect of its cut only where depth has a term of its own."""
    first, second = one.activity, other.activity
    return term.cause is not Cause.LEVEL or (
        (first.has_depth, bool(first.flags)) == (second.has_depth, bool(second.flags))
        and first.durations[term.name] == second.durations.get(term.name)
    )


def _prior(lent: Sequence[Estimate]) -> Prior:
    """The normal random-effects model, by fixed-point steps."""
    values = np.array([each.value for each in lent])
    errors = np.array([each.error for each in lent]) ** 2
    usual = (_USUAL_DIFFERENCE * values.mean()) ** 2 + _LEAST_DIFFERENCE**2
    between = usual + values.var()
    for _ in range(20):
        weights = 1 / (between + errors)
        mean = weights @ values / weights.sum()
        own = between * weights
        between = (np.square(own * (values - mean)).sum() + 2 * usual) / (own.sum() + 1)
    return Prior(float(mean), float(np.sqrt(between + 1 / weights.sum())))
