"""The exact method against reference answers, brute force and HiGHS."""

import pytest

from promolot import solve
from promolot.exact import effort, engine
from promolot.model.calendar import promotion_spend
from promolot.model.result import System
from tests.support.brute_force import best_profit, legal_calendars, marketing_value, tiny_scenario
from tests.support.cases import close_to, read_cases
from tests.support.highs import solve_with_highs
from tests.support.random_scenarios import random_scenario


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
    scenario = tiny_scenario(seed)
    assert_proves(solve(scenario), best_profit(scenario, legal_calendars(scenario)))


@pytest.mark.parametrize("system", ["decentralized", "decentralized-margin"])
@pytest.mark.parametrize("seed", range(40))
def test_marketing_takes_its_best_calendar_and_on_a_tie_the_cheaper(seed, system):
    scenario = tiny_scenario(seed)

    def merit(calendar):
        value = marketing_value(scenario, calendar, on_margin=system.endswith("margin"))
        return value, -promotion_spend(scenario, calendar)

    result = solve(scenario, system)
    chosen = result.plan.promotion if result.plan else result.diagnosis.calendar
    assert merit(chosen) == max(map(merit, legal_calendars(scenario)))
    assert_proves(result, best_profit(scenario, [chosen]))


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
