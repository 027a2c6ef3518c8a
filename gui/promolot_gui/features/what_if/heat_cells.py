"""The coloured cells of the what-if map, and their key."""

import math
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from promolot.model.amounts import amount
from promolot.model.arrays import Floats
from promolot.model.text import tr
from promolot_gui.look.palette import DARK, current_palette, text_colour_on
from promolot_gui.plots.legend import Key, Mark

NO_PLAN = math.inf
UNPROVEN = math.nan

# One hue that steps in lightness, away from the background as the loss grows.
_ON_LIGHT = ("#fde8cd", "#f9bd7a", "#e8802c", "#9c3d00")
_ON_DARK = ("#6e4519", "#a5631c", "#e08d36", "#ffd3a1")
_FREE_ON_LIGHT, _FREE_ON_DARK = "#bfdff2", "#2b5876"
_NARROWEST_RULED_CELL = 5


def loss_limits(losses: Floats) -> list[float]:
    """Round upper limits for up to four shades, each with about as many cells."""
    real = losses[np.isfinite(losses) & (losses > 0)]
    if not real.size:
        return []
    quartiles = np.quantile(real, (0.25, 0.5, 0.75, 1), method="higher")
    units = 10.0 ** np.floor(np.log10(quartiles))
    rounded = np.ceil(quartiles / units) * units
    return sorted({float(limit) for limit in np.maximum(rounded, quartiles)})


class HeatCells(pg.GraphicsObject):  # type: ignore[misc]
    """`losses` has a row for each question and a column for each period. Row n is at y = −n."""

    def __init__(self, losses: Floats) -> None:
        super().__init__()
        palette = current_palette()
        is_dark = palette is DARK
        limits = loss_limits(losses)
        shades = [
            Key(tr("Up to {amount}", amount=amount(limit)), colour)
            for limit, colour in zip(limits, _ON_DARK if is_dark else _ON_LIGHT, strict=False)
        ]
        free = Key(tr("Nothing"), _FREE_ON_DARK if is_dark else _FREE_ON_LIGHT)
        self._no_plan = Key(tr("No plan"), palette.muted, Mark.HATCH)
        unproven = Key(tr("Not yet proven"), palette.grid)
        self._fills = [free, *shades, self._no_plan, unproven]
        self._losses = losses
        # NaN sorts after infinity, so each kind of cell finds its own fill.
        self._fill_of: NDArray[np.intp] = np.searchsorted([0.0, *limits, NO_PLAN], losses)
        used = [self._fills[index] for index in np.unique(self._fill_of)]
        self.scale_keys = [key for key in used if key in (free, *shades)]
        self.other_keys = [key for key in used if key not in self.scale_keys]
        colours = np.array([QColor(key.colour).rgba() for key in self._fills], dtype=np.uint32)
        colours[-2] = 0  # the hatching beneath shows through
        self._pixels = np.ascontiguousarray(colours[self._fill_of])

    def key_at(self, row: int, period: int) -> Key:
        return self._fills[int(self._fill_of[row, period])]

    def boundingRect(self) -> QRectF:
        rows, periods = self._losses.shape
        return QRectF(-0.5, 0.5 - rows, periods, rows)

    def paint(self, painter: QPainter, *_: Any) -> None:
        rows, periods = self._losses.shape
        area = painter.transform().mapRect(self.boundingRect())
        painter.resetTransform()  # in pixels, so that hatching and text are not stretched
        background = QColor(current_palette().background)
        painter.fillRect(area, background)  # or the selected period would tint the hatched cells
        painter.fillRect(area, self._no_plan.brush)
        painter.drawImage(
            area, QImage(self._pixels.data, periods, rows, QImage.Format.Format_ARGB32)
        )
        cell = QRectF(area.left(), area.top(), area.width() / periods, area.height() / rows)
        painter.setPen(background)
        for row in range(1, rows):
            height = area.top() + row * cell.height()
            painter.drawLine(QLineF(area.left(), height, area.right(), height))
        if cell.width() < _NARROWEST_RULED_CELL:
            return
        view = self.viewRect()
        seen = range(max(round(view.left()), 0), min(round(view.right()) + 1, periods))
        for period in seen:
            left = area.left() + period * cell.width()
            painter.drawLine(QLineF(left, area.top(), left, area.bottom()))
        self._write_figures(painter, cell, seen)

    def _write_figures(self, painter: QPainter, cell: QRectF, seen: range) -> None:
        """In every cell or, if the longest would not fit, in none."""
        losses = self._losses[:, seen.start : seen.stop]
        is_loss = np.isfinite(losses) & (losses > 0)
        longest = amount(-losses[is_loss].max(initial=0.0))
        if (
            max(map(painter.fontMetrics().horizontalAdvance, (longest, "−000.00")))
            > cell.width() - 4
        ):
            return
        for row, column in np.argwhere(is_loss).tolist():
            period = seen[column]
            painter.setPen(QColor(text_colour_on(self.key_at(row, period).colour)))
            box = cell.translated(period * cell.width(), row * cell.height())
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, amount(-losses[row, column]))
