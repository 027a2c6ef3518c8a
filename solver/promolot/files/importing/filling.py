"""Putting one item's figures into a product."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from promolot.editing.cover import stock_for_cover
from promolot.editing.structure import COMMITMENTS
from promolot.files.importing.names import ITEM_FIELDS, LEVEL_COST
from promolot.files.importing.reading import Figures, Reading
from promolot.files.importing.units import UnclearUnit
from promolot.model.fields import quote
from promolot.model.scenario import Scenario
from promolot.model.text import tr

_One = TypeVar("_One", bound=Scenario)


def carried_on(figures: Figures, horizon: int) -> Figures:
    """A new product's figures, with the last costs carried into periods that the table lacks."""
    by_period = dict(figures.by_period)
    for meaning, given in figures.by_period.items():
        if meaning not in ("baseline", *COMMITMENTS) and len(given) < horizon:
            last = given[min(given)]
            by_period[meaning] = {at: (last := given.get(at, last)) for at in range(horizon)}
    return replace(figures, by_period=by_period)


def filled(product: _One, figures: Figures, places: Mapping[int, int], reading: Reading) -> _One:
    """The product with the table's figures, each in the period that `places` gives."""
    changes = {
        meaning: {places[at]: value for at, value in given.items() if at in places}
        for meaning, given in figures.by_period.items()
    }
    plant = {name: value for name, value in figures.once.items() if name in ITEM_FIELDS}
    for name in figures.once.keys() - plant.keys():
        changes[name] = dict.fromkeys(range(product.horizon), figures.once[name])
    _check_pins(product, changes.get("pinned", {}), reading)

    def over(meaning: str, old: tuple[Any, ...]) -> list[Any]:
        new = changes.get(meaning, {})
        return [new.get(period, each) for period, each in enumerate(old)]

    demand = over("baseline", product.periods.baseline)
    costs = over("unit_cost", product.periods.unit_cost)
    for meaning in changes.keys() & reading.conversions.keys():
        conversion, given = reading.conversions[meaning], changes[meaning]
        if conversion.is_cover:
            stock = stock_for_cover(demand, [given.get(at) or 0 for at in range(product.horizon)])
            changes[meaning] = {at: each and stock[at] for at, each in given.items()}
        elif conversion.of_unit_cost:
            _require_unit_cost(costs, meaning, reading)
            changes[meaning] = {at: share * costs[at] for at, share in given.items()}
    columns: dict[str, Any] = {
        name: over(name, getattr(product.periods, name))
        for name in changes
        if not name.startswith(LEVEL_COST)
    }
    levels = tuple(
        replace(level, cost=tuple(over(LEVEL_COST + level.name, level.cost)))
        for level in product.levels
    )
    periods = replace(product.periods, **columns)
    return replace(product, periods=periods, plant=replace(product.plant, **plant), levels=levels)


def _check_pins(product: Scenario, pins: Mapping[int, Any], reading: Reading) -> None:
    unknown = set(pins.values()) - {None, *(level.name for level in product.levels)}
    for column in (c for c, meaning in reading.meanings.items() if meaning == "pinned" and unknown):
        cell = next(
            c for c, pin in zip(column.cells, column.texts(), strict=True) if pin in unknown
        )
        raise cell.error(tr("no level is named {name}", name=quote(cell.text)))


def _require_unit_cost(costs: list[float], meaning: str, reading: Reading) -> None:
    if not any(costs):
        column = next(column for column, each in reading.meanings.items() if each == meaning)
        cause = tr("{name} is a share of the unit cost, but there is none", name=column.name)
        raise UnclearUnit(cause, column)
