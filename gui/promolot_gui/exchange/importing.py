"""Bringing a table into the window."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from promolot.files.sheets.reading import TABLE_EXTENSIONS
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.files.opening import replace_document
from promolot_gui.state.recent import usual_folder
from promolot_gui.workspace import Workspace


def choose_and_import(workspace: Workspace) -> None:
    patterns = " ".join(f"*{extension}" for extension in TABLE_EXTENSIONS)
    filters = (
        tr("Tables and workbooks ({patterns})", patterns=patterns),
        tr("All files ({patterns})", patterns="*"),
    )
    name, _ = QFileDialog.getOpenFileName(
        workspace.window, tr("Import a table"), str(usual_folder()), ";;".join(filters)
    )
    if name:
        import_path(workspace, Path(name))


def import_path(workspace: Workspace, path: Path) -> None:
    from promolot_gui.exchange.import_dialog import ImportDialog  # not needed for the first window

    def take(scenario: Scenario, is_new: bool) -> bool:
        if not is_new:
            workspace.document.edit(scenario, tr("Import {name}", name=path.name))
        elif not replace_document(workspace, scenario):
            return False
        workspace.say(tr("Imported {name}", name=path.name))
        return True

    workspace.document.finish_typing()
    ImportDialog(path, workspace.document.scenario, take, workspace.window).open()
