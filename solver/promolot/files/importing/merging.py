"""Laying a table over a scenario or portfolio: products by name, and periods by time."""

from dataclasses import dataclass, field, replace

from promolot.editing.products import add_products, product_names, rename_products, with_products
from promolot.editing.structure import insert_periods
from promolot.files.importing.filling import carried_on, filled
from promolot.files.importing.matching import Match, disjoint, in_order, match_periods, unmatched
from promolot.files.importing.reading import Figures, Reading
from promolot.files.tables.choosing import Names
from promolot.files.tables.headers import ITEM
from promolot.files.tables.questions import SeveralItems
from promolot.files.tables.table import some
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.import_choices import ImportChoices
from promolot.model.portfolio import Portfolio
from promolot.model.text import from_to, tr
from promolot.time_axis.labels import continue_labels


@dataclass(frozen=True, kw_only=True)
class Destination:
    """What the table goes into. Without a scenario, it makes a new one."""

    into: Portfolio | None = None
    adds_periods: bool = False
    """Whether the table's periods after the scenario's last are added to it."""
    adds_products: bool = True
    """Whether, with `all_items`, an item that is no product yet becomes one."""


@dataclass
class Merged:
    scenario: Portfolio
    places: dict[int, int] = field(default_factory=dict)
    """For those of the table's periods that were used, the scenario's."""
    products: dict[str, int] = field(default_factory=dict)
    """For those of the table's items that were used, the position of the product."""
    is_by_position: bool = False
    later: int = 0
    """How many of the table's periods come after the last of the scenario as it was."""
    notes: list[str] = field(default_factory=list)


def merged(reading: Reading, choices: ImportChoices, destination: Destination) -> Merged:
    assert destination.into is not None
    result = Merged(destination.into, {0: 0})
    if not reading.is_timeless:
        _match_periods(result, reading, choices, adds=destination.adds_periods)
    adds = destination.adds_products and (choices.all_items or bool(choices.items))
    known = len(result.scenario.products)
    _match_products(result, reading, choices, adds=adds)
    demanded = _demanded(reading, choices)
    products, changed = result.scenario.products, {}
    for item, position in result.products.items():
        figures = reading.items[item]
        if position >= known:
            figures = carried_on(figures, len(reading.records.labels))
        if given := figures.by_period.get("baseline"):
            if len(given) < len(demanded):
                result.notes.append(tr("Demand is 0 in a period for which an item has no figure."))
            demand = dict.fromkeys(demanded, 0.0) | given
            figures = Figures(figures.by_period | {"baseline": demand}, figures.once)
        changed[position] = filled(products[position], figures, result.places, reading)
    result.scenario = with_products(result.scenario, changed)
    result.notes = list(dict.fromkeys(result.notes))
    return result


def _demanded(reading: Reading, choices: ImportChoices) -> set[int]:
    """The periods whose demand the table speaks for. Exports often leave out the rows of zeros."""
    if reading.records.is_list or choices.blank_is_zero:
        return set(range(len(reading.records.labels)))
    return {at for each in reading.items.values() for at in each.by_period.get("baseline", ())}


def _match_periods(result: Merged, reading: Reading, choices: ImportChoices, *, adds: bool) -> None:
    own, records = result.scenario.labels, reading.records
    match = _match(own, reading)
    result.notes += filter(None, [match.note])
    result.is_by_position = match.is_by_position
    result.later = max(min(max(match.places.values()) + 1, MAX_PERIODS) - len(own), 0)
    if adds and result.later:
        named = {period: records.labels[at] for at, period in match.places.items()}
        labels = continue_labels(own, result.later)
        if not (reading.timeline or match.is_by_position):
            labels = [named[len(own) + ahead] for ahead in range(result.later)]
        result.scenario = insert_periods(result.scenario, len(own), result.later, labels)
        note = tr(
            "Added at the end: {periods}. What the table lacks is copied from {last}, so check it.",
            periods=from_to(labels[0], labels[-1]),
            last=quote(own[-1]),
        )
        result.notes.append(note)
    elif match.is_by_position and result.later:
        raise unmatched(len(own), len(records.labels))
    result.places = {at: p for at, p in match.places.items() if p < result.scenario.horizon}
    if not result.places:
        raise disjoint(own, records.labels)
    gaps = () if records.is_list or choices.blank_is_zero else records.missing
    given = {period for at, period in result.places.items() if at not in gaps}
    if unchanged := [label for period, label in enumerate(own) if period not in given]:
        result.notes.append(
            tr("Not in the table, and so unchanged: {names}.", names=some(unchanged))
        )
    extra = sorted(set(range(len(records.labels))) - result.places.keys() - records.missing)
    if extra:
        names = some([records.labels[at] for at in extra])
        result.notes.append(tr("Not in the scenario, and so left out: {names}.", names=names))


def _match(own: tuple[str, ...], reading: Reading) -> Match:
    labels = reading.records.labels
    if reading.period is None:
        return in_order(len(own), len(labels))
    return match_periods(own, labels, reading.timeline, reading.period.header.text)


def _match_products(
    result: Merged, reading: Reading, choices: ImportChoices, *, adds: bool
) -> None:
    portfolio, items = result.scenario, list(reading.items)
    if not portfolio.lists_products and not (choices.is_several and items != [""]):
        result.products = {items[0]: 0}
        return
    own = product_names(portfolio)
    if items == [""]:
        if len(own) > 1 and not choices.items:
            cause = tr("the table names no item. Choose its product: {items}", items=some(own))
            raise SeveralItems(cause)
        result.products = {"": own.index(choices.items[0]) if choices.items else 0}
        return
    names = Names(own)
    for item in items:
        found = next(filter(None, map(names.find, _aliases(reading, item))), None)
        if found and own.index(found) not in result.products.values():
            result.products[item] = own.index(found)
    new = [item for item in items if item not in result.products]
    if lacking := [name for at, name in enumerate(own) if at not in result.products.values()]:
        result.notes.append(tr("Not in the table, and so unchanged: {names}.", names=some(lacking)))
    if new and adds:
        longer = add_products(portfolio, len(new))
        portfolio = rename_products(
            longer, dict(zip(product_names(longer)[len(own) :], new, strict=True))
        )
        result.products |= {item: position for position, item in enumerate(new, len(own))}
        result.notes.append(
            tr("New products, whose costs need checking: {names}.", names=some(new))
        )
    elif not result.products:
        cause = tr("none of the items {items} is among the products {products}")
        raise ScenarioError(cause.format(items=some(items, 4), products=some(own, 4)))
    elif new:
        result.notes.append(tr("Not in the scenario, and so left out: {names}.", names=some(new)))
    result.scenario = replace(portfolio, lists_products=True)


def _aliases(reading: Reading, item: str) -> list[str]:
    """Its code, and then its name or description."""
    first = next(at for positions in reading.records.items[item] for at in positions)
    return [item, *(each.words[first] for each in reading.table.columns if each.meaning == ITEM)]
