"""Stock and lost sales under each lift of the stress test."""

from collections.abc import Sequence

import numpy as np

from promolot.analysis.stress import Outcome, StressTest
from promolot.model.amounts import amount
from promolot.model.arrays import Floats
from promolot.model.text import number, tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.linked_charts import LinkedCharts
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series


class StressCharts(LinkedCharts):
    def __init__(self) -> None:
        super().__init__(PeriodChart(tr("Stock")), PeriodChart(tr("Lost sales")))
        self._shown: tuple[Sequence[str], list[tuple[str, Outcome]]] | None = None
        for chart in self.charts:
            chart.setMinimumHeight(110)
        self.charts[0].restyled.connect(self._redraw)

    def show_test(self, labels: Sequence[str], test: StressTest, product: str | None) -> None:
        """Of a portfolio, one `product` or else all added up."""
        outcomes = [
            (t, each.products.get(product or "", each)) for t, each in titled_outcomes(test)
        ]
        self._shown = labels, outcomes
        names = test.expected.products
        of = names and (product if product in names else tr("All products"))
        for chart, title in zip(self.charts, (tr("Stock"), tr("Lost sales")), strict=True):
            chart.set_title(tr("{name}: {input}", name=of, input=title) if of else title)
        self._redraw()

    def describe(self, period: int, *, is_hovered: bool) -> str:
        assert self._shown is not None
        labels, outcomes = self._shown
        parts, size = [labels[period]], column_of(outcomes[1][1], "demand").max()
        for title, outcome in outcomes:
            stock, lost = (
                amount(column_of(outcome, each)[period], size) for each in ("stock", "lost")
            )
            parts.append(
                tr("{lift}: stock {stock}, lost {lost}", lift=title, stock=stock, lost=lost)
            )
        return "  ·  ".join(parts)

    def _redraw(self) -> None:
        if self._shown is None:
            return
        (labels, (lower, expected, higher)), palette = self._shown, current_palette()

        def series(name: str, titled: tuple[str, Outcome], colour: str, mark: Mark) -> Series:
            return Series(Key(titled[0], colour, mark), column_of(titled[1], name))

        stock = [
            series("stock", expected, palette.baseline, Mark.FILL),
            series("stock", lower, palette.gain, Mark.DASHES),
            series("stock", higher, palette.loss, Mark.LINE),
        ]
        lost = [
            series("lost", higher, palette.loss, Mark.FILL),
            series("lost", expected, palette.baseline, Mark.FILL),
            series("lost", lower, palette.gain, Mark.HATCH),
        ]
        tops = [max(float(each.values.max()) for each in drawn) or 1.0 for drawn in (stock, lost)]
        for chart, drawn, top in zip(self.charts, (stock, lost), tops, strict=True):
            chart.draw(drawn)
            chart.plot.setYRange(0, top, padding=0.08)
        self.charts[1].show_message("" if self.charts[1].series else tr("No sales are lost."))
        self.set_axes(labels, tops)
        self.read_out()


def column_of(outcome: Outcome, name: str) -> Floats:
    """Added up over its products."""
    plans = [each.plan for each in outcome.products.values()] or [outcome.plan]
    total: Floats = np.sum([getattr(plan, name) for plan in plans], axis=0)
    return total


def titled_outcomes(test: StressTest) -> list[tuple[str, Outcome]]:
    percent = number(test.percent)
    lower = tr("Low end") if test.own_ranges else tr("{percent}% lower", percent=percent)
    higher = tr("High end") if test.own_ranges else tr("{percent}% higher", percent=percent)
    return [(lower, test.lower), (tr("As expected"), test.expected), (higher, test.higher)]
