"""Changes to the plant that may clear an obstacle. Each mends its fault in every period."""

from collections.abc import Iterator, Mapping

import numpy as np

from promolot.analysis.infeasible.fix import Fix, Trouble, round_up
from promolot.analysis.infeasible.reach import ROUNDING, least_sales, possible_lots
from promolot.model.arrays import as_limits
from promolot.model.calendar import demand_and_price
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr, tr_count

_LOTS_TO_TRY = 2


def clash_fixes(trouble: Trouble) -> Iterator[Fix]:
    """For safety stock over storage, and for fixed lots over capacity."""
    scenario, periods = trouble.scenario, trouble.scenario.periods
    limits = as_limits(periods.storage_limit).tolist()
    if crowded := [t for t, limit in enumerate(limits) if periods.safety_stock[t] > limit]:
        description = tr_count(
            "Raise the storage limit to the safety stock in {period}.",
            "Raise the storage limit to the safety stock in {count} periods, from {period} on.",
            len(crowded),
            period=periods.label[crowded[0]],
        )
        raised = {t: periods.safety_stock[t] for t in crowded}
        yield Fix(description, _changed(scenario, "storage_limit", raised))
        description = tr_count(
            "Lower the safety stock to the storage limit in {period}.",
            "Lower the safety stock to the storage limit in {count} periods, from {period} on.",
            len(crowded),
            period=periods.label[crowded[0]],
        )
        yield Fix(description, _changed(scenario, "safety_stock", {t: limits[t] for t in crowded}))
    if oversized := [t for t, lots in enumerate(possible_lots(scenario)) if not lots]:
        lots = {t: periods.fixed_production[t] or 0.0 for t in oversized}
        yield _more_capacity(scenario, {t: _lacking(scenario, t, lots[t]) for t in oversized})
        yield _release(scenario, oversized)


def capacity_fixes(trouble: Trouble) -> Iterator[Fix]:
    """The least capacity in the periods that fall short, or the least in every working period."""
    scenario, additions = trouble.scenario, _top_ups(trouble)
    if not additions:
        return
    first = _more_capacity(scenario, dict([min(additions.items())]))
    is_enough = trouble.first_period(first.scenario) == scenario.horizon
    yield first if is_enough else _more_capacity(scenario, additions)

    working = [t for t, capacity in enumerate(scenario.periods.capacity) if capacity]

    def everywhere(amount: float) -> Scenario:
        return _more_capacity(scenario, dict.fromkeys(working, amount)).scenario

    ample = sum(additions.values()) + scenario.plant.capacity_usage * scenario.plant.min_lot
    if len(working) > 1 and (
        amount := trouble.least(everywhere, ample + scenario.plant.setup_time)
    ):
        description = tr("Add {amount} capacity in every working period.", amount=number(amount))
        yield Fix(description, everywhere(amount))


def opening_stock_fixes(trouble: Trouble) -> Iterator[Fix]:
    scenario, opening = trouble.scenario, trouble.scenario.plant.opening_stock

    def raised(more: float) -> Scenario:
        return scenario.with_plant(opening_stock=min(opening + more, MAX_MAGNITUDE))

    # No more than is lacking: a larger stock might not fit in storage.
    sales = least_sales(scenario, demand_and_price(scenario, trouble.obstacle.calendar)[0])
    largest = np.array([lots[-1][1] if lots else 0.0 for lots in possible_lots(scenario)])
    lacking = float((np.cumsum(sales - largest) + scenario.periods.safety_stock).max()) - opening
    if lacking > 0 and (more := trouble.least(raised, lacking)):
        description = tr("Add {amount} units to the opening stock.", amount=number(more))
        yield Fix(description, raised(more))


def lost_sale_fixes(trouble: Trouble) -> Iterator[Fix]:
    if trouble.scenario.plant.lost_sale_penalty is None:
        description = tr("Allow lost sales, with no penalty beyond the lost revenue.")
        yield Fix(description, trouble.scenario.with_plant(lost_sale_penalty=0.0))


def storage_fixes(trouble: Trouble) -> Iterator[Fix]:
    scenario, periods = trouble.scenario, trouble.scenario.periods
    limits = {t: limit for t, limit in enumerate(periods.storage_limit) if limit is not None}

    def raised(least: float) -> Scenario:
        return _changed(scenario, "storage_limit", {t: max(limits[t], least) for t in limits})

    ample = (
        scenario.plant.opening_stock
        + scenario.plant.min_lot
        + max(periods.safety_stock)
        + sum(lot or 0.0 for lot in periods.fixed_production)
        + float(demand_and_price(scenario, trouble.obstacle.calendar)[0].sum())
    )
    if limits and (least := trouble.least(raised, ample)):
        description = tr(
            "Raise the storage limit to {limit} wherever it is lower.", limit=number(least)
        )
        yield Fix(description, raised(least))


