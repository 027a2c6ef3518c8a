"""More capacity, for a line or for a product's own: where it falls short, or in every period."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from promolot.analysis.infeasible.fix import Fix, Trouble, round_up, with_values
from promolot.analysis.infeasible.lot_fixes import release
from promolot.analysis.infeasible.lots import (
    ROUNDING,
    hours_on_offer,
    largest_lots,
    least_sales,
    least_stock,
    lot_for,
    possible_lots,
)
from promolot.analysis.infeasible.packing import Packer
from promolot.analysis.infeasible.parts import supply_part
from promolot.model.arrays import as_limits
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.fields import quote
from promolot.model.line import Line
from promolot.model.product import Product
from promolot.model.text import number, tr, tr_count

_HALVINGS = 12


def oversized_lot_fixes(trouble: Trouble) -> Iterator[Fix]:
    """For fixed lots over a product's own capacity."""
    product, fixed = trouble.product, trouble.product.periods.fixed_production
    lots = possible_lots(product, hours_on_offer(product.periods))
    if oversized := [t for t, sizes in enumerate(lots) if not sizes]:
        additions = {t: _lacking(product, t, fixed[t] or 0.0) for t in oversized}
        yield _where_short(trouble, None, additions)
        yield release(trouble, oversized)


def capacity_fixes(trouble: Trouble) -> Iterator[Fix]:
    if trouble.product.line is not None:
        line = trouble.portfolio.line(trouble.product.line)
        yield from _additions(trouble, line, _line_top_ups(trouble, line))
    yield from _additions(trouble, None, _own_top_ups(trouble))


def _additions(trouble: Trouble, line: Line | None, top_ups: dict[int, float]) -> Iterator[Fix]:
    """With no `line`, to the product's own capacity."""
    if not top_ups:
        return
    first = _where_short(trouble, line, dict([min(top_ups.items())]))
    yield first if trouble.is_cleared_by(first.portfolio) else _where_short(trouble, line, top_ups)

    plant = trouble.product.plant
    working = [t for t, hours in enumerate((line or trouble.product.periods).capacity) if hours]

    def everywhere(hours: float) -> Fix:
        amount = trouble.portfolio.units.of_capacity(number(hours))
        description = tr("Add {amount} in every working period.", amount=amount)
        return _more(trouble, line, dict.fromkeys(working, hours), description)

    ample = sum(top_ups.values()) + plant.capacity_usage * plant.min_lot + plant.setup_time
    if len(working) > 1 and (hours := trouble.least(lambda x: everywhere(x).portfolio, ample)):
        yield everywhere(hours)


def _own_top_ups(trouble: Trouble) -> dict[int, float]:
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
            additions[made] = _lacking(product, made, lot)
        stock = max(floor, min(stock + lot - outflow[t], float(limits[t])))
    return additions


def _line_top_ups(trouble: Trouble, line: Line) -> dict[int, float]:
    """The same for a line: what each period needs before the lots up to it can be packed."""
    names = [product.name for product in trouble.portfolio.products_on(line)]
    packer = Packer(supply_part(trouble.portfolio, names, trouble.obstacle.demands).products)
    hours, additions = hours_on_offer(line), {}

    def overrun(period: int, more: float) -> float:
        trouble.monitor.check()
        return packer.pack(np.append(hours[:period], hours[period] + more))[1]

    for t in np.flatnonzero(np.isfinite(hours)).tolist():
        if not (enough := overrun(t, 0.0)):
            continue
        too_little, least_overrun = 0.0, overrun(t, MAX_MAGNITUDE) + ROUNDING * enough
        if enough <= least_overrun:
            continue
        while overrun(t, enough) > least_overrun:
            too_little, enough = enough, 2 * enough
        for _ in range(_HALVINGS):
            if not too_little < (middle := round_up((too_little + enough) / 2)) < enough:
                break
            is_enough = overrun(t, middle) <= least_overrun
            too_little, enough = (too_little, middle) if is_enough else (middle, enough)
        additions[t] = round_up(enough)
        hours[t] += additions[t]
    return additions


def _lacking(product: Product, period: int, lot: float) -> float:
    needed = product.plant.capacity_usage * lot + product.plant.setup_time
    return round_up(needed - float(hours_on_offer(product.periods)[period]))


def _where_short(trouble: Trouble, line: Line | None, additions: Mapping[int, float]) -> Fix:
    description = tr_count(
        "Add {amount} in {period}.",
        "Add {amount} in all, over the {count} periods that fall short from {period} on.",
        len(additions),
        amount=trouble.portfolio.units.of_capacity(number(sum(additions.values()))),
        period=trouble.portfolio.labels[min(additions)],
    )
    return _more(trouble, line, additions, description)


def _more(
    trouble: Trouble, line: Line | None, additions: Mapping[int, float], description: str
) -> Fix:
    portfolio, before = trouble.portfolio, (line or trouble.product.periods).capacity
    raised = {t: min((before[t] or 0.0) + more, MAX_MAGNITUDE) for t, more in additions.items()}
    if line is None:
        return trouble.fix(description, with_values(trouble.product, "capacity", raised))
    larger = replace(line, capacity=tuple(raised.get(t, old) for t, old in enumerate(before)))
    lines = tuple(larger if each is line else each for each in portfolio.lines)
    description = tr("Line {line}: {text}", line=quote(line.name), text=description)
    return Fix(description, replace(portfolio, lines=lines))
