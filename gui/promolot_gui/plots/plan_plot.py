"""One product's plan: promotions, demand, production and stock over one period axis."""

from promolot.model.plan import Plan
from promolot.model.product import Product
from promolot.model.text import tr
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.plan_charts import PlanCharts
from promolot_gui.plots.plan_series import (
    bottom_of,
    demand_series,
    production_series,
    stock_series,
    top_of,
)
from promolot_gui.plots.plan_wording import describe_period, titled
from promolot_gui.plots.shown import Shown

_MARGIN = 0.08


class PlanPlot(PlanCharts):
    def __init__(self) -> None:
        charts = [PeriodChart(title) for title in _titles()]
        super().__init__(*charts)
        self.demand, self.production, self.stock = charts
        self.product: Product | None = None
        self.plan: Plan | None = None
        self.strip.fit_height()
        self.setMinimumHeight(300)

    def show_plan(self, shown: Shown, product: str | None = None) -> None:
        """A file of one product need not name it."""
        self.shown, self.product = shown, shown.product(product)
        self.plan = shown.plans.get(self.product.name)
        self.redraw()

    def describe(self, period: int, *, is_hovered: bool) -> str:
        shown, product = self.shown, self.product
        return describe_period(shown, product, period) if shown and product else ""

    def _draw(self, shown: Shown) -> None:
        product, tops = self.product, []
        assert product is not None
        self._draw_calendars(shown, [("", product)])
        drawers = (demand_series, production_series, stock_series)
        for chart, title, drawer in zip(self.charts[1:], _titles(), drawers, strict=True):
            series = drawer(shown, product)
            tops.append(top_of(series))
            chart.set_title(titled(title, product.units.quantity))
            chart.draw(series)
            chart.plot.setYRange(bottom_of(series), tops[-1], padding=_MARGIN)
            chart.plot.getAxis("left").setStyle(showValues=bool(chart.series))
            chart.plot.showGrid(y=bool(chart.series))
        self.set_axes(product.labels, tops)

    def _explain_blanks(self) -> None:
        if self.plan is None:
            is_drawn_on = bool(self.production.series)
            self.production.show_message("" if is_drawn_on else self._why_blank)
            self.stock.show_message(self._why_blank)
        else:
            self.production.show_message("" if any(self.plan.production) else tr("Nothing is made"))
            self.stock.show_message("" if self.stock.series else tr("No stock is held"))


def _titles() -> tuple[str, str, str]:
    return tr("Demand"), tr("Production"), tr("Stock")
