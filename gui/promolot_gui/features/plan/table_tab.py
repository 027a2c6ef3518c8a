"""The plan in figures, and its profit broken into revenue and each cost."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtWidgets import QGridLayout, QHeaderView, QTabBar

from promolot.model.amounts import money_decimals, quantity_decimals
from promolot.model.limit import LIMITED_TITLES
from promolot.model.plan import COLUMN_TITLES, EARNINGS_TITLE, TOTALS, Breakdown, statement
from promolot.model.product import Product
from promolot.model.supply import arrivals
from promolot.model.text import from_to, mark, tr
from promolot.model.units import Units
from promolot.model.utilisation import Utilisation
from promolot_gui.features.plan.shown import plan_to_show
from promolot_gui.features.plan.view import PlannerView, Veil
from promolot_gui.plots.shown import Shown
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.figure_table import Cell, FigureTable
from promolot_gui.widgets.plain_text import on_two_lines, plain_label

_LONGEST_LINE = 14


# The tables of a plan: one product by period, and all products, lines and limits.


@dataclass(frozen=True)
class Column:
    title: str
    cells: Sequence[Cell]
    unit: str = ""
    decimals: int | None = None
    """None for as many as its figures need."""
    is_summed: bool = True

    @property
    def header(self) -> str:
        if not self.unit:
            return self.title
        lines = on_two_lines(self.title) if len(self.title) > _LONGEST_LINE else [self.title, ""]
        return "\n".join([*lines[:-1], f"{lines[-1]} ({self.unit})".lstrip()])

    @property
    def total(self) -> float | None:
        figures = [cell for cell in self.cells if not isinstance(cell, str | None)]
        return sum(figures) if figures and self.is_summed else None


def product_by_period(shown: Shown, product: Product) -> list[Column]:
    """One product's plan as a table, with only the columns that it uses."""
    plan, plant, units = shown.plans[product.name], product.plant, product.units
    places = quantity_decimals([*plan.demand, *plan.production, *plan.stock, *plan.lost])

    def counted(title: str, cells: Sequence[float], *, is_summed: bool = True) -> Column:
        return Column(title, cells, units.quantity, places, is_summed)

    titles = {name: tr(title) for name, title in COLUMN_TITLES.items()}
    arriving = arrivals(product, np.array(plan.production)).tolist()
    line = shown.line_of(product) or Utilisation.of(product.name, product.periods, plan)
    share = tr("{line} used", line=product.line) if product.line else tr("Utilisation")
    has_hours = plan.load != plan.production or bool(product.line)
    columns = (
        (Column(tr("Period"), product.labels), True),
        (Column(titles["promotion"], plan.promotion), product.levels),
        (counted(titles["demand"], plan.demand), True),
        (counted(tr("Cannibalised"), plan.taken), any(plan.taken)),
        (counted(titles["production"], plan.production), True),
        (counted(tr("Arrivals"), arriving), plant.lead_time or any(product.periods.receipts)),
        (counted(titles["stock"], plan.stock, is_summed=False), True),
        (counted(titles["lost"], plan.lost), plant.lost_sale_penalty is not None or any(plan.lost)),
        (counted(titles["backlog"], plan.backlog, is_summed=False), any(plan.backlog)),
        (counted(titles["waste"], plan.waste), any(plan.waste)),
        (_hours(tr("Load"), plan.load, units), has_hours),
        (
            _hours(titles["overtime"], plan.overtime, units),
            any(product.periods.overtime_capacity) or any(plan.overtime),
        ),
        (_shares(share, line.shares.tolist()), line.share is not None),
    )
    return [column for column, is_used in columns if is_used]


def by_product(shown: Shown) -> list[Column]:
    """A line's overtime belongs to no product, so these profits are before it."""
    products, plans, units = shown.portfolio.products, shown.plans.values(), shown.portfolio.units
    lost, promotions = [sum(p.lost) for p in plans], [sum(map(bool, p.promotion)) for p in plans]
    made = [sum(plan.production) for plan in plans]
    waste, profits = [sum(p.waste) for p in plans], [p.breakdown.earnings for p in plans]
    places, money_places = quantity_decimals(made), money_decimals(profits)
    assert shown.plan is not None
    has_overtime = any(any(line.overtime) for line in shown.plan.lines.values())
    profit = tr("Profit before overtime") if has_overtime else tr("Profit")
    if shown.plan.breakdown.penalties:
        profit = tr("Profit before overtime and penalties") if has_overtime else tr(EARNINGS_TITLE)
    return [
        Column(tr("Product"), [product.name for product in products]),
        *[Column(tr("Line"), [each.line for each in products])] * bool(shown.portfolio.lines),
        Column(tr("Promotions"), promotions),
        Column(tr("Production"), made, units.quantity, places),
        *[Column(tr("Lost sales"), lost, units.quantity, places)] * any(lost),
        *[Column(tr("Written off"), waste, units.quantity, places)] * any(waste),
        _hours(tr("Load"), [sum(plan.load) for plan in plans], units),
        Column(profit, profits, units.money, money_places),
    ]


