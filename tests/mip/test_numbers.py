"""HiGHS's word is taken only as far as its numbers can carry it."""

import highspy
import pytest

from promolot.files.scenario.reading import from_dict
from promolot.mip.formulation import Formulation
from promolot.mip.method import solve_whole, verdict_within
from promolot.mip.programme import Programme
from promolot.mip.run import Run, Status
from promolot.model.monitor import Monitor
from promolot.model.portfolio_plan import Decisions, price_portfolio
from tests.support.cases import level_of
from tests.support.independent_mip import best_by_scip
from tests.support.portfolio_scenarios import portfolio_file
from tests.support.random_scenarios import DETERRENTS, ordinary_rules, random_file


def one_product(plant=None, **columns):
    product = {"name": "Tea", "periods": columns, "plant": plant or {}}
    return from_dict(portfolio_file(2, [product]))


def monitor_with(portfolio, lots, lost=(0, 0)):
    monitor = Monitor()
    monitor.offer(price_portfolio(portfolio, {"Tea": Decisions((None, None), lots, lost)}))
    return monitor


TEA = one_product(baseline=10, price=5, setup_cost=30, holding_cost=1)  # one lot earns 60, two 40


@pytest.mark.parametrize("deterrent", sorted(DETERRENTS))
def test_the_optimum_is_proven_beside_a_deterrent_and_no_bound_on_the_way_is_false(deterrent):
    for seed in range(8):
        rules = ordinary_rules(seed) | {deterrent, "safety_stock", "agreed", "lost_sales"}
        file, reports = random_file(seed, 2, rules=rules), []
        best, monitor = best_by_scip(file), Monitor(reports.append)
        assert solve_whole(from_dict(file), monitor).proven, seed
        assert (monitor.best and monitor.best.profit) == (best and pytest.approx(best, rel=1e-8)), (
            seed
        )
        bounds = [report.bound for report in reports if report.bound is not None]
        assert all(bound >= best - 1e-8 * abs(best) for bound in bounds), seed


def test_no_bound_is_taken_from_a_model_whose_costs_drown_the_profit(monkeypatch):
    monkeypatch.setattr("promolot.mip.method._COST_CAP", 1e30)
    portfolio = one_product({"lost_sale_penalty": 1e9}, baseline=10, price=5, setup_cost=30)
    monitor = monitor_with(portfolio, [10, 0], lost=[0, 10])
    verdict = solve_whole(portfolio, monitor)
    assert (verdict.proven, monitor.best.profit, monitor.bound) == (False, 70, None)
    assert "rounding spoils the proof" in verdict.note


def test_a_penalty_that_must_be_paid_does_not_hide_a_better_plan():
    portfolio = one_product({"lost_sale_penalty": 1e9}, baseline=10, capacity=[0, 10], unit_cost=5)
    monitor = monitor_with(portfolio, [0, 10], lost=[10, 0])
    monitor.tighten(monitor.best.profit + 50)
    assert verdict_within(monitor, 0.0) is None
    monitor.tighten(monitor.best.profit + 5)
    assert verdict_within(monitor, 0.0).proven


def test_a_bound_that_a_valid_plan_passes_proves_nothing(monkeypatch):
    send = Run._send_bound
    monkeypatch.setattr(Run, "_send_bound", lambda run, _: send(run, 0.0))
    monitor = monitor_with(TEA, [10, 10])
    assert not solve_whole(TEA, monitor).proven
    assert monitor.bound is None


def test_a_false_report_that_there_is_no_plan_is_caught(monkeypatch):
    search, lies = Run.search, [Status.kInfeasible]
    monkeypatch.setattr(Run, "search", lambda *given: lies.pop() if lies else search(*given))
    monitor = Monitor()
    solve_whole(TEA, monitor)
    assert monitor.best.profit >= 40


def test_the_second_opinion_rests_on_other_settings():
    run = Run(Formulation(TEA, {}, lambda: None), Monitor(), lambda _: None)
    assert run.search_for_any_plan(None) == Status.kOptimal
    options = run._highs.getOptions()
    assert not any(run._highs.getLp().col_cost_)
    assert (options.presolve, options.mip_feasibility_tolerance) == ("off", 1e-7)


@pytest.mark.parametrize("plenty", [1e9, 1e12, 1e15])
def test_overtime_without_limit_is_still_paid_for(plenty):
    costs = {"setup_cost": 30, "overtime_cost": 4}
    portfolio = one_product(baseline=10, capacity=10, overtime_capacity=plenty, **costs)
    monitor = Monitor()
    assert solve_whole(portfolio, monitor).proven
    assert monitor.best.profit == -60


@pytest.mark.parametrize("columns", [{}, {"setup_cost": 30}, {"baseline": 10}])
def test_a_plan_that_moves_no_money_is_proven(columns):
    assert solve_whole(one_product(**columns), Monitor()).proven


@pytest.mark.parametrize(("prices", "profit"), [([5, 5], 0), ([1, 5], -40)])
def test_a_plan_whose_refunds_match_or_pass_its_sales_is_proven(prices, profit):
    portfolio, monitor = (
        one_product(baseline=10, price=prices, unit_cost=9, backlog_cost=0),
        Monitor(),
    )
    assert solve_whole(portfolio, monitor).proven
    assert monitor.best.profit == profit


def test_a_start_far_beyond_the_budget_does_not_hide_the_others_from_it():
    levels = [level_of("Flyer", 100, cost=[40, 1e12])]
    tea = {"name": "Tea", "periods": {"price": 1}, "levels": levels, "rules": {"budget": 30}}
    monitor = Monitor()
    assert solve_whole(from_dict(portfolio_file(2, [tea])), monitor).proven
    assert monitor.best.profit == 0


def test_a_term_too_small_for_highs_excludes_no_solution():
    programme, highs = Programme(), highspy.Highs()
    large, small = programme.variable(1.0), programme.variable(1e6)
    programme.require([(large, 1.0), (small, 1e-10)], least=1.00005)
    highs.silent()
    highs.passModel(programme.for_highs(cap=1.0))
    highs.run()
    assert highs.getModelStatus() == Status.kOptimal
