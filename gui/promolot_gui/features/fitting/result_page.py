"""The second step: what the history shows, and how far to trust it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QStackedLayout,
    QTabWidget,
    QVBoxLayout,
    QWidget,
    QWizardPage,
)

from promolot.fitting.apply import matching_level
from promolot.fitting.curves import DepthResponse, LiftAtAge
from promolot.fitting.estimating import fit_histories
from promolot.fitting.findings import findings, left_out_items, signed
from promolot.fitting.fit import Fit, RangeFit
from promolot.fitting.levels import FittedLevel, Take
from promolot.model.amounts import amount, percent
from promolot.model.arrays import Flags, Floats
from promolot.model.errors import ScenarioError
from promolot.model.history import History
from promolot.model.monitor import Halted, StopSignal
from promolot.model.names import find_named
from promolot.model.product import Product
from promolot.model.text import tr, tr_count
from promolot_gui.features.fitting.remarks import Remarks, refusal
from promolot_gui.look.palette import current_palette, faded
from promolot_gui.plots.axes import PeriodAxis
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.legend import GLYPHS, Key, Mark
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.readout import Readout
from promolot_gui.plots.series import Series
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import JobRunner
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.plain_text import plain_label

_WIDEST_NAME = 210
_GROUP_WIDTH = 0.8


class ResultPage(QWizardPage):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.fits: RangeFit | None = None
        self._document = document
        self._runner = JobRunner(self)
        self._runner.finished.connect(self._show)
        self.status = plain_label(wrap=True)
        self.item = DropDown()
        self.item.currentIndexChanged.connect(self._show_item)
        self._item_title = QLabel(tr("&Item"))
        self._item_title.setBuddy(self.item)
        self.item.setAccessibleName(self._item_title.text().replace("&", ""))
        self.remarks = Remarks(tr("What the history shows"))
        self.sales = SalesChart()
        self.readout = Readout()
        self.lifts = LiftTabs()
        self.sales.period_hovered.connect(self.sales.mark_hover)
        self.sales.period_hovered.connect(self._describe)
        self.sales.period_selected.connect(self._describe)
        self.setTitle(tr("2. What the history shows"))
        self._lay_out()

    def isComplete(self) -> bool:
        return self.fits is not None

    def estimate(self, histories: Mapping[str, History], is_long: Mapping[str, bool]) -> None:
        self.fits = None
        several = tr_count("Estimating {count} item…", "Estimating {count} items…", len(histories))
        self.status.setText(several if len(histories) > 1 else tr("Estimating…"))
        self._stack.setCurrentWidget(self.status)
        self._runner.start(lambda report, stop: _fit(histories, is_long, stop))

    def cleanupPage(self) -> None:
        self._runner.cancel()

    def _show(self, fits: RangeFit | ScenarioError) -> None:
        if isinstance(fits, ScenarioError):
            self.status.setText(refusal(fits).text)
            return
        self.fits = fits
        self.item.clear()
        self.item.addItems(list(fits.products))
        for widget in (self._item_title, self.item):
            widget.setVisible(len(fits.products) + len(fits.left_out) > 1)
        self._stack.setCurrentIndex(1)
        self.completeChanged.emit()

    def _show_item(self, index: int) -> None:
        if self.fits is None or index < 0:
            return
        name, fit = list(self.fits.products.items())[index]
        products = {each.name: each for each in self._document.portfolio.products}
        colours = _colours(fit, find_named(products, name) or self._document.product)
        self.remarks.show_findings([*left_out_items(self.fits), *findings(fit)])
        self.sales.show_fit(fit, colours)
        self.lifts.show_fit(fit, colours)
        self._describe(None)

    def _describe(self, period: int | None) -> None:
        shown = self.sales.selected_period if period is None else period
        self.readout.show_text(self.sales.describe(shown))

    def _lay_out(self) -> None:
        self.status.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.remarks.set_lines(4)
        meaning = tr("Lift is the extra sales that a promotion brings, in percent of base demand.")
        top = QHBoxLayout()
        top.addWidget(plain_label(meaning, wrap=True), 1)
        top.addWidget(self._item_title)
        top.addWidget(self.item)
        sales = QVBoxLayout()
        sales.setSpacing(0)
        sales.addWidget(self.sales, 1)
        sales.addWidget(self.readout)
        result = QWidget()
        column = QVBoxLayout(result)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(top)
        column.addWidget(self.remarks)
        column.addLayout(sales, 4)
        column.addWidget(self.lifts, 5)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.status)
        self._stack.addWidget(result)


def _fit(
    histories: Mapping[str, History], is_long: Mapping[str, bool], stop: StopSignal
) -> RangeFit | ScenarioError | None:
    try:
        return fit_histories(histories, is_long=is_long, stop=stop)
    except ScenarioError as error:
        return error
    except Halted:  # the job was cancelled, so no one hears of this
        return None


def _colours(fit: Fit, product: Product) -> dict[str, int]:
    """For each level, and each kind of support, its place in the palette as in the scenario."""
    unused = count(len(product.levels))
    names = [*(each.name for each in fit.all_levels), *(each.support for each in fit.responses)]
    matches = {name: matching_level(product, name) for name in names}
    return {
        name: product.level_index(match.name) if match else next(unused)
        for name, match in matches.items()
    }


# A product's levels: against depth, period by period, and what they take from other products.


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


class CurveChart(Chart):
    """Each level's lift by age, as bars with their intervals."""

    def __init__(self) -> None:
        self._axis = PeriodAxis()
        super().__init__(tr("Lift, %"), bottom_axis=self._axis)
        self._shown: Sequence[tuple[FittedLevel, int]] = ()
        self.set_axis_title("bottom", tr("Periods after the start"))
        self.restyled.connect(self._redraw)

    def show_levels(self, levels: Sequence[FittedLevel], colours: Sequence[int]) -> None:
        self._shown = list(zip(levels, colours, strict=True))
        self._redraw()

    def _redraw(self) -> None:
        palette = current_palette()
        self.plot.clear()
        lifts = [lift for level, _ in self._shown for lift in level.lifts]
        if not lifts:
            return
        width = _GROUP_WIDTH / len(self._shown)
        for position, (level, colour) in enumerate(self._shown):
            if level.lifts:
                offset = (position + 0.5) * width - _GROUP_WIDTH / 2
                self._draw_level(level, palette.level(colour), offset, width)
        self.plot.addItem(pg.InfiniteLine(0, angle=0, pen=palette.muted))
        self.set_keys([Key(level.name, palette.level(colour)) for level, colour in self._shown])
        ages = 1 + max(lift.age for lift in lifts)
        self._axis.set_labels([str(age) for age in range(ages)])
        self.plot.setXRange(-0.5, ages - 0.5, padding=0)
        # One vast interval must not flatten the other bars.
        ceiling = 2 * max(100, *(lift.percent for lift in lifts))
        top = min(ceiling, max(lift.high for lift in lifts))
        self.plot.setYRange(min(0, *(lift.low for lift in lifts)), max(top, 0), padding=0.05)

    def _draw_level(self, level: FittedLevel, colour: str, offset: float, width: float) -> None:
        ages, percents, lows, highs = np.array(
            [(lift.age, lift.percent, lift.low, lift.high) for lift in level.lifts]
        ).T
        keys = [Key("", colour, Mark.FILL if lift.is_kept else Mark.HATCH) for lift in level.lifts]
        self.plot.addItem(
            pg.BarGraphItem(
                x=ages + offset,
                height=percents,
                width=0.9 * width,
                brushes=[key.brush for key in keys],
                pen=keys[0].pen,
            )
        )
        self.plot.addItem(
            pg.ErrorBarItem(
                x=ages + offset,
                y=percents,
                top=highs - percents,
                bottom=percents - lows,
                beam=0.35 * width,
                pen=current_palette().text,
            )
        )


