"""What happens once the window is on screen."""

from pathlib import Path

from promolot_gui.files.opening import open_path
from promolot_gui.files.recovery import Recovery
from promolot_gui.workspace import Workspace


def open_at_start(workspace: Workspace, path: Path | str | None) -> None:
    """Open the file named on the command line, if it is good, and offer back unsaved work."""
    if path is not None:
        open_path(workspace, Path(path))
    for recovery in workspace.findChildren(Recovery):
        recovery.offer()
