"""A plot of one level's lift, with those of the others that share its unit beside it."""

import numpy as np
import pyqtgraph as pg

from promolot.editing.lift_shapes import visible_ages
from promolot.editing.sheets.levels import LevelRow
from promolot.model.level import LiftUnit
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr
from promolot_gui.look.colours import level_colours
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.axes import PeriodAxis
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.series import Series

_FEWEST_AGES = 4


class LiftPreview(Chart):
    def __init__(self) -> None:
        axis = PeriodAxis()
        super().__init__(tr("Lift"), bottom_axis=axis)
        self.series: list[Series] = []
        self._axis = axis
        self._subject: tuple[LevelRow, Portfolio] | None = None
        self.set_axis_title("bottom", tr("Periods after the start"))
        self.restyled.connect(self._draw)

    def show_level(self, row: LevelRow, portfolio: Portfolio) -> None:
        self._subject = row, portfolio
        self._draw()

    def _draw(self) -> None:
        if not self._subject:
            return
        (scenario, _, chosen), whole = self._subject
        colours = level_colours(whole)
        lift, palette = scenario.levels[chosen].lift, current_palette()
        ages = max(visible_ages(lift, scenario.horizon) + 1, _FEWEST_AGES)
        self.series = [
            Series(
                Key(level.name, colours[level.name], Mark.FILL if index == chosen else Mark.LINE),
                level.lift.by_age(ages),
            )
            for index, level in enumerate(scenario.levels)
            if level.lift.unit is lift.unit
        ]
        self.series.sort(key=lambda series: not series.is_bars)
        self.set_title(tr("Lift, %") if lift.unit is LiftUnit.PERCENT else tr("Lift, units"))
        self.set_keys([series.key for series in self.series])
        self._axis.set_labels([str(age) for age in range(ages)])
        self.plot.clear()
        for series in self.series:
            if series.periods:
                self.plot.addItem(series.item())
        self.plot.addItem(pg.InfiniteLine(0, angle=0, pen=palette.muted))
        values = np.concatenate([[0.0], *(series.values for series in self.series)])
        low, high = float(values.min()), float(values.max())
        self.plot.setXRange(-0.5, ages - 0.5, padding=0)
        self.plot.setYRange(low, high if high > low else 1.0, padding=0.06)
