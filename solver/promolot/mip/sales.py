"""What one product sells in a period, given its own calendar and those of its rivals."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from promolot.mip.programme import Programme, Terms, times
from promolot.mip.promotions import Outcome
from promolot.model.product import Product


@dataclass
class Taken:
    """The units that rivals' promotions take from a product in one period."""

    units: Terms = field(default_factory=list)
    least: float = 0.0
    most: float = 0.0


class Sales(NamedTuple):
    sold: Terms
    lost: list[int]
    peak: float


def add_sales(
    programme: Programme, product: Product, outcomes: list[Outcome], taken: Taken
) -> Sales:
    """Units lost or taken cost the price that holds, so each price has its own share of them."""
    at_price: dict[float, list[Outcome]] = defaultdict(list)
    for outcome in outcomes:
        at_price[outcome.price].append(outcome)
    peak = max(outcome.demand for outcome in outcomes) - taken.least
    sales, parts_taken = Sales([], [], peak), []
    for price, alike in at_price.items():
        sold = [(outcome.share, outcome.demand) for outcome in alike]
        if taken.units:
            part = programme.variable(taken.most, least=taken.least, size=taken.most - taken.least)
            holds = [(outcome.share, 1.0) for outcome in alike]
            programme.require([(part, 1.0), *times(holds, -taken.most)], most=0.0)
            programme.require([(part, 1.0), *times(holds, -taken.least)], least=0.0)
            parts_taken.append((part, -1.0))
            sold.append((part, -1.0))
        if (penalty := product.plant.lost_sale_penalty) is not None:
            sales.lost.append(programme.variable(peak, cost=penalty, size=peak))
            sold.append((sales.lost[-1], -1.0))
            programme.require(sold, least=0.0)
        programme.charge(sold, -price)
        sales.sold.extend(sold)
    if taken.units:
        programme.equate([*taken.units, *parts_taken])
    return sales
