import pytest

from promolot.editing import levels, structure
from promolot.editing.levels import as_curve, as_decay
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.level import CurveLift, DecayLift
from tests.support.cases import level_of, scenario_of
from tests.support.soft_drinks import DRINKS

SCENARIO = scenario_of(
    baseline=[10, 20, 30],
    closed=[False, False, True],
    pinned=["A", "B", None],
    fixed_production=[None, None, 5],
    levels=[level_of("A", 5, cost=[1, 2, 3]), level_of("B", 9)],
    rules={"running": {"level": "A", "age": 1}},
)
PORTFOLIO = portfolio_of(SCENARIO)


def test_a_new_period_takes_the_figures_before_it_but_no_commitment():
    longer = structure.append_periods(PORTFOLIO, 1).products[0]
    periods = longer.periods
    assert (periods.label[3], periods.baseline[3], longer.levels[0].cost[3]) == ("W4", 30, 3)
    assert (periods.closed[3], periods.fixed_production[3]) == (False, None)


def test_inserted_periods_repeat_no_label_and_move_the_pins_along():
    periods = structure.insert_periods(PORTFOLIO, 1, 2).products[0].periods
    assert periods.label == ("W1", "New", "New 2", "W2", "W3")
    assert periods.pinned == ("A", None, None, "B", None)


@pytest.mark.parametrize("at", range(4))
def test_deleting_undoes_inserting(at):
    assert (
        structure.delete_periods(structure.insert_periods(PORTFOLIO, at, 2), [at, at + 1])
        == PORTFOLIO
    )


def test_the_horizon_keeps_within_its_limits():
    with pytest.raises(ScenarioError, match="at least one period"):
        structure.delete_periods(PORTFOLIO, range(3))
    with pytest.raises(ScenarioError, match="at most 5,000 periods"):
        structure.append_periods(PORTFOLIO, MAX_PERIODS - 2)


def test_pins_and_the_running_promotion_follow_a_new_name():
    renamed = levels.change_level(SCENARIO, 0, name="C")
    assert (renamed.periods.pinned, renamed.rules.running.level) == (("C", "B", None), "C")
    with pytest.raises(ScenarioError, match="two levels"):
        levels.change_level(SCENARIO, 0, name="B")


def test_a_removed_level_takes_only_its_own_pins():
    fewer = levels.remove_level(SCENARIO, 0)
    assert (fewer.periods.pinned, fewer.rules.running) == ((None, "B", None), None)


def test_a_copied_level_gets_a_name_of_its_own():
    copy = levels.add_level(SCENARIO, SCENARIO.levels[0]).levels[2]
    assert (copy.name, copy.cost) == ("A 2", (1, 2, 3))


def test_a_lift_changes_shape_and_keeps_its_start():
    halving = as_decay(CurveLift("units", (80, 40, -5)))
    assert halving == DecayLift("units", 80, 0.693)
    assert as_curve(halving, 52).curve == pytest.approx([80 / 2**age for age in range(7)], 0.002)
    assert as_curve(DecayLift("units", 3, 0), 2).curve == (3, 3)
    assert as_decay(CurveLift("units", ())).peak == 0


def test_a_new_period_does_not_take_over_a_shutdown():
    scenario = scenario_of(baseline=[1, 1, 1], capacity=[50, 70, 0])
    assert structure.append_periods(portfolio_of(scenario), 2).products[0].periods.capacity == (
        50,
        70,
        0,
        70,
        70,
    )


def spans(portfolio):
    return {limit.name: (limit.first, limit.last) for limit in portfolio.limits}


@pytest.mark.parametrize(
    ("at", "span", "starts", "frozen"),
    [
        (0, (3, 4), (None, None, "Flyer", None), 3),
        (1, (3, 4), (None, None, "Flyer", None), 3),
        (2, (2, 4), (None, "Flyer", None, None), 2),
        (3, (2, 3), (None, "Flyer", None), 2),
    ],
)
def test_limits_and_agreements_keep_their_periods_when_one_is_inserted(at, span, starts, frozen):
    longer = structure.insert_periods(DRINKS, at, 1)
    agreed = longer.product("Lemon").rules.agreed
    assert spans(longer) == {"Spring": span, "Slots": (None, None)}
    assert (agreed.starts, agreed.frozen) == (starts, frozen)
    assert structure.delete_periods(longer, [at]) == DRINKS


def test_a_limit_shrinks_with_its_periods_and_goes_with_the_last():
    shorter = structure.delete_periods(DRINKS, [0, 1])
    agreed = shorter.product("Lemon").rules.agreed
    assert (spans(shorter)["Spring"], agreed.starts, agreed.frozen) == ((1, 1), (None,), 0)
    assert shorter.line("PET").capacity == (0, 20)
    assert list(spans(structure.delete_periods(DRINKS, [1, 2]))) == ["Slots"]


def test_a_new_period_repeats_no_shutdown_of_a_line_and_no_receipt():
    assert structure.insert_periods(DRINKS, 3, 1).line("PET").capacity == (24, 30, 0, 30, 20)
    assert structure.append_periods(DRINKS, 1).product("Peach").periods.receipts[3:] == (60, 0)


def test_all_products_are_labelled_at_once():
    labelled = structure.label_periods(DRINKS, "abcd")
    assert {product.labels for product in labelled.products} == {tuple("abcd")}
    assert structure.label_periods(labelled, DRINKS.labels) == DRINKS


def test_agreed_starts_follow_a_level():
    lemon = DRINKS.product("Lemon")
    assert levels.change_level(lemon, 0, name="Ad").rules.agreed.starts == (None, "Ad", None)
    assert levels.remove_level(lemon, 0).rules.agreed.starts == (None, None, None)


def test_a_new_level_brings_no_demand_until_it_is_given_some():
    assert not levels.add_level(SCENARIO).levels[-1].lift.by_age(3).any()
