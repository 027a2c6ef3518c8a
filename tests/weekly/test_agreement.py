from statistics import mean

import pytest

from promolot import ScenarioError, agree, solve
from promolot.analysis import solve as solving
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model.changes import changes, keeping_cost, keeping_text
from promolot.model.plan import price_plan
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.weekly.agreement import solve_as_agreed, withdraw
from tests.support.cases import level_of, scenario_of
from tests.support.noisy_years import movement, seeded_year
from tests.support.soft_drinks import DRINKS


@pytest.fixture
def spring():
    """One flyer, which pays best in the week of the highest demand."""
    return scenario_of(
        baseline=[100, 120, 100, 100],
        price=10,
        holding_cost=1,
        fixed_production=[None, None, 100, None],
        levels=[level_of("Flyer", 50, unit="percent", cost=100)],
        rules={"max_promotions": 1},
    )


def test_agreeing_notes_the_plan_and_leaves_it_the_best(spring):
    plan = solve(spring).plan
    agreed = agree(spring, plan)
    assert agreed.rules.agreed.starts == (None, "Flyer", None, None)
    assert agreed.rules.agreed.lots == (100, 180, None, 100)
    assert agreed.rules.agreed.change_cost == 36  # 2% of 180 units at 10
    assert solve(agreed).plan == plan
    assert changes(portfolio_of(agreed), solving.solve(portfolio_of(spring)).best) == []


@pytest.mark.parametrize(
    ("last_week", "frozen", "start"), [(134, 0, 1), (135, 0, 3), (500, 2, 1)], ids=str
)
def test_a_promotion_moves_only_where_that_pays_for_both_changes(spring, last_week, frozen, start):
    agreed = agree(spring, solve(spring).plan, frozen=frozen).with_period(3, baseline=last_week)
    assert solve(agreed).plan.promotion.index("Flyer") == start


def test_frozen_lots_hold_and_are_open_again_once_withdrawn(spring):
    agreed = agree(spring, solve(spring).plan, frozen=3, freeze_lots=True)
    assert solve(agreed.with_period(0, baseline=60)).plan.production[:3] == (100, 180, 100)
    assert as_written(withdraw(portfolio_of(agreed))) == spring
    assert agree(agreed, solve(agreed).plan).periods == spring.periods


def test_one_product_of_many_can_be_agreed_alone():
    plan = solve(DRINKS).best
    agreed = agree(withdraw(DRINKS), plan, products=["Peach"], periods=2, change_cost=7)
    assert [bool(product.rules.agreed) for product in agreed.products] == [False, True, False]
    assert agreed.product("Peach").rules.agreed.starts == (None, None)
    assert agreed.product("Peach").rules.agreed.change_cost == 7


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"periods": 5}, "periods"),
        ({"periods": 2, "frozen": 3}, "frozen"),
        ({"change_cost": -1}, "negative"),
        ({"products": ["Lime"]}, 'no product is named "Lime"'),
    ],
)
def test_bad_terms_are_refused(spring, options, words):
    with pytest.raises(ScenarioError, match=words):
        agree(spring, solve(spring).plan, **options)


def test_each_kind_of_change_is_listed():
    scenario = scenario_of(baseline=[1] * 14, levels=[level_of("A"), level_of("B")])

    def plan(calendar, lots):
        return price_plan(scenario, tuple(each.strip(".") or None for each in calendar), lots)

    agreed = portfolio_of(agree(scenario, plan("A..A..B.......", [1] * 14), periods=13))
    now = PortfolioPlan.of(agreed.products[0], plan(".A.B........AA", [1, 2, 0, 1, 2, 0, *[1] * 8]))
    assert [each.texts()[1:] for each in changes(agreed, now)] == [
        ("Promotion moved", "A in W1", "A in W2"),
        ("Promotion swapped", "A in W4", "B in W4"),
        ("Promotion dropped", "B in W7", ""),
        ("Promotion added", "", "A in W13"),
        ("Lot changed", "1 units in W2", "2 units in W2"),
        ("Lot changed", "1 units in W3", "0 units in W3"),
    ]


def test_keeping_the_calendar_costs_what_the_move_earns(spring):
    agreed = portfolio_of(agree(spring, solve(spring).plan).with_period(3, baseline=200))
    result = solving.solve(agreed)
    kept = solve_as_agreed(agreed, result)
    assert keeping_cost(result.best, kept) == (200 - 120) * 0.5 * 10
    assert "cost 400 of profit" in keeping_text(result, kept, agreed.units)


def test_a_calendar_that_can_no_longer_be_supplied_is_said_to_be(spring):
    agreed = portfolio_of(agree(spring, solve(spring).plan).with_periods(capacity=125))
    result = solving.solve(agreed)
    assert "cannot be kept" in keeping_text(result, solve_as_agreed(agreed, result), agreed.units)


def test_with_the_proposed_cost_noise_moves_few_promotions_and_costs_little():
    free, held = (
        [movement(seeded_year(seed), seed, change_cost=cost) for seed in range(500, 512)]
        for cost in (0, None)
    )
    assert mean(each.moved for each in held) <= 0.1 < mean(each.moved for each in free)
    assert mean(each.given_up for each in held) <= 0.0025
