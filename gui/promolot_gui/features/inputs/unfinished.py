"""Makes sure that a command sees what is still being typed."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QToolButton

from promolot_gui.workspace import Workspace


class CommitBeforeCommands(QObject):
    """Menus, shortcuts and toolbar buttons leave the focus in an editor, so it would not commit."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace

    def watch_commands(self) -> None:
        """Call once every feature has added its own."""
        for action in self._workspace.window.findChildren(QAction):
            action.installEventFilter(self)
        for menu in self._workspace.window.menuBar().findChildren(QMenu):
            menu.aboutToShow.connect(self._commit)
        for button in self._workspace.toolbar.findChildren(QToolButton):
            button.pressed.connect(self._commit)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Shortcut:
            self._commit()
        return False

    def _commit(self) -> None:
        self._workspace.document.finish_typing()
