"""The open scenario, its file and its history of edits."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, QSignalBlocker, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from promolot.model.scenario import Scenario


class Document(QObject):
    changed = Signal()
    """The scenario is another one: by an edit, an undo, a redo or `replace`."""
    replaced = Signal()
    """A different scenario was opened. It comes just before `changed`."""
    settled = Signal()
    """After every change or save, once `is_modified` and the undo stack have caught up.

    Listen here and not to the stack, which also signals while it is being destroyed.
    """

    def __init__(self, scenario: Scenario, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.scenario = scenario
        self.path: Path | None = None
        self.file_digest: str | None = None
        """Of the file as it was last read or written, to notice a change by someone else."""
        self.undo_stack = QUndoStack(self)
        self.undo_stack.indexChanged.connect(self.settled)
        self.open_entries: list[Callable[[], bool]] = []
        """Each commits what is being typed in one place, and returns False if that is refused."""

    @property
    def is_modified(self) -> bool:
        return not self.undo_stack.isClean()

    def edit(self, scenario: Scenario, title: str) -> None:
        """Every change comes through here, as one step that can be undone."""
        if scenario != self.scenario:
            self.undo_stack.push(_Edit(self, scenario, title))

    def finish_typing(self) -> bool:
        """Call before acting on the scenario. False if what is being typed cannot be used."""
        return all(commit() for commit in self.open_entries)

    def replace(
        self,
        scenario: Scenario,
        path: Path | None = None,
        *,
        file_digest: str | None = None,
        unsaved: bool = False,
    ) -> None:
        """Start over without asking. `Workspace.replace_scenario` asks first."""
        self.scenario, self.path, self.file_digest = scenario, path, file_digest
        with QSignalBlocker(self.undo_stack):  # or unsaved work would seem saved for a moment
            self.undo_stack.clear()
            if unsaved:
                self.undo_stack.resetClean()
        self.replaced.emit()
        self.changed.emit()
        self.settled.emit()

    def mark_saved(self, path: Path, file_digest: str) -> None:
        self.path, self.file_digest = path, file_digest
        self.undo_stack.setClean()
        self.settled.emit()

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
