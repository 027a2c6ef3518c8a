"""Sentences on the warning colour. It is painted, as a style sheet would keep an old theme's."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QWidget

from promolot_gui.look.palette import current_palette
from promolot_gui.widgets.plain_text import plain_label


class FaultLine(QLabel):
    """Takes no room until there is something to say."""

    def __init__(self) -> None:
        super().__init__(wordWrap=True)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.say("")

    def say(self, message: str, *, is_warning: bool = True) -> None:
        self._is_warning = is_warning
        self.setMargin(6 if is_warning else 0)
        self.setText(message)
        self.setVisible(bool(message))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._is_warning:
            _paint_background(self)
        super().paintEvent(event)


class WarningBar(QWidget):
    """A sentence, and beside it the buttons that lead on."""

    def __init__(self) -> None:
        super().__init__()
        self.label = plain_label(wrap=True)
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(8, 4, 4, 4)
        self.row.addWidget(self.label, 1)

    def paintEvent(self, event: QPaintEvent) -> None:
        _paint_background(self)


def _paint_background(widget: QWidget) -> None:
    with QPainter(widget) as painter:
        painter.fillRect(widget.rect(), QColor(current_palette().warning_background))
