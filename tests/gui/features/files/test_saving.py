import errno
import os

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QFileDialog

from promolot import load, save
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot_gui.features.files.opening import open_path
from promolot_gui.features.files.startup import open_at_start
from promolot_gui.state.recent import recent_files
from promolot_resources.examples import EXAMPLES
from tests.support.editing import choose, press, type_text


@pytest.fixture
def path(tmp_path, window, small_scenario):
    """A file that is open in the window, with an edit that is not saved."""
    path = tmp_path / "봄 & tea.promolot"
    save(small_scenario, path)
    open_path(window.workspace, path)
    window.workspace.document.edit(portfolio_of(small_scenario.with_plant(opening_stock=5)), "")
    return path


def save_dialog_gives(monkeypatch, path):
    monkeypatch.setattr(QFileDialog, "exec", lambda dialog: True)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda dialog: [str(path)])


def test_edit_save_and_reopen(window, document, small_scenario, tmp_path, monkeypatch):
    path = tmp_path / "tea.promolot"
    save_dialog_gives(monkeypatch, path)
    press("Right")
    type_text("77")  # and no Enter
    press("Ctrl+S")
    assert load(path) == small_scenario.with_period(0, baseline=77)
    assert window.windowTitle().startswith("tea.promolot")
    assert not window.isWindowModified()
    press("Ctrl+Z")
    assert window.isWindowModified()
    press("Ctrl+Y", "Ctrl+N")
    assert (document.path, document.product.levels) == (None, ())
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    press("Ctrl+O")
    assert (document.path, as_written(document.portfolio)) == (path, load(path))
    assert recent_files() == [path]


@pytest.mark.parametrize(
    ("answer", "closes", "stock"),
    [("Save", True, 5), ("Don’t save", True, 0), ("Cancel", False, 0)],
)
def test_closing_asks_about_unsaved_work(window, path, boxes, answer, closes, stock):
    boxes.answers = [answer]
    assert window.close() == closes
    assert load(path).plant.opening_stock == stock


def test_a_cell_still_being_typed_counts_as_unsaved_work(window, boxes):
    boxes.answers = ["Cancel"]
    type_text("Week one")
    assert not window.close()


def test_an_example_replaces_the_work_only_with_leave(window, document, path, boxes):
    boxes.answers = ["Cancel", "Don’t save"]
    choose(window, "Lot sizing only")
    assert document.path == path
    choose(window, "Lot sizing only")
    assert (as_written(document.portfolio), document.path) == (
        as_written(EXAMPLES["lot-sizing"].load()),
        None,
    )


def test_a_scenario_with_no_file_starts_unsaved(window, small_scenario):
    window.workspace.replace_scenario(portfolio_of(small_scenario))
    assert window.isWindowModified()


def test_saving_on_the_way_to_reopening_shows_what_was_saved(window, document, path, boxes):
    boxes.answers = ["Save"]
    open_path(window.workspace, path)
    assert document.product.plant.opening_stock == 5


@pytest.mark.parametrize(("answer", "stock"), [("Overwrite", 5), ("Cancel", 9), ("Save as…", 9)])
def test_a_file_changed_on_disk_is_not_overwritten_unasked(
    document, path, boxes, monkeypatch, answer, stock
):
    save_dialog_gives(monkeypatch, path.with_stem("copy"))
    save(document.product.with_plant(opening_stock=9), path)
    boxes.answers = [answer]
    press("Ctrl+S")
    assert "has changed on disk" in boxes.said[0]
    assert load(path).plant.opening_stock == stock
    assert document.is_modified == (answer == "Cancel")


@pytest.mark.parametrize(
    ("call", "code", "words"),
    [
        ("fsync", errno.ENOSPC, "the disk is full"),
        ("fsync", errno.EROFS, "read-only"),
        ("replace", errno.EACCES, "may have the file open"),
    ],
)
def test_a_failed_save_says_why_and_keeps_both_the_file_and_the_window(
    window, document, path, boxes, monkeypatch, call, code, words
):
    def fail(*_):
        raise OSError(code, os.strerror(code))

    before = path.read_bytes()
    monkeypatch.setattr(os, call, fail)
    boxes.answers = ["Save"]
    assert not window.close()
    assert words in boxes.said[-1]
    assert (path.read_bytes(), list(path.parent.iterdir())) == (before, [path])
    assert document.is_modified


def test_a_bad_file_at_the_start_gets_a_message(window, document, small_scenario, tmp_path, boxes):
    (tmp_path / "bad.promolot").write_text('{"format": ')
    open_at_start(window.workspace, tmp_path / "bad.promolot")
    assert "line 1, column 12" in boxes.said[0]
    assert as_written(document.portfolio) == small_scenario


def test_a_damaged_scenario_is_not_taken_for_a_table_by_its_name(window, tmp_path, boxes):
    (tmp_path / "bad.txt").write_text('{"format": ')
    open_path(window.workspace, tmp_path / "bad.txt")
    assert "line 1, column 12" in boxes.said[0]


@pytest.mark.parametrize("name", ["demand.csv", "demand.dat", "demand.promolot"])
def test_a_table_goes_to_the_import_dialog(window, tmp_path, name):
    table, heard = tmp_path / name, []
    table.write_text("week,demand\n1,5\n")
    window.workspace.table_chosen.connect(heard.append)
    open_path(window.workspace, table)
    assert heard == [table]


def test_a_dropped_scenario_opens(qtbot, window, document, small_scenario, tmp_path):
    path = tmp_path / "dropped.promolot"
    save(small_scenario, path)
    mime = QMimeData()
    mime.setUrls([QUrl.fromLocalFile(path)])
    how = (
        Qt.DropAction.CopyAction,
        mime,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.NoModifier,
    )
    for kind in (QDragEnterEvent, QDropEvent):
        QApplication.sendEvent(window, kind(QPointF(150, 250), *how))
    qtbot.waitUntil(lambda: document.path == path)
