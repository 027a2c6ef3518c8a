"""The table itself: its editors, its faults, and the one way in which it changes the scenario."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QWidget

from promolot.editing.sheets.filling import cleared
from promolot.editing.sheets.sheet import Cell, CellError, Cells, EditableSheet
from promolot.model.errors import ScenarioError
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.text import tr
from promolot_gui.state.document import Document
from promolot_gui.widgets.clipboard import Copied
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.grid import pasting
from promolot_gui.widgets.grid.delegate import CellDelegate
from promolot_gui.widgets.grid.model import Fault, Index, cell_of
from promolot_gui.widgets.grid.table import SheetTable

_Key = Qt.Key
_Trigger = QAbstractItemView.EditTrigger


class Grid(SheetTable):
    fault_changed = Signal(str)
    row_chosen = Signal(int)
    """The cursor has moved to another row, and not because the sheet changed under it."""
    column_chosen = Signal(int)

    def __init__(self, document: Document, sheet: EditableSheet, accessible_name: str) -> None:
        super().__init__(sheet)
        self.document = document
        self.may_grow: Callable[[int], bool | None] = lambda count: True
        """Asked by a paste that is too long: grow, leave the rest out, or None to cancel."""
        self._delegate = CellDelegate(self.cells, self)
        self._is_refreshing = False
        self.setItemDelegate(self._delegate)
        self.setAccessibleName(accessible_name)
        self.setEditTriggers(
            _Trigger.DoubleClicked | _Trigger.EditKeyPressed | _Trigger.AnyKeyPressed
        )
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.cells.entered.connect(self._enter)
        self._delegate.left_by_key.connect(self._move_on)
        self._delegate.entered_for_all.connect(self._enter_in_selection)
        document.open_entries.append(self.finish_typing)
        self.show_sheet(sheet)
        self._fit_columns(only_wider=False)

    @property
    def editor(self) -> QWidget | None:
        return self.indexWidget(self.currentIndex())

    def show_sheet(self, sheet: EditableSheet) -> None:
        if editor := self.editor:
            self.closeEditor(editor, CellDelegate.EndEditHint.NoHint)
        self._is_refreshing = True
        self.show_fault(None)
        super().show_sheet(sheet)
        self._is_refreshing = False

    def put(self, title: str, cells: Callable[[], Cells], typed: str | None = None) -> bool:
        """`attempt` for new values of cells, with a word on what the user may not expect."""
        sheet, remark = self.sheet, ""

        def change() -> Portfolio:
            nonlocal remark
            values = cells()
            remark = sheet.remark(values)
            return sheet.with_cells(values)

        if is_done := self.attempt(title, change, typed):
            self.remark(remark)
        return is_done

    def remark(self, *sentences: str) -> None:
        """After an edit, and after what has been said of it already."""
        said = self.cells.fault.message if self.cells.fault else ""
        if any(sentences):
            self.show_fault(Fault(" ".join(filter(None, (said, *sentences)))))

    def attempt(
        self, title: str, change: Callable[[], Portfolio | Product], typed: str | None = None
    ) -> bool:
        """Make the change as one step that can be undone, or else point at what is wrong."""
        try:
            scenario = self.document.portfolio_with(change())
        except ScenarioError as error:
            cell = error.cell if isinstance(error, CellError) else None
            if cell and not self.sheet.holds(cell):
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
        if current.isValid() and not self._is_refreshing:
            if current.row() != previous.row():
                self.row_chosen.emit(current.row())
            if current.column() != previous.column():
                self.column_chosen.emit(current.column())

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
        sheet, typed = self.sheet, dict.fromkeys(cells, Copied(text))
        self.put(title, lambda: pasting.read(typed, sheet) if text else cleared(sheet, typed), text)

    def _move_on(self, event: QKeyEvent) -> None:
        if self.cells.fault and self.cells.fault.cell == cell_of(self.currentIndex()):
            return
        if event.key() in (_Key.Key_Tab, _Key.Key_Backtab):
            self.step(0, 1 if event.key() == _Key.Key_Tab else -1)
        else:
            self.keyPressEvent(event)
