"""A product's levels: against depth, period by period, and what they take from other products."""

from collections.abc import Mapping

from PySide6.QtWidgets import QHBoxLayout, QTabWidget, QWidget

from promolot.fitting.curves import LiftAtAge
from promolot.fitting.findings import signed
from promolot.fitting.fit import Fit
from promolot.fitting.levels import Take
from promolot.model.text import tr
from promolot_gui.features.fitting.curve_chart import CurveChart
from promolot_gui.features.fitting.depth_chart import DepthChart
from promolot_gui.widgets.figure_table import FigureTable

_WIDEST_NAME = 210


class LiftTabs(QTabWidget):
    def __init__(self) -> None:
        super().__init__(documentMode=True)
        self.depths, self.levels = DepthChart(), FigureTable(tr("The levels that are proposed"))
        self.curves = CurveChart()
        self.ages = FigureTable(tr("Lift of each promotion, period by period"))
        self.takes = FigureTable(tr("What each promotion takes from other products"))
        self.addTab(_side_by_side(self.depths, self.levels), tr("Lift against &depth"))
        self.addTab(_side_by_side(self.curves, self.ages), tr("Lift, &period by period"))
        self.addTab(self.takes, tr("&Taken from other products"))
        self._shown = [False] * self.count()

    def show_fit(self, fit: Fit, colours: Mapping[str, int]) -> None:
        self.depths.show_fit(fit, colours)
        self.curves.show_levels(fit.all_levels, [colours[each.name] for each in fit.all_levels])
        self._fill_tables(fit)
        before = self._shown
        self._shown = [bool(fit.responses), True, any(each.takes for each in fit.all_levels)]
        for index, is_shown in enumerate(self._shown):
            self.setTabVisible(index, is_shown)
        self.tabBar().setVisible(sum(self._shown) > 1)
        if before[0] != self._shown[0] or not self._shown[self.currentIndex()]:
            self.setCurrentIndex(self._shown.index(True))

    def _fill_tables(self, fit: Fit) -> None:
        name, lift, likely, seen = (
            tr("Promotion"),
            tr("Lift, %"),
            tr("Likely range"),
            tr("Times seen"),
        )
        self.levels.show_rows(
            [name, tr("Discount, %"), lift, likely, seen],
            [
                (level.name, level.discount_percent, first.percent, _range(first), level.promotions)
                for level in fit.all_levels
                for first in level.lifts[:1]
            ],
            decimals=0,
        )
        self.ages.show_rows(
            [name, tr("When"), lift, likely, seen, tr("Used")],
            [
                (
                    level.name,
                    tr("Start + {age}", age=each.age) if each.age else tr("Start"),
                    each.percent,
                    _range(each),
                    each.promotions,
                    tr("yes") if each.is_kept else tr("no, may be chance"),
                )
                for level in fit.all_levels
                for each in level.lifts
            ],
            decimals=0,
        )
        self.takes.show_rows(
            [name, tr("Takes from"), tr("% of its base demand"), likely],
            [
                (level.name, product, take.percent, _range(take))
                for level in fit.all_levels
                for product, take in level.takes.items()
            ],
            decimals=0,
        )
        for table in (self.levels, self.ages):
            table.setColumnWidth(0, min(table.columnWidth(0), _WIDEST_NAME))
            table.fit_width()


def _range(estimate: LiftAtAge | Take) -> str:
    return tr("{low} to {high}", low=signed(estimate.low), high=signed(estimate.high))


def _side_by_side(chart: QWidget, table: QWidget) -> QWidget:
    both = QWidget()
    row = QHBoxLayout(both)
    row.setContentsMargins(0, 4, 0, 0)
    row.addWidget(chart, 1)
    row.addWidget(table)
    return both
