"""A chart's title and key, on a line of their own so that they cover no data."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from pyqtgraph.graphicsItems.ScatterPlotItem import Symbols
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontMetrics,
    QGuiApplication,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
)
from PySide6.QtWidgets import QWidget

from promolot_gui.look.palette import current_palette
from promolot_gui.widgets.plain_text import as_rich_text

_SWATCH = 14
_INDENT = 8
_PADDING = 4
_WIDEST_TITLE = 170


class Mark(Enum):
    FILL = auto()
    HATCH = auto()
    OUTLINE = auto()
    LINE = auto()
    DASHES = auto()
    DOT = auto()
    DIAMOND = auto()
    TRIANGLE = auto()
    PLUS = auto()
    CROSS = auto()


GLYPHS = {Mark.DOT: "o", Mark.DIAMOND: "d", Mark.TRIANGLE: "t", Mark.PLUS: "+", Mark.CROSS: "x"}
"""pyqtgraph's names for the marks that are points."""
_BRUSHES = {Mark.HATCH: Qt.BrushStyle.BDiagPattern, Mark.OUTLINE: Qt.BrushStyle.NoBrush}


@dataclass(frozen=True)
class Key:
    title: str
    colour: str
    mark: Mark = Mark.FILL

    @property
    def size(self) -> int:
        """Of a point, in pixels."""
        return 7 if self.mark is Mark.DOT else 10

    @property
    def brush(self) -> QBrush:
        return QBrush(QColor(self.colour), _BRUSHES.get(self.mark, Qt.BrushStyle.SolidPattern))

    @property
    def pen(self) -> QPen:
        style = Qt.PenStyle.DashLine if self.mark is Mark.DASHES else Qt.PenStyle.SolidLine
        width = QGuiApplication.primaryScreen().devicePixelRatio()  # a cosmetic pen ignores scaling
        pen = QPen(QColor(self.colour), width, style)
        pen.setCosmetic(True)
        return pen


class Legend(QWidget):
    resized = Signal()
    """It has taken another line, or given one back."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.title = title
        self.keys: Sequence[Key] = ()
        self.hint = ""
        """Shown at the right where there is room."""
        self.most_lines = 1
        self._line_height = self.fontMetrics().height() + 2
        self.setFixedHeight(self._line_height + _PADDING)

    def set_keys(self, keys: Sequence[Key]) -> None:
        self.keys = keys
        self.setToolTip(as_rich_text("\n".join(key.title for key in keys)))
        self._fit_height()
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_height()

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, (entries, end) = current_palette(), self._lay_out()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(palette.background))
            painter.setFont(self._bold)
            self._write(painter, QPoint(_INDENT, 0), self.title, palette.text)
            painter.setFont(self.font())
            for key, title, place in entries:
                middle = (place.y() + 0.5) * self._line_height + _PADDING / 2
                _draw_swatch(painter, key, QPointF(place.x() + _SWATCH / 2, middle))
                self._write(painter, place + QPoint(_SWATCH + 3, 0), title, palette.muted)
            hint_left = self.width() - self.fontMetrics().horizontalAdvance(self.hint) - 10
            if len(entries) < len(self.keys):
                self._write(painter, end, "…", palette.muted)
            elif hint_left >= end.x():
                self._write(painter, QPoint(hint_left, end.y()), self.hint, palette.gain)

    @property
    def _bold(self) -> QFont:
        font = QFont(self.font())
        font.setBold(True)
        return font

    def _lay_out(self) -> tuple[list[tuple[Key, str, QPoint]], QPoint]:
        """The keys that fit, and the place after them. A place is a left edge and a line."""
        metrics, entries, line = self.fontMetrics(), list[tuple[Key, str, QPoint]](), 0
        left = QFontMetrics(self._bold).horizontalAdvance(self.title) + 2 * _INDENT + 10
        needed = sum(metrics.horizontalAdvance(key.title) + 2 * _SWATCH for key in self.keys)
        for key in self.keys:
            is_cut = left + needed > self.width() and (self.most_lines == 1 or entries)
            widest = _WIDEST_TITLE if is_cut else self.width()
            title = metrics.elidedText(
                " ".join(key.title.split()), Qt.TextElideMode.ElideRight, widest
            )
            width = metrics.horizontalAdvance(title) + 2 * _SWATCH - 1
            if left + width > self.width():
                if line + 1 == self.most_lines:
                    break
                left, line = _INDENT, line + 1
            entries.append((key, title, QPoint(left, line)))
            left += width
        return entries, QPoint(left, line)

    def _fit_height(self) -> None:
        height = (self._lay_out()[1].y() + 1) * self._line_height + _PADDING
        if height != self.maximumHeight():
            self.setFixedHeight(height)
            self.resized.emit()

    def _write(self, painter: QPainter, place: QPoint, text: str, colour: str) -> None:
        top = place.y() * self._line_height + _PADDING / 2
        box = QRectF(place.x(), top, self.width() - place.x(), self._line_height)
        painter.setPen(QColor(colour))
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, text)


def _draw_swatch(painter: QPainter, key: Key, centre: QPointF) -> None:
    painter.save()
    painter.translate(centre)
    painter.setPen(key.pen)
    painter.setBrush(key.brush)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, key.mark in GLYPHS)
    match key.mark:
        case Mark.FILL | Mark.HATCH | Mark.OUTLINE:
            painter.drawRect(-5, -5, 10, 10)
        case Mark.LINE | Mark.DASHES:
            painter.drawLine(-7, 0, 7, 0)
        case _:
            painter.scale(key.size, key.size)
            painter.fillPath(Symbols[GLYPHS[key.mark]], key.brush)
    painter.restore()
