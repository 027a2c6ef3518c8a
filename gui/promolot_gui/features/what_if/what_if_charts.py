"""The what-if map over the worth of extra capacity, on one period axis."""

import numpy as np
from PySide6.QtCore import Signal

from promolot.analysis.what_if import WhatIfMap
from promolot.model.amounts import amount
from promolot.model.questions import Change, MoreCapacity, NoStart
from promolot.model.scenario import Scenario
from promolot.model.text import tr, with_unit
from promolot_gui.features.what_if.heat_map import HeatMap
from promolot_gui.features.what_if.wording import answer, closest_start, question
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key
from promolot_gui.plots.linked_charts import LinkedCharts
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series


class WhatIfCharts(LinkedCharts):
    chosen = Signal(object)
    """The Change under a click or the arrow keys."""
    is_selection_told = True

    def __init__(self) -> None:
        heat_map, capacity = HeatMap(), PeriodChart(tr("Worth of extra capacity"))
        super().__init__(heat_map, capacity)
        self.heat_map, self.capacity = heat_map, capacity
        self.found: WhatIfMap | None = None
        self.selection: Change | None = None
        self._scenario: Scenario | None = None
        self._questioned: int | None = None
        """The period whose best level is to be selected, once its answers are proven."""
        capacity.setFixedHeight(8 * self.fontMetrics().height())
        heat_map.cell_chosen.connect(self.choose)
        capacity.period_selected.connect(self._choose_capacity)
        capacity.restyled.connect(self._draw_capacity)

    def show_map(self, scenario: Scenario, found: WhatIfMap | None) -> None:
        self._scenario, self.found = scenario, found
        has_limits = any(limit is not None for limit in scenario.periods.capacity)
        self.capacity.setVisible(has_limits)
        self.heat_map.plot.getAxis("bottom").setStyle(showValues=not has_limits)
        self.heat_map.show_map(scenario, found)
        top = self._draw_capacity()
        self.set_axes(scenario.periods.label, [*self.heat_map.row_titles, top])
        self.selection = self._still_selected(scenario)
        self.heat_map.frame_cell(self.selection)
        self._select_closest()
        self.read_out()

    def explain(self, period: int, *, has_start: bool) -> None:
        """Select what the plan passed over: no start, or else the level that comes closest."""
        self.mark_period(period)
        self.choose(NoStart(period) if has_start else self.heat_map.change_at(0, period))
        self._questioned = None if has_start else period
        self._select_closest()
        self.take_focus()

    def take_focus(self) -> None:
        (self.capacity if isinstance(self.selection, MoreCapacity) else self.heat_map).setFocus()

    def choose(self, change: Change) -> None:
        self.selection, self._questioned = change, None
        self.heat_map.frame_cell(change)
        self.read_out()
        self.chosen.emit(change)

    def describe(self, period: int, *, is_hovered: bool) -> str:
        found, row, change = self.found, self.heat_map.hovered_row, self.selection
        if found is None:
            return ""
        if is_hovered:
            more_capacity = MoreCapacity(period, found.capacity_step)
            change = more_capacity if row is None else self.heat_map.change_at(row, period)
        return f"{question(found.scenario, change)}  {answer(found, change)}" if change else ""

    def _select_closest(self) -> None:
        if self.found is None or self.selection is None or self._questioned is None:
            return
        if closest := closest_start(self.found, self._questioned):
            self.choose(closest)

    def _choose_capacity(self, period: int) -> None:
        if self.found:
            self.choose(MoreCapacity(period, self.found.capacity_step))

    def _still_selected(self, scenario: Scenario) -> Change | None:
        """The selection follows an edit, unless its period or level has gone."""
        change = self.selection
        if change is None or change.period >= scenario.horizon:
            return None
        if isinstance(change, MoreCapacity):
            return MoreCapacity(change.period, self.found.capacity_step) if self.found else change
        rows = range(len(scenario.levels) + 1)
        on_offer = [self.heat_map.change_at(row, change.period) for row in rows]
        return change if change in on_offer else None

    def _draw_capacity(self) -> float:
        if self._scenario is None:
            return 0.0
        found, palette = self.found, current_palette()
        worth = np.full(self._scenario.horizon, np.nan)
        title = ""
        if found:
            units = found.scenario.units
            step = f"{amount(found.capacity_step)} {units.capacity}".rstrip()
            title = tr("{step} more in one period", step=step)
            if any(isinstance(change, MoreCapacity) for change in found.estimates):
                title = tr("{step} more in one period, not all proven", step=step)
            self.capacity.set_title(with_unit(tr("Worth of extra capacity"), units.money))
            for change, gain in {**found.estimates, **found.answers}.items():
                if isinstance(change, MoreCapacity):
                    worth[change.period] = gain or 0.0
        top = float(np.nanmax(worth, initial=0.0)) or 1.0
        unproven = np.where(np.isnan(worth), top, np.nan)
        self.capacity.draw(
            [
                Series(Key(title, palette.production), worth),
                Series(Key(tr("Not yet proven"), palette.grid), unproven),
            ]
        )
        is_worthless = not self.capacity.series
        self.capacity.show_message(
            tr("It would earn nothing in any period.") if is_worthless else ""
        )
        self.capacity.plot.setYRange(0, top, padding=0.12)
        return top
