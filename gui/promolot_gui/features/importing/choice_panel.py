"""The import dialog's controls: which table is read, which rows, and what each column means."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QGridLayout,
    QLabel,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from promolot.files.importing.names import meaning_title
from promolot.files.importing.preview import Preview
from promolot.files.tables.headers import ITEM, LABEL, MEASURE
from promolot.files.tables.pivots import is_key_like
from promolot.files.tables.table import Column
from promolot.model.text import tr
from promolot_gui.features.importing.preview_table import column_title, fate_of
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.plain_text import heading_label, plain_label
from promolot_gui.widgets.selection_form import SelectionForm

_ENCODINGS = (
    *("UTF-8", "UTF-16", "CP949", "Shift_JIS", "GB18030"),
    *("Windows-1250", "Windows-1251", "Windows-1252", "Windows-1254"),
)


class ChoicePanel(QScrollArea):
    """The side of the import dialog where rows are chosen and columns are given their meanings."""

    def __init__(self) -> None:
        super().__init__()
        self.rows, self.meanings = SelectionForm(), MeaningList()
        self.blank_is_zero = QCheckBox(tr("A &blank figure is 0"))
        self._page = QWidget()
        column = QVBoxLayout(self._page)
        column.setContentsMargins(0, 0, 6, 0)
        for widget in (heading_label(tr("Rows")), self.rows, self.blank_is_zero):
            column.addWidget(widget)
        column.addSpacing(8)
        column.addWidget(heading_label(tr("Columns")))
        column.addWidget(self.meanings)
        column.addStretch()
        self.setWidget(self._page)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(tr("Which rows are read, and what each column holds"))
        self._fit()

    @property
    def controls(self) -> list[QWidget]:
        return [*self.rows.boxes, self.blank_is_zero, *self.meanings.boxes.values()]

    def show_preview(self, preview: Preview, columns: list[Column]) -> None:
        if preview.table:  # or the choice that led to no table could not be taken back
            settled = preview.imported.choices if preview.imported else None
            self.rows.show_keys(preview.keys, preview.items, settled)
            self.meanings.show_preview(preview, columns)
        self.setHidden(bool(preview.imported and not preview.table))
        self._fit()

    def _fit(self) -> None:
        widest = max(each.sizeHint().width() for each in (self.rows, self.meanings, self._page))
        self.setFixedWidth(widest + 6 + self.verticalScrollBar().sizeHint().width())


class MeaningList(QWidget):
    """A choice of meaning for each column of the table being imported."""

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


class ReadingBar(QWidget):
    """The choices that decide which table is read from a file, and how."""

    chosen = Signal(str, object)
    """The name of an attribute of ImportChoices, and its new value."""

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QComboBox] = {}
        self._labels: dict[str, QLabel] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        automatic = (tr("Automatic"), None)
        self._add("sheet", tr("S&heet"), [])
        self._add(
            "across",
            tr("&Periods run"),
            [(tr("Down the rows"), False), (tr("Across the columns"), True)],
        )
        marks = [automatic, (tr("Point: 1,234.5"), "."), (tr("Comma: 1.234,5"), ",")]
        self._add("decimal", tr("&Decimal mark"), marks)
        self._add(
            "encoding", tr("Text &encoding"), [automatic, *((name, name) for name in _ENCODINGS)]
        )
        self._grid.setColumnStretch(len(self.boxes), 1)
        self._offer("sheet", [], None)

    def show_preview(self, preview: Preview) -> None:
        source, sheet, table = preview.source, preview.sheet, preview.table
        names = [each.name for each in source.sheets if each.name] if source else []
        self._offer("sheet", names, sheet.name if sheet else None)
        self._show("encoding", not names)
        if table:
            self.boxes["across"].setCurrentIndex(int(table.across))

    def _add(self, name: str, title: str, entries: Iterable[tuple[str, Any]]) -> None:
        box, label = DropDown(entries), QLabel(title)
        box.setAccessibleName(title.replace("&", ""))
        box.setObjectName(name)
        box.activated.connect(self._tell)
        label.setBuddy(box)
        self._grid.addWidget(label, 0, len(self.boxes))
        self._grid.addWidget(box, 1, len(self.boxes))
        self.boxes[name], self._labels[name] = box, label

    def _tell(self) -> None:
        box = self.sender()
        assert isinstance(box, QComboBox)
        self.chosen.emit(box.objectName(), box.currentData())

    def _offer(self, name: str, values: list[str], current: str | None) -> None:
        box = self.boxes[name]
        if values != [box.itemData(index) for index in range(box.count())]:
            box.clear()
            for value in values:
                box.addItem(" ".join(value.split()), value)
        box.setCurrentIndex(values.index(current) if current in values else -1)
        self._show(name, bool(values))

    def _show(self, name: str, is_shown: bool) -> None:
        self.boxes[name].setVisible(is_shown)
        self._labels[name].setVisible(is_shown)
