"""Exporting the open scenario and its plan. Each writer is imported when it is first used."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from promolot.files.disk import write_atomically
from promolot.files.exporting.formats import is_csv
from promolot.model.text import tr
from promolot_gui.features.exporting.destination import choose_destination, warn_not_written
from promolot_gui.state.jobs import JobRunner
from promolot_gui.state.planner import Solution
from promolot_gui.widgets.questions import warn
from promolot_gui.workspace import Workspace


def save_scenario_table(workspace: Workspace) -> None:
    from promolot.files.exporting.scenario import csv_warning, export_scenario

    document = workspace.document
    if not document.finish_typing():
        return
    kinds = {".xlsx": tr("Excel workbook"), ".csv": tr("CSV, the period table only")}
    path = choose_destination(workspace.window, tr("Export scenario"), _name(workspace), kinds)
    if path:
        remark = csv_warning(document.scenario) if is_csv(path) else None
        _write(workspace, path, partial(export_scenario, document.scenario, path), remark)


def save_plan_table(workspace: Workspace) -> None:
    from promolot.files.exporting.plan import export_plan

    if solution := _current_solution(workspace):
        name = tr("{name} plan", name=_name(workspace))
        kinds = {".xlsx": tr("Excel workbook"), ".csv": tr("CSV")}
        if path := choose_destination(workspace.window, tr("Export plan"), name, kinds):
            _write(workspace, path, partial(export_plan, solution.scenario, solution.result, path))


def save_report(workspace: Workspace) -> None:
    from promolot_gui.features.exporting.report import encode_report

    if solution := _current_solution(workspace):
        name = tr("{name} report", name=_name(workspace))
        kinds = {".pdf": tr("PDF document")}
        if path := choose_destination(workspace.window, tr("Export report"), name, kinds):
            rivals = workspace.rivals.results if solution is workspace.planner.solution else []
            QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
            try:  # plots are widgets, which only this thread may draw
                content = encode_report(solution.scenario, solution.result, rivals)
            finally:
                QGuiApplication.restoreOverrideCursor()
            _write(workspace, path, partial(write_atomically, path, content))


def _name(workspace: Workspace) -> str:
    return workspace.document.scenario.name.strip()[:60] or tr("Untitled")


def _current_solution(workspace: Workspace) -> Solution | None:
    """The plan of the scenario as it stands. Without one, the user is told why."""
    if not workspace.document.finish_typing():
        return None
    solution = workspace.planner.solution
    if solution is None or workspace.planner.is_stale:
        detail = tr("The scenario as it stands has not been solved yet. Solve it, then export.")
    elif solution.result.plan is None:
        detail = tr("No plan was found for this scenario.")
    else:
        return solution
    warn(workspace.window, tr("There is no current plan to export."), detail)
    return None


def _write(
    workspace: Workspace, path: Path, write: Callable[[], None], remark: str | None = None
) -> None:
    def attempt(*_: object) -> OSError | None:
        try:
            write()
        except OSError as error:
            return error
        return None

    def conclude(error: OSError | None) -> None:
        if error:
            warn_not_written(workspace.window, path, error)
        elif remark:
            warn(workspace.window, tr("Exported {path}", path=path), remark)
        else:
            workspace.say(tr("Exported {path}", path=path))
        runner.deleteLater()

    runner = JobRunner(workspace)  # its own, so that a second export cannot cancel it
    runner.finished.connect(conclude)
    runner.start(attempt)
