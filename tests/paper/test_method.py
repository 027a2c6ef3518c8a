"""Statuses, scope, progress and Stop, on scenarios small enough to check by hand."""

import subprocess
import sys
import threading
from pathlib import Path

import pytest

from promolot import ScenarioError, solve
from promolot.model.rules import Agreed, Running
from promolot.paper.branch_and_bound import REASONS
from promolot.paper.options import PaperOptions
from tests.support.cases import close_to, level_of, scenario_of
from tests.support.paper_scenarios import paper_demand, weekly_demand

WITHOUT_LAGRANGIAN = PaperOptions(lagrangian=False)


def apart(scenario, **keywords):
    return solve(scenario, "decentralized-margin", "paper", **keywords)


def test_where_making_early_pays_the_branching_misses_the_optimum_and_claims_nothing():
    scenario = scenario_of(baseline=[10, 10], capacity=15, unit_cost=[1, 5])
    result = apart(scenario)
    assert (result.status, result.profit) == ("feasible", -60)
    assert result.bound >= solve(scenario).profit - 1e-9
    assert "make early" in result.note


def test_the_lagrangian_bound_can_prove_a_plan_where_the_branching_cannot():
    scenario = scenario_of(baseline=[10, 10], capacity=20, unit_cost=[1, 5])
    assert (apart(scenario).status, apart(scenario).profit) == ("optimal", -20)
    assert apart(scenario, paper_options=WITHOUT_LAGRANGIAN).status == "feasible"


def test_a_loose_tolerance_ends_the_rounds_early_and_weakens_no_proof():
    scenario, reports = weekly_demand(0, 12), []
    loose = apart(scenario, paper_options=PaperOptions(tolerance=1), progress=reports.append)
    assert len(reports[-1].subproblem.cost_bounds) == 1
    assert (loose.status, loose.profit) == ("optimal", close_to(apart(scenario).profit))


def test_no_setup_is_paid_while_nothing_is_needed():
    scenario = scenario_of(baseline=[0.1, 0.2, 0, 5], setup_cost=9, plant={"opening_stock": 0.3})
    for options in (PaperOptions(), WITHOUT_LAGRANGIAN):
        assert apart(scenario, paper_options=options).plan.production == close_to((0, 0, 0, 5))


def test_marketing_takes_the_lower_spend_on_a_tie():
    levels = [level_of("Big", 20, cost=15), level_of("Small", 10, cost=5), level_of("Idle", 0)]
    result = apart(scenario_of(price=[1, 0.5], levels=levels))
    assert result.plan.promotion == ("Small", None)


def test_the_integrated_procedure_settles_a_tie_on_no_promotion_and_then_the_earlier_level():
    levels = [level_of("First", 10, cost=10), level_of("Second", 10, cost=10)]
    result = solve(scenario_of(price=[1, 2], levels=levels), method="paper")
    assert result.plan.promotion == (None, "First")


def test_the_integrated_procedure_skips_a_level_that_cannot_be_supplied():
    levels = [level_of("Big", 50), level_of("Small", 10)]
    result = solve(scenario_of(price=[1], capacity=20, levels=levels), method="paper")
    assert result.plan.promotion == ("Small",)


def test_a_dead_end_of_the_integrated_procedure_is_unknown_and_not_infeasible():
    scenario = scenario_of(price=[1, 1], capacity=10, levels=[level_of("A", 10, 50, duration=2)])
    result = solve(scenario, method="paper")
    assert (result.status, result.plan) == ("unknown", None)
    assert "reached W2" in result.note
    assert solve(scenario).status == "optimal"


def test_the_answer_is_the_procedures_own_even_where_a_draft_earned_more():
    levels = [
        level_of("A", 10, 10, 100, cost=[1, 1, 1000]),
        level_of("B", 30, cost=[1000, 1, 1000]),
    ]
    result = solve(scenario_of(price=[1, 1, 1], levels=levels), method="paper")
    assert (result.plan.promotion, result.profit) == (("A", "B", None), 38)


def test_a_calendar_that_cannot_be_supplied_is_diagnosed():
    result = apart(scenario_of(price=[1, 1], capacity=[50, 20], levels=[level_of("A", 50)]))
    assert result.status == "infeasible"
    assert (result.diagnosis.period, result.diagnosis.shortfall) == ("W2", 30)


BASE = scenario_of(baseline=[5, 5], levels=[level_of("A", 5)])


