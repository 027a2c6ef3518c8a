"""Rows of shaded cells: each product's cover, and how full each line and each limit is."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from promolot.model.amounts import amount, percent
from promolot.model.arrays import Floats
from promolot.model.limit import Limited
from promolot.model.plan import Plan
from promolot.model.product import Product
from promolot.model.text import from_to, number, tr
from promolot.model.utilisation import FULL_FROM, Utilisation, periods_of_cover
from promolot_gui.look.palette import current_palette, mixed
from promolot_gui.plots.layers import Figures, Layer
from promolot_gui.plots.legend import Key
from promolot_gui.plots.row_chart import RowChart
from promolot_gui.plots.shared_wording import limit_use_text
from promolot_gui.plots.shown import Shown

_COVER_STEPS = (1, 2, 4, 8)
_SHARE_STEPS = (0.5, 0.8, FULL_FROM)
_HALF_CELL = 0.38
_REACH = 0.42
_MOST_SPACED_CELLS = 130
_BLANK = -1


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
    """With no plans, the rows are left blank."""
    palette, steps = current_palette(), [number(step) for step in _COVER_STEPS]
    titles = [
        tr("Under {figure}", figure=steps[0]),
        *map(from_to, steps, steps[1:]),
        tr("{figure} or more", figure=steps[-1]),
    ]
    layers = _ramp(titles, palette.accent)
    empty, short, lost = range(len(layers), len(layers) + 3)
    layers += _layers(
        Key(tr("No stock"), mixed(palette.background, palette.overtime, 0.25)),
        Key(tr("Under safety stock"), palette.overtime),
        Key(tr("Lost sales"), palette.loss),
    )
    covers = [periods_of_cover(plan) for plan in plans]
    for row, (product, plan, cover) in enumerate(zip(products, plans, covers, strict=False)):
        kinds = np.searchsorted(_COVER_STEPS, cover.round(6), side="right")
        kinds[cover == 0] = empty
        kinds[np.less(plan.stock, np.multiply(product.periods.safety_stock, 1 - 1e-6))] = short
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
