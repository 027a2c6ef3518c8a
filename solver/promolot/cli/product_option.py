"""The --product option."""

from promolot.analysis.alternative import product_in
from promolot.model.errors import ScenarioError
from promolot.model.portfolio import AnyScenario, Portfolio


def chosen_product(scenario: AnyScenario, name: str | None) -> str | None:
    """None for a file of one product. Call it before a search, which may be long."""
    if isinstance(scenario, Portfolio):
        return product_in(scenario, name, "--product")
    if name is not None:
        raise ScenarioError("the file holds one product, so there is none to choose", "--product")
    return None
