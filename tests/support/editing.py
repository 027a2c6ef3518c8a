"""A user's hands on the window: menus, keys, the clipboard and message boxes."""

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox, QPushButton

from promolot_gui.features.files import feature as files
from promolot_gui.features.inputs import feature as inputs
from promolot_gui.state.planner import Planner


class Boxes:
    """Answers each message box with the next of `answers`, and records what it said."""

    def __init__(self, monkeypatch):
        self.answers = []
        self.said = []
        monkeypatch.setattr(QMessageBox, "exec", lambda box: self._answer(box))

    def _answer(self, box):
        assert box.textFormat() is Qt.TextFormat.PlainText
        self.said.append(box.text())
        if box.icon() is QMessageBox.Icon.Question:
            buttons = {button.text().replace("&", ""): button for button in box.buttons()}
            buttons[self.answers.pop(0)].click()


def activated(qtbot, monkeypatch, open_window, scenario):
    """A window that takes shortcuts, and spends no time on solving or on the result side."""
    monkeypatch.setattr("promolot_gui.window._FEATURES", (files, inputs))
    monkeypatch.setattr(Planner, "solve", lambda planner: None)
    window = open_window(scenario)
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    QApplication.processEvents()
    return window


def menu_item(window, text):
    actions = window.findChildren(QAction)
    [action] = [each for each in actions if each.text().replace("&", "") == text]
    return action


def choose(window, text):
    menu_item(window, text).trigger()


def choose_button(holder, text):
    buttons = holder.findChildren(QPushButton)
    [button] = [each for each in buttons if each.text().replace("&", "") == text]
    button.click()


def press(*keys):
    for key in keys:
        QTest.keySequence(QApplication.focusWidget(), key)


def type_text(text):
    for character in text:  # the first one moves the focus to an editor
        QTest.keyClicks(QApplication.focusWidget(), character)


def put_on_clipboard(text, html=""):
    mime = QMimeData()
    mime.setText(text)
    mime.setHtml(html)
    QApplication.clipboard().setMimeData(mime)


def turn_to(window, title):
    """Returns the view in that result tab."""
    tabs = window.workspace.result_tabs
    tabs.setCurrentIndex([tabs.tabText(index) for index in range(tabs.count())].index(title))
    return getattr(tabs.currentWidget(), "content", tabs.currentWidget())
