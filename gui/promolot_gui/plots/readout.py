"""The line under a chart that gives one period's figures."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from promolot.model.text import tr
from promolot_gui.look.palette import current_palette


class Readout(QWidget):
    """One line that is cut to fit, so that its text never resizes the window."""

    def __init__(self) -> None:
        super().__init__()
        self.text = ""
        self.setFixedHeight(self.fontMetrics().height() + 8)

    def show_text(self, text: str) -> None:
        self.text = text
        self.setAccessibleName(text)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, box = current_palette(), self.rect().adjusted(8, 0, -8, 0)
        text = self.text.replace("\n", " ") or tr(
            "Point at a period, or use the arrow keys, to see its figures."
        )
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(palette.background))
            painter.setPen(QColor(palette.text if self.text else palette.muted))
            fitted = self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, box.width())
            painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, fitted)
