"""Where a plan gets into trouble under another lift, in sentences."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from promolot.analysis.stress import Outcome, StressTest
from promolot.model.fields import quote
from promolot.model.text import from_to, listed, mark, number, tr
from promolot_gui.features.sensitivity.stress_charts import titled_outcomes

_MOST_SPANS = 4
_TROUBLES = {
    "runs_out": mark("{lift}: stock runs out in {periods}."),
    "below_safety_stock": mark("{lift}: below safety stock in {periods}."),
    "over_storage_limit": mark("{lift}: over the storage limit in {periods}."),
    "past_shelf_life": mark("{lift}: stock is past its shelf life in {periods}."),
}


def troubles(labels: Sequence[str], test: StressTest, product: str | None) -> list[str]:
    """Of a portfolio, those of one `product` or else of all."""
    sentences = [
        sentence
        for title, outcome in titled_outcomes(test)
        for sentence in _of_outcome(labels, title, outcome.products.get(product or "", outcome))
    ]
    return sentences or [tr("Stock does not run out, and stays within its limits.")]


def _of_outcome(labels: Sequence[str], lift: str, outcome: Outcome) -> Iterator[str]:
    for trouble, sentence in _TROUBLES.items():
        if periods := getattr(outcome, trouble):
            counts = {name: len(getattr(each, trouble)) for name, each in outcome.products.items()}
            names = sorted(filter(counts.get, counts), key=lambda name: -counts[name])
            text = tr(sentence, lift=lift, periods=_spans(labels, periods))
            yield (
                f"{text} {tr('Products: {names}.', names=listed(names, most=5))}" if names else text
            )
    for limit, periods in outcome.over_limits.items():
        yield tr(
            "{lift}: over the limit {limit} in {periods}.",
            lift=lift,
            limit=quote(limit),
            periods=_spans(labels, periods),
        )


def _spans(labels: Sequence[str], periods: Sequence[int]) -> str:
    grouped = groupby(enumerate(periods), lambda each: each[1] - each[0])
    runs = [[labels[period] for _, period in run] for _, run in grouped]
    if len(runs) > _MOST_SPANS:
        return tr("{count} periods, from {first} on", count=number(len(periods)), first=runs[0][0])
    return ", ".join(from_to(run[0], run[-1]) for run in runs)
