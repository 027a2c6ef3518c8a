"""Undo and redo, and the commands on cells, which go to the table that has the keyboard."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QMenuBar, QWidget

from promolot.model.text import tr
from promolot_gui.inputs.grid import commands
from promolot_gui.inputs.grid.view import Grid
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.plain_text import as_menu_text, as_rich_text
from promolot_gui.workspace import Section, Workspace

_Standard = QKeySequence.StandardKey


class History(QObject):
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


class CellActions(QObject):
    """They are also each table's context menu, and their keys work only in a table."""

    def __init__(self, workspace: Workspace, grids: Sequence[Grid]) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._target: QWidget | None = None
        self._runs: dict[QAction, dict[type, Callable[..., object]]] = {}
        self._add(tr("Cu&t"), _Standard.Cut, {Grid: commands.cut, QLineEdit: QLineEdit.cut})
        self._add(
            tr("&Copy"),
            _Standard.Copy,
            {Grid: commands.copy, QLineEdit: QLineEdit.copy, FigureTable: FigureTable.copy},
        )
        self._add(tr("&Paste"), _Standard.Paste, {Grid: commands.paste, QLineEdit: QLineEdit.paste})
        clear = self._add(tr("Cl&ear"), _Standard.Delete, {Grid: commands.clear})
        clear.setShortcuts([QKeySequence("Del"), QKeySequence("Backspace")])
        self._add(tr("&Fill down"), "Ctrl+D", {Grid: commands.fill_down})
        self._add(tr("Change by a percenta&ge…"), "Ctrl+%", {Grid: commands.change_by_percentage})
        for grid in grids:
            grid.addActions(list(self._runs))
            grid.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)
        self._aim_at(grids[0])

    def _add(
        self, text: str, key: _Standard | str, runs: dict[type, Callable[..., object]]
    ) -> QAction:
        action = self._workspace.add_action(Section.CELLS, text, partial(self._run, runs), key)
        if isinstance(key, _Standard):
            action.setShortcuts(key)
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._runs[action] = runs
        return action

    def _run(self, runs: dict[type, Callable[..., object]]) -> None:
        for kind, run in runs.items():
            if isinstance(self._target, kind):
                run(self._target)

    def _follow_focus(self, old: QWidget | None, new: QWidget | None) -> None:
        if new and new.window() is self._workspace.window and not isinstance(new, QMenuBar):
            self._aim_at(new)

    def _aim_at(self, target: QWidget) -> None:
        self._target = target
        for action, runs in self._runs.items():
            action.setEnabled(isinstance(target, tuple(runs)))
