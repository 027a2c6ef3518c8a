"""Bringing a table into the window."""

from pathlib import Path

from promolot.files.sheets.extensions import TABLE_EXTENSIONS
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.widgets.file_dialogs import choose_file, patterns
from promolot_gui.workspace import Workspace


def choose_and_import(workspace: Workspace) -> None:
    tables = tr("Tables and workbooks ({patterns})", patterns=patterns(*TABLE_EXTENSIONS))
    if path := choose_file(workspace.window, tr("Import a table"), tables):
        import_path(workspace, path)


def import_path(workspace: Workspace, path: Path) -> None:
    from promolot_gui.features.importing.import_dialog import (
        ImportDialog,  # not needed for the first window
    )

    def take(scenario: Scenario, is_new: bool) -> bool:
        if not is_new:
            workspace.document.edit(scenario, tr("Import {name}", name=path.name))
        elif not workspace.replace_scenario(scenario):
            return False
        workspace.input_tabs.setCurrentIndex(0)  # the periods, where the figures went
        workspace.say(tr("Imported {name}", name=path.name))
        return True

    workspace.document.finish_typing()
    ImportDialog(path, workspace.document.scenario, take, workspace.window).open()
