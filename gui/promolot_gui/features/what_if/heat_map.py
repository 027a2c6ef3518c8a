"""The what-if map: periods across, and a row for each level and for no start."""

from typing import Any, cast

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGraphicsRectItem, QVBoxLayout

from promolot.analysis.what_if import WhatIfMap
from promolot.model.questions import Change, NoStart, Start
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.features.what_if.heat_cells import NO_PLAN, UNPROVEN, HeatCells
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Legend, Mark
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series

_ROW_STEPS: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


class HeatMap(PeriodChart):
    cell_chosen = Signal(object)
    """The Change under a click or the arrow keys."""

    def __init__(self) -> None:
        super().__init__(tr("If a promotion had to start there"), left_axis=pg.AxisItem("left"))
        self.scale = Legend(tr("Profit given up"))
        cast(QVBoxLayout, self.layout()).insertWidget(1, self.scale)
        self.cells: HeatCells | None = None
        self.row = 0
        """Where the arrow keys go on from."""
        self.hovered_row: int | None = None
        self._levels: list[str | None] = [None]
        self._shown: tuple[Scenario, WhatIfMap | None] | None = None
        self._frame = QGraphicsRectItem()
        self._frame.setZValue(10)
        self._frame.hide()
        self.plot.getViewBox().addItem(self._frame, ignoreBounds=True)
        self.view.scene().sigMouseClicked.connect(self._choose_clicked)
        self.view.scene().sigMouseMoved.connect(self._follow_pointer)
        self.period_hovered.connect(self._forget_pointer)
        self.restyled.connect(self._redraw)

    @property
    def row_titles(self) -> list[str]:
        return [tr("No start") if level is None else level for level in self._levels]

    def change_at(self, row: int, period: int) -> Change:
        level = self._levels[row]
        return NoStart(period) if level is None else Start(period, level)

    def show_map(self, scenario: Scenario, found: WhatIfMap | None) -> None:
        """With no map, every cell is still to be proven."""
        self._shown = scenario, found
        self._levels = [*(level.name for level in scenario.levels), None]
        self.row, self.hovered_row = min(self.row, len(scenario.levels)), None
        self.set_rows(self.row_titles)
        line = self.fontMetrics().height() + 6
        lines = len(self._levels) + self.plot.getAxis("bottom").style["showValues"]
        self.setFixedHeight(2 * self.legend.height() + lines * line + 8)
        self._redraw()

    def frame_cell(self, change: Change | None) -> None:
        self._frame.setVisible(isinstance(change, Start | NoStart))
        if isinstance(change, Start | NoStart):
            self.row = self._levels.index(change.level if isinstance(change, Start) else None)
            self._frame.setRect(change.period - 0.5, -self.row - 0.5, 1, 1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        before = self.row, self.selected_period
        if step := _ROW_STEPS.get(event.key()):
            self.row = min(max(self.row + step, 0), len(self._levels) - 1)
            self.mark_period(self.selected_period or 0)
        else:
            super().keyPressEvent(event)
        is_pressed = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
        if is_pressed or (self.row, self.selected_period) != before:
            self._choose()

    def _choose(self) -> None:
        if self.selected_period is not None:
            self.period_selected.emit(self.selected_period)
            self.cell_chosen.emit(self.change_at(self.row, self.selected_period))

    def _row_at(self, scene_point: QPointF) -> int | None:
        box = self.plot.getViewBox()
        row = round(-float(box.mapSceneToView(scene_point).y()))
        is_inside = box.sceneBoundingRect().contains(scene_point)
        return row if is_inside and 0 <= row < len(self._levels) else None

    def _choose_clicked(self, click: Any) -> None:
        if (row := self._row_at(click.scenePos())) is not None:
            self.row = row
            self._choose()

    def _follow_pointer(self, scene_point: QPointF) -> None:
        self.hovered_row = self._row_at(scene_point)
        if self.hovered_row is not None and self._shown:
            period = round(float(self.plot.getViewBox().mapSceneToView(scene_point).x()))
            self.period_hovered.emit(min(max(period, 0), self._shown[0].horizon - 1))

    def _forget_pointer(self, period: int | None) -> None:
        if period is None:
            self.hovered_row = None

    def _redraw(self) -> None:
        if self._shown is None:
            return
        (scenario, found), palette = self._shown, current_palette()
        losses = np.full((len(self._levels), scenario.horizon), UNPROVEN)
        estimates = found.estimates if found else {}
        row_of = {level: row for row, level in enumerate(self._levels)}
        for change, gain in {**estimates, **found.answers}.items() if found else ():
            if isinstance(change, Start | NoStart):
                row = row_of[change.level if isinstance(change, Start) else None]
                losses[row, change.period] = NO_PLAN if gain is None else -gain
        self.cells = HeatCells(losses)
        items, keys = [self.cells], list(self.cells.other_keys)
        for row in range(len(self._levels)) if estimates else ():
            is_estimate = [self.change_at(row, t) in estimates for t in range(scenario.horizon)]
            key = Key(tr("Not proven"), palette.text, Mark.TRIANGLE)
            items.append(Series(key, np.where(is_estimate, 0.25 - row, np.nan)).item())
            keys += [key] if any(is_estimate) and key not in keys else []
        if found and (found.answers or estimates) and (plan := found.plan) and any(plan.promotion):
            heights = np.array([-row_of[name] if name else np.nan for name in plan.promotion])
            starts = Series(Key(tr("In the plan"), palette.text, Mark.DOT), heights)
            items.append(starts.item())
            keys.insert(0, starts.key)
        self.replace_items(items)
        self.set_keys(keys)
        self.scale.set_keys(self.cells.scale_keys)
        self._frame.setPen(pg.mkPen(palette.text, width=2))
