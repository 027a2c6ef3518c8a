"""The Edit menu's commands on cells, which go to the table that has the keyboard."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QLineEdit, QMenuBar, QWidget

from promolot.model.text import tr
from promolot_gui.state.scope import Scope
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.grid import commands
from promolot_gui.widgets.grid.cell_commands import CELL_COMMANDS, give_keys
from promolot_gui.widgets.grid.view import Grid
from promolot_gui.workspace import Section, Workspace

_Runs = dict[type, Callable[..., object]]
_ELSEWHERE: dict[object, _Runs] = {
    commands.cut: {QLineEdit: QLineEdit.cut},
    commands.copy: {QLineEdit: QLineEdit.copy, FigureTable: FigureTable.copy},
    commands.paste: {QLineEdit: QLineEdit.paste},
}


class CellActions(QObject):
    """They are also each table's context menu, and their keys work only in a table."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._target: QWidget | None = None
        self._runs: dict[QAction, _Runs] = {}
        for text, keys, run in CELL_COMMANDS:
            runs = {Grid: run, **_ELSEWHERE.get(run, {})}
            action = workspace.add_action(Section.CELLS, tr(text), partial(self._run, runs))
            give_keys(action, keys)
            self._runs[action] = runs
            if run is commands.fill_right:
                workspace.show_only_for(Scope.ALL, action)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)

    def offer_in(self, grid: Grid) -> None:
        """Before the table's own commands."""
        own = grid.actions()
        grid.addActions([*self._runs, *own])

    def _run(self, runs: _Runs) -> None:
        target = self._target or self._workspace.window.focusWidget()
        for kind, run in runs.items():
            if isinstance(target, kind):
                run(target)

    def _follow_focus(self, old: QWidget | None, new: QWidget | None) -> None:
        if new and new.window() is self._workspace.window and not isinstance(new, QMenuBar):
            self._target = new
            for action, runs in self._runs.items():
                action.setEnabled(isinstance(new, tuple(runs)))
