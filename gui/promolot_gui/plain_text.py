"""Shows a user's text as it was typed, where Qt would read it as markup."""

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    """A label that never takes its text, now or later, for markup."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    label.setText(text)
    return label


def as_rich_text(text: str) -> str:
    """For tooltips, message boxes, and pyqtgraph's titles, axis labels and legends."""
    lines = html.escape(text).replace("\n", "<br>")
    return f"<qt>{lines}</qt>" if text else ""


def as_menu_text(text: str) -> str:
    """For menu items, buttons and tabs, where & marks a shortcut key and a tab starts a column."""
    return " ".join(text.replace("&", "&&").split())
