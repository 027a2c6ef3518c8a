"""The plan for all products: their calendars, the lines' load, cover and the limits' use."""

from collections.abc import Callable, Collection, Mapping, Sequence
from enum import Enum, auto
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from promolot.model.amounts import amount, percent
from promolot.model.arrays import Floats
from promolot.model.exceptions import needs_stock, under_safety_stock
from promolot.model.limit import Limited
from promolot.model.plan import Plan
from promolot.model.product import Product
from promolot.model.text import from_to, number, tr, tr_count
from promolot.model.units import Units
from promolot.model.utilisation import FULL_FROM, Utilisation, periods_of_cover
from promolot_gui.look.colours import base_load, product_colours
from promolot_gui.look.palette import current_palette, mixed
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.plan_charts import PlanCharts
from promolot_gui.plots.plan_series import top_of
from promolot_gui.plots.plan_wording import (
    cover_title,
    describe_limit,
    describe_line,
    describe_period,
    limit_use_text,
    rate_text,
)
from promolot_gui.plots.row_chart import Figures, Layer, RowChart
from promolot_gui.plots.series import Series
from promolot_gui.plots.shown import Shown

_LOAD_HEIGHT = 135
_ONLY_LOAD_HEIGHT = 200
_CLAIMED_PRODUCTS, _CLAIMED_OTHERS = 18, 6
"""However many rows a chart has, it leaves the others the room that this many would."""
_MOST_PRODUCTS = 7
_BAND = (1.07, 1.19)
"""Where the bottlenecks are drawn, in heights of all the rest."""
_COVER_STEPS = (1, 2, 4, 8)
_SHARE_STEPS = (0.5, 0.8, FULL_FROM)
_HALF_CELL = 0.38
_REACH = 0.42
_MOST_SPACED_CELLS = 130
_BLANK = -1


class Part(Enum):
    CALENDAR = auto()
    LOAD = auto()
    COVER = auto()
    LIMITS = auto()


