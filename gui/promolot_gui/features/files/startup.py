"""Which scenario a start shows, and what happens once the window is on screen."""

from pathlib import Path

from promolot.editing.structure import blank_scenario
from promolot.files.scenario.file import load
from promolot.model.errors import ScenarioError
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr
from promolot_gui.features.files.opening import open_path
from promolot_gui.features.files.recovery import Recovery
from promolot_gui.features.files.saving import digest_of
from promolot_gui.state import recent
from promolot_gui.widgets.questions import warn
from promolot_gui.workspace import Workspace
from promolot_resources.examples import FIRST_START


def starting_scenario() -> Portfolio:
    """What the window holds until a file is opened: the example, for a user who has none yet."""
    return blank_scenario() if recent.recent_files() else FIRST_START.load()


def open_at_start(workspace: Workspace, path: Path | str | None) -> None:
    """Open the file named on the command line or else the last one, and offer back unsaved work."""
    if path is not None:
        open_path(workspace, Path(path))
    elif files := recent.recent_files():
        _reopen(workspace, files[0])
    for recovery in workspace.findChildren(Recovery):
        recovery.offer()


def _reopen(workspace: Workspace, path: Path) -> None:
    digest = digest_of(path)
    try:
        scenario = load(path)
    except ScenarioError as error:
        recent.forget(path)
        headline = tr("Your last file, “{name}”, could not be opened.", name=path.name)
        warn(workspace.window, headline, str(error))
    else:
        workspace.document.replace(scenario, path, file_digest=digest)
