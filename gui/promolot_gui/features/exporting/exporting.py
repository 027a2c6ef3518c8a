"""Exporting the open scenario and its plan. Each writer is imported when it is first used."""

from collections.abc import Callable
from pathlib import Path
from threading import Event

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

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

    if not workspace.document.finish_typing():
        return
    portfolio = workspace.document.portfolio
    kinds = {".xlsx": tr("Excel workbook"), ".csv": tr("CSV, the period table only")}
    if path := choose_destination(workspace.window, tr("Export scenario"), _name(workspace), kinds):
        remark = csv_warning(portfolio) if is_csv(path) else None
        _write(workspace, path, lambda _: export_scenario(portfolio, path), remark)


def save_plan_table(workspace: Workspace) -> None:
    from promolot.files.exporting.plan import export_plan
    from promolot_gui.features.exporting.other_plans import kept_calendar

    kinds = {".xlsx": tr("Excel workbook"), ".csv": tr("CSV")}
    name = tr("{name} plan", name=_name(workspace))
    if chosen := _plan_and_path(workspace, tr("Export plan"), name, kinds):
        solution, path = chosen

        def write(stop: Event) -> None:
            kept = (
                None if is_csv(path) else kept_calendar(solution.portfolio, solution.result, stop)
            )
            export_plan(solution.portfolio, solution.result, path, kept=kept)

        _write(workspace, path, write)


def save_lots(workspace: Workspace) -> None:
    from promolot.files.exporting.plan import export_lots

    kinds = {".csv": tr("CSV"), ".xlsx": tr("Excel workbook")}
    name = tr("{name} lots", name=_name(workspace))
    if chosen := _plan_and_path(workspace, tr("Export lots to release"), name, kinds):
        solution, path = chosen
        _write(workspace, path, lambda _: export_lots(solution.portfolio, solution.result, path))


def save_report(workspace: Workspace) -> None:
    from promolot.files.exporting.planned import Planned
    from promolot_gui.features.exporting.other_plans import OtherPlans, completed
    from promolot_gui.features.exporting.report.pdf import encode_report
    from promolot_gui.features.exporting.report.plots import record_plots

    name = tr("{name} report", name=_name(workspace))
    if chosen := _plan_and_path(workspace, tr("Export report"), name, {".pdf": tr("PDF document")}):
        (solution, path), rivals, known = chosen, workspace.rivals, OtherPlans()
        if solution is workspace.planner.solution:
            known = OtherPlans(rivals.without_promotions, tuple(rivals.results))
        planned = Planned.of(solution.portfolio, solution.result)
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            plots, font = record_plots(planned), QApplication.font()
        finally:
            QApplication.restoreOverrideCursor()

        def write(stop: Event) -> None:
            others = completed(known, solution.portfolio, solution.result, stop)
            write_atomically(path, encode_report(planned, others, plots, font))

        _write(workspace, path, write)


def _name(workspace: Workspace) -> str:
    return workspace.document.portfolio.name.strip()[:60] or tr("Untitled")


def _plan_and_path(
    workspace: Workspace, title: str, name: str, kinds: dict[str, str]
) -> tuple[Solution, Path] | None:
    """The plan of the scenario as it stands. Without one, the user is told why."""
    planner = workspace.planner
    if not workspace.document.finish_typing():
        return None
    if solution := planner.current:
        path = choose_destination(workspace.window, title, name, kinds)
        # The search may have found a better plan while the name was typed.
        return (planner.current or solution, path) if path else None
    if planner.is_solving:
        detail = tr("The search has not found one yet. Export when it has.")
    elif planner.solution is None or planner.is_stale:
        detail = tr("The scenario as it stands has not been solved yet. Solve it, then export.")
    else:
        detail = tr("No plan was found for this scenario.")
    warn(workspace.window, tr("There is no current plan to export."), detail)
    return None


def _write(
    workspace: Workspace, path: Path, write: Callable[[Event], None], remark: str | None = None
) -> None:
    """Off the GUI thread. Stop cuts short the searches that `write` needs, but not the writing."""

    def attempt(_: object, stop: Event) -> OSError | None:
        try:
            write(stop)
        except OSError as error:
            return error
        return None

    def conclude(error: OSError | None) -> None:
        workspace.say("" if error else tr("Exported {path}", path=path))
        if error:
            warn_not_written(workspace.window, path, error)
        elif remark:
            warn(workspace.window, tr("Exported {path}", path=path), remark)
        runner.deleteLater()

    # Its own runner, so that a second export cannot cancel it.
    runner = JobRunner(workspace, stoppable=True)
    runner.finished.connect(conclude)
    runner.start(attempt)
    workspace.window.statusBar().showMessage(tr("Writing {path}…", path=path))  # until it ends
