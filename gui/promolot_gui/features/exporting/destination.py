"""Asking where an export goes, and telling how it went."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QFileInfo, QSettings
from PySide6.QtWidgets import QFileDialog, QWidget

from promolot.files.disk import explain_os_error
from promolot.model.text import tr
from promolot_gui.state.recent import usual_folder
from promolot_gui.widgets.file_dialogs import file_stem
from promolot_gui.widgets.questions import Role, ask, warn

_FOLDER_KEY = "export/folder"


def choose_destination(
    parent: QWidget, title: str, name: str, kinds: Mapping[str, str]
) -> Path | None:
    """A path with one of the extensions that `kinds` describes. The first is the default."""
    filters = {f"{kind} (*{extension})": extension for extension, kind in kinds.items()}
    stem = file_stem(name)
    folder = str(QSettings().value(_FOLDER_KEY, ""))
    start = Path(folder) if folder and QFileInfo(folder).isDir() else usual_folder()
    chosen, chosen_filter = QFileDialog.getSaveFileName(
        parent, title, str(start / (stem + next(iter(kinds)))), ";;".join(filters)
    )
    if not chosen:
        return None
    path = Path(chosen)
    QSettings().setValue(_FOLDER_KEY, str(path.parent))
    if path.suffix.lower() in kinds:
        return path
    # The file dialog has asked about overwriting only the name as it was typed.
    path = path.with_name(path.name + filters.get(chosen_filter, next(iter(kinds))))
    return path if not QFileInfo(path).exists() or _may_overwrite(parent, path) else None


def warn_not_written(parent: QWidget, path: Path, error: OSError) -> None:
    warn(
        parent,
        tr("“{path}” was not written: {cause}.", path=path, cause=explain_os_error(error)),
        tr("Nothing on disk has changed."),
    )


def _may_overwrite(parent: QWidget, path: Path) -> bool:
    choices = {True: (tr("&Overwrite"), Role.AcceptRole), False: (tr("Cancel"), Role.RejectRole)}
    return ask(parent, tr("“{name}” already exists.", name=path.name), "", choices)
