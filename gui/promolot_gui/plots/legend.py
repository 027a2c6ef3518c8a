"""A chart's title and key, on a line of their own so that they cover no data."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontMetrics,
    QGuiApplication,
    QPainter,
    QPaintEvent,
    QPen,
)
from PySide6.QtWidgets import QWidget

from promolot_gui.look.palette import current_palette
from promolot_gui.widgets.plain_text import as_rich_text

_SWATCH = 14
_WIDEST_TITLE = 170


class Mark(Enum):
    FILL = auto()
    HATCH = auto()
    LINE = auto()
    DASHES = auto()
    DOT = auto()
    DIAMOND = auto()
    TRIANGLE = auto()


GLYPHS = {Mark.DOT: "o", Mark.DIAMOND: "d", Mark.TRIANGLE: "t"}
"""pyqtgraph's names for the marks that are points."""


@dataclass(frozen=True)
class Key:
    title: str
    colour: str
    mark: Mark = Mark.FILL

    @property
    def brush(self) -> QBrush:
        is_hatched = self.mark is Mark.HATCH
        style = Qt.BrushStyle.BDiagPattern if is_hatched else Qt.BrushStyle.SolidPattern
        return QBrush(QColor(self.colour), style)

    @property
    def pen(self) -> QPen:
        style = Qt.PenStyle.DashLine if self.mark is Mark.DASHES else Qt.PenStyle.SolidLine
        width = QGuiApplication.primaryScreen().devicePixelRatio()  # a cosmetic pen ignores scaling
        pen = QPen(QColor(self.colour), width, style)
        pen.setCosmetic(True)
        return pen


class Legend(QWidget):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.title = title
        self.keys: Sequence[Key] = ()
        self.hint = ""
        """Shown at the right where there is room."""
        self.setFixedHeight(self.fontMetrics().height() + 6)

    def set_keys(self, keys: Sequence[Key]) -> None:
        self.keys = keys
        self.setToolTip(as_rich_text("\n".join(key.title for key in keys)))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, bold = current_palette(), QFont(self.font())
        bold.setBold(True)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(palette.background))
            painter.setFont(bold)
            left = self._write(painter, 8, self.title, palette.text) + 8
            painter.setFont(self.font())
            advance = self.fontMetrics().horizontalAdvance
            needed = sum(advance(key.title) + 2 * _SWATCH for key in self.keys)
            widest = self.width() if left + needed <= self.width() else _WIDEST_TITLE
            for key in self.keys:
                title = self.fontMetrics().elidedText(
                    " ".join(key.title.split()), Qt.TextElideMode.ElideRight, widest
                )
                if left + 2 * _SWATCH + advance(title) > self.width():
                    self._write(painter, left, "…", palette.muted)
                    return
                _draw_swatch(painter, key, QPointF(left + _SWATCH / 2, self.height() / 2))
                left = self._write(painter, left + _SWATCH + 3, title, palette.muted)
            hint_left = self.width() - advance(self.hint) - 10
            if hint_left >= left:
                self._write(painter, hint_left, self.hint, palette.gain)

    def _write(self, painter: QPainter, left: int, text: str, colour: str) -> int:
        """Returns where the next thing may start."""
        painter.setPen(QColor(colour))
        box = QRectF(left, 0, self.width() - left, self.height())
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, text)
        return left + QFontMetrics(painter.font()).horizontalAdvance(text) + 10


def _draw_swatch(painter: QPainter, key: Key, centre: QPointF) -> None:
    painter.save()
    painter.translate(centre)
    painter.setPen(key.pen)
    painter.setBrush(key.brush)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, key.mark in GLYPHS)
    match key.mark:
        case Mark.FILL | Mark.HATCH:
            painter.drawRect(-5, -5, 10, 10)
        case Mark.LINE | Mark.DASHES:
            painter.drawLine(-7, 0, 7, 0)
        case Mark.DOT:
            painter.drawEllipse(QPointF(), 3, 3)
        case Mark.DIAMOND:
            painter.drawPolygon([QPointF(0, -4), QPointF(3, 0), QPointF(0, 4), QPointF(-3, 0)])
        case Mark.TRIANGLE:
            painter.drawPolygon([QPointF(-4, -4), QPointF(4, -4), QPointF(0, 4)])
    painter.restore()
