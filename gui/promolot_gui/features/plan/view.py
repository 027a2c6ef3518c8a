"""The base of a view that follows the planner."""

from PySide6.QtCore import QEvent
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from promolot_gui.state.planner import Planner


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