class PortfolioPlot(PlanCharts):
    """The charts of all products.

    With more lines than load charts, each line is a shaded row and the selected one is drawn.
    """

    def __init__(self, load_charts: int = 3) -> None:
        lines, limits = ShadedRows(tr("Utilisation")), ShadedRows(tr("Limits"))
        loads, cover = [LoadChart() for _ in range(load_charts)], ShadedRows("")
        super().__init__(lines, *loads, cover, limits)
        self.lines, self.loads, self.cover, self.limits = lines, loads, cover, limits
        self.parts: Collection[Part] = tuple(Part)
        self._drawn_lines: range = range(0)
        """The place in `Shown.lines` of each load chart that is in use."""
        lines.row_selected.connect(self._follow_line)
        for chart, twin in ((self.strip, cover), (cover, self.strip)):
            chart.row_selected.connect(self._follow_product)
            chart.scroll_with(twin)

    def show_plan(self, shown: Shown) -> None:
        self.shown = shown
        self.redraw()

    def show_parts(self, parts: Collection[Part]) -> None:
        self.parts = parts
        self.redraw()

    def full_height(self) -> int:
        """At which no row is out of view."""
        return sum(
            chart.height_for(len(chart.titles))
            if isinstance(chart, RowChart)
            else self._load_height
            for chart in self.charts
            if chart.isVisibleTo(self)
        )

    def describe(self, period: int, *, is_hovered: bool) -> str:
        shown, chart = self.shown, self.chart_in_question
        if shown is None:
            return ""
        if isinstance(chart, LoadChart) and self._drawn_lines:
            line = shown.lines[self._drawn_lines[self.loads.index(chart)]]
            return describe_line(shown, line, period)
        if chart is self.lines:
            return describe_line(shown, shown.lines[self.lines.row_in_question], period)
        if chart is self.limits:
            limit = shown.portfolio.limits[self.limits.row_in_question]
            return describe_limit(shown, limit, period)
        row = (self.cover if chart is self.cover else self.strip).row_in_question
        return describe_period(shown, shown.portfolio.products[row], period, is_named=True)

    def _draw(self, shown: Shown) -> None:
        """Only the parts on show, as a search sends several plans a second."""
        portfolio, used = shown.portfolio, list[PeriodChart]()
        if Part.CALENDAR in self.parts:
            self._draw_calendars(shown, [(each.name, each) for each in portfolio.products])
            used.append(self.strip)
        if Part.LOAD in self.parts:
            used += self._draw_loads(shown)
        if Part.COVER in self.parts:
            self.cover.set_title(cover_title(portfolio.labels))
            self.cover.show_shading(cover_shading(portfolio.products, list(shown.plans.values())))
            used.append(self.cover)
        if Part.LIMITS in self.parts and portfolio.limits:
            self.limits.show_shading(limit_shading(shown))
            used.append(self.limits)
        self.show_only(used)
        self._share_height(used)
        titles = [title for chart in used if isinstance(chart, RowChart) for title in chart.titles]
        self.set_axes(portfolio.labels, [*titles, *(chart.top for chart in self.loads)])

    def _draw_loads(self, shown: Shown) -> list[PeriodChart]:
        portfolio, lines, colours = shown.portfolio, shown.lines, product_colours(shown.portfolio)
        is_crowded = len(lines) > len(self.loads)
        self._drawn_lines = range(len(lines))
        if is_crowded:
            self.lines.show_shading(line_shading(lines))
            self._drawn_lines = range(self.lines.selected_row, self.lines.selected_row + 1)
        for chart, place in zip(self.loads, self._drawn_lines, strict=False):
            line = lines[place]
            loads = [(each, shown.plans[each.name].load) for each in shown.planned_on(line)]
            chart.show_line(line, stacked(loads, colours), shown.worth_of(line), portfolio.units)
        if not lines:
            lots = [(shown.product(name), plan.production) for name, plan in shown.plans.items()]
            self.loads[0].show_output(stacked(lots, colours), portfolio.units)
        return [*[self.lines] * is_crowded, *self.loads[: len(self._drawn_lines) or 1]]

    def _share_height(self, charts: Collection[PeriodChart]) -> None:
        for chart in charts:
            if isinstance(chart, RowChart):
                most = _CLAIMED_PRODUCTS if chart in (self.strip, self.cover) else _CLAIMED_OTHERS
                self.column.setStretchFactor(chart, chart.height_for(min(len(chart.titles), most)))
            else:
                self.column.setStretchFactor(chart, self._load_height)

    @property
    def _load_height(self) -> int:
        return _LOAD_HEIGHT if len(self._drawn_lines) > 1 else _ONLY_LOAD_HEIGHT

    def _explain_blanks(self) -> None:
        for chart in (self.loads[0], self.cover, self.limits):
            chart.show_message(self._why_blank)

    def _follow_line(self, row: int) -> None:
        if self.shown and row not in self._drawn_lines:
            self.redraw()

    def _follow_product(self, row: int) -> None:
        for chart in (self.strip, self.cover):
            chart.mark_row(row)
        if self.shown and self.lines.isVisibleTo(self):
            product = self.shown.portfolio.products[row]
            for place, line in enumerate(self.shown.lines):
                if product in self.shown.planned_on(line):
                    self.lines.select_row(place)


class LoadChart(PeriodChart):
    """A line's hours, stacked by product under its capacity, with the periods in which it binds."""

    def __init__(self) -> None:
        super().__init__("")
        self.top = 1.0
        self.legend.most_lines = 3

    def show_line(
        self,
        line: Utilisation,
        stack: Sequence[Series],
        worth: Sequence[float] | None,
        units: Units,
    ) -> None:
        palette, extra = current_palette(), line.overtime_capacity
        stretched = line.capacity + extra if extra.any() else np.full_like(extra, np.nan)
        limits = [
            Series(Key(tr("With overtime"), palette.overtime, Mark.DASHES), stretched),
            Series(Key(tr("Capacity"), palette.text, Mark.LINE), line.capacity),
        ]
        top = top_of([Series(Key("", ""), line.load), *limits])
        title = tr("{name}, {unit}", name=line.name, unit=units.named("capacity units"))
        if stack and line.share is not None:
            title = tr("{title} · {share} used", title=title, share=percent(line.share, 0))
        band = _bottlenecks(line, worth, top, units)
        self._frame(title, top * _BAND[1])
        self.draw([*stack, *limits, band], keyed=[band, *limits[::-1], *stack])

    def show_output(self, stack: Sequence[Series], units: Units) -> None:
        """For products that share no line."""
        title = tr("{name}, {unit}", name=tr("Production"), unit=units.named("units"))
        self._frame(title, top_of(stack) if stack else 1.0)
        self.draw(stack)

    def _frame(self, title: str, top: float) -> None:
        self.top = top
        self.set_title(title)
        self.plot.setYRange(0, top, padding=0.03)


