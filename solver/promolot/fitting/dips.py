"""A plan can escape the dip after a promotion, by starting another or by ending. These stop it."""

from promolot.model.level import CurveLift, Level
from promolot.model.product import Product


def periods_to_pass(level: Level) -> int:
    """From the promotion's end to the end of its last dip. 0 with no dip after it."""
    curve = level.lift.curve if isinstance(level.lift, CurveLift) else ()
    last = max((age for age, value in enumerate(curve) if value < 0), default=-1)
    return max(0, last + 1 - level.duration)


def longest_dip(product: Product) -> int:
    return max(map(periods_to_pass, product.levels), default=0)


def with_gap_for_dips(product: Product) -> Product:
    """The product with a gap that lets each dip pass before the next promotion."""
    return product.with_rules(min_gap=max(product.rules.min_gap, longest_dip(product)))


def with_end_closed_for_dips(product: Product) -> Product:
    """The product closed to promotions whose dip would fall after the last period."""
    first = product.horizon - longest_dip(product)
    closed = [each or period >= first for period, each in enumerate(product.periods.closed)]
    return product.with_periods(closed=closed)
