"""The commands on cells, with their names and keys."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence

from promolot.model.text import mark, tr
from promolot_gui.widgets.grid import commands
from promolot_gui.widgets.grid.view import Grid

_Standard = QKeySequence.StandardKey


class CellCommand(NamedTuple):
    text: str
    keys: _Standard | tuple[str, ...]
    run: Callable[[Grid], object]


CELL_COMMANDS = (
    CellCommand(mark("Cu&t"), _Standard.Cut, commands.cut),
    CellCommand(mark("&Copy"), _Standard.Copy, commands.copy),
    CellCommand(mark("&Paste"), _Standard.Paste, commands.paste),
    CellCommand(mark("Cl&ear"), ("Del", "Backspace"), commands.clear),
    CellCommand(mark("&Fill down"), ("Ctrl+D",), commands.fill_down),
    CellCommand(mark("Fill rig&ht"), ("Ctrl+R",), commands.fill_right),
    CellCommand(mark("Change by a percenta&ge…"), ("Ctrl+%",), commands.change_by_percentage),
)


def give_keys(action: QAction, keys: _Standard | tuple[str, ...]) -> None:
    """They work only in a table that has the action."""
    action.setShortcuts(keys if isinstance(keys, _Standard) else list(map(QKeySequence, keys)))
    action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)


def offer_commands(grid: Grid) -> None:
    """For a table in a dialog, which the Edit menu does not reach."""
    for command in CELL_COMMANDS:
        action = QAction(tr(command.text), grid)
        action.triggered.connect(lambda _=False, run=command.run: run(grid))
        give_keys(action, command.keys)
        grid.addAction(action)
