import queue

import pytest

from promolot.analysis.solve import conclude
from promolot.model.calendar import demand_and_price
from promolot.model.monitor import Monitor
from promolot.model.plan import price_plan
from promolot.model.portfolio_plan import PortfolioPlan
from promolot_gui import window
from promolot_gui.features.plan import feature
from promolot_gui.state import planner


class ScriptedSearch:
    """Stands in for the planner's solver, and searches on until it is stopped."""

    def __init__(self):
        self._steps = queue.Queue()
        self.starts = []

    def find(self, *promotions):
        """Have the search offer these promotions, with a lot in every period."""

        def offer(portfolio, monitor):
            [product] = portfolio.products
            calendar = (*promotions, *[None] * (product.horizon - len(promotions)))
            plan = price_plan(product, calendar, demand_and_price(product, calendar)[0])
            monitor.offer(PortfolioPlan.of(product, plan))

        self.do(offer)

    def do(self, step):
        self._steps.put(step)

    def solve(self, scenario, system, method, *, time_limit, progress, stop, start, **_):
        self.starts.append(start)
        self.time_limit = time_limit
        monitor = Monitor(progress, stop, time_limit)

        def search():
            while True:
                monitor.check()
                try:
                    step = self._steps.get(timeout=0.005)
                except queue.Empty:
                    continue
                step(scenario, monitor)

        return conclude(search, scenario, monitor, system, method)


@pytest.fixture(autouse=True)
def plan_feature_alone(monkeypatch):
    """Such a window opens in half the time. test_window.py has the whole."""
    monkeypatch.setattr(window, "_FEATURES", [feature])


@pytest.fixture
def search(monkeypatch):
    """Ask for it before `window`."""
    scripted = ScriptedSearch()
    monkeypatch.setattr(planner, "solve", scripted.solve)
    monkeypatch.setattr(planner, "PATIENCE_MILLISECONDS", 0)
    return scripted
