"""The current plan, kept as it is, under a lower and a higher lift."""

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLabel, QVBoxLayout, QWidget

from promolot.analysis.stress import LIFT_ERROR, Outcome, StressTest, has_own_ranges, stress_test
from promolot.model.amounts import amount, money_decimals
from promolot.model.arrays import Floats
from promolot.model.fields import quote
from promolot.model.gains import profit_gain
from promolot.model.plan import statement
from promolot.model.portfolio import Portfolio
from promolot.model.text import from_to, listed, mark, number, tr, with_unit
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.linked_charts import LinkedCharts
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.plan_watch import PlanWatch
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.figure_table import Cell, FigureTable
from promolot_gui.widgets.live_view import LiveView
from promolot_gui.widgets.plain_text import plain_label

_MOST_SPANS = 4
_TROUBLES = {
    "runs_out": mark("{lift}: stock runs out in {periods}."),
    "below_safety_stock": mark("{lift}: below safety stock in {periods}."),
    "over_storage_limit": mark("{lift}: over the storage limit in {periods}."),
    "past_shelf_life": mark("{lift}: stock is past its shelf life in {periods}."),
}


class StressView(LiveView):
    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__()
        self._document, self._watch = document, PlanWatch(planner, self)
        self.own_ranges = QCheckBox(tr("Use each level's likely range"))
        self.own_ranges.setChecked(True)
        self.own_ranges.setToolTip(tr("The percentage then stands only for levels that have none."))
        self.percent = Entry(LIFT_ERROR)
        self.percent.setFixedWidth(60)
        for widget in (self.own_ranges, QLabel(tr(LIFT_ERROR.title)), self.percent, QLabel("%")):
            self.top_row.addWidget(widget)
        self.charts = StressCharts()
        self.figures = FigureTable(tr("The plan under each lift"))
        self.troubles = plain_label(wrap=True)
        self.troubles.setContentsMargins(8, 4, 8, 4)
        self._body = QWidget()
        column = QVBoxLayout(self._body)
        column.setContentsMargins(0, 2, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.figures, 0, Qt.AlignmentFlag.AlignLeft)
        column.addWidget(self.troubles)
        column.addWidget(self.charts, 1)
        self.column.addWidget(self._body, 1)
        self.column.addStretch()
        self.percent.committed.connect(self.refresh)
        self.own_ranges.toggled.connect(self.refresh)
        self._watch.due.connect(self.refresh)
        document.scenario_changed.connect(self.refresh)

    def job(self) -> Job | None:
        solution, percent = self._watch.solution, self.percent.value
        assert isinstance(percent, float)
        has_ranges = solution is not None and has_own_ranges(solution.portfolio)
        self.own_ranges.setVisible(has_ranges)
        if solution is None or (plan := solution.result.best) is None:
            self._body.hide()
            self.summary.setText(tr("There is no plan to test."))
            return None
        portfolio, own = solution.portfolio, has_ranges and self.own_ranges.isChecked()
        return lambda *_: (portfolio, stress_test(portfolio, plan, percent, own_ranges=own))

    def show_waiting(self) -> None:
        self._body.hide()
        self.summary.setText(tr("Working…"))

    def show_outcome(self, outcome: tuple[Portfolio, StressTest]) -> None:
        (scenario, test), product = outcome, self._document.chosen
        if scenario.is_single:
            test = test.of_product(scenario.products[0].name)
        self.summary.setText(
            tr("The plan from before the last edit, with its promotions and lots kept.")
            if self._watch.is_stale
            else tr("The current plan, with its promotions and lots kept. Unmet demand is lost.")
        )
        self._show_figures(scenario, test, product or "")
        self.troubles.setText("\n".join(troubles(scenario.labels, test, product)))
        self.charts.show_test(scenario.labels, test, product)
        self._body.show()

    def _show_figures(self, portfolio: Portfolio, test: StressTest, product: str) -> None:
        expected, units = test.expected.products.get(product, test.expected).plan, portfolio.units
        rows: list[list[Cell]] = []
        for title, whole in titled_outcomes(test):
            outcome = whole.products.get(product, whole)
            lost, left = column_of(outcome, "lost").sum(), column_of(outcome, "stock")[-1]
            gain = profit_gain(outcome.plan, expected)
            rows.append([title, outcome.plan.profit, gain, float(lost), float(left)])
        plans = (each.plan.breakdown for _, each in titled_outcomes(test))
        profit = tr(statement(*plans)["profit"])
        headers = [
            tr("Lift"),
            *(with_unit(title, units.money) for title in (profit, tr("Gain"))),
            *(with_unit(title, units.quantity) for title in (tr("Lost sales"), tr("Stock left"))),
        ]
        self.figures.show_rows(headers, rows, decimals=money_decimals([expected.profit]))
        self.figures.fit_width()
        self.figures.fit_height()


class StressCharts(LinkedCharts):
    """Stock and lost sales under each lift of the stress test."""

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


def troubles(labels: Sequence[str], test: StressTest, product: str | None) -> list[str]:
    """Where a plan gets into trouble under another lift, in sentences.

    Of a portfolio, those of one `product` or else of all.
    """
    sentences = [
        sentence
        for title, outcome in titled_outcomes(test)
        for sentence in _of_outcome(labels, title, outcome.products.get(product or "", outcome))
    ]
    return sentences or [tr("Stock does not run out, and stays within its limits.")]


def _of_outcome(labels: Sequence[str], lift: str, outcome: Outcome) -> Iterator[str]:
    for trouble, sentence in _TROUBLES.items():
        if periods := getattr(outcome, trouble):
            counts = {name: len(getattr(each, trouble)) for name, each in outcome.products.items()}
            names = sorted(filter(counts.get, counts), key=lambda name: -counts[name])
            text = tr(sentence, lift=lift, periods=_spans(labels, periods))
            yield (
                f"{text} {tr('Products: {names}.', names=listed(names, most=5))}" if names else text
            )
    for limit, periods in outcome.over_limits.items():
        yield tr(
            "{lift}: over the limit {limit} in {periods}.",
            lift=lift,
            limit=quote(limit),
            periods=_spans(labels, periods),
        )


def _spans(labels: Sequence[str], periods: Sequence[int]) -> str:
    grouped = groupby(enumerate(periods), lambda each: each[1] - each[0])
    runs = [[labels[period] for _, period in run] for _, run in grouped]
    if len(runs) > _MOST_SPANS:
        return tr("{count} periods, from {first} on", count=number(len(periods)), first=runs[0][0])
    return ", ".join(from_to(run[0], run[-1]) for run in runs)
