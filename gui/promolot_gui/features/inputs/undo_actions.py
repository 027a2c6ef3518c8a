"""Undo and Redo, in the Edit menu and the toolbar."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence

from promolot.model.text import tr
from promolot_gui.widgets.plain_text import as_menu_text, as_rich_text
from promolot_gui.workspace import Section, Workspace

_Standard = QKeySequence.StandardKey


class UndoActions(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._stack = workspace.document.undo_stack
        self.undo = workspace.add_action(Section.UNDO, "", self._undo)
        self.undo.setShortcuts(_Standard.Undo)
        self.undo.setIconText(tr("Undo"))
        self.redo = workspace.add_action(Section.UNDO, "", self._redo)
        keys = [QKeySequence("Ctrl+Y"), *QKeySequence.keyBindings(_Standard.Redo)]
        self.redo.setShortcuts(list({key.toString(): key for key in keys}.values()))
        self.redo.setIconText(tr("Redo"))
        workspace.toolbar.addActions([self.undo, self.redo])
        workspace.toolbar.addSeparator()
        workspace.document.settled.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        undone, redone = as_menu_text(self._stack.undoText()), as_menu_text(self._stack.redoText())
        self.undo.setEnabled(self._stack.canUndo())
        self.redo.setEnabled(self._stack.canRedo())
        self.undo.setText(tr("&Undo: {edit}", edit=undone) if undone else tr("&Undo"))
        self.redo.setText(tr("&Redo: {edit}", edit=redone) if redone else tr("&Redo"))
        self.undo.setToolTip(as_rich_text(self._stack.undoText()))
        self.redo.setToolTip(as_rich_text(self._stack.redoText()))

    def _undo(self) -> None:
        self._workspace.say(tr("Undone: {edit}", edit=self._stack.undoText()))
        self._stack.undo()

    def _redo(self) -> None:
        self._workspace.say(tr("Redone: {edit}", edit=self._stack.redoText()))
        self._stack.redo()
