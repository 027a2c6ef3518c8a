"""Asks for the speed, where a shortfall is so large that hours were probably taken for units."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from promolot.editing.speed import SPEED
from promolot.model.text import listed, tr
from promolot.model.units import Units
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.plain_text import cut, plain_label
from promolot_gui.widgets.warning_lines import FaultLine

_LONGEST_TITLE = 40


class SpeedQuestion(QWidget):
    answered = Signal(float)
    """The right speed."""
    dismissed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.entry = Entry(SPEED)
        self.entry.setFixedWidth(80)
        self.use = QPushButton(tr("Use this speed"))
        self.keep = QPushButton(tr("The speed is right"))
        self.keep.setToolTip(tr("Look for remedies at the present speed"))
        self._title, self._unit, fault = plain_label(), plain_label(), FaultLine()
        self._title.setBuddy(self.entry)
        self._present = 1.0
        self.entry.fault_changed.connect(fault.say)
        self.entry.returnPressed.connect(self._answer)
        self.use.clicked.connect(self._answer)
        self.keep.clicked.connect(self.dismissed)
        row = QHBoxLayout()
        for widget in (self._title, self.entry, self._unit, self.use, self.keep):
            row.addWidget(widget)
        row.addStretch()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(row)
        column.addWidget(fault)

    def ask(self, products: tuple[str, ...], speed: float, units: Units) -> None:
        """With no `products`, it is about the only one."""
        title = tr("Speed of {products}", products=listed(products, most=1))
        self._title.setText(cut(title, _LONGEST_TITLE) if products else tr(SPEED.title))
        self._unit.setText(cut(units.speed, _LONGEST_TITLE))
        self._present = speed
        self.entry.set_value(speed)

    def _answer(self) -> None:
        if not self.entry.commit():
            self.entry.setFocus()
        elif self.entry.value == self._present:
            self.dismissed.emit()
        else:
            self.answered.emit(self.entry.value)
