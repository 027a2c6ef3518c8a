"""The --product option."""

from promolot.analysis.alternative import product_in
from promolot.model.errors import ScenarioError
from promolot.model.portfolio import Portfolio


def chosen_product(portfolio: Portfolio, name: str | None) -> str | None:
    """None for a file of one product. Call it before a search, which may be long."""
    if portfolio.lists_products:
        return product_in(portfolio, name, "--product")
    if name is not None:
        raise ScenarioError("the file holds one product, so there is none to choose", "--product")
    return None
