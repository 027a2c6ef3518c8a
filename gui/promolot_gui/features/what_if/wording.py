"""Sentences about an alternative and its outcome."""

from promolot.analysis.what_if import WhatIfMap
from promolot.model.amounts import amount, signed_amount
from promolot.model.questions import Change, NoStart, Start
from promolot.model.scenario import Scenario
from promolot.model.text import tr


def question(scenario: Scenario, change: Change) -> str:
    period = scenario.periods.label[change.period]
    if isinstance(change, Start):
        return tr("What if {level} starts in {period}?", level=change.level, period=period)
    if isinstance(change, NoStart):
        return tr("What if nothing starts in {period}?", period=period)
    return tr("What if {period} has {step} more capacity?", period=period, step=amount(change.step))


def answer(found: WhatIfMap, change: Change) -> str:
    if change not in found.answers:
        return tr("Not yet proven.")
    gain = found.answers[change]
    return tr("No plan would exist.") if gain is None else effect(gain, found.best.profit or 0.0)


def closest_start(found: WhatIfMap, period: int) -> Start | None:
    """The level that would earn most there. None until all are proven, or if none has a plan."""
    starts = [Start(period, level.name) for level in found.scenario.levels]
    if any(start not in found.answers for start in starts):
        return None
    gains = {start: gain for start in starts if (gain := found.answers[start]) is not None}
    return max(gains, key=gains.__getitem__, default=None)


def effect(gain: float, profit: float) -> str:
    if gain == 0:
        return tr("Profit stays the same.")
    return tr("Profit changes by {amount}.", amount=signed_amount(gain, profit))
