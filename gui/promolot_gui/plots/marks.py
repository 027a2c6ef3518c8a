"""Points on a chart of periods."""

from typing import Any

import numpy as np
import pyqtgraph as pg

from promolot_gui.plots.legend import GLYPHS, Key

_SMALLEST = 2.5
_SHARE_OF_WIDTH = 0.5


class Marks(pg.ScatterPlotItem):  # type: ignore[misc]
    """Points that shrink where so many are in view that they would hide the bars."""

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
