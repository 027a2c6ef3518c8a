import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QSettings
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialogButtonBox

from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model.result import System
from promolot.model.text import tr
from promolot_gui.features.compare.comparisons import Comparisons
from promolot_gui.features.files.recovery import drafts_folder, read_draft
from promolot_gui.language import switch as switch_module
from promolot_gui.language import translators
from promolot_gui.language.switch import LanguageSwitch
from promolot_gui.window import MainWindow


@pytest.fixture
def switch(small_scenario, running_threads):
    translators.store_choice("en")
    switch = LanguageSwitch()
    switch.offer_in(MainWindow(portfolio_of(small_scenario)))
    switch.window.show()
    yield switch
    switch.window.workspace.close_guards.clear()
    switch.window.close()
    switch.window.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def item(switch, title):
    return next(each for each in switch.window.findChildren(QAction) if each.text() == title)


def choose(switch, title):
    item(switch, title).trigger()
    QCoreApplication.processEvents()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return switch.window.workspace


def cancel_button():
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    return box.buttons()[0].text()


@pytest.mark.parametrize(
    ("preferences", "language"),
    [
        (["ko-Kore-KR", "en"], "ko"),
        (["en-US", "ko"], "en"),
        (["ja-JP", "ko-KR"], "ko"),
        (["kok-IN"], "en"),
        (["C"], "en"),
    ],
)
def test_the_first_of_the_systems_languages_that_we_have_is_used(preferences, language):
    assert translators.first_offered(preferences) == language


@pytest.mark.parametrize(
    ("stored", "word"), [(None, "이익"), ("nonsense", "이익"), ("en", "Profit")]
)
def test_a_korean_system_is_followed_unless_the_user_chose(stored, word, monkeypatch):
    monkeypatch.setattr(translators, "first_offered", lambda _: "ko")
    QSettings().setValue("view/language", stored)
    LanguageSwitch()
    assert tr("Profit") == word


def test_a_switch_shows_at_once_reaches_qt_and_is_remembered(switch):
    choose(switch, "한국어")
    assert switch.window.isVisible()
    assert switch.window.menuBar().actions()[0].text() == "파일(&F)"
    assert "취소" in cancel_button()
    assert item(switch, "한국어").isChecked()
    assert translators.stored_choice() == "ko"

    choose(switch, "English")
    assert switch.window.menuBar().actions()[0].text() == "&File"
    assert "Cancel" in cancel_button()


def test_the_work_carries_on_in_the_new_window(switch, tmp_path, wait_for_plan, qtbot):
    old = switch.window.workspace
    steps = [old.document.portfolio]
    for capacity in (310, 320, 330):
        steps.append(steps[-1].with_product(old.document.product.with_periods(capacity=capacity)))
        old.document.edit(steps[-1], "Edit")
        if capacity == 310:
            old.document.mark_saved(tmp_path / "a.promolot", "digest")
    old.document.undo_stack.undo()
    old.planner.set_system(list(System)[1])
    old.result_tabs.setCurrentIndex(1)

    new = choose(switch, "한국어")
    document = new.document
    assert (document.path.name, document.file_digest) == ("a.promolot", "digest")
    assert document.portfolio is steps[2]
    assert switch.window.isWindowModified()
    assert new.result_tabs.currentIndex() == 1
    assert wait_for_plan(switch.window).system is list(System)[1]
    qtbot.waitUntil(lambda: any(drafts_folder().glob("*.draft")))
    drafts = [read_draft(file).scenario for file in drafts_folder().glob("*.draft")]
    assert list(map(as_written, drafts)) == [as_written(steps[2])]
    for index, scenario in enumerate(steps):
        document.undo_stack.setIndex(index)
        assert (document.portfolio, document.is_modified) == (scenario, index != 1)


def test_work_that_was_never_saved_stays_unsaved(switch, small_scenario):
    switch.window.workspace.document.replace(portfolio_of(small_scenario), unsaved=True)
    assert choose(switch, "한국어").document.is_modified


def test_typing_that_is_refused_holds_the_switch_back(switch):
    before = switch.window.workspace
    before.document.open_entries.append(lambda: False)
    assert choose(switch, "한국어") is before
    assert item(switch, "English").isChecked()
    assert translators.stored_choice() == "en"


def test_a_reference_is_not_closed_unasked(switch, wait_for_plan, monkeypatch):
    before = switch.window.workspace
    wait_for_plan(switch.window)
    Comparisons(before).keep_plan()
    monkeypatch.setattr(switch_module, "ask", lambda *_: False)
    assert choose(switch, "한국어") is before
    monkeypatch.setattr(switch_module, "ask", lambda *_: True)
    assert choose(switch, "한국어") is not before
