"""Asking which of many values are wanted."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from promolot_gui.widgets.tick_boxes import TickBoxDelegate

_Button = QDialogButtonBox.StandardButton


def choose_several(
    parent: QWidget, title: str, titles: Mapping[str, str], ticked: tuple[str, ...]
) -> tuple[str, ...]:
    """`titles` has the text for each value. Cancel gives `ticked` back."""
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
