"""The Compare tab's place in the window."""

from PySide6.QtWidgets import QWidget

from promolot.model.text import tr
from promolot_gui.widgets.lazy_tab import LazyTab
from promolot_gui.workspace import Workspace


def install(workspace: Workspace) -> None:
    tabs = workspace.result_tabs
    tabs.addTab(LazyTab(tabs, lambda: _view(workspace)), tr("Compare"))


def _view(workspace: Workspace) -> QWidget:
    from promolot_gui.compare.view import ComparisonView  # not needed for the first window

    view = ComparisonView(workspace.document, workspace.planner)
    view.calendars.period_selected.connect(workspace.period_selected)
    workspace.period_selected.connect(view.calendars.mark_period)
    return view
