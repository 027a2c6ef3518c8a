"""The promotions and lots of two plans over one period axis. Their scenarios may differ."""

from typing import Any

import numpy as np
import pyqtgraph as pg

from promolot.analysis.differences import pair_periods
from promolot.model.amounts import amount
from promolot.model.arrays import Floats
from promolot.model.calendar import promotions
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.linked_charts import LinkedCharts
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series, row_of_blocks
from promolot_gui.plots.side import Track

_HALF_BLOCK = 0.36
_ROUNDING = 1e-7


class TwoPlans(LinkedCharts):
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
        pairs = pair_periods(base.scenario.labels, other.scenario.labels)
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
    for each in promotions(side.scenario, plan.promotion) if plan else ():
        if each.start >= 0:
            run = places[each.start : each.start + each.level.duration]
            blocks.append((run[0] - 0.42, run[-1] + 0.42, keys[each.level.name]))
    return row_of_blocks(height, (places[0], places[-1]), blocks, _HALF_BLOCK)