def products_by_period(shown: Shown, name: str) -> list[Column]:
    """One column of every product's Plan, by period."""
    rows = [getattr(plan, name) for plan in shown.plans.values()]
    is_counted = name != "promotion"
    places = quantity_decimals([cell for row in rows for cell in row]) if is_counted else None
    periods = zip(shown.portfolio.labels, zip(*rows, strict=True), strict=True)
    unit = shown.portfolio.units.quantity if is_counted else ""
    return [
        Column(tr("Product"), list(shown.plans)),
        *(Column(label, cells, unit, places) for label, cells in periods),
    ]


def by_line(shown: Shown) -> list[Column]:
    lines, units = shown.lines, shown.portfolio.units
    worths = [max(worth) if (worth := shown.worth_of(line)) else None for line in lines]
    unit = units.named("money a capacity unit")
    return [
        Column(tr("Line"), [line.name for line in lines]),
        _hours(tr("Load"), [float(line.load.sum()) for line in lines], units),
        _hours(tr("Capacity"), [line.available or None for line in lines], units),
        _shares(tr("Utilisation"), [line.share for line in lines]),
        _hours(tr("Overtime"), [float(line.overtime.sum()) for line in lines], units),
        Column(tr("Full periods"), [int(line.is_full.sum()) for line in lines], is_summed=False),
        *_estimates(tr("More is worth up to"), worths, unit),
    ]


def by_limit(shown: Shown) -> list[Column]:
    assert shown.plan is not None
    limits, labels = shown.portfolio.limits, shown.portfolio.labels
    spans = [labels[limit.span(len(labels))] for limit in limits]
    prices = shown.worth.limits if shown.worth else {}
    worths = [max(prices[each.name]) if each.name in prices else None for each in limits]
    used = [use.used for use in shown.plan.limits.values()]
    places = quantity_decimals(used)
    return [
        Column(tr("Limit"), [limit.name for limit in limits]),
        Column(tr("What is limited"), [tr(LIMITED_TITLES[limit.on]) for limit in limits]),
        Column(tr("Periods"), [from_to(span[0], span[-1]) for span in spans]),
        Column(tr("Used"), used, decimals=places, is_summed=False),
        Column(tr("At most"), [limit.most for limit in limits], is_summed=False),
        *_estimates(tr("One more is worth up to"), worths, shown.portfolio.units.named("money")),
    ]


def show_statement(table: FigureTable, breakdown: Breakdown, units: Units) -> None:
    """Revenue, each cost and the profit, with any penalties apart."""
    titles = statement(breakdown)
    amounts = Column(tr("Amount"), [breakdown.signed(name) for name in titles], units.money)
    table.show_rows(
        [tr("Item"), amounts.header],
        list(zip(map(tr, titles.values()), amounts.cells, strict=True)),
        bold_rows=[row for row, name in enumerate(titles) if name in TOTALS],
        decimals=money_decimals(map(breakdown.signed, titles)),
    )


def _hours(title: str, cells: Sequence[float | None], units: Units) -> Column:
    return Column(title, cells, units.capacity, quantity_decimals(list(filter(None, cells))))


def _shares(title: str, shares: Sequence[float | None]) -> Column:
    cells = [None if share is None or np.isnan(share) else 100 * share for share in shares]
    return Column(title, cells, "%", 0, is_summed=False)


def _estimates(title: str, worths: Sequence[float | None], unit: str) -> list[Column]:
    """No column where the search has put no prices."""
    unit, largest = tr("{unit}, estimate", unit=unit), max(filter(None, worths), default=0)
    column = Column(title, worths, unit, 0 if largest >= 10 else None, is_summed=False)
    return [column] if any(worth is not None for worth in worths) else []


_SHEETS: dict[str, Callable[[Shown], list[Column]]] = {
    mark("Products"): by_product,
    mark("Promotions"): partial(products_by_period, name="promotion"),
    mark("Demand"): partial(products_by_period, name="demand"),
    mark("Production"): partial(products_by_period, name="production"),
    mark("Stock"): partial(products_by_period, name="stock"),
    mark("Lost sales"): partial(products_by_period, name="lost"),
    mark("Backlog"): partial(products_by_period, name="backlog"),
    mark("Written off"): partial(products_by_period, name="waste"),
    mark("Lines"): by_line,
    mark("Limits"): by_limit,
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
        for name in ("lost", "backlog", "waste"):
            is_unused[COLUMN_TITLES[name]] = not any(
                any(getattr(plan, name)) for plan in shown.plans.values()
            )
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
            columns = product_by_period(shown, product)
            breakdown = shown.plans[product.name].breakdown
        _fill(self.figures, columns)
        self.figures.pin_first_column()
        show_statement(self.profit, breakdown, shown.portfolio.units)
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


def _fill(table: FigureTable, columns: Sequence[Column]) -> None:
    rows = list(zip(*(column.cells for column in columns), strict=True))
    totals = [column.total for column in columns[1:]]
    last = [(tr("Total"), *totals)] if any(total is not None for total in totals) else []
    table.show_rows(
        [column.header for column in columns],
        [*rows, *last],
        bold_rows=[len(rows)],
        decimals=[column.decimals for column in columns],
    )
