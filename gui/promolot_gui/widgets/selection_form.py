"""Which of a table's rows are wanted, and how they are put together."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from enum import Enum, auto
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from promolot.files.tables.table import Key
from promolot.model.import_choices import AS_NAMES, Selection
from promolot.model.text import listed, number, tr
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.plain_text import cut, plain_label
from promolot_gui.widgets.tick_boxes import TickBoxDelegate

_MOST_VALUES = 1000
_Button = QDialogButtonBox.StandardButton


class _Entry(Enum):
    ALL = auto()
    ADD_UP = auto()
    SEVERAL = auto()


class SelectionForm(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.selection = Selection()
        self.items = DropDown()
        self.items.setPlaceholderText(tr("Choose…"))
        self.group = DropDown(
            [(tr("Nothing"), None), (tr("Weeks"), "week"), (tr("Months"), "month")]
        )
        orders = {
            None: tr("Automatic"),
            "dmy": tr("Day first"),
            "mdy": tr("Month first"),
            "ymd": tr("Year first"),
            AS_NAMES: tr("Only names"),
        }
        self.dates = DropDown((title, order) for order, title in orders.items())
        self.keys: dict[str, QComboBox] = {}
        """By the header of each column that tells rows apart."""
        self._values: dict[str, tuple[str, ...]] = {}
        self._names: dict[str, str] = {}
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        for title, box in (
            (tr("I&tem"), self.items),
            (tr("&Group into"), self.group),
            (tr("Date&s"), self.dates),
        ):
            label = QLabel(title)
            label.setBuddy(box)
            box.setAccessibleName(title.replace("&", ""))
            self._form.addRow(label, box)
        self._form.setRowVisible(self.items, False)
        self.items.activated.connect(self._choose_items)
        self.group.activated.connect(self._choose_time)
        self.dates.activated.connect(self._choose_time)

    @property
    def boxes(self) -> list[QComboBox]:
        return [self.items, *self.keys.values(), self.group, self.dates]

    def show_keys(
        self,
        keys: Iterable[Key],
        items: Sequence[str] | Mapping[str, str],
        settled: Selection | None = None,
    ) -> None:
        """`items` may give each a description. `settled` also has what the reader decided."""
        shown = settled or self.selection
        self._show_items(items if isinstance(items, Mapping) else dict.fromkeys(items, ""), shown)
        values = {key.column.handle: key.values[:_MOST_VALUES] for key in keys}
        if values != self._values:  # the boxes stay if they can, and so does the keyboard's place
            self._values = values
            self._rebuild()
        for header, box in self.keys.items():
            chosen = shown.where.get(header, ())
            _point_at(box, chosen, _Entry.ADD_UP if header in shown.sums else _Entry.ALL)
        self.group.setCurrentIndex(max(0, self.group.findData(shown.group)))
        self.dates.setCurrentIndex(max(0, self.dates.findData(self.selection.dates)))

    def _show_items(self, names: Mapping[str, str], shown: Selection) -> None:
        if names != self._names:
            self._names = dict(names)
            self.items.clear()
            self.items.addItem(tr("All {count} items", count=number(len(names))), _Entry.ALL)
            self.items.addItem("", _Entry.SEVERAL)
            for name, description in names.items():
                self.items.addItem(" ".join(f"{name} {description}".split()), name)
        is_all = shown.all_items
        _point_at(self.items, () if is_all else shown.items, _Entry.ALL if is_all else None)
        self._form.setRowVisible(self.items, len(names) > 1)

    def _rebuild(self) -> None:
        for box in self.keys.values():
            self._form.removeRow(box)
        self.keys = {}
        for header, values in self._values.items():
            entries = [(tr("All"), _Entry.ALL), (tr("Add up"), _Entry.ADD_UP), ("", _Entry.SEVERAL)]
            box = DropDown([*entries, *((_shown(value), value) for value in values)])
            box.setAccessibleName(tr("Rows by {column}", column=header))
            box.setProperty("header", header)
            box.activated.connect(self._choose_rows)
            label = plain_label(cut(_shown(header), 22))
            self._form.insertRow(1 + len(self.keys), label, box)
            for widget in (label, box):
                widget.show()  # so that the form's width is known at once
            self.keys[header] = box

    def _choose_items(self) -> None:
        entry, old = self.items.currentData(), self.selection.items
        self._change(items=self._ticked(entry, tr("Items"), self._names, old))
        self._tell(all_items=not self.selection.items)

    def _choose_rows(self) -> None:
        box = self.sender()
        assert isinstance(box, QComboBox)
        header, entry, where = box.property("header"), box.currentData(), dict(self.selection.where)
        values = self._ticked(entry, header, self._values[header], where.pop(header, ()))
        sums = [each for each in self.selection.sums if each != header]
        is_added = entry is _Entry.ADD_UP
        self._tell(
            where=where | ({header: values} if values else {}), sums=sums + [header] * is_added
        )

    def _choose_time(self) -> None:
        box = self.sender()
        assert isinstance(box, QComboBox)
        self._tell(**{"group" if box is self.group else "dates": box.currentData()})

    def _ticked(
        self, entry: object, title: str, values: Collection[str], old: tuple[str, ...]
    ) -> tuple[str, ...]:
        if entry is _Entry.SEVERAL:
            return choose_several(self, title, {each: _shown(each) for each in values}, old)
        return (entry,) if isinstance(entry, str) else ()

    def _change(self, **parts: Any) -> None:
        self.selection = replace(self.selection, **parts)

    def _tell(self, **parts: Any) -> None:
        self._change(**parts)
        self.changed.emit()


def _point_at(box: QComboBox, chosen: Sequence[str], otherwise: _Entry | None) -> None:
    entries = [box.itemData(index) for index in range(box.count())]
    if _Entry.SEVERAL in entries:
        title = listed(list(map(_shown, chosen)), most=2) if len(chosen) > 1 else tr("Several…")
        box.setItemText(entries.index(_Entry.SEVERAL), title)
    entry = _Entry.SEVERAL if len(chosen) > 1 else chosen[0] if chosen else otherwise
    box.setCurrentIndex(entries.index(entry) if entry in entries else -1)


def _shown(value: str) -> str:
    return " ".join(value.split()) or tr("(blank)")


def choose_several(
    parent: QWidget, title: str, titles: Mapping[str, str], ticked: tuple[str, ...]
) -> tuple[str, ...]:
    """Asking which of many values are wanted.

    `titles` has the text for each value. Cancel gives `ticked` back.
    """
    dialog, entries = QDialog(parent), QListWidget()
    dialog.setWindowTitle(title)
    entries.setAccessibleName(title)
    entries.setItemDelegate(TickBoxDelegate(entries))
    items = {value: QListWidgetItem(text, entries) for value, text in titles.items()}
    for value, item in items.items():
        item.setCheckState(Qt.CheckState.Checked if value in ticked else Qt.CheckState.Unchecked)
    buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    column = QVBoxLayout(dialog)
    column.addWidget(entries)
    column.addWidget(buttons)
    if dialog.exec():
        ticked = tuple(v for v, item in items.items() if item.checkState() is Qt.CheckState.Checked)
    dialog.deleteLater()
    return ticked
