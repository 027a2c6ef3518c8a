import json

import pytest

from promolot.api import public_result
from promolot.model.plan import price_plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import Diagnosis, Method, Result, Status, System, relative_gap
from tests.support.cases import scenario_of


def as_json(status, plan, diagnosis=None):
    portfolio = Portfolio.of(scenario_of(baseline=[1, 2]))
    whole = plan and PortfolioPlan.of(portfolio.products[0], plan)
    result = Result(status, System.INTEGRATED, Method.EXACT, whole, None, 0, 0.0, diagnosis)
    return json.loads(json.dumps(public_result(portfolio, result).to_dict(), allow_nan=False))


def test_a_plan_is_published_by_column():
    plan = price_plan(scenario_of(baseline=[1, 2], price=5), (None, None), [3, 0])
    published = as_json(Status.OPTIMAL, plan)
    assert (published["status"], published["profit"]) == ("optimal", 15)
    assert published["plan"] == {
        "promotion": [None, None],
        "demand": [1, 2],
        "production": [3, 0],
        "stock": [2, 0],
        "lost": [0, 0],
        "overtime": [0, 0],
        "backlog": [0, 0],
        "waste": [0, 0],
    }


def test_a_result_with_no_plan_has_no_profit_and_says_why():
    published = as_json(Status.INFEASIBLE, None, Diagnosis("W3", 2, 30.0, "Short."))
    assert (published["profit"], published["plan"]) == (None, None)
    assert published["diagnosis"] == {"period": "W3", "shortfall": 30, "message": "Short."}


@pytest.mark.parametrize(
    ("profit", "bound", "gap"), [(90, 100, 0.1), (-100, -90, 0.1), (0, 0, 0), (5, 4.9, 0)]
)
def test_the_gap_is_a_share_of_the_larger_figure(profit, bound, gap):
    assert relative_gap(profit, bound) == pytest.approx(gap)
