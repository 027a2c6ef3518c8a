"""What a feature is given to take its place in the window."""

from collections.abc import Callable
from enum import Enum, auto
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QSizePolicy, QToolBar, QVBoxLayout, QWidget

from promolot.model.portfolio import Portfolio
from promolot.model.text import mark, tr
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.state.rivals import Rivals
from promolot_gui.state.scope import Scope
from promolot_gui.widgets.scoped_tabs import ScopedTabs


class Section(Enum):
    """A run of menu items between two separators."""

    FILE = auto()
    IMPORT = auto()
    EXPORT = auto()
    QUIT = auto()
    UNDO = auto()
    CELLS = auto()
    PERIODS = auto()
    SCENARIO = auto()
    SOLVE = auto()
    SOLVE_SETTINGS = auto()
    CALENDAR = auto()
    REFERENCE = auto()
    WEEKLY = auto()
    TABS = auto()
    PRODUCTS = auto()
    MOVE = auto()
    VIEW = auto()
    HELP = auto()
    PAPER = auto()


_MENUS = {
    mark("&File"): (Section.FILE, Section.IMPORT, Section.EXPORT, Section.QUIT),
    mark("&Edit"): (Section.UNDO, Section.CELLS, Section.PERIODS, Section.SCENARIO),
    mark("&View"): (Section.TABS, Section.PRODUCTS, Section.MOVE, Section.VIEW),
    mark("&Plan"): (
        Section.SOLVE,
        Section.CALENDAR,
        Section.REFERENCE,
        Section.WEEKLY,
        Section.SOLVE_SETTINGS,
    ),
    mark("&Help"): (Section.HELP, Section.PAPER),
}


class Workspace(QObject):
    period_selected = Signal(int)
    """Any view may emit it, and the others mark that period."""
    period_questioned = Signal(int, bool)
    """The user asks why a promotion starts in that period or, with False, why none does."""
    table_chosen = Signal(Path)
    """The user opened or dropped a table or a workbook, which is for the import dialog."""

    def __init__(self, window: QMainWindow, document: Document, planner: Planner) -> None:
        super().__init__(window)
        self.window = window
        self.document = document
        self.planner = planner
        self.rivals = Rivals(planner, self)
        self.input_tabs = ScopedTabs(document, tr("Inputs"))
        self.result_tabs = ScopedTabs(document, tr("Results"))
        self.banners = QVBoxLayout()
        self.toolbar = _add_toolbar(window, tr("Main toolbar"))
        self.side_toolbar = _add_toolbar(window, tr("Shortcuts"))
        """At the right, for what comes and goes, so that the daily buttons keep their places."""
        spacer = QWidget()
        spacer.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.side_toolbar.addWidget(spacer)
        self.close_guards: list[Callable[[], bool]] = []
        """Each is asked before the window closes, and keeps it open by returning False."""
        self.discard_guards: list[Callable[[], bool]] = []
        """The same, before another scenario takes the place of the open one."""
        self._section_ends = {}
        for title, sections in _MENUS.items():
            menu = window.menuBar().addMenu(tr(title))
            for section in sections:
                self._section_ends[section] = (menu, menu.addSeparator())

    def add_action(
        self,
        section: Section,
        text: str,
        run: Callable[[], object],
        shortcut: QKeySequence.StandardKey | str | None = None,
    ) -> QAction:
        action = QAction(text, self.window)
        action.triggered.connect(lambda: run())
        if shortcut is not None:
            action.setShortcut(QKeySequence(shortcut))
        self.place(section, action)
        return action

    def add_menu(self, section: Section, title: str) -> QMenu:
        menu = QMenu(title, self.window)
        self.place(section, menu.menuAction())
        return menu

    def place(self, section: Section, action: QAction) -> None:
        menu, end = self._section_ends[section]
        menu.insertAction(end, action)

    def show_only_for(self, scope: Scope, action: QAction) -> None:
        def follow() -> None:
            action.setVisible(scope.applies_to(self.document))

        self.document.choice_changed.connect(follow)
        follow()

    def enable_with_a_plan(self, action: QAction) -> None:
        """Only while there is a plan for the scenario as it stands."""

        def follow() -> None:
            action.setEnabled(self.planner.current is not None)

        self.planner.changed.connect(follow)
        follow()

    def replace_scenario(self, portfolio: Portfolio, *, unsaved: bool = True) -> bool:
        """Ask about unsaved work, then show a scenario with no file. False if the user declines.

        Pass `unsaved=False` for one that is no loss to discard, such as an example.
        """
        if not all(allows() for allows in self.discard_guards):
            return False
        self.document.replace(portfolio, unsaved=unsaved)
        return True

    def say(self, text: str) -> None:
        """A passing message in the status bar."""
        self.window.statusBar().showMessage(text, 8000)


def _add_toolbar(window: QMainWindow, title: str) -> QToolBar:
    toolbar = window.addToolBar(title)
    toolbar.setMovable(False)
    toolbar.toggleViewAction().setVisible(False)
    return toolbar
