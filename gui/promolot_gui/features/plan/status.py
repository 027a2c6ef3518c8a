"""The state of the solve, in a few words and as the line in the status bar."""

from PySide6.QtWidgets import QHBoxLayout

from promolot.exact.method import is_compiled
from promolot.model.amounts import gap_percent
from promolot.model.result import STATUS_TITLES, Status, System
from promolot.model.text import number, tr, tr_count
from promolot_gui.features.plan.view import PlannerView
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.plain_text import as_rich_text, plain_label


def state_title(planner: Planner) -> str:
    gap = _gap(planner)
    if planner.is_solving:
        if planner.current and planner.current.result.status is Status.BEST_EFFORT:
            return tr("Best effort, improving…")
        return tr("Within {gap}, improving…", gap=gap) if gap else tr("Solving…")
    if planner.solution is None:
        return tr("Not solved")
    if planner.is_stale:
        return tr("Out of date")
    if gap:
        return tr("Within {gap} of the best", gap=gap)
    return tr(STATUS_TITLES[planner.solution.result.status])


def state_in_words(planner: Planner) -> str:
    """What the state means for the plan, where the title does not make that plain."""
    is_together = planner.system is System.INTEGRATED
    if gap := _gap(planner):
        proven = tr("No plan earns over {gap} more", gap=gap)
        if not is_together:
            proven = tr("No lots for marketing's calendar earn over {gap} more", gap=gap)
        return tr("{proven} · still improving", proven=proven) if planner.is_solving else proven
    solution = None if planner.is_solving else planner.current
    if solution and solution.result.status is Status.BEST_EFFORT:
        return tr("Best effort: this plan does not keep every rule")
    if solution and solution.result.status is Status.OPTIMAL:
        if is_together:
            return tr("Optimal: no other plan earns more")
        return tr("Optimal: no other lots serve marketing's calendar better")
    return tr("Not proven best: a better plan may exist") if solution else state_title(planner)


def _gap(planner: Planner) -> str | None:
    """Of a plan that is not proven best, but has a bound above it."""
    result = planner.current.result if planner.current else None
    if not (result and result.best and result.status is Status.FEASIBLE):
        return None
    profit, bound = result.best.profit, result.bound
    return gap_percent(profit, bound) if bound is not None and bound > profit else None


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
        planner, portfolio = self.planner, self._document.portfolio
        parts = [state_in_words(planner)]
        if not portfolio.is_single:
            parts.append(tr_count("{count} product", "{count} products", len(portfolio.products)))
        parts.append(tr_count("{count} period", "{count} periods", portfolio.horizon))
        if planner.is_solving:
            if planner.record and planner.record.latest:
                parts.append(duration(planner.record.latest.seconds))
        elif planner.solution and not planner.is_stale:
            parts.append(duration(planner.solution.result.seconds))
        self.label.setText(" · ".join(parts))
