import threading

import pytest

from promolot.model.monitor import Halted, Monitor
from promolot.model.plan import price_plan
from promolot.model.portfolio_plan import PortfolioPlan
from tests.support.cases import scenario_of


def plan_earning(profit):
    scenario = scenario_of(baseline=[1], price=profit)
    return PortfolioPlan.of(scenario, price_plan(scenario, (None,), [1]))


def test_only_better_plans_and_tighter_bounds_are_kept_and_reported():
    reports = []
    monitor = Monitor(reports.append)
    for profit in (5, 3, 7):
        monitor.offer(plan_earning(profit))
    for bound in (20, 30, 9):
        monitor.tighten(bound)
    seen = [(report.profit, report.bound) for report in reports]
    assert seen == [(5, None), (7, None), (7, 20), (7, 9)]


def test_the_bound_is_never_below_the_best_plan():
    monitor = Monitor()
    monitor.tighten(4.999999)
    monitor.offer(plan_earning(5))
    monitor.tighten(4.9)
    assert monitor.bound == 5


def test_the_time_limit_halts_a_search():
    with pytest.raises(Halted, match="time limit"):
        Monitor(time_limit=0).check()


def test_a_side_search_counts_nodes_and_stops_with_its_parent_but_keeps_its_plan():
    stop = threading.Event()
    monitor = Monitor(stop=stop)
    side = monitor.aside()
    side.offer(plan_earning(5))
    side.count(3, {})
    side.check()
    assert (monitor.best, monitor.nodes) == (None, 3)
    stop.set()
    with pytest.raises(Halted, match="stopped"):
        side.check()
