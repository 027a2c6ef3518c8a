"""A table that follows the document, at no cost while it is out of view."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent

from promolot.editing.sheets.sheet import EditableSheet
from promolot_gui.state.document import Document
from promolot_gui.widgets.grid.view import Grid


class LiveGrid(Grid):
    refreshed = Signal()

    def __init__(
        self, document: Document, make_sheet: Callable[[], EditableSheet], accessible_name: str
    ) -> None:
        self._make_sheet = make_sheet
        self._is_stale = self._is_another = False
        super().__init__(document, make_sheet(), accessible_name)
        document.replaced.connect(self._start_over)
        document.scenario_changed.connect(self.refresh)

    @property
    def sheet(self) -> EditableSheet:
        """Never an old one, an edit to which would take back all edits since."""
        self._catch_up()
        return super().sheet

    def refresh(self) -> None:
        self._is_stale = True
        self.show_fault(None)
        if self.isVisible():
            self._catch_up()

    def showEvent(self, event: QShowEvent) -> None:
        self._catch_up()
        super().showEvent(event)

    def _start_over(self) -> None:
        self._is_another = True

    def _catch_up(self) -> None:
        if self._is_stale:
            self._is_stale = False
            self.show_sheet(self._make_sheet())
            if self._is_another or not self.currentIndex().isValid():
                self._is_another = False
                self.start_at_top()
            self.refreshed.emit()
