import gc
import sys
import threading

import pytest
from PySide6.QtCore import QObject

from promolot.files.scenario.shapes import portfolio_of
from promolot.model.monitor import Progress
from promolot.model.result import Method, System
from promolot_gui.state import jobs
from promolot_gui.state.jobs import JobRunner, shut_down_jobs
from promolot_gui.state.planner import SearchRecord


@pytest.fixture
def runner(running_threads):
    owner = QObject()
    yield JobRunner(owner)
    shut_down_jobs(owner)


def test_every_report_arrives_in_order_before_the_outcome(runner, qtbot):
    heard = []
    runner.reported.connect(heard.extend)
    runner.finished.connect(heard.append)
    with qtbot.waitSignal(runner.finished):
        runner.start(lambda report, _: len([report(count) for count in range(1000)]))
    assert heard == list(range(1001))


def test_nothing_of_a_replaced_job_arrives(runner, qtbot):
    heard = []
    runner.reported.connect(heard.extend)
    runner.finished.connect(heard.append)
    runner.start(lambda report, stop: (stop.wait(), report("late")))
    with qtbot.waitSignal(runner.finished):
        runner.start(lambda *_: "new")
    assert heard == ["new"]


def test_garbage_is_collected_during_a_job_but_never_on_its_thread(runner, qtbot):
    freed_on, interval = [], sys.getswitchinterval()

    class Cycle:
        def __init__(self):
            self.itself = self

        def __del__(self):
            freed_on.append(threading.get_ident())

    runner.start(lambda _, stop: (all(Cycle() for _ in range(20_000)), stop.wait()))
    qtbot.waitUntil(lambda: bool(freed_on))
    with qtbot.waitSignal(runner.finished):
        runner.stop()
    assert set(freed_on) == {threading.get_ident()}
    assert (gc.isenabled(), sys.getswitchinterval()) == (True, interval)


def test_the_record_thins_out_bounds_and_keeps_every_plan(small_scenario):
    class Found:
        is_checked = True

        def __init__(self, profit):
            self.profit = profit

    record = SearchRecord(portfolio_of(small_scenario), System.INTEGRATED, Method.EXACT)
    record.extend(
        Progress(10 + tick * 1e-5, tick, {}, Found(tick // 1000), 1e6 - tick, "", None)
        for tick in range(20_000)
    )
    assert {step.profit for step in record.steps} == set(range(20))
    assert len(record.steps) < 100
    assert record.steps[-1].bound == 1e6 - 19_999


def test_a_job_waits_for_the_next_pulse_of_a_busy_window(runner, qtbot, monkeypatch):
    monkeypatch.setattr(jobs, "_BUSY_AFTER_SECONDS", 0.0)
    monkeypatch.setattr(jobs, "_LONGEST_WAIT_SECONDS", 60.0)
    has_looked = threading.Event()
    runner.start(lambda _, stop: stop.is_set() or has_looked.set())
    assert not has_looked.wait(0.1)  # no event is handled meanwhile
    qtbot.waitUntil(has_looked.is_set)
