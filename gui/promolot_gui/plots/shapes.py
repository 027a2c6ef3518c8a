"""Bars, blocks, lines and points, each kind painted by one item."""

from collections.abc import Sequence
from itertools import starmap
from typing import Any, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QPainter, QPainterPath, QPen

from promolot.model.arrays import Floats
from promolot_gui.plots.legend import GLYPHS, Key

_SMALLEST = 2.5
_SHARE_OF_WIDTH = 0.5


class Boxes(NamedTuple):
    corners: Floats
    """A row for each: left, right, bottom and top."""
    brush: QBrush
    pen: QPen | None = None

    def paint(self, painter: QPainter, view: QRectF) -> None:
        lefts, rights, bottoms, tops = self.corners.T
        is_seen = (rights > view.left()) & (lefts < view.right())
        is_seen &= (tops > view.top()) & (bottoms < view.bottom())  # a QRectF's top is its least y
        boxes = np.column_stack([lefts, bottoms, rights - lefts, tops - bottoms])[is_seen]
        painter.setBrush(self.brush)
        painter.setPen(self.pen or QPen(Qt.PenStyle.NoPen))
        painter.drawRects(list(starmap(QRectF, boxes.tolist())))


class Stroke(NamedTuple):
    path: QPainterPath
    pen: QPen

    def paint(self, painter: QPainter, view: QRectF) -> None:
        painter.strokePath(self.path, self.pen)


Shape = Boxes | Stroke


class Backdrop(pg.GraphicsObject):  # type: ignore[misc]
    """An item that fills the view, and has no say in the view's range."""

    def boundingRect(self) -> QRectF:
        return QRectF(self.viewRect() or QRectF())

    def dataBounds(self, *_: Any, **__: Any) -> tuple[None, None]:
        return None, None

    def viewTransformChanged(self) -> None:
        self.prepareGeometryChange()
        super().viewTransformChanged()


class Shapes(Backdrop):
    def __init__(self, shapes: Sequence[Shape] = ()) -> None:
        super().__init__()
        self._shapes = shapes

    def set_shapes(self, shapes: Sequence[Shape]) -> None:
        self._shapes = shapes
        self.update()

    def paint(self, painter: QPainter, *_: Any) -> None:
        for shape in self._shapes:
            shape.paint(painter, self.boundingRect())


class Marks(pg.ScatterPlotItem):  # type: ignore[misc]
    """Points on a chart of periods.

    Points that shrink where so many are in view that they would hide the bars.
    """

    def __init__(self, periods: list[int], heights: Any, key: Key) -> None:
        self._periods, self._full_size = np.array(periods), key.size
        look = {"size": key.size, "symbol": GLYPHS[key.mark], "brush": key.brush}
        super().__init__(periods, heights, pen=None, **look)

    def viewTransformChanged(self) -> None:
        super().viewTransformChanged()
        box = self.getViewBox()
        if not isinstance(box, pg.ViewBox):
            return
        low, high = box.viewRange()[0]
        in_view = np.count_nonzero((low <= self._periods) & (self._periods <= high))
        room = max(_SHARE_OF_WIDTH * box.width() / max(in_view, 1), box.width() / (high - low))
        size = min(max(round(room), _SMALLEST), self._full_size)
        if size != self.opts["size"]:
            self.setSize(size)
