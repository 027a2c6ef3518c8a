"""A box for one declared value, which reads it in the user's locale and says what is wrong."""

from html import escape

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QToolTip, QWidget

from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value
from promolot.model.text import tr
from promolot_gui.numbers import grouped_text, parse_value

_FAULT_STYLE = "QLineEdit { border: 2px solid #d55e00; }"


def describe(field: Field) -> str:
    """A tooltip: what the field means, and its unit."""
    lines = [tr(field.help)]
    if field.unit:
        lines.append(tr("Unit: {unit}", unit=tr(field.unit)))
    return "<qt>" + "<br>".join(map(escape, lines)) + "</qt>"


class Entry(QLineEdit):
    """Text that the field refuses stays in the box, marked, and `value` keeps the last good one."""

    committed = Signal(object)
    """The user has entered another value."""
    fault_changed = Signal(str)

    def __init__(self, field: Field, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.field = field
        self.value = field.default
        self.fault = ""
        self.setAccessibleName(tr(field.title))
        self.setPlaceholderText(tr(field.blank) if field.blank else "")
        self.setToolTip(describe(field))
        if field.kind is not Kind.TEXT:
            self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.set_value(field.default)
        self.returnPressed.connect(self.commit)

    def set_value(self, value: Value) -> None:
        self.value = value
        self.setText(grouped_text(value))
        self.show_fault("")

    def commit(self) -> bool:
        """Take what was typed. False if it cannot be used."""
        if self.text() == grouped_text(self.value):  # the text may hold fewer digits than the value
            self.set_value(self.value)
            return True
        try:
            value = parse_value(self.field, self.text())
        except ScenarioError as error:
            self.show_fault(str(error.within(tr(self.field.title))))
            return False
        self.set_value(value)
        self.committed.emit(value)
        return not self.fault

    def show_fault(self, message: str) -> None:
        if message == self.fault:
            return
        self.fault = message
        self.setStyleSheet(_FAULT_STYLE if message else "")
        self.setToolTip(f"<qt>{escape(message)}</qt>" if message else describe(self.field))
        self.setAccessibleDescription(message)
        if message and self.isVisible():
            QToolTip.showText(self.mapToGlobal(QPoint(0, self.height() // 2)), self.toolTip(), self)
        self.fault_changed.emit(message)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() is not Qt.FocusReason.PopupFocusReason:
            self.commit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.text() != grouped_text(self.value):
            self.set_value(self.value)
        else:
            super().keyPressEvent(event)
