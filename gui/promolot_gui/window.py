"""The main window. It only wires the features together."""

from functools import partial

from PySide6.QtCore import QByteArray, QSettings, QSize
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QSplitter, QVBoxLayout, QWidget

from promolot.model.portfolio import Portfolio
from promolot.model.text import tr
from promolot_gui.features.compare import feature as compare
from promolot_gui.features.exporting import feature as exporting
from promolot_gui.features.files import feature as files
from promolot_gui.features.fitting import feature as fitting
from promolot_gui.features.help import feature as help_menu
from promolot_gui.features.importing import feature as importing
from promolot_gui.features.infeasible import feature as infeasible
from promolot_gui.features.inputs import feature as inputs
from promolot_gui.features.plan import feature as plan
from promolot_gui.features.sensitivity import feature as sensitivity
from promolot_gui.features.showing import feature as showing
from promolot_gui.features.weekly import feature as weekly
from promolot_gui.features.what_if import feature as what_if
from promolot_gui.look.theme import THEME_TITLES, Theme
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import JobRunner, shut_down_jobs
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.choice import Choice
from promolot_gui.widgets.focus import FocusRing, order_tabbing, tab_stops
from promolot_gui.workspace import Section, Workspace

_FEATURES = (
    files,
    inputs,
    plan,
    infeasible,
    compare,
    what_if,
    sensitivity,
    weekly,
    importing,
    exporting,
    fitting,
    help_menu,
    showing,
)
_GEOMETRY = "window/geometry"
_SPLIT = "window/split"
_FIRST_SIZE = QSize(1500, 900)
_FRAME = QSize(6, 40)


class MainWindow(QMainWindow):
    def __init__(self, portfolio: Portfolio) -> None:
        super().__init__()
        self.theme = Theme(self)
        document = Document(portfolio, self)
        self.workspace = workspace = Workspace(self, document, Planner(document, self))
        self._results = results = QWidget()
        self._splitter = self._lay_out(results)
        for feature in _FEATURES:
            feature.install(workspace)
        self._add_view_menu()
        toolbars = workspace.toolbar, workspace.side_toolbar
        order_tabbing(self, (*toolbars, workspace.input_tabs, results, workspace.result_tabs))
        self._focus_ring = FocusRing(self)
        self._restore_geometry()
        workspace.planner.solve()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not all(allows() for allows in self.workspace.close_guards):
            event.ignore()
            return
        settings = QSettings()
        settings.setValue(_GEOMETRY, self.saveGeometry())
        settings.setValue(_SPLIT, self._splitter.saveState())
        shut_down_jobs(self)
        for runner in self.findChildren(JobRunner):
            runner.retire()
        event.accept()

    def _lay_out(self, results: QWidget) -> QSplitter:
        column = QVBoxLayout(results)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        column.addLayout(self.workspace.banners)
        column.addWidget(self.workspace.result_tabs, 1)
        splitter = QSplitter(childrenCollapsible=False)
        splitter.setContentsMargins(4, 4, 4, 0)
        splitter.addWidget(self.workspace.input_tabs)
        splitter.addWidget(results)
        self.setCentralWidget(splitter)
        return splitter

    def _restore_geometry(self) -> None:
        settings = QSettings()
        geometry, split = settings.value(_GEOMETRY), settings.value(_SPLIT)
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(_FIRST_SIZE.boundedTo(self.screen().availableSize() - _FRAME))
        if not (isinstance(split, QByteArray) and self._splitter.restoreState(split)):
            self._splitter.setSizes([round(self.width() * share) for share in (0.4, 0.6)])

    def _add_view_menu(self) -> None:
        workspace = self.workspace
        for index in range(workspace.result_tabs.count()):
            title, turn = workspace.result_tabs.tabText(index), partial(self._turn_to, index)
            workspace.add_action(Section.TABS, title, turn, f"Ctrl+{index + 1}")
        workspace.add_action(
            Section.MOVE, tr("&Switch between inputs and results"), self._switch_side, "F6"
        )
        titles = {name: tr(title) for name, title in THEME_TITLES.items()}
        menu = workspace.add_menu(Section.VIEW, tr("&Theme"))
        Choice(menu, titles, self.theme.choose).show(self.theme.name)

    def _turn_to(self, index: int) -> None:
        if self.workspace.result_tabs.isTabVisible(index):
            self.workspace.result_tabs.setCurrentIndex(index)

    def _switch_side(self) -> None:
        """To a banner that waits for an answer, or else to where the keyboard last was."""
        tabs, focus, buttons = self.workspace.input_tabs, self.focusWidget(), []
        if focus and tabs.isAncestorOf(focus):
            tabs = self.workspace.result_tabs
            buttons = [each for each in tab_stops(self._results) if not tabs.isAncestorOf(each)]
        stops = (*buttons, tabs.currentWidget().focusWidget(), tabs.tabBar())
        next(each for each in stops if each and each.isVisible() and each.isEnabled()).setFocus()
        self._focus_ring.bring_up()
