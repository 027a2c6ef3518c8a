"""What a chart of rows can draw. All that look alike are one layer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from promolot_gui.look.palette import current_palette, text_colour_on
from promolot_gui.plots.legend import GLYPHS, Key, Mark
from promolot_gui.plots.marks import Marks
from promolot_gui.plots.shapes import Backdrop, Boxes, Shape, Stroke

Span = tuple[int, float, float]
"""A row, and a left and a right in periods."""


@dataclass
class Layer:
    """Blocks over the spans, lines along them or points at their left, as the key's mark says."""

    key: Key
    half: float = 0.5
    """How far a block reaches to each side of its row's middle."""
    offset: float = 0.0
    """From that middle, upwards."""
    is_outlined: bool = True
    spans: list[Span] = field(default_factory=list)

    @property
    def periods(self) -> list[int]:
        return [round(left + 0.25) for _, left, _ in self.spans]

    def add(self, row: int, first: int, last: int | None = None) -> None:
        reach = 0.0 if self.key.mark in (*GLYPHS, Mark.LINE) else 0.5
        self.spans.append((row, first - reach, (first if last is None else last) + reach))

    def part(self) -> Marks | Shape:
        """For `PeriodChart.replace_items`."""
        key, (rows, lefts, rights) = self.key, np.array(self.spans, dtype=np.float64).T
        heights = self.offset - rows
        if key.mark in GLYPHS:
            return Marks(lefts.tolist(), heights, key)
        if key.mark is Mark.LINE:
            ends = np.column_stack([lefts, rights]).ravel()
            return Stroke(pg.arrayToQPath(ends, np.repeat(heights, 2), connect="pairs"), key.pen)
        corners = np.column_stack([lefts, rights, heights - self.half, heights + self.half])
        return Boxes(corners, key.brush, key.pen if self.is_outlined else None)


class Figures(Backdrop):
    """A figure in each block of some layers, where the block is wide enough for it."""

    def __init__(self, layers: Sequence[Layer], text_at: Callable[[int, int], str]) -> None:
        """`text_at` takes a row and a period. It is asked only about what is in view."""
        super().__init__()
        self._text_at = text_at
        self._spans = [(each.key, np.array(each.spans)) for each in layers if each.spans]

    def paint(self, painter: QPainter, *_: Any) -> None:
        view, to_pixels, metrics = self.viewRect(), painter.transform(), painter.fontMetrics()
        narrowest = metrics.horizontalAdvance("0.0") / to_pixels.m11()
        painter.resetTransform()  # in pixels, so that the text is not stretched
        for key, spans in self._spans:
            rows, lefts, rights = spans.T
            lefts, rights = np.maximum(lefts, view.left()), np.minimum(rights, view.right())
            is_seen = (rights - lefts > narrowest) & (view.top() < -rows) & (-rows < view.bottom())
            is_filled = key.mark is Mark.FILL
            painter.setPen(
                QColor(text_colour_on(key.colour) if is_filled else current_palette().text)
            )
            for row, left, right in np.column_stack([rows, lefts, rights])[is_seen].tolist():
                box = to_pixels.mapRect(QRectF(left, -row - 0.5, right - left, 1))
                text = self._text_at(int(row), round(left + 0.25))
                if metrics.horizontalAdvance(text) <= box.width():
                    painter.drawText(
                        box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text
                    )
