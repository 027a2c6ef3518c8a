import pytest

from promolot.editing import structure
from promolot.editing.lift_shapes import as_curve, as_decay
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.level import CurveLift, DecayLift
from tests.support.cases import level_of, scenario_of

SCENARIO = scenario_of(
    baseline=[10, 20, 30],
    closed=[False, False, True],
    pinned=["A", "B", None],
    fixed_production=[None, None, 5],
    levels=[level_of("A", 5, cost=[1, 2, 3]), level_of("B", 9)],
    rules={"running": {"level": "A", "age": 1}},
)


def test_a_new_period_takes_the_figures_before_it_but_no_commitment():
    longer = structure.append_periods(SCENARIO, 1)
    periods = longer.periods
    assert (periods.label[3], periods.baseline[3], longer.levels[0].cost[3]) == ("W4", 30, 3)
    assert (periods.closed[3], periods.fixed_production[3]) == (False, None)


def test_inserted_periods_repeat_no_label_and_move_the_pins_along():
    periods = structure.insert_periods(SCENARIO, 1, 2).periods
    assert periods.label == ("W1", "New", "New 2", "W2", "W3")
    assert periods.pinned == ("A", None, None, "B", None)


@pytest.mark.parametrize("at", range(4))
def test_deleting_undoes_inserting(at):
    assert (
        structure.delete_periods(structure.insert_periods(SCENARIO, at, 2), [at, at + 1])
        == SCENARIO
    )


def test_the_horizon_keeps_within_its_limits():
    with pytest.raises(ScenarioError, match="at least one period"):
        structure.delete_periods(SCENARIO, range(3))
    with pytest.raises(ScenarioError, match="at most 5,000 periods"):
        structure.append_periods(SCENARIO, MAX_PERIODS - 2)


def test_pins_and_the_running_promotion_follow_a_new_name():
    renamed = structure.change_level(SCENARIO, 0, name="C")
    assert (renamed.periods.pinned, renamed.rules.running.level) == (("C", "B", None), "C")
    with pytest.raises(ScenarioError, match="two levels"):
        structure.change_level(SCENARIO, 0, name="B")


def test_a_removed_level_takes_only_its_own_pins():
    fewer = structure.remove_level(SCENARIO, 0)
    assert (fewer.periods.pinned, fewer.rules.running) == ((None, "B", None), None)


def test_a_copied_level_gets_a_name_of_its_own():
    copy = structure.add_level(SCENARIO, SCENARIO.levels[0]).levels[2]
    assert (copy.name, copy.cost) == ("A 2", (1, 2, 3))


def test_a_lift_changes_shape_and_keeps_its_start():
    halving = as_decay(CurveLift("units", (80, 40, -5)))
    assert halving == DecayLift("units", 80, 0.693)
    assert as_curve(halving, 52).curve == pytest.approx([80 / 2**age for age in range(7)], 0.002)
    assert as_curve(DecayLift("units", 3, 0), 2).curve == (3, 3)
    assert as_decay(CurveLift("units", ())).peak == 0


def test_a_new_period_does_not_take_over_a_shutdown():
    scenario = scenario_of(baseline=[1, 1, 1], capacity=[50, 70, 0])
    assert structure.append_periods(scenario, 2).periods.capacity == (50, 70, 0, 70, 70)
