import math

import pytest

from promolot.model.line import Line
from promolot.model.plan import price_plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import Decisions, price_portfolio
from promolot.model.product import Product
from promolot.model.utilisation import line_utilisations, periods_of_cover
from tests.support.cases import scenario_of


@pytest.mark.parametrize(
    ("demand", "lots", "cover"),
    [
        ([10, 20, 40, 10], [50, 0, 30, 0], [1.5, 0.5, 1, 0]),
        ([10, 0, 0, 10], [20, 0, 0, 0], [3, 2, 1, 0]),
        ([10, 10, 0, 0], [20, 0, 0, 0], [1, 0, 0, 0]),
        ([10, 30], [10, 70], [0, 2]),
        ([0, 0], [5, 0], [math.inf, math.inf]),
    ],
)
def test_cover_counts_the_periods_of_demand_that_the_stock_meets(demand, lots, cover):
    plan = price_plan(scenario_of(baseline=demand), (None,) * len(demand), lots)
    assert periods_of_cover(plan) == pytest.approx(cover)


def test_a_line_is_measured_in_the_periods_that_have_a_limit():
    plain = scenario_of(baseline=[10, 10, 10], plant={"setup_time": 2})
    on_line = Product(name="A", line="PET", periods=plain.periods, plant=plain.plant)
    portfolio = Portfolio(
        products=(
            on_line,
            Product.of(plain.with_periods(capacity=24), "B"),
            Product.of(plain, "C"),
        ),
        lines=(Line(name="PET", capacity=(10, 30, None), overtime_capacity=5),),
    )
    plan = price_portfolio(portfolio, dict.fromkeys("ABC", Decisions((None,) * 3, [10] * 3)))
    pet, own = line_utilisations(portfolio, plan)
    assert (pet.used, pet.available, pet.share) == (24, 40, 0.6)
    assert pet.shares == pytest.approx([1.2, 0.4, math.nan], nan_ok=True)
    assert pet.is_full.tolist() == [True, False, False]
    assert (own.name, own.share) == ("B", 0.5)
