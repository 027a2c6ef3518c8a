"""The Sensitivity tab's place in the window. Its views are imported when it is first used."""

from PySide6.QtWidgets import QWidget

from promolot.model.text import tr
from promolot_gui.widgets.lazy_tab import LazyTab
from promolot_gui.workspace import Workspace


def install(workspace: Workspace) -> None:
    tabs = workspace.result_tabs
    tabs.addTab(LazyTab(tabs, lambda: _pages(workspace)), tr("Sensitivity"))


def _pages(workspace: Workspace) -> QWidget:
    from promolot.analysis.sweep import Lever
    from promolot_gui.features.sensitivity.stress_view import StressView
    from promolot_gui.features.sensitivity.sweep_view import LEVER_TITLES, SweepView
    from promolot_gui.widgets.pages import Pages

    document, planner, pages = workspace.document, workspace.planner, Pages()
    for lever in Lever:
        pages.add(tr(LEVER_TITLES[lever]), SweepView(document, planner, lever))
    pages.add(tr("Stress test"), StressView(document, planner))
    pages.choose(next(iter(pages.buttons)))
    return pages
