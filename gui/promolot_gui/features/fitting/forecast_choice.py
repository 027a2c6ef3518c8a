"""Whether the baseline forecast replaces the scenario's base demand, with both on show."""

from collections.abc import Sequence
from typing import cast

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from promolot.fitting.fit import Fit
from promolot.fitting.lining_up import GAP, describe_start, find_gap, forecast_for, gap_field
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

    def __init__(self) -> None:
        super().__init__()
        self._pairs: Sequence[tuple[Fit, Scenario]] = ()
        self.take = QCheckBox(tr("Also use the &forecast from this history as base demand"))
        self.gap = Entry(GAP)
        self.gap.setFixedWidth(60)
        self.gap.committed.connect(self._redraw)
        self.gap.fault_changed.connect(self.changed)
        self.start = plain_label(wrap=True)
        self.chart = PeriodChart(tr("Base demand"))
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

    def offer(self, pairs: Sequence[tuple[Fit, Scenario]]) -> None:
        """Each fit with its product. The chart adds them up."""
        self._pairs = pairs
        fit, product = pairs[0]
        self.gap.field = gap_field(fit.history)
        self.gap.set_value(find_gap(fit.history, product.labels) or 0)
        self.take.setChecked(not any(any(each.periods.baseline) for _, each in pairs))
        self.chart.set_title(tr("Base demand of all") if len(pairs) > 1 else tr("Base demand"))
        self.chart.set_periods(product.labels)
        self._redraw()

    @property
    def chosen_gap(self) -> int | None:
        """None if the forecast is not wanted."""
        return cast("int", self.gap.value) if self.take.isChecked() else None

    def controls(self) -> list[QWidget]:
        return [self.take, self.gap, self.chart]

    def _redraw(self) -> None:
        if not self._pairs:
            return
        palette, gap = current_palette(), cast("int", self.gap.value)
        now = np.sum([product.periods.baseline for _, product in self._pairs], axis=0)
        forecast = np.sum(
            [forecast_for(fit, each.labels, gap) for fit, each in self._pairs], axis=0
        )
        self.chart.draw(
            [
                Series(Key(tr("In the scenario now"), palette.baseline), now),
                Series(Key(tr("Forecast"), palette.accent, Mark.LINE), forecast),
            ]
        )
        self.chart.plot.setYRange(0, 1.06 * max(now.max(), forecast.max()), padding=0)
        fit, product = self._pairs[0]
        self.start.setText(describe_start(fit.history, product.labels, gap))
