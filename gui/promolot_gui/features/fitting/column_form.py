"""Which of a table's columns hold what."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QWidget

from promolot.files.history.columns import FIELDS, Columns, Headers
from promolot.files.history.words import Role
from promolot.files.tables.headers import ITEM, KEYS, LABEL
from promolot.files.tables.table import Column, Table
from promolot.model.text import mark, tr
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.plain_text import as_rich_text, cut, plain_label

_MEANINGS = {
    None: mark("Not used"),
    LABEL: mark("Period"),
    "sales": mark("Sales"),
    "price": mark("Price"),
    "regular_price": mark("Regular price"),
    "discount": mark("Discount, %"),
    Role.PROMOTION: mark("Promotion or display"),
    Role.HOLIDAY: mark("Holiday or other event"),
    Role.CLOSED: mark("Shops closed"),
    Role.OPEN: mark("Shops open"),
    Role.STOCK_OUT: mark("Out of stock"),
    Role.IN_STOCK: mark("In stock"),
}
_MOST_COLUMNS = 80


def add_row(form: QFormLayout, title: str, field: QWidget) -> None:
    form.addRow(title, field)
    field.setAccessibleName(title.replace("&", ""))


class ColumnForm(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, DropDown] = {}
        """By the header of each column or, where that does not tell it from others, its letter."""
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)

    @property
    def headers(self) -> Headers:
        return {
            meaning: [name for name, box in self.boxes.items() if _meaning(box) == meaning]
            for meaning in FIELDS.values()
            if meaning != ITEM
        }

    def show_columns(self, table: Table, columns: Columns) -> None:
        """The boxes stay if they can, and so does the keyboard's place."""
        handles = [each.handle for each in table.columns]
        shown = {
            each.handle if handles.count(each.handle) == 1 else each.reference: each
            for each in table.columns[:_MOST_COLUMNS]
            if each.meaning not in KEYS
        }
        if list(shown) != list(self.boxes):
            self._rebuild(shown)
        meanings = {getattr(columns, name, None): FIELDS[name] for name in FIELDS}
        meanings.update((column, role) for column, role in columns.marks.items())
        for name, column in shown.items():
            self.boxes[name].setCurrentIndex(list(_MEANINGS).index(meanings.get(column)))

    def _rebuild(self, columns: dict[str, Column]) -> None:
        for box in self.boxes.values():
            self._form.removeRow(box)
        self.boxes = {}
        for name, column in columns.items():
            self.boxes[name] = box = DropDown((tr(text), None) for text in _MEANINGS.values())
            box.setAccessibleName(tr("What {column} holds", column=column.name))
            box.activated.connect(self._choose)
            label = plain_label(cut(" ".join(column.handle.split()), 18))
            label.setToolTip(as_rich_text(column.name))
            self._form.addRow(label, box)

    def _choose(self) -> None:
        """Only one column can hold the period, the sales or a price."""
        chosen = self.sender()
        assert isinstance(chosen, DropDown)
        for box in self.boxes.values() if not isinstance(_meaning(chosen), Role) else ():
            if box is not chosen and _meaning(box) == _meaning(chosen):
                box.setCurrentIndex(0)
        self.changed.emit()


def _meaning(box: DropDown) -> str | None:
    return list(_MEANINGS)[box.currentIndex()]
