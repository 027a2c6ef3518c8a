"""A search that has been taught half of a rule fails the tests, and does not just do worse."""

from dataclasses import replace

import pytest

from promolot import solve
from promolot.files.scenario.reading import from_dict
from promolot.model.audit import SearchDefect
from promolot.model.route import Route
from promolot.model.stock_curve import StockCurve
from tests.support.portfolio_scenarios import busy_line


@pytest.mark.parametrize("products", [1, 3])
def test_a_search_that_forgets_a_cost_is_caught(products, monkeypatch):
    whole = StockCurve.of
    monkeypatch.setattr(
        StockCurve, "of", lambda product: replace(curve := whole(product), slope=0.99 * curve.slope)
    )
    file = busy_line(products=products, horizon=12) | {"limits": []}
    with pytest.raises(SearchDefect, match="it counts a profit of"):
        solve(from_dict(file), gap=0.05)


def test_a_search_that_forgets_a_limit_is_caught(monkeypatch):
    whole = Route.of
    monkeypatch.setattr(Route, "of", lambda plant: replace(whole(plant), min_lot=0.0))
    with pytest.raises(SearchDefect, match="the minimum lot"):
        solve(from_dict(busy_line(horizon=12, min_lot=4000)), gap=0.05)
