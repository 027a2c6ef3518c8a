"""A comparison: the finding, the figures side by side, the calendars and the profit bridge."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from promolot.analysis import compare_summary as summary
from promolot.analysis.compare import Approach, Comparison, compare
from promolot.model.text import tr
from promolot_gui.features.compare.difference import DifferencePanel
from promolot_gui.features.compare.table import ComparisonTable
from promolot_gui.plots.calendar_strip import CalendarStrip
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.live_view import LiveView
from promolot_gui.widgets.plain_text import embolden, plain_label


class ComparisonView(LiveView):
    """It takes its time limit and the paper's options from the planner."""

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__()
        self._document, self._planner = document, planner
        self._settings = planner.time_limit, planner.paper_options
        self.comparison: Comparison | None = None
        self.setAccessibleName(tr("Comparison"))
        self.again.setText(tr("Compare again"))
        embolden(self.summary)
        self.remarks = plain_label(wrap=True)
        self.remarks.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.figures = ComparisonTable()
        self.calendars = CalendarStrip()
        self.difference = DifferencePanel()
        self.figures.approach_selected.connect(self.difference.choose)
        self._lay_out()
        document.changed.connect(self.refresh)
        planner.changed.connect(self._follow_settings)

    def job(self) -> Job:
        scenario, (limit, options) = self._document.scenario, self._settings
        run = partial(compare, scenario, time_limit=limit, paper_options=options)
        return lambda report, stop: run(progress=report, stop=stop)

    def show_waiting(self) -> None:
        self.show_outcome(Comparison(self._document.scenario))

    def show_outcome(self, outcome: Comparison) -> None:
        if outcome is self.comparison:  # it is reported over and over until there is news
            return
        self.comparison = outcome
        self.summary.setText(summary.finding(outcome))
        self.remarks.setText("\n".join(f"• {remark}" for remark in summary.remarks(outcome)))
        self.remarks.setVisible(bool(self.remarks.text()))
        self.figures.show_comparison(outcome)
        self._show_calendars(outcome)
        self.difference.show_comparison(outcome)

    def _follow_settings(self) -> None:
        settings = self._planner.time_limit, self._planner.paper_options
        if settings != self._settings:
            self._settings = settings
            self.refresh()

    def _lay_out(self) -> None:
        calendar_page = QWidget()
        page = QVBoxLayout(calendar_page)
        page.setContentsMargins(0, 0, 0, 0)
        page.addWidget(self.calendars, 0, Qt.AlignmentFlag.AlignTop)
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

    def _show_calendars(self, comparison: Comparison) -> None:
        calendars = {}
        for approach in Approach:
            if calendar := comparison.calendar(approach):
                title = comparison.title(approach)
                if not comparison.plan(approach):
                    title = tr("{approach} (fails)", approach=title)
                calendars[title] = calendar
        self.calendars.show_calendars(comparison.scenario, calendars)
