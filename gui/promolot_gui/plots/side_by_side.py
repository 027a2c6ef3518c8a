"""Two plans beside each other, with the difference in revenue and in each cost."""

from collections.abc import Sequence
from dataclasses import astuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QTabWidget, QVBoxLayout, QWidget

from promolot.analysis.differences import Difference
from promolot.model.amounts import money_decimals
from promolot.model.gains import gains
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
        self.figures = FigureTable(tr("Revenue and costs of the two plans"))
        self.bridge: BridgeChart | None = None
        self._body = QWidget()
        if compact:
            self._lay_out(QHBoxLayout(self._body), self.charts, self.figures, shares=(1, 0))
        else:
            self._lay_out_in_full()
        self.addWidget(self.message)
        self.addWidget(self._body)

    def show_message(self, text: str) -> None:
        self.message.setText(text)
        self.setCurrentWidget(self.message)

    def show_sides(self, base: Side, other: Side) -> None:
        """Gains are those of `other` over `base`. A side may have no plan."""
        self.charts.show_sides(base, other)
        self._show_figures(base, other)
        before, after = base.result.plan, other.result.plan
        if self.bridge and before and after:
            self.bridge.show_gains(after.breakdown, over=before.breakdown)
        elif self.bridge:
            self.bridge.clear()
        self.setCurrentWidget(self._body)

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
        self._lay_out(QVBoxLayout(self._body), self.charts, self.details, shares=(1, 1))

    @staticmethod
    def _lay_out(
        layout: QHBoxLayout | QVBoxLayout, *widgets: QWidget, shares: tuple[int, int]
    ) -> None:
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget, share in zip(widgets, shares, strict=True):
            layout.addWidget(widget, share)

    def _show_figures(self, base: Side, other: Side) -> None:
        old, new = plans = base.result.plan, other.result.plan
        gained = gains(new.breakdown, old.breakdown) if old and new else {}
        rows: list[list[Cell]] = []
        for part, title in (PART_TITLES | {"profit": mark("Profit")}).items():
            before, after = (getattr(plan.breakdown, part) if plan else None for plan in plans)
            if before or after or part == "profit":
                rows.append([tr(title), before, after, gained.get(part)])
        table = self.figures
        table.show_rows(
            ["", base.title, other.title, tr("Gain")],
            rows,
            bold_rows=[len(rows) - 1],
            decimals=money_decimals(plan.profit for plan in plans if plan),
        )
        table.fit_width()