def stacked(
    values: Sequence[tuple[Product, Sequence[float]]], colours: Mapping[str, str]
) -> list[Series]:
    """The largest products from the bottom up, and the others as one."""
    by_size = sorted(values, key=lambda pair: -base_load(pair[0]))
    named = _MOST_PRODUCTS if len(by_size) > _MOST_PRODUCTS + 1 else len(by_size)
    parts = [(Key(p.name, colours[p.name]), np.array(own)) for p, own in by_size[:named]]
    others = [own for _, own in by_size[named:]]
    if others:
        title = tr_count("{count} other", "{count} others", len(others))
        palette = current_palette()
        key = Key(title, mixed(palette.grid, palette.muted, 0.2))
        parts.append((key, np.sum(others, axis=0)))
    series: list[Series] = []
    base: Floats | float = 0.0
    for key, heights in parts:
        series.append(Series(key, base + heights, base))
        base = series[-1].values
    return series


def _bottlenecks(
    line: Utilisation, worth: Sequence[float] | None, top: float, units: Units
) -> Series:
    """The deeper the shade, the more an hour is worth. With no such estimate, the full periods."""
    palette, (low, high) = current_palette(), (top * share for share in _BAND)
    if worth is None or not (most := max(worth)) > 0:
        return Series(Key(tr("Full"), palette.loss), np.where(line.is_full, high, low), low)
    title = tr("Bottleneck: worth up to {rate} (estimate)", rate=rate_text(most, units))
    shares = np.round(np.divide(worth, most), 1)
    colours = [mixed(palette.background, palette.loss, 0.15 + 0.85 * share) for share in shares]
    return Series(Key(title, palette.loss), np.where(shares > 0, high, low), low, colours)


# Rows of shaded cells: each product's cover, and how full each line and each limit is.


class Shading(NamedTuple):
    titles: Sequence[str]
    layers: Sequence[Layer]
    text_at: Callable[[int, int], str]


class ShadedRows(RowChart):
    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.layers: list[Layer] = []
        self.legend.most_lines = 2

    def show_shading(self, shading: Shading) -> None:
        self.set_titles(shading.titles)
        self.layers = [layer for layer in shading.layers if layer.spans]
        figures = Figures(self.layers, shading.text_at)
        self.replace_items([*(layer.part() for layer in self.layers), figures])
        self.set_keys([layer.key for layer in self.layers])


def cover_shading(products: Sequence[Product], plans: Sequence[Plan]) -> Shading:
    """Each product's periods of cover, as shaded rows. With no plans they are blank."""
    palette, steps = current_palette(), [number(step) for step in _COVER_STEPS]
    titles = [
        tr("Under {figure}", figure=steps[0]),
        *map(from_to, steps, steps[1:]),
        tr("{figure} or more", figure=steps[-1]),
    ]
    layers = _ramp(titles, palette.accent)
    empty, short, wasted, late, lost = range(len(layers), len(layers) + 5)
    layers += _layers(
        Key(tr("No stock"), mixed(palette.background, palette.overtime, 0.25)),
        Key(tr("Under safety stock"), palette.overtime),
        Key(tr("Written off"), palette.changed),
        Key(tr("Late delivery"), mixed(palette.background, palette.loss, 0.6)),
        Key(tr("Lost sales"), palette.loss),
    )
    covers = [periods_of_cover(plan) for plan in plans]
    for row, (product, plan, cover) in enumerate(zip(products, plans, covers, strict=False)):
        kinds = np.searchsorted(_COVER_STEPS, cover.round(6), side="right")
        kinds[cover == 0] = np.where(needs_stock(plan), empty, _BLANK)[cover == 0]
        kinds[under_safety_stock(product, plan) > 0] = short
        kinds[np.greater(plan.waste, 0)] = wasted
        kinds[np.greater(plan.backlog, 0)] = late
        kinds[np.greater(plan.lost, 0)] = lost
        _fill(layers, row, kinds.tolist())

    def text_at(row: int, period: int) -> str:
        cover = covers[row][period]
        return number(cover, 1 if cover < 10 else 0) if np.isfinite(cover) else ""

    return Shading([product.name for product in products], layers, text_at)


