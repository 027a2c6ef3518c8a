"""Whether the baseline forecast replaces the scenario's base demand, with both on show."""

from typing import cast

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from promolot.fitting.apply import GAP, describe_start, find_gap, gap_field, with_baseline
from promolot.fitting.fit import Fit
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.plain_text import plain_label


class ForecastChoice(QWidget):
    changed = Signal()

    def __init__(self, scenario: Scenario) -> None:
        super().__init__()
        self._scenario = scenario
        self._fit: Fit | None = None
        self.take = QCheckBox(tr("Also use the &forecast from this history as base demand"))
        self.take.setChecked(not any(scenario.periods.baseline))
        self.take.toggled.connect(self.changed)
        self.gap = Entry(GAP)
        self.gap.setFixedWidth(60)
        self.gap.committed.connect(self._redraw)
        self.gap.fault_changed.connect(self.changed)
        self.start = plain_label(wrap=True)
        self.chart = PeriodChart(tr("Base demand"))
        self.chart.set_periods(scenario.periods.label)
        self.chart.restyled.connect(self._redraw)
        title = QLabel(tr("&Periods between the history and the scenario"))
        title.setBuddy(self.gap)
        for widget in (title, self.gap):
            widget.setEnabled(self.take.isChecked())
            self.take.toggled.connect(widget.setEnabled)
        line = QHBoxLayout()
        line.addWidget(self.take, 1)
        line.addWidget(title)
        line.addWidget(self.gap)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        column.addLayout(line)
        column.addWidget(self.chart, 1)
        column.addWidget(self.start)

    def offer(self, fit: Fit) -> None:
        self._fit = fit
        self.gap.field = gap_field(fit.history)
        self.gap.set_value(find_gap(fit.history, self._scenario) or 0)
        self._redraw()

    def applied(self) -> Scenario:
        assert self._fit is not None
        if not self.take.isChecked():
            return self._scenario
        return with_baseline(self._scenario, self._fit, cast("int", self.gap.value))

    def _redraw(self) -> None:
        if self._fit is None:
            return
        palette, gap = current_palette(), cast("int", self.gap.value)
        now = np.array(self._scenario.periods.baseline)
        forecast = self._fit.forecast(len(now), gap=gap)
        self.chart.draw(
            [
                Series(Key(tr("In the scenario now"), palette.baseline), now),
                Series(Key(tr("Forecast"), palette.accent, Mark.LINE), forecast),
            ]
        )
        self.chart.plot.setYRange(0, 1.06 * max(now.max(), forecast.max()), padding=0)
        self.start.setText(describe_start(self._fit.history, self._scenario, gap))
