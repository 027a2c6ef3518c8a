"""A tab that is built when it is first seen."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QTabWidget, QWidget

from promolot_gui.widgets.focus import chain_tabbing, tab_stops


class LazyTab(QScrollArea):
    """A tab that is built when first shown, and scrolls rather than make the window grow."""

    def __init__(self, tabs: QTabWidget, build: Callable[[], QWidget]) -> None:
        super().__init__(tabs)
        self._tabs, self._build = tabs, build
        self.hide()
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)

    @property
    def content(self) -> QWidget:
        content = self.widget()
        if content is None:
            content = self._build()
            self.setWidget(content)
        return content

    def follow_tab_bar(self) -> None:
        """Qt puts a late widget last in the whole window's Tab order."""
        chain_tabbing([self._tabs.tabBar(), *tab_stops(self)])

    def showEvent(self, event: QShowEvent) -> None:
        self.content.show()
        self.follow_tab_bar()
        super().showEvent(event)
