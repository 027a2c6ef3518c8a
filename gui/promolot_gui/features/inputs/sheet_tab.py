"""What the tabs with a table have in common: buttons above it, and faults below."""

from abc import abstractmethod
from collections.abc import Collection
from functools import partial
from math import fsum

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from promolot.editing.sheets.sheet import Cell, ColumnKey, EditableSheet
from promolot.model.amounts import amount
from promolot.model.text import tr
from promolot_gui.state.document import Document
from promolot_gui.widgets.entry import describe
from promolot_gui.widgets.focus import chain_tabbing, point_at
from promolot_gui.widgets.grid.live import LiveGrid
from promolot_gui.widgets.plain_text import FittedLabel, as_menu_text, as_rich_text, plain_label
from promolot_gui.widgets.warning_lines import FaultLine


class SheetTab(QWidget):
    def __init__(self, document: Document, name: str) -> None:
        super().__init__()
        self.document = document
        self.grid = LiveGrid(document, self._make_sheet, name)
        self.fault_line = FaultLine()
        self.summary = FittedLabel()
        self.summary.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.hint = plain_label(wrap=True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.hint.hide()
        self._buttons = QHBoxLayout()
        self._buttons.addWidget(self.summary, 1)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(4, 4, 4, 4)
        self.column.addLayout(self._buttons)
        self.column.addWidget(self.hint)
        self.column.addWidget(self.grid, 2)
        self.column.addWidget(self.fault_line)
        self.grid.fault_changed.connect(self.fault_line.say)
        self.grid.refreshed.connect(self._follow_sheet)
        self.grid.selectionModel().selectionChanged.connect(self._summarise)
        self.grid.refresh()

    @abstractmethod
    def _make_sheet(self) -> EditableSheet: ...

    def _follow_sheet(self) -> None:
        """For what stands around the table."""
        self._summarise()

    def _count(self) -> str:
        """What the summary says while no numbers are selected."""
        return ""

    def _add_buttons(self, *buttons: QWidget) -> None:
        for each in buttons:
            self._buttons.insertWidget(self._buttons.count() - 1, each)
        chain_tabbing([*buttons, self.grid])

    def _say_hint(self, text: str) -> None:
        self.hint.setText(text)
        self.hint.setVisible(bool(text))

    def _selected_rows(self) -> list[int]:
        """For a command, which should be seen at work."""
        point_at(self.grid)
        return sorted({cell.row for cell in self.grid.selected_cells()})

    def _keep_names_in_view(self) -> None:
        """Once the first column has scrolled away, it takes the place of the row numbers."""
        self.grid.horizontalScrollBar().valueChanged.connect(lambda at: self.grid.name_rows(at > 0))

    def _summarise(self) -> None:
        sheet = self.grid.cells.sheet
        values = (sheet.value(cell) for cell in self.grid.selected_cells() if sheet.holds(cell))
        figures = [value for value in values if type(value) is float or type(value) is int]
        if len(figures) < 2:
            self.summary.show_text(self._count())
            return
        total = fsum(figures)
        text = tr(
            "Sum {sum} · average {mean}", sum=amount(total), mean=amount(total / len(figures))
        )
        self.summary.show_text(text)


# The Columns button, behind which a table keeps the inputs that are not in use.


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
