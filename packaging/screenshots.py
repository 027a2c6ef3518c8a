"""Remakes docs/images/ by taking the real window through the tutorial.

    uv run python packaging/screenshots.py [FOLDER]

It needs no display, and leaves your own settings alone.
"""

import os
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import TypeVar

import numpy as np
from PySide6.QtCore import QCoreApplication, QEventLoop, QLocale, QSettings, QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QSplitter, QTabWidget, QWidget

from promolot.files.exporting.scenario import export_scenario
from promolot_gui.features.fitting.wizard import FitWizard
from promolot_gui.features.importing.import_dialog import ImportDialog
from promolot_gui.features.importing.importing import import_path
from promolot_gui.features.infeasible.banner import Banner
from promolot_gui.features.what_if.heat_map import HeatMap
from promolot_gui.features.what_if.what_if_charts import WhatIfCharts
from promolot_gui.state.jobs import JobRunner
from promolot_gui.window import MainWindow
from promolot_resources.examples import EXAMPLES

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"

# What docs/tutorial.md tells the reader to enter. Periods count from 0.
BUDGET = 30_000
SHUTDOWN = 19
TOO_MANY_SHUTDOWNS = (0, 1)
ASKED_WEEK = 23

_QUIET_SECONDS = 0.6  # longer than any delay before a view starts its work
_Widget = TypeVar("_Widget", bound=QWidget)


def follow_tutorial(window: MainWindow, scratch: Path) -> Iterator[tuple[str, QWidget]]:
    """Stops at each picture, with its name and what it shows."""
    workspace = window.workspace
    document, tabs = workspace.document, workspace.result_tabs
    yield "window", window

    _open_tab(tabs, "Compare")
    yield "compare", tabs
    _open_tab(tabs, "Plan")

    export_scenario(document.scenario, scratch / "tea.xlsx")
    import_path(workspace, scratch / "tea.xlsx")
    dialog = _find(window, ImportDialog)
    dialog.resize(980, 560)
    yield "import", dialog
    dialog.import_button.click()

    wizard = FitWizard(document, window)
    wizard.resize(980, 660)
    wizard.show()
    wizard.history_page.example.click()
    _settle(window)
    wizard.next()
    yield "lift", wizard
    wizard.next()
    wizard.accept()

    document.edit(document.scenario.with_rules(budget=BUDGET), "Budget")
    _settle(window)
    document.edit(document.scenario.with_period(SHUTDOWN, capacity=0), "Shutdown")
    workspace.period_selected.emit(SHUTDOWN)
    yield "shutdown", window

    for period in TOO_MANY_SHUTDOWNS:
        document.edit(document.scenario.with_period(period, capacity=0), "Shutdown")
    banner = _find(window, Banner)
    yield "no-plan", banner
    banner.rows[0].button.click()

    _open_tab(tabs, "What if")
    _settle(window)
    flyer = document.scenario.level_index("Flyer")
    _find(window, WhatIfCharts).choose(_find(window, HeatMap).change_at(flyer, ASKED_WEEK))
    yield "what-if", tabs


def _find(window: MainWindow, kind: type[_Widget]) -> _Widget:
    (widget,) = window.findChildren(kind)
    return widget


def _open_tab(tabs: QTabWidget, title: str) -> None:
    tabs.setCurrentIndex([tabs.tabText(index) for index in range(tabs.count())].index(title))


def _settle(window: MainWindow) -> None:
    """Let the window run until its jobs have been idle for a while."""
    loop, last_busy = QEventLoop(), time.monotonic()
    while time.monotonic() - last_busy < _QUIET_SECONDS:
        QTimer.singleShot(20, loop.quit)
        loop.exec()
        if any(runner.is_busy for runner in window.findChildren(JobRunner)):
            last_busy = time.monotonic()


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


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        _start_afresh(Path(scratch))
        window = MainWindow(EXAMPLES["seasonal"].load())
        window.resize(1366, 768)
        window.show()
        splitter = window.centralWidget()
        assert isinstance(splitter, QSplitter)
        splitter.setSizes([546, 820])  # it was split for the offscreen platform's small screen
        try:
            for name, widget in follow_tutorial(window, Path(scratch)):
                _settle(window)
                path = folder / f"{name}.png"
                image = _with_palette(widget.grab().toImage())
                if not (widget.isVisible() and image.save(str(path))):
                    sys.exit(f"Could not make {path}.")
                print(f"{path}: {path.stat().st_size // 1000} KB")
        finally:
            window.workspace.close_guards.clear()
            window.close()


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else IMAGES)
