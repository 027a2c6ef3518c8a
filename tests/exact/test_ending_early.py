"""Stop, the time limit, the gap and the memory ceiling all end with an honest status."""

import threading

import pytest

from promolot import solve
from promolot.exact import engine
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.result import relative_gap
from tests.support.cases import scenario_of, speed_case
from tests.support.random_scenarios import hard_scenario

CASE = speed_case("plant_budget-104")
OPTIMUM = CASE.expected["integrated"]


class StopAtCheck:
    def __init__(self, number):
        self.left = number

    def is_set(self):
        self.left -= 1
        return self.left <= 0


@pytest.mark.parametrize("check", [3, 5, 7, 9])
def test_stop_keeps_the_best_plan_and_a_true_bound(check):
    reports = []
    result = solve(CASE.scenario, progress=reports.append, stop=StopAtCheck(check))
    assert result.status == ("feasible" if result.plan else "unknown")
    assert "stopped" in result.note
    assert result.plan is reports[-1].plan
    assert result.bound >= OPTIMUM - 1e-3
    assert result.plan is None or result.profit <= OPTIMUM + 1e-3


def test_no_time_means_no_plan_and_no_claim():
    result = solve(CASE.scenario, time_limit=0)
    assert (result.status, result.plan, result.bound) == ("unknown", None, None)
    assert "time limit" in result.note


def test_a_gap_ends_the_search_sooner_and_says_so():
    result = solve(CASE.scenario, gap=0.05)
    assert result.status == "optimal"
    assert 0 < relative_gap(result.profit, result.bound) <= 0.05 + 1e-9
    assert result.bound >= OPTIMUM
    assert result.nodes < solve(CASE.scenario).nodes
    assert "gap" in result.note


def test_the_memory_ceiling_ends_with_a_plan_and_a_true_bound(monkeypatch):
    monkeypatch.setattr(engine, "NODE_CEILING", 2_000)
    result = solve(CASE.scenario)
    assert result.status == "feasible"
    assert "memory" in result.note
    assert result.profit <= OPTIMUM + 1e-3 <= result.bound + 2e-3


def test_a_hard_scenario_has_a_plan_before_its_first_bound():
    stop, reports = threading.Event(), []

    def watch(report):
        reports.append(report)
        if report.bound is not None:
            stop.set()

    result = solve(hard_scenario(), progress=watch, stop=stop)
    assert next(report for report in reports if report.plan).bound is None
    assert result.status == "feasible"
    assert result.bound > result.profit


def test_the_longest_horizon_is_solved():
    scenario = scenario_of(baseline=[10] * MAX_PERIODS, setup_cost=25, holding_cost=1, capacity=35)
    assert solve(scenario).profit == pytest.approx(-(25 + 10) * MAX_PERIODS / 2)
