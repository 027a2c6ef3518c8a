"""The message boxes about files. Their text is plain, since it holds users' names for things."""

from collections.abc import Mapping
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

Role = QMessageBox.ButtonRole
Answer = TypeVar("Answer")


def ask(
    parent: QWidget, question: str, detail: str, choices: Mapping[Answer, tuple[str, Role]]
) -> Answer:
    """The first choice is the default, and Escape takes the last."""
    box = _box(parent, QMessageBox.Icon.Question, question, detail)
    buttons = [box.addButton(text, role) for text, role in choices.values()]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    box.exec()
    box.deleteLater()
    clicked = (
        answer
        for answer, button in zip(choices, buttons, strict=True)
        if button is box.clickedButton()
    )
    return next(clicked, list(choices)[-1])


def warn(parent: QWidget, headline: str, detail: str) -> None:
    box = _box(parent, QMessageBox.Icon.Warning, headline, detail)
    box.exec()
    box.deleteLater()


def _box(parent: QWidget, icon: QMessageBox.Icon, headline: str, detail: str) -> QMessageBox:
    box = QMessageBox(icon, "Promolot", f"{headline}\n\n{detail}".strip(), parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)  # which informative text would not obey
    return box
