"""What a chart of periods can draw. Each array has a value a period, and NaN leaves a gap."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pyqtgraph as pg

from promolot.model.arrays import Floats
from promolot_gui.look.palette import current_palette, faded
from promolot_gui.plots.legend import GLYPHS, Key, Mark
from promolot_gui.plots.shapes import Boxes, Marks, Shapes, Stroke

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

    @cached_property
    def periods(self) -> list[int]:
        """Those in which there is something to see."""
        is_shown = np.isfinite(self.values)
        if self.is_bars:
            is_shown &= self.values != self.base
        return list(np.flatnonzero(is_shown).tolist())

    def item(self) -> Any:
        """For a plot that is no PeriodChart."""
        return self._marks() if self.key.mark in GLYPHS else Shapes(self.parts())

    def parts(self) -> list[Any]:
        """For `PeriodChart.replace_items`."""
        if self.key.mark in GLYPHS:
            return [self._marks()]
        return [*self._bars()] if self.is_bars else [self._steps()]

    def _marks(self) -> Marks:
        return Marks(self.periods, self.values[self.periods], self.key)

    def _steps(self) -> Stroke:
        edges = np.repeat(np.arange(len(self.values) + 1) - 0.5, 2)[1:-1]
        heights = np.repeat(np.where(np.isfinite(self.values), self.values, np.nan), 2)
        pen = self.key.pen
        if len(self.values) > _MOST_SPACED_BARS:  # its risers would be as wide as the bars
            pen.setColor(faded(self.key.colour, 0.5))
        return Stroke(pg.arrayToQPath(edges, heights, connect="finite"), pen)

    def _bars(self) -> Iterator[Boxes]:
        horizon, periods = len(self.values), np.array(self.periods, dtype=np.intp)
        half = 0.4 if horizon <= _MOST_SPACED_BARS else 0.5
        ends = np.minimum(self.base, self.values), np.maximum(self.base, self.values)
        corners = np.column_stack([periods - half, periods + half, *(e[periods] for e in ends)])
        colours = np.array(self.colours or [self.key.colour] * horizon)[periods]
        # Without an outline, a bar that is thinner than a pixel may not be drawn at all.
        is_outlined = self.key.mark is Mark.HATCH or horizon > _MOST_WIDE_BARS
        for colour in dict.fromkeys(colours.tolist()):
            key = replace(self.key, colour=colour)
            yield Boxes(corners[colours == colour], key.brush, key.pen if is_outlined else None)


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
