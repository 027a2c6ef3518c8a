"""The editor of a cell, with a spreadsheet's keys, and the mark on a bad cell."""

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPen
from PySide6.QtWidgets import (
    QComboBox,
    QLineEdit,
    QStyleOptionViewItem,
    QWidget,
)

from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.widgets.grid.model import GridModel, Index, cell_of
from promolot_gui.widgets.tick_boxes import TickBoxDelegate

_Key = Qt.Key
_ENTER = (_Key.Key_Return, _Key.Key_Enter)
_TABS = (_Key.Key_Tab, _Key.Key_Backtab)
_ROWS = (_Key.Key_Up, _Key.Key_Down, _Key.Key_PageUp, _Key.Key_PageDown)
_SIDEWAYS = (_Key.Key_Left, _Key.Key_Right)


class CellDelegate(TickBoxDelegate):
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
