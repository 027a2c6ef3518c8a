"""Adding, renaming and removing products, and taking one in from another file."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from promolot.editing.lines import new_line_names
from promolot.editing.structure import delete_periods, insert_periods, label_periods
from promolot.model.ceilings import MAX_PRODUCTS
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.limit import Limit
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio, check_size, default_product_name
from promolot.model.product import Product
from promolot.model.text import listed, tr
from promolot.model.units import Units
from promolot.time_axis.labels import unused_names


def with_products(portfolio: Portfolio, changed: Mapping[int, Product]) -> Portfolio:
    """A copy with other products in place of those at these positions."""
    products = tuple(changed.get(at, each) for at, each in enumerate(portfolio.products))
    return replace(portfolio, products=products)


def with_name(portfolio: Portfolio, name: str) -> Portfolio:
    """A copy under another name. A product that has none of its own in the file follows."""
    renamed = replace(portfolio, name=name)
    if portfolio.lists_products:
        return renamed
    return renamed.with_each(lambda only: replace(only, name=default_product_name(renamed.name)))


def with_shared_line(portfolio: Portfolio) -> Portfolio:
    """A single product as the first of several: its capacity and overtime become a line's."""
    if not portfolio.is_single:
        return portfolio
    [product] = portfolio.products
    moved = [field for name, field in fields_of(Line).items() if name != "name"]
    columns = {field.name: getattr(product.periods, field.name) for field in moved}
    line = Line(name=new_line_names(portfolio, 1)[0], **columns)
    product = product.with_periods(**{field.name: field.default for field in moved})
    return replace(portfolio, products=(replace(product, line=line.name),), lines=(line,))


def add_products(portfolio: Portfolio, count: int = 1) -> Portfolio:
    """The portfolio with new, empty products, on the last one's line and at its speed."""
    check_room(portfolio, count)
    last, periods = portfolio.products[-1], Periods(label=portfolio.labels)
    plant = Plant(capacity_usage=last.plant.capacity_usage)
    added = (
        Product(name=name, line=last.line, periods=periods, plant=plant)
        for name in unused_names(tr("Product"), product_names(portfolio), count)
    )
    return replace(portfolio, products=(*portfolio.products, *added))


def duplicate_product(portfolio: Portfolio, name: str) -> Portfolio:
    """The copy comes after the original, and counts towards the same limits. It has no code."""
    check_room(portfolio, 1)
    names, products = product_names(portfolio), list(portfolio.products)
    [copy] = unused_names(name, names, 1)
    products.insert(names.index(name) + 1, replace(portfolio.product(name), name=copy, code=None))
    limits = tuple(
        replace(limit, products=(*limit.products, copy))
        if limit.products and name in limit.products
        else limit
        for limit in portfolio.limits
    )
    return replace(portfolio, products=tuple(products), limits=limits)


def rename_products(portfolio: Portfolio, new_names: Mapping[str, str]) -> Portfolio:
    """All at once, so that two may swap their names."""
    return _renamed(portfolio, {old: new_names.get(old, old) for old in product_names(portfolio)})


def remove_products(portfolio: Portfolio, names: Collection[str]) -> Portfolio:
    """A limit goes with the last of the products that it names."""
    kept = {name: name for name in product_names(portfolio) if name not in names}
    if not kept:
        raise ScenarioError(tr("A scenario needs at least one product"))
    return _renamed(portfolio, kept)


def product_names(portfolio: Portfolio) -> list[str]:
    return [product.name for product in portfolio.products]


def check_room(portfolio: Portfolio, added: int) -> None:
    if len(portfolio.products) + added > MAX_PRODUCTS:
        raise ScenarioError(tr("A scenario can have at most {limit} products", limit=MAX_PRODUCTS))
    check_size(len(portfolio.products) + added, portfolio.horizon)


def _renamed(portfolio: Portfolio, names: Mapping[str, str]) -> Portfolio:
    """A product that `names` leaves out is removed."""
    products = (_renamed_product(each, names) for each in portfolio.products if each.name in names)
    return replace(
        portfolio, products=tuple(products), limits=_renamed_limits(portfolio.limits, names)
    )


def _renamed_product(product: Product, names: Mapping[str, str]) -> Product:
    mentioned = {product.name}.union(*(level.takes_from for level in product.levels))
    if all(names.get(name) == name for name in mentioned):
        return product
    levels = tuple(
        replace(
            level,
            takes_from={names[k]: share for k, share in level.takes_from.items() if k in names},
        )
        for level in product.levels
    )
    return replace(product, name=names[product.name], levels=levels)


def _renamed_limits(limits: Sequence[Limit], names: Mapping[str, str]) -> tuple[Limit, ...]:
    kept = []
    for limit in limits:
        if limit.products is None:
            kept.append(limit)
        # Two may be given one name, and it is for the list of products to refuse that.
        elif products := dict.fromkeys(names[old] for old in limit.products if old in names):
            kept.append(replace(limit, products=tuple(products)))
    return tuple(kept)


# Taking a scenario of one product into a portfolio, whose periods may not be the same.


class Joined(NamedTuple):
    portfolio: Portfolio
    notes: list[str]
    """What was left out or filled in."""


def first_period_in(own: Sequence[str], labels: Sequence[str]) -> int | None:
    """Where in `labels` the first of `own` falls, if their labels tell. Negative is before them."""
    if tuple(own) == tuple(labels):
        return 0
    shifts = [at for at, label in enumerate(labels) if label == own[0]]
    shifts += [-at for at, label in enumerate(own) if label == labels[0] and at]
    fitting = [
        shift
        for shift in shifts
        if all(a == b for a, b in zip(own[max(-shift, 0) :], labels[max(shift, 0) :], strict=False))
    ]
    return fitting[0] if len(fitting) == 1 else None


def join(portfolio: Portfolio, other: Portfolio, name: str, first_period: int = 0) -> Joined:
    """Adds the single product of `other`, with its own capacity and no demand where it lacks."""
    check_room(portfolio, 1)
    [name] = unused_names(name, product_names(portfolio), 1)
    places = range(first_period, first_period + other.horizon)
    horizon, notes = range(portfolio.horizon), []
    if outside := [period for period, place in enumerate(places) if place not in horizon]:
        left_out = listed([other.labels[period] for period in outside])
        notes.append(tr("{product}: {periods} were left out.", product=name, periods=left_out))
        if outside[0] == 0:
            notes.append(tr("Check its opening stock."))
    if lacking := [period for period in horizon if period not in places]:
        empty = listed([portfolio.labels[period] for period in lacking])
        notes.append(tr("{product} has no demand in {periods}.", product=name, periods=empty))
    fitted = insert_periods(delete_periods(other, outside), 0, max(first_period, 0))
    fitted = insert_periods(fitted, fitted.horizon, portfolio.horizon - fitted.horizon)
    [product] = label_periods(fitted, portfolio.labels).products
    baseline = [each * (at in places) for at, each in enumerate(product.periods.baseline)]
    notes += _other_units(name, other.units, portfolio.units)
    products = (*portfolio.products, replace(product.with_periods(baseline=baseline), name=name))
    return Joined(replace(portfolio, products=products), notes)


def _other_units(product: str, own: Units, shared: Units) -> list[str]:
    pairs = ((getattr(own, name), getattr(shared, name)) for name in fields_of(Units))
    return [
        tr(
            "{product} was counted in {own}, not in {shared}. Its figures were not converted.",
            product=product,
            own=theirs,
            shared=ours,
        )
        for theirs, ours in pairs
        if theirs and ours and theirs != ours
    ]
