"""Exporting the scenario, its plan and its plots. Each writer is imported when first used."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from threading import Event

from PySide6.QtCore import QFileInfo, QObject, QSettings, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QDialog, QFileDialog, QMenu, QWidget

from promolot.files.disk import explain_os_error, write_atomically
from promolot.files.exporting.formats import is_csv
from promolot.model.text import tr
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.plan_charts import PlanCharts
from promolot_gui.state.jobs import JobRunner
from promolot_gui.state.planner import Solution
from promolot_gui.state.recent import usual_folder
from promolot_gui.widgets.file_dialogs import file_stem
from promolot_gui.widgets.plain_text import as_menu_text
from promolot_gui.widgets.questions import Role, ask, warn
from promolot_gui.workspace import Workspace

_FOLDER_KEY = "export/folder"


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


# Asking where an export goes, and telling how it went.


def choose_destination(
    parent: QWidget, title: str, name: str, kinds: Mapping[str, str]
) -> Path | None:
    """A path with one of the extensions that `kinds` describes. The first is the default."""
    filters = {f"{kind} (*{extension})": extension for extension, kind in kinds.items()}
    stem = file_stem(name)
    folder = str(QSettings().value(_FOLDER_KEY, ""))
    start = Path(folder) if folder and QFileInfo(folder).isDir() else usual_folder()
    chosen, chosen_filter = QFileDialog.getSaveFileName(
        parent, title, str(start / (stem + next(iter(kinds)))), ";;".join(filters)
    )
    if not chosen:
        return None
    path = Path(chosen)
    QSettings().setValue(_FOLDER_KEY, str(path.parent))
    if path.suffix.lower() in kinds:
        return path
    # The file dialog has asked about overwriting only the name as it was typed.
    path = path.with_name(path.name + filters.get(chosen_filter, next(iter(kinds))))
    return path if not QFileInfo(path).exists() or _may_overwrite(parent, path) else None


def warn_not_written(parent: QWidget, path: Path, error: OSError) -> None:
    warn(
        parent,
        tr("“{path}” was not written: {cause}.", path=path, cause=explain_os_error(error)),
        tr("Nothing on disk has changed."),
    )


def _may_overwrite(parent: QWidget, path: Path) -> bool:
    choices = {True: (tr("&Overwrite"), Role.AcceptRole), False: (tr("Cancel"), Role.RejectRole)}
    return ask(parent, tr("“{name}” already exists.", name=path.name), "", choices)


class PlotSaver(QObject):
    """Offering every plot on the screen as an image. A feature need only draw on a Chart."""

    def __init__(self, workspace: Workspace, menu: QMenu) -> None:
        super().__init__(workspace)
        self._workspace, self.menu = workspace, menu
        menu.aboutToShow.connect(self._list_plots)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._equip_dialog)

    def _list_plots(self) -> None:
        self.menu.clear()
        window = self._workspace.window
        plots: list[QWidget] = [*window.findChildren(PlanCharts), *window.findChildren(Chart)]
        for plot in filter(QWidget.isVisible, plots):
            self.menu.addAction(as_menu_text(_title(plot)[:60]) + "…", partial(self._save, plot))
        if self.menu.isEmpty():
            self.menu.addAction(tr("No plot is on the screen")).setEnabled(False)

    def _equip_dialog(self, _: QWidget | None, focused: QWidget | None) -> None:
        """A dialog blocks the menu bar, so its plots get a context menu."""
        dialog = focused.window() if focused else None
        if isinstance(dialog, QDialog) and self._workspace.window in _owners(dialog):
            for chart in dialog.findChildren(Chart):
                if not chart.actions():
                    action = QAction(tr("Export as image…"), chart)
                    action.triggered.connect(self._save_own_chart)
                    chart.addAction(action)
                    chart.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def _save_own_chart(self) -> None:
        chart = self.sender().parent()
        assert isinstance(chart, Chart)
        self._save(chart)

    def _save(self, plot: QWidget) -> None:
        from promolot_gui.features.exporting.images import (  # not for the first window
            encode_png,
            encode_svg,
        )

        workspace, parent = self._workspace, plot.window()
        if workspace.planner.is_stale and workspace.result_tabs.isAncestorOf(plot):
            warn(parent, tr("This plot is out of date."), tr("Solve the scenario, then export."))
            return
        name = f"{workspace.document.product.name[:50]} {_title(plot)}"
        kinds = {".png": tr("PNG image"), ".svg": tr("SVG drawing")}
        if path := choose_destination(parent, tr("Export plot"), name, kinds):
            encode = encode_svg if path.suffix.lower() == ".svg" else encode_png
            try:
                write_atomically(path, encode(plot))
            except OSError as error:
                warn_not_written(parent, path, error)
            else:
                workspace.say(tr("Exported {path}", path=path))


def _title(plot: QWidget) -> str:
    return plot.legend.title if isinstance(plot, Chart) else tr("The whole plan")


def _owners(widget: QWidget) -> list[QWidget]:
    parent = widget.parentWidget()
    return [parent, *_owners(parent)] if parent else []
