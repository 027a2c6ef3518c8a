"""Remakes docs/images/ by taking the real window through the tutorial.

    uv run python packaging/screenshots.py [--hurry] [FOLDER]

It needs no display, and leaves your own settings alone.
"""

import argparse
import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import TypeVar

import numpy as np
from PySide6.QtCore import QCoreApplication, QEventLoop, QLocale, QSettings, QTimer
from PySide6.QtGui import QAction, QImage
from PySide6.QtWidgets import QApplication, QSplitter, QTabWidget, QWidget

from promolot.editing.sheets.sheet import Cell
from promolot.model.questions import Start
from promolot_gui.features.inputs.list_tabs import LinesTab
from promolot_gui.features.weekly.dialogs import AgreeDialog, NextWeekDialog
from promolot_gui.features.what_if.what_if_charts import WhatIfCharts
from promolot_gui.state.jobs import JobRunner, stoppable_jobs
from promolot_gui.window import MainWindow
from promolot_resources.examples import FIRST_START

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"

# What docs/tutorial.md tells the reader to enter. Lines and periods count from 0.
PRODUCT = "Lemon iced tea"
LONGER_SUMMER = {Cell(0, week): 60.0 for week in range(22, 35)}
BREAKDOWN = {Cell(0, week): 0.0 for week in range(3)}
FROZEN = 4
COUNTED = {"Cola can": 2000.0}

_QUIET_SECONDS = 0.6  # longer than any delay before a view starts its work
_Widget = TypeVar("_Widget", bound=QWidget)


def follow_tutorial(
    window: MainWindow, settle: Callable[[], None]
) -> Iterator[tuple[str, QWidget]]:
    """Stops at each picture, with its name and what it shows."""
    workspace = window.workspace
    document, tabs = workspace.document, workspace.result_tabs
    yield "window", window

    document.choose(PRODUCT)
    yield "product", window
    document.choose(None)

    _open_tab(tabs, "Compare")
    yield "compare", tabs
    _open_tab(tabs, "Plan")

    _open_tab(workspace.input_tabs, "Lines")
    hours = _find(window, LinesTab).by_period.grid
    hours.put("Capacity", lambda: LONGER_SUMMER)
    hours.setCurrentIndex(hours.model().index(*max(LONGER_SUMMER)))
    yield "hours", window

    hours.put("Capacity", lambda: BREAKDOWN)
    yield "exceptions", window
    document.undo_stack.undo()
    settle()

    document.choose(PRODUCT)
    _open_tab(tabs, "What if")
    settle()
    charts = _find(window, WhatIfCharts)
    flyers = [Start(week, "Flyer") for week in range(document.portfolio.horizon)]
    answers = charts.found.answers if charts.found else {}
    charts.choose(next((each for each in flyers if (answers.get(each) or 0) < 0), flyers[0]))
    yield "what-if", tabs
    _open_tab(tabs, "Plan")
    document.choose(None)

    _choose(window, "Agree this plan…")
    terms = _find(window, AgreeDialog)
    terms.entries["frozen"].set_value(FROZEN)
    terms.accept()
    settle()
    _choose(window, "Next week…")
    monday = _find(window, NextWeekDialog)
    monday.counts.take(COUNTED)
    yield "next-week", monday
    monday.confirm.click()
    yield "what-changed", tabs


def _find(window: MainWindow, kind: type[_Widget]) -> _Widget:
    (widget,) = window.findChildren(kind)
    return widget


def _open_tab(tabs: QTabWidget, title: str) -> None:
    shown = filter(tabs.isTabVisible, range(tabs.count()))
    tabs.setCurrentIndex(next(index for index in shown if tabs.tabText(index) == title))


def _choose(window: MainWindow, title: str) -> None:
    actions = window.findChildren(QAction)
    next(each for each in actions if each.text().replace("&", "") == title).trigger()


def _settle(window: MainWindow, *, is_hurried: bool) -> None:
    """Let the window run until its jobs have been idle for a while."""
    loop, last_busy = QEventLoop(), time.monotonic()
    planner = window.workspace.planner
    while time.monotonic() - last_busy < _QUIET_SECONDS:
        QTimer.singleShot(20, loop.quit)
        loop.exec()
        if any(runner.is_busy for runner in window.findChildren(JobRunner)):
            last_busy = time.monotonic()
        if is_hurried and planner.current:
            for runner in stoppable_jobs(window):
                runner.stop()


def _with_palette(image: QImage) -> QImage:
    """In 256 of its own colours, each the one most missed so far. Qt's palette tints the greys."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    colours, counts = np.unique(np.frombuffer(image.constBits(), np.uint32), return_counts=True)
    channels = colours.view(np.uint8).reshape(-1, 4).astype(float)
    distances, palette = np.full(len(colours), 1e6), []
    for _ in range(min(256, len(colours))):
        missed = np.argmax(counts * distances)
        palette.append(int(colours[missed]))
        distances = np.minimum(distances, np.square(channels - channels[missed]).sum(axis=1))
    return image.convertToFormat(QImage.Format.Format_Indexed8, palette)


def _start_afresh(scratch: Path) -> QApplication:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ["XDG_DATA_HOME"] = os.environ["XDG_STATE_HOME"] = str(scratch)
    os.environ["QT_LOGGING_RULES"] = "default.warning=false"  # of what that platform lacks
    QCoreApplication.setOrganizationName("Promolot screenshots")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(scratch))
    QLocale.setDefault(QLocale("en_US"))
    return QApplication([])


def main(folder: Path, *, is_hurried: bool) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        _start_afresh(Path(scratch))
        window = MainWindow(FIRST_START.load())
        settle = partial(_settle, window, is_hurried=is_hurried)
        window.resize(1366, 768)
        window.show()
        splitter = window.centralWidget()
        assert isinstance(splitter, QSplitter)
        splitter.setSizes([546, 820])  # it was split for the offscreen platform's small screen
        try:
            for name, widget in follow_tutorial(window, settle):
                settle()
                path = folder / f"{name}.png"
                image = _with_palette(widget.grab().toImage())
                if not (widget.isVisible() and image.save(str(path))):
                    sys.exit(f"Could not make {path}.")
                print(f"{path}: {path.stat().st_size // 1000} KB")
        finally:
            window.workspace.close_guards.clear()
            window.close()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Remake the tutorial's pictures.")
    parser.add_argument("folder", nargs="?", type=Path, default=IMAGES)
    parser.add_argument("--hurry", action="store_true", help="stop each search at its first plan")
    arguments = parser.parse_args()
    main(arguments.folder, is_hurried=arguments.hurry)
