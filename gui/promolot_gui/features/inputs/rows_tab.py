"""A table with a row for each of some named things, which can be duplicated and removed."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from promolot.editing.sheets.sheet import Cell
from promolot.model.portfolio import Portfolio
from promolot.model.text import listed, tr
from promolot_gui.features.inputs.form import button
from promolot_gui.features.inputs.sheet_tab import SheetTab
from promolot_gui.state.document import Document
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.plain_text import cut


class RowsTab(SheetTab):
    def __init__(self, document: Document, name: str) -> None:
        super().__init__(document, name)
        self._row_buttons: list[QWidget] = [
            button(tr("&Duplicate"), self.duplicate),
            button(tr("&Remove"), self.remove),
        ]
        self._keep_names_in_view()

    def duplicate(self) -> None:
        row = self._selected_rows()[0]
        name = self.grid.sheet.row_name(row)
        self._add_row(
            tr("Duplicate {name}", name=cut(name, 40)), partial(self._duplicated, name), row + 1
        )

    def remove(self) -> None:
        names, before = (
            list(map(self.grid.sheet.row_name, self._selected_rows())),
            self.document.portfolio,
        )
        title = tr("Remove {names}", names=cut(listed(names, most=1), 40))
        if self.grid.attempt(title, partial(self._without, names)):
            current = self.grid.currentIndex()
            self.grid.go_to(Cell(current.row(), current.column()))
            self.grid.remark(self._what_went_too(before))

    @abstractmethod
    def _duplicated(self, name: str) -> Portfolio: ...

    @abstractmethod
    def _without(self, names: Sequence[str]) -> Portfolio: ...

    def _what_went_too(self, before: Portfolio) -> str:
        return ""

    def _add_row(self, title: str, change: Callable[[], Portfolio], row: int) -> bool:
        """The cursor goes to its name, ready for typing over."""
        if is_added := self.grid.attempt(title, change):
            point_at(self.grid)
            self.grid.go_to(Cell(row, 0))
        return is_added

    def _follow_sheet(self) -> None:
        super()._follow_sheet()
        for each in self._row_buttons:
            each.setEnabled(self.grid.sheet.row_count > 0)
