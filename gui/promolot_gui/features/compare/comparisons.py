"""The Side by side tab, which is there only while it has a reference or a calendar to show."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QPushButton, QWidget

from promolot.files.opening import open_scenario
from promolot.model.errors import ScenarioError
from promolot.model.text import tr
from promolot_gui.features.compare.calendar_view import CalendarView
from promolot_gui.features.compare.reference_view import Reference, ReferenceView
from promolot_gui.widgets.file_dialogs import choose_file, scenario_filter
from promolot_gui.widgets.lazy_tab import LazyTab
from promolot_gui.widgets.pages import Pages
from promolot_gui.widgets.questions import warn
from promolot_gui.workspace import Workspace


class Comparisons(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._pages = Pages()
        close = QPushButton(tr("Close"))
        close.setAccessibleName(tr("Close this comparison"))
        close.clicked.connect(self._close_page)
        self._pages.row.addWidget(close)
        self._tab = LazyTab(workspace.result_tabs, lambda: self._pages)

    def evaluate_calendar(self) -> None:
        self._show(
            tr("My calendar"), CalendarView(self._workspace.document, self._workspace.planner)
        )

    def keep_plan(self) -> None:
        solution = self._workspace.planner.current
        assert solution is not None
        self._show_reference(Reference(None, solution.portfolio, solution.result))

    def choose_scenario(self) -> None:
        title = tr("Open a scenario as a reference")
        path = choose_file(self._workspace.window, title, scenario_filter())
        if path is None:
            return
        notes: list[str] = []
        try:
            scenario = open_scenario(path, notes.append)
        except ScenarioError as error:
            headline = tr("“{name}” could not be opened.", name=path.name)
            warn(self._workspace.window, headline, str(error))
            return
        self._show_reference(Reference(path.name, scenario, None))
        self._workspace.say(" ".join(notes))

    def _show_reference(self, reference: Reference) -> None:
        workspace = self._workspace
        self._show(tr("Reference"), ReferenceView(workspace.document, workspace.planner, reference))

    def _show(self, title: str, page: QWidget) -> None:
        """In place of any earlier page of its kind."""
        pages, tabs = self._pages, self._workspace.result_tabs
        earlier = [each for each in pages.buttons if type(each) is type(page)]
        pages.add(title, page)
        pages.choose(page)
        for each in earlier:
            pages.remove(each)
        if tabs.indexOf(self._tab) < 0:
            tabs.addTab(self._tab, tr("Side by side"))
        tabs.setCurrentWidget(self._tab)
        self._tab.follow_tab_bar()

    def _close_page(self) -> None:
        if page := self._pages.current:
            self._pages.remove(page)
        if not self._pages.buttons:
            tabs = self._workspace.result_tabs
            tabs.setCurrentIndex(0)
            tabs.removeTab(tabs.indexOf(self._tab))
