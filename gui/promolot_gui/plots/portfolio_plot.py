"""The plan for all products: their calendars, the lines' load, cover and the limits' use."""

from collections.abc import Collection
from enum import Enum, auto

from promolot.model.text import tr
from promolot_gui.look.colours import product_colours
from promolot_gui.plots.load_chart import LoadChart, stacked
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.plan_charts import PlanCharts
from promolot_gui.plots.plan_wording import describe_period
from promolot_gui.plots.row_chart import RowChart
from promolot_gui.plots.shaded_rows import ShadedRows, cover_shading, limit_shading, line_shading
from promolot_gui.plots.shared_wording import cover_title, describe_limit, describe_line
from promolot_gui.plots.shown import Shown

_LOAD_HEIGHT = 135
_ONLY_LOAD_HEIGHT = 200
_CLAIMED_PRODUCTS, _CLAIMED_OTHERS = 18, 6
"""However many rows a chart has, it leaves the others the room that this many would."""


class Part(Enum):
    CALENDAR = auto()
    LOAD = auto()
    COVER = auto()
    LIMITS = auto()


class PortfolioPlot(PlanCharts):
    """With more lines than load charts, each line is a shaded row and the selected one is drawn."""

    def __init__(self, load_charts: int = 3) -> None:
        lines, limits = ShadedRows(tr("Utilisation")), ShadedRows(tr("Limits"))
        loads, cover = [LoadChart() for _ in range(load_charts)], ShadedRows("")
        super().__init__(lines, *loads, cover, limits)
        self.lines, self.loads, self.cover, self.limits = lines, loads, cover, limits
        self.parts: Collection[Part] = tuple(Part)
        self._drawn_lines: range = range(0)
        """The place in `Shown.lines` of each load chart that is in use."""
        lines.row_selected.connect(self._follow_line)
        for chart, twin in ((self.strip, cover), (cover, self.strip)):
            chart.row_selected.connect(self._follow_product)
            chart.scroll_with(twin)

    def show_plan(self, shown: Shown) -> None:
        self.shown = shown
        self.redraw()

    def show_parts(self, parts: Collection[Part]) -> None:
        self.parts = parts
        self.redraw()

    def full_height(self) -> int:
        """At which no row is out of view."""
        return sum(
            chart.height_for(len(chart.titles))
            if isinstance(chart, RowChart)
            else self._load_height
            for chart in self.charts
            if chart.isVisibleTo(self)
        )

    def describe(self, period: int, *, is_hovered: bool) -> str:
        shown, chart = self.shown, self.chart_in_question
        if shown is None:
            return ""
        if isinstance(chart, LoadChart) and self._drawn_lines:
            line = shown.lines[self._drawn_lines[self.loads.index(chart)]]
            return describe_line(shown, line, period)
        if chart is self.lines:
            return describe_line(shown, shown.lines[self.lines.row_in_question], period)
        if chart is self.limits:
            limit = shown.portfolio.limits[self.limits.row_in_question]
            return describe_limit(shown, limit, period)
        row = (self.cover if chart is self.cover else self.strip).row_in_question
        return describe_period(shown, shown.portfolio.products[row], period, is_named=True)

    def _draw(self, shown: Shown) -> None:
        """Only the parts on show, as a search sends several plans a second."""
        portfolio, used = shown.portfolio, list[PeriodChart]()
        if Part.CALENDAR in self.parts:
            self._draw_calendars(shown, [(each.name, each) for each in portfolio.products])
            used.append(self.strip)
        if Part.LOAD in self.parts:
            used += self._draw_loads(shown)
        if Part.COVER in self.parts:
            self.cover.set_title(cover_title(portfolio.labels))
            self.cover.show_shading(cover_shading(portfolio.products, list(shown.plans.values())))
            used.append(self.cover)
        if Part.LIMITS in self.parts and portfolio.limits:
            self.limits.show_shading(limit_shading(shown))
            used.append(self.limits)
        self.show_only(used)
        self._share_height(used)
        titles = [title for chart in used if isinstance(chart, RowChart) for title in chart.titles]
        self.set_axes(portfolio.labels, [*titles, *(chart.top for chart in self.loads)])

    def _draw_loads(self, shown: Shown) -> list[PeriodChart]:
        portfolio, lines, colours = shown.portfolio, shown.lines, product_colours(shown.portfolio)
        is_crowded = len(lines) > len(self.loads)
        self._drawn_lines = range(len(lines))
        if is_crowded:
            self.lines.show_shading(line_shading(lines))
            self._drawn_lines = range(self.lines.selected_row, self.lines.selected_row + 1)
        for chart, place in zip(self.loads, self._drawn_lines, strict=False):
            line = lines[place]
            loads = [(each, shown.plans[each.name].load) for each in shown.planned_on(line)]
            chart.show_line(line, stacked(loads, colours), shown.worth_of(line), portfolio.units)
        if not lines:
            lots = [(shown.product(name), plan.production) for name, plan in shown.plans.items()]
            self.loads[0].show_output(stacked(lots, colours), portfolio.units)
        return [*[self.lines] * is_crowded, *self.loads[: len(self._drawn_lines) or 1]]

    def _share_height(self, charts: Collection[PeriodChart]) -> None:
        for chart in charts:
            if isinstance(chart, RowChart):
                most = _CLAIMED_PRODUCTS if chart in (self.strip, self.cover) else _CLAIMED_OTHERS
                self.column.setStretchFactor(chart, chart.height_for(min(len(chart.titles), most)))
            else:
                self.column.setStretchFactor(chart, self._load_height)

    @property
    def _load_height(self) -> int:
        return _LOAD_HEIGHT if len(self._drawn_lines) > 1 else _ONLY_LOAD_HEIGHT

    def _explain_blanks(self) -> None:
        for chart in (self.loads[0], self.cover, self.limits):
            chart.show_message(self._why_blank)

    def _follow_line(self, row: int) -> None:
        if self.shown and row not in self._drawn_lines:
            self.redraw()

    def _follow_product(self, row: int) -> None:
        for chart in (self.strip, self.cover):
            chart.mark_row(row)
        if self.shown and self.lines.isVisibleTo(self):
            product = self.shown.portfolio.products[row]
            for place, line in enumerate(self.shown.lines):
                if product in self.shown.planned_on(line):
                    self.lines.select_row(place)
