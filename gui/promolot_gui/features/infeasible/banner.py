"""Why no plan keeps every rule and, on request, a button for each remedy."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from promolot.analysis.infeasible.remedies import Remedy
from promolot.editing.speed import SPEED
from promolot.model.result import Diagnosis
from promolot.model.text import listed, tr
from promolot.model.units import Units
from promolot_gui.look.palette import current_palette
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.plain_text import FittedLabel, cut, embolden, plain_label
from promolot_gui.widgets.warning_lines import FaultLine

_STRIPE_WIDTH = 4
_MOST_LINES = 5.5  # of text; a part of the next row shows that there are more
_LONGEST_TITLE = 40


class Banner(QWidget):
    chosen = Signal(object)
    """The Remedy whose button was pressed."""
    period_wanted = Signal()
    remedies_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Why no plan keeps every rule"))
        self.heading = FittedLabel()
        embolden(self.heading)
        self.show_period = QPushButton(tr("Go to the period"))
        self.show_period.clicked.connect(self.period_wanted)
        self.find_remedies = QPushButton(tr("Find remedies"))
        self.find_remedies.setToolTip(tr("Changes to the inputs with which every rule is kept"))
        self.find_remedies.clicked.connect(self.remedies_wanted)
        self.message = _paragraph()
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.speed = SpeedQuestion()
        self.speed.hide()
        self.caption = _paragraph()
        self.rows: list[RemedyRow] = []
        self._list = _ShortList()

        top = QHBoxLayout()
        top.addWidget(self.heading, 1)
        top.addWidget(self.show_period)
        top.addWidget(self.find_remedies)
        column = QVBoxLayout(self)
        column.setContentsMargins(_STRIPE_WIDTH + 10, 4, 10, 4)
        column.setSpacing(4)
        column.addLayout(top)
        column.addWidget(self.message)
        column.addWidget(self.speed)
        column.addWidget(self.caption)
        column.addWidget(self._list)

    def show_diagnosis(self, diagnosis: Diagnosis) -> None:
        if not (diagnosis.calendars):
            heading = tr("No plan keeps every rule through {period}", period=diagnosis.period)
        else:
            heading = tr("Marketing's calendar fails in {period}", period=diagnosis.period)
        self.heading.show_text(heading)
        self.message.setText(diagnosis.message)
        self.setAccessibleDescription(diagnosis.message)
        self._clear_remedies()

    def begin_remedies(self) -> None:
        self._clear_remedies()
        self.caption.setText(tr("Looking for remedies…"))
        self.caption.show()

    def _clear_remedies(self) -> None:
        self.caption.hide()
        for row in self.rows:
            row.hide()
            row.deleteLater()
        self.rows = []
        self._list.updateGeometry()

    def ask_about_speed(self, is_asking: bool) -> None:
        """In place of the remedies, which would be absurd if the speed is wrong."""
        self.speed.setVisible(is_asking)
        self.find_remedies.setVisible(not is_asking)

    def add_remedy(self, remedy: Remedy) -> None:
        row = RemedyRow(remedy)
        row.button.clicked.connect(lambda: self.chosen.emit(remedy))
        self._list.add(row)
        self.setTabOrder(self.rows[-1].button if self.rows else self.speed.keep, row.button)
        self.rows.append(row)
        self.caption.setText(tr("With any one of these, every rule is kept. Looking for more…"))

    def end_remedies(self, *, was_stopped: bool) -> None:
        if self.rows:
            self.caption.setText(
                tr(
                    "With any one of these, every rule is kept. The profit is before any cost of "
                    "the change."
                )
            )
        elif was_stopped:
            self.caption.setText(tr("The search for remedies was stopped."))
        else:
            self.caption.setText(tr("No remedy was found. Change the inputs named above."))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = current_palette()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.warning_background))
            painter.fillRect(0, 0, _STRIPE_WIDTH, self.height(), QColor(colours.warning))


class RemedyRow(QWidget):
    def __init__(self, remedy: Remedy) -> None:
        super().__init__()
        self.remedy = remedy
        self.button = QPushButton(tr("Apply"))
        self.button.setAccessibleName(tr("Apply: {remedy}", remedy=remedy.description))
        self.button.setAccessibleDescription(remedy.outcome)
        line = QHBoxLayout(self)
        line.setContentsMargins(0, 0, 0, 0)
        line.setSpacing(10)
        line.addWidget(self.button)
        line.addWidget(_paragraph(remedy.description), 1)
        line.addWidget(plain_label(remedy.outcome))


class _ShortList(QScrollArea):
    """As tall as its rows, until they would crowd out the plots below."""

    def __init__(self) -> None:
        super().__init__()
        rows = QWidget()
        self._column = QVBoxLayout(rows)
        self._column.setContentsMargins(0, 0, 6, 0)
        self._column.setSpacing(4)
        self.setWidget(rows)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        for layer in (self.viewport(), rows):
            layer.setAutoFillBackground(False)

    def add(self, row: QWidget) -> None:
        self._column.addWidget(row)
        row.show()
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        most = round(_MOST_LINES * self.fontMetrics().height())
        return QSize(0, max(0, min(most, self._column.heightForWidth(self.viewport().width()))))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.updateGeometry()


def _paragraph(text: str = "") -> QLabel:
    """Wrapped, and never the reason for a wider window."""
    label = plain_label(text, wrap=True)
    policy = label.sizePolicy()
    policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
    label.setSizePolicy(policy)
    return label


# Asks for the speed, where a shortfall is so large that hours were probably taken for units.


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
