"""Two tabs, a third while there is something to compare, and four items of the Plan menu.

The first window shows none of their views, so each is imported when it is first used.
"""

from functools import cache
from typing import TYPE_CHECKING, cast

from PySide6.QtWidgets import QWidget

from promolot.model.text import tr, tr_count
from promolot_gui.widgets.lazy_tab import LazyTab
from promolot_gui.workspace import Section, Workspace

if TYPE_CHECKING:
    from promolot_gui.explore.comparisons import Comparisons
    from promolot_gui.explore.what_if_view import WhatIfView


def install(workspace: Workspace) -> None:
    tabs = workspace.result_tabs
    what_if = LazyTab(tabs, lambda: _what_if(workspace))
    tabs.addTab(what_if, tr("What if"))
    tabs.addTab(LazyTab(tabs, lambda: _sensitivity(workspace)), tr("Sensitivity"))

    def explain(period: int, has_start: bool) -> None:
        tabs.setCurrentWidget(what_if)
        cast("WhatIfView", what_if.content).charts.explain(period, has_start=has_start)

    workspace.period_questioned.connect(explain)

    comparisons, planner = cache(lambda: _comparisons(workspace)), workspace.planner
    add = workspace.add_action
    add(Section.CALENDAR, tr("Evaluate my &calendar"), lambda: comparisons().evaluate_calendar())
    keep = add(
        Section.REFERENCE, tr("&Keep this plan as a reference"), lambda: comparisons().keep_plan()
    )
    add(
        Section.REFERENCE,
        tr("Open a sce&nario as a reference…"),
        lambda: comparisons().choose_scenario(),
    )
    roll = add(Section.ROLL, tr("&Roll forward…"), lambda: _ask_to_roll(workspace))

    def enable_actions() -> None:
        has_plan = bool(planner.solution and planner.solution.result.plan)
        for action in (keep, roll):
            action.setEnabled(has_plan and not planner.is_stale)

    planner.changed.connect(enable_actions)
    enable_actions()


def _comparisons(workspace: Workspace) -> "Comparisons":
    from promolot_gui.explore.comparisons import Comparisons

    return Comparisons(workspace)


def _what_if(workspace: Workspace) -> "WhatIfView":
    from promolot_gui.explore.what_if_view import WhatIfView

    view = WhatIfView(workspace.document)
    view.charts.period_selected.connect(workspace.period_selected)
    return view


def _sensitivity(workspace: Workspace) -> QWidget:
    from promolot.analysis.sweep import Lever
    from promolot_gui.explore.pages import Pages
    from promolot_gui.explore.stress_view import StressView
    from promolot_gui.explore.sweep_view import LEVER_TITLES, SweepView

    document, planner, pages = workspace.document, workspace.planner, Pages()
    for lever in Lever:
        pages.add(tr(LEVER_TITLES[lever]), SweepView(document, planner, lever))
    pages.add(tr("Stress test"), StressView(document, planner))
    pages.choose(next(iter(pages.buttons)))
    return pages


def _ask_to_roll(workspace: Workspace) -> None:
    from promolot_gui.explore.roll_dialog import RollDialog

    solution = workspace.planner.solution
    assert solution is not None
    assert solution.result.plan is not None
    dialog = RollDialog(solution.scenario, solution.result.plan, workspace.window)

    def roll() -> None:
        assert dialog.rolled is not None
        periods = dialog.dropped.value()
        title = tr_count("Roll forward {count} period", "Roll forward {count} periods", periods)
        workspace.document.edit(dialog.rolled, title)

    dialog.accepted.connect(roll)
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
