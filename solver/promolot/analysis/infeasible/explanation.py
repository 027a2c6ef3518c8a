"""An obstacle in a planner's words: needed against available, then the rule in the way."""

import math
from collections.abc import Iterator

from promolot.analysis.infeasible.obstacle import Obstacle
from promolot.analysis.infeasible.reach import (
    ROUNDING,
    Impasse,
    least_sales,
    possible_lots,
    room_for_lots,
)
from promolot.model.calendar import demand_and_price, first_breach
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr

_WHOLE_FROM = 10


def shortfall(scenario: Scenario, obstacle: Obstacle) -> float | None:
    """The fewest extra units that would get a plan through, where units are all that it lacks."""
    impasse = obstacle.impasse
    if obstacle.breach or not impasse or impasse.below is None or obstacle.overflows:
        return None
    missing = scenario.periods.safety_stock[impasse.period] - impasse.below
    return float(f"{missing:.12g}")


def explain(scenario: Scenario, obstacle: Obstacle, *, is_decided: bool) -> str:
    """`is_decided`: the obstacle's calendar was given, and not chosen as the closest."""
    return " ".join(_sentences(scenario, obstacle, is_decided))


def _sentences(scenario: Scenario, obstacle: Obstacle, is_decided: bool) -> Iterator[str]:
    period, impasse, breach = obstacle.period, obstacle.impasse, obstacle.breach
    if impasse and impasse.is_clash:
        yield from _clashes(scenario, period)
    if breach and is_decided:
        yield breach.message
    elif (of_pins := first_breach(scenario, scenario.periods.pinned)) and of_pins.period == period:
        yield of_pins.message
        yield tr("The pinned promotions alone break this rule.")
    elif impasse and impasse.is_clash:
        return
    elif breach:
        yield tr("It takes promotions to get this far, and every choice of them breaks a rule.")
        yield tr("For example: {breach}", breach=breach.message)
    elif impasse and (missing := shortfall(scenario, obstacle)):
        yield from _shortage(scenario, obstacle, missing, is_decided)
        yield from _limits_on_supply(scenario, impasse)
    elif impasse and impasse.above is not None:
        yield tr(
            "{period} needs room for at least {needed} units of stock, "
            "and its storage limit is {available}.",
            period=scenario.periods.label[period],
            needed=number(_rounded_up(impasse.above)),
            available=number(scenario.periods.storage_limit[period] or 0.0),
        )
        yield from _sources_of_stock(scenario, impasse)


def _clashes(scenario: Scenario, period: int) -> Iterator[str]:
    periods, plant = scenario.periods, scenario.plant
    safety, storage = periods.safety_stock[period], periods.storage_limit[period]
    if storage is not None and safety > storage:
        yield tr(
            "The safety stock in {period} is {needed} units, and the storage limit is {available}.",
            period=periods.label[period],
            needed=number(safety),
            available=number(storage),
        )
    if not possible_lots(scenario)[period]:
        lot = periods.fixed_production[period] or 0.0
        yield tr(
            "The fixed lot of {lot} units in {period} needs a capacity of {needed}, "
            "and {available} is available.",
            lot=number(lot),
            period=periods.label[period],
            needed=number(plant.capacity_usage * lot + plant.setup_time),
            available=number((periods.capacity[period] or 0.0) + periods.overtime_capacity[period]),
        )


def _shortage(
    scenario: Scenario, obstacle: Obstacle, missing: float, is_decided: bool
) -> Iterator[str]:
    periods, count = scenario.periods, obstacle.period + 1
    demand, _ = demand_and_price(scenario, obstacle.calendar)
    unpromoted, _ = demand_and_price(scenario, (None,) * scenario.horizon)
    sales = float(least_sales(scenario, demand)[:count].sum())
    safety = periods.safety_stock[obstacle.period]
    needed = sales + safety
    available = needed - missing if needed - missing > 10 * ROUNDING * needed else 0
    if missing >= _WHOLE_FROM or (missing >= 1 and needed >= 1000):
        available, missing = round(available), math.ceil(missing)
    yield tr(
        "By the end of {period}, {needed} units are needed and at most {available} can be "
        "supplied: {missing} short.",
        period=periods.label[obstacle.period],
        needed=number(available + missing),
        available=number(available),
        missing=number(missing),
    )
    if safety:
        yield tr("The need includes a safety stock of {units}.", units=number(safety))
    added = sales - float(least_sales(scenario, unpromoted)[:count].sum())
    is_pinned = obstacle.calendar == periods.pinned
    if added > ROUNDING * needed and is_pinned:
        yield tr("The promotions that have to run add {units} to the need.", units=_units(added))
    elif added > ROUNDING * needed and is_decided:
        yield tr("The promotions of this calendar add {units} to the need.", units=_units(added))
    if not is_pinned and not is_decided:
        yield tr("This is with the promotions that help most.")