def fixed_lot_fixes(trouble: Trouble) -> Iterator[Fix]:
    """Release one of the latest fixed lots or, where that is not enough, all."""
    scenario = trouble.scenario
    fixed = [t for t, lot in enumerate(scenario.periods.fixed_production) if lot is not None]
    earlier = [t for t in reversed(fixed) if t <= trouble.obstacle.period]
    is_enough = False
    for period in earlier[:_LOTS_TO_TRY]:
        fix = _release(scenario, [period])
        is_enough = is_enough or trouble.first_period(fix.scenario) == scenario.horizon
        yield fix
    if earlier and len(fixed) > 1 and not is_enough:
        yield _release(scenario, fixed)


def min_lot_fixes(trouble: Trouble) -> Iterator[Fix]:
    def lowered(lot: float) -> Scenario:
        return trouble.scenario.with_plant(min_lot=lot)

    if (lot := trouble.most(lowered, trouble.scenario.plant.min_lot)) is not None:
        yield Fix(tr("Lower the minimum lot to {lot}.", lot=number(lot)), lowered(lot))


def safety_stock_fixes(trouble: Trouble) -> Iterator[Fix]:
    scenario, stocks = trouble.scenario, trouble.scenario.periods.safety_stock

    def lowered(most: float) -> Scenario:
        return scenario.with_periods(safety_stock=[min(stock, most) for stock in stocks])

    if (most := trouble.most(lowered, max(stocks[: trouble.obstacle.period + 1]))) is not None:
        description = tr(
            "Lower the safety stock to {stock} wherever it is higher.", stock=number(most)
        )
        yield Fix(description, lowered(most))


def _top_ups(trouble: Trouble) -> dict[int, float]:
    """What each period lacks when the plant makes all it can and earlier ones are topped up."""
    scenario, periods = trouble.scenario, trouble.scenario.periods
    sales = least_sales(scenario, demand_and_price(scenario, trouble.obstacle.calendar)[0]).tolist()
    limits, lots = as_limits(periods.storage_limit).tolist(), possible_lots(scenario)
    stock, moved, additions = scenario.plant.opening_stock, 0.0, {}
    for t, safety in enumerate(periods.safety_stock):
        fixed = periods.fixed_production[t]
        lot, needed = lots[t][-1][1] if fixed is None else fixed, sales[t] + safety - stock
        moved += sales[t]
        if fixed is None and needed > lot + ROUNDING * (moved + safety):
            lot = max(needed, scenario.plant.min_lot)
            additions[t] = _lacking(scenario, t, lot)
        stock = max(safety, min(stock + lot - sales[t], limits[t]))
    return additions


def _lacking(scenario: Scenario, period: int, lot: float) -> float:
    periods, plant = scenario.periods, scenario.plant
    offered = (periods.capacity[period] or 0.0) + periods.overtime_capacity[period]
    return round_up(plant.capacity_usage * lot + plant.setup_time - offered)


def _more_capacity(scenario: Scenario, additions: Mapping[int, float]) -> Fix:
    periods = scenario.periods
    description = tr_count(
        "Add {amount} capacity in {period}.",
        "Add {amount} capacity in all, over the {count} periods that fall short from {period} on.",
        len(additions),
        amount=number(sum(additions.values())),
        period=periods.label[min(additions)],
    )
    raised = {
        t: min((periods.capacity[t] or 0.0) + amount, MAX_MAGNITUDE)
        for t, amount in additions.items()
    }
    return Fix(description, _changed(scenario, "capacity", raised))


def _release(scenario: Scenario, fixed: list[int]) -> Fix:
    description = tr_count(
        "Release the fixed lot in {period}.",
        "Release {count} fixed lots, from {period} on.",
        len(fixed),
        period=scenario.periods.label[fixed[0]],
    )
    return Fix(description, _changed(scenario, "fixed_production", dict.fromkeys(fixed)))


def _changed(scenario: Scenario, column: str, values: Mapping[int, float | None]) -> Scenario:
    before = getattr(scenario.periods, column)
    return scenario.with_periods(**{column: [values.get(t, old) for t, old in enumerate(before)]})
