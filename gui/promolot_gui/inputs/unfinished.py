"""Makes sure that a command sees what is still being typed."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QScrollArea, QTabWidget, QToolButton, QWidget

from promolot_gui.workspace import Workspace


def point_at(widget: QWidget) -> None:
    """Bring the widget into view, whatever tab it is on, and give it the keyboard."""
    outer = widget.parentWidget()
    while outer:
        if isinstance(outer, QTabWidget):
            pages = filter(None, map(outer.widget, range(outer.count())))
            outer.setCurrentWidget(next(each for each in pages if each.isAncestorOf(widget)))
        elif isinstance(outer, QScrollArea):
            outer.ensureWidgetVisible(widget)
        outer = outer.parentWidget()
    widget.setFocus()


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
