"""The plan in figures, and its profit broken into revenue and each cost."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtWidgets import QGridLayout, QHeaderView, QTabBar

from promolot.model.text import mark, tr
from promolot_gui.features.plan import tables
from promolot_gui.features.plan.shown import plan_to_show
from promolot_gui.features.plan.tables import Column
from promolot_gui.features.plan.veil import Veil
from promolot_gui.features.plan.view import PlannerView
from promolot_gui.plots.shown import Shown
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.plain_text import plain_label

_SHEETS: dict[str, Callable[[Shown], list[Column]]] = {
    mark("Products"): tables.by_product,
    mark("Promotions"): partial(tables.products_by_period, name="promotion"),
    mark("Demand"): partial(tables.products_by_period, name="demand"),
    mark("Production"): partial(tables.products_by_period, name="production"),
    mark("Stock"): partial(tables.products_by_period, name="stock"),
    mark("Lines"): tables.by_line,
    mark("Limits"): tables.by_limit,
}
"""For all products. Only the first has the profit beside it, as the others need the width."""


class TableTab(PlannerView):
    period_selected = Signal(int)

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__(planner)
        self._document = document
        self._drawn: tuple[Shown, str | None, int] | None = None
        self._period: int | None = None
        self.figures = FigureTable(tr("The plan in figures"))
        self.figures.selectionModel().currentRowChanged.connect(self._announce)
        self.profit = FigureTable(tr("Revenue and costs"))
        self.switch = QTabBar(shape=QTabBar.Shape.RoundedSouth, expanding=False, drawBase=False)
        self.switch.setAccessibleName(tr("Table"))
        for title in _SHEETS:
            self.switch.addTab(tr(title))
        self.switch.currentChanged.connect(self._refresh_if_seen)
        self._empty = plain_label(tr("No plan to show"))
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._empty.setEnabled(False)
        grid = QGridLayout(self)
        grid.setContentsMargins(4, 4, 4, 0)
        grid.setVerticalSpacing(0)
        grid.addWidget(self.figures, 0, 0)
        grid.addWidget(self._empty, 0, 0)
        grid.addWidget(self.profit, 0, 1)
        grid.addWidget(self.switch, 1, 0, 1, 2)
        self.veil = Veil(self)
        document.choice_changed.connect(self._refresh_if_seen)

    def mark_period(self, period: int) -> None:
        self._period = period
        is_there = self.figures.currentIndex().row() == period
        if self.isVisible() and not is_there and self._is_period(period):
            self.figures.selectRow(period)

    def refresh(self) -> None:
        document = self._document
        shown = plan_to_show(document, self.planner)
        self._offer_sheets(shown)
        sheet = self.switch.currentIndex() if document.shows_all else 0
        self.veil.setVisible(shown.is_stale)
        self.figures.setVisible(shown.plan is not None)
        self.profit.setVisible(shown.plan is not None and not sheet)
        self._empty.setVisible(shown.plan is None)
        if shown.plan and (shown, document.chosen, sheet) != self._drawn:
            self._drawn = shown, document.chosen, sheet
            self._show_tables(shown, sheet)
        if self._period is not None:
            self.mark_period(self._period)

    def _refresh_if_seen(self) -> None:
        if self.isVisible():
            self.refresh()

    def _offer_sheets(self, shown: Shown) -> None:
        is_unused = {"Lines": not shown.lines, "Limits": not shown.portfolio.limits}
        self.switch.blockSignals(True)
        for index, title in enumerate(_SHEETS):
            self.switch.setTabVisible(index, not is_unused.get(title))
        self.switch.blockSignals(False)
        self.switch.setVisible(self._document.shows_all and shown.plan is not None)

    def _show_tables(self, shown: Shown, sheet: int) -> None:
        assert shown.plan is not None
        if self._document.shows_all:
            columns, breakdown = list(_SHEETS.values())[sheet](shown), shown.plan.breakdown
        else:
            product = shown.product(self._document.chosen)
            columns = tables.product_by_period(shown, product)
            breakdown = shown.plans[product.name].breakdown
        _fill(self.figures, columns, tr("Total"))
        self.figures.pin_first_column()
        _fill(self.profit, tables.profit_by_part(breakdown, shown.portfolio.units), tr("Profit"))
        header = self.profit.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.profit.setFixedWidth(header.length() + 2 * self.profit.frameWidth())

    def _is_period(self, row: int) -> bool:
        return not self._document.shows_all and 0 <= row < self.figures.model().rowCount() - 1

    def _announce(self, current: QModelIndex) -> None:
        if not self._is_period(current.row()):
            self._period = None
        elif current.row() != self._period:
            self.period_selected.emit(current.row())


def _fill(table: FigureTable, columns: Sequence[Column], total_title: str) -> None:
    rows = list(zip(*(column.cells for column in columns), strict=True))
    totals = [column.total for column in columns[1:]]
    last = [(total_title, *totals)] if any(total is not None for total in totals) else []
    table.show_rows(
        [column.header for column in columns],
        [*rows, *last],
        bold_rows=[len(rows)],
        decimals=[column.decimals for column in columns],
    )
