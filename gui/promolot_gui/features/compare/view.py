"""A comparison: the finding, the figures side by side, the calendars and the profit bridge."""

from functools import partial

from PySide6.QtCore import QIdentityProxyModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from promolot.analysis import compare_summary as summary
from promolot.analysis.compare import APART, Approach, Comparison, finish
from promolot.analysis.search import side_time_limit
from promolot.coordination.method import is_hard
from promolot.model.result import Result, Status
from promolot.model.text import tr
from promolot.paper.scope import unsupported
from promolot_gui.look.colours import level_names
from promolot_gui.plots.bridge import BridgeChart
from promolot_gui.plots.calendar_strip import CalendarStrip
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.planner import Planner
from promolot_gui.state.rivals import Rivals
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.live_view import LiveView
from promolot_gui.widgets.plain_text import embolden, on_two_lines, plain_label

_PROFIT_ROW = 1
_Role = Qt.ItemDataRole
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class ComparisonView(LiveView):
    """The Compare tab. It takes its time limit and the paper's options from the planner."""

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
        unusable = (Status.UNKNOWN, Status.BEST_EFFORT)
        return {Approach(each.system): each for each in results if each.status not in unusable}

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


class ComparisonTable(FigureTable):
    """The figures of a comparison, a column for each approach.

    As wide as it is let.
    """

    approach_selected = Signal(object)

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self._approaches: list[Approach] = []
        aligned = _SetRight(self)
        aligned.setSourceModel(self.model())
        self.setModel(aligned)
        self.selectionModel().currentColumnChanged.connect(self._select)

    def show_figures(self, comparison: Comparison) -> None:
        """As tall as its rows."""
        self._show(comparison, summary.rows(comparison), [_PROFIT_ROW])
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.fit_height()

    def show_promotions(self, comparison: Comparison) -> None:
        self._show(comparison, summary.promotions_by_product(comparison), [])

    def _show(self, comparison: Comparison, rows: list[summary.Row], bold: list[int]) -> None:
        self._approaches = comparison.approaches
        self.show_rows(
            ["", *("\n".join(on_two_lines(comparison.title(each))) for each in self._approaches)],
            [(row.title, *row.cells) for row in rows],
            bold_rows=bold,
            decimals=summary.decimals(comparison),
        )
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)

    def _select(self, cell: QModelIndex) -> None:
        if cell.column() > 0:
            self.approach_selected.emit(self._approaches[cell.column() - 1])


class _SetRight(QIdentityProxyModel):
    """A column with no plan holds only text, and would jump to the left."""

    def data(
        self, index: QModelIndex | QPersistentModelIndex, role: int = _Role.DisplayRole
    ) -> object:
        if role == _Role.TextAlignmentRole and index.column() > 0:
            return _RIGHT
        return super().data(index, role)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> object:
        if role == _Role.TextAlignmentRole:
            return _RIGHT
        return super().headerData(section, orientation, role)


class DifferencePanel(QWidget):
    """What deciding together gains over another approach, part by part.

    Until the user picks a rival, it is that of the finding.
    """

    def __init__(self) -> None:
        super().__init__()
        self._comparison: Comparison | None = None
        self._chosen: Approach | None = None
        self._rivals: list[Approach] = []
        self.bridge = BridgeChart(tr("What deciding together gains"))
        self.bridge.let_shrink()
        self.rival = QComboBox()
        self.rival.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.rival.setAccessibleName(tr("Compared with"))
        self.rival.activated.connect(lambda index: self.choose(self._rivals[index]))
        label = QLabel(tr("Compared with"))
        label.setBuddy(self.rival)
        choice = QVBoxLayout()
        choice.setContentsMargins(6, 4, 0, 0)
        choice.addWidget(label)
        choice.addWidget(self.rival)
        choice.addStretch()
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addLayout(choice)
        row.addWidget(self.bridge, 1)

    def choose(self, approach: Approach) -> None:
        if self._comparison and approach in self._rivals:
            self._chosen = approach
            self.show_comparison(self._comparison)

    def show_comparison(self, comparison: Comparison) -> None:
        self._comparison = comparison
        has_failed = APART in comparison.results and not comparison.plan(APART)
        rivals: list[Approach] = [
            each for each in comparison.approaches if each is not Approach.INTEGRATED
        ]
        if rivals != self._rivals:
            self._rivals, self._chosen = rivals, None
            self.rival.clear()
            self.rival.addItems([""] * len(rivals))
        rival = self._chosen or (Approach.NO_PROMOTION if has_failed else APART)
        for index, approach in enumerate(self._rivals):
            self.rival.setItemText(index, comparison.title(approach))
        self.rival.setCurrentIndex(self._rivals.index(rival))
        together, other = comparison.plan(Approach.INTEGRATED), comparison.plan(rival)
        if together and other:
            self.bridge.show_gains(together.breakdown, other.breakdown)
            message = "" if self.bridge.steps else tr("Revenue and every cost are the same.")
        else:
            self.bridge.clear()
            is_pending = {rival, Approach.INTEGRATED} & set(comparison.pending)
            message = tr("Working…") if is_pending else tr("This needs a plan from both of them.")
        self.bridge.show_message(message)
