"""The input tabs, and the ways from one to another. Those for all products are built when seen."""

from collections.abc import Callable
from functools import partial
from typing import cast

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from promolot.editing.sheets.across import ProductsAcross
from promolot.editing.sheets.column import ColumnKey
from promolot.model.text import tr
from promolot_gui.features.inputs.across_tab import AcrossTab
from promolot_gui.features.inputs.cell_actions import CellActions
from promolot_gui.features.inputs.limits_tab import LimitsTab
from promolot_gui.features.inputs.lines_tab import LinesTab
from promolot_gui.features.inputs.period_table import PeriodTable
from promolot_gui.features.inputs.periods_tab import PeriodsTab
from promolot_gui.features.inputs.plant_tab import PlantTab
from promolot_gui.features.inputs.products_tab import ProductsTab
from promolot_gui.features.inputs.promotions_tab import PromotionsTab
from promolot_gui.features.inputs.takes_tab import TakesTab
from promolot_gui.state.scope import Scope
from promolot_gui.widgets.grid.view import Grid
from promolot_gui.widgets.lazy_tab import LazyTab
from promolot_gui.workspace import Workspace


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
