"""The Edit menu's commands on cells, which go to the table that has the keyboard."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QMenuBar, QWidget

from promolot.model.text import tr
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.grid import commands
from promolot_gui.widgets.grid.view import Grid
from promolot_gui.workspace import Section, Workspace

_Standard = QKeySequence.StandardKey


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
