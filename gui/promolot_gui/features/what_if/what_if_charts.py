"""The what-if map over the worth of extra capacity, on one period axis."""

import math
from typing import Any, cast

import numpy as np
import pyqtgraph as pg
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QImage, QKeyEvent, QPainter
from PySide6.QtWidgets import QGraphicsRectItem, QVBoxLayout

from promolot.analysis.what_if import WhatIfMap
from promolot.model.amounts import amount
from promolot.model.arrays import Floats
from promolot.model.product import Product
from promolot.model.questions import Change, MoreCapacity, NoStart, Start
from promolot.model.text import tr, with_unit
from promolot_gui.features.what_if.wording import answer, closest_start, question
from promolot_gui.look.palette import DARK, current_palette, text_colour_on
from promolot_gui.plots.legend import Key, Legend, Mark
from promolot_gui.plots.linked_charts import LinkedCharts
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series

_ROW_STEPS: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}
NO_PLAN = math.inf
UNPROVEN = math.nan
# One hue that steps in lightness, away from the background as the loss grows.
_ON_LIGHT = ("#fde8cd", "#f9bd7a", "#e8802c", "#9c3d00")
_ON_DARK = ("#6e4519", "#a5631c", "#e08d36", "#ffd3a1")
_FREE_ON_LIGHT, _FREE_ON_DARK = "#bfdff2", "#2b5876"
_NARROWEST_RULED_CELL = 5


class WhatIfCharts(LinkedCharts):
    chosen = Signal(object)
    """The Change under a click or the arrow keys."""
    is_selection_told = True

    def __init__(self) -> None:
        heat_map, capacity = HeatMap(), PeriodChart(tr("Worth of extra capacity"))
        super().__init__(heat_map, capacity)
        self.heat_map, self.capacity = heat_map, capacity
        self.found: WhatIfMap | None = None
        self.selection: Change | None = None
        self._product: Product | None = None
        self._questioned: int | None = None
        """The period whose best level is to be selected, once its answers are proven."""
        capacity.setFixedHeight(8 * self.fontMetrics().height())
        heat_map.cell_chosen.connect(self.choose)
        capacity.period_selected.connect(self._choose_capacity)
        capacity.restyled.connect(self._draw_capacity)

    def show_map(self, product: Product, found: WhatIfMap | None) -> None:
        self._product, self.found = product, found
        has_limits = any(limit is not None for limit in product.periods.capacity)
        self.capacity.setVisible(has_limits)
        self.heat_map.plot.getAxis("bottom").setStyle(showValues=not has_limits)
        self.heat_map.show_map(product, found)
        top = self._draw_capacity()
        self.set_axes(product.periods.label, [*self.heat_map.row_titles, top])
        self.selection = self._still_selected(product)
        self.heat_map.frame_cell(self.selection)
        self._select_closest()
        self.read_out()

    def explain(self, period: int, *, has_start: bool) -> None:
        """Select what the plan passed over: no start, or else the level that comes closest."""
        self.mark_period(period)
        self.choose(NoStart(period) if has_start else self.heat_map.change_at(0, period))
        self._questioned = None if has_start else period
        self._select_closest()
        self.take_focus()

    def take_focus(self) -> None:
        (self.capacity if isinstance(self.selection, MoreCapacity) else self.heat_map).setFocus()

    def choose(self, change: Change) -> None:
        self.selection, self._questioned = change, None
        self.heat_map.frame_cell(change)
        self.read_out()
        self.chosen.emit(change)

    def describe(self, period: int, *, is_hovered: bool) -> str:
        found, row, change = self.found, self.heat_map.hovered_row, self.selection
        if found is None:
            return ""
        if is_hovered:
            more_capacity = MoreCapacity(period, found.capacity_step)
            change = more_capacity if row is None else self.heat_map.change_at(row, period)
        return f"{question(found.product, change)}  {answer(found, change)}" if change else ""

    def _select_closest(self) -> None:
        if self.found is None or self.selection is None or self._questioned is None:
            return
        if closest := closest_start(self.found, self._questioned):
            self.choose(closest)

    def _choose_capacity(self, period: int) -> None:
        if self.found:
            self.choose(MoreCapacity(period, self.found.capacity_step))

    def _still_selected(self, product: Product) -> Change | None:
        """The selection follows an edit, unless its period or level has gone."""
        change = self.selection
        if change is None or change.period >= product.horizon:
            return None
        if isinstance(change, MoreCapacity):
            return MoreCapacity(change.period, self.found.capacity_step) if self.found else change
        rows = range(len(product.levels) + 1)
        on_offer = [self.heat_map.change_at(row, change.period) for row in rows]
        return change if change in on_offer else None

    def _draw_capacity(self) -> float:
        if self._product is None:
            return 0.0
        found, palette = self.found, current_palette()
        worth = np.full(self._product.horizon, np.nan)
        title = ""
        if found:
            units = found.product.units
            step = f"{amount(found.capacity_step)} {units.capacity}".rstrip()
            title = tr("{step} more in one period", step=step)
            if any(isinstance(change, MoreCapacity) for change in found.estimates):
                title = tr("{step} more in one period, not all proven", step=step)
            self.capacity.set_title(with_unit(tr("Worth of extra capacity"), units.money))
            for change, gain in {**found.estimates, **found.answers}.items():
                if isinstance(change, MoreCapacity):
                    worth[change.period] = gain or 0.0
        top = float(np.nanmax(worth, initial=0.0)) or 1.0
        unproven = np.where(np.isnan(worth), top, np.nan)
        self.capacity.draw(
            [
                Series(Key(title, palette.production), worth),
                Series(Key(tr("Not yet proven"), palette.grid), unproven),
            ]
        )
        is_worthless = not self.capacity.series
        self.capacity.show_message(
            tr("It would earn nothing in any period.") if is_worthless else ""
        )
        self.capacity.plot.setYRange(0, top, padding=0.12)
        return top


class HeatMap(PeriodChart):
    """The what-if map: periods across, and a row for each level and for no start."""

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
        self._shown: tuple[Product, WhatIfMap | None] | None = None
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

    def show_map(self, product: Product, found: WhatIfMap | None) -> None:
        """With no map, every cell is still to be proven."""
        self._shown = product, found
        self._levels = [*(level.name for level in product.levels), None]
        self.row, self.hovered_row = min(self.row, len(product.levels)), None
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
        (product, found), palette = self._shown, current_palette()
        losses = np.full((len(self._levels), product.horizon), UNPROVEN)
        estimates = found.estimates if found else {}
        row_of = {level: row for row, level in enumerate(self._levels)}
        for change, gain in {**estimates, **found.answers}.items() if found else ():
            if isinstance(change, Start | NoStart):
                row = row_of[change.level if isinstance(change, Start) else None]
                losses[row, change.period] = NO_PLAN if gain is None else -gain
        self.cells = HeatCells(losses)
        items, keys = [self.cells], list(self.cells.other_keys)
        for row in range(len(self._levels)) if estimates else ():
            is_estimate = [self.change_at(row, t) in estimates for t in range(product.horizon)]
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
    """The coloured cells of the what-if map, and their key.

    `losses` has a row for each question and a column for each period. Row n is at y = −n.
    """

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
