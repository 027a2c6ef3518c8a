"""Two plans beside each other, with the difference in revenue and in each cost."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QTabWidget, QVBoxLayout, QWidget

from promolot.analysis.differences import Difference, pair_periods
from promolot.model.amounts import amount, money_decimals, shown_difference
from promolot.model.arrays import Floats
from promolot.model.calendar import promotions
from promolot.model.gains import gains, profit_gain
from promolot.model.plan import TOTALS, Plan, statement
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.result import Result
from promolot.model.text import number, tr
from promolot_gui.look.colours import level_names
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.bridge import BridgeChart
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.linked_charts import LinkedCharts
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series, row_of_blocks
from promolot_gui.widgets.figure_table import Cell, FigureTable
from promolot_gui.widgets.plain_text import plain_label

_HALF_BLOCK = 0.36
_ROUNDING = 1e-7


# One of two plans that are shown side by side.


@dataclass(frozen=True)
class Track:
    """One product of a side."""

    title: str
    product: Product
    plan: Plan | None
    levels: Sequence[str]
    """Of all products, which sets their colours."""


@dataclass(frozen=True)
class Side:
    title: str
    portfolio: Portfolio
    result: Result
    margin_taken: float = 0.0
    """From products that the side leaves out."""
    part_of: Portfolio | None = None
    """What those products are in."""

    def tracks(self) -> dict[str, Track]:
        """By product."""
        plans, levels = self.result.plans or {}, level_names(self.part_of or self.portfolio)
        return {
            product.name: Track(self.title, product, plans.get(product.name), levels)
            for product in self.portfolio.products
        }

    def track(self, product: str | None) -> Track | None:
        """A single product answers to any name, and to none."""
        name = self.portfolio.products[0].name if self.portfolio.is_single else product
        return self.tracks().get(name or "")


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
        titles = statement(*(plan.breakdown for plan in plans if plan))
        for part, title in titles.items():
            before, after = (getattr(plan.breakdown, part) if plan else None for plan in plans)
            if before or after or part in TOTALS:
                rows.append([tr(title), before, after, gained.get(part)])
        if old and new and (base.margin_taken or other.margin_taken):
            taken, size = (base.margin_taken, other.margin_taken), old.profit
            before, after = old.profit - taken[0], new.profit - taken[1]
            rows.insert(-1, [tr("Taken from others"), *taken, shown_difference(*taken, size)])
            rows[-1] = [rows[-1][0], before, after, shown_difference(after, before)]
        table = self.figures
        table.show_rows(
            [base.portfolio.units.money, base.title, other.title, tr("Gain")],
            rows,
            bold_rows=[len(rows) - 1],
            decimals=money_decimals(plan.profit for plan in plans if plan),
        )
        table.fit_width()


class TwoPlans(LinkedCharts):
    """The promotions and lots of two plans over one period axis. Their scenarios may differ."""

    def __init__(self) -> None:
        calendars = PeriodChart(tr("Promotions"), left_axis=pg.AxisItem("left"))
        lots = PeriodChart(tr("Lots"))
        super().__init__(calendars, lots)
        self.calendars, self.lots = calendars, lots
        self._labels: list[str] = []
        self._sides: list[tuple[Track, list[int | None]]] = []
        """Each with its own period for each place on the axis."""
        line = self.fontMetrics().height()
        calendars.setFixedHeight(calendars.legend.height() + 2 * line + 16)
        lots.setMinimumHeight(6 * line)
        lots.restyled.connect(self._redraw)

    def show_sides(self, base: Track, other: Track) -> None:
        pairs = pair_periods(base.product.labels, other.product.labels)
        self._labels = [pair.label for pair in pairs]
        self._sides = [
            (base, [pair.before for pair in pairs]),
            (other, [pair.after for pair in pairs]),
        ]
        self._redraw()

    def describe(self, period: int, *, is_hovered: bool) -> str:
        parts = [self._labels[period]]
        for side, periods in self._sides:
            own, plan = periods[period], side.plan
            if own is None or plan is None:
                continue
            lot = amount(plan.production[own], max(plan.production))
            if level := plan.promotion[own]:
                parts.append(
                    tr("{plan}: {level}, lot {lot}", plan=side.title, level=level, lot=lot)
                )
            else:
                parts.append(tr("{plan}: lot {lot}", plan=side.title, lot=lot))
        return "  ·  ".join(parts)

    def _redraw(self) -> None:
        if not self._sides:
            return
        titles = [side.title for side, _ in self._sides]
        self.calendars.set_rows(titles)
        self._draw_calendars()
        palette = current_palette()
        before, after = (_lots(*each) for each in self._sides)
        top = float(np.nanmax([before, after], initial=0.0)) or 1.0
        is_same = np.abs(before - after) <= _ROUNDING * top
        title = tr("{plan}, where it differs", plan=titles[0])
        self.lots.draw(
            [
                Series(Key(titles[1], palette.production), after),
                Series(Key(title, palette.changed, Mark.DOT), np.where(is_same, np.nan, before)),
            ]
        )
        self.lots.plot.setYRange(0, top, padding=0.1)
        self.set_axes(self._labels, [*titles, top])
        self.read_out()

    def _draw_calendars(self) -> None:
        palette = current_palette()
        # The second side's levels come first, so that they have the colours of the other tabs.
        names = dict.fromkeys(name for side, _ in self._sides[::-1] for name in side.levels)
        keys = {name: Key(name, palette.level(index)) for index, name in enumerate(names)}
        blocks = [_blocks(*each, -row, keys) for row, each in enumerate(self._sides)]
        self.calendars.replace_items(blocks)
        plans = [side.plan for side, _ in self._sides]
        used = {name for plan in plans if plan for name in plan.promotion}
        self.calendars.set_keys([key for name, key in keys.items() if name in used])


def _lots(side: Track, periods: list[int | None]) -> Floats:
    plan = side.plan
    return np.array(
        [np.nan if own is None or not plan else plan.production[own] for own in periods]
    )


def _blocks(side: Track, periods: list[int | None], height: int, keys: dict[str, Key]) -> Any:
    """A block for each promotion that the plan starts, on a line as long as its horizon."""
    places = [place for place, own in enumerate(periods) if own is not None]
    blocks = []
    plan = side.plan
    for each in promotions(side.product, plan.promotion) if plan else ():
        if each.start >= 0:
            run = places[each.start : each.start + each.level.duration]
            blocks.append((run[0] - 0.42, run[-1] + 0.42, keys[each.level.name]))
    return row_of_blocks(height, (places[0], places[-1]), blocks, _HALF_BLOCK)
