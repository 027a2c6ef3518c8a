"""A small dialog that asks for a few declared values."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QWidget

from promolot.model.fields import Field, Kind, Value
from promolot.model.text import tr
from promolot_gui.widgets.entry import Entry, describe
from promolot_gui.widgets.plain_text import plain_label


class FormDialog(QDialog):
    answered = Signal(object)
    """The values by the name of their field, each of which has passed its check."""

    def __init__(
        self, title: str, explanation: str, values: Mapping[Field, Value], parent: QWidget | None
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.setMinimumWidth(380)
        self.entries: dict[str, Entry] = {}
        self.flags: dict[str, QCheckBox] = {}
        self._form = QFormLayout(self)
        self._form.addRow(plain_label(explanation, wrap=True))
        for field, value in values.items():
            self._add(field, value)
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._form.addRow(buttons)

    def accept(self) -> None:
        for entry in self.entries.values():
            if not entry.commit():
                entry.setFocus()
                return
        values = {name: entry.value for name, entry in self.entries.items()}
        self.answered.emit(values | {name: flag.isChecked() for name, flag in self.flags.items()})
        super().accept()

    def _add(self, field: Field, value: Value) -> None:
        if field.kind is Kind.FLAG:
            self.flags[field.name] = flag = QCheckBox(tr(field.title))
            flag.setChecked(bool(value))
            flag.setToolTip(describe(field))
            self._form.addRow(flag)
        else:
            self.entries[field.name] = entry = Entry(field)
            entry.set_value(value)
            entry.selectAll()
            self._form.addRow(tr(field.title), entry)
