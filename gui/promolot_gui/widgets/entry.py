"""A box for one declared value, which reads it in the user's locale and says what is wrong."""

from PySide6.QtCore import QEvent, QMetaMethod, QPoint, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QKeySequence, QPainter, QPaintEvent
from PySide6.QtWidgets import QLineEdit, QToolTip, QWidget

from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value
from promolot.model.text import tr, useful_decimals
from promolot.model.units import Units
from promolot_gui.look.numbers import grouped_text, parse_value
from promolot_gui.look.palette import current_palette
from promolot_gui.widgets.plain_text import as_rich_text, cut

_HISTORY_KEYS = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)
_UNNAMED = Units()
_LONGEST_UNIT = 24


def describe(field: Field, units: Units = _UNNAMED) -> str:
    """A tooltip: what the field means, and its unit."""
    lines = [tr(field.help)]
    if field.unit:
        lines.append(tr("Unit: {unit}", unit=units.named(field.unit)))
    return as_rich_text("\n".join(lines))


def named_unit(field: Field, units: Units) -> str:
    """A field's unit as the scenario names it. Until it does, this is empty."""
    unit = units.named(field.unit)
    is_time = field.unit.startswith("periods") and units != _UNNAMED
    return cut(unit, _LONGEST_UNIT) if is_time or unit != _UNNAMED.named(field.unit) else ""


def _shown(value: Value) -> str:
    """A computed value may have more digits than the box has room for."""
    if isinstance(value, float):
        value = round(value, useful_decimals(value) + 2)
    return grouped_text(value)


class Entry(QLineEdit):
    """Text that the field refuses stays in the box, marked, and `value` keeps the last good one."""

    committed = Signal(object)
    """The user has entered another value."""
    fault_changed = Signal(str)

    def __init__(self, field: Field, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.field = field
        self.value = field.default
        self.fault = ""
        self.unit = ""
        """Shown inside the box, after the number."""
        self._units = _UNNAMED
        self.setAccessibleName(tr(field.title))
        self.setPlaceholderText(tr(field.blank) if field.blank else "")
        self.setToolTip(describe(field))
        self.setAcceptDrops(False)  # a dropped file is for the window
        if field.kind is not Kind.TEXT:
            self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.set_value(field.default)
        self.returnPressed.connect(self.commit)
        self.textChanged.connect(self._make_room_for_unit)

    @property
    def is_edited(self) -> bool:
        return self.text() != _shown(self.value)

    def set_value(self, value: Value) -> None:
        self.value = value
        self.setText(_shown(value))
        self.show_fault("")

    def show_units(self, units: Units) -> None:
        self._units, self.unit = units, named_unit(self.field, units)
        self._make_room_for_unit()
        self._explain()
        self.update()

    def commit(self) -> bool:
        """Take what was typed. False if it cannot be used."""
        if not self.is_edited:  # the text may hold fewer digits than the value
            self.set_value(self.value)
            return True
        try:
            value = parse_value(self.field, self.text(), self.unit)
        except ScenarioError as error:
            self.show_fault(str(error.within(tr(self.field.title))))
            return False
        self.set_value(value)
        self.committed.emit(value)
        return not self.fault

    def require_value(self) -> bool:
        """False for a box that started empty, and may not stay so."""
        if self.value is None and self.field.blank is None:
            self.show_fault(str(ScenarioError(tr("needs a number"), tr(self.field.title))))
        return not self.fault

    def show_fault(self, message: str) -> None:
        if message == self.fault:
            return
        self.fault = message
        outline = f"QLineEdit {{ border: 2px solid {current_palette().loss}; }}"
        self.setStyleSheet(outline if message else "")
        self._explain()
        is_said_in_place = self.isSignalConnected(QMetaMethod.fromSignal(self.fault_changed))
        if message and self.isVisible() and not is_said_in_place:
            QToolTip.showText(self.mapToGlobal(QPoint(0, self.height() // 2)), self.toolTip(), self)
        self.fault_changed.emit(message)

    def event(self, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() is QEvent.Type.ShortcutOverride
            and any(map(event.matches, _HISTORY_KEYS))
            and not self.is_edited
        ):
            return False  # with nothing typed here to undo, the keys are the window's
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._shows_unit:
            with QPainter(self) as painter:
                painter.setPen(QColor(current_palette().muted))
                right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                painter.drawText(self.rect().adjusted(0, 0, -4, 0), right, self.unit)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() is not Qt.FocusReason.PopupFocusReason:
            self.commit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.is_edited:
            self.set_value(self.value)
        else:
            super().keyPressEvent(event)

    @property
    def _shows_unit(self) -> bool:
        return bool(self.unit and (self.text() or not self.placeholderText()))

    def _make_room_for_unit(self) -> None:
        room = self.fontMetrics().horizontalAdvance(f"{self.unit} ") if self._shows_unit else 0
        self.setTextMargins(0, 0, room, 0)

    def _explain(self) -> None:
        self.setToolTip(as_rich_text(self.fault) or describe(self.field, self._units))
        self.setAccessibleDescription(self.fault or self.unit)
