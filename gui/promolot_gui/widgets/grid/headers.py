"""Headings that carry a quiet note: a unit, or a total that stays in view."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QHeaderView, QStyleOptionHeader, QWidget

from promolot_gui.look.palette import current_palette

_Align = Qt.AlignmentFlag
_MARGIN = 4


class NotedHeader(QHeaderView):
    """The note stands under a column's heading, and to the right of a row's."""

    def __init__(self, orientation: Qt.Orientation, parent: QWidget) -> None:
        super().__init__(orientation, parent)
        self.notes: Sequence[str] = ()
        self._is_on_top = orientation is Qt.Orientation.Horizontal
        self._room = QSize(0, 0)
        self.setSectionsClickable(True)

    def show_notes(self, notes: Sequence[str]) -> None:
        metrics, longest = self.fontMetrics(), max(notes, key=len, default="")
        if not longest:
            self._room = QSize(0, 0)
        elif self._is_on_top:
            self._room = QSize(0, metrics.height())
        else:
            self._room = QSize(metrics.horizontalAdvance(longest) + 3 * _MARGIN, 0)
        if notes != self.notes:
            self.notes = notes
            self.viewport().update()

    def sizeHint(self) -> QSize:
        return super().sizeHint() + self._room

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        painter.save()
        super().paintSection(painter, rect, section)
        painter.restore()
        if section < len(self.notes) and self.notes[section]:
            place = _Align.AlignBottom if self._is_on_top else _Align.AlignVCenter
            inside = rect.adjusted(_MARGIN, 2, -_MARGIN, -2)
            painter.setPen(QColor(current_palette().muted))
            painter.drawText(inside, _Align.AlignRight | place, self.notes[section])

    def initStyleOptionForIndex(self, option: QStyleOptionHeader, section: int) -> None:
        super().initStyleOptionForIndex(option, section)
        if self._room.height():
            option.text += "\n"
            option.textAlignment = option.textAlignment & ~_Align.AlignVCenter | _Align.AlignBottom
