"""Labelled boxes for single values."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QPushButton,
    QWidget,
)

from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.text import tr
from promolot.model.units import Units
from promolot_gui.state.document import Document
from promolot_gui.widgets.entry import Entry, describe
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.plain_text import plain_label

_BOX = "0" * 17


class BoundEntry(Entry):
    """An entry whose every new value is an edit of the document."""

    def __init__(
        self, document: Document, field: Field, change: Callable[[Value], Portfolio | Product]
    ) -> None:
        super().__init__(field)
        self._document, self._change, self._taken = document, change, self.value
        self.committed.connect(self._edit)
        document.open_entries.append(self._finish_typing)

    def show_units(self, units: Units) -> None:
        """A long unit widens the box, or it would hide the figure."""
        super().show_units(units)
        if self.field.kind is not Kind.TEXT:
            widths = map(self.fontMetrics().horizontalAdvance, (_BOX, f"000,000 {self.unit}"))
            self.setFixedWidth(max(widths))

    def commit(self) -> bool:
        self._taken = self.value
        return super().commit()

    def _edit(self, value: Value) -> None:
        try:
            self._document.edit(self._change(value), tr(self.field.title))
        except ScenarioError as error:  # it is fine alone, but not beside the other products
            self.value = self._taken
            self.show_fault(str(error))

    def _finish_typing(self) -> bool:
        if not self.is_edited or self.commit():
            return True
        point_at(self)
        return False


class BoundTick(QCheckBox):
    """A tick box whose every click is an edit of the document."""

    def __init__(
        self, document: Document, field: Field, change: Callable[[bool], Portfolio | Product]
    ) -> None:
        super().__init__()
        self.setAccessibleName(tr(field.title))
        self.setToolTip(describe(field))
        self.clicked.connect(lambda is_on: document.edit(change(is_on), tr(field.title)))


def button(text: str, run: Callable[[], object]) -> QPushButton:
    made = QPushButton(text)
    made.clicked.connect(lambda: run())
    return made


def choice_box(name: str, choices: Sequence[str], choose: Callable[[int], object]) -> QComboBox:
    """A drop-down list. `choose` hears only of what the user picks."""
    box = QComboBox()
    box.setAccessibleName(name)
    box.addItems(choices)
    box.activated.connect(choose)
    return box


def add_row(form: QFormLayout, field: Field, box: QWidget) -> None:
    """The field's title, the box, and what it means."""
    title = plain_label(tr(field.title))
    title.setBuddy(box)
    title.setToolTip(describe(field))
    if field.kind is Kind.TEXT:
        form.addRow(title, box)
        return
    box.setFixedWidth(box.fontMetrics().horizontalAdvance(_BOX))
    line = QHBoxLayout()
    line.addWidget(box, 0, Qt.AlignmentFlag.AlignTop)
    line.addWidget(plain_label(tr(field.help), wrap=True), 1)
    form.addRow(title, line)
