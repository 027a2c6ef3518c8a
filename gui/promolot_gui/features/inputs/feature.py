"""Puts the input tabs and the Edit menu in the window."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer

from promolot.editing.sheets.column import ColumnKey
from promolot.model.fields import fields_of
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot.model.units import Units
from promolot_gui.features.inputs.adding_files import choose_files, joined_with
from promolot_gui.features.inputs.basics_dialog import BasicsDialog
from promolot_gui.features.inputs.next_step import Lack, NextStep
from promolot_gui.features.inputs.period_table import PeriodTable
from promolot_gui.features.inputs.tabs import InputTabs
from promolot_gui.features.inputs.undo_actions import UndoActions
from promolot_gui.features.inputs.unfinished import CommitBeforeCommands
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_gui.widgets.grid.cell_commands import give_keys
from promolot_gui.workspace import Section, Workspace


def install(workspace: Workspace) -> None:
    UndoActions(workspace)
    tabs = InputTabs(workspace)
    _add_period_actions(workspace, tabs)
    _add_scenario_actions(workspace, tabs)
    _add_next_step(workspace, tabs)
    committer = CommitBeforeCommands(workspace)
    QTimer.singleShot(0, committer, committer.watch_commands)
    (tabs.products if workspace.document.shows_all else tabs.periods).grid.setFocus()


def _add_period_actions(workspace: Workspace, tabs: InputTabs) -> None:
    def run_in_table(command: Callable[[PeriodTable], None]) -> None:
        command(tabs.period_table_in_use)

    for text, command, keys in (
        (tr("&Insert periods before"), PeriodTable.insert_periods, ("Ctrl++", "Ctrl+=")),
        (tr("&Delete periods"), PeriodTable.delete_periods, ("Ctrl+-",)),
        (tr("&Add periods at the end…"), PeriodTable.add_periods, ()),
        (tr("&Label the periods…"), PeriodTable.label_periods, ()),
    ):
        action = workspace.add_action(Section.PERIODS, text, partial(run_in_table, command))
        give_keys(action, keys)
        tabs.offer_in_period_tables(action)


def _add_scenario_actions(workspace: Workspace, tabs: InputTabs) -> None:
    add = partial(workspace.add_action, Section.SCENARIO)
    add(tr("Price, c&osts and capacity…"), partial(_enter_basics, workspace))
    add(tr("&Safety stock as cover…"), lambda: tabs.period_table.fill_in_cover())
    add(tr("&Name and units…"), partial(_enter_names, workspace))
    add(tr("Add a ne&w product"), lambda: tabs.products.add())
    add(tr("Add products fro&m files…"), partial(_add_files, workspace, tabs))


def _add_next_step(workspace: Workspace, tabs: InputTabs) -> None:
    def lead_on(lack: Lack) -> None:
        if lack is Lack.DEMAND:
            tabs.period_table.show_input(ColumnKey("baseline"))
        elif lack is Lack.PROMOTIONS:
            point_at(tabs.promotions.add_button)
        elif lack is Lack.PROMOTION_COST:
            tabs.promotions.point_at_free_level()
        else:
            _enter_basics(workspace)

    step = NextStep(workspace.document)
    step.taken.connect(lead_on)
    workspace.banners.addWidget(step)
    step.refresh()  # not before it has a parent, or it would be a window of its own


def _enter_basics(workspace: Workspace) -> None:
    BasicsDialog(workspace.window, workspace.document).exec()


def _enter_names(workspace: Workspace) -> None:
    def take(values: dict[str, str]) -> None:
        name = values.pop("name")
        workspace.document.edit(replace(portfolio, name=name, units=Units(**values)), title)

    portfolio, title = workspace.document.portfolio, tr("Name and units")
    names = {fields_of(Scenario)["name"]: portfolio.name}
    names |= {field: getattr(portfolio.units, name) for name, field in fields_of(Units).items()}
    explanation = tr("Units are shown beside the figures. Renaming one converts nothing.")
    dialog = FormDialog(title, explanation, names, workspace.window)
    dialog.answered.connect(take)
    dialog.exec()


def _add_files(workspace: Workspace, tabs: InputTabs) -> None:
    document, window = workspace.document, workspace.window
    portfolio, notes = joined_with(window, document.portfolio, choose_files(window))
    if portfolio is not document.portfolio:
        tabs.products.take(portfolio, tr("Add products from files"), notes)
