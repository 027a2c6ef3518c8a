"""Putting another scenario in the window, without losing the one that is there."""

from pathlib import Path

from promolot.files.disk import read_content
from promolot.files.scenario.file import EXTENSION, load
from promolot.files.sheets.extensions import TABLE_EXTENSIONS
from promolot.model.errors import ScenarioError
from promolot.model.text import tr
from promolot_gui.features.files.saving import digest_of, may_discard
from promolot_gui.state import recent
from promolot_gui.widgets.file_dialogs import choose_file, patterns, scenario_filter
from promolot_gui.widgets.questions import warn
from promolot_gui.workspace import Workspace


def open_path(workspace: Workspace, path: Path) -> bool:
    """Open a scenario file, or hand a table to `Workspace.table_chosen`. True if a file opened."""
    path = path.absolute()
    digest = digest_of(path)
    try:
        scenario = load(path)
    except ScenarioError as error:
        if digest and _is_table(path):
            workspace.table_chosen.emit(path)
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
    either = tr(
        "Scenarios and tables ({patterns})", patterns=patterns(EXTENSION, *TABLE_EXTENSIONS)
    )
    if path := choose_file(workspace.window, tr("Open"), either, scenario_filter()):
        open_path(workspace, path)


def _is_table(path: Path) -> bool:
    from promolot.files.opening import is_scenario_file  # not needed for the first window

    try:
        return not is_scenario_file(read_content(path), path)
    except ScenarioError:
        return False
