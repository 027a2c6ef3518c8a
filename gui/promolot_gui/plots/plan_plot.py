"""A whole plan: promotions, demand, production and stock over one period axis."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from promolot.model.calendar import Calendar
from promolot.model.plan import Plan
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr
from promolot_gui.plots.calendar_strip import CalendarStrip
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.plan_series import demand_series, production_series, stock_series, top_of
from promolot_gui.plots.readout import Readout, describe_period

_MARGIN = 0.08


class PlanPlot(QWidget):
    period_selected = Signal(int)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.scenario: Scenario | None = None
        self.plan: Plan | None = None
        self._previous: Plan | None = None
        self._calendar: Calendar = ()
        self.strip = CalendarStrip()
        self.demand = PeriodChart(tr("Demand"))
        self.production = PeriodChart(tr("Production"))
        self.stock = PeriodChart(tr("Stock"))
        self.charts = (self.strip, self.demand, self.production, self.stock)
        self.readout = Readout()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for chart, share in zip(self.charts, (0, 10, 10, 9), strict=True):
            column.addWidget(chart, share)
            chart.plot.getAxis("bottom").setStyle(showValues=chart is self.stock)
            chart.plot.sigXRangeChanged.connect(self._share_zoom)
            chart.period_hovered.connect(self._hover)
            chart.period_selected.connect(self.mark_period)
            chart.period_selected.connect(self.period_selected)
        column.addWidget(self.readout)
        self.stock.restyled.connect(self._redraw)
        self.setMinimumHeight(300)

    def show_plan(
        self,
        scenario: Scenario,
        plan: Plan | None,
        previous: Plan | None = None,
        *,
        calendar: Calendar | None = None,
    ) -> None:
        """What differs from `previous` is marked.

        With no plan, it shows the limits and the demand of `calendar`, or else of the pins.
        """
        self._calendar = plan.promotion if plan else calendar or scenario.periods.pinned
        is_comparable = plan and previous and len(previous.promotion) == scenario.horizon
        self.scenario, self.plan = scenario, plan
        self._previous = previous if is_comparable else None
        self._redraw()

    def mark_period(self, period: int | None) -> None:
        for chart in self.charts:
            chart.mark_period(period)
        self._describe(self.strip.selected_period)

    def show_all_periods(self) -> None:
        self.strip.show_all_periods()

    def _redraw(self) -> None:
        scenario, plan, previous = self.scenario, self.plan, self._previous
        if scenario is None:
            return
        for chart in self.charts:
            chart.set_periods(scenario.periods.label)
        calendar = self._calendar
        before = previous.promotion if previous else calendar
        changed = [period for period, name in enumerate(calendar) if name != before[period]]
        self.strip.show_calendars(scenario, {"": calendar}, changed)
        widest = 0
        for chart, series in (
            (self.demand, demand_series(scenario, plan, calendar)),
            (self.production, production_series(scenario, plan, previous)),
            (self.stock, stock_series(scenario, plan)),
        ):
            top = top_of(series)
            chart.draw(series)
            chart.plot.setYRange(0, top, padding=_MARGIN)
            figure = number(top, 0 if top >= 10 else None)
            widest = max(widest, self.fontMetrics().horizontalAdvance(figure))
        no_plan = "" if plan else tr("No plan to show")
        self.production.show_message(no_plan)
        self.stock.show_message(no_plan or ("" if self.stock.series else tr("No stock is held")))
        for chart in self.charts:
            chart.plot.getAxis("left").setWidth(max(widest + 16, 58))
        self._describe(self.strip.selected_period)

    def _share_zoom(self, _: object, periods: tuple[float, float]) -> None:
        # pyqtgraph's own link aligns by screen position, which drifts while a tab is hidden.
        for chart in self.charts:
            if tuple(chart.plot.viewRange()[0]) != tuple(periods):
                chart.plot.setXRange(*periods, padding=0)

    def _hover(self, period: int | None) -> None:
        for chart in self.charts:
            chart.mark_hover(period)
        self._describe(self.strip.selected_period if period is None else period)

    def _describe(self, period: int | None) -> None:
        text = ""
        if self.scenario and period is not None:
            text = describe_period(self.scenario, self.plan, period)
        self.readout.show_text(text)
        for chart in self.charts:
            chart.setAccessibleDescription(text)
