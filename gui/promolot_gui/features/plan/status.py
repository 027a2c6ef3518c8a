"""The state of the solve, in a few words and as the line in the status bar."""

from PySide6.QtWidgets import QHBoxLayout

from promolot.exact.method import is_compiled
from promolot.model.result import STATUS_TITLES, Status, System
from promolot.model.text import number, tr, tr_count
from promolot_gui.features.plan.view import PlannerView
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.plain_text import as_rich_text, plain_label


def state_title(planner: Planner) -> str:
    if planner.is_solving:
        return tr("Solving…")
    if planner.solution is None:
        return tr("Not solved")
    if planner.is_stale:
        return tr("Out of date")
    return tr(STATUS_TITLES[planner.solution.result.status])


def state_in_words(planner: Planner) -> str:
    """The title, with what it means for the plan where that is not plain."""
    solution = None if planner.is_solving or planner.is_stale else planner.solution
    status = solution.result.status if solution else None
    if solution and status is Status.OPTIMAL:
        if solution.result.system is System.INTEGRATED:
            return tr("Optimal: no other plan earns more")
        return tr("Optimal: no other lots serve marketing's calendar better")
    if status is Status.FEASIBLE:
        return tr("Not proven best: a better plan may exist")
    return state_title(planner)


def duration(seconds: float) -> str:
    decimals = 3 if seconds < 0.1 else 2 if seconds < 1 else 1
    return tr("{seconds} s", seconds=number(seconds, decimals))


class StatusLine(PlannerView):
    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__(planner)
        self._document = document
        self.label = plain_label()
        self.warning = plain_label(tr("The solver is not compiled, so it is slow"))
        advice = tr("Its plans are the same. Install a C compiler, then install Promolot again.")
        self.warning.setToolTip(as_rich_text(advice))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 4, 0)
        row.setSpacing(24)
        row.addWidget(self.warning)
        row.addWidget(self.label)
        self.warning.setVisible(not is_compiled())

    def refresh(self) -> None:
        planner, horizon = self.planner, self._document.scenario.horizon
        parts = [state_in_words(planner), tr_count("{count} period", "{count} periods", horizon)]
        if planner.is_solving:
            if planner.record and planner.record.latest:
                parts.append(duration(planner.record.latest.seconds))
        elif planner.solution and not planner.is_stale:
            parts.append(duration(planner.solution.result.seconds))
        self.label.setText(" · ".join(parts))
