import gc
import threading

import pytest
from PySide6.QtCore import QCoreApplication, QEvent

from promolot.files.scenario.shapes import portfolio_of
from promolot_gui.state import jobs
from promolot_gui.window import MainWindow
from tests.support.cases import level_of, scenario_of
from tests.support.user_folders import move_user_folders


@pytest.fixture(autouse=True)
def user_folders(qapp, tmp_path_factory, monkeypatch):
    """No test sees the user's settings and data, or those of another test."""
    home = tmp_path_factory.mktemp("user")
    move_user_folders(home, monkeypatch)
    qapp.setOrganizationName("Promolot tests")
    qapp.setApplicationName("Promolot")
    return home


@pytest.fixture(autouse=True)
def running_threads(monkeypatch):
    """A function that lists the test's threads that still run. None may outlive the test."""
    workers, before = [], set(threading.enumerate())
    start = jobs._Worker.start

    def start_and_record(worker):
        workers.append(worker)
        start(worker)

    def running():
        # Python lists a QThread that has touched `threading` as a daemon for ever.
        others = [each for each in set(threading.enumerate()) - before if not each.daemon]
        return [worker for worker in workers if worker.isRunning()] + others

    monkeypatch.setattr(jobs._Worker, "start", start_and_record)
    yield running
    left = running()
    for worker in workers:
        worker.stop.set()
        worker.wait()
    assert not left, "a thread outlived the test: call shut_down_jobs on its owner"


@pytest.fixture
def small_scenario():
    return scenario_of(
        baseline=[100, 120, 90, 110, 130, 100],
        price=10,
        unit_cost=6,
        setup_cost=150,
        holding_cost=0.5,
        capacity=300,
        levels=[level_of("Display", 60, 20, cost=260), level_of("Flyer", 150, 40, -10, cost=500)],
    )


@pytest.fixture
def open_window(running_threads):
    """A function that shows a main window on a scenario. It closes without asking to save."""
    windows = []

    def open_on(scenario):
        windows.append(MainWindow(portfolio_of(scenario)))
        windows[-1].show()
        return windows[-1]

    yield open_on
    for window in windows:
        window.workspace.close_guards.clear()
        window.close()
        window.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect(1)


@pytest.fixture
def window(open_window, small_scenario):
    """Its first solve may still be running: see `wait_for_plan`."""
    return open_window(small_scenario)


@pytest.fixture
def wait_for_plan(qtbot):
    """A function that waits until a window's scenario is solved, and returns the Result."""

    def wait(window):
        planner = window.workspace.planner
        qtbot.waitUntil(lambda: bool(planner.solution and not planner.is_stale), timeout=30_000)
        return planner.solution.result

    return wait
