"""What a fit found and how far to trust it, in a planner's words."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from promolot.fitting.activity import LEAST_SHARE, find_activity
from promolot.fitting.ages import run_lengths
from promolot.fitting.baseline import Baseline, Part
from promolot.fitting.holdout import Holdout
from promolot.fitting.levels import FittedLevel
from promolot.model.amounts import percent
from promolot.model.history import History
from promolot.model.text import listed, mark, number, tr, tr_count, typeset

if TYPE_CHECKING:
    from promolot.fitting.fit import Fit, RangeFit

ENOUGH_PROMOTIONS = 4

_CLEARLY_BETTER = 0.95  # of the error without promotions


@dataclass(frozen=True)
class Finding:
    text: str
    is_warning: bool = False


def findings(fit: "Fit") -> list[Finding]:
    """Warnings first."""
    found = [_test_finding(fit.holdout), Finding(_describe_baseline(fit.baseline))]
    if not fit.levels:
        found.append(Finding(tr("No promotion or price cut was found."), True))
    for level in fit.levels:
        found += _level_findings(level)
        if level.name in fit.activity.durations:
            found += _run_findings(level, fit.history)
    found += map(Finding, _other_causes(fit))
    return sorted(found, key=lambda finding: not finding.is_warning)


def left_out_items(fits: "RangeFit") -> list[Finding]:
    return [
        Finding(tr("{name} is left out: {cause}.", name=name, cause=error), True)
        for name, error in fits.left_out.items()
    ]


def describe_history(history: History) -> str:
    return tr(
        "{count} periods from {first} to {last}, {promoted} of them promoted.",
        count=number(len(history.rows)),
        first=history.label[min(history.rows)],
        last=history.label[max(history.rows)],
        promoted=number(int(find_activity(history, {}).is_promoted[list(history.rows)].sum())),
    )


def _test_finding(holdout: Holdout | None) -> Finding:
    if holdout is None:
        return Finding(tr("The estimate was not tested on periods that it had not seen."), True)
    figures = {
        "count": number(len(holdout.periods)),
        "error": number(100 * holdout.wape, 1),
        "plain": number(100 * holdout.wape_without_promotions, 1),
    }
    if not holdout.has_promotions:
        text = tr(
            "The test says little about the lift, as the last {count} periods have no promotion. "
            "Forecast from the earlier ones, they were off by {error}%, and by {plain}% when "
            "promotions were ignored.",
            **figures,
        )
        return Finding(text, True)
    if holdout.wape >= _CLEARLY_BETTER * holdout.wape_without_promotions:
        text = tr(
            "The estimate is no better than ignoring promotions. As a test, the last {count} "
            "periods were forecast from the earlier ones: off by {error}% with the lift, and by "
            "{plain}% without.",
            **figures,
        )
        return Finding(text, True)
    text = tr(
        "As a test, the last {count} periods were forecast from the earlier ones: off by {error}% "
        "with the lift, and by {plain}% without.",
        **figures,
    )
    return Finding(text)


def _describe_baseline(baseline: Baseline) -> str:
    if baseline.shows(Part.GROWTH):
        [growth] = baseline.percents(Part.GROWTH)
        trend = tr("Base demand changes by {percent}% a year.", percent=signed(growth))
    elif baseline.shows(Part.DRIFT):
        trend = tr("Base demand wanders, and its forecast stays where it was last.")
    else:
        trend = tr("Base demand neither grows nor falls.")
    sentences = [
        trend,
        tr("It has a yearly season.")
        if baseline.shows(Part.SEASON)
        else tr("The history is too short or too irregular to show a yearly season."),
    ]
    if baseline.shows(Part.WEEKDAY):
        sentences.append(tr("It follows the days of the week."))
    return " ".join(sentences)


def _other_causes(fit: "Fit") -> Iterator[str]:
    baseline, labels = fit.baseline, fit.history.label
    for name, change in zip(baseline.shape.events, baseline.percents(Part.EVENT), strict=True):
        yield tr(
            "{name} changes sales by {percent}%. That counts as base demand, not as a promotion.",
            name=name,
            percent=signed(change),
        )
    for period, change in zip(baseline.shape.shifts, baseline.percents(Part.SHIFT), strict=True):
        yield tr(
            "From {period} on, base demand is at a new level: {percent}%.",
            period=labels[period],
            percent=signed(change),
        )
    for text, periods in (
        (mark("Taken as closed: {periods}."), np.flatnonzero(baseline.shape.closed)),
        (mark("Left out, as out of stock: {periods}."), sorted(fit.history.out_of_stock)),
        (mark("Left out, as the sales were unusually high or low: {periods}."), fit.outliers),
    ):
        if names := [labels[period] for period in periods if labels[period]]:
            yield tr(text, periods=listed(names))


def _level_findings(level: FittedLevel) -> Iterator[Finding]:
    name = level.name
    if level.promotions < ENOUGH_PROMOTIONS:
        text = tr_count(
            "{name} has only {count} promotion with sales, too few to trust its lift.",
            "{name} has only {count} promotions with sales, too few to trust its lift.",
            level.promotions,
            name=name,
        )
        yield Finding(text, True)
    if not level.has_effect:
        yield Finding(tr("{name} shows no lift that can be told from chance.", name=name), True)
    for support, share in level.shares.items():
        if LEAST_SHARE <= share < 1 and support in name:
            text = tr(
                "The lift of {name} is for {support} in {share} of stores, as was usual.",
                name=name,
                support=support,
                share=percent(share, 0),
            )
            yield Finding(text)


def _run_findings(level: FittedLevel, history: History) -> Iterator[Finding]:
    name, lengths = level.name, run_lengths(history, level.name)
    if level.duration == 1 and max(lengths) > 1:
        text = tr("Consecutive periods of {name} are taken as separate promotions.", name=name)
        yield Finding(text)
    elif set(lengths) == {level.duration} != {1}:
        text = tr(
            "{name} is taken as one promotion of {duration} periods each time.",
            name=name,
            duration=number(level.duration),
        )
        yield Finding(text)
    elif level.duration > 1:
        text = tr(
            "Consecutive periods of {name} are taken as one promotion. {usual} of its {count} "
            "last {duration} periods, and the lift is for those.",
            name=name,
            usual=number(lengths.count(level.duration)),
            count=number(len(lengths)),
            duration=number(level.duration),
        )
        yield Finding(text)


def signed(points: float) -> str:
    """To whole points, with a plus or a minus."""
    return ("+" if round(points) > 0 else "") + typeset(points, 0)
