"""What the plots of one product and of all have in common: the calendar on top, and no plan."""

from collections.abc import Sequence

from promolot.model.product import Product
from promolot.model.text import tr
from promolot_gui.look.colours import level_names
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.calendar_strip import CalendarRow, CalendarStrip
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.linked_charts import LinkedCharts
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.shown import Shown


class PlanCharts(LinkedCharts):
    """The base of a plan's charts.

    With no plan, they show the limits, what is decided and the period that fails.
    """

    def __init__(self, *beneath: PeriodChart) -> None:
        strip = CalendarStrip()
        super().__init__(strip, *beneath)
        self.strip = strip
        self.shown: Shown | None = None
        self._is_searching = False
        self.charts[-1].restyled.connect(self.redraw)

    def set_searching(self, is_searching: bool) -> None:
        self._is_searching = is_searching
        self._explain_blanks()

    def redraw(self) -> None:
        if (shown := self.shown) is None:
            return
        self._draw(shown)
        failure = shown.diagnosis.period_index if shown.diagnosis else None
        for chart in self.charts:
            chart.mark_failure(failure)
        if failure is not None:
            period = shown.portfolio.labels[failure]
            title = tr("Fails in {period}", period=period)
            if shown.plan:
                title = tr("A rule gives way by {period}", period=period)
            key = Key(title, current_palette().loss, Mark.HATCH)
            self.strip.set_keys([key, *self.strip.legend.keys])
        self._explain_blanks()
        self.read_out()

    def _draw(self, shown: Shown) -> None:
        raise NotImplementedError

    def _explain_blanks(self) -> None:
        raise NotImplementedError

    @property
    def _why_blank(self) -> str:
        """Empty where there is a plan."""
        if self.shown and self.shown.plan:
            return ""
        return tr("Looking for a plan…") if self._is_searching else tr("No plan to show")

    def _draw_calendars(self, shown: Shown, rows: Sequence[tuple[str, Product]]) -> None:
        def row(title: str, product: Product) -> CalendarRow:
            # Once a plan is agreed, a change is one against that. Two kinds would only confuse.
            is_compared = shown.plan and not product.rules.agreed
            previous = shown.previous_of(product) if is_compared else None
            calendar, changes = shown.calendar_of(product), shown.changes_of(product)
            before = previous.promotion if previous else None
            return CalendarRow(title, product, calendar, before, changes)

        self.strip.show_rows([row(*each) for each in rows], level_names(shown.portfolio))
