"""A small dialog that asks for a few declared values."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QVBoxLayout,
    QWidget,
)

from promolot.model.fields import Field, Kind, Value
from promolot.model.text import tr
from promolot.model.units import Units
from promolot_gui.widgets.entry import Entry, describe
from promolot_gui.widgets.focus import chain_tabbing, tab_stops
from promolot_gui.widgets.plain_text import plain_label
from promolot_gui.widgets.warning_lines import FaultLine


class FormDialog(QDialog):
    answered = Signal(object)
    """The values by the name of their field, each of which has passed its check."""

    def __init__(
        self, title: str, explanation: str, values: Mapping[Field, Value], parent: QWidget | None
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.entries: dict[str, Entry] = {}
        self.flags: dict[str, QCheckBox] = {}
        self.fault_line = FaultLine()
        self.form = QFormLayout()
        for field, value in values.items():
            self.add(field, value)
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addStrut(360)
        column.addWidget(plain_label(explanation, wrap=True))
        column.addLayout(self.form, 1)
        column.addWidget(self.fault_line)
        column.addWidget(buttons)
        self._buttons = buttons

    def show_units(self, units: Units) -> None:
        for entry in self.entries.values():
            entry.show_units(units)

    def showEvent(self, event: QShowEvent) -> None:
        """Rows that were added late would come after the buttons in the Tab order."""
        buttons = list(tab_stops(self._buttons))
        chain_tabbing([*(stop for stop in tab_stops(self) if stop not in buttons), *buttons])
        super().showEvent(event)

    def commit(self) -> bool:
        """False, with the keyboard on the first box that cannot be used."""
        for entry in self.entries.values():
            if not entry.commit() or not entry.require_value():
                entry.setFocus()
                return False
        return True

    def make_room(self) -> None:
        """For a sentence that has appeared."""
        self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))

    def accept(self) -> None:
        if not self.commit():
            return
        values = {name: entry.value for name, entry in self.entries.items()}
        self.answered.emit(values | {name: flag.isChecked() for name, flag in self.flags.items()})
        super().accept()

    def add(self, field: Field, value: Value) -> None:
        if field.kind is Kind.FLAG:
            self.flags[field.name] = flag = QCheckBox(tr(field.title))
            flag.setChecked(bool(value))
            flag.setToolTip(describe(field))
            self.form.addRow(flag)
        else:
            self.entries[field.name] = entry = Entry(field)
            entry.set_value(value)
            if len(self.entries) == 1:
                entry.selectAll()
            entry.fault_changed.connect(self._say_faults)
            title = plain_label(tr(field.title))
            title.setBuddy(entry)
            self.form.addRow(title, entry)

    def _say_faults(self) -> None:
        self.fault_line.say("\n".join(filter(None, (e.fault for e in self.entries.values()))))
        self.make_room()


def ask_value(
    parent: QWidget, title: str, field: Field, units: Units | None = None
) -> float | None:
    answers: dict[str, float] = {}
    dialog = FormDialog(title, tr(field.help), {field: field.default}, parent)
    if units:
        dialog.show_units(units)
    dialog.answered.connect(answers.update)
    dialog.exec()
    return answers.get(field.name)
