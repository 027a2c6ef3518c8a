"""What the plan's views are built from: a base that follows the planner, a veil and a card."""

import time

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from promolot_gui.look.palette import current_palette, faded
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.plain_text import FittedLabel, as_rich_text

_REST_PER_WORK = 15
_LONGEST_REST_MILLISECONDS = 1000
NO_FIGURE = "–"


class PlannerView(QWidget):
    """The base of a view that follows the planner.

    Calls `refresh` when the planner or the theme changes, but not while it is hidden.
    """

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self.planner = planner
        self._pace = planner.findChild(_Pace) or _Pace(planner)
        self._pace.beat.connect(self._refresh_if_seen)

    def refresh(self) -> None:
        raise NotImplementedError

    def showEvent(self, event: QShowEvent) -> None:
        if self.planner.is_solving and not self.planner.is_settling:
            self._pace.strike()
        else:
            self.refresh()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange:
            self.follow()

    def follow(self) -> None:
        if self.planner.is_solving:
            self._pace.follow()
        else:
            self._refresh_if_seen()

    def _refresh_if_seen(self) -> None:
        if self.isVisible():
            self.refresh()


class _Pace(QObject):
    """One beat for all views of a planner, so that figures side by side are of the same plan.

    During a search it rests after each, the longer the more it took. So a large plan leaves the
    keyboard and the solver their share of the processor, and a small one follows every step.
    """

    beat = Signal()

    def __init__(self, planner: Planner) -> None:
        super().__init__(planner)
        self._planner = planner
        self._is_due = False
        self._stage: object = None
        """A new search, and its first plan, never wait for a rest to end."""
        self._rest = QTimer(self, singleShot=True)
        self._rest.timeout.connect(self._catch_up)
        planner.changed.connect(self.follow)

    def follow(self) -> None:
        planner, is_resting = self._planner, self._rest.isActive()
        self._is_due = planner.is_solving and is_resting and self._stage == self._present_stage()
        if not (planner.is_settling or self._is_due):
            self.strike()

    def strike(self) -> None:
        self._stage, self._is_due, started = self._present_stage(), False, time.perf_counter()
        self.beat.emit()
        work = 1000 * (time.perf_counter() - started)
        self._rest.start(min(round(_REST_PER_WORK * work), _LONGEST_REST_MILLISECONDS))

    def _present_stage(self) -> object:
        planner = self._planner
        return id(planner.record), planner.is_solving, planner.current is None

    def _catch_up(self) -> None:
        if self._is_due:
            self.follow()


class Veil(QWidget):
    """The mark of figures that are out of date.

    Fades the widget under it while its figures are out of date. Clicks pass through.
    """

    def __init__(self, over: QWidget) -> None:
        super().__init__(over)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()
        self.resize(over.size())
        over.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QResizeEvent):
            self.resize(event.size())
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), faded(current_palette().background, 0.5))


class Card(QWidget):
    """One figure, with its name above it and a remark below."""

    def __init__(self, scale: float, *, has_remark: bool = True) -> None:
        super().__init__()
        self.caption, self.figure, self.remark = FittedLabel(), FittedLabel(), FittedLabel()
        font = self.figure.font()
        font.setPointSizeF(font.pointSizeF() * scale)
        font.setBold(True)
        self.figure.setFont(font)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        self.footnote = FittedLabel()
        for label in (self.caption, self.figure, self.remark, self.footnote):
            column.addWidget(label)
        column.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.footnote.hide()
        self.remark.setVisible(has_remark)

    def show_figure(
        self,
        caption: str,
        figure: str,
        remark: str = "",
        *,
        remark_colour: str | None = None,
        footnote: str = "",
        is_stale: bool = False,
        explanation: str = "",
    ) -> None:
        """A `footnote` takes a line of its own only where there is a remark too."""
        muted = current_palette().muted
        if not remark:
            remark, footnote = footnote, ""
        self.footnote.show_text(footnote, muted)
        self.footnote.setVisible(bool(footnote))
        self.caption.show_text(caption, muted)
        self.figure.show_text(figure, muted if is_stale else None)
        self.remark.show_text(remark, remark_colour or muted)
        whole = "\n".join(filter(None, (caption, figure, remark, footnote, explanation)))
        self.setAccessibleName(whole)
        self.setToolTip(as_rich_text(whole))
