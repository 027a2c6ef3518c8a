"""What a chart of periods can draw. Each array has a value a period, and NaN leaves a gap."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyqtgraph as pg

from promolot.model.arrays import Floats
from promolot_gui.look.palette import current_palette, faded
from promolot_gui.plots.legend import GLYPHS, Key, Mark
from promolot_gui.plots.marks import Marks

_MOST_SPACED_BARS = 130
_MOST_WIDE_BARS = 600
_HALF_LINE = 0.025


@dataclass(frozen=True)
class Series:
    """Bars from `base` to `values`, a step line or points, as the key's mark says."""

    key: Key
    values: Floats
    base: Floats | float = 0.0
    colours: Sequence[str] | None = None
    """For bars: one a period, in place of the key's."""

    @property
    def is_bars(self) -> bool:
        return self.key.mark in (Mark.FILL, Mark.HATCH)

    @property
    def periods(self) -> list[int]:
        """Those in which there is something to see."""
        is_shown = np.isfinite(self.values)
        if self.is_bars:
            is_shown &= self.values != self.base
        return [int(period) for period in np.flatnonzero(is_shown)]

    def item(self) -> Any:
        key, periods = self.key, self.periods
        if self.is_bars:
            return self._bars(periods)
        if key.mark in GLYPHS:
            return Marks(
                periods, self.values[periods], key.size, symbol=GLYPHS[key.mark], brush=key.brush
            )
        edges = np.repeat(np.arange(len(self.values) + 1) - 0.5, 2)[1:-1]
        heights = np.repeat(np.where(np.isfinite(self.values), self.values, np.nan), 2)
        pen = key.pen
        if len(self.values) > _MOST_SPACED_BARS:  # its risers would be as wide as the bars
            pen.setColor(faded(key.colour, 0.5))
        return pg.PlotCurveItem(edges, heights, pen=pen, connect="finite")

    def _bars(self, periods: list[int]) -> Any:
        key, horizon = self.key, len(self.values)
        # Without an outline, a bar that is thinner than a pixel may not be drawn at all.
        is_outlined = key.mark is Mark.HATCH or horizon > _MOST_WIDE_BARS
        no_pen = pg.mkPen(None)
        style: dict[str, Any] = {"brush": key.brush, "pen": key.pen if is_outlined else no_pen}
        if self.colours is not None:
            brushes = {colour: pg.mkBrush(colour) for colour in set(self.colours)}
            style["brushes"] = [brushes[self.colours[period]] for period in periods]
            if is_outlined:
                pens = {colour: pg.mkPen(colour) for colour in brushes}
                style["pens"] = [pens[self.colours[period]] for period in periods]
        return pg.BarGraphItem(
            x=np.array(periods, dtype=float),
            y0=np.broadcast_to(self.base, self.values.shape)[periods],
            y1=self.values[periods],
            width=0.8 if horizon <= _MOST_SPACED_BARS else 1.0,
            **style,
        )


def row_of_blocks(
    height: float, periods: tuple[int, int], blocks: Sequence[tuple[float, float, Key]], half: float
) -> Any:
    """Each block has a left, a right and a look, and reaches `half` to each side of a line."""
    line = (periods[0] - 0.5, periods[1] + 0.5, Key("", current_palette().grid))
    lefts, rights, keys = zip(line, *blocks, strict=True)
    return pg.BarGraphItem(
        x0=np.array(lefts),
        x1=np.array(rights),
        y=height,
        height=2 * np.array([_HALF_LINE, *[half] * len(blocks)]),
        brushes=[key.brush for key in keys],
        pens=[pg.mkPen(None), *(key.pen for key in keys[1:])],
    )
