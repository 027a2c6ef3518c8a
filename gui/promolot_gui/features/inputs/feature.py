"""Puts the input tabs and the Edit menu in the window."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeySequence

from promolot.editing.sheets.periods import ColumnKey
from promolot.model.text import tr
from promolot_gui.features.inputs.cell_actions import CellActions
from promolot_gui.features.inputs.next_step import Lack, NextStep
from promolot_gui.features.inputs.periods_tab import PeriodsTab
from promolot_gui.features.inputs.plant_tab import PlantTab
from promolot_gui.features.inputs.promotions_tab import PromotionsTab
from promolot_gui.features.inputs.undo_actions import UndoActions
from promolot_gui.features.inputs.unfinished import CommitBeforeCommands
from promolot_gui.widgets.focus import point_at
from promolot_gui.workspace import Section, Workspace


def install(workspace: Workspace) -> None:
    document = workspace.document
    periods, promotions = PeriodsTab(document), PromotionsTab(document)
    workspace.input_tabs.addTab(periods, tr("Periods"))
    workspace.input_tabs.addTab(promotions, tr("Promotions"))
    workspace.input_tabs.addTab(PlantTab(document), tr("Plant and rules"))
    periods.grid.row_chosen.connect(workspace.period_selected)
    workspace.period_selected.connect(periods.mark_period)
    promotions.cost_by_period_wanted.connect(
        lambda level: periods.show_column(ColumnKey("cost", level))
    )
    UndoActions(workspace)
    CellActions(workspace, [periods.grid, promotions.grid, promotions.lift.curve])
    _add_period_actions(workspace, periods)
    _add_next_step(workspace, periods, promotions)
    committer = CommitBeforeCommands(workspace)
    QTimer.singleShot(0, committer, committer.watch_commands)
    periods.grid.setFocus()


def _add_period_actions(workspace: Workspace, periods: PeriodsTab) -> None:
    periods.grid.addAction("").setSeparator(True)
    for text, run, keys in (
        (tr("&Insert periods above"), periods.insert_periods, ["Ctrl++", "Ctrl+="]),
        (tr("&Delete periods"), periods.delete_periods, ["Ctrl+-"]),
        (tr("&Add periods at the end…"), periods.add_periods, []),
        (tr("&Label the periods…"), periods.label_periods, []),
        (tr("Price, c&osts and capacity…"), periods.enter_basics, []),
    ):
        action = workspace.add_action(Section.PERIODS, text, run)
        action.setShortcuts([QKeySequence(key) for key in keys])
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        periods.grid.addAction(action)


def _add_next_step(workspace: Workspace, periods: PeriodsTab, promotions: PromotionsTab) -> None:
    def lead_on(lack: Lack) -> None:
        if lack is Lack.DEMAND:
            periods.show_column(ColumnKey("baseline"))
        elif lack is Lack.PROMOTIONS:
            point_at(promotions.add_button)
        else:
            periods.enter_basics()

    step = NextStep(workspace.document)
    step.taken.connect(lead_on)
    workspace.banners.addWidget(step)
    step.refresh()  # not before it has a parent, or it would be a window of its own
