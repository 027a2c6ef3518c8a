"""Solve and Stop, the settings of a solve, and the ways to the paper."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QPoint, QSize, Qt
from PySide6.QtGui import QAction, QColor, QIcon, QPainter, QPixmap
from PySide6.QtWidgets import QCheckBox, QMenu, QToolButton, QWidget

from promolot.model.fields import fields_of
from promolot.model.result import METHOD_TITLES, SYSTEM_TITLES, Method, System
from promolot.model.text import tr, tr_count
from promolot.paper.citation import citation
from promolot.paper.options import PaperOptions
from promolot_gui.look.palette import DARK
from promolot_gui.state.jobs import all_runners, stoppable_jobs
from promolot_gui.widgets.choice import Choice
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_gui.widgets.plain_text import as_rich_text
from promolot_gui.workspace import Section, Workspace
from promolot_resources.examples import EXAMPLES, FIRST_START, Example

_TRIANGLE = ((10, 6), (42, 24), (10, 42))
_SQUARE = ((9, 9), (39, 9), (39, 39), (9, 39))


class SolveControls(QObject):
    """Solve and Stop in the toolbar, and the settings of a solve in the Plan menu."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._planner = workspace, workspace.planner
        self._add_actions()
        self._add_choices()
        self._planner.changed.connect(self._show_settings)
        all_runners().busy_changed.connect(self._enable_stop)
        self._show_settings()
        self._enable_stop()

    def solve(self) -> None:
        if self._workspace.document.finish_typing():
            self._planner.solve(is_patient=True)

    def stop(self) -> None:
        self._planner.stop()
        for runner in stoppable_jobs(self._workspace.window):
            runner.stop()

    def _add_actions(self) -> None:
        workspace = self._workspace
        self.solve_action = workspace.add_action(Section.SOLVE, tr("&Solve"), self.solve, "F5")
        self.solve_action.setIconText(tr("Solve"))
        self.solve_action.setToolTip(
            tr("Find the best plan, and search for longer than after an edit (F5)")
        )
        self.stop_action = workspace.add_action(Section.SOLVE, tr("S&top"), self.stop, "Shift+F5")
        self.stop_action.setIconText(tr("Stop"))
        self.stop_action.setToolTip(tr("Stop, and keep the best plan so far (Shift+F5)"))
        self.follow_action = QAction(tr("Solve as I &edit"), self, checkable=True)
        self.follow_action.triggered.connect(self._planner.set_solves_as_edited)
        workspace.place(Section.SOLVE, self.follow_action)
        if workspace.toolbar.actions() and not workspace.toolbar.actions()[-1].isSeparator():
            workspace.toolbar.addSeparator()
        self._add_button(self.solve_action, _icon(_TRIANGLE, DARK.lift))
        self._add_button(self.stop_action, _icon(_SQUARE, DARK.level(5)))
        self._follow_box = QCheckBox(tr("Solve as I edit"))
        self._follow_box.setToolTip(tr("Find the best plan again after each change"))
        self._follow_box.clicked.connect(self._planner.set_solves_as_edited)
        workspace.toolbar.addWidget(self._follow_box)
        workspace.toolbar.addSeparator()

    def _add_button(self, action: QAction, icon: QIcon) -> None:
        action.setIcon(icon)
        self._workspace.toolbar.addAction(action)
        button = self._workspace.toolbar.widgetForAction(action)
        assert isinstance(button, QToolButton)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._workspace.toolbar.setIconSize(QSize(16, 16))

    def _add_choices(self) -> None:
        workspace, planner, section = self._workspace, self._planner, Section.SOLVE_SETTINGS
        systems = {system: tr(title) for system, title in SYSTEM_TITLES.items()}
        methods = {method: tr(title) for method, title in METHOD_TITLES.items()}
        self._system = Choice(
            workspace.add_menu(section, tr("&Approach")),
            systems,
            planner.set_system,
            _system_meanings(),
        )
        self._method = Choice(
            workspace.add_menu(section, tr("&Method")),
            methods,
            planner.set_method,
            _method_meanings(),
        )
        self._time_limit = Choice(
            workspace.add_menu(section, tr("Time &limit")), _time_limits(), planner.set_time_limit
        )
        workspace.add_action(section, tr("&Options of the paper's method…"), self._ask_for_options)
        self._usual_system = self._add_way_back(partial(planner.set_system, System.INTEGRATED))
        self._usual_method = self._add_way_back(partial(planner.set_method, Method.EXACT))

    def _add_way_back(self, reset: Callable[[], None]) -> QAction:
        """An unusual setting changes what every figure means, so it stays in sight."""
        action = self._workspace.side_toolbar.addAction("")
        action.setCheckable(True)
        action.setToolTip(tr("Chosen in the Plan menu. Click to go back to the usual way."))
        action.triggered.connect(lambda: reset())
        return action

    def _ask_for_options(self) -> None:
        planner = self._planner
        dialog = FormDialog(
            tr("Options of the paper's method"),
            tr("These change how long the paper's method searches. The exact method ignores them."),
            {
                field: getattr(planner.paper_options, name)
                for name, field in fields_of(PaperOptions).items()
            },
            self._workspace.window,
        )
        dialog.answered.connect(lambda values: planner.set_paper_options(PaperOptions(**values)))
        dialog.open()

    def _show_settings(self) -> None:
        planner = self._planner
        self.follow_action.setChecked(planner.solves_as_edited)
        self._follow_box.setChecked(planner.solves_as_edited)
        self._system.show(planner.system)
        self._method.show(planner.method)
        self._time_limit.show(planner.time_limit)
        for action, title, is_unusual in (
            (
                self._usual_system,
                tr(SYSTEM_TITLES[planner.system]),
                planner.system is not System.INTEGRATED,
            ),
            (self._usual_method, tr("The paper's method"), planner.method is Method.PAPER),
        ):
            action.setText(f"{title}  ×")
            action.setChecked(is_unusual)
            action.setVisible(is_unusual)

    def _enable_stop(self) -> None:
        self.stop_action.setEnabled(bool(stoppable_jobs(self._workspace.window)))


