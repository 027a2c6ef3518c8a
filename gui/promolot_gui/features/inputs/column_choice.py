"""The Columns button, behind which a table keeps the inputs that are not in use."""

from collections.abc import Collection
from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton

from promolot.editing.sheets.column import ColumnKey
from promolot.editing.sheets.sheet import Cell
from promolot.model.text import tr
from promolot_gui.widgets.entry import describe
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.grid.live import LiveGrid
from promolot_gui.widgets.plain_text import as_menu_text, as_rich_text


class WantedColumns(dict[ColumnKey, bool]):
    """What the user has shown or hidden, or has had in use."""

    def beside(self, basics: Collection[ColumnKey]) -> set[ColumnKey]:
        return {key for key in (*basics, *self) if self.get(key, True)}


class ColumnsButton(QPushButton):
    def __init__(self, grid: LiveGrid, wanted: WantedColumns, tip: str) -> None:
        super().__init__(tr("&Columns"))
        self._grid, self._wanted = grid, wanted
        self.list = QMenu(self, toolTipsVisible=True)
        self.list.aboutToShow.connect(self._list_columns)
        self.setMenu(self.list)
        self.setToolTip(tip)
        grid.document.replaced.connect(wanted.clear)
        grid.refreshed.connect(self._keep_used)

    def show_column(self, key: ColumnKey, is_shown: bool = True) -> None:
        grid, self._wanted[key] = self._grid, is_shown
        grid.refresh()
        if is_shown:
            point_at(grid)
            grid.go_to(Cell(max(grid.currentIndex().row(), 0), grid.sheet.keys.index(key)))

    def _keep_used(self) -> None:
        """So that a column does not vanish under the hand that clears it."""
        self._wanted |= {column.key: True for column in self._grid.sheet.columns if column.is_used}

    def _list_columns(self) -> None:
        self.list.clear()
        sheet = self._grid.sheet
        in_use = as_rich_text(tr("In use, so it stays in view. Clear it to hide it."))
        for column in sheet.offered[1:]:
            action = self.list.addAction(as_menu_text(column.title))
            action.setCheckable(True)
            action.setChecked(column.key in sheet.keys)
            action.setEnabled(not column.is_used)
            meaning = describe(column.field, sheet.portfolio.units)
            action.setToolTip(in_use if column.is_used else meaning)
            action.toggled.connect(partial(self.show_column, column.key))
