"""How many more hours would do, found without the solver."""

from collections.abc import Callable
from functools import partial

import numpy as np

from promolot.analysis.infeasible.fix import Trouble, is_large, round_up
from promolot.analysis.infeasible.lots import (
    ROUNDING,
    hours_on_offer,
    largest_lots,
    least_sales,
    least_stock,
    lot_for,
)
from promolot.analysis.infeasible.packing import Packer
from promolot.analysis.infeasible.parts import supply_part
from promolot.analysis.infeasible.room import with_room_shared
from promolot.model.arrays import as_limits
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.line import Line
from promolot.model.product import Product

_HALVINGS, _ROUGH_HALVINGS = 12, 2


def own_top_ups(trouble: Trouble) -> dict[int, float]:
    """What each period lacks when the plant makes all it can and earlier ones are topped up."""
    product, periods, plant = trouble.product, trouble.product.periods, trouble.product.plant
    outflow = (least_sales(product, trouble.demand) - periods.receipts).tolist()
    largest, limits = (
        largest_lots(product, hours_on_offer(periods)),
        as_limits(periods.storage_limit),
    )
    if (life := plant.shelf_life) and life < product.horizon:
        sold = np.cumsum(trouble.demand)
        limits[:-life] = np.minimum(limits[:-life], sold[life:] - sold[:-life])
    stock, moved, additions = plant.opening_stock, 0.0, {}
    for t, floor in enumerate(least_stock(product).tolist()):
        made, needed = t - plant.lead_time, outflow[t] + floor - stock
        lot, moved = float(largest[made]) if made >= 0 else 0.0, moved + abs(outflow[t])
        is_open = made >= 0 and periods.fixed_production[made] is None
        if is_open and needed > lot + ROUNDING * (moved + floor):
            lot = lot_for(plant, needed)
            additions[made] = lacking(product, made, lot)
        stock = max(floor, min(stock + lot - outflow[t], float(limits[t])))
    return additions


def lacking(product: Product, period: int, lot: float) -> float:
    needed = product.plant.capacity_usage * lot + product.plant.setup_time
    return round_up(needed - float(hours_on_offer(product.periods)[period]))


def line_top_ups(trouble: Trouble, line: Line) -> dict[int, float]:
    """The same for a line: what each period needs before the lots up to it can be packed."""
    packer, hours, additions = _packer(trouble, line), hours_on_offer(line), {}
    halvings = _ROUGH_HALVINGS if is_large(trouble.portfolio) else _HALVINGS

    def overrun(period: int, more: float) -> float:
        trouble.monitor.check()
        return packer.pack(np.append(hours[:period], hours[period] + more))[1]

    for t in np.flatnonzero(np.isfinite(hours)).tolist():
        if more := _least(partial(overrun, t), halvings):
            additions[t] = more
            hours[t] += more
    return additions


def top_up_everywhere(trouble: Trouble, line: Line) -> float | None:
    """The hours in every working period with which all lots can be packed."""
    packer, is_working = _packer(trouble, line), as_limits(line.capacity) > 0

    def overrun(more: float) -> float:
        trouble.monitor.check()
        return packer.pack(hours_on_offer(line) + more * is_working)[1]

    return None if overrun(MAX_MAGNITUDE) else _least(overrun, _HALVINGS)


def _packer(trouble: Trouble, line: Line) -> Packer:
    """A large portfolio's remedy must be sure to fit the warehouse, as few of them can be tried."""
    portfolio, demands = trouble.portfolio, trouble.obstacle.demands
    supply = supply_part(portfolio, demands.keys(), demands)
    return Packer((with_room_shared(supply) if is_large(portfolio) else supply).products_on(line))


def _least(overrun: Callable[[float], float], halvings: int) -> float | None:
    """The round number of hours that leaves no more overrun than any would, if any help."""
    if not (enough := overrun(0.0)):
        return None
    too_little, unavoidable = 0.0, overrun(MAX_MAGNITUDE) + ROUNDING * enough
    if enough <= unavoidable:
        return None
    while overrun(enough) > unavoidable:
        too_little, enough = enough, min(2 * enough, MAX_MAGNITUDE)
    for _ in range(halvings):
        if not too_little < (middle := round_up((too_little + enough) / 2)) < enough:
            break
        is_enough = overrun(middle) <= unavoidable
        too_little, enough = (too_little, middle) if is_enough else (middle, enough)
    return round_up(enough)