# Lift against the depth of the discount: what was seen, the estimate and the proposed levels.


class DepthChart(Chart):
    def __init__(self) -> None:
        super().__init__(tr("Lift, %"))
        self._shown: tuple[Fit, Mapping[str, int]] | None = None
        self.set_axis_title("bottom", tr("Discount, %"))
        self.restyled.connect(self._redraw)

    def show_fit(self, fit: Fit, colours: Mapping[str, int]) -> None:
        self._shown = fit, colours
        self._redraw()

    def _redraw(self) -> None:
        self.plot.clear()
        if self._shown is None or not self._shown[0].responses:
            return
        (fit, colours), palette = self._shown, current_palette()
        seen = 100 * (fit.history.sales_array() / np.maximum(fit.baseline_sales, 1e-12) - 1)
        lifts = [lift for response in fit.responses for lift in response.lifts]
        top = 1.3 * max(10, *(lift.percent for lift in lifts))  # a higher dot stays at the edge
        keys = []
        for response in fit.responses:
            colour, periods = palette.level(colours[response.support]), response.periods
            keys.append(Key(response.support or tr("Price cut alone"), colour, Mark.LINE))
            self._draw_response(response, keys[-1])
            cuts, heights = 100 * fit.activity.cut[periods], np.minimum(seen[periods], top)
            self._draw_points(
                cuts, heights, Key("", faded(colour, 0.5).name(QColor.NameFormat.HexArgb), Mark.DOT)
            )
        offered = Key(tr("Level"), palette.text, Mark.DIAMOND)
        points = [
            (each.discount_percent, each.lifts[0].percent) for each in fit.all_levels if each.lifts
        ]
        depths, heights = np.array(points, dtype=np.float64).reshape(-1, 2).T
        self._draw_points(depths, heights, offered)
        self.set_keys([*keys, offered])
        self.plot.setXRange(0, max(5, *(lift.discount_percent for lift in lifts)), padding=0.04)
        self.plot.setYRange(min(0, *(lift.low for lift in lifts)), top, padding=0.04)

    def _draw_response(self, response: DepthResponse, key: Key) -> None:
        depths, percents, lows, highs = np.array(response.lifts).T
        edges = (pg.PlotCurveItem(depths, each) for each in (lows, highs))
        self.plot.addItem(pg.FillBetweenItem(*edges, brush=faded(key.colour, 0.15)))
        self.plot.addItem(pg.PlotCurveItem(depths, percents, pen=key.pen, antialias=True))

    def _draw_points(self, xs: Floats, ys: Floats, key: Key) -> None:
        size = 6 if key.mark is Mark.DOT else 11
        self.plot.addItem(
            pg.ScatterPlotItem(
                xs, ys, symbol=GLYPHS[key.mark], size=size, brush=key.brush, pen=None
            )
        )


