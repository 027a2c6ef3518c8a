import threading
from dataclasses import replace

import pytest

from promolot import ScenarioError, compare, solve
from promolot.analysis import compare as comparing
from promolot.analysis import compare_summary as summary
from promolot.analysis import solve as solving
from promolot.analysis.compare import Approach
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.calendar import required_starts
from promolot.model.result import Status
from tests.support.cases import close_to, level_of, read_cases, scenario_of
from tests.support.paper_scenarios import weekly_demand
from tests.support.soft_drinks import DRINKS

# A promotion in either period adds 50 of margin for 20. One in W2 also forces a second setup.
SMALL = scenario_of(
    baseline=[10, 0],
    price=10,
    unit_cost=5,
    setup_cost=60,
    holding_cost=10,
    levels=[level_of("Flyer", 10, cost=20)],
)


def figures(comparison):
    return {row.title: row.cells for row in summary.rows(comparison)}


@pytest.mark.parametrize("case", read_cases("paper")[:9], ids=str)
def test_each_column_has_its_reference_profit(case):
    results = compare(case.scenario).to_dict()
    assert list(results) == [
        "no-promotion",
        "decentralized",
        "decentralized-margin",
        "paper",
        "integrated",
    ]
    for key, profit in case.expected.items():
        assert results[key.removesuffix("_integrated")]["profit"] == close_to(profit)
    assert not any(results["no-promotion"]["plan"]["promotion"])


def test_figures_and_finding_of_a_case_worked_by_hand():
    comparison = compare(SMALL)
    assert figures(comparison) == {
        "Status": ("Solved", "Solved", "Solved", "Not proven best", "Optimal"),
        "Profit": (-10, -10, -10, 20, 20),
        "Against deciding together": (-30, -30, -30, 0, 0),
        "Revenue": (100, 300, 300, 200, 200),
        "Promotion cost": (0, 40, 40, 20, 20),
        "Setup cost": (60, 120, 120, 60, 60),
        "Production cost": (50, 150, 150, 100, 100),
        "Promotions": ("0", "2", "2", "1", "1"),
    }
    assert "earns 30 more" in summary.finding(comparison)


def test_the_gain_is_over_marketing_on_margin():
    case = read_cases("paper")[1]
    assert "earns 10 (0.5%) more" in summary.finding(compare(case.scenario))


def test_a_calendar_that_cannot_be_supplied_is_the_finding():
    comparison = comparing.compare(portfolio_of(SMALL.with_periods(capacity=[20, 4])))
    assert "the plant could not supply them" in summary.finding(comparison)
    assert figures(comparison)["Status"][1] == "Fails in W2"
    assert comparison.calendar(Approach.DECENTRALIZED) == ("Flyer", "Flyer")
    remark = summary.remarks(comparison)[0]
    assert remark.startswith("Marketing first, on revenue / Marketing first, on margin: ")
    assert all(fact in remark for fact in ("W2", "30", "24"))


def test_with_a_pin_the_paper_does_not_apply_and_the_first_column_keeps_the_pin():
    comparison = comparing.compare(portfolio_of(SMALL.with_period(1, pinned="Flyer")))
    assert comparison.to_dict()["paper"] is None
    assert figures(comparison)["Status"][3] == "Does not apply"
    assert "Pinned promotion" in summary.remarks(comparison)[0]
    assert comparison.calendar(Approach.NO_PROMOTION) == (None, "Flyer")
    assert comparison.title(Approach.NO_PROMOTION) == "Only the pinned promotions"


def test_a_slow_column_holds_up_nothing_and_keeps_its_plan_on_stop():
    stop = threading.Event()

    def stop_when_only_the_paper_is_left(so_far):
        if so_far.pending == [Approach.PAPER]:
            stop.set()

    comparison = compare(weekly_demand(0, 80), progress=stop_when_only_the_paper_is_left, stop=stop)
    assert comparison.was_stopped
    assert comparison.results[Approach.INTEGRATED].status == "optimal"
    assert comparison.plan(Approach.PAPER)
    assert "stopped" in comparison.results[Approach.PAPER].note


def test_no_gain_is_claimed_from_searches_that_were_cut_off():
    assert "not proven" in summary.finding(compare(weekly_demand(0, 30), time_limit=0))


def test_an_error_ends_every_search():
    def fail(_):
        raise KeyError

    before = threading.active_count()
    with pytest.raises(KeyError):
        compare(weekly_demand(0, 200), time_limit=None, progress=fail)
    assert threading.active_count() == before


def test_a_bad_time_limit_is_refused():
    with pytest.raises(ScenarioError, match="time_limit"):
        compare(SMALL, time_limit=-1)


def test_a_portfolio_is_compared_without_the_papers_method():
    comparison = compare(DRINKS)
    results = comparison.to_dict()
    assert results["paper"] is None
    assert results["integrated"]["profit"] == close_to(solve(DRINKS).profit)
    assert comparison.calendar(Approach.NO_PROMOTION, "Lemon") == (None, "Flyer", None, None)
    assert comparison.title(Approach.NO_PROMOTION) == "Only pinned and frozen ones"
    assert [row.title for row in summary.promotions_by_product(comparison)] == ["Lemon"]
    assert "one product alone" in summary.remarks(comparison)[-1]


def test_plans_with_bounds_give_the_range_of_the_gain():
    comparison = compare(SMALL)
    loose = {
        approach: replace(result, status=Status.FEASIBLE, bound=result.profit + 4)
        for approach, result in comparison.results.items()
    }
    finding = summary.finding(replace(comparison, results=loose))
    assert "about 30 more" in finding
    assert "not proven best: the true gain is from 26 to 34" in finding


@pytest.mark.parametrize("ending", ["a poor plan", "no plan"])
def test_deciding_together_takes_a_better_plan_that_another_approach_found(ending, monkeypatch):
    def cut_short(portfolio, **options):
        result = solving.solve(portfolio, **options)
        if options.keys() & {"system", "method"}:
            return result
        poor = solving.solve_calendar(portfolio, required_starts).best
        if ending == "no plan":
            return replace(result, status=Status.UNKNOWN, best=None)
        return replace(result, status=Status.FEASIBLE, best=poor)

    monkeypatch.setattr(comparing, "solve", cut_short)
    seen = []
    comparison = compare(SMALL, progress=seen.append)
    together = comparison.results["integrated"]
    assert (together.status, together.system) == ("feasible", "integrated")
    assert (together.profit, together.bound) == (20, 20)
    assert together.plan == comparison.results["paper"].plan
    for results in (each.results for each in seen if "integrated" in each.results):
        profits = [each.profit for each in results.values() if each.profit is not None]
        assert results["integrated"].profit == max(profits, default=None)


def test_a_tie_changes_no_plan_and_a_plan_above_the_bound_ends_the_proof():
    together = solving.solve(portfolio_of(SMALL))

    def earning(more):
        parts = replace(together.best.breakdown, revenue=together.best.breakdown.revenue + more)
        return replace(together, best=replace(together.best, breakdown=parts))

    assert comparing.adopt_best(together, [earning(1e-12), earning(-5)]) is together
    refuted = comparing.adopt_best(together, [earning(5)])
    assert (refuted.status, refuted.profit, refuted.bound) == ("feasible", 25, None)
