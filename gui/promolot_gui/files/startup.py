"""What happens once the window is on screen."""

from pathlib import Path

from promolot_gui.files.opening import open_path
from promolot_gui.workspace import Workspace


def open_at_start(workspace: Workspace, path: Path | str | None) -> None:
    """Open the file named on the command line. If it is bad, say so and keep what is shown."""
    if path is not None:
        open_path(workspace, Path(path))
