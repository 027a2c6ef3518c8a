"""The line that says what was read, or why it cannot be imported."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel

from promolot_gui.look.palette import current_palette


class Verdict(QLabel):
    def __init__(self, text: str) -> None:
        super().__init__(wordWrap=True)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.say(text)

    def say(self, text: str, *, is_warning: bool = False) -> None:
        self._is_warning = is_warning
        self.setMargin(6 if is_warning else 0)
        self.setText(text)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._is_warning:
            with QPainter(self) as painter:  # a style sheet would keep the colours of an old theme
                painter.fillRect(self.rect(), QColor(current_palette().warning_background))
        super().paintEvent(event)