class SalesChart(PeriodChart):
    """The actual sales of a history against the fitted ones and the baseline."""

    def __init__(self) -> None:
        super().__init__(tr("Sales"))
        self._shown: tuple[Fit, Mapping[str, int]] | None = None
        self.restyled.connect(self._redraw)

    def show_fit(self, fit: Fit, colours: Mapping[str, int]) -> None:
        """`colours` gives each level's place in the palette."""
        self._shown = fit, colours
        self.set_periods(fit.history.label)
        self._redraw()

    def describe(self, period: int | None) -> str:
        if self._shown is None or period is None:
            return ""
        fit, history = self._shown[0], self._shown[0].history
        sales, forecast = history.sales[period], _forecast(fit)[period]
        parts = [
            history.label[period] or tr("Missing period"),
            *_promotion(fit, period),
            sales is not None and tr("Sold {units}", units=amount(sales)),
            period in fit.outliers and tr("Left out"),
            tr("Estimate {units}", units=amount(fit.fitted[period])),
            tr("Base demand {units}", units=amount(fit.baseline_sales[period])),
            np.isfinite(forecast) and tr("Test forecast {units}", units=amount(forecast)),
        ]
        return "  ·  ".join(part for part in parts if isinstance(part, str))

    def _redraw(self) -> None:
        if self._shown is None:
            return
        (fit, colours), palette = self._shown, current_palette()
        sales = fit.history.sales_array()
        is_outlier = np.isin(np.arange(len(sales)), fit.outliers)

        activity = fit.activity

        def sold(key: Key, periods: Flags) -> Series:
            return Series(key, np.where(periods & ~is_outlier, sales, np.nan))

        promoted = [
            sold(Key(name, palette.level(colours[name]), Mark.DOT), activity.running(name))
            for name in activity.durations
        ]
        if (unnamed := activity.is_promoted & ~activity.is_named).any():
            title = tr("Other promotion") if promoted else tr("Promoted")
            promoted.append(sold(Key(title, palette.warning, Mark.DOT), unnamed))

        # An outlier is drawn at the edge, so that it does not flatten the rest.
        top = float(np.nanmax([*sales[~is_outlier], *fit.fitted, *_forecast(fit)]))
        left_out = np.where(is_outlier, np.clip(sales, 0.03 * top, 1.02 * top), np.nan)
        self.draw(
            [
                Series(Key(tr("Base demand"), palette.grid), fit.baseline_sales),
                sold(Key(tr("Sold"), palette.muted, Mark.DOT), ~activity.is_promoted),
                Series(Key(tr("Estimate"), palette.text, Mark.LINE), fit.fitted),
                Series(Key(tr("Test forecast"), palette.changed, Mark.DASHES), _forecast(fit)),
                Series(Key(tr("Left out"), palette.loss, Mark.TRIANGLE), left_out),
                *promoted,
            ]
        )
        self.plot.setYRange(0, 1.06 * top, padding=0)


def _promotion(fit: Fit, period: int) -> Iterator[str]:
    activity = fit.activity
    if name := fit.history.promotion[period]:
        yield name
    if activity.is_cut[period]:
        yield tr("{percent} off", percent=percent(activity.cut[period], 0))
    for name, share in activity.shares.items():
        if share[period]:
            yield f"{name} {percent(share[period], 0)}"


def _forecast(fit: Fit) -> Floats:
    forecast = np.full(len(fit.history), np.nan)
    if fit.holdout:
        forecast[fit.holdout.periods] = fit.holdout.forecast
    return forecast
