"""Portfolios that are too large to prove."""

import threading
from dataclasses import replace
from functools import cache

import pytest

from promolot import solve
from promolot.coordination import search, workers
from promolot.coordination.method import solve_together
from promolot.coordination.parameters import AnnealingParameters, DualParameters, Parameters
from promolot.files.scenario.reading import from_dict
from promolot.model.monitor import Monitor
from promolot.model.portfolio_plan import replayed
from promolot.model.result import System, relative_gap
from tests.support.cases import close_to, level_of, read_cases
from tests.support.portfolio_scenarios import busy_line
from tests.support.verdicts import highs_switched_off

LARGE = {str(case): case for case in read_cases("large")}
BRIEF = Parameters(
    dual=DualParameters(rounds=(10, 0, 0)), annealing=AnnealingParameters(coolings=(2,))
)


@cache
def solved_line():
    portfolio, seen = from_dict(busy_line(horizon=41)), []
    return portfolio, solve(portfolio, progress=seen.append), seen


@pytest.fixture
def no_highs(monkeypatch):
    monkeypatch.delattr(search, "solve_whole")


@pytest.mark.parametrize(
    ("name", "gap"),
    [("line-10", 0.0045), ("plant-10", 0.007), ("rivals-10", 0.0085), ("fresh-10", 0.007)],
)
def test_a_year_of_ten_products_comes_within_a_gap_of_a_true_bound(name, gap, no_highs):
    case = LARGE[name]
    result = solve(case.scenario, gap=gap)
    assert relative_gap(result.profit, result.bound) <= gap
    assert result.bound >= (case.expected["best_known"] or result.profit)
    assert result.profit <= case.expected["bound"]


@pytest.mark.parametrize("name", ["tanks-10a", "tanks-10b"])
def test_allowing_lost_sales_of_coarse_lots_earns_more_than_forbidding_them_did(name, no_highs):
    case = LARGE[name]
    result = solve(case.scenario, gap=0.025)
    assert result.status == "optimal"
    assert result.profit >= case.expected["best_known"]


def test_a_deterrent_penalty_is_paid_only_on_what_the_line_cannot_make():
    file = busy_line(horizon=12, lot_multiple=2000, lost_sale_penalty=1e6, setup_time=1)
    file["lines"] = [{"name": "Line", "capacity": [0] * 4 + [45] * 8}]
    portfolio = from_dict(file)
    with highs_switched_off():
        plans = solve(portfolio, gap=1e-3).plans
    short = sum(sum(p.periods.baseline[:4]) - p.plant.opening_stock for p in portfolio.products)
    assert sum(sum(plan.lost[:4]) for plan in plans.values()) == close_to(short)
    assert sum(sum(plan.lost[5:]) for plan in plans.values()) == 0


def test_it_ends_by_itself_with_a_bound_and_a_note():
    portfolio, result, _ = solved_line()
    assert (result.status, result.note) == (
        "feasible",
        "The search ended when more work no longer paid.",
    )
    assert 0 < relative_gap(result.profit, result.bound) < 0.015
    assert replayed(portfolio, result.best).profit == result.profit


def test_plans_rise_and_bounds_fall_as_they_are_streamed():
    _, result, seen = solved_line()
    profits = [each.profit for each in seen if each.best]
    bounds = [each.bound for each in seen if each.bound is not None]
    assert (profits, bounds) == (sorted(profits), sorted(bounds, reverse=True))
    assert profits[0] < profits[-1] == result.profit
    assert bounds[0] > bounds[-1] == result.bound


def test_hours_are_worth_something_only_where_the_line_is_a_bottleneck():
    file = busy_line()
    file["lines"][0]["capacity"] = [30] * 13 + [500] * 13
    worth = solve(from_dict(file), gap=0.02).worth.lines["Line"]
    assert max(worth[:13]) > 20
    assert worth[13:] == (0.0,) * 13


def test_the_plan_is_the_same_on_any_number_of_cores(monkeypatch):
    monkeypatch.setattr(search, "PARAMETERS", BRIEF)
    portfolio, results = LARGE["lines-30"].scenario, []
    for cores in (1, 5):
        monkeypatch.setattr(workers, "core_count", lambda cores=cores: cores)
        results.append(replace(solve(portfolio), seconds=0))
    assert results[0] == results[1]


@pytest.mark.parametrize("activity", ["Pricing", "Fitting", "Improving"])
def test_stop_keeps_the_best_plan_and_leaves_no_thread(activity):
    stop, seen, threads = threading.Event(), [], threading.active_count()

    def watch(progress):
        assert threading.current_thread() is threading.main_thread()
        if not stop.is_set() and progress.best and progress.activity.startswith(activity):
            seen.append(progress)
            stop.set()

    result = solve(LARGE["plant-10"].scenario, progress=watch, stop=stop)
    assert (result.status, result.note) == (
        "feasible",
        "The search was stopped before it finished.",
    )
    assert result.bound >= result.profit >= seen[0].profit
    assert threading.active_count() == threads


def test_prices_alone_prove_that_a_line_is_too_short(no_highs):
    file = busy_line()
    file["lines"][0]["capacity"] = 15
    monitor = Monitor()
    assert solve_together(from_dict(file), System.INTEGRATED, monitor).proven
    assert monitor.best is None


def test_the_units_of_money_do_not_matter(no_highs):
    file = busy_line()
    for product in file["products"]:
        for name in ("price", "unit_cost", "setup_cost", "holding_cost"):
            product["periods"][name] *= 2**20
        product["levels"][0]["cost"] *= 2**20
    file["lines"][0]["overtime_cost"] *= 2**20
    file["limits"][0]["most"] *= 2**20
    plain = solve(from_dict(busy_line()), gap=0.015)
    assert solve(from_dict(file), gap=0.015).profit == close_to(2**20 * plain.profit)


@pytest.mark.parametrize(
    "plant",
    [
        {"lot_multiple": 1500},
        {"lot_multiple": 50, "lead_time": 1},
        {"shelf_life": 2, "lost_sale_penalty": 1, "opening_stock": 900},
    ],
    ids=str,
)
def test_rules_of_the_plant_need_no_general_solver(plant, no_highs):
    file = busy_line(**plant)
    file["lines"][0]["capacity"] = 42
    assert solve(from_dict(file), gap=0.04).status == "optimal"


def test_an_unproven_choice_of_marketing_gives_no_bound(monkeypatch):
    monkeypatch.setattr(search, "_WORTH_A_TRY", 0)
    monkeypatch.setattr(search, "PARAMETERS", replace(BRIEF, dual=DualParameters()))
    result = solve(from_dict(busy_line(lost_sale_penalty=1)), "decentralized-margin")
    assert (result.status, result.bound) == ("feasible", None)
    assert "not proven its best" in result.note


def test_a_level_that_does_nothing_is_not_started():
    file = busy_line()
    for product in file["products"]:
        product["levels"][0]["lift"]["curve"] = [120, 40]
        product["levels"].append(level_of("Empty", 0))
    file["limits"] = []
    plans = solve(from_dict(file), gap=0.03).plans.values()
    assert {start for plan in plans for start in plan.promotion} == {None, "Flyer"}
