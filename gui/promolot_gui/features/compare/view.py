"""A comparison: the finding, the figures side by side, the calendars and the profit bridge."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from promolot.analysis import compare_summary as summary
from promolot.analysis.compare import Approach, Comparison, finish
from promolot.analysis.search import side_time_limit
from promolot.coordination.method import is_hard
from promolot.model.result import Result, Status
from promolot.model.text import tr
from promolot.paper.scope import unsupported
from promolot_gui.features.compare.difference import DifferencePanel
from promolot_gui.features.compare.table import ComparisonTable
from promolot_gui.look.colours import level_names
from promolot_gui.plots.calendar_strip import CalendarStrip
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.planner import Planner
from promolot_gui.state.rivals import Rivals
from promolot_gui.widgets.live_view import LiveView
from promolot_gui.widgets.plain_text import embolden, plain_label


class ComparisonView(LiveView):
    """It takes its time limit and the paper's options from the planner."""

    def __init__(self, document: Document, planner: Planner, rivals: Rivals) -> None:
        super().__init__()
        self._document, self._planner, self._rivals = document, planner, rivals
        self._settings = planner.time_limit, planner.paper_options
        self._is_provisional = False
        self.comparison: Comparison | None = None
        self.setAccessibleName(tr("Comparison"))
        self.again.setText(tr("Compare again"))
        embolden(self.summary)
        self.remarks = plain_label(wrap=True)
        self.remarks.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.figures = ComparisonTable(tr("Profit and costs of each approach"))
        self.calendars = CalendarStrip()
        self.counts = ComparisonTable(tr("Promotions of each product"))
        self.difference = DifferencePanel()
        self.figures.approach_selected.connect(self.difference.choose)
        self._lay_out()
        document.changed.connect(self.refresh)
        document.choice_changed.connect(self._show_calendars)
        planner.changed.connect(self._follow_planner)
        rivals.changed.connect(self._follow_planner)

    def job(self) -> Job:
        portfolio, (limit, options) = self._document.portfolio, self._settings
        self._is_provisional = is_hard(portfolio) and self._is_planner_at_work()
        begun = Comparison(portfolio, unsupported(portfolio), self._known_results())
        return partial(
            finish, begun, side_time_limit(portfolio, limit, len(begun.pending)), options
        )

    def show_waiting(self) -> None:
        self.show_outcome(Comparison(self._document.portfolio))

    def show_outcome(self, outcome: Comparison) -> None:
        if outcome is self.comparison:  # it is reported over and over until there is news
            return
        self.comparison = outcome
        self._planner.offer(outcome.portfolio, outcome.results.values())
        self.summary.setText(summary.finding(outcome))
        self.remarks.setText("\n".join(f"• {remark}" for remark in summary.remarks(outcome)))
        self.remarks.setVisible(bool(self.remarks.text()))
        self.figures.show_figures(outcome)
        self._show_calendars()
        self.difference.show_comparison(outcome)

    def _is_planner_at_work(self) -> bool:
        return self._planner.is_solving or self._rivals.is_busy

    def _known_results(self) -> dict[Approach, Result]:
        """Two searches with no proof may end apart, and the headline must agree with this tab."""
        solution = self._planner.current
        if solution is None or self._planner.is_solving or not is_hard(solution.portfolio):
            return {}
        results = (solution.result, *self._rivals.results)
        return {
            Approach(each.system): each for each in results if each.status is not Status.UNKNOWN
        }

    def _follow_planner(self) -> None:
        settings = self._planner.time_limit, self._planner.paper_options
        if settings != self._settings or (self._is_provisional and not self._is_planner_at_work()):
            self._settings = settings
            self.refresh()

    def _lay_out(self) -> None:
        calendar_page = QWidget()
        page = QVBoxLayout(calendar_page)
        page.setContentsMargins(0, 0, 0, 0)
        page.addWidget(self.calendars, 0, Qt.AlignmentFlag.AlignTop)
        page.addWidget(self.counts, 1)
        self.charts = QTabWidget()
        self.charts.setAccessibleName(tr("Charts of the comparison"))
        self.charts.addTab(self.difference, tr("Where the difference comes from"))
        self.charts.addTab(calendar_page, tr("Calendars"))
        self.top_row.setContentsMargins(0, 0, 0, 0)
        self.column.setContentsMargins(6, 6, 6, 4)
        self.column.setSpacing(4)
        self.column.addWidget(self.figures)
        self.column.addWidget(self.remarks)
        self.column.addWidget(self.charts, 1)

    def _show_calendars(self) -> None:
        if (comparison := self.comparison) is None:
            return
        portfolio = comparison.portfolio
        chosen = portfolio.products[0].name if portfolio.is_single else self._document.chosen
        product = next((each for each in portfolio.products if each.name == chosen), None)
        self.calendars.setVisible(product is not None)
        self.counts.setVisible(product is None)
        self.charts.setTabText(1, tr("Calendars") if product else tr("Promotions of each product"))
        if product is None:
            self.counts.show_promotions(comparison)
            return
        calendars = {}
        for approach in Approach:
            if calendar := comparison.calendar(approach, product.name):
                title = comparison.title(approach)
                if not comparison.plan(approach):
                    title = tr("{approach} (fails)", approach=title)
                calendars[title] = calendar
        self.calendars.show_calendars(product, calendars, level_names(portfolio))
