"""The exact method against reference answers, brute force and HiGHS."""

import numpy as np
import pytest

from promolot import solve
from promolot.exact import effort, engine
from promolot.files.scenario.reading import from_dict
from promolot.model.result import System
from tests.support.brute_force import best_by_brute_force, calendars_of
from tests.support.cases import close_to, read_cases, speed_case
from tests.support.contract import read
from tests.support.highs import solve_with_highs
from tests.support.random_scenarios import random_scenario, tiny_file


def assert_proves(result, profit):
    assert result.profit == close_to(profit)
    assert result.bound == close_to(profit)
    assert result.status == ("infeasible" if profit is None else "optimal")


@pytest.mark.parametrize(
    "case", read_cases("published", "paper", "rules", "traps", "speed"), ids=str
)
def test_every_reference_answer(case):
    systems = [system for system in System if system in case.expected]
    assert systems
    for system in systems:
        assert_proves(solve(case.scenario, system), case.expected[system])


@pytest.mark.parametrize("seed", range(60))
def test_agrees_with_brute_force(seed):
    file = tiny_file(seed, version=1)
    assert_proves(solve(from_dict(file)), best_by_brute_force(file))


@pytest.mark.parametrize("system", ["decentralized", "decentralized-margin"])
@pytest.mark.parametrize(
    "seed", [s for s in range(45) if calendars_of(*read(tiny_file(s, 1)).products)]
)
def test_marketing_takes_its_best_calendar_and_on_a_tie_the_cheaper(seed, system):
    file = tiny_file(seed, version=1)
    scenario, [product] = from_dict(file), read(file).products

    def merit(calendar):
        margin = np.array(calendar.price) - np.multiply(product.unit_cost, "margin" in system)
        return round(margin @ calendar.demand - sum(calendar.spend), 9), -sum(calendar.spend)

    merits = {calendar.starts: merit(calendar) for calendar in calendars_of(product)}
    result = solve(scenario, system)
    [chosen] = [result.plan.promotion] if result.plan else result.diagnosis.calendars.values()
    assert merits[chosen] == max(merits.values())
    assert_proves(result, best_by_brute_force(file, lambda starts: starts == chosen))


@pytest.mark.parametrize("seed", range(150))
def test_agrees_with_highs_however_weak_its_bounds(seed, monkeypatch):
    scenario = random_scenario(seed)
    expected = solve_with_highs(scenario).profit
    assert_proves(solve(scenario), expected)

    # Small scenarios fit the usual sizes whole, which would leave hulls, tails and beams untried.
    monkeypatch.setattr(effort, "EXACT_PIECES", 1)
    monkeypatch.setattr(effort, "FIRST_WIDTH", 1)
    monkeypatch.setattr(engine, "MOST_FUNCTIONS", 1)
    assert_proves(solve(scenario), expected)


@pytest.mark.parametrize("penalty", [1e5, 999_999_999, 1e15])
def test_a_year_keeps_its_proof_under_a_penalty_that_it_never_pays(penalty):
    scenario = speed_case("budget-52").scenario
    result = solve(scenario.with_plant(lost_sale_penalty=penalty))
    assert (result.status, result.profit) == ("optimal", close_to(solve(scenario).profit))
