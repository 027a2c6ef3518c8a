"""Lot multiples, lead time, receipts, shelf life, soft safety stock and an agreement."""

from dataclasses import replace

import pytest

from promolot import solve, solve_changed, what_if
from promolot.exact import effort, resume
from promolot.exact.alternatives import Alternatives
from promolot.exact.method import solve_product
from promolot.files.scenario.reading import from_dict
from promolot.model.monitor import Monitor
from promolot.model.questions import Start
from promolot.model.scenario import Scenario
from tests.support.brute_force import best_by_brute_force
from tests.support.cases import close_to, read_cases, scenario_of
from tests.support.highs import solve_with_highs
from tests.support.random_scenarios import releasable_scenario, tiny_file


def of_one_product(*files):
    return [case for case in read_cases(*files) if isinstance(case.scenario, Scenario)]


def year(name):
    return next(case.scenario for case in of_one_product("large") if str(case) == name)


def search_alone(scenario):
    """With no help from HiGHS: whether it is proven, the profit and the bound."""
    monitor = Monitor()
    verdict = solve_product(scenario, None, monitor)
    return verdict.proven, monitor.best and monitor.best.profit, monitor.bound


@pytest.mark.parametrize("case", of_one_product("releasable", "agreed"), ids=str)
def test_the_search_alone_proves_every_reference_answer(case):
    assert search_alone(case.scenario)[:2] == (True, close_to(case.expected["integrated"]))


@pytest.mark.parametrize("case", of_one_product("large"), ids=str)
def test_the_search_alone_proves_a_year(case):
    is_proven, profit, _ = search_alone(case.scenario)
    assert is_proven
    assert case.expected["best_known"] - 0.01 <= profit <= case.expected["bound"] + 0.01


@pytest.mark.parametrize("seed", range(80))
def test_agrees_with_brute_force(seed):
    file = tiny_file(seed)
    assert search_alone(from_dict(file))[:2] == (True, close_to(best_by_brute_force(file)))


@pytest.mark.parametrize("seed", range(120, 210))
def test_plan_and_bound_enclose_what_highs_finds_however_weak_the_tables(seed, monkeypatch):
    scenario = releasable_scenario(seed)
    expected = solve_with_highs(scenario).profit
    result = solve(scenario)
    assert result.profit == close_to(expected)
    assert result.status == ("optimal" if result.plan else "infeasible")

    monkeypatch.setattr(effort, "EXACT_PIECES", 1)
    monkeypatch.setattr(effort, "FIRST_WIDTH", 1)
    is_proven, profit, bound = search_alone(scenario)
    if is_proven:
        assert profit == close_to(expected)
    else:  # a shelf life with lost sales can leave a gap
        assert scenario.plant.shelf_life
        assert scenario.plant.lost_sale_penalty is not None
        assert expected is None or bound >= expected - 1e-6


def loosened(scenario):
    plant, agreed = scenario.plant, scenario.rules.agreed
    yield scenario.with_plant(lot_multiple=None)
    yield scenario.with_plant(lot_multiple=plant.lot_multiple and plant.lot_multiple / 2)
    yield scenario.with_plant(shelf_life=plant.shelf_life and plant.shelf_life + 1)
    yield scenario.with_plant(safety_stock_penalty=(plant.safety_stock_penalty or 0) / 2)
    yield scenario.with_periods(expiring=0)
    yield scenario.with_rules(agreed=agreed and replace(agreed, frozen=0))


@pytest.mark.parametrize("seed", range(30))
def test_loosening_a_rule_never_lowers_the_bound_below_the_profit(seed):
    scenario = releasable_scenario(seed, 12).with_plant(lost_sale_penalty=2)
    _, profit, _ = search_alone(scenario)
    for looser in loosened(scenario) if profit is not None else ():
        assert search_alone(looser)[2] >= profit - 1e-6


@pytest.mark.parametrize("seed", range(14))
def test_every_what_if_answer_equals_a_fresh_solve(seed, monkeypatch):
    monkeypatch.setattr(resume, "FIRST_SHARED_WIDTH", 1)
    scenarios = (releasable_scenario(100 * seed + n, 7).with_rules(budget=700) for n in range(100))
    scenario = next(each for each in scenarios if each.levels and solve(each).plan)
    found = what_if(scenario)
    for change, gain in found.answers.items():
        profit = None if gain is None else found.best.profit + gain
        assert solve_changed(scenario, change).profit == close_to(profit), change
    assert len(found.answers) > found.question_count / 2


def test_a_search_out_of_work_claims_no_proof_and_nor_do_its_answers(monkeypatch):
    scenario, question = year("pallets-1"), Start(20, "Flyer")
    _, optimum, _ = search_alone(scenario)
    monkeypatch.setattr(effort, "WORK_FOR_A_YEAR", 1)
    monitor = Monitor()
    alternatives = Alternatives(scenario, monitor)
    assert not alternatives.solve().proven
    assert monitor.best.profit <= optimum + 1e-6 < monitor.bound
    assert dict(alternatives.gains([question]))[question] is not None
    assert alternatives.unproven == {question}


def test_a_pallet_is_made_whole_and_its_rest_is_kept():
    scenario = scenario_of(baseline=[70, 70], unit_cost=1, holding_cost=1)
    plan = solve(scenario.with_plant(lot_multiple=60)).plan
    assert (plan.production, plan.stock) == ((120, 60), (50, 40))


def test_a_shelf_life_splits_the_lot_that_would_save_a_setup():
    scenario = scenario_of(baseline=[10, 10, 10], setup_cost=[100, 100, 99], holding_cost=1)
    assert solve(scenario).plan.production == (30, 0, 0)
    assert solve(scenario.with_plant(shelf_life=1)).plan.production == (20, 0, 10)
