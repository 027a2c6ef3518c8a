"""How soon the window shows a plan after an edit, and how long its thread ever stalls.

Run `python packaging/run.py benchmark window`. It draws off screen unless QT_QPA_PLATFORM is set.
"""

import gc
import os
import statistics
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QEventLoop, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication, QTableView

from promolot.files.scenario.shapes import portfolio_of
from promolot_gui.features.plan.plan_tab import PlanTab
from promolot_gui.window import MainWindow
from promolot_resources.examples import FIRST_START
from tests.support.cases import read_cases
from tests.support.editing import press, turn_to, type_text
from tests.support.user_folders import move_user_folders

MOST_SHARE_OF_COLD = 0.2
MOST_REPAINTS = 8
"""The longest stall, in repaints of the whole idle window."""


def wait(seconds=60.0, until=lambda: False):
    """QTest's own wait would keep the GIL from the solver."""
    loop, look = QEventLoop(), QTimer(interval=4, timerType=Qt.TimerType.PreciseTimer)
    end = time.perf_counter() + seconds
    look.timeout.connect(lambda: (until() or time.perf_counter() > end) and loop.quit())
    look.start()
    loop.exec()
    look.stop()


def open_window(scenario):
    window = MainWindow(portfolio_of(scenario))
    window.resize(1366, 730)
    window.show()
    window.activateWindow()
    window.workspace.close_guards.clear()
    return window


def seconds_to_a_plan(window, act):
    """Until the plots hold a valid plan for the scenario as it stands, and the search's part."""
    document, tab = window.workspace.document, window.findChild(PlanTab)
    started = time.perf_counter()
    act()
    wait(until=lambda: tab.plot.shown.portfolio is document.portfolio and tab.plot.shown.plan)
    seconds, steps = time.perf_counter() - started, window.workspace.planner.record.steps
    return seconds, next(step.seconds for step in steps if step.profit is not None)


def edits_of(line):
    first, pet = line.products[0], line.lines[0]
    hours = (*pet.capacity[:20], pet.capacity[20] - 8, *pet.capacity[21:])
    yield "a price", first.with_periods(price=[1.05 * each for each in first.periods.price])
    yield "a week's demand", first.with_period(20, baseline=1.3 * first.periods.baseline[20])
    yield "all demand", first.with_periods(baseline=[1.05 * d for d in first.periods.baseline])
    yield "a pin", first.with_period(30, pinned=first.levels[0].name)
    yield "a shift less", replace(line, lines=(replace(pet, capacity=hours), *line.lines[1:]))


def after_edits():
    line = FIRST_START.load()
    window = open_window(line)
    document, shares = window.workspace.document, []
    print("Edit to the example    cold, ms  after the edit, ms  share  in the search alone")
    for title, edited in edits_of(line):
        cold, cold_search = seconds_to_a_plan(window, lambda: document.replace(FIRST_START.load()))
        wait(3)  # the edit cuts a search short, as most do
        warm, search = seconds_to_a_plan(
            window, lambda edited=edited: document.edit(edited, "Edit")
        )
        shares.append(warm / cold)
        times = f"{1000 * cold:10.0f} {1000 * warm:19.0f}"
        print(f"{title:20} {times} {shares[-1]:6.2f} {search / cold_search:20.2f}")
    window.close()
    print(f"median share {statistics.median(shares):.2f} (at most {MOST_SHARE_OF_COLD})\n")
    return statistics.median(shares) <= MOST_SHARE_OF_COLD


def longest_stall(steps, pause):
    """The longest time without a turn of the event loop, and the most CPU used in such a time."""
    beats, heart = [], QTimer(interval=1, timerType=Qt.TimerType.PreciseTimer)
    heart.timeout.connect(lambda: beats.append((time.perf_counter(), time.thread_time())))
    heart.start()
    wait(0.02)
    for step in steps:
        step()
        wait(pause)
    heart.stop()
    return [max(map(float.__sub__, clock[1:], clock)) for clock in zip(*beats, strict=True)]


def scroll(widget):
    place, none = QPointF(widget.rect().center()), Qt.KeyboardModifier.NoModifier
    turn = (QPoint(), QPoint(0, -120), Qt.MouseButton.NoButton, none, Qt.ScrollPhase.NoScrollPhase)
    return lambda: QApplication.sendEvent(widget, QWheelEvent(place, place, *turn, False))


def stalls():
    [line] = [case.scenario for case in read_cases("large") if case.scenario.name == "lines-100"]
    gc.freeze()  # as at a real start, where the other cases would not be in memory at all
    window = open_window(line)
    document, planner = window.workspace.document, window.workspace.planner
    page = window.findChild(PlanTab).page
    wait(until=lambda: planner.current)
    grid = next(filter(QTableView.isVisible, window.workspace.input_tabs.findChildren(QTableView)))
    grid.setFocus()
    model = grid.model()
    titles = [model.headerData(n, Qt.Orientation.Horizontal) for n in range(model.columnCount())]
    price = next(column for column, title in enumerate(titles) if title.startswith("Price"))
    grid.setCurrentIndex(model.index(0, price))
    keys = [lambda: type_text("1"), lambda: type_text("2"), lambda: press("Return")]
    calendar = page.plot.strip.view.viewport()
    found = {
        "watching": longest_stall([lambda: None], 4),
        "typing": longest_stall(keys * 5, 0.25),
        "scrolling": longest_stall([scroll(grid.viewport()), scroll(calendar)] * 15, 0.05),
        "weeks of cover": longest_stall([lambda: page.switch.setCurrentIndex(1)], 3),
        "the table": longest_stall([lambda: turn_to(window, "Table")], 2),
    }
    assert document.undo_stack.count() == 5, "the typing did not reach the scenario"
    turn_to(window, "Plan")
    if not planner.is_solving:
        planner.solve()
        wait(1)
    started = time.perf_counter()
    found["Stop"] = longest_stall(
        [planner.stop, lambda: wait(until=lambda: not planner.is_solving)], 0
    )
    stopped_after = time.perf_counter() - started
    repaint = statistics.median(longest_stall([window.repaint], 0.02)[0] for _ in range(9))
    window.close()
    print("100 × 52, searching    stall, ms  of which CPU, ms  in repaints")
    for title, (stall, work) in found.items():
        print(f"{title:20} {1000 * stall:11.0f} {1000 * work:17.0f} {stall / repaint:12.1f}")
    print(f"a repaint takes {1000 * repaint:.0f} ms, and a stall at most {MOST_REPAINTS} of them")
    print(f"Stop ended the search in {1000 * stopped_after:.0f} ms")
    return max(stall for stall, _ in found.values()) <= MOST_REPAINTS * repaint


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["QT_LOGGING_RULES"] = "default.warning=false"  # of what that platform lacks
    application = QApplication([])
    application.setOrganizationName("Promolot benchmark")
    with tempfile.TemporaryDirectory() as home, pytest.MonkeyPatch.context() as patch:
        move_user_folders(Path(home), patch)
        gc.freeze()
        return int(not all([after_edits(), stalls()]))


if __name__ == "__main__":
    sys.exit(main())
