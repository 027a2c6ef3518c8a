"""The weekly items of the Plan menu, and the What changed tab, which comes with an agreed plan."""

from PySide6.QtWidgets import QWidget

from promolot.model.changes import is_agreed
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr
from promolot_gui.widgets.lazy_tab import LazyTab
from promolot_gui.workspace import Section, Workspace


def install(workspace: Workspace) -> None:
    document, tabs, add = workspace.document, workspace.result_tabs, workspace.add_action
    changes = LazyTab(tabs, lambda: _changes_view(workspace))
    agree = add(Section.WEEKLY, tr("A&gree this plan…"), lambda: _ask_to_agree(workspace))
    withdraw = add(Section.WEEKLY, tr("&Withdraw the agreement"), lambda: _withdraw(workspace))
    move_on = add(Section.WEEKLY, tr("Ne&xt week…"), lambda: _ask_to_move_on(workspace, changes))
    workspace.enable_with_a_plan(agree)
    workspace.enable_with_a_plan(move_on)
    move_on.setToolTip(tr("Roll forward, read the forecast again, and see what changed"))
    move_on.setIconText(tr("Next week"))
    workspace.toolbar.addAction(move_on)

    def follow_agreement() -> None:
        shown = document.portfolio.products if document.shows_all else [document.product]
        withdraw.setEnabled(any(product.rules.agreed for product in shown))
        position = tabs.indexOf(changes)
        if is_agreed(document.portfolio) and position < 0:
            tabs.addTab(changes, tr("What changed"))
        elif not is_agreed(document.portfolio) and position >= 0:
            tabs.removeTab(position)

    document.scenario_changed.connect(follow_agreement)
    follow_agreement()


def _changes_view(workspace: Workspace) -> QWidget:
    from promolot_gui.features.weekly.changes_view import ChangesView

    view = ChangesView(workspace.document, workspace.planner)
    view.period_selected.connect(workspace.period_selected)
    return view


def _ask_to_agree(workspace: Workspace) -> None:
    from promolot_gui.features.weekly.dialogs import AgreeDialog

    document = workspace.document
    if document.finish_typing() and (solution := workspace.planner.current):
        dialog = AgreeDialog(solution, document.chosen, workspace.window)
        dialog.agreed.connect(lambda agreed: document.edit(agreed, tr("Agree this plan")))
        dialog.open()


def _withdraw(workspace: Workspace) -> None:
    from promolot.weekly.agreement import withdraw

    document = workspace.document
    products = [document.chosen] if document.chosen else None
    document.edit(withdraw(document.portfolio, products), tr("Withdraw the agreement"))


def _ask_to_move_on(workspace: Workspace, changes: QWidget) -> None:
    from promolot_gui.features.weekly.dialogs import NextWeekDialog

    def move_on(portfolio: Portfolio) -> None:
        workspace.document.edit(portfolio, tr("Next week"))
        if not workspace.planner.is_solving:
            workspace.planner.solve()
        if is_agreed(portfolio):
            workspace.result_tabs.setCurrentWidget(changes)

    if workspace.document.finish_typing() and (solution := workspace.planner.current):
        dialog = NextWeekDialog(solution, workspace.window)
        dialog.moved_on.connect(move_on)
        dialog.open()
