import pytest

from promolot import CurveLift, Level, Periods, Portfolio, Product
from promolot.model.portfolio_plan import Decisions, price_portfolio
from promolot.model.promotion_returns import promotion_returns


def test_with_no_setups_or_stock_the_returns_add_up_to_what_promotions_add():
    weeks = Periods(label=["W1", "W2", "W3"], baseline=100, price=10, unit_cost=6)
    lift = CurveLift("percent", [200, -10])
    flyer = Level(name="Flyer", cost=50, lift=lift, discount_percent=10, takes_from={"Peach": 20})
    lemon = Product(name="Lemon", periods=weeks, levels=[flyer])
    drinks = Portfolio(products=[lemon, Product(name="Peach", periods=weeks)])
    none = Decisions((None,) * 3, [100] * 3)
    promoted = {
        "Lemon": Decisions(("Flyer", None, None), [300, 90, 100]),
        "Peach": Decisions((None,) * 3, [80, 100, 100]),
    }
    plan = price_portfolio(drinks, promoted)
    [found] = promotion_returns(drinks, plan)
    assert (found.extra_units, found.discount, found.taken_units) == (190, 300, 20)
    without = price_portfolio(drinks, {"Lemon": none, "Peach": none})
    assert found.net == plan.profit - without.profit == 330
    assert found.return_on_spend == pytest.approx(330 / 350)
