"""Taking a scenario of one product into a portfolio, whose periods may not be the same."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from promolot.editing.products import check_room, product_names
from promolot.editing.structure import delete_periods, insert_periods, label_periods
from promolot.model.fields import fields_of
from promolot.model.portfolio import Portfolio
from promolot.model.text import listed, tr
from promolot.model.units import Units
from promolot.time_axis.labels import unused_names


class Joined(NamedTuple):
    portfolio: Portfolio
    notes: list[str]
    """What was left out or filled in."""


def first_period_in(own: Sequence[str], labels: Sequence[str]) -> int | None:
    """Where in `labels` the first of `own` falls, if their labels tell. Negative is before them."""
    if tuple(own) == tuple(labels):
        return 0
    shifts = [at for at, label in enumerate(labels) if label == own[0]]
    shifts += [-at for at, label in enumerate(own) if label == labels[0] and at]
    fitting = [
        shift
        for shift in shifts
        if all(a == b for a, b in zip(own[max(-shift, 0) :], labels[max(shift, 0) :], strict=False))
    ]
    return fitting[0] if len(fitting) == 1 else None


def join(portfolio: Portfolio, other: Portfolio, name: str, first_period: int = 0) -> Joined:
    """Adds the single product of `other`, with its own capacity and no demand where it lacks."""
    check_room(portfolio, 1)
    [name] = unused_names(name, product_names(portfolio), 1)
    places = range(first_period, first_period + other.horizon)
    horizon, notes = range(portfolio.horizon), []
    if outside := [period for period, place in enumerate(places) if place not in horizon]:
        left_out = listed([other.labels[period] for period in outside])
        notes.append(tr("{product}: {periods} were left out.", product=name, periods=left_out))
        if outside[0] == 0:
            notes.append(tr("Check its opening stock."))
    if lacking := [period for period in horizon if period not in places]:
        empty = listed([portfolio.labels[period] for period in lacking])
        notes.append(tr("{product} has no demand in {periods}.", product=name, periods=empty))
    fitted = insert_periods(delete_periods(other, outside), 0, max(first_period, 0))
    fitted = insert_periods(fitted, fitted.horizon, portfolio.horizon - fitted.horizon)
    [product] = label_periods(fitted, portfolio.labels).products
    baseline = [each * (at in places) for at, each in enumerate(product.periods.baseline)]
    notes += _other_units(name, other.units, portfolio.units)
    products = (*portfolio.products, replace(product.with_periods(baseline=baseline), name=name))
    return Joined(replace(portfolio, products=products), notes)


def _other_units(product: str, own: Units, shared: Units) -> list[str]:
    pairs = ((getattr(own, name), getattr(shared, name)) for name in fields_of(Units))
    return [
        tr(
            "{product} was counted in {own}, not in {shared}. Its figures were not converted.",
            product=product,
            own=theirs,
            shared=ours,
        )
        for theirs, ours in pairs
        if theirs and ours and theirs != ours
    ]
