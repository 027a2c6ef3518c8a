"""Lift against the depth of the discount: what was seen, the estimate and the proposed levels."""

from collections.abc import Mapping

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QColor

from promolot.fitting.curves import DepthResponse
from promolot.fitting.fit import Fit
from promolot.model.arrays import Floats
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette, faded
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.legend import GLYPHS, Key, Mark


class DepthChart(Chart):
    def __init__(self) -> None:
        super().__init__(tr("Lift, %"))
        self._shown: tuple[Fit, Mapping[str, int]] | None = None
        self.set_axis_title("bottom", tr("Discount, %"))
        self.restyled.connect(self._redraw)

    def show_fit(self, fit: Fit, colours: Mapping[str, int]) -> None:
        self._shown = fit, colours
        self._redraw()

    def _redraw(self) -> None:
        self.plot.clear()
        if self._shown is None or not self._shown[0].responses:
            return
        (fit, colours), palette = self._shown, current_palette()
        seen = 100 * (fit.history.sales_array() / np.maximum(fit.baseline_sales, 1e-12) - 1)
        lifts = [lift for response in fit.responses for lift in response.lifts]
        top = 1.3 * max(10, *(lift.percent for lift in lifts))  # a higher dot stays at the edge
        keys = []
        for response in fit.responses:
            colour, periods = palette.level(colours[response.support]), response.periods
            keys.append(Key(response.support or tr("Price cut alone"), colour, Mark.LINE))
            self._draw_response(response, keys[-1])
            cuts, heights = 100 * fit.activity.cut[periods], np.minimum(seen[periods], top)
            self._draw_points(
                cuts, heights, Key("", faded(colour, 0.5).name(QColor.NameFormat.HexArgb), Mark.DOT)
            )
        offered = Key(tr("Level"), palette.text, Mark.DIAMOND)
        points = [
            (each.discount_percent, each.lifts[0].percent) for each in fit.all_levels if each.lifts
        ]
        depths, heights = np.array(points, dtype=np.float64).reshape(-1, 2).T
        self._draw_points(depths, heights, offered)
        self.set_keys([*keys, offered])
        self.plot.setXRange(0, max(5, *(lift.discount_percent for lift in lifts)), padding=0.04)
        self.plot.setYRange(min(0, *(lift.low for lift in lifts)), top, padding=0.04)

    def _draw_response(self, response: DepthResponse, key: Key) -> None:
        depths, percents, lows, highs = np.array(response.lifts).T
        edges = (pg.PlotCurveItem(depths, each) for each in (lows, highs))
        self.plot.addItem(pg.FillBetweenItem(*edges, brush=faded(key.colour, 0.15)))
        self.plot.addItem(pg.PlotCurveItem(depths, percents, pen=key.pen, antialias=True))

    def _draw_points(self, xs: Floats, ys: Floats, key: Key) -> None:
        size = 6 if key.mark is Mark.DOT else 11
        self.plot.addItem(
            pg.ScatterPlotItem(
                xs, ys, symbol=GLYPHS[key.mark], size=size, brush=key.brush, pen=None
            )
        )
