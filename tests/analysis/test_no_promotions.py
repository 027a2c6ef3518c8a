from promolot import solve
from promolot.analysis.headlines import solve_without_promotions
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.gains import Gain
from tests.support.cases import level_of, scenario_of


def test_what_promotions_add_counts_the_pinned_ones_too():
    flyer = level_of("Flyer", 50, cost=100)
    scenario = scenario_of(baseline=100, price=10, levels=[flyer], pinned=["Flyer", None])
    gain = Gain.of(solve(scenario).plan, solve_without_promotions(portfolio_of(scenario)))
    assert (gain.amount, gain.over, gain.is_proven) == (800, 2000, True)
