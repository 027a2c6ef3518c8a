"""Choosing some of the products."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QCheckBox, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from promolot.model.text import tr
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_gui.widgets.tick_boxes import TickBoxDelegate

_State = Qt.CheckState


class ProductTicks(QWidget):
    def __init__(self, names: Sequence[str], ticked: Collection[str]) -> None:
        super().__init__()
        self.all = QCheckBox(tr("A&ll products"))
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Products"))
        self.list.setItemDelegate(TickBoxDelegate(self.list))
        self._items = {name: QListWidgetItem(" ".join(name.split()), self.list) for name in names}
        self.tick(ticked)
        self.list.itemChanged.connect(self._follow_ticks)
        self.all.clicked.connect(lambda is_ticked: self.tick(names if is_ticked else ()))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.all)
        column.addWidget(self.list)

    @property
    def ticked(self) -> list[str]:
        return [name for name, item in self._items.items() if item.checkState() is _State.Checked]

    def tick(self, names: Collection[str]) -> None:
        with QSignalBlocker(self.list):
            for name, item in self._items.items():
                item.setCheckState(_State.Checked if name in names else _State.Unchecked)
        self._follow_ticks()

    def _follow_ticks(self) -> None:
        self.all.setChecked(len(self.ticked) == len(self._items))


class ProductsDialog(FormDialog):
    """It cannot be accepted with nothing ticked."""

    def offer_products(self, names: Sequence[str], ticked: Collection[str]) -> None:
        self.ticks = ProductTicks(names, ticked)
        self.form.addRow(self.ticks)

    def accept(self) -> None:
        if self.ticks.ticked:
            super().accept()
        else:
            self.fault_line.say(tr("Tick at least one product."))


def ask_products(
    parent: QWidget, title: str, explanation: str, names: Sequence[str], ticked: Collection[str]
) -> list[str]:
    """Empty if it is cancelled."""
    chosen: list[str] = []
    dialog = ProductsDialog(title, explanation, {}, parent)
    dialog.offer_products(names, ticked)
    dialog.answered.connect(lambda: chosen.extend(dialog.ticks.ticked))
    dialog.exec()
    return chosen
