"""Two plans beside each other, with the difference in revenue and in each cost."""

from collections.abc import Sequence
from dataclasses import astuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QTabWidget, QVBoxLayout, QWidget

from promolot.analysis.differences import Difference
from promolot.model.amounts import money_decimals, shown_difference
from promolot.model.gains import gains, profit_gain
from promolot.model.plan import PART_TITLES
from promolot.model.text import mark, number, tr
from promolot_gui.plots.bridge import BridgeChart
from promolot_gui.plots.side import Side
from promolot_gui.plots.two_plans import TwoPlans
from promolot_gui.widgets.figure_table import Cell, FigureTable
from promolot_gui.widgets.plain_text import plain_label


class SideBySide(QStackedWidget):
    """Compact, it has only the plans and the figures; else also the bridge and the inputs."""

    def __init__(self, *, compact: bool = False) -> None:
        super().__init__()
        self.message = plain_label(wrap=True)
        self.message.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.message.setMargin(8)
        self.charts = TwoPlans()
        self.products = FigureTable(tr("The two plans by product"))
        self._plans = QStackedWidget()
        self._plans.addWidget(self.charts)
        self._plans.addWidget(self.products)
        self.figures = FigureTable(tr("Revenue and costs of the two plans"))
        self.bridge: BridgeChart | None = None
        self._sides: tuple[Side, Side] | None = None
        self._body = QWidget()
        if compact:
            self._lay_out(QHBoxLayout(self._body), self._plans, self.figures, shares=(1, 0))
        else:
            self._lay_out_in_full()
        self.addWidget(self.message)
        self.addWidget(self._body)

    def show_message(self, text: str) -> None:
        self.message.setText(text)
        self.setCurrentWidget(self.message)

    def show_sides(self, base: Side, other: Side, product: str | None = None) -> None:
        """Gains are those of `other` over `base`, in all. A side may have no plan."""
        self._sides = base, other
        self.show_product(product)
        self._show_figures(base, other)
        before, after = base.result.best, other.result.best
        if self.bridge and before and after:
            self.bridge.show_gains(after.breakdown, over=before.breakdown)
        elif self.bridge:
            self.bridge.clear()
        self.setCurrentWidget(self._body)

    def show_product(self, product: str | None) -> None:
        """Of portfolios, it draws one product or else lists them all."""
        if self._sides is None:
            return
        first, second = (side.track(product) for side in self._sides)
        if first and second:
            self.charts.show_sides(first, second)
        else:
            self._show_products(*self._sides)
        self._plans.setCurrentWidget(self.charts if first and second else self.products)

    def show_inputs(self, titles: tuple[str, str], differences: Sequence[Difference]) -> None:
        rows = [astuple(difference) for difference in differences]
        self.inputs.show_rows([tr("Input"), tr("Periods"), *titles], rows)
        self.details.setTabText(1, tr("Inputs that differ ({count})", count=number(len(rows))))
        self.details.tabBar().show()

    def _lay_out_in_full(self) -> None:
        self.bridge = BridgeChart()
        self.bridge.let_shrink()
        self.inputs = FigureTable(tr("Inputs that differ"))
        profit = QWidget()
        self._lay_out(QHBoxLayout(profit), self.figures, self.bridge, shares=(0, 1))
        self.details = QTabWidget()
        self.details.setDocumentMode(True)
        self.details.tabBar().setAccessibleName(tr("Details of the comparison"))
        self.details.addTab(profit, tr("Profit"))
        self.details.addTab(self.inputs, "")
        self.details.tabBar().hide()
        self._lay_out(QVBoxLayout(self._body), self._plans, self.details, shares=(1, 1))

    @staticmethod
    def _lay_out(
        layout: QHBoxLayout | QVBoxLayout, *widgets: QWidget, shares: tuple[int, int]
    ) -> None:
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget, share in zip(widgets, shares, strict=True):
            layout.addWidget(widget, share)

    def _show_products(self, base: Side, other: Side) -> None:
        old, new = base.tracks(), other.tracks()
        rows: list[list[Cell]] = []
        for name in new | old:
            before, after = plans = [
                each[name].plan if name in each else None for each in (old, new)
            ]
            counts = (number(plan.promotion_count) if plan else "–" for plan in plans)
            gain = profit_gain(after, before) if before and after else None
            rows.append(
                [name, " → ".join(counts), *(plan.profit if plan else None for plan in plans), gain]
            )
        profits = (tr("Profit, {plan}", plan=side.title) for side in (base, other))
        self.products.show_rows(
            [tr("Product"), tr("Promotions"), *profits, tr("Gain")],
            rows,
            decimals=money_decimals(side.result.profit for side in (base, other)),
        )

    def _show_figures(self, base: Side, other: Side) -> None:
        old, new = plans = base.result.best, other.result.best
        gained = gains(new.breakdown, old.breakdown) if old and new else {}
        rows: list[list[Cell]] = []
        for part, title in (PART_TITLES | {"profit": mark("Profit")}).items():
            before, after = (getattr(plan.breakdown, part) if plan else None for plan in plans)
            if before or after or part == "profit":
                rows.append([tr(title), before, after, gained.get(part)])
        if old and new and (base.margin_taken or other.margin_taken):
            taken, size = (base.margin_taken, other.margin_taken), old.profit
            before, after = old.profit - taken[0], new.profit - taken[1]
            rows.insert(-1, [tr("Taken from others"), *taken, shown_difference(*taken, size)])
            rows[-1] = [tr("Profit"), before, after, shown_difference(after, before)]
        table = self.figures
        table.show_rows(
            [base.portfolio.units.money, base.title, other.title, tr("Gain")],
            rows,
            bold_rows=[len(rows) - 1],
            decimals=money_decimals(plan.profit for plan in plans if plan),
        )
        table.fit_width()
