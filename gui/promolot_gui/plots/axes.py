"""Axes that a planner can read: period labels, and numbers with no exponent."""

import math
from collections.abc import Sequence
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QApplication

from promolot.model.text import typeset

_TickLevels = list[tuple[float, list[float]]]
_WIDEST_LABEL = 110
_PERIOD_STEPS = (1, 2, 3, 4, 6, 8, 13, 26, 52)


class NumberAxis(pg.AxisItem):  # type: ignore[misc]
    """Round numbers in the user's locale, as many as fit."""

    def __init__(self, orientation: str, *, whole: bool = False, **options: Any) -> None:
        super().__init__(orientation, **options)
        self._least_step = 1.0 if whole else 0.0
        self.enableAutoSIPrefix(False)

    def tickValues(self, low: float, high: float, size: float) -> _TickLevels:
        low, high = sorted((low, high))
        if size <= 0 or not 0 < high - low < math.inf:
            return []
        room = 28 if self.orientation in ("left", "right") else 90
        least = max((high - low) / max(size / room, 2), self._least_step)
        power = 10.0 ** math.floor(math.log10(least))
        steps = [power * factor for factor in (1, 2, 5, 10, 20)]
        step = next(step for step in steps if step >= least)
        if math.floor(high / step) <= math.ceil(low / step):  # a lone 0 gives no scale
            step = max(steps[max(steps.index(step) - 1, 0)], self._least_step)
        ticks = range(math.ceil(low / step), math.floor(high / step) + 1)
        return [(step, [tick * step for tick in ticks])]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        decimals = max(0, -math.floor(math.log10(spacing) + 1e-9))
        return [typeset(value, decimals) for value in values]


class PeriodAxis(pg.AxisItem):  # type: ignore[misc]
    """Period n lies at x = n, from n − 0.5 to n + 0.5."""

    def __init__(self, orientation: str = "bottom") -> None:
        super().__init__(orientation)
        self._labels: Sequence[str] = ()
        self._metrics = QFontMetrics(QApplication.font())
        self._room = 1

    def set_labels(self, labels: Sequence[str]) -> None:
        self._labels = labels
        longest = self._metrics.horizontalAdvance(max(labels, key=len, default=""))
        self._room = min(longest, _WIDEST_LABEL) + 16
        self.picture = None
        self.update()

    def boundingRect(self) -> QRectF:
        """A label that sticks out of this is left out, so the first may lie under the left axis."""
        bounds = QRectF(super().boundingRect())
        bounds.setLeft(min(bounds.left(), -self.geometry().left()))
        return bounds

    def tickValues(self, low: float, high: float, size: float) -> _TickLevels:
        if size <= 0:
            return []
        least = (high - low) * self._room / size
        step = next((step for step in _PERIOD_STEPS if step >= least), 52 * math.ceil(least / 52))
        first = max(0, math.ceil(low / step)) * step
        return [(step, list(range(first, min(len(self._labels), math.floor(high) + 1), step)))]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        labels = (" ".join(self._labels[int(value)].split()) for value in values)
        elide = self._metrics.elidedText
        return [elide(label, Qt.TextElideMode.ElideRight, _WIDEST_LABEL) for label in labels]
