"""The open scenario, its file and its history of edits."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from promolot.model.scenario import Scenario


class Document(QObject):
    changed = Signal()
    """The scenario is another one: by an edit, an undo, a redo or `replace`."""
    replaced = Signal()
    """A different scenario was opened. It comes just before `changed`."""

    def __init__(self, scenario: Scenario, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.scenario = scenario
        self.path: Path | None = None
        self.undo_stack = QUndoStack(self)

    @property
    def is_modified(self) -> bool:
        return not self.undo_stack.isClean()

    def edit(self, scenario: Scenario, title: str) -> None:
        """Every change comes through here, as one step that can be undone."""
        if scenario != self.scenario:
            self.undo_stack.push(_Edit(self, scenario, title))

    def replace(self, scenario: Scenario, path: Path | None = None) -> None:
        self.scenario, self.path = scenario, path
        self.undo_stack.clear()
        self.replaced.emit()
        self.changed.emit()

    def _show(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.changed.emit()


class _Edit(QUndoCommand):
    def __init__(self, document: Document, scenario: Scenario, title: str) -> None:
        super().__init__(title)
        self._document, self._before, self._after = document, document.scenario, scenario

    def redo(self) -> None:
        self._document._show(self._after)

    def undo(self) -> None:
        self._document._show(self._before)
