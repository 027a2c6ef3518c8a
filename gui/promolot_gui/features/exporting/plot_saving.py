"""Offering every plot on the screen as an image. A feature need only draw on a Chart."""

from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QDialog, QMenu, QWidget

from promolot.files.disk import write_atomically
from promolot.model.text import tr
from promolot_gui.features.exporting.destination import choose_destination, warn_not_written
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.plan_charts import PlanCharts
from promolot_gui.widgets.plain_text import as_menu_text
from promolot_gui.widgets.questions import warn
from promolot_gui.workspace import Workspace


class PlotSaver(QObject):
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
