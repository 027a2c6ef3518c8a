"""The small questions that editing asks."""

from collections.abc import Collection, Sequence
from datetime import date

from PySide6.QtCore import QDate, QSignalBlocker, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDateEdit,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from promolot.model.text import mark, tr
from promolot.time_axis.labels import Step, dated_labels
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_gui.widgets.plain_text import plain_label
from promolot_gui.widgets.questions import Role, ask
from promolot_gui.widgets.tick_boxes import TickBoxDelegate

_STEPS = {
    Step.WEEK: mark("Weeks, by number"),
    Step.WEEK_BY_DATE: mark("Weeks, by first day"),
    Step.MONTH: mark("Months"),
    Step.DAY: mark("Days"),
}
_Button = QDialogButtonBox.StandardButton
_State = Qt.CheckState


class LabelsDialog(QDialog):
    def __init__(self, parent: QWidget, count: int) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Label the periods"))
        self._count = count
        self.step = QComboBox()
        self.step.addItems([tr(title) for title in _STEPS.values()])
        today = QDate.currentDate()
        self.start = QDateEdit(today.addDays(8 - today.dayOfWeek()))
        self.start.setCalendarPopup(True)
        self.start.setDisplayFormat("yyyy-MM-dd")
        self.start.setDateRange(QDate(1900, 1, 1), QDate(2999, 12, 31))
        self._preview = plain_label()
        form = QFormLayout(self)
        form.addRow(tr("&Periods are"), self.step)
        form.addRow(tr("&Starting on"), self.start)
        form.addRow(tr("Labels"), self._preview)
        buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form.addRow(buttons)
        self.step.currentIndexChanged.connect(self._show_preview)
        self.start.dateChanged.connect(self._show_preview)
        self._show_preview()

    def labels(self) -> list[str]:
        start = date.fromisoformat(self.start.date().toString("yyyy-MM-dd"))
        return dated_labels(start, list(_STEPS)[self.step.currentIndex()], self._count)

    def _show_preview(self) -> None:
        labels = self.labels()
        shown = [*labels[:2], "…", labels[-1]] if len(labels) > 3 else labels
        self._preview.setText("   ".join(shown))


def ask_labels(parent: QWidget, count: int) -> list[str] | None:
    dialog = LabelsDialog(parent, count)
    labels = dialog.labels() if dialog.exec() else None
    dialog.deleteLater()
    return labels


def ask_to_grow(parent: QWidget, offer: str, detail: str) -> bool | None:
    """Asks whether a paste that runs past the end may add rows. None cancels it."""
    choices = {
        True: (offer, Role.AcceptRole),
        False: (tr("Paste what &fits"), Role.ActionRole),
        None: (tr("Cancel"), Role.RejectRole),
    }
    return ask(parent, tr("What you copied runs past the end of the table."), detail, choices)


# Choosing some of the products.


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
    """A form with a list of products to tick. It cannot be accepted with nothing ticked."""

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
    """Asks for some of the products. The list is empty if the user cancels."""
    chosen: list[str] = []
    dialog = ProductsDialog(title, explanation, {}, parent)
    dialog.offer_products(names, ticked)
    dialog.answered.connect(lambda: chosen.extend(dialog.ticks.ticked))
    dialog.exec()
    return chosen
