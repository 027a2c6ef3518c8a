"""What shares nothing is as exact as one product."""

import pytest

from promolot import solve
from promolot.coordination import method, search
from promolot.files.scenario.reading import from_dict
from promolot.model.result import System
from tests.support.cases import close_to
from tests.support.independent_mip import best_by_scip
from tests.support.portfolio_scenarios import busy_line, small_portfolio


def without_line(products):
    file = busy_line(products=products, horizon=52) | {"lines": [], "limits": []}
    for product in file["products"]:
        del product["line"]
        product["periods"]["capacity"] = 16
        product["rules"]["budget"] = 20_000
    return from_dict(file)


@pytest.mark.parametrize("system", System)
def test_one_product_takes_the_exact_path(system, monkeypatch):
    monkeypatch.delattr(method, "search")
    portfolio = without_line(1)
    result, alone = solve(portfolio, system), solve(portfolio.products[0].alone(), system)
    assert (result.status, result.profit, result.nodes) == (alone.status, alone.profit, alone.nodes)


def test_independent_products_are_each_proven(monkeypatch):
    monkeypatch.delattr(search, "solve_whole")
    portfolio = without_line(4)
    result = solve(portfolio)
    total = sum(solve(product.alone()).profit for product in portfolio.products)
    assert (result.status, result.profit) == ("optimal", close_to(total))


@pytest.mark.parametrize("seed", range(10))
def test_a_product_alone_on_a_line_has_the_line_and_its_own_ceiling(seed):
    file = small_portfolio(seed)
    [product] = file["products"] = file["products"][:1]
    file["limits"], file["lines"][0]["capacity"] = [], 18
    for level in product["levels"]:
        level["takes_from"] = {}
    assert solve(from_dict(file)).profit == close_to(best_by_scip(file))
