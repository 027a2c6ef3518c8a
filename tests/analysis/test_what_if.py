import threading

import pytest

from promolot import ScenarioError, solve, solve_changed, what_if
from promolot.analysis.what_if import usual_capacity_step
from promolot.exact import effort, engine, resume
from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.shapes import portfolio_of
from promolot.files.scenario.writing import to_dict
from promolot.model.questions import MoreCapacity, NoStart, Start, changed_scenario
from tests.support.brute_force import best_by_brute_force
from tests.support.cases import close_to, level_of, scenario_of, speed_case
from tests.support.independent_mip import best_by_scip
from tests.support.random_scenarios import random_scenario, surprising_file, tiny_file

SMALL = scenario_of(
    baseline=[10, 10], price=3, capacity=[15, 30], levels=[level_of("Flyer", 10, cost=[5, 20])]
)


def assert_equals_fresh_solves(scenario):
    answers = what_if(scenario)
    assert answers.is_complete
    for change, gain in answers.answers.items():
        profit = None if gain is None else answers.best.profit + gain
        assert solve_changed(scenario, change).profit == close_to(profit), change


def test_a_map_small_enough_to_check_by_hand():
    assert what_if(SMALL, capacity_step=5).to_dict() == {
        "profit": 70,
        "start": {"Flyer": [None, 0]},
        "no_start": [0, -10],
        "capacity_step": 5,
        "more_capacity": [25, 0],
    }


def test_a_map_has_the_plan_that_its_answers_are_set_against():
    assert what_if(SMALL).plan == solve(SMALL).plan


@pytest.mark.parametrize("budget", [None, 600])
@pytest.mark.parametrize("seed", range(12))
def test_every_value_equals_a_fresh_solve(seed, budget, monkeypatch):
    if seed % 2:  # weak bounds and narrow beams, as a large scenario has
        monkeypatch.setattr(effort, "EXACT_PIECES", 1)
        monkeypatch.setattr(engine, "MOST_FUNCTIONS", 1)
        monkeypatch.setattr(resume, "FIRST_SHARED_WIDTH", 4)
    scenarios = (random_scenario(100 * seed + n, 10).with_rules(budget=budget) for n in range(100))
    assert_equals_fresh_solves(next(s for s in scenarios if s.levels and solve(s).plan))


@pytest.mark.parametrize("seed", range(12))
def test_under_orders_backlog_and_waste_every_value_equals_a_fresh_solve(seed):
    scenarios = (from_dict(surprising_file(seed + 100 * n, 0, 5)) for n in range(100))
    scenario = next(each for each in scenarios if each.levels and solve(each).plan)
    found = what_if(scenario)
    assert found.is_complete or scenario.plant.shelf_life or scenario.plant.lot_multiple
    for change, gain in found.answers.items():
        profit = close_to(None if gain is None else found.best.profit + gain)
        assert solve_changed(scenario, change).profit == profit, change
        if change.period == seed % 5 and not isinstance(change, NoStart):
            assert best_by_scip(to_dict(changed_scenario(scenario, change))) == profit, change


def test_a_year_without_a_budget_equals_fresh_solves():
    assert_equals_fresh_solves(speed_case("plant-52").scenario)


@pytest.mark.parametrize("seed", range(8))
def test_starting_nothing_agrees_with_brute_force(seed):
    file = tiny_file(seed, version=1)
    scenario = from_dict(file)
    result = solve_changed(scenario, NoStart(scenario.horizon - 1))
    assert result.profit == close_to(best_by_brute_force(file, lambda starts: starts[-1] is None))


def test_the_rule_in_the_way_is_named():
    closed = SMALL.with_periods(closed=[False, True])
    assert "closed" in solve_changed(closed, Start(1, "Flyer")).diagnosis.message
    pinned = SMALL.with_periods(pinned=[None, "Flyer"])
    assert "pinned in W2" in solve_changed(pinned, NoStart(1)).diagnosis.message
    assert solve_changed(SMALL, Start(0, "Flyer")).diagnosis.shortfall == pytest.approx(5)


def test_a_promotion_that_cannot_be_done_without_is_named():
    scenario = scenario_of(baseline=[0, 10], capacity=[0, 4], levels=[level_of("Dip", 0, -6)])
    scenario = scenario.with_periods(closed=[False, True])
    assert "nothing starts in W1" in solve_changed(scenario, NoStart(0)).diagnosis.message


def test_stop_leaves_only_proven_answers():
    stop = threading.Event()
    partial = what_if(SMALL, progress=lambda _: stop.set(), stop=stop)
    assert partial.answers
    assert not partial.is_complete
    assert partial.answers.items() <= what_if(SMALL).answers.items()


def test_a_scenario_with_no_plan_has_no_answers():
    answers = what_if(SMALL.with_periods(capacity=0))
    assert (answers.best.status, answers.answers) == ("infeasible", {})


def test_the_capacity_step_is_round_and_above_zero():
    assert usual_capacity_step(portfolio_of(SMALL.with_periods(capacity=[2840, 0]))) == 300
    assert MoreCapacity(0, 1.0) in what_if(SMALL.with_periods(capacity=None)).answers
    with pytest.raises(ScenarioError, match="capacity_step"):
        what_if(SMALL, capacity_step=0)


def test_a_year_under_a_budget_equals_fresh_solves():
    scenario = speed_case("budget-52").scenario
    found = what_if(scenario)
    assert found.is_complete
    for change in sorted(found.answers, key=repr)[::7]:
        profit = found.best.profit + found.answers[change]
        assert solve_changed(scenario, change).profit == close_to(profit), change
