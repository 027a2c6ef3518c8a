"""The plan in figures, and its profit broken into revenue and each cost."""

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QHeaderView

from promolot.model.amounts import money_decimals, quantity_decimals
from promolot.model.plan import COLUMN_TITLES, PART_TITLES, Breakdown, Plan
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.features.plan.shown import Shown, plan_to_show
from promolot_gui.features.plan.veil import Veil
from promolot_gui.features.plan.view import PlannerView
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.figure_table import Cell, FigureTable
from promolot_gui.widgets.plain_text import plain_label


class TableTab(PlannerView):
    period_selected = Signal(int)

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__(planner)
        self._document = document
        self._shown: Shown | None = None
        self._period: int | None = None
        self.periods = FigureTable(tr("Plan by period"))
        self.periods.selectionModel().currentRowChanged.connect(self._announce)
        self.periods.horizontalHeader().setMinimumSectionSize(
            11 * self.fontMetrics().averageCharWidth()
        )
        self.profit = FigureTable(tr("Revenue and costs"))
        self._empty = plain_label(tr("No plan to show"))
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._empty.setEnabled(False)
        row = QHBoxLayout(self)
        row.setContentsMargins(4, 4, 4, 4)
        row.addWidget(self.periods, 1)
        row.addWidget(self.profit)
        row.addWidget(self._empty)
        self.veil = Veil(self)

    def mark_period(self, period: int) -> None:
        self._period = period
        is_there = self.periods.currentIndex().row() == period
        if self.isVisible() and not is_there and period < self.periods.model().rowCount() - 1:
            self.periods.selectRow(period)

    def refresh(self) -> None:
        shown = plan_to_show(self._document, self.planner)
        self.veil.setVisible(shown.is_stale)
        for table in (self.periods, self.profit):
            table.setVisible(shown.plan is not None)
        self._empty.setVisible(shown.plan is None)
        if shown.plan and shown != self._shown:
            self._show_periods(shown.scenario, shown.plan)
            self._show_profit(shown.plan.breakdown)
        self._shown = shown
        if self._period is not None:
            self.mark_period(self._period)

    def _show_periods(self, scenario: Scenario, plan: Plan) -> None:
        is_unused = {
            "promotion": not scenario.levels,
            "lost": scenario.plant.lost_sale_penalty is None,
            "overtime": not any(scenario.periods.overtime_capacity),
        }
        names = [name for name in COLUMN_TITLES if not is_unused.get(name)]
        columns = [getattr(plan, name) for name in names]
        totals: list[Cell] = [
            None if name in ("promotion", "stock") else sum(column)
            for name, column in zip(names, columns, strict=True)
        ]
        self.periods.show_rows(
            [tr("Period"), *(tr(COLUMN_TITLES[name]) for name in names)],
            [*zip(scenario.periods.label, *columns, strict=True), (tr("Total"), *totals)],
            bold_rows=[scenario.horizon],
            decimals=quantity_decimals(
                [*plan.demand, *plan.production, *plan.stock, *plan.lost, *plan.overtime]
            ),
        )

    def _show_profit(self, breakdown: Breakdown) -> None:
        costs = [(tr(PART_TITLES[name]), -cost) for name, cost in breakdown.costs.items() if cost]
        rows = [(tr("Revenue"), breakdown.revenue), *costs, (tr("Profit"), breakdown.profit)]
        decimals = money_decimals(money for _, money in rows)
        self.profit.show_rows(
            [tr("Item"), tr("Amount")], rows, bold_rows=[len(rows) - 1], decimals=decimals
        )
        header = self.profit.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.profit.setFixedWidth(header.length() + 2 * self.profit.frameWidth())

    def _announce(self, current: QModelIndex) -> None:
        is_period = 0 <= current.row() < self.periods.model().rowCount() - 1
        if not is_period:
            self._period = None
        elif current.row() != self._period:
            self.period_selected.emit(current.row())
