"""Small portfolios are proven, and without HiGHS the search still never claims too much."""

import pytest

from promolot import solve
from promolot.coordination import search
from promolot.coordination.method import solve_together, supply_calendars
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.result import System, relative_gap
from tests.support.cases import close_to, read_cases
from tests.support.verdicts import highs_switched_off

CASES = [
    case
    for case in read_cases("portfolios", "releasable", "agreed")
    if isinstance(case.scenario, Portfolio)
]


def proven_profit(portfolio, system=System.INTEGRATED):
    monitor = Monitor()
    assert solve_together(portfolio, system, monitor).proven
    return monitor.best and monitor.best.profit


@pytest.mark.parametrize("case", CASES, ids=str)
def test_each_system_earns_the_reference_profit(case):
    for system in (system for system in System if system in case.expected):
        assert proven_profit(case.scenario, system) == close_to(case.expected[system])


def test_without_highs_the_search_finds_nearly_every_optimum():
    shared = [c for c in CASES if len(c.scenario.products) > 1 and c.expected["integrated"]][::3]
    with highs_switched_off():
        results = [solve(case.scenario) for case in shared]
    missed = []
    for case, result in zip(shared, results, strict=True):
        best = case.expected["integrated"]
        assert result.bound >= best - 1e-6 * abs(best)
        missed.append(relative_gap(result.profit, best))
    assert sum(share < 1e-6 for share in missed) >= 0.8 * len(shared) >= 20
    assert sum(missed) / len(missed) < 0.01


@pytest.mark.parametrize("case", [c for c in CASES if c.expected["integrated"]][:12], ids=str)
def test_supplying_the_best_calendars_earns_the_best_profit(case):
    together, supplied = Monitor(), Monitor()
    solve_together(case.scenario, System.INTEGRATED, together)
    calendars = {name: plan.promotion for name, plan in together.best.plans.items()}
    verdict = supply_calendars(case.scenario, calendars, supplied)
    assert (verdict.proven, verdict.calendars) == (True, calendars)
    assert supplied.best.profit == close_to(case.expected["integrated"])


def test_a_search_that_finds_nothing_leaves_the_verdict_to_highs(monkeypatch):
    case = next(case for case in CASES if case.expected["integrated"])
    monkeypatch.setattr(search.LagrangianHeuristic, "from_nothing", lambda *_, **__: False)
    assert proven_profit(case.scenario) == close_to(case.expected["integrated"])