def _limits_on_supply(scenario: Scenario, impasse: Impasse) -> Iterator[str]:
    periods, capped_in = scenario.periods, impasse.capped_in
    since = range(0 if capped_in is None else capped_in + 1, impasse.period + 1)
    room, lots = room_for_lots(scenario), possible_lots(scenario)
    idle = [t for t in since if lots[t][-1][1] < room[t] * (1 - ROUNDING)]
    fixed = [t for t in idle if periods.fixed_production[t] is not None]
    too_small = [t for t in idle if periods.fixed_production[t] is None]
    if fixed:
        yield tr(
            "The fixed lot of {lot} in {period} leaves capacity unused.",
            lot=number(periods.fixed_production[fixed[-1]] or 0.0),
            period=periods.label[fixed[-1]],
        )
    if too_small:
        yield tr(
            "The minimum lot of {lot} does not fit in {period}, which can make {room}.",
            lot=number(scenario.plant.min_lot),
            period=periods.label[too_small[-1]],
            room=number(room[too_small[-1]]),
        )
    if capped_in is not None:
        yield tr(
            "Capacity falls short, and the storage limit of {limit} in {period} "
            "keeps more from being made ahead.",
            limit=number(periods.storage_limit[capped_in] or 0.0),
            period=periods.label[capped_in],
        )
    elif not idle:
        yield tr("Capacity is the limit, even if all of it is used from the first period on.")


def _sources_of_stock(scenario: Scenario, impasse: Impasse) -> Iterator[str]:
    periods, lifted_in = scenario.periods, impasse.lifted_in
    lot = number(scenario.plant.min_lot)
    if impasse.below is not None:
        yield tr(
            "The minimum lot of {lot} is in the way: with one lot fewer, {missing} units are "
            "missing.",
            lot=lot,
            missing=number(_rounded_up(periods.safety_stock[impasse.period] - impasse.below)),
        )
        return
    carried = _units(impasse.lifted_to)
    if lifted_in is None:
        if impasse.lifted_to:
            yield tr("Demand takes too little of the opening stock of {units}.", units=carried)
    elif impasse.lifted_to > periods.safety_stock[lifted_in]:
        yield tr(
            "The minimum lot of {lot} leaves at least {units} in stock in {period}.",
            lot=lot,
            units=carried,
            period=periods.label[lifted_in],
        )
    elif impasse.lifted_to:
        yield tr(
            "Demand takes too little of the safety stock of {units} in {period}.",
            units=carried,
            period=periods.label[lifted_in],
        )
    since = range(0 if lifted_in is None else lifted_in + 1, impasse.period + 1)
    fixed = {t: units for t in since if (units := periods.fixed_production[t])}
    if len(fixed) == 1:
        yield tr(
            "The fixed lot in {period} brings {units} units.",
            period=periods.label[min(fixed)],
            units=number(sum(fixed.values())),
        )
    elif fixed:
        yield tr(
            "The fixed lots from {first} to {last} bring {units} units.",
            first=periods.label[min(fixed)],
            last=periods.label[max(fixed)],
            units=number(sum(fixed.values())),
        )


def _units(quantity: float) -> str:
    return number(quantity, 0 if quantity >= _WHOLE_FROM else None)


def _rounded_up(need: float) -> float:
    """Rounded down, a need could read the same as the limit that it exceeds."""
    return math.ceil(float(f"{need:.12g}")) if need >= _WHOLE_FROM else need
