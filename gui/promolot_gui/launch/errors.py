"""An unexpected error is logged and shown. The window stays open, so that work can be saved."""

import logging
import sys
import threading
import traceback

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMessageBox

from promolot.model.text import tr
from promolot_gui.features.files.saving import save_as
from promolot_gui.features.help.about import describe_installation
from promolot_gui.state.log import current_log
from promolot_gui.workspace import Workspace


class ErrorReporter(QObject):
    _caught = Signal(str, bool)

    def __init__(self) -> None:
        super().__init__()
        self.workspace: Workspace | None = None
        """Set once there is a scenario to save."""
        self._seen: set[object] = set()
        self._box: QMessageBox | None = None
        # Queued, since the error may be on another thread or in the middle of painting.
        self._caught.connect(self._tell, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        """Errors in slots and in Qt's virtual methods arrive through `sys.excepthook` too."""
        sys.excepthook = lambda _kind, error, _trace: self.report(error)
        threading.excepthook = lambda caught: self.report(caught.exc_value)
        sys.unraisablehook = lambda caught: logging.warning(
            "Ignored while cleaning up", exc_info=caught.exc_value
        )

    def report(self, error: BaseException | None) -> None:
        """Safe on any thread."""
        if error is None or isinstance(error, SystemExit):
            return
        frames = traceback.walk_tb(error.__traceback__)
        origin = (type(error), *((frame.f_code, line) for frame, line in frames))
        is_new = origin not in self._seen
        self._seen.add(origin)
        details = self._record(error) if is_new else ""
        self._caught.emit(details, is_new)

    def report_failed_start(self, error: Exception) -> None:
        """Returns when the user has read it."""
        self._message(tr("Promolot could not start."), self._record(error)).exec()

    def _record(self, error: BaseException) -> str:
        details = f"{describe_installation()}\n{''.join(traceback.format_exception(error))}"
        logging.error("Unexpected error\n%s", details)
        return details

    def _tell(self, details: str, is_new: bool) -> None:
        if self._box:
            return
        workspace = self.workspace
        if not is_new:
            # An error in painting comes back whenever a box closes, and would lock the user out.
            if workspace:
                workspace.say(tr("The same error happened again. Save your work and restart."))
            return
        headline = tr(
            "Promolot ran into an unexpected error, and the last step may not have been done. "
            "Your scenario is still open: save it, then restart Promolot."
        )
        self._box = box = self._message(headline, details)
        if workspace:
            save = box.addButton(tr("Save &as…"), QMessageBox.ButtonRole.AcceptRole)
            save.clicked.connect(lambda: save_as(workspace), Qt.ConnectionType.QueuedConnection)
            box.setDefaultButton(save)
        box.finished.connect(self._forget_box)
        box.show()

    def _forget_box(self) -> None:
        self._box = None

    def _message(self, headline: str, details: str) -> QMessageBox:
        where = (
            tr("The details are in the log:\n{path}", path=log)
            if (log := current_log())
            else tr("No log could be written, so please copy the details from here.")
        )
        box = QMessageBox(
            QMessageBox.Icon.Critical,
            "Promolot",
            f"{headline}\n\n{where}",
            QMessageBox.StandardButton.Close,
            self.workspace.window if self.workspace else None,
        )
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        box.setDetailedText(details)
        return box
