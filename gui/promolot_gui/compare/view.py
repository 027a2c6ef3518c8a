"""A comparison: the finding, the figures side by side, the calendars and the profit bridge."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QHBoxLayout,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from promolot.analysis import compare_summary as summary
from promolot.analysis.compare import Approach, Comparison
from promolot.model.text import tr
from promolot_gui.compare.difference import DifferencePanel
from promolot_gui.compare.table import ComparisonTable
from promolot_gui.plots.calendar_strip import CalendarStrip
from promolot_gui.widgets.plain_text import plain_label


class ComparisonView(QWidget):
    repeat_requested = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.comparison: Comparison | None = None
        self.finding, self.remarks = plain_label(wrap=True), plain_label(wrap=True)
        font = self.finding.font()
        font.setBold(True)
        self.finding.setFont(font)
        self.remarks.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.repeat = QPushButton(tr("Compare again"))
        self.repeat.clicked.connect(self.repeat_requested)
        self.figures = ComparisonTable()
        self.calendars = CalendarStrip()
        self.difference = DifferencePanel()
        self.figures.approach_selected.connect(self.difference.choose)
        self._lay_out()

    def show_comparison(self, comparison: Comparison) -> None:
        self.comparison = comparison
        self.finding.setText(summary.finding(comparison))
        self.remarks.setText("\n".join(f"• {remark}" for remark in summary.remarks(comparison)))
        self.remarks.setVisible(bool(self.remarks.text()))
        self.repeat.setVisible(not comparison.pending and comparison.was_stopped)
        self.figures.show_comparison(comparison)
        self._show_calendars(comparison)
        self.difference.show_comparison(comparison)

    def _lay_out(self) -> None:
        top = QHBoxLayout()
        top.addWidget(self.finding, 1)
        top.addWidget(self.repeat)
        calendar_page = QWidget()
        page = QVBoxLayout(calendar_page)
        page.setContentsMargins(0, 0, 0, 0)
        page.addWidget(self.calendars, 0, Qt.AlignmentFlag.AlignTop)
        self.charts = QTabWidget()
        self.charts.setAccessibleName(tr("Charts of the comparison"))
        self.charts.addTab(self.difference, tr("Where the difference comes from"))
        self.charts.addTab(calendar_page, tr("Calendars"))
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 6, 6, 4)
        column.setSpacing(4)
        column.addLayout(top)
        column.addWidget(self.figures)
        column.addWidget(self.remarks)
        column.addWidget(self.charts, 1)

    def _show_calendars(self, comparison: Comparison) -> None:
        calendars = {}
        for approach in Approach:
            if calendar := comparison.calendar(approach):
                title = comparison.title(approach)
                if not comparison.plan(approach):
                    title = tr("{approach} (fails)", approach=title)
                calendars[title] = calendar
        self.calendars.show_calendars(comparison.scenario, calendars)
