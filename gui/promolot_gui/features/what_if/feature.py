"""The What if tab's place in the window. Its view is imported when it is first used."""

from typing import TYPE_CHECKING, cast

from promolot.model.text import tr
from promolot_gui.widgets.lazy_tab import LazyTab
from promolot_gui.workspace import Workspace

if TYPE_CHECKING:
    from promolot_gui.features.what_if.what_if_view import WhatIfView


def install(workspace: Workspace) -> None:
    tabs = workspace.result_tabs
    tab = LazyTab(tabs, lambda: _view(workspace))
    tabs.addTab(tab, tr("What if"))

    def explain(period: int, has_start: bool) -> None:
        tabs.setCurrentWidget(tab)
        cast("WhatIfView", tab.content).charts.explain(period, has_start=has_start)

    workspace.period_questioned.connect(explain)


def _view(workspace: Workspace) -> "WhatIfView":
    from promolot_gui.features.what_if.what_if_view import WhatIfView

    view = WhatIfView(workspace.document, workspace.planner)
    view.charts.period_selected.connect(workspace.period_selected)
    return view
