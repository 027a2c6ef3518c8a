"""A shortfall so large that capacity is probably in hours and the speed was never given."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from promolot.editing.speed import speed_of, usage_of
from promolot.model.amounts import amount
from promolot.model.fields import quote
from promolot.model.portfolio import Portfolio
from promolot.model.route import hours_on_offer
from promolot.model.text import listed, tr

_FAR_TOO_MUCH = 4.0
"""No plant is that much too small. Opening stock or a shutdown plays no part in it."""


@dataclass(frozen=True)
class SpeedDoubt:
    products: tuple[str, ...]
    """Those that are too slow by themselves, or else the one that takes most of the time."""
    question: str


def speed_doubt(portfolio: Portfolio) -> SpeedDoubt | None:
    """Sets the mean period's base demand against the hours of the fullest period."""
    units = portfolio.units
    sharing = [
        (line.name, hours_on_offer(line), portfolio.products_on(line)) for line in portfolio.lines
    ]
    sharing += [("", hours_on_offer(each.periods), [each]) for each in portfolio.products]
    for name, offered, products in sharing:
        if not (hours := float(offered.max())):
            continue
        loads = {
            p.name: np.mean(p.periods.baseline) * p.plant.capacity_usage / hours for p in products
        }
        if (times := float(sum(loads.values()))) < _FAR_TOO_MUCH:
            continue
        ranked = sorted(loads, key=lambda each: -loads[each])
        slow = [each for each in ranked if loads[each] > 1] or ranked[:1]
        speed = amount(speed_of(portfolio.product(slow[0]).plant.capacity_usage))
        figures = {"times": amount(round(times)), "speed": f"{speed} ({units.speed})"}
        if not name and len(portfolio.products) == 1:
            question = tr(
                "Is the speed right? At a speed of {speed}, base demand alone takes {times} "
                "times the capacity.",
                **figures,
            )
        else:
            question = tr(
                "Is the speed of {products} right? With {product} at {speed}, base demand alone "
                "takes {times} times the capacity of {line}.",
                products=listed(slow, most=4),
                product=slow[0],
                line=quote(name or slow[0]),
                **figures,
            )
        return SpeedDoubt(tuple(slow), question)
    return None


def with_speed(portfolio: Portfolio, products: Collection[str], speed: float) -> Portfolio:
    """The answer to a doubt about these products."""
    usage = usage_of(speed)
    return portfolio.with_each(
        lambda each: each.with_plant(capacity_usage=usage) if each.name in products else each
    )
