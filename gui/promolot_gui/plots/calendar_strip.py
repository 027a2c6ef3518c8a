"""Promotion calendars, one to a row, with the periods that are closed or pinned."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
import pyqtgraph as pg

from promolot.model.calendar import Calendar, promotions
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series, row_of_blocks

_ROW_HEIGHT = 34
_WIDEST_TITLE = 220
_HALF_BLOCK = 0.26
_MARK_OFFSET = 0.38


class CalendarStrip(PeriodChart):
    def __init__(self, title: str | None = None) -> None:
        super().__init__(title or tr("Promotions"), left_axis=pg.AxisItem("left"))
        self.set_rows([])
        self._shown: tuple[Scenario, Mapping[str, Calendar], Collection[int]] | None = None
        self.restyled.connect(self._redraw)

    def show_calendars(
        self, scenario: Scenario, calendars: Mapping[str, Calendar], changed: Collection[int] = ()
    ) -> None:
        """`calendars` are by the title of their row. The `changed` periods get a dot."""
        self._shown = scenario, calendars, changed
        self.set_periods(scenario.periods.label)
        titles = self.set_rows(list(calendars), _WIDEST_TITLE)
        if any(titles):
            widest = max(map(self.fontMetrics().horizontalAdvance, titles))
            self.plot.getAxis("left").setWidth(widest + 16)
        rows = max(len(calendars), 1)
        axis_height = self.fontMetrics().height() + 6 if self._has_period_labels else 0
        self.setFixedHeight(self.legend.height() + rows * _ROW_HEIGHT + axis_height + 8)
        self._redraw()

    @property
    def _has_period_labels(self) -> bool:
        return bool(self.plot.getAxis("bottom").style["showValues"])

    def _redraw(self) -> None:
        if self._shown is None:
            return
        scenario, calendars, changed = self._shown
        palette, periods = current_palette(), scenario.periods
        lowest = 1 - max(len(calendars), 1)
        closed = Series(
            Key(tr("Closed"), palette.muted, Mark.HATCH),
            np.where(periods.closed, 0.5, np.nan),
            lowest - 0.5,
        )
        pinned = Series(
            Key(tr("Pinned"), palette.text, Mark.TRIANGLE),
            np.where([pin is not None for pin in periods.pinned], _MARK_OFFSET, np.nan),
        )
        dots = np.full(scenario.horizon, np.nan)
        dots[list(changed)] = lowest - _MARK_OFFSET
        moved = Series(Key(tr("Changed"), palette.changed, Mark.DOT), dots)
        self.series = [each for each in (closed, pinned, moved) if each.periods]
        blocks = [_blocks(scenario, each, -row) for row, each in enumerate(calendars.values())]
        self.replace_items([*blocks, *(each.item() for each in self.series)])
        used = {name for calendar in calendars.values() for name in calendar}
        keys = [
            Key(level.name, palette.level(index))
            for index, level in enumerate(scenario.levels)
            if level.name in used or len(scenario.levels) <= 4
        ]
        self.set_keys([*keys, *_running_key(scenario), *(each.key for each in self.series)])


def _running_key(scenario: Scenario) -> list[Key]:
    running = scenario.rules.running
    if running is None:
        return []
    colour = current_palette().level(scenario.level_index(running.level))
    return [Key(tr("Already running"), colour, Mark.HATCH)]


def _blocks(scenario: Scenario, calendar: Calendar, height: float) -> Any:
    """A block for as long as each promotion runs, over a line for the row."""
    palette = current_palette()
    keys = [Key(level.name, palette.level(index)) for index, level in enumerate(scenario.levels)]
    blocks = []
    for promotion in promotions(scenario, calendar):
        end = min(promotion.start + promotion.level.duration, scenario.horizon)
        key = keys[scenario.level_index(promotion.level.name)]
        if promotion.start < 0:
            key = Key(key.title, key.colour, Mark.HATCH)
        left = max(promotion.start - 0.42, -0.5)
        right = max(end - 0.58, -0.25)  # a stub for one that has ended but may still lift demand
        blocks.append((left, right, key))
    return row_of_blocks(height, (0, scenario.horizon - 1), blocks, _HALF_BLOCK)
