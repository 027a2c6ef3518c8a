"""What the result views have in common: which plan they show, and when they draw it."""

from dataclasses import dataclass

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from promolot.model.calendar import Calendar
from promolot.model.plan import Plan
from promolot.model.scenario import Scenario
from promolot_gui.look.palette import current_palette, faded
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner


@dataclass(frozen=True)
class Shown:
    scenario: Scenario
    plan: Plan | None = None
    previous: Plan | None = None
    is_stale: bool = False
    calendar: Calendar | None = None
    """With no plan, the calendar that could not be supplied."""


def plan_to_show(document: Document, planner: Planner) -> Shown:
    """The best so far of a solve under way, or else the last solution."""
    record, solution = planner.record, planner.solution
    if planner.is_solving and record and record.plan:
        return Shown(record.scenario, record.plan, planner.previous_plan)
    if solution is None:
        return Shown(document.scenario)
    result = solution.result
    if planner.is_stale:
        if result.plan is None:
            return Shown(document.scenario)
        return Shown(solution.scenario, result.plan, is_stale=True)
    if result.plan is None:
        calendar = result.diagnosis.calendar if result.diagnosis else None
        return Shown(solution.scenario, calendar=calendar)
    return Shown(solution.scenario, result.plan, planner.previous_plan)


class PlannerView(QWidget):
    """Calls `refresh` when the planner or the theme changes, but not while it is hidden."""

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self.planner = planner
        planner.changed.connect(self.follow)

    def refresh(self) -> None:
        raise NotImplementedError

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange:
            self.follow()

    def follow(self) -> None:
        if self.isVisible() and not self.planner.is_settling:
            self.refresh()


class Veil(QWidget):
    """Fades the widget under it while its figures are out of date. Clicks pass through."""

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
