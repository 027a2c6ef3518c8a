"""The input tabs, and the ways from one to another. Those for all products are built when seen."""

from collections.abc import Callable
from functools import partial
from typing import cast

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QLineEdit, QMenuBar, QWidget

from promolot.editing.sheets.across import ProductsAcross
from promolot.editing.sheets.sheet import ColumnKey
from promolot.model.text import tr
from promolot_gui.features.inputs.list_tabs import LimitsTab, LinesTab, ProductsTab
from promolot_gui.features.inputs.period_table import AcrossTab, PeriodsTab, PeriodTable
from promolot_gui.features.inputs.plant_tab import PlantTab
from promolot_gui.features.inputs.promotions_tab import PromotionsTab, TakesTab
from promolot_gui.state.scope import Scope
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.grid import commands
from promolot_gui.widgets.grid.commands import CELL_COMMANDS, give_keys
from promolot_gui.widgets.grid.view import Grid
from promolot_gui.widgets.lazy_tab import LazyTab
from promolot_gui.workspace import Section, Workspace

_Runs = dict[type, Callable[..., object]]
_ELSEWHERE: dict[object, _Runs] = {
    commands.cut: {QLineEdit: QLineEdit.cut},
    commands.copy: {QLineEdit: QLineEdit.copy, FigureTable: FigureTable.copy},
    commands.paste: {QLineEdit: QLineEdit.paste},
}


class InputTabs(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, document = workspace, workspace.document
        self._cell_actions = CellActions(workspace)
        self._period_actions = [QAction(self)]
        self._period_actions[0].setSeparator(True)
        self.periods = PeriodsTab(document)
        self.promotions = PromotionsTab(document)
        plant = PlantTab(document)
        across = partial(AcrossTab, document, ProductsAcross, tr("Products by period"))
        self._add(self.periods, tr("Periods"), Scope.ONE)
        self._products = self._add_lazily(partial(ProductsTab, document), tr("Products"))
        self._across = self._add_lazily(across, tr("By period"))
        self._add(self.promotions, tr("Promotions"), Scope.BOTH)
        self._add(plant, tr("Plant and rules"), Scope.ONE)
        self._add_lazily(partial(TakesTab, document), tr("Cannibalisation"))
        self._add_lazily(partial(LinesTab, document), tr("Lines"))
        self._add_lazily(partial(LimitsTab, document), tr("Limits"))
        self.promotions.input_wanted.connect(self._show_input)
        plant.input_wanted.connect(self._show_input)
        plant.cover_wanted.connect(self.periods.fill_in_cover)

    @property
    def products(self) -> ProductsTab:
        return cast(ProductsTab, self._products.content)

    @property
    def period_table(self) -> PeriodTable:
        """The one for the products on show."""
        shows_all = self._workspace.document.shows_all
        return cast(AcrossTab, self._across.content) if shows_all else self.periods

    @property
    def period_table_in_use(self) -> PeriodTable:
        """The one that has the keyboard, which may be that of the lines."""
        focus = self._workspace.window.focusWidget()
        holder = focus.parentWidget() if focus else None
        return holder if isinstance(holder, PeriodTable) else self.period_table

    def offer_in_period_tables(self, action: QAction) -> None:
        self._period_actions.append(action)
        self.periods.grid.addAction(action)

    def _show_input(self, key: ColumnKey) -> None:
        self.period_table.show_input(key)

    def _add(self, page: QWidget, title: str, scope: Scope) -> None:
        self._workspace.input_tabs.add(self._joined(page), title, scope)

    def _add_lazily(self, build: Callable[[], QWidget], title: str) -> LazyTab:
        tab = LazyTab(self._workspace.input_tabs, lambda: self._joined(build()))
        self._workspace.input_tabs.add(tab, title, Scope.ALL)
        return tab

    def _joined(self, page: QWidget) -> QWidget:
        for grid in page.findChildren(Grid):
            self._cell_actions.offer_in(grid)
            if isinstance(table := grid.parentWidget(), PeriodTable):
                grid.addActions(self._period_actions)
                self._workspace.period_selected.connect(table.mark_period)
                moved = grid.row_chosen if table is self.periods else grid.column_chosen
                moved.connect(self._workspace.period_selected)
        return page


class CellActions(QObject):
    """The Edit menu's commands on cells, which go to the table that has the keyboard.

    They are also each table's context menu, and their keys work only in a table.
    """

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._target: QWidget | None = None
        self._runs: dict[QAction, _Runs] = {}
        for text, keys, run in CELL_COMMANDS:
            runs = {Grid: run, **_ELSEWHERE.get(run, {})}
            action = workspace.add_action(Section.CELLS, tr(text), partial(self._run, runs))
            give_keys(action, keys)
            self._runs[action] = runs
            if run is commands.fill_right:
                workspace.show_only_for(Scope.ALL, action)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)

    def offer_in(self, grid: Grid) -> None:
        """Before the table's own commands."""
        own = grid.actions()
        grid.addActions([*self._runs, *own])

    def _run(self, runs: _Runs) -> None:
        target = self._target or self._workspace.window.focusWidget()
        for kind, run in runs.items():
            if isinstance(target, kind):
                run(target)

    def _follow_focus(self, old: QWidget | None, new: QWidget | None) -> None:
        if new and new.window() is self._workspace.window and not isinstance(new, QMenuBar):
            self._target = new
            for action, runs in self._runs.items():
                action.setEnabled(isinstance(new, tuple(runs)))
