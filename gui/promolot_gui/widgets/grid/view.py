"""The table itself: its editors, its faults, and the one way in which it changes the scenario."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QLineEdit,
    QStyleOptionViewItem,
    QWidget,
)

from promolot.editing.sheets.sheet import Cell, CellError, Cells, EditableSheet, cleared
from promolot.model.errors import ScenarioError
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.state.document import Document
from promolot_gui.widgets.clipboard import Copied
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.grid import pasting
from promolot_gui.widgets.grid.model import Fault, GridModel, Index, cell_of
from promolot_gui.widgets.grid.table import SheetTable
from promolot_gui.widgets.tick_boxes import TickBoxDelegate

_Key = Qt.Key
_Trigger = QAbstractItemView.EditTrigger
_ENTER = (_Key.Key_Return, _Key.Key_Enter)
_TABS = (_Key.Key_Tab, _Key.Key_Backtab)
_ROWS = (_Key.Key_Up, _Key.Key_Down, _Key.Key_PageUp, _Key.Key_PageDown)
_SIDEWAYS = (_Key.Key_Left, _Key.Key_Right)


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


class CellDelegate(TickBoxDelegate):
    """The editor of a cell, with a spreadsheet's keys, and the mark on a bad cell."""

    left_by_key = Signal(QKeyEvent)
    """The editor was committed and closed by this key, which should now move the cursor."""
    entered_for_all = Signal(str)
    """The editor was closed by Ctrl+Enter, and its text is for every selected cell."""

    def __init__(self, model: GridModel, parent: QObject) -> None:
        super().__init__(parent)
        self.began_by_typing = False
        """Then Left and Right leave the cell. After F2 they move within its text."""
        self._model = model

    def finish(self, editor: QWidget) -> None:
        self.commitData.emit(editor)
        self.closeEditor.emit(editor, self.EndEditHint.NoHint)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        sheet, cell = self._model.sheet, cell_of(index)
        column, choices = sheet.columns[cell.column], sheet.choices(cell)
        self.began_by_typing = False
        editor: QWidget
        if choices is None:
            editor = QLineEdit(parent, frame=False)
            editor.setAlignment(index.data(Qt.ItemDataRole.TextAlignmentRole))
        else:
            editor = QComboBox(parent, editable=sheet.takes_new_names, maxVisibleItems=20)
            if column.field.blank is not None:
                editor.addItem(tr(column.field.blank), "")
            for choice in choices:
                editor.addItem(choice, choice)
            editor.view().setMinimumWidth(editor.sizeHint().width())
        editor.setAccessibleName(column.title)
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        text = index.data(Qt.ItemDataRole.EditRole)
        if isinstance(editor, QComboBox):
            editor.setCurrentIndex(editor.findData(text))
            if box := editor.lineEdit():
                box.selectAll()
        elif isinstance(editor, QLineEdit):
            editor.setText(text)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        text = _text_of(editor)
        # Text that was not changed may hold fewer digits than the value behind it.
        if text != index.data(Qt.ItemDataRole.EditRole):
            model.setData(index, text)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and isinstance(watched, QWidget)
            and self._leaves(watched, event)
        ):
            if event.key() in _ENTER and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
                text = _text_of(watched)
                self.closeEditor.emit(watched, self.EndEditHint.NoHint)
                self.entered_for_all.emit(text)
            else:
                self.finish(watched)
                self.left_by_key.emit(event)
            event.accept()
            return True
        return super().eventFilter(watched, event)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        fault = self._model.fault
        if fault and fault.cell == cell_of(index):
            painter.save()
            painter.setPen(QPen(QColor(current_palette().loss), 3))
            painter.setClipRect(option.rect)
            painter.drawRect(option.rect.adjusted(1, 1, -2, -2))
            painter.restore()

    def _leaves(self, editor: QWidget, event: QKeyEvent) -> bool:
        if event.type() is not QEvent.Type.KeyPress:
            return False
        keys = _ENTER + _TABS
        if isinstance(editor, QLineEdit):
            return event.key() in keys + _ROWS + (_SIDEWAYS if self.began_by_typing else ())
        return event.key() in keys


def _text_of(editor: QWidget) -> str:
    assert isinstance(editor, QComboBox | QLineEdit)
    if isinstance(editor, QLineEdit):
        return editor.text()
    position = editor.findText(editor.currentText())
    return editor.currentText() if position < 0 else str(editor.itemData(position))
