"""A level, and a product, keeps its colour wherever it is shown."""

from itertools import cycle

from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot_gui.look.palette import current_palette

_PRODUCTS = ("#667b9c", "#a9cdd6", "#5e9c8f", "#d9cb94", "#a8788f", "#b5cf9b", "#94805f", "#c3b5de")
"""Softer than the levels, beside which they are shown. They serve on light and on dark."""


def level_names(portfolio: Portfolio) -> list[str]:
    """Each once: levels of one name look alike, whichever product has them."""
    return list(dict.fromkeys(level.name for each in portfolio.products for level in each.levels))


def level_colours(portfolio: Portfolio) -> dict[str, str]:
    palette = current_palette()
    return {name: palette.level(index) for index, name in enumerate(level_names(portfolio))}


def product_colours(portfolio: Portfolio) -> dict[str, str]:
    """Handed out by line and size, so that those that are stacked together all differ."""
    by_line = sorted(portfolio.products, key=lambda each: (each.line or "", -base_load(each)))
    return dict(zip((each.name for each in by_line), cycle(_PRODUCTS)))


def base_load(product: Product) -> float:
    """A product's size by a measure that no plan changes, so that nothing jumps during a search."""
    return sum(product.periods.baseline) * product.plant.capacity_usage
