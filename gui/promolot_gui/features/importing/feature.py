"""The Import item of the File menu and the toolbar."""

from functools import partial
from itertools import takewhile
from pathlib import Path

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolBar

from promolot.model.portfolio import Portfolio
from promolot.model.text import tr
from promolot_gui.widgets.file_dialogs import choose_table
from promolot_gui.workspace import Section, Workspace


def install(workspace: Workspace) -> None:
    importing = workspace.add_action(
        Section.IMPORT, tr("&Import a table…"), partial(choose_and_import, workspace), "Ctrl+I"
    )
    importing.setIconText(tr("Import"))
    importing.setToolTip(tr("Bring in a forecast or other figures from Excel or a CSV file"))
    _place_beside_open_and_save(workspace.toolbar, importing)
    workspace.table_chosen.connect(partial(import_path, workspace))


def _place_beside_open_and_save(toolbar: QToolBar, action: QAction) -> None:
    first_group = list(takewhile(lambda each: not each.isSeparator(), toolbar.actions()))
    toolbar.insertAction(toolbar.actions()[len(first_group)], action)
    QToolBar.setTabOrder(toolbar.widgetForAction(first_group[-1]), toolbar.widgetForAction(action))


# Bringing a table into the window.


def choose_and_import(workspace: Workspace) -> None:
    if path := choose_table(workspace.window, tr("Import a table")):
        import_path(workspace, path)


def import_path(workspace: Workspace, path: Path) -> None:
    from promolot_gui.features.importing.import_dialog import (
        ImportDialog,  # not needed for the first window
    )

    def take(portfolio: Portfolio, is_new: bool) -> bool:
        if not is_new:
            workspace.document.edit(portfolio, tr("Import {name}", name=path.name))
        elif not workspace.replace_scenario(portfolio):
            return False
        tabs = workspace.input_tabs
        tabs.setCurrentIndex(next(filter(tabs.isTabVisible, range(tabs.count()))))
        workspace.say(tr("Imported {name}", name=path.name))
        return True

    workspace.document.finish_typing()
    ImportDialog(path, workspace.document.portfolio, take, workspace.window).open()
