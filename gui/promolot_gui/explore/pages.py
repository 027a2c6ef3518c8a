"""What holds the views: a tab that is built when first seen, and a choice of pages."""

from collections.abc import Callable
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QRadioButton,
    QScrollArea,
    QSizePolicy,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from promolot_gui.state.jobs import shut_down_jobs


class LazyTab(QScrollArea):
    """It costs nothing at start-up, and scrolls rather than make the window grow."""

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
        stops: list[QWidget] = [self._tabs.tabBar()]
        widget = self.nextInFocusChain()
        while widget is not None and widget is not self:
            takes_focus = widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy()
            if takes_focus and self.isAncestorOf(widget):
                stops.append(widget)
            widget = widget.nextInFocusChain()
        for first, second in pairwise(stops):
            QWidget.setTabOrder(first, second)

    def showEvent(self, event: QShowEvent) -> None:
        self.content.show()
        self.follow_tab_bar()
        super().showEvent(event)


def let_shrink(widget: QWidget) -> None:
    """Under wrapped text, a tab would scroll rather than give a plot less than it prefers."""
    widget.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)


class Pages(QWidget):
    """A row of radio buttons, over the one page that is chosen."""

    def __init__(self) -> None:
        super().__init__()
        self.buttons: dict[QWidget, QRadioButton] = {}
        self.row = QHBoxLayout()
        self.row.setContentsMargins(8, 4, 8, 2)
        self.row.setSpacing(14)
        self.row.addStretch()
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(0)
        self._column.addLayout(self.row)

    @property
    def current(self) -> QWidget | None:
        return next((page for page, button in self.buttons.items() if button.isChecked()), None)

    def add(self, title: str, page: QWidget) -> None:
        button = QRadioButton(title)
        button.toggled.connect(page.setVisible)
        self.row.insertWidget(len(self.buttons), button)
        self._column.addWidget(page, 1)
        page.hide()
        if self.buttons:
            QWidget.setTabOrder([*self.buttons.values()][-1], button)
        self.buttons[page] = button

    def choose(self, page: QWidget) -> None:
        self.buttons[page].setChecked(True)

    def remove(self, page: QWidget) -> None:
        button = self.buttons.pop(page)
        if button.isChecked() and self.buttons:
            self.choose(next(iter(self.buttons)))
        page.hide()
        shut_down_jobs(page)
        button.hide()
        button.deleteLater()
        page.deleteLater()
