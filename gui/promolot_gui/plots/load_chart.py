"""A line's hours, stacked by product under its capacity, with the periods in which it binds."""

from collections.abc import Mapping, Sequence

import numpy as np

from promolot.model.amounts import percent
from promolot.model.arrays import Floats
from promolot.model.product import Product
from promolot.model.text import tr, tr_count
from promolot.model.units import Units
from promolot.model.utilisation import Utilisation
from promolot_gui.look.colours import base_load
from promolot_gui.look.palette import current_palette, mixed
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.plan_series import top_of
from promolot_gui.plots.series import Series
from promolot_gui.plots.shared_wording import rate_text

_MOST_PRODUCTS = 7
_BAND = (1.07, 1.19)
"""Where the bottlenecks are drawn, in heights of all the rest."""


class LoadChart(PeriodChart):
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
