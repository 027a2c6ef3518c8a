"""A whole plan: promotions, demand, production and stock over one period axis."""

from promolot.model.calendar import Calendar
from promolot.model.plan import Plan
from promolot.model.result import Diagnosis
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.calendar_strip import CalendarStrip
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.linked_charts import LinkedCharts
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.plan_series import demand_series, production_series, stock_series, top_of
from promolot_gui.plots.plan_wording import describe_period

_MARGIN = 0.08


class PlanPlot(LinkedCharts):
    def __init__(self) -> None:
        strip = CalendarStrip()
        charts = [PeriodChart(title) for title in (tr("Demand"), tr("Production"), tr("Stock"))]
        super().__init__(strip, *charts)
        self.strip = strip
        self.demand, self.production, self.stock = charts
        self.scenario: Scenario | None = None
        self.plan: Plan | None = None
        self._previous: Plan | None = None
        self._calendar: Calendar = ()
        self._failure: int | None = None
        self._is_searching = False
        self.stock.restyled.connect(self._redraw)
        self.setMinimumHeight(300)

    def show_plan(
        self,
        scenario: Scenario,
        plan: Plan | None,
        previous: Plan | None = None,
        *,
        diagnosis: Diagnosis | None = None,
    ) -> None:
        """What differs from `previous` is marked.

        With no plan, it shows the limits and the period that fails, and the demand of the calendar
        that could not be supplied, or else of the pins.
        """
        calendar = diagnosis.calendar if diagnosis else None
        self._failure = diagnosis.period_index if diagnosis else None
        self._calendar = plan.promotion if plan else calendar or scenario.periods.pinned
        is_comparable = plan and previous and len(previous.promotion) == scenario.horizon
        self.scenario, self.plan = scenario, plan
        self._previous = previous if is_comparable else None
        self._redraw()

    def set_searching(self, is_searching: bool) -> None:
        self._is_searching = is_searching
        self._explain_blanks()

    def describe(self, period: int, *, is_hovered: bool) -> str:
        return describe_period(self.scenario, self.plan, period) if self.scenario else ""

    def _redraw(self) -> None:
        scenario, plan, previous = self.scenario, self.plan, self._previous
        if scenario is None:
            return
        calendar = self._calendar
        before = previous.promotion if previous else calendar
        changed = [period for period, name in enumerate(calendar) if name != before[period]]
        self.strip.show_calendars(scenario, {"": calendar}, changed)
        tops = []
        for chart, series in (
            (self.demand, demand_series(scenario, plan, calendar)),
            (self.production, production_series(scenario, plan, previous)),
            (self.stock, stock_series(scenario, plan)),
        ):
            tops.append(top_of(series))
            chart.draw(series)
            chart.plot.setYRange(0, tops[-1], padding=_MARGIN)
            chart.plot.getAxis("left").setStyle(showValues=bool(chart.series))
            chart.plot.showGrid(y=bool(chart.series))
        self._mark_failure(scenario)
        self._explain_blanks()
        self.set_axes(scenario.periods.label, tops)
        self.read_out()

    def _explain_blanks(self) -> None:
        if self.plan is None:
            text = tr("Looking for a plan…") if self._is_searching else tr("No plan to show")
            self.production.show_message("" if self.production.series else text)  # not over a line
            self.stock.show_message(text)
        else:
            self.production.show_message("" if any(self.plan.production) else tr("Nothing is made"))
            self.stock.show_message("" if self.stock.series else tr("No stock is held"))

    def _mark_failure(self, scenario: Scenario) -> None:
        for chart in self.charts:
            chart.mark_failure(self._failure)
        if self._failure is not None:
            title = tr("Fails in {period}", period=scenario.periods.label[self._failure])
            key = Key(title, current_palette().loss, Mark.HATCH)
            self.strip.set_keys([key, *self.strip.legend.keys])
