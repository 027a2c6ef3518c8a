"""The best profit as a curve. Where points are not proven, it is dashed."""

import numpy as np
import pyqtgraph as pg

from promolot.analysis.sweep import Sweep
from promolot.model.result import Status
from promolot.model.text import number, tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.legend import GLYPHS, Key, Mark


def shown_value(sweep: Sweep, value: float) -> float:
    """A factor is shown in percent."""
    return round(100 * value, 9) if sweep.is_by_factor else value


class SweepChart(Chart):
    def __init__(self) -> None:
        super().__init__(tr("Profit"))
        self._sweep: Sweep | None = None
        self.plot.disableAutoRange()
        self.setMinimumSize(220, 180)
        self.let_shrink()
        self.restyled.connect(self._redraw)

    def show_sweep(self, sweep: Sweep | None) -> None:
        self._sweep = sweep
        self._redraw()

    def _redraw(self) -> None:
        self.plot.clear()
        sweep, palette = self._sweep, current_palette()
        results = {point.value: point.result for point in sweep.points} if sweep else {}
        known = [result.profit for result in results.values() if result.profit is not None]
        self.plot.showAxis("left", bool(known))
        if sweep is None:
            self.set_keys([])
            return
        across = np.array([shown_value(sweep, value) for value in sweep.values])
        low, high = min(known, default=0.0), max(known, default=0.0)
        # A flat curve must look flat, and not magnify the rounding in it.
        margin = 0.1 * max(high - low, 0.01 * max(abs(low), abs(high))) or 1.0
        heights = {status: np.full(len(across), np.nan) for status in Status}
        for place, value in enumerate(sweep.values):
            if result := results.get(value):
                has_plan = result.profit is not None
                heights[result.status][place] = result.profit if has_plan else low - margin
        keys = {
            Status.OPTIMAL: Key(tr("Optimal"), palette.accent, Mark.DOT),
            Status.FEASIBLE: Key(tr("Not proven best"), palette.warning, Mark.DIAMOND),
            Status.INFEASIBLE: Key(tr("No plan"), palette.loss, Mark.TRIANGLE),
        }
        keys = {status: key for status, key in keys.items() if np.isfinite(heights[status]).any()}
        shown = list(keys.values())
        if Status.FEASIBLE in keys:
            found = np.fmax(heights[Status.FEASIBLE], heights[Status.OPTIMAL])
            pen = Key("", palette.warning, Mark.DASHES).pen
            self.plot.addItem(pg.PlotCurveItem(across, found, pen=pen, connect="finite"))
        if Status.OPTIMAL in keys:
            pen, proven = keys[Status.OPTIMAL].pen, heights[Status.OPTIMAL]
            line = pg.PlotCurveItem(across, proven, pen=pen, connect="finite", antialias=True)
            self.plot.addItem(line)
        for status, key in keys.items():
            is_there = np.isfinite(heights[status])
            points = across[is_there], heights[status][is_there]
            look = {"symbol": GLYPHS[key.mark], "size": 9, "brush": key.brush, "pen": None}
            self.plot.addItem(pg.ScatterPlotItem(*points, **look))
        if sweep.current is not None:
            shown.append(Key(tr("Now"), palette.muted, Mark.DASHES))
            now = shown_value(sweep, sweep.current)
            self.plot.addItem(pg.InfiniteLine(now, pen=shown[-1].pen))
        self.set_keys(shown)
        self.plot.setXRange(across[0], across[-1], padding=0.07)
        self.plot.setYRange(low - 1.5 * margin, high + margin, padding=0)
        widest = max(self.fontMetrics().horizontalAdvance(number(end, 2)) for end in (low, high))
        self.plot.getAxis("left").setWidth(widest + 6)
