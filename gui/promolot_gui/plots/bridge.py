"""Where the difference in profit between two plans comes from."""

from itertools import accumulate

import pyqtgraph as pg

from promolot.model.amounts import signed_amount
from promolot.model.gains import gains
from promolot.model.plan import PART_TITLES, Breakdown, statement
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.legend import Key


class BridgeChart(Chart):
    """A waterfall: each part's bar starts where the one above ends, and the last is their sum."""

    def __init__(self, title: str | None = None) -> None:
        super().__init__(title or tr("Difference in profit"), left_axis=pg.AxisItem("left"))
        self.steps: list[tuple[str, float]] = []
        """The title and gain of each part that differs."""
        self.plot.showGrid(x=True, y=False, alpha=0.45)
        self.plot.getAxis("left").setStyle(tickLength=0)
        self.plot.disableAutoRange()
        self.setMinimumHeight(150)
        self.restyled.connect(self._redraw)
        self._is_empty = True
        self._total, self._gain = "", 0.0
        """As the two profits show it. The rounded parts may add up to a little else."""

    def show_gains(self, breakdown: Breakdown, over: Breakdown) -> None:
        """What `breakdown` gains, part by part, over the other."""
        gained = gains(breakdown, over)
        self.steps = [
            (tr(title), gained[part]) for part, title in PART_TITLES.items() if gained[part]
        ]
        self._total = tr(statement(breakdown, over)["profit"])
        self._gain, self._is_empty = gained["profit"], False
        self._redraw()

    def clear(self) -> None:
        self.steps, self._is_empty = [], True
        self._redraw()

    def _redraw(self) -> None:
        self.plot.clear()
        if self._is_empty:
            self.plot.getAxis("left").setTicks([[]])
            self.set_keys([])
            self.setAccessibleDescription("")
            return
        palette = current_palette()
        edges = [0.0, *accumulate(gain for _, gain in self.steps)]
        rows = [*self.steps, (self._total, self._gain)]
        starts, ends = [*edges[:-1], 0.0], [*edges[1:], edges[-1]]
        colours = [palette.gain if gain > 0 else palette.loss for _, gain in self.steps]
        size = max(abs(gain) for _, gain in rows)
        heights = [-row for row in range(len(rows))]
        bars = pg.BarGraphItem(
            x0=starts, x1=ends, y=heights, height=0.6, brushes=[*colours, palette.muted]
        )
        bars.setOpts(pen=pg.mkPen(None))
        self.plot.addItem(bars)
        for height, (_, gain), start, end in zip(heights, rows, starts, ends, strict=True):
            figure = pg.TextItem(signed_amount(gain, size), palette.text, anchor=(0, 0.5))
            figure.setPos(max(start, end), height)
            self.plot.addItem(figure)
        titles = [title for title, _ in rows]
        axis = self.plot.getAxis("left")
        axis.setTicks([list(zip(heights, titles, strict=True))])
        axis.setWidth(max(map(self.fontMetrics().horizontalAdvance, titles)) + 16)
        span = max(edges) - min(edges) or 1.0
        self.plot.setXRange(min(edges) - 0.03 * span, max(edges) + 0.45 * span, padding=0)
        self.plot.setYRange(0.4 - len(rows), 0.6, padding=0)
        self.set_keys([Key(tr("Adds"), palette.gain), Key(tr("Takes away"), palette.loss)])
        self.setAccessibleDescription(
            "\n".join(f"{title} {signed_amount(gain, size)}" for title, gain in rows)
        )
