"""The choices that decide which table is read from a file, and how."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QLabel, QWidget

from promolot.files.importing.preview import Preview
from promolot.model.text import tr
from promolot_gui.widgets.drop_down import DropDown

_ENCODINGS = (
    *("UTF-8", "UTF-16", "CP949", "Shift_JIS", "GB18030"),
    *("Windows-1250", "Windows-1251", "Windows-1252", "Windows-1254"),
)


class ReadingBar(QWidget):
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
