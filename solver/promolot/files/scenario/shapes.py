"""The two shapes that a file or a script may hold, and the one Portfolio that stands for both."""

from dataclasses import fields

from promolot.model.checks import check_type
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.scenario import Scenario


def portfolio_of(scenario: Scenario | Portfolio, place: str = "scenario") -> Portfolio:
    """A Product is taken by itself, without its line and its rivals. Raises ScenarioError."""
    check_type(scenario, place, Scenario, Portfolio)
    if isinstance(scenario, Portfolio):
        return scenario
    return Portfolio.of(scenario.alone() if isinstance(scenario, Product) else scenario)


def as_written(portfolio: Portfolio) -> Scenario | Portfolio:
    """The way back: a Scenario if the portfolio came from one, and is still a single product."""
    if portfolio.lists_products:
        return portfolio
    parts = {part.name: getattr(portfolio.products[0], part.name) for part in fields(Scenario)}
    parts.update(name=portfolio.name, source=portfolio.source)
    return Scenario(**parts)
