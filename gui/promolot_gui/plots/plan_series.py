"""The series that picture a plan's demand, production and stock."""

import numpy as np

from promolot.model.arrays import Floats, as_limits
from promolot.model.calendar import Calendar, demand_and_price, promotions
from promolot.model.plan import Plan
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.series import Series

_ROUNDING = 1e-7
_LIMITS = (Mark.LINE, Mark.DASHES)


def demand_series(scenario: Scenario, plan: Plan | None, calendar: Calendar) -> list[Series]:
    palette, baseline = current_palette(), np.array(scenario.periods.baseline)
    demand = np.array(plan.demand) if plan else demand_and_price(scenario, calendar)[0]
    lost = np.array(plan.lost) if plan else 0.0
    colours = _colours_of_lift(scenario, calendar)
    return [
        Series(Key(tr("Base demand"), palette.baseline), np.minimum(baseline, demand)),
        Series(
            Key(tr("Lift, in its level's colour"), colours[-1]),
            np.maximum(baseline, demand),
            baseline,
            colours,
        ),
        Series(Key(tr("Dip"), palette.muted, Mark.HATCH), baseline, np.minimum(baseline, demand)),
        Series(Key(tr("Lost sales"), palette.text), demand, demand - lost),
    ]


def production_series(scenario: Scenario, plan: Plan | None, previous: Plan | None) -> list[Series]:
    """Capacity is drawn as the largest lot that it allows, so that all is in units."""
    palette, periods = current_palette(), scenario.periods
    capacity, extra = as_limits(periods.capacity), np.array(periods.overtime_capacity)
    largest = largest_lot(scenario, capacity)
    stretched = (
        largest_lot(scenario, capacity + extra) if extra.any() else np.full_like(extra, np.nan)
    )
    is_in_units = np.array_equal(largest, capacity)
    title = tr("Capacity") if is_in_units else tr("Capacity, in units")
    lots = np.array(plan.production) if plan else np.zeros(scenario.horizon)
    regular = np.where(np.array(plan.overtime) > 0, largest, lots) if plan else lots
    before = np.array(previous.production) if plan and previous else lots
    has_moved = np.abs(lots - before) > _ROUNDING * lots.max()
    return [
        Series(Key(tr("Lot"), palette.production), regular),
        Series(Key(tr("Overtime"), palette.overtime), lots, regular),
        Series(Key(tr("With overtime"), palette.overtime, Mark.DASHES), stretched),
        Series(Key(title, palette.text, Mark.LINE), largest),
        Series(
            Key(tr("Fixed lot"), palette.text, Mark.DIAMOND),
            np.array(periods.fixed_production, dtype=np.float64),
        ),
        Series(
            Key(tr("Lot before"), palette.changed, Mark.DOT), np.where(has_moved, before, np.nan)
        ),
    ]


def stock_series(scenario: Scenario, plan: Plan | None) -> list[Series]:
    palette, periods = current_palette(), scenario.periods
    safety = np.array(periods.safety_stock)
    return [
        Series(
            Key(tr("At the period's end"), palette.stock),
            np.array(plan.stock) if plan else np.zeros(scenario.horizon),
        ),
        Series(
            Key(tr("Safety stock"), palette.loss, Mark.DASHES),
            safety if safety.any() else np.full_like(safety, np.nan),
        ),
        Series(Key(tr("Storage limit"), palette.text, Mark.LINE), as_limits(periods.storage_limit)),
    ]


def top_of(series: list[Series]) -> float:
    """How high a chart must reach. A limit that would flatten the plan is left above the top."""
    limits = [each for each in series if each.key.mark in _LIMITS]
    reach = max(_highest(each.values) for each in series if each.key.mark not in _LIMITS)
    ceiling = 3 * reach or np.inf
    return max([reach, *(_highest(each.values, ceiling) for each in limits)]) or 1.0


def _colours_of_lift(scenario: Scenario, calendar: Calendar) -> list[str]:
    """In each period, the colour of the latest promotion."""
    palette = current_palette()
    colours = [palette.lift] * scenario.horizon
    for promotion in promotions(scenario, calendar):
        start, index = max(promotion.start, 0), scenario.level_index(promotion.level.name)
        colours[start:] = [palette.level(index)] * (scenario.horizon - start)
    return colours


def _highest(values: Floats, ceiling: float = np.inf) -> float:
    return float(values[values < ceiling].max(initial=0.0))


def largest_lot(scenario: Scenario, capacity: Floats) -> Floats:
    plant = scenario.plant
    return np.maximum(capacity - plant.setup_time, 0.0) / plant.capacity_usage
