"""What a fit found and how far to trust it, in a planner's words."""

from collections.abc import Iterator
from dataclasses import dataclass

from promolot.fitting.ages import run_lengths
from promolot.fitting.baseline import Baseline, Trend
from promolot.fitting.fit import Fit, FittedLevel
from promolot.fitting.holdout import Holdout
from promolot.model.history import History
from promolot.model.text import listed, number, tr, tr_count, typeset

ENOUGH_PROMOTIONS = 4

_CLEARLY_BETTER = 0.95  # of the error without promotions


@dataclass(frozen=True)
class Finding:
    text: str
    is_warning: bool = False


def findings(fit: Fit) -> list[Finding]:
    """Warnings first."""
    found = [_test_finding(fit.holdout), Finding(_describe_baseline(fit.baseline))]
    for level in fit.levels:
        found += _level_findings(level, fit.history)
    if fit.outliers:
        text = tr(
            "Left out, as the sales were unusually high or low: {periods}.",
            periods=listed([fit.history.label[period] for period in fit.outliers]),
        )
        found.append(Finding(text))
    return sorted(found, key=lambda finding: not finding.is_warning)


def describe_history(history: History) -> str:
    return tr(
        "{count} periods from {first} to {last}, {promoted} of them promoted.",
        count=number(len(history.rows)),
        first=history.label[0],
        last=history.label[-1],
        promoted=number(sum(level is not None for level in history.promotion)),
    )


def _test_finding(holdout: Holdout | None) -> Finding:
    if holdout is None:
        return Finding(tr("The estimate was not tested on periods that it had not seen."), True)
    figures = {
        "count": number(holdout.rows),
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
    shape = baseline.shape
    trend = {
        Trend.NONE: tr("Base demand neither grows nor falls."),
        Trend.DRIFT: tr("Base demand wanders, and its forecast stays where it was last."),
        Trend.GROWTH: tr(
            "Base demand changes by {percent}% a year.", percent=signed(baseline.growth_percent)
        ),
    }
    sentences = [
        trend[shape.trend],
        tr("It has a yearly season.")
        if shape.harmonics
        else tr("The history is too short or too irregular to show a yearly season."),
    ]
    if shape.weekdays:
        sentences.append(tr("It follows the days of the week."))
    return " ".join(sentences)


def _level_findings(level: FittedLevel, history: History) -> Iterator[Finding]:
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
    lengths = run_lengths(history, name)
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


def signed(percent: float) -> str:
    """To whole points, with a plus or a minus."""
    return ("+" if round(percent) > 0 else "") + typeset(percent, 0)
