"""The series that picture a plan's demand, production and stock."""

from collections.abc import Mapping, Sequence

import numpy as np

from promolot.model.arrays import Floats, as_limits
from promolot.model.calendar import Calendar, demand_and_price, promotions
from promolot.model.product import Product
from promolot.model.text import tr
from promolot_gui.look.colours import level_colours
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.series import Series
from promolot_gui.plots.shown import Shown

_ROUNDING = 1e-7
_LIMITS = (Mark.LINE, Mark.DASHES)


def demand_series(shown: Shown, product: Product) -> list[Series]:
    palette, baseline = current_palette(), np.array(product.periods.baseline)
    plan, calendar = shown.plans.get(product.name), shown.calendar_of(product)
    alone = demand_and_price(product, calendar)[0]
    demand = np.array(plan.demand) if plan else alone
    lost = np.array(plan.lost) if plan else 0.0
    kept, unlifted = np.minimum(alone, demand), np.minimum(baseline, alone)
    colours = _colours_of_lift(product, calendar, level_colours(shown.portfolio))
    lift = Key(tr("Promotion uplift"), colours[-1])
    return [
        Series(Key(tr("Base demand"), palette.baseline), np.minimum(baseline, kept)),
        Series(lift, np.maximum(baseline, kept), baseline, colours),
        Series(Key(tr("Dip"), palette.muted, Mark.HATCH), baseline, unlifted),
        Series(Key(tr("Cannibalised"), palette.loss, Mark.HATCH), alone, kept),
        Series(Key(tr("Halo"), palette.changed), demand, kept),
        Series(Key(tr("Lost sales"), palette.text), demand, demand - lost),
    ]


def production_series(shown: Shown, product: Product) -> list[Series]:
    palette, plan = current_palette(), shown.plans.get(product.name)
    lots = np.array(plan.production) if plan else np.zeros(product.horizon)
    largest = largest_lot(product, as_limits(product.periods.capacity))
    regular = np.where(np.array(plan.overtime) > 0, largest, lots) if plan else lots
    previous = shown.previous_of(product)
    before = np.array(previous.production) if plan and previous else lots
    has_moved = np.abs(lots - before) > _ROUNDING * lots.max()
    agreed = np.full_like(lots, np.nan)
    for change in shown.changes_of(product):
        if change.agreed and change.agreed.lot is not None:
            agreed[change.period] = change.agreed.lot
    return [
        Series(Key(tr("Lot"), palette.production), regular),
        Series(Key(tr("Overtime"), palette.overtime), lots, regular),
        *_capacity_series(shown, product),
        Series(
            Key(tr("Fixed lot"), palette.text, Mark.DIAMOND),
            np.array(product.periods.fixed_production, dtype=np.float64),
        ),
        Series(Key(tr("Agreed lot"), palette.loss, Mark.CROSS), agreed),
        Series(
            Key(tr("Lot before"), palette.changed, Mark.DOT), np.where(has_moved, before, np.nan)
        ),
    ]


def _capacity_series(shown: Shown, product: Product) -> list[Series]:
    """Each is drawn as the largest lot that it allows, so that all is in units."""
    palette, plan = current_palette(), shown.plans.get(product.name)
    capacity, extra = as_limits(product.periods.capacity), product.periods.overtime_capacity
    if line := shown.line_of(product):
        left = line.capacity - line.load + (plan.load if plan else 0.0)
        key = Key(tr("Room on {line}", line=line.name), palette.muted, Mark.LINE)
        return [Series(key, largest_lot(product, np.minimum(capacity, left)))]
    largest = largest_lot(product, capacity)
    stretched = largest_lot(product, capacity + extra) if any(extra) else largest * np.nan
    title = tr("Capacity") if np.array_equal(largest, capacity) else tr("Largest lot that fits")
    return [
        Series(Key(tr("With overtime"), palette.overtime, Mark.DASHES), stretched),
        Series(Key(title, palette.text, Mark.LINE), largest),
    ]


def stock_series(shown: Shown, product: Product) -> list[Series]:
    palette, periods, plan = current_palette(), product.periods, shown.plans.get(product.name)
    safety, receipts = np.array(periods.safety_stock), np.array(periods.receipts)
    stock, waste, backlog = (
        np.array([plan.stock, plan.waste, plan.backlog]) if plan else np.zeros((3, product.horizon))
    )
    return [
        Series(Key(tr("Closing stock"), palette.stock), stock),
        Series(Key(tr("Written off"), palette.changed), stock + waste, stock),
        Series(Key(tr("Backlog"), palette.loss), -backlog),
        Series(
            Key(tr("Receipts"), palette.text, Mark.TRIANGLE), np.where(receipts, receipts, np.nan)
        ),
        Series(
            Key(tr("Safety stock"), palette.loss, Mark.DASHES),
            safety if safety.any() else np.full_like(safety, np.nan),
        ),
        Series(Key(tr("Storage limit"), palette.text, Mark.LINE), as_limits(periods.storage_limit)),
    ]


def top_of(series: Sequence[Series]) -> float:
    """How high a chart must reach. A limit that would flatten the plan is left above the top."""
    limits = [each for each in series if each.key.mark in _LIMITS]
    reach = max(_highest(each.values) for each in series if each.key.mark not in _LIMITS)
    ceiling = 3 * reach or np.inf
    return max([reach, *(_highest(each.values, ceiling) for each in limits)]) or 1.0


def bottom_of(series: Sequence[Series]) -> float:
    """How low a chart must reach. Only a backlog is drawn below 0."""
    return min(float(each.values.min(initial=0.0)) for each in series if each.is_bars)


def _colours_of_lift(product: Product, calendar: Calendar, hues: Mapping[str, str]) -> list[str]:
    """In each period, the colour of the latest promotion."""
    colours = [current_palette().lift] * product.horizon
    for promotion in promotions(product, calendar):
        start = max(promotion.start, 0)
        colours[start:] = [hues[promotion.level.name]] * (product.horizon - start)
    return colours


def _highest(values: Floats, ceiling: float = np.inf) -> float:
    return float(values[values < ceiling].max(initial=0.0))


def largest_lot(product: Product, capacity: Floats) -> Floats:
    plant = product.plant
    return np.maximum(capacity - plant.setup_time, 0.0) / plant.capacity_usage
