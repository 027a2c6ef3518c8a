"""A sentence above the tabs when the plan cannot be taken at face value, and the way out."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton

from promolot.model.amounts import money
from promolot.model.result import Method, Result, Status, relative_gap
from promolot.model.text import tr
from promolot.model.units import Units
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.warning_lines import WarningBar

_CLOSE_ENOUGH = 0.02
"""A gap that is usual for many products. The headline gives it, and a warning would only nag."""


class Notice(WarningBar):
    solve_requested = Signal()

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner = planner
        self.solve_button = QPushButton(tr("Solve"))
        self.solve_button.clicked.connect(self.solve_requested)
        self.exact_button = QPushButton(tr("Use the exact method"))
        self.exact_button.clicked.connect(self._use_exact_method)
        self.row.addWidget(self.solve_button)
        self.row.addWidget(self.exact_button)
        planner.changed.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        planner, solution = self._planner, self._planner.solution
        if planner.is_settling:
            return
        text, offers_solve, offers_exact = "", False, False
        if planner.is_solving:
            pass
        elif refusal := planner.refusal:
            text, offers_exact = refusal, True
        elif solution is None:
            text, offers_solve = tr("This scenario has not been solved."), True
        elif planner.is_stale:
            text, offers_solve = tr("This result is from before your last change."), True
        else:
            text = _reservation(solution.result, solution.portfolio.units)
            offers_exact = solution.result.method is Method.PAPER
            offers_solve = not offers_exact
            if text and planner.ran_out_of_time:
                text += " " + tr("To search further, choose a longer time limit in the Plan menu.")
        self.label.setText(text)
        self.solve_button.setVisible(offers_solve)
        self.exact_button.setVisible(offers_exact)
        self.setVisible(bool(text))

    def _use_exact_method(self) -> None:
        self._planner.set_method(Method.EXACT)
        if not self._planner.is_solving:
            self.solve_requested.emit()


def _reservation(result: Result, units: Units) -> str:
    sentences = [result.note]
    if result.status is Status.UNKNOWN:
        sentences.append(tr("No plan was found, but one may exist."))
    elif result.status is Status.FEASIBLE and result.best and result.bound is not None:
        profit = result.best.profit
        if 0 < relative_gap(profit, result.bound) <= _CLOSE_ENOUGH:
            return ""
        room = money(result.bound - profit, units, profit)
        sentences.append(
            tr("This plan is valid, and a better one earns at most {more} more.", more=room)
        )
    elif result.status is Status.FEASIBLE:
        sentences.append(tr("This plan is valid, but it is not proven best."))
    return " ".join(filter(None, sentences))
