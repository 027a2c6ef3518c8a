import sys
import threading

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

import promolot
from promolot.files.scenario.shapes import as_written
from promolot_gui.launch import errors
from promolot_gui.state.jobs import JobRunner

pytestmark = pytest.mark.qt_no_exception_capture


@pytest.fixture(autouse=True)
def reporter(window, monkeypatch, tmp_path):
    for module, hook in ((sys, "excepthook"), (sys, "unraisablehook"), (threading, "excepthook")):
        monkeypatch.setattr(module, hook, getattr(module, hook))  # so that it is put back
    monkeypatch.setattr(errors, "current_log", lambda: tmp_path / "promolot.log")
    reporter = errors.ErrorReporter()
    reporter.workspace = window.workspace
    reporter.install()
    return reporter


def fail(*_):
    raise RuntimeError("<b>out of order</b>")


class Unpaintable(QWidget):
    paintEvent = fail


def in_a_slot(_window):
    QTimer.singleShot(0, fail)


def in_painting(window):
    Unpaintable(window).show()


def in_a_job(window):
    JobRunner(window).start(fail)


def in_a_thread(_window):
    thread = threading.Thread(target=fail)
    thread.start()
    thread.join()


def open_boxes(window):
    return [box for box in window.findChildren(QMessageBox) if box.isVisible()]


def wait_for_box(qtbot, window):
    qtbot.waitUntil(lambda: bool(open_boxes(window)))
    [box] = open_boxes(window)
    return box


@pytest.mark.parametrize("provoke", [in_a_slot, in_painting, in_a_job, in_a_thread])
def test_an_error_is_logged_and_the_user_is_told_where(qtbot, window, caplog, tmp_path, provoke):
    provoke(window)
    box = wait_for_box(qtbot, window)
    assert str(tmp_path / "promolot.log") in box.text()
    assert "<b>out of order</b>" in box.detailedText()
    assert "RuntimeError" in caplog.text
    assert window.isVisible()
    for widget in window.findChildren(Unpaintable):
        widget.hide()


def test_the_box_saves_the_scenario(qtbot, window, monkeypatch, tmp_path):
    path = tmp_path / "rescued.promolot"
    monkeypatch.setattr(QFileDialog, "exec", lambda _: True)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _: [str(path)])
    in_a_slot(window)
    wait_for_box(qtbot, window).defaultButton().click()
    qtbot.waitUntil(path.exists)
    assert promolot.load(path) == as_written(window.workspace.document.portfolio)


def test_an_error_that_keeps_coming_back_does_not_lock_the_user_out(qtbot, window, caplog):
    in_a_thread(window)
    in_a_thread(window)
    wait_for_box(qtbot, window).close()
    in_a_thread(window)
    qtbot.waitUntil(lambda: "again" in window.statusBar().currentMessage())
    assert open_boxes(window) == []
    assert len(caplog.records) == 1

    in_a_slot(window)
    assert "unexpected error" in wait_for_box(qtbot, window).text()
