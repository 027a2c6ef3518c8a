"""The Compare tab's place in the window."""

from promolot.model.text import tr
from promolot_gui.compare.tab import CompareTab
from promolot_gui.workspace import Workspace


def install(workspace: Workspace) -> None:
    tab = CompareTab(workspace.document, workspace.planner)
    workspace.result_tabs.addTab(tab, tr("Compare"))
    tab.view.calendars.period_selected.connect(workspace.period_selected)
    workspace.period_selected.connect(tab.view.calendars.mark_period)
