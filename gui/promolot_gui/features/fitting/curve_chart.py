"""Each level's lift by age, as bars with their intervals."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg

from promolot.fitting.levels import FittedLevel
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.axes import PeriodAxis
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.legend import Key, Mark

_GROUP_WIDTH = 0.8


class CurveChart(Chart):
    def __init__(self) -> None:
        self._axis = PeriodAxis()
        super().__init__(tr("Lift, %"), bottom_axis=self._axis)
        self._shown: Sequence[tuple[FittedLevel, int]] = ()
        self.set_axis_title("bottom", tr("Periods after the start"))
        self.restyled.connect(self._redraw)

    def show_levels(self, levels: Sequence[FittedLevel], colours: Sequence[int]) -> None:
        self._shown = list(zip(levels, colours, strict=True))
        self._redraw()

    def _redraw(self) -> None:
        palette = current_palette()
        self.plot.clear()
        lifts = [lift for level, _ in self._shown for lift in level.lifts]
        if not lifts:
            return
        width = _GROUP_WIDTH / len(self._shown)
        for position, (level, colour) in enumerate(self._shown):
            if level.lifts:
                offset = (position + 0.5) * width - _GROUP_WIDTH / 2
                self._draw_level(level, palette.level(colour), offset, width)
        self.plot.addItem(pg.InfiniteLine(0, angle=0, pen=palette.muted))
        self.set_keys([Key(level.name, palette.level(colour)) for level, colour in self._shown])
        ages = 1 + max(lift.age for lift in lifts)
        self._axis.set_labels([str(age) for age in range(ages)])
        self.plot.setXRange(-0.5, ages - 0.5, padding=0)
        # One vast interval must not flatten the other bars.
        ceiling = 2 * max(100, *(lift.percent for lift in lifts))
        top = min(ceiling, max(lift.high for lift in lifts))
        self.plot.setYRange(min(0, *(lift.low for lift in lifts)), max(top, 0), padding=0.05)

    def _draw_level(self, level: FittedLevel, colour: str, offset: float, width: float) -> None:
        ages, percents, lows, highs = np.array(
            [(lift.age, lift.percent, lift.low, lift.high) for lift in level.lifts]
        ).T
        keys = [Key("", colour, Mark.FILL if lift.is_kept else Mark.HATCH) for lift in level.lifts]
        self.plot.addItem(
            pg.BarGraphItem(
                x=ages + offset,
                height=percents,
                width=0.9 * width,
                brushes=[key.brush for key in keys],
                pen=keys[0].pen,
            )
        )
        self.plot.addItem(
            pg.ErrorBarItem(
                x=ages + offset,
                y=percents,
                top=highs - percents,
                bottom=percents - lows,
                beam=0.35 * width,
                pen=current_palette().text,
            )
        )
