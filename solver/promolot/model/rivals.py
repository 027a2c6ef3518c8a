"""What one product's promotions take from the demand for others."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from promolot.model.arrays import Floats
from promolot.model.calendar import Calendar, promotions
from promolot.model.checks import in_period
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.level import CurveLift, LiftUnit
from promolot.model.product import Product
from promolot.model.text import listed, number, tr


def demand_taken(
    products: Sequence[Product], calendars: Mapping[str, Calendar]
) -> dict[str, Floats]:
    """The units that each product loses in each period. Negative is a halo."""
    percents = {product.name: np.zeros(product.horizon) for product in products}
    for product in products:
        if any(level.takes_from for level in product.levels):
            for promotion in promotions(product, calendars[product.name]):
                for rival, percent in promotion.level.takes_from.items():
                    percents[rival][promotion.runs] += percent
    return {each.name: percents[each.name] / 100 * contested(each) for each in products}


def contested(product: Product) -> Floats:
    """The demand of which rivals take their percent: the baseline above the orders."""
    return np.maximum(np.subtract(product.periods.baseline, product.periods.orders), 0.0)


def strongest_takes(products: Sequence[Product]) -> dict[str, dict[str, float]]:
    """The highest percent that each rival may take, by the product that loses it."""
    takes: dict[str, dict[str, float]] = defaultdict(dict)
    for product in products:
        for level in product.levels:
            for loser, percent in level.takes_from.items():
                if percent > 0:
                    takes[loser][product.name] = max(percent, takes[loser].get(product.name, 0))
    return dict(takes)


def least_own_demand(product: Product) -> Floats:
    """A product's demand in each period under the deepest dip of any of its levels."""
    baseline = np.array(product.periods.baseline)
    least: Floats = baseline
    for lift in (level.lift for level in product.levels):
        dip = min(lift.curve, default=0.0) if isinstance(lift, CurveLift) else 0.0
        least = np.minimum(
            least, baseline + (baseline * dip / 100 if lift.unit is LiftUnit.PERCENT else dip)
        )
    return np.maximum(least, product.periods.orders)


def check_rivals(products: Sequence[Product]) -> None:
    """Checks that no calendars can take more than there is, so that demand stays linear."""
    strongest = strongest_takes(products)
    for product in (each for each in products if each.name in strongest):
        takes, baseline = strongest[product.name], np.array(product.periods.baseline)
        taken, least = contested(product) * sum(takes.values()) / 100, least_own_demand(product)
        if (is_short := taken > least + 1e-12 * baseline).any():
            period = int(is_short.argmax())
            cause = tr(
                "promotions of {rivals} could together take {taken} of a demand that may be as "
                "low as {least}. Lower their takes_from, or this product's dip",
                rivals=listed([quote(name) for name in takes]),
                taken=product.units.of_quantity(number(taken[period])),
                least=number(least[period]),
            )
            place = tr("product {name}", name=quote(product.name))
            raise ScenarioError(cause, in_period(place, product.labels[period]))
