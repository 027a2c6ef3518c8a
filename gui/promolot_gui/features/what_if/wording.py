"""Sentences about an alternative and its outcome."""

from promolot.analysis.what_if import WhatIfMap
from promolot.model.amounts import amount, signed_money
from promolot.model.product import Product
from promolot.model.questions import Change, NoStart, Start
from promolot.model.text import tr
from promolot.model.units import Units


def question(product: Product, change: Change) -> str:
    period = product.periods.label[change.period]
    if isinstance(change, Start):
        return tr("What if {level} starts in {period}?", level=change.level, period=period)
    if isinstance(change, NoStart):
        return tr("What if nothing starts in {period}?", period=period)
    step = f"{amount(change.step)} {product.units.capacity}".rstrip()
    return tr("What if the capacity of {period} is higher by {step}?", period=period, step=step)


def answer(found: WhatIfMap, change: Change) -> str:
    is_proven, profit = change in found.answers, found.best.profit or 0.0
    if not is_proven and change not in found.estimates:
        return tr("Not yet proven.")
    if (gain := found.answers[change] if is_proven else found.estimates[change]) is None:
        return tr("No plan would exist.")
    return effect(gain, profit, found.product.units, is_proven=is_proven)


def closest_start(found: WhatIfMap, period: int) -> Start | None:
    """The level that would earn most there. None until all are proven, or if none has a plan."""
    starts = [Start(period, level.name) for level in found.product.levels]
    if any(start not in found.answers for start in starts):
        return None
    gains = {start: gain for start in starts if (gain := found.answers[start]) is not None}
    return max(gains, key=gains.__getitem__, default=None)


def effect(gain: float, profit: float, units: Units, *, is_proven: bool) -> str:
    figure = signed_money(gain, units, profit)
    if not is_proven:
        return tr("Profit changes by about {amount}: that is not proven.", amount=figure)
    return (
        tr("Profit changes by {amount}.", amount=figure) if gain else tr("Profit stays the same.")
    )
