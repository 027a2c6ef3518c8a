"""Save, Save As, and the question before unsaved work goes."""

import hashlib
from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from promolot.files.disk import explain_os_error, write_atomically
from promolot.files.scenario.file import EXTENSION, encode
from promolot.model.ceilings import MAX_FILE_BYTES
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr
from promolot_gui.state import recent
from promolot_gui.widgets.file_dialogs import file_stem, scenario_filter
from promolot_gui.widgets.questions import Role, ask, warn
from promolot_gui.workspace import Workspace


def display_name(portfolio: Portfolio, path: Path | None) -> str:
    return portfolio.name.strip() or (path.name if path else tr("Untitled"))


def digest_of(path: Path) -> str | None:
    """A hash of the file's content, or None where there is no file to read."""
    try:
        if not path.is_file():
            return None
        with path.open("rb") as file:
            return _digest(file.read(MAX_FILE_BYTES + 1))
    except OSError:
        return None


def may_discard(workspace: Workspace) -> bool:
    """Whether the open scenario may go. If it has unsaved work, the user decides."""
    document = workspace.document
    document.finish_typing()
    if not document.is_modified:
        return True
    answer = ask(
        workspace.window,
        tr("Save the changes to “{name}”?", name=display_name(document.portfolio, document.path)),
        tr("They are lost if you do not."),
        {
            "save": (tr("&Save"), Role.AcceptRole),
            "discard": (tr("&Don’t save"), Role.DestructiveRole),
            "cancel": (tr("Cancel"), Role.RejectRole),
        },
    )
    return save(workspace) if answer == "save" else answer == "discard"


def save(workspace: Workspace) -> bool:
    document = workspace.document
    if not document.finish_typing():
        return False
    if document.path is None:
        return save_as(workspace)
    if digest_of(document.path) in (None, document.file_digest):
        return write(workspace, document.path)
    answer = ask(
        workspace.window,
        tr("“{name}” has changed on disk since you opened it.", name=document.path.name),
        tr("Someone else, or another window, may have saved it. Overwriting loses their changes."),
        {
            "copy": (tr("Save &as…"), Role.AcceptRole),
            "overwrite": (tr("&Overwrite"), Role.DestructiveRole),
            "cancel": (tr("Cancel"), Role.RejectRole),
        },
    )
    if answer == "overwrite":
        return write(workspace, document.path)
    return answer == "copy" and save_as(workspace)


def save_as(workspace: Workspace) -> bool:
    if not workspace.document.finish_typing():
        return False
    path = _choose_path(workspace)
    return path is not None and write(workspace, path)


def write(workspace: Workspace, path: Path) -> bool:
    """Save to this path, with no questions. A failure is explained to the user."""
    content = encode(workspace.document.portfolio)
    try:
        write_atomically(path, content)
    except OSError as error:
        warn(
            workspace.window,
            tr("“{path}” was not saved: {cause}.", path=path, cause=explain_os_error(error)),
            tr("Nothing on disk has changed, and your work is still open. Try Save As."),
        )
        return False
    workspace.document.mark_saved(path.absolute(), _digest(content))
    recent.remember(path.absolute())
    workspace.say(tr("Saved {path}", path=path))
    return True


def _choose_path(workspace: Workspace) -> Path | None:
    document = workspace.document
    stem = file_stem(display_name(document.portfolio, document.path))
    dialog = QFileDialog(workspace.window, tr("Save scenario"))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilter(scenario_filter())
    dialog.setDefaultSuffix(EXTENSION)  # added before the dialog asks about overwriting
    dialog.selectFile(str(document.path or recent.usual_folder() / (stem + EXTENSION)))
    chosen = dialog.selectedFiles() if dialog.exec() else []
    dialog.deleteLater()
    return Path(chosen[0]) if chosen else None


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
