"""Putting another scenario in the window, without losing the one that is there."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from promolot.files.scenario.file import EXTENSION, load
from promolot.model.errors import ScenarioError
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.files.saving import digest_of, may_discard
from promolot_gui.state import recent
from promolot_gui.widgets.questions import warn
from promolot_gui.workspace import Workspace

_TABLE_EXTENSIONS = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")


def replace_document(workspace: Workspace, scenario: Scenario, *, unsaved: bool = True) -> bool:
    """Ask about unsaved work, then show a scenario that has no file. False if the user declines.

    Pass `unsaved=False` for one that is no loss to discard, such as an example.
    """
    if not may_discard(workspace):
        return False
    workspace.document.replace(scenario, unsaved=unsaved)
    return True


def open_path(workspace: Workspace, path: Path) -> bool:
    """Open a scenario file, or hand a table to `Document.table_chosen`. True if a file opened."""
    path = path.absolute()
    digest = digest_of(path)
    try:
        scenario = load(path)
    except ScenarioError as error:
        if digest and path.suffix.lower() in _TABLE_EXTENSIONS:
            workspace.document.table_chosen.emit(path)
        else:
            recent.forget(path)
            warn(workspace.window, tr("“{name}” could not be opened.", name=path.name), str(error))
        return False
    if not may_discard(workspace):
        return False
    if digest_of(path) != digest:  # the answer was to save, and to this very file
        return open_path(workspace, path)
    workspace.document.replace(scenario, path, file_digest=digest)
    recent.remember(path)
    return True


def choose_and_open(workspace: Workspace) -> None:
    patterns = " ".join(f"*{extension}" for extension in (EXTENSION, *_TABLE_EXTENSIONS))
    filters = (
        tr("Scenarios and tables ({patterns})", patterns=patterns),
        tr("Promolot scenarios ({patterns})", patterns=f"*{EXTENSION}"),
        tr("All files ({patterns})", patterns="*"),
    )
    name, _ = QFileDialog.getOpenFileName(
        workspace.window, tr("Open"), str(recent.usual_folder()), ";;".join(filters)
    )
    if name:
        open_path(workspace, Path(name))
