"""The Compare tab, and the items of the Plan menu that open the Side by side tab."""

from functools import cache
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from promolot.model.text import tr
from promolot_gui.widgets.lazy_tab import LazyTab
from promolot_gui.workspace import Section, Workspace

if TYPE_CHECKING:
    from promolot_gui.features.compare.comparisons import Comparisons


def install(workspace: Workspace) -> None:
    tabs = workspace.result_tabs
    tabs.addTab(LazyTab(tabs, lambda: _view(workspace)), tr("Compare"))

    comparisons, add = cache(lambda: _comparisons(workspace)), workspace.add_action
    add(Section.CALENDAR, tr("Evaluate my &calendar"), lambda: comparisons().evaluate_calendar())
    keep = add(
        Section.REFERENCE, tr("&Keep this plan as a reference"), lambda: comparisons().keep_plan()
    )
    workspace.enable_with_a_plan(keep)
    add(
        Section.REFERENCE,
        tr("Open a sce&nario as a reference…"),
        lambda: comparisons().choose_scenario(),
    )


def _comparisons(workspace: Workspace) -> "Comparisons":
    from promolot_gui.features.compare.comparisons import Comparisons

    return Comparisons(workspace)


def _view(workspace: Workspace) -> QWidget:
    from promolot_gui.features.compare.view import ComparisonView  # not needed for the first window

    view = ComparisonView(workspace.document, workspace.planner, workspace.rivals)
    view.calendars.period_selected.connect(workspace.period_selected)
    workspace.period_selected.connect(view.calendars.mark_period)
    return view
