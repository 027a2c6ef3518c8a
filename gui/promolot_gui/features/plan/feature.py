"""The plan's place in the window: its controls, headline, notices, tabs and status."""

from promolot.editing.products import product_names
from promolot.model.exceptions import ExceptionRun
from promolot.model.text import tr
from promolot_gui.features.plan.controls import PaperShortcuts, SolveControls
from promolot_gui.features.plan.headline import Headline, Notice
from promolot_gui.features.plan.period_menu import PeriodMenu
from promolot_gui.features.plan.plan_tab import PlanTab
from promolot_gui.features.plan.progress_tab import ProgressTab
from promolot_gui.features.plan.status import StatusLine
from promolot_gui.features.plan.table_tab import TableTab
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.widgets.lazy_tab import LazyTab
from promolot_gui.workspace import Section, Workspace


def install(workspace: Workspace) -> None:
    document, planner = workspace.document, workspace.planner
    controls = SolveControls(workspace)
    headline, notice = Headline(document, planner, workspace.rivals), Notice(planner)
    notice.solve_requested.connect(controls.solve)
    workspace.banners.addWidget(headline)
    workspace.banners.addWidget(notice)
    workspace.banners.addWidget(headline.exceptions)
    workspace.window.statusBar().addPermanentWidget(StatusLine(document, planner))

    menu = PeriodMenu(document, planner, workspace.window)
    workspace.place(Section.CALENDAR, menu.menuAction())
    workspace.period_selected.connect(menu.select)
    menu.questioned.connect(workspace.period_questioned)

    tabs = workspace.result_tabs
    plan_tab, table_tab = PlanTab(document, planner, tabs), TableTab(document, planner)
    plan_tab.menu_requested.connect(menu.open_at)
    plan_tab.product_selected.connect(menu.select_product)
    for tab in (plan_tab, table_tab):
        tab.period_selected.connect(workspace.period_selected)
        workspace.period_selected.connect(tab.mark_period)
    tabs.addTab(plan_tab, tr("Plan"))
    tabs.addTab(table_tab, tr("Table"))
    progress_tab = LazyTab(tabs, lambda: ProgressTab(planner))
    tabs.addTab(progress_tab, tr("Progress"))
    PaperShortcuts(workspace, progress_tab)

    def go_to(run: ExceptionRun) -> None:
        """A line's or a limit's exception is shown among all products."""
        if run.product is None or run.product in product_names(document.portfolio):
            document.choose(run.product)
        if tabs.currentWidget() is not table_tab or run.product is None:
            tabs.setCurrentWidget(plan_tab)
        if run.labels[0] in document.portfolio.labels:  # the plan may be out of date
            workspace.period_selected.emit(document.portfolio.labels.index(run.labels[0]))

    headline.exceptions.chosen.connect(go_to)

    def show_all_periods() -> None:
        for chart in tabs.findChildren(PeriodChart):
            chart.show_all_periods()

    workspace.add_action(Section.MOVE, tr("Show &all periods"), show_all_periods, "Ctrl+0")
