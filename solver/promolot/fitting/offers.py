"""The levels that a history suggests: a few ways to promote, each close to some that were seen."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from promolot.fitting.activity import LEAST_SHARE, Activity, Offer
from promolot.fitting.ages import usual_duration
from promolot.fitting.evidence import Evidence
from promolot.fitting.prices import LEAST_CUT
from promolot.model.amounts import percent
from promolot.model.arrays import Floats, Integers
from promolot.model.history import TOGETHER
from promolot.model.text import tr

_MOST_PROPOSED = 6
_LEAST_SEEN = 2
_QUANTILES = (0.5, 0.9, 0.1)
_LEAST_APART = 0.07  # two depths that are closer make one level


@dataclass(frozen=True)
class Support:
    """What came with a price cut, or went without one: a named level, a display, or nothing."""

    name: str
    """Empty for a price cut alone."""
    offer: Offer
    """At its usual depth."""
    periods: Integers


@dataclass(frozen=True)
class Proposal:
    name: str
    offer: Offer
    periods: Integers
    """Those with sales in which a promotion like it ran."""


def named_levels(evidence: Evidence) -> Iterator[Proposal]:
    """Each as it usually ran, if possible with no display or the like beside it."""
    activity = evidence.activity
    alone = {each.name: each.periods for each in supports(evidence) if activity.shares}
    for name in activity.durations:
        running = activity.running(name)
        offer = _usual_offer(activity, alone.get(name, np.flatnonzero(running)), name)
        yield Proposal(name, offer, evidence.among(running))


def supports(evidence: Evidence) -> list[Support]:
    """The commonest first."""
    activity, names = evidence.activity, list(evidence.activity.durations)
    on = {name: share >= _counts_from(share) for name, share in activity.shares.items()}
    groups = defaultdict(list)
    for period in evidence.among(activity.is_promoted):
        level = names[activity.ages.level[period]] if activity.is_named[period] else None
        shares = tuple(name for name, is_on in on.items() if is_on[period])
        if level or shares or (activity.has_depth and activity.is_cut[period]):
            groups[level, shares].append(period)
    found = []
    for (level, shares), members in sorted(groups.items(), key=lambda each: -len(each[1])):
        periods = np.array(members)
        name = TOGETHER.join(filter(None, (level, *shares)))
        found.append(Support(name, _usual_offer(activity, periods, level), periods))
    return found


def proposed_levels(evidence: Evidence) -> list[Proposal]:
    """Levels beside the named ones: each support's usual depth, a deep and a shallow one."""
    activity, named = evidence.activity, {each.name: each for each in named_levels(evidence)}
    ranked: list[tuple[int, int, Proposal]] = []
    for position, support in enumerate(supports(evidence) if activity.is_graded else ()):
        same = named.get(support.name)
        for rank, proposal in enumerate(_at_depths(activity, support)):
            is_new = not same or abs(proposal.offer.cut - same.offer.cut) >= _LEAST_APART
            is_seen = len(proposal.periods) >= _LEAST_SEEN or not (named or ranked)
            if is_new and is_seen and proposal.name not in named:
                ranked.append((rank, position, proposal))
    chosen = sorted(ranked, key=lambda each: each[:2])[:_MOST_PROPOSED]
    return [each[2] for each in sorted(chosen, key=lambda each: (each[1], each[2].offer.cut))]


def _at_depths(activity: Activity, support: Support) -> Iterator[Proposal]:
    if not activity.has_depth:
        yield Proposal(support.name, support.offer, support.periods)
        return
    cuts = np.where(activity.is_cut, activity.cut, 0)[support.periods]
    depths: list[float] = []
    for seen in np.quantile(cuts, _QUANTILES, method="nearest"):
        if all(abs(_round_depth(seen, cuts) - other) >= _LEAST_APART for other in depths):
            depths.append(_round_depth(seen, cuts))
    nearest = np.abs(cuts[:, None] - depths).argmin(axis=1)
    for index, cut in enumerate(depths):
        offer = replace(support.offer, cut=cut)
        yield Proposal(_name(support.name, cut), offer, support.periods[nearest == index])


def _round_depth(cut: float, seen: Floats) -> float:
    """To 5%, unless that would be deeper or shallower than nearly all that were seen."""
    fives, (low, high) = round(cut * 20) / 20, np.quantile(seen, (0.1, 0.9), method="nearest")
    return fives if low - 0.004 <= fives <= high + 0.004 else round(float(cut), 2)


def _name(support: str, cut: float) -> str:
    if not cut:
        return support
    if not support:
        return tr("{percent} off", percent=percent(cut, 0))
    return tr("{percent} off with {support}", percent=percent(cut, 0), support=support)


def _usual_offer(activity: Activity, periods: Integers, level: str | None) -> Offer:
    cut = float(np.median(activity.cut[periods]))
    shares = {name: float(np.median(share[periods])) for name, share in activity.shares.items()}
    if level is not None:
        return Offer(level, cut, shares, activity.durations[level])
    stretch = np.cumsum(~activity.is_promoted)
    lengths = np.bincount(stretch[activity.is_promoted])[np.unique(stretch[periods])]
    is_alike = lengths.sum() <= 1.5 * len(periods)  # or the stretches are of other promotions
    duration = usual_duration(lengths.tolist()) if is_alike and len(lengths) > 2 else 1
    return Offer(None, cut if cut >= LEAST_CUT else 0.0, shares, duration)


def _counts_from(share: Floats) -> float:
    """Some stores always have a display. It makes a promotion from half of its high share on."""
    return max(LEAST_SHARE, float(np.quantile(share[share > 0], 0.9)) / 2)
