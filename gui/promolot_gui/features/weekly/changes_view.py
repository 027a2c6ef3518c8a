"""The What changed tab: the plan against the agreed one."""

from threading import Event

from PySide6.QtCore import QModelIndex, Signal

from promolot.analysis.search import side_time_limit
from promolot.model.changes import (
    CHANGE_COLUMNS,
    Change,
    changes,
    changes_promotions,
    changes_text,
    keeping_text,
)
from promolot.model.text import tr
from promolot.weekly.agreement import solve_as_agreed
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.state.plan_watch import PlanWatch
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.live_view import LiveView


class ChangesView(LiveView):
    """The changes against the agreed plan, and what keeping that would cost."""

    period_selected = Signal(int)

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__()
        self._planner = planner
        self._changes: list[Change] = []
        self.table = FigureTable(tr("What changed"))
        self.table.setSelectionBehavior(FigureTable.SelectionBehavior.SelectRows)
        self.table.selectionModel().currentRowChanged.connect(self._point_at)
        self.column.addWidget(self.table, 1)
        PlanWatch(planner, self).due.connect(self.refresh)
        document.changed.connect(self.refresh)

    def job(self) -> Job | None:
        solution = self._planner.current
        if solution is None or solution.result.best is None:
            self._list([], has_products=False)
            is_solving = self._planner.is_solving
            self.summary.setText(tr("Solving…") if is_solving else tr("There is no plan yet."))
            return None
        portfolio, result = solution.portfolio, solution.result
        self._list(changes(portfolio, solution.result.best), not portfolio.is_single)
        self.summary.setText(changes_text(self._changes))
        if not changes_promotions(self._changes):
            return None

        limit = side_time_limit(portfolio, self._planner.time_limit)

        def price_keeping(_: object, stop: Event) -> str:
            kept = solve_as_agreed(portfolio, result, time_limit=limit, stop=stop)
            return keeping_text(result, kept, portfolio.units)

        return price_keeping

    def show_waiting(self) -> None:
        self.show_outcome(tr("Working out what keeping the agreed calendar would cost…"))

    def show_outcome(self, outcome: str) -> None:
        self.summary.setText(f"{changes_text(self._changes)} {outcome}")

    def _list(self, found: list[Change], has_products: bool) -> None:
        self._changes, first = found, 0 if has_products else 1
        headers = [tr(title) for title in CHANGE_COLUMNS[first:]]
        self.table.show_rows(headers, [change.texts()[first:] for change in found])

    def _point_at(self, row: QModelIndex) -> None:
        if row.isValid():
            self.period_selected.emit(self._changes[row.row()].period)
