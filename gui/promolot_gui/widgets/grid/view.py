"""The table itself: its editors, its faults, and the one way in which it changes the scenario."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QHeaderView, QWidget

from promolot.editing.sheets.sheet import Cell, CellError, EditableSheet
from promolot.model.errors import ScenarioError
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.state.document import Document
from promolot_gui.widgets.clipboard import Copied
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.grid import pasting
from promolot_gui.widgets.grid.column_fit import fitting_width, heading
from promolot_gui.widgets.grid.delegate import CellDelegate
from promolot_gui.widgets.grid.model import Fault, GridModel, Index, cell_of
from promolot_gui.widgets.grid.navigation import NavigableTable

_Key = Qt.Key
_Trigger = QAbstractItemView.EditTrigger


class Grid(NavigableTable):
    fault_changed = Signal(str)
    row_chosen = Signal(int)
    """The cursor has moved to another row, and not because the sheet changed under it."""

    def __init__(self, document: Document, sheet: EditableSheet, accessible_name: str) -> None:
        super().__init__()
        self.document = document
        self.may_add_rows: Callable[[int], bool | None] = lambda count: True
        """Asked by a paste that is too long: add the rows, leave them out, or None to cancel."""
        self.cells = GridModel(sheet, self)
        self._delegate = CellDelegate(self.cells, self)
        self._is_refreshing = False
        self.setModel(self.cells)
        self.setItemDelegate(self._delegate)
        self.setAccessibleName(accessible_name)
        self.setWordWrap(False)
        self.setEditTriggers(
            _Trigger.DoubleClicked | _Trigger.EditKeyPressed | _Trigger.AnyKeyPressed
        )
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerItem)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setMaximumWidth(16 * self.fontMetrics().horizontalAdvance("0"))
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().setHighlightSections(False)
        self.cells.entered.connect(self._enter)
        self._delegate.left_by_key.connect(self._move_on)
        self._delegate.entered_for_all.connect(self._enter_in_selection)
        document.open_entries.append(self.finish_typing)
        self.show_sheet(sheet)
        self._fit_columns(only_wider=False)

    @property
    def sheet(self) -> EditableSheet:
        return self.cells.sheet

    @property
    def editor(self) -> QWidget | None:
        return self.indexWidget(self.currentIndex())

    def show_sheet(self, sheet: EditableSheet) -> None:
        headings = [heading(column.title) for column in sheet.columns]
        keeps_widths = headings == self.cells.headings  # which the user may have made wider
        if editor := self.editor:
            self.closeEditor(editor, CellDelegate.EndEditHint.NoHint)
        self._is_refreshing = True
        self.show_fault(None)
        self.cells.show_sheet(sheet, headings)
        self._is_refreshing = False
        self._fit_columns(only_wider=keeps_widths)

    def start_at_top(self) -> None:
        """For another scenario: the cursor goes home, and the columns fit afresh."""
        with QSignalBlocker(self):
            self.go_to(Cell(0, 0))
        self._fit_columns(only_wider=False)

    def name_rows(self, by_name: bool) -> None:
        if by_name != self.cells.names_rows:
            self.cells.names_rows = by_name
            self.cells.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self.sheet.row_count - 1)

    def attempt(self, title: str, change: Callable[[], Scenario], typed: str | None = None) -> bool:
        """Make the change as one step that can be undone, or else point at what is wrong."""
        try:
            scenario = change()
        except ScenarioError as error:
            cell = error.cell if isinstance(error, CellError) else None
            if cell and cell.row >= self.sheet.row_count:
                cell = None
            if typed is None:
                self.show_fault(Fault(tr("{fault}. Nothing was changed.", fault=error), cell))
                if cell:
                    self.scrollTo(self.cells.index(*cell))
            else:
                message = tr("{fault}. Type it again, or press Esc.", fault=error)
                self.show_fault(Fault(message, cell, typed))
            return False
        self.show_fault(None)
        self.document.edit(scenario, title)
        return True

    def show_fault(self, fault: Fault | None) -> None:
        if fault != self.cells.fault:
            self.cells.fault = fault
            self.viewport().update()
            self.fault_changed.emit(fault.message if fault else "")

    def finish_typing(self) -> bool:
        if editor := self.editor:
            self._delegate.finish(editor)
        fault = self.cells.fault
        if not fault or not fault.cell or fault.typed is None:
            return True
        self.go_to(fault.cell)
        point_at(self)
        return False

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        super().mouseDoubleClickEvent(event)
        if isinstance(editor := self.editor, QComboBox):
            editor.activated.connect(self.finish_typing)
            editor.showPopup()

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if current.isValid() and current.row() != previous.row() and not self._is_refreshing:
            self.row_chosen.emit(current.row())

    def event(self, event: QEvent) -> bool:
        if event.type() is QEvent.Type.ShortcutOverride and self._dismisses_fault(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._dismisses_fault(event):
            self.show_fault(None)
        else:
            was_open = self.editor
            super().keyPressEvent(event)
            if not was_open:
                self._delegate.began_by_typing = self.editor is not None and bool(event.text())

    def _fit_columns(self, *, only_wider: bool) -> None:
        for position, column in enumerate(self.sheet.columns):
            width = fitting_width(column, self.cells.decimals[position], self.fontMetrics())
            if not only_wider or width > self.columnWidth(position):
                self.setColumnWidth(position, width)

    def _dismisses_fault(self, event: QEvent) -> bool:
        """Undo takes back refused text before it takes back any edit."""
        fault = self.cells.fault
        if not fault or not isinstance(event, QKeyEvent):
            return False
        is_undo = event.matches(QKeySequence.StandardKey.Undo)
        return event.key() == _Key.Key_Escape or (is_undo and fault.typed is not None)

    def _enter(self, cell: Cell, text: str) -> None:
        self._fill([cell], text, tr("Edit cell"))

    def _enter_in_selection(self, text: str) -> None:
        """The cursor's cell comes first, so that refused text stays where it was typed."""
        cells = [cell_of(self.currentIndex()), *sorted(self.selected_cells())]
        self._fill(cells, text, tr("Fill the selection"))

    def _fill(self, cells: Sequence[Cell], text: str, title: str) -> None:
        sheet = self.sheet

        def change() -> Scenario:
            typed = dict.fromkeys(cells, Copied(text))
            return sheet.with_cells(pasting.read(typed, sheet) if text else sheet.cleared(typed))

        self.attempt(title, change, typed=text)

    def _move_on(self, event: QKeyEvent) -> None:
        if self.cells.fault and self.cells.fault.cell == cell_of(self.currentIndex()):
            return
        if event.key() in (_Key.Key_Tab, _Key.Key_Backtab):
            self.step(0, 1 if event.key() == _Key.Key_Tab else -1)
        else:
            self.keyPressEvent(event)
