"""Bringing a table into the window."""

from pathlib import Path

from promolot.model.portfolio import Portfolio
from promolot.model.text import tr
from promolot_gui.widgets.file_dialogs import choose_table
from promolot_gui.workspace import Workspace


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
