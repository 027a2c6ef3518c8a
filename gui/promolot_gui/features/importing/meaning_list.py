"""A choice of meaning for each column of the table being imported."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QWidget

from promolot.files.importing.names import meaning_title
from promolot.files.importing.preview import Preview
from promolot.files.tables.headers import ITEM, LABEL, MEASURE
from promolot.files.tables.pivots import is_key_like
from promolot.files.tables.table import Column
from promolot.model.text import tr
from promolot_gui.features.importing.preview_table import column_title, fate_of
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.plain_text import plain_label


class MeaningList(QWidget):
    chosen = Signal(str, object)
    """A name for the column, and its meaning or None."""

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QComboBox] = {}
        """By the column's letter, or its title where one row holds several."""
        self._shape: tuple[list[str], list[str]] = ([], [])
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)

    def show_preview(self, preview: Preview, columns: list[Column]) -> None:
        """The boxes stay while the columns do, so that the keyboard keeps its place."""
        assert preview.table
        shape = ([column_title(column) for column in columns], preview.offered)
        if shape != self._shape:
            self._shape = shape
            while self._form.rowCount():
                self._form.removeRow(0)
            self.boxes = {_key(each): self._add(each, preview.offered) for each in columns}
        for column in columns:
            box = self.boxes[_key(column)]
            meaning = ITEM if column is preview.item_column else preview.meanings.get(column)
            box.setProperty("handle", preview.table.handle(column))
            box.setItemText(0, tr("Ignore") if meaning else fate_of(column, preview))
            box.setCurrentIndex(max(0, box.findData(meaning)))

    def _add(self, column: Column, offered: list[str]) -> QComboBox:
        is_key = not column.across and column.meaning != LABEL and is_key_like(column)
        keys = [ITEM, MEASURE] if is_key else [] if column.across else [ITEM]
        box = DropDown([("", None), *((meaning_title(each), each) for each in (*keys, *offered))])
        box.setAccessibleName(tr("Meaning of {name}", name=column.name))
        box.activated.connect(self._tell)
        label = plain_label(column_title(column))
        self._form.addRow(label, box)
        for widget in (label, box):
            widget.show()  # or they would not count towards the width until the next event
        return box

    def _tell(self) -> None:
        box = self.sender()
        assert isinstance(box, QComboBox)
        self.chosen.emit(box.property("handle"), box.currentData())


def _key(column: Column) -> str:
    return column.name if column.across else column.reference
