import os
import shutil
import subprocess
import sys

import pytest

from promolot import load, save
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot_gui.features.files.recovery import (
    Draft,
    Slot,
    abandoned_slots,
    drafts_folder,
    read_draft,
    write_draft,
)
from promolot_gui.features.files.startup import open_at_start
from tests.support.editing import choose, press
from tests.support.scenario_data import SAMPLE
from tests.support.soft_drinks import DRINKS

EDITOR = """
import sys
from pathlib import Path
from pytest import MonkeyPatch
from tests.support.user_folders import move_user_folders
from PySide6.QtWidgets import QApplication
from promolot_gui.features.files.startup import open_at_start
from promolot_gui.window import MainWindow
from promolot.editing.structure import blank_scenario
from tests.support.editing import press, type_text
from PySide6.QtTest import QTest

application = QApplication([])
move_user_folders(Path(sys.argv[1]), MonkeyPatch())
window = MainWindow(blank_scenario())
window.show()
QTest.qWaitForWindowActive(window)
open_at_start(window.workspace, sys.argv[2])
press("Right")
type_text("4321")
press("Return")
type_text("87")
application.exec()
"""


def drafts():
    return list(drafts_folder().glob("*.draft"))


def abandon(scenario):
    slot = Slot()
    slot.claim()
    write_draft(slot.file, Draft(portfolio_of(scenario), None, None))
    slot.release()
    return slot.file


def test_work_is_recovered_from_a_killed_program_and_never_from_a_living_one(
    qtbot, user_folders, pytestconfig, window, document, small_scenario, tmp_path, boxes
):
    path = tmp_path / "tea.promolot"
    save(small_scenario, path)
    with subprocess.Popen(
        [sys.executable, "-c", EDITOR, user_folders, path], cwd=pytestconfig.rootpath
    ) as editor:
        try:
            qtbot.waitUntil(lambda: bool(drafts()), timeout=60_000)
            open_at_start(window.workspace, None)
            assert not boxes.said
        finally:
            editor.kill()
    boxes.answers = ["Recover"]
    open_at_start(window.workspace, None)
    edited = small_scenario.with_period(0, baseline=4321)
    assert (as_written(document.portfolio), document.path, document.is_modified) == (
        edited,
        path,
        True,
    )
    assert [as_written(read_draft(file).scenario) for file in drafts()] == [edited]
    press("Ctrl+S")
    assert load(path) == edited
    qtbot.waitUntil(lambda: not drafts())


def test_a_draft_that_the_first_release_wrote_is_recovered(window, document, boxes):
    drafts_folder().mkdir(parents=True)
    shutil.copy(SAMPLE.with_suffix(".draft"), drafts_folder())
    boxes.answers = ["Recover"]
    open_at_start(window.workspace, None)
    assert (as_written(document.portfolio), document.path.name) == (load(SAMPLE), "tea.promolot")


def test_a_whole_line_is_kept_and_saved_while_one_product_is_shown(
    qtbot, window, document, tmp_path
):
    document.replace(DRINKS, path := tmp_path / "drinks.promolot")
    document.choose("Peach")
    document.edit(document.product.with_plant(opening_stock=5), "")
    edited = DRINKS.with_product(DRINKS.product("Peach").with_plant(opening_stock=5))
    qtbot.waitUntil(
        lambda: [as_written(read_draft(file).scenario) for file in drafts()] == [edited]
    )
    choose(window, "Save")
    assert load(path) == edited
    qtbot.waitUntil(lambda: not drafts())


def test_two_windows_keep_their_own_drafts(qtbot, window, open_window, small_scenario, boxes):
    for stock, each in enumerate((window, open_window(small_scenario)), 1):
        each.workspace.document.edit(
            portfolio_of(small_scenario.with_plant(opening_stock=stock)), ""
        )
    qtbot.waitUntil(lambda: len(drafts()) == 2)
    assert not abandoned_slots()
    boxes.answers = ["Don’t save"]
    window.close()
    assert [read_draft(file).scenario.products[0].plant.opening_stock for file in drafts()] == [2]


def test_the_draft_follows_edits_and_undo_and_outlives_a_refused_close(
    qtbot, window, document, small_scenario, boxes
):
    for stock in (1, 2, 3):
        document.edit(portfolio_of(small_scenario.with_plant(opening_stock=stock)), "")
    press("Ctrl+Z")
    qtbot.waitUntil(
        lambda: [read_draft(file).scenario for file in drafts()] == [document.portfolio]
    )
    window.workspace.close_guards.append(lambda: False)
    boxes.answers = ["Don’t save"]
    window.close()
    assert drafts()


@pytest.mark.parametrize(("answer", "is_kept"), [("Discard", False), ("Decide later", True)])
def test_declined_work_goes_only_when_discarded(window, small_scenario, boxes, answer, is_kept):
    file = abandon(small_scenario)
    boxes.answers = [answer, "Recover"]
    open_at_start(window.workspace, None)
    assert file.exists() == is_kept
    choose(window, "Recover unsaved work…")
    assert window.isWindowModified() == is_kept


def test_a_lock_left_empty_by_a_power_cut_hides_nothing(window, small_scenario, boxes):
    lock = abandon(small_scenario).with_suffix(".lock")
    lock.touch()
    os.utime(lock, (1e9, 1e9))
    boxes.answers = ["Recover"]
    open_at_start(window.workspace, None)
    assert window.isWindowModified()


def test_a_damaged_draft_is_reported_once_and_kept(window, small_scenario, boxes):
    file = abandon(small_scenario)
    file.write_bytes(file.read_bytes()[:-20])
    for _ in range(2):
        open_at_start(window.workspace, None)
    [message] = boxes.said
    assert str(file.with_suffix(".damaged")) in message
    assert file.with_suffix(".damaged").exists()


def test_the_user_hears_when_no_draft_can_be_kept(window, document, small_scenario):
    drafts_folder().parent.mkdir(parents=True)
    drafts_folder().write_text("a file in the folder's place")
    document.edit(portfolio_of(small_scenario.with_plant(opening_stock=1)), "")
    assert "No recovery copy" in window.statusBar().currentMessage()
