"""Why one product's stock cannot stay between its safety stock and its storage limit."""

from collections.abc import Iterator

from promolot.analysis.infeasible.faults import Impasse
from promolot.analysis.infeasible.lots import (
    ROUNDING,
    least_sales,
    least_stock,
    lot_for,
    possible_lots,
    room_for_lots,
)
from promolot.model.amounts import amount, need_and_supply, quantity
from promolot.model.arrays import Floats
from promolot.model.product import Product
from promolot.model.text import from_to, number, tr


def missing_units(product: Product, impasse: Impasse) -> float | None:
    """Where units are all that it lacks."""
    if impasse.below is None or impasse.above is not None:
        return None
    return float(f"{least_stock(product)[impasse.period] - impasse.below:.12g}")


def sentences(product: Product, hours: Floats, demand: Floats, impasse: Impasse) -> Iterator[str]:
    period = impasse.period
    if impasse.is_clash:
        yield from _clashes(product, hours, period)
    elif missing := missing_units(product, impasse):
        yield from _shortage(product, demand, period, missing)
        yield from _limits_on_supply(product, hours, impasse)
    elif impasse.above is not None:
        needed, limit, _ = need_and_supply(
            impasse.above, product.periods.storage_limit[period] or 0
        )
        yield tr(
            "{period} needs room for at least {needed} of stock, "
            "and its storage limit is {available}.",
            period=product.labels[period],
            needed=product.units.of_quantity(needed),
            available=limit,
        )
        yield from _sources_of_stock(product, impasse)


def _clashes(product: Product, hours: Floats, period: int) -> Iterator[str]:
    periods, plant, units = product.periods, product.plant, product.units
    safety, storage = least_stock(product)[period], periods.storage_limit[period]
    if storage is not None and safety > storage:
        yield tr(
            "The safety stock in {period} is {needed}, and the storage limit is {available}.",
            period=periods.label[period],
            needed=units.of_quantity(number(safety)),
            available=number(storage),
        )
    if not possible_lots(product, hours)[period]:
        lot = periods.fixed_production[period] or 0.0
        load = plant.capacity_usage * lot + plant.setup_time
        needed, available, _ = need_and_supply(load, hours[period])
        yield tr(
            "The fixed lot of {lot} in {period} needs {needed}, and there are {available}.",
            lot=units.of_quantity(number(lot)),
            period=periods.label[period],
            needed=units.of_capacity(needed),
            available=available,
        )


def _shortage(product: Product, demand: Floats, period: int, missing: float) -> Iterator[str]:
    safety = float(least_stock(product)[period])
    need = float(least_sales(product, demand)[: period + 1].sum()) + safety
    supply = need - missing if need - missing > 10 * ROUNDING * need else 0
    needed, available, short = need_and_supply(need, supply)
    yield tr(
        "By the end of {period}, {needed} are needed and at most {available} can be "
        "supplied: {missing} short.",
        period=product.labels[period],
        needed=product.units.of_quantity(needed),
        available=available,
        missing=short,
    )
    if safety:
        yield tr("The need includes a safety stock of {units}.", units=number(safety))


def _limits_on_supply(product: Product, hours: Floats, impasse: Impasse) -> Iterator[str]:
    periods, plant, capped_in = product.periods, product.plant, impasse.capped_in
    if plant.lead_time >= product.horizon:
        yield tr("The lead time is so long that nothing made can arrive in these periods.")
    elif plant.lead_time > impasse.period:
        yield tr("Nothing made can arrive before {period}.", period=periods.label[plant.lead_time])
    if plant.lead_time > impasse.period:
        return
    last = impasse.period - plant.lead_time
    since = range(0 if capped_in is None else max(capped_in + 1 - plant.lead_time, 0), last + 1)
    room, lots = room_for_lots(plant, hours), possible_lots(product, hours)
    idle = [t for t in since if lots[t][-1][1] < room[t] * (1 - ROUNDING)]
    fixed = [t for t in idle if periods.fixed_production[t] is not None]
    too_small = [t for t in idle if t not in fixed and not lots[t][-1][1]]
    if fixed:
        yield tr(
            "The fixed lot of {lot} in {period} leaves capacity unused.",
            lot=number(periods.fixed_production[fixed[-1]] or 0.0),
            period=periods.label[fixed[-1]],
        )
    if too_small:
        yield tr(
            "The minimum lot of {lot} does not fit in {period}, which can make {room}.",
            lot=_least_lot(product),
            period=periods.label[too_small[-1]],
            room=number(room[too_small[-1]]),
        )
    if len(idle) > len(fixed) + len(too_small):
        multiple = number(plant.lot_multiple or 0.0)
        yield tr("Whole multiples of {multiple} leave capacity unused.", multiple=multiple)
    if capped_in is not None:
        yield tr(
            "Capacity falls short, and the storage limit of {limit} in {period} "
            "keeps more from being made ahead.",
            limit=number(periods.storage_limit[capped_in] or 0.0),
            period=periods.label[capped_in],
        )
    elif not idle:
        yield tr("Capacity is the limit, even if all of it is used from the first period on.")
    if plant.lead_time:
        yield tr("Only what is made by {period} arrives in time.", period=periods.label[last])


def _sources_of_stock(product: Product, impasse: Impasse) -> Iterator[str]:
    periods, lifted_in, floors = product.periods, impasse.lifted_in, least_stock(product)
    if impasse.below is not None:
        yield tr(
            "The minimum lot of {lot} is in the way: with one lot fewer, {missing} are missing.",
            lot=_least_lot(product),
            missing=quantity(floors[impasse.period] - impasse.below, product.units),
        )
        return
    carried = amount(impasse.lifted_to)
    if lifted_in is None:
        if impasse.lifted_to:
            yield tr("Demand takes too little of the opening stock of {units}.", units=carried)
    elif impasse.lifted_to > floors[lifted_in]:
        yield tr(
            "The minimum lot of {lot} leaves at least {units} in stock in {period}.",
            lot=_least_lot(product),
            units=carried,
            period=periods.label[lifted_in],
        )
    elif impasse.lifted_to:
        yield tr(
            "Demand takes too little of the safety stock of {units} in {period}.",
            units=carried,
            period=periods.label[lifted_in],
        )
    yield from _forced_arrivals(product, 0 if lifted_in is None else lifted_in + 1, impasse.period)


def _forced_arrivals(product: Product, first: int, last: int) -> Iterator[str]:
    periods, lead_time = product.periods, product.plant.lead_time
    made = range(max(first - lead_time, 0), last + 1 - lead_time)
    fixed = {t: lot for t in made if (lot := periods.fixed_production[t])}
    receipts = {t: periods.receipts[t] for t in range(first, last + 1) if periods.receipts[t]}

    def figures(lots: dict[int, float]) -> dict[str, str]:
        span = from_to(periods.label[min(lots)], periods.label[max(lots)])
        return {"periods": span, "units": product.units.of_quantity(number(sum(lots.values())))}

    if len(fixed) == 1:
        yield tr("The fixed lot in {periods} brings {units}.", **figures(fixed))
    elif fixed:
        yield tr("The fixed lots in {periods} bring {units}.", **figures(fixed))
    if receipts:
        yield tr("The scheduled receipts in {periods} bring {units}.", **figures(receipts))


def _least_lot(product: Product) -> str:
    return number(lot_for(product.plant, product.plant.lot_multiple or 0.0))