def line_shading(lines: Sequence[Utilisation]) -> Shading:
    layers = [*_share_layers(), *_layers(Key(tr("Overtime"), current_palette().loss))]
    shares = [line.shares for line in lines]
    for row, line in enumerate(lines):
        kinds = np.where(line.overtime > 0, len(layers) - 1, _share_kinds(shares[row]))
        _fill(layers, row, kinds.tolist())

    def text_at(row: int, period: int) -> str:
        return percent(shares[row][period], 0) if np.isfinite(shares[row][period]) else ""

    return Shading([line.name for line in lines], layers, text_at)


def limit_shading(shown: Shown) -> Shading:
    """A limit on a total is one block over its periods."""
    portfolio, limits = shown.portfolio, shown.portfolio.limits
    uses = list(shown.plan.limits.values()) if shown.plan else []
    layers = _share_layers()
    for row, (limit, use) in enumerate(zip(limits, uses, strict=False)):
        span = limit.span(portfolio.horizon)
        used = np.array([use.used] if limit.on.is_a_total else use.by_period[span])
        kinds = _share_kinds(used / limit.most if limit.most else np.ones_like(used)).tolist()
        if limit.on.is_a_total:
            layers[kinds[0]].spans.append((row, span.start - _REACH, span.stop - 1 + _REACH))
        else:
            _fill(layers, row, [_BLANK] * span.start + kinds)

    def text_at(row: int, period: int) -> str:
        limit, use = limits[row], uses[row]
        if limit.on.is_a_total:
            return limit_use_text(limit, use.used, portfolio.units)
        if limit.on is Limited.STOCK and limit.most:
            return percent(use.by_period[period] / limit.most, 0)
        return amount(use.by_period[period])

    return Shading([limit.name for limit in limits], layers, text_at)


def _share_layers() -> list[Layer]:
    steps = [percent(step, 0) for step in _SHARE_STEPS]
    titles = [tr("Under {figure}", figure=steps[0]), *map(from_to, steps, steps[1:])]
    palette, full = current_palette(), tr("{figure} or more", figure=steps[-1])
    warm = mixed(palette.background, palette.loss, 0.55)
    return [
        *_ramp(titles, mixed(palette.background, palette.production, 0.8)),
        *_layers(Key(full, warm)),
    ]


def _share_kinds(shares: Floats) -> NDArray[np.intp]:
    return np.where(np.isnan(shares), _BLANK, np.searchsorted(_SHARE_STEPS, shares, side="right"))


def _ramp(titles: Sequence[str], colour: str) -> list[Layer]:
    background, shares = current_palette().background, np.linspace(0.18, 1, len(titles))
    shades = (mixed(background, colour, share) for share in shares)
    return _layers(*map(Key, titles, shades))


def _layers(*keys: Key) -> list[Layer]:
    return [Layer(key, _HALF_CELL) for key in keys]


def _fill(layers: Sequence[Layer], row: int, kinds: Sequence[int]) -> None:
    reach = _REACH if len(kinds) <= _MOST_SPACED_CELLS else 0.5
    for period, kind in enumerate(kinds):
        if kind != _BLANK:
            layers[kind].spans.append((row, period - reach, period + reach))
