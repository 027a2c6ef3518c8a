"""A file that is dropped on the window opens."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent

from promolot_gui.features.files.opening import open_path
from promolot_gui.workspace import Workspace


class DropTarget(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        workspace.window.setAcceptDrops(True)
        workspace.window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
            return False
        files = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        if not files:
            return False
        event.setDropAction(Qt.DropAction.CopyAction)  # after a move, the source deletes the file
        event.accept()
        if event.type() is QEvent.Type.Drop:
            # Later, or a question would keep the file manager waiting.
            QTimer.singleShot(0, self, partial(open_path, self._workspace, Path(files[0])))
        return True
