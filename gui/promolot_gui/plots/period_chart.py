"""A chart with periods across it, which can be zoomed, hovered over and walked by keyboard."""

from collections.abc import Sequence
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QKeyEvent

from promolot_gui.look.palette import current_palette, faded
from promolot_gui.plots.axes import PeriodAxis
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.series import Series
from promolot_gui.plots.shapes import Shape, Shapes

WIDEST_ROW_TITLE = 150
FEWEST_IN_VIEW = 4

_Key = Qt.Key
_STEPS: dict[int, int] = {
    _Key.Key_Left: -1,
    _Key.Key_Right: 1,
    _Key.Key_PageUp: -13,
    _Key.Key_PageDown: 13,
}
_ZOOMS: dict[int, float] = {_Key.Key_Plus: 0.5, _Key.Key_Equal: 0.5, _Key.Key_Minus: 2.0}
_MENU_KEYS = (_Key.Key_Return, _Key.Key_Enter, _Key.Key_Space, _Key.Key_Menu)


class PeriodChart(Chart):
    period_hovered = Signal(object)
    """The period under the pointer, or None when it has left."""
    period_selected = Signal(int)
    """By a click or the arrow keys."""
    period_activated = Signal(int, QPoint)
    """By a click or Enter, with the place on the screen for a menu."""
    menu_requested = Signal(int, QPoint)
    """The same, but not by a left click."""

    def __init__(self, title: str, *, left_axis: Any = None) -> None:
        self._axis = PeriodAxis()
        super().__init__(title, bottom_axis=self._axis, left_axis=left_axis)
        self.series: Sequence[Series] = ()
        self.selected_period: int | None = None
        self.horizon = 0
        self._items: list[Any] = []
        self._shapes = Shapes()
        self.plot.getViewBox().addItem(self._shapes, ignoreBounds=True)
        self._selection, self._hover = self._add_band(), self._add_band()
        self.failure = self._add_band()
        self._colour_bands()
        self.restyled.connect(self._colour_bands)
        self.plot.setMouseEnabled(x=True, y=False)
        self.plot.disableAutoRange()
        self.view.scene().sigMouseClicked.connect(self._click)
        self.view.scene().sigMouseMoved.connect(self._move)
        self.view.installEventFilter(self)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def set_periods(self, labels: Sequence[str]) -> None:
        """The zoom stays unless the number of periods changes."""
        self._axis.set_labels(labels)
        if len(labels) != self.horizon:
            self.horizon = horizon = len(labels)
            self.plot.setLimits(
                xMin=-0.5, xMax=horizon - 0.5, minXRange=min(horizon, FEWEST_IN_VIEW)
            )
            self.show_all_periods()
            self.mark_period(self.selected_period)

    def set_rows(self, titles: Sequence[str], widest: int = WIDEST_ROW_TITLE) -> list[str]:
        """For a chart of rows, of which row n lies at y = −n. Returns the titles as cut to fit."""
        elide, axis = self.fontMetrics().elidedText, self.plot.getAxis("left")
        fitted = [
            elide(" ".join(each.split()), Qt.TextElideMode.ElideMiddle, widest) for each in titles
        ]
        axis.setTicks([[(-row, title) for row, title in enumerate(fitted)]])
        axis.setStyle(tickLength=0)
        self.plot.showGrid(y=False)
        self.plot.setYRange(0.5 - max(len(titles), 1), 0.5, padding=0)
        return fitted

    def show_period_labels(self, is_shown: bool) -> None:
        if self._axis.style["showValues"] != is_shown:
            self._axis.setStyle(showValues=is_shown)

    def show_all_periods(self) -> None:
        self.plot.setXRange(-0.5, self.horizon - 0.5, padding=0)

    def draw(self, series: Sequence[Series], keyed: Sequence[Series] | None = None) -> None:
        """In place of what was drawn before. `keyed` is the legend's order, if that differs.

        A series with nothing to see gets no key.
        """
        self.series = [each for each in series if each.periods]
        self.replace_items([part for each in self.series for part in each.parts()])
        self.set_keys([each.key for each in keyed or series if each.periods])

    def replace_items(self, items: Sequence[Any]) -> None:
        """Shapes, and above them any of pyqtgraph's items."""
        box = self.plot.getViewBox()
        for item in self._items:
            box.removeItem(item)
        self._shapes.set_shapes([item for item in items if isinstance(item, Shape)])
        self._items = [item for item in items if not isinstance(item, Shape)]
        for item in self._items:
            box.addItem(item, ignoreBounds=True)

    def mark_period(self, period: int | None) -> None:
        """Show the period as selected, and bring it into view."""
        self.selected_period = period if period is not None and period < self.horizon else None
        _place(self._selection, self.selected_period)
        if self.selected_period is not None:
            low, high = self.plot.viewRange()[0]
            before, after = self.selected_period - 0.5 - low, self.selected_period + 0.5 - high
            if shift := min(before, 0) + max(after, 0):
                self.plot.setXRange(low + shift, high + shift, padding=0)

    def mark_hover(self, period: int | None) -> None:
        _place(self._hover, period)

    def mark_failure(self, period: int | None) -> None:
        """The period that no plan gets through. It stays marked whatever is selected."""
        _place(self.failure, period)

    def position_of(self, period: int) -> QPoint:
        """The middle of a period, in the coordinates of `view`."""
        middle = QPointF(period, sum(self.plot.viewRange()[1]) / 2)
        return QPoint(self.view.mapFromScene(self.plot.getViewBox().mapViewToScene(middle)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, period = event.key(), self.selected_period
        if not self.horizon:
            super().keyPressEvent(event)
        elif key in _STEPS:
            self._select(0 if period is None else period + _STEPS[key])
        elif key in (_Key.Key_Home, _Key.Key_End):
            self._select(0 if key == _Key.Key_Home else self.horizon)
        elif key in _ZOOMS:
            self.plot.getViewBox().scaleBy(x=_ZOOMS[key])
            self.mark_period(period)
        elif key in _MENU_KEYS:
            period = self._select(period or 0)
            place = self.view.mapToGlobal(self.position_of(period))
            self.period_activated.emit(period, place)
            self.menu_requested.emit(period, place)
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        is_offered = event.type() is QEvent.Type.ShortcutOverride
        if is_offered and isinstance(event, QKeyEvent) and event.key() in _ZOOMS:
            event.accept()  # here Ctrl+− means zoom out, and must not delete periods
            return True
        return super().event(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Leave:
            self.period_hovered.emit(None)
        return False

    def _select(self, period: int) -> int:
        period = min(max(period, 0), self.horizon - 1)
        self.mark_period(period)
        self.period_selected.emit(period)
        return period

    def _period_at(self, scene_point: QPointF) -> int | None:
        box = self.plot.getViewBox()
        period = round(float(box.mapSceneToView(scene_point).x()))
        is_inside = box.sceneBoundingRect().contains(scene_point) and 0 <= period < self.horizon
        return period if is_inside else None

    def _move(self, scene_point: QPointF) -> None:
        self.period_hovered.emit(self._period_at(scene_point))

    def _click(self, click: Any) -> None:
        period = self._period_at(click.scenePos())
        if period is not None:
            self.setFocus()
            self._select(period)
            self.period_activated.emit(period, click.screenPos().toQPoint())
            if click.button() is Qt.MouseButton.RightButton:
                self.menu_requested.emit(period, click.screenPos().toQPoint())

    def _add_band(self) -> Any:
        band = pg.LinearRegionItem(movable=False, pen=pg.mkPen(None))
        band.setZValue(-10)
        band.hide()
        self.plot.getViewBox().addItem(band, ignoreBounds=True)
        return band

    def _colour_bands(self) -> None:
        palette = current_palette()
        self._selection.setBrush(faded(palette.accent, 0.22))
        self._hover.setBrush(faded(palette.muted, 0.14))
        for edge in self._selection.lines:
            edge.setPen(faded(palette.accent, 0.5))
        hatched = Key("", palette.loss, Mark.HATCH)
        self.failure.setBrush(hatched.brush)
        for edge in self.failure.lines:
            edge.setPen(hatched.pen)


def _place(band: Any, period: int | None) -> None:
    band.setVisible(period is not None)
    if period is not None:
        band.setRegion((period - 0.5, period + 0.5))
