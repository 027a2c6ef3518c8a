"""Shows the banner while no plan keeps every rule, and applies the remedy that is chosen."""

import threading
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject

from promolot.analysis.infeasible.remedies import Remedy, remedies
from promolot.analysis.infeasible.speed import speed_doubt, with_speed
from promolot.editing.speed import speed_of
from promolot.model.portfolio import Portfolio
from promolot.model.result import System
from promolot.model.text import tr
from promolot_gui.features.infeasible.banner import Banner
from promolot_gui.state.jobs import JobRunner
from promolot_gui.state.planner import Solution
from promolot_gui.workspace import Workspace


def install(workspace: Workspace) -> None:
    _Adviser(workspace)


class _Adviser(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._shown: Solution | None = None
        self._period = 0
        self._doubted: dict[str, float] = {}
        self._confirmed: dict[str, float] = {}
        """Speeds by product: those asked about, and those that the user has said are right."""
        self._banner = banner = Banner()
        workspace.banners.addWidget(banner)
        banner.hide()
        banner.chosen.connect(self._apply)
        banner.period_wanted.connect(self._select_period)
        banner.remedies_wanted.connect(self._look_for_remedies)
        banner.speed.answered.connect(self._set_speed)
        banner.speed.dismissed.connect(self._confirm_speed)
        workspace.document.replaced.connect(self._confirmed.clear)
        self._runner = JobRunner(self, stoppable=True)
        self._runner.reported.connect(self._add)
        self._runner.finished.connect(lambda stopped: banner.end_remedies(was_stopped=stopped))
        self._runner.failed.connect(lambda: banner.end_remedies(was_stopped=False))
        workspace.planner.solved.connect(self._follow)
        workspace.planner.changed.connect(self._follow)

    def _follow(self) -> None:
        planner, banner = self._workspace.planner, self._banner
        solution = planner.solution
        diagnosis = solution.result.diagnosis if solution else None
        # A remedy for an older scenario would undo the edits made since.
        banner.setEnabled(not planner.is_stale)
        if not solution or not diagnosis or planner.is_stale:
            self._runner.cancel()
            self._shown = None
            if not (diagnosis and planner.is_settling):
                banner.hide()
        elif solution is not self._shown:
            self._runner.cancel()
            self._shown = solution
            banner.show_diagnosis(diagnosis)
            banner.show()
            self._doubt_speed(solution)
            self._period = diagnosis.period_index
            if not self._is_typing():
                self._select_period()

    def _doubt_speed(self, solution: Solution) -> None:
        portfolio, doubt = solution.portfolio, speed_doubt(solution.portfolio)
        names = doubt.products if doubt else ()
        self._doubted = {n: speed_of(portfolio.product(n).plant.capacity_usage) for n in names}
        is_asking = not self._doubted.items() <= self._confirmed.items()
        self._banner.ask_about_speed(is_asking)
        if is_asking:
            named = names if len(portfolio.products) > 1 else ()
            self._banner.speed.ask(named, self._doubted[names[0]], portfolio.units)

    def _look_for_remedies(self) -> None:
        if self._shown:
            self._banner.begin_remedies()
            self._runner.start(partial(_find_remedies, self._shown))

    def _confirm_speed(self) -> None:
        if self._shown:
            self._confirmed |= self._doubted
            self._banner.show_period.setFocus()  # the button is about to go
            self._banner.ask_about_speed(False)
            self._look_for_remedies()

    def _set_speed(self, speed: float) -> None:
        edited = with_speed(self._workspace.document.portfolio, self._doubted, speed)
        self._edit(edited, tr("Set the speed"), self._workspace.planner.system)

    def _is_typing(self) -> bool:
        """If the cursor moved now, the next value would land in the wrong period."""
        workspace = self._workspace
        focus = workspace.window.focusWidget()
        is_edited = workspace.document.undo_stack.count() > 0
        return is_edited and focus is not None and workspace.input_tabs.isAncestorOf(focus)

    def _select_period(self) -> None:
        self._workspace.period_selected.emit(self._period)

    def _add(self, found: list[Remedy]) -> None:
        for remedy in found:
            self._banner.add_remedy(remedy)

    def _apply(self, remedy: Remedy) -> None:
        self._edit(remedy.scenario, tr("Apply a remedy"), remedy.system)

    def _edit(self, portfolio: Portfolio, title: str, system: System) -> None:
        workspace, planner = self._workspace, self._workspace.planner
        workspace.result_tabs.tabBar().setFocus()  # the button is about to go
        workspace.document.edit(portfolio, title)
        if system is not planner.system:
            planner.set_system(system)
        if not planner.solves_as_edited:
            planner.solve()


def _find_remedies(
    solution: Solution, report: Callable[[Remedy], None], stop: threading.Event
) -> bool:
    """Whether it was stopped."""
    for remedy in remedies(solution.portfolio, solution.result.system, stop=stop):
        report(remedy)
    return stop.is_set()
