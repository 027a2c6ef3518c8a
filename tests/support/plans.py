"""A plan that uses every kind of cost, small enough to check by hand."""

from promolot.model.plan import price_plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import Method, Result, Status, System
from tests.support.cases import level_of, scenario_of


def priced_by_hand(labels=("=1+1", "<b>봄</b>", "W3")):
    """Revenue 1,000 + 1,350 + 900, costs 200 + 100 + 1,360 + 30 + 20 + 10: a profit of 1,530."""
    scenario = scenario_of(
        label=list(labels),
        baseline=[100, 100, 100],
        price=10,
        unit_cost=4,
        setup_cost=50,
        holding_cost=0.2,
        capacity=[240, 90, 90],
        overtime_capacity=20,
        overtime_cost=2,
        plant={"lost_sale_penalty": 1},
        levels=[level_of("@Flyer", 50, cost=200, discount_percent=10)],
    )
    plan = price_plan(scenario, (None, "@Flyer", None), [250, 0, 90], [0, 0, 10])
    portfolio = Portfolio.of(scenario)
    whole = PortfolioPlan.of(portfolio.products[0], plan)
    return portfolio, Result(Status.FEASIBLE, System.INTEGRATED, Method.EXACT, whole, 1600, 0, 0.0)
