"""Axes that a planner can read: period labels, and numbers with no exponent."""

import math
from collections.abc import Sequence
from datetime import date
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QApplication

from promolot.model.text import mark, tr, typeset
from promolot.time_axis.timeline import month_starts

_TickLevels = list[tuple[float, list[float]]]
_WIDEST_LABEL = 110
_PERIOD_STEPS = (1, 2, 3, 4, 6, 8, 13, 26, 52)
_MONTH_STEPS = (1, 2, 3, 6)
_FEWEST_MONTHS = 4
_MONTHS = (
    *(mark("Jan"), mark("Feb"), mark("Mar"), mark("Apr"), mark("May"), mark("Jun")),
    *(mark("Jul"), mark("Aug"), mark("Sep"), mark("Oct"), mark("Nov"), mark("Dec")),
)
_BY_MONTH = 0.5
"""The spacing that marks ticks as months. That of periods is whole."""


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
    """Period n lies at x = n, from n − 0.5 to n + 0.5.

    Where dated periods are too many to label each, it names the months in which they start.
    """

    def __init__(self, orientation: str = "bottom") -> None:
        super().__init__(orientation)
        self._labels: Sequence[str] = ()
        self._metrics = QFontMetrics(QApplication.font())
        self._room = 1
        self._months: dict[int, date] = {}

    def set_labels(self, labels: Sequence[str]) -> None:
        if labels == self._labels:
            return
        self._labels, self._months = labels, dict(month_starts(labels))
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
        if least > 1 and (months := self._month_ticks(low, high, size)):
            return [(_BY_MONTH, months)]
        step = next((step for step in _PERIOD_STEPS if step >= least), 52 * math.ceil(least / 52))
        first = max(0, math.ceil(low / step)) * step
        return [(step, list(range(first, min(len(self._labels), math.floor(high) + 1), step)))]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        if spacing == _BY_MONTH:
            months = [self._months[int(value)] for value in values]
            return [
                _month_text(each, has_year=each.month == 1 or each == months[0]) for each in months
            ]
        labels = (" ".join(self._labels[int(value)].split()) for value in values)
        elide = self._metrics.elidedText
        return [elide(label, Qt.TextElideMode.ElideRight, _WIDEST_LABEL) for label in labels]

    def _month_ticks(self, low: float, high: float, size: float) -> list[float]:
        """As many as fit, evenly through the year. None if few months are in view."""
        seen = {at: month for at, month in self._months.items() if low <= at <= high}
        if len(seen) < _FEWEST_MONTHS:
            return []
        periods_a_pixel = (high - low) / size

        def room(month: date) -> float:
            """In periods, from a label that has its year to that of this month."""
            widest = _month_text(date(2028, 12, 1), has_year=True)
            width = self._metrics.horizontalAdvance(
                widest + _month_text(month, has_year=month.month == 1)
            )
            return (width / 2 + 6) * periods_a_pixel

        a_month = (high - low) / len(seen)
        years = math.ceil(room(date(2028, 1, 1)) / (12 * a_month))
        fitting = (step for step in _MONTH_STEPS if step * a_month >= room(date(2028, 12, 1)))
        step = next(fitting, 12 * years)
        ticks = [at for at, day in seen.items() if (12 * day.year + day.month - 1) % step == 0]
        is_crowded = len(ticks) > 1 and ticks[1] - ticks[0] < 0.9 * room(seen[ticks[1]])
        return list(ticks[is_crowded:])


def _month_text(month: date, *, has_year: bool) -> str:
    name = tr(_MONTHS[month.month - 1])
    return tr("{month} {year}", month=name, year=month.year) if has_year else name
