"""A chart of periods with a row for each product, line or limit."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QWheelEvent
from PySide6.QtWidgets import QScrollBar

from promolot_gui.look.palette import current_palette, faded, text_colour_on
from promolot_gui.plots.chart import RIGHT_MARGIN
from promolot_gui.plots.legend import GLYPHS, Key, Mark
from promolot_gui.plots.period_chart import WIDEST_ROW_TITLE, PeriodChart
from promolot_gui.plots.shapes import Backdrop, Boxes, Marks, Shape, Stroke

_TALLEST_ROW = 34
_MARGINS = 10
_FEWEST_ROWS = 3
_STEPS: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}
Span = tuple[int, float, float]
"""A row, and a left and a right in periods."""


class RowChart(PeriodChart):
    """Row n lies at y = −n. Rows that do not fit are scrolled to, and Ctrl+wheel then zooms."""

    row_selected = Signal(int)
    """By a click or the arrow keys. It comes before the signals about the period."""
    title_clicked = Signal(int)

    def __init__(self, title: str) -> None:
        super().__init__(title, left_axis=pg.AxisItem("left"))
        self.titles: list[str] = []
        """As cut to fit."""
        self.selected_row = 0
        self.hovered_row: int | None = None
        self.scroll_bar = QScrollBar(self.view)
        self.scroll_bar.valueChanged.connect(self._fit_rows)
        self._band = pg.LinearRegionItem(
            orientation="horizontal", movable=False, pen=pg.mkPen(None)
        )
        self._band.setZValue(-10)
        self.plot.getViewBox().addItem(self._band, ignoreBounds=True)
        self.plot.getViewBox().sigResized.connect(self._fit_rows)
        self.view.viewport().installEventFilter(self)
        self.restyled.connect(self._place_band)
        self.legend.resized.connect(self._keep_height)
        self._is_fitted = False
        self._given: object = None
        self.set_titles([])

    @property
    def row_in_question(self) -> int:
        return self.selected_row if self.hovered_row is None else self.hovered_row

    def set_titles(self, titles: Sequence[str], widest: int = WIDEST_ROW_TITLE) -> None:
        if self._given == (titles, widest):
            return
        self._given = list(titles), widest
        if len(titles) != len(self.titles):
            self.selected_row, self.hovered_row = 0, None
        self.titles = self.set_rows(titles, widest)
        self._keep_height()
        self._fit_rows()
        self._place_band()

    def height_for(self, rows: int, *, is_roomy: bool = False) -> int:
        each = _TALLEST_ROW if is_roomy else self._least_row_height + 2
        has_labels = self.plot.getAxis("bottom").style["showValues"]
        axis = self.fontMetrics().height() + 6 if has_labels else 0
        return self.legend.height() + max(rows, 1) * each + axis + _MARGINS

    def fit_height(self) -> None:
        """From now on it never scrolls, and takes all the height that its rows can use."""
        self._is_fitted = True
        self._keep_height()

    def show_period_labels(self, is_shown: bool) -> None:
        super().show_period_labels(is_shown)
        self._keep_height()

    def scroll_with(self, other: "RowChart") -> None:
        other.scroll_bar.actionTriggered.connect(
            lambda: self.scroll_bar.setValue(other.scroll_bar.sliderPosition())
        )

    def select_row(self, row: int) -> None:
        self.mark_row(row)
        self.row_selected.emit(self.selected_row)

    def mark_row(self, row: int) -> None:
        """Show the row as selected, and bring it into view."""
        self.selected_row = row = min(max(row, 0), max(len(self.titles) - 1, 0))
        bar = self.scroll_bar
        bar.setValue(min(max(bar.value(), row - bar.pageStep() + 1), row))
        self._place_band()

    def mark_period(self, period: int | None) -> None:
        super().mark_period(period)
        self._place_band()

    def position_of(self, period: int, row: int | None = None) -> QPoint:
        place = QPointF(period, -(self.selected_row if row is None else row))
        return QPoint(self.view.mapFromScene(self.plot.getViewBox().mapViewToScene(place)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS and len(self.titles) > 1:
            self.select_row(self.selected_row + _STEPS[event.key()])
            self._select(self.selected_period or 0)
        else:
            super().keyPressEvent(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QWheelEvent) and self.scroll_bar.maximum() and not event.modifiers():
            self.scroll_bar.event(event)
            return True
        if event.type() is QEvent.Type.Leave:
            self.hovered_row = None
            self._place_band()
        return super().eventFilter(watched, event)

    @property
    def _least_row_height(self) -> int:
        return self.fontMetrics().height() - 1  # any closer, and the names touch

    def _keep_height(self) -> None:
        rows = len(self.titles)
        most = self.height_for(rows, is_roomy=True)
        self.setMaximumHeight(most)
        self.setMinimumHeight(most if self._is_fitted else self.height_for(min(rows, _FEWEST_ROWS)))

    def _fit_rows(self) -> None:
        box, bar, count = self.plot.getViewBox(), self.scroll_bar, max(len(self.titles), 1)
        seen = min(count, max(int(box.height() // self._least_row_height), 1))
        bar.setRange(0, count - seen)
        bar.setPageStep(seen)
        bar.setVisible(seen < count)
        area = box.geometry().toRect()
        bar.setGeometry(area.right() + 1, area.top(), RIGHT_MARGIN, area.height())
        first, span = bar.value(), max(seen, box.height() / _TALLEST_ROW)
        ticks = [(-row, title) for row, title in enumerate(self.titles)][first : first + seen]
        self.plot.getAxis("left").setTicks([ticks])
        self.plot.setYRange(0.5 - first - span, 0.5 - first, padding=0)

    def _place_band(self) -> None:
        is_marked = self.hovered_row is not None or self.selected_period is not None
        self._band.setVisible(is_marked and len(self.titles) > 1)
        self._band.setBrush(faded(current_palette().muted, 0.14))
        self._band.setRegion((-self.row_in_question - 0.5, -self.row_in_question + 0.5))

    def _row_at(self, scene_point: QPointF) -> int | None:
        box = self.plot.getViewBox()
        area, row = box.sceneBoundingRect(), -round(float(box.mapSceneToView(scene_point).y()))
        is_inside = area.top() <= scene_point.y() <= area.bottom() and 0 <= row < len(self.titles)
        return row if is_inside else None

    def _move(self, scene_point: QPointF) -> None:
        if (row := self._row_at(scene_point)) != self.hovered_row:
            self.hovered_row = row
            self._place_band()
        super()._move(scene_point)

    def _click(self, click: Any) -> None:
        row = self._row_at(click.scenePos())
        if row is not None:
            self.select_row(row)
            if click.scenePos().x() < self.plot.getViewBox().sceneBoundingRect().left():
                self.title_clicked.emit(row)
        if row is not None or len(self.titles) <= 1:
            super()._click(click)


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
    """What a chart of rows can draw. All that look alike are one layer.

    A figure in each block of some layers, where the block is wide enough for it.
    """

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
