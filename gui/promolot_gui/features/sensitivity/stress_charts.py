"""Stock and lost sales under each lift of the stress test."""

import numpy as np

from promolot.analysis.stress import Outcome, StressTest
from promolot.model.amounts import amount
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.linked_charts import LinkedCharts
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series


class StressCharts(LinkedCharts):
    def __init__(self) -> None:
        super().__init__(PeriodChart(tr("Stock")), PeriodChart(tr("Lost sales")))
        self._shown: tuple[Scenario, StressTest] | None = None
        for chart in self.charts:
            chart.setMinimumHeight(110)
        self.charts[0].restyled.connect(self._redraw)

    def show_test(self, scenario: Scenario, test: StressTest) -> None:
        self._shown = scenario, test
        self._redraw()

    def describe(self, period: int, *, is_hovered: bool) -> str:
        assert self._shown is not None
        scenario, test = self._shown
        parts = [scenario.periods.label[period]]
        size = max(test.expected.plan.demand)
        for title, outcome in titled_outcomes(test):
            stock, lost = (
                amount(outcome.plan.stock[period], size),
                amount(outcome.plan.lost[period], size),
            )
            parts.append(
                tr("{lift}: stock {stock}, lost {lost}", lift=title, stock=stock, lost=lost)
            )
        return "  ·  ".join(parts)

    def _redraw(self) -> None:
        if self._shown is None:
            return
        (scenario, test), palette = self._shown, current_palette()
        (lower, _), (expected, _), (higher, _) = titled_outcomes(test)
        stock = [
            Series(Key(expected, palette.baseline), np.array(test.expected.plan.stock)),
            Series(Key(lower, palette.gain, Mark.DASHES), np.array(test.lower.plan.stock)),
            Series(Key(higher, palette.loss, Mark.LINE), np.array(test.higher.plan.stock)),
        ]
        lost = [
            Series(Key(higher, palette.loss), np.array(test.higher.plan.lost)),
            Series(Key(expected, palette.baseline), np.array(test.expected.plan.lost)),
            Series(Key(lower, palette.gain, Mark.HATCH), np.array(test.lower.plan.lost)),
        ]
        tops = [max(float(each.values.max()) for each in series) or 1.0 for series in (stock, lost)]
        for chart, series, top in zip(self.charts, (stock, lost), tops, strict=True):
            chart.draw(series)
            chart.plot.setYRange(0, top, padding=0.08)
        self.charts[1].show_message("" if self.charts[1].series else tr("No sales are lost."))
        self.set_axes(scenario.periods.label, tops)
        self.read_out()


def titled_outcomes(test: StressTest) -> list[tuple[str, Outcome]]:
    percent = number(test.percent)
    return [
        (tr("{percent}% lower", percent=percent), test.lower),
        (tr("As expected"), test.expected),
        (tr("{percent}% higher", percent=percent), test.higher),
    ]