@pytest.mark.parametrize(
    ("scenario", "feature"),
    [
        (BASE.with_period(1, overtime_capacity=1), "Overtime capacity"),
        (BASE.with_period(1, safety_stock=1), "Safety stock"),
        (BASE.with_period(1, storage_limit=0), "Storage limit"),
        (BASE.with_period(1, fixed_production=0), "Fixed lot"),
        (BASE.with_period(1, closed=True), "Closed"),
        (BASE.with_period(1, pinned="A"), "Pinned promotion"),
        (BASE.with_plant(setup_time=1), "Setup time"),
        (BASE.with_plant(min_lot=1), "Minimum lot"),
        (BASE.with_plant(lost_sale_penalty=0), "Lost sale penalty"),
        (BASE.with_rules(budget=0), "Promotion budget"),
        (BASE.with_rules(max_promotions=0), "Maximum promotions"),
        (BASE.with_rules(min_gap=1), "Gap between promotions"),
        (BASE.with_rules(running=Running("A", 1)), "Already running"),
        (BASE.with_period(1, receipts=5), "Scheduled receipts"),
        (BASE.with_plant(lot_multiple=5), "Lot multiple"),
        (BASE.with_plant(lead_time=1), "Lead time"),
        (BASE.with_plant(shelf_life=2), "Shelf life"),
        (BASE.with_plant(safety_stock_penalty=1), "Safety stock penalty"),
        (BASE.with_rules(agreed=Agreed(starts=(None,))), "Agreed promotion"),
        (BASE.with_period(1, orders=9), "Orders"),
        (BASE.with_period(0, backlog_cost=0), "Late delivery cost"),
        (BASE.with_plant(waste_cost=0), "Write-off cost"),
        (BASE.with_plant(value_stock=True), "Value the stock"),
    ],
)
def test_a_feature_beyond_the_paper_is_named_and_the_exact_method_offered(scenario, feature):
    with pytest.raises(ScenarioError, match=f"{feature}.*exact method"):
        solve(scenario, method="paper")


@pytest.mark.parametrize("bad", [{"rounds": 0}, {"tolerance": -1}, {"lagrangian": "no"}])
def test_a_bad_option_is_named(bad):
    with pytest.raises(ScenarioError, match=next(iter(bad))):
        PaperOptions(**bad)


def test_progress_shows_the_period_the_drops_and_a_subproblems_bound_but_none_on_the_whole():
    reports = []
    result = solve(paper_demand(0, 12), method="paper", progress=reports.append)
    last = reports[-1]
    assert last.activity == "Deciding W12: period 12 of 12"
    assert last.plan is result.plan
    assert all(last.dropped[reason] > 0 for reason in REASONS)
    assert sum(last.dropped.values()) < last.nodes == result.nodes
    bounds = last.subproblem.cost_bounds
    assert len(bounds) == PaperOptions().rounds
    assert bounds[0] < bounds[-1] <= last.subproblem.best_cost
    assert {report.bound for report in reports} == {None}


def test_with_the_lagrangian_step_off_more_nodes_reach_the_same_plan():
    scenario, reports = weekly_demand(0, 16), []
    plain = apart(scenario, paper_options=WITHOUT_LAGRANGIAN, progress=reports.append)
    assert (reports[-1].dropped[REASONS[3]], reports[-1].subproblem) == (0, None)
    assert plain.nodes > apart(scenario).nodes
    assert plain.profit == close_to(apart(scenario).profit)


@pytest.mark.parametrize("system", ["integrated", "decentralized-margin"])
def test_stop_in_mid_search_keeps_the_best_plan(system):
    stop, profits = threading.Event(), []

    def stop_after_some_nodes(report):
        if report.plan:
            profits.append(report.profit)
        if report.nodes > 2000:
            stop.set()

    scenario = weekly_demand(0, 150)
    result = solve(scenario, system, "paper", progress=stop_after_some_nodes, stop=stop)
    assert (result.status, result.profit) == ("feasible", max(profits))
    assert "stopped" in result.note


def test_the_time_limit_ends_the_search_with_a_plan():
    result = solve(paper_demand(0, 300), method="paper", time_limit=0.05)
    assert result.status == "feasible"
    assert "time limit" in result.note


def test_the_same_source_runs_uncompiled():
    script = """
import sys
from importlib.machinery import FileFinder, SourceFileLoader

def sources_only(folder):
    if not folder.endswith("paper"):
        raise ImportError
    return FileFinder(folder, (SourceFileLoader, [".py"]))

sys.path_hooks.insert(0, sources_only)
import promolot.paper.method
from tests.support.paper_scenarios import weekly_demand
assert sys.modules["promolot.paper.branch_and_bound"].__file__.endswith(".py")
print(promolot.solve(weekly_demand(0, 12), method="paper").profit)
"""
    root = Path(__file__).parents[2]
    output = subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True)
    assert float(output) == close_to(solve(weekly_demand(0, 12), method="paper").profit)
