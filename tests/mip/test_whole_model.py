"""HiGHS on the whole model, with no plan to start from."""

import threading

import pytest

from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.shapes import portfolio_of
from promolot.mip.method import solve_whole, thriftiest_tie
from promolot.model.monitor import Halted, Monitor
from promolot.model.portfolio_plan import Decisions, price_portfolio
from tests.support.cases import close_to, level_of, read_cases
from tests.support.portfolio_scenarios import busy_line, portfolio_file


@pytest.mark.parametrize(
    "case", read_cases("portfolios", "releasable", "agreed", "surprises")[::6], ids=str
)
def test_it_proves_the_reference_profit(case):
    monitor = Monitor()
    assert solve_whole(portfolio_of(case.scenario), monitor).proven
    assert (monitor.best and monitor.best.profit) == close_to(case.expected["integrated"])


def test_running_out_of_nodes_proves_nothing():
    monitor = Monitor()
    verdict = solve_whole(from_dict(busy_line(products=3, horizon=14)), monitor, most_nodes=1)
    assert (verdict.proven, verdict.note) == (
        False,
        "The search ended when more work no longer paid.",
    )
    assert monitor.bound > monitor.best.profit


def test_stop_passes_through_and_ends_the_thread():
    stop = threading.Event()
    monitor = Monitor(lambda progress: progress.bound is None or stop.set(), stop)
    with pytest.raises(Halted):
        solve_whole(from_dict(busy_line()), monitor)
    for thread in threading.enumerate():
        if thread.name == "promolot-highs":
            thread.join(30)
            assert not thread.is_alive()


def test_of_two_calendars_that_earn_the_same_the_cheaper_is_taken():
    levels = [level_of("Dear", 30, cost=20), level_of("Cheap", 20, cost=10)]
    product = {"name": "Tea", "periods": {"price": 1}, "levels": levels}
    portfolio = from_dict(portfolio_file(1, [product]))
    dear = price_portfolio(portfolio, {"Tea": Decisions(("Dear",), [30])})
    assert thriftiest_tie(portfolio, dear, Monitor()).plans["Tea"].promotion == ("Cheap",)