def _system_meanings() -> dict[System, str]:
    return {
        System.INTEGRATED: tr("Promotions and lots are chosen at once, for the highest profit."),
        System.DECENTRALIZED: tr(
            "Marketing picks the promotions with the most revenue after their cost. "
            "The plant then supplies them as cheaply as it can."
        ),
        System.DECENTRALIZED_MARGIN: tr(
            "Marketing picks the promotions, counting each unit at its price less its unit cost. "
            "The plant then supplies them as cheaply as it can."
        ),
    }


def _method_meanings() -> dict[Method, str]:
    return {
        Method.EXACT: tr("Handles every rule, and proves how much more a plan could earn at most."),
        Method.PAPER: tr(
            "The method of {paper}. It takes one product and fewer rules, is slower, and may miss "
            "the best plan.",
            paper=citation(),
        ),
    }


def _time_limits() -> dict[float | None, str]:
    limits: dict[float | None, str] = {}
    for seconds in (1, 3, 10, 30):
        limits[seconds] = tr_count("{count} second", "{count} seconds", seconds)
    for minutes in (1, 3, 10, 30):
        limits[60 * minutes] = tr_count("{count} minute", "{count} minutes", minutes)
    return {**limits, None: tr("No limit")}


def _icon(corners: tuple[tuple[int, int], ...], colour: str) -> QIcon:
    """In a colour that shows on light and on dark, which the style's own icons do not."""
    picture = QPixmap(48, 48)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colour))
        painter.drawPolygon([QPoint(*corner) for corner in corners])
    return QIcon(picture)


class PaperShortcuts(QObject):
    """The way to the paper that Promolot comes from: its product, and its method at work.

    The paper's actions: in the Help menu, and in the toolbar until the user has work.
    """

    def __init__(self, workspace: Workspace, progress_tab: QWidget) -> None:
        super().__init__(workspace)
        self._workspace, self._progress_tab = workspace, progress_tab
        add = partial(workspace.add_action, Section.PAPER)
        product = add(tr("The &paper's product"), partial(self._open, EXAMPLES["paper"]))
        product.setToolTip(as_rich_text(tr("Open the model of {paper}.", paper=citation())))
        product.setIconText(tr("The paper's product"))
        watch = add(tr("&Watch the paper's method"), self._watch)
        self.button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        self.button.setAutoRaise(True)
        menu = QMenu(self.button)
        menu.addAction(watch)
        menu.addAction(tr(FIRST_START.title), partial(self._open, FIRST_START))
        self.button.setDefaultAction(product)
        self.button.setMenu(menu)
        self._place = workspace.side_toolbar.addWidget(self.button)
        workspace.document.settled.connect(self._offer)
        self._offer()

    def _offer(self) -> None:
        document = self._workspace.document
        self._place.setVisible(document.path is None and not document.is_modified)

    def _open(self, example: Example) -> bool:
        return self._workspace.replace_scenario(example.load(), unsaved=False)

    def _watch(self) -> None:
        if self._open(EXAMPLES["paper-long"]):
            planner = self._workspace.planner
            planner.method = Method.PAPER
            planner.solve()
            self._workspace.result_tabs.setCurrentWidget(self._progress_tab)
