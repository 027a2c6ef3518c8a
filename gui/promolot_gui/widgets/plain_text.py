"""Shows a user's text as it was typed, where Qt would read it as markup."""

import html

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QSizePolicy


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    """A label that never takes its text, now or later, for markup."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    label.setText(text)
    return label


def heading_label(text: str) -> QLabel:
    label = plain_label(text)
    embolden(label)
    return label


def embolden(label: QLabel) -> None:
    font = label.font()
    font.setBold(True)
    label.setFont(font)


class FittedLabel(QLabel):
    """One line of plain text that is cut to fit, so that it never resizes the window."""

    def __init__(self, text: str = "") -> None:
        super().__init__()
        self._colour: str | None = None
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.show_text(text)

    def show_text(self, text: str, colour: str | None = None) -> None:
        self._colour = colour
        self.setText(" ".join(text.splitlines()))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        box = self.contentsRect()
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, box.width())
        with QPainter(self) as painter:
            if self._colour:
                painter.setPen(QColor(self._colour))
            painter.drawText(box, self.alignment(), text)


def as_rich_text(text: str) -> str:
    """Text escaped for tooltips, message boxes and pyqtgraph's titles and labels."""
    lines = html.escape(text).replace("\n", "<br>")
    return f"<qt>{lines}</qt>" if text else ""


def as_menu_text(text: str) -> str:
    """Text escaped for menus, buttons and tabs, where & marks a key and a tab a column."""
    return " ".join(text.replace("&", "&&").split())


def cut(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "…"


def on_two_lines(title: str) -> list[str]:
    """A table's header, broken where that makes it narrowest."""
    words = title.split()
    breaks = [[" ".join(words[:at]), " ".join(words[at:])] for at in range(1, len(words))]
    return min(breaks, key=lambda lines: max(map(len, lines)), default=words)
