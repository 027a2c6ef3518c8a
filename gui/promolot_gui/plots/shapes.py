"""Bars, blocks and lines, all painted by one item.

pyqtgraph takes about 2 ms to make, add and later remove an item. A plan has dozens of series, and
a search sends several plans a second.
"""

from collections.abc import Sequence
from itertools import starmap
from typing import Any, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QPainter, QPainterPath, QPen

from promolot.model.arrays import Floats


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
