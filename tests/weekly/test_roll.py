import pytest

from promolot import ScenarioError, roll_forward, solve
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.periods import Periods
from promolot.model.plan import price_plan
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.rules import Running
from promolot.model.scenario import Scenario
from tests.support.cases import close_to, level_of, scenario_of
from tests.support.random_scenarios import random_scenario
from tests.support.week_profits import profit_of_periods


def test_rolling_an_optimal_plan_leaves_the_rest_of_its_profit_unchanged():
    rolls, carried = 0, set()
    for seed in range(100):
        scenario = random_scenario(seed)
        plan = solve(scenario).plan
        for periods in range(1, scenario.horizon if plan else 0):
            rolled = roll_forward(scenario, plan, periods, added=0)
            portfolio = portfolio_of(scenario)
            whole = PortfolioPlan.of(portfolio.products[0], plan)
            gone = profit_of_periods(portfolio, whole, periods)
            assert gone + solve(rolled).profit == close_to(plan.profit), (seed, periods)
            rolls += 1
            before, after = vars(scenario.rules), vars(rolled.rules)
            carried |= {name for name in before if before[name] != after[name]}
    assert rolls > 150
    assert carried == {"budget", "max_promotions", "running"}


@pytest.fixture
def spring():
    scenario = scenario_of(
        baseline=[10, 20, 30, 40],
        safety_stock=[1, 2, 3, 5],
        closed=[True, False, False, False],
        levels=[level_of("Flyer", 5, 2, cost=[9, 0.1, 9, 0.2])],
        rules={"budget": 0.3, "max_promotions": 3},
    )
    return scenario, price_plan(scenario, (None, "Flyer", None, "Flyer"), [50, 0, 20, 50])


def test_stock_promotion_budget_and_count_carry_over(spring):
    rolled = roll_forward(*spring, 2)
    assert rolled.periods.label == ("W3", "W4", "W5", "W6")
    assert rolled.periods.baseline == (30, 40, 40, 40)
    assert rolled.periods.safety_stock == (3, 3, 3, 5)
    assert rolled.plant.opening_stock == 15
    assert rolled.rules.running == Running("Flyer", 1)
    assert (rolled.rules.budget, rolled.rules.max_promotions) == (0.2, 2)


def test_a_promotion_that_was_already_running_grows_older_and_costs_nothing():
    scenario = scenario_of(
        baseline=[0, 0, 0],
        levels=[level_of("Flyer", cost=4)],
        rules={"budget": 9, "max_promotions": 1, "running": {"level": "Flyer", "age": 2}},
    )
    rules = roll_forward(scenario, price_plan(scenario, (None,) * 3, [0] * 3), 2).rules
    assert (rules.running, rules.budget, rules.max_promotions) == (Running("Flyer", 4), 9, 1)


def test_a_repeated_season_keeps_the_closing_target_and_brings_no_commitments(spring):
    rolled = roll_forward(*spring, 2, repeat_season=True)
    assert rolled.periods.baseline == (30, 40, 10, 20)
    assert rolled.levels[0].cost == (9, 0.2, 9, 0.1)
    assert rolled.periods.safety_stock == (3, 3, 1, 5)
    assert not any(rolled.periods.closed)


def test_the_whole_horizon_can_go_if_new_periods_come(spring):
    assert roll_forward(*spring, 4, added=1).periods.label == ("W5",)


@pytest.mark.parametrize(
    ("periods", "added", "words"),
    [(0, 1, "at least 1"), (5, 1, "at most 4"), (1, -1, "negative"), (4, 0, "at least one")],
)
def test_impossible_counts_are_refused(spring, periods, added, words):
    with pytest.raises(ScenarioError, match=words):
        roll_forward(*spring, periods, added=added)


def test_the_plan_of_another_scenario_is_refused(spring):
    scenario, plan = spring
    with pytest.raises(ScenarioError, match="does not belong"):
        roll_forward(scenario.with_periods(baseline=99), plan, 1)


def test_a_year_of_weeks_rolls_into_the_next_year():
    year = Scenario(periods=Periods(label=[f"W{week:02}" for week in range(1, 53)]))
    plan = price_plan(year, (None,) * 52, [0] * 52)
    assert roll_forward(year, plan, 2).periods.label[-3:] == ("W52", "W01", "W02")
