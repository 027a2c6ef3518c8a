"""Labelled boxes for single values, and the line that says what is wrong."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSizePolicy,
    QWidget,
)

from promolot.model.fields import Field, Kind, Value
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.state.document import Document
from promolot_gui.widgets.entry import Entry, describe
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.plain_text import plain_label


class FaultLine(QLabel):
    """Takes no room until there is something to say."""

    def __init__(self) -> None:
        super().__init__(wordWrap=True, margin=6)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.hide()

    def say(self, message: str) -> None:
        self.setText(message)
        self.setVisible(bool(message))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:  # a style sheet would keep the colours of an old theme
            painter.fillRect(self.rect(), QColor(current_palette().warning_background))
        super().paintEvent(event)


class BoundEntry(Entry):
    """An entry whose every new value is an edit of the document."""

    def __init__(
        self, document: Document, field: Field, change: Callable[[Value], Scenario]
    ) -> None:
        super().__init__(field)
        self._document, self._change = document, change
        self.committed.connect(self._edit)
        document.open_entries.append(self._finish_typing)

    def _edit(self, value: Value) -> None:
        self._document.edit(self._change(value), tr(self.field.title))

    def _finish_typing(self) -> bool:
        if not self.is_edited or self.commit():
            return True
        point_at(self)
        return False


def button(text: str, run: Callable[[], object]) -> QPushButton:
    made = QPushButton(text)
    made.clicked.connect(lambda: run())
    return made


def choice_box(name: str, choices: Sequence[str], choose: Callable[[int], object]) -> QComboBox:
    """`choose` hears only of what the user picks."""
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
    box.setFixedWidth(13 * box.fontMetrics().horizontalAdvance("0"))
    line = QHBoxLayout()
    line.addWidget(box, 0, Qt.AlignmentFlag.AlignTop)
    line.addWidget(plain_label(tr(field.help), wrap=True), 1)
    form.addRow(title, line)
