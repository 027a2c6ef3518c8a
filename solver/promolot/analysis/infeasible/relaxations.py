"""The table of relaxations: each input that can leave no plan, and the ways to loosen it.

The diagnosis lifts an input by giving it its default. A remedy makes one of the entry's changes,
by the least amount that is enough. A new rule is one more entry.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from promolot.analysis.infeasible.probes import is_large, least, rounded
from promolot.coordination.balance import Calendars, balances
from promolot.coordination.construction import Packer, with_room_shared
from promolot.coordination.parts import stock_limits
from promolot.model.arrays import Floats, as_limits
from promolot.model.calendar import first_breach, promotion_spend, promotions
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.fields import Field, fields_of, quote
from promolot.model.limit import Limit, Limited
from promolot.model.line import Line
from promolot.model.monitor import Monitor
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import promotion_use
from promolot.model.product import Product
from promolot.model.route import Route, hours_on_offer
from promolot.model.rules import Agreed, Rules
from promolot.model.text import listed, mark, number, tr, tr_count

_ROUGH_HALVINGS, _FINE_HALVINGS = 2, 12
_SINGLES_TO_TRY = 6


@dataclass(frozen=True)
class Change:
    """A way to loosen a rule, by an amount from `present` to `loosest`, or else all at once."""

    apply: Callable[[Portfolio, float], Portfolio]
    describe: Callable[[float], str]
    present: float = 0.0
    loosest: float = 0.0
    is_whole: bool = False
    is_fallback: bool = False
    """It is tried only if none before it in its entry is enough."""
    product: str | None = None
    """The one that it is about, if the description does not say."""


@dataclass(frozen=True)
class Site:
    """Where a change is sought: at one product, among those that it shares a plant with."""

    relaxation: "Relaxation"
    portfolio: Portfolio
    product: Product
    period: int
    calendars: Calendars
    """Those that come closest to a plan."""
    monitor: Monitor

    @property
    def value(self) -> Any:
        return self.relaxation.value(self.product)

    def units(self, amount: float) -> str:
        return self.product.units.of_quantity(number(amount))

    def setting(
        self,
        value: Callable[[float], Any],
        describe: Callable[[float], str],
        present: float = 0.0,
        loosest: float = 0.0,
    ) -> Change:
        """Gives the entry's input a value for each amount."""
        name = self.product.name

        def apply(portfolio: Portfolio, amount: float) -> Portfolio:
            changed = self.relaxation.with_value(portfolio.product(name), value(amount))
            return portfolio.with_product(changed)

        return Change(apply, describe, present, loosest, product=name)

    def moving(self, describe: Callable[[float], str], loosest: float) -> Change:
        """Moves the input itself, which is one number."""
        is_whole = isinstance(self.value, int)
        change = self.setting(int if is_whole else float, describe, self.value, loosest)
        return replace(change, is_whole=is_whole)

    def clearing(self, periods: Iterable[int], one: str, many: str, **values: str) -> Change:
        """Gives a column its default in these periods. `one` or `many` words it."""
        cleared = sorted(periods)
        blank, label = self.relaxation.field.default, self.product.labels[cleared[0]]
        column = [blank if t in cleared else old for t, old in enumerate(self.value)]
        text = tr_count(one, many, len(cleared), period=label, **values)
        return replace(self.setting(lambda _: column, lambda _: text), is_fallback=len(cleared) > 1)

    def latest(self) -> list[int]:
        """The last few periods so far in which a column is set, the latest first."""
        return list(reversed(self.relaxation.values(self.product, self.period)))[:_SINGLES_TO_TRY]


@dataclass(frozen=True)
class Relaxation:
    """An input, by the class that declares it and its name there."""

    part: type
    name: str
    changes: Callable[[Site], Iterator[Change]]
    may_hurt: bool = False
    """Lifting it can also rule plans out, as a receipt that is cancelled may then be missed."""
    is_lifted: bool = True
    """False where it only gives remedies, and the diagnosis does not name it."""
    is_shared: bool = False
    """Its changes are for a whole line or limit, and are tried even where the input is blank."""
    title: str = ""
    """In place of the input's own."""

    @property
    def field(self) -> Field:
        return fields_of(self.part)[self.name]

    def value(self, product: Product) -> Any:
        holder: dict[type, object] = {
            Periods: product.periods,
            Plant: product.plant,
            Rules: product.rules,
        }
        return getattr(holder.get(self.part, product.rules.agreed), self.name, self.field.default)

    def values(self, product: Product, last: int) -> dict[int, Any]:
        """What is not the default, by period up to the last. One number stands under period 0."""
        value = self.value(product)
        column = value[: last + 1] if self.part is Periods else [value]
        return {t: each for t, each in enumerate(column) if each != self.field.default}

    def with_value(self, product: Product, value: Any) -> Product:
        values = {self.name: value}
        if self.part is Agreed:
            agreed = product.rules.agreed
            return product.with_rules(agreed=agreed and replace(agreed, **values))
        if self.part is Periods:
            return product.with_periods(**values)
        return product.with_plant(**values) if self.part is Plant else product.with_rules(**values)

    def lifted(self, product: Product) -> Product:
        return self.with_value(product, self.field.default)


def with_products(portfolio: Portfolio, changed: Iterable[Product]) -> Portfolio:
    by_name = {product.name: product for product in changed}
    return replace(portfolio, products=tuple(by_name.get(p.name, p) for p in portfolio.products))


def with_hours(portfolio: Portfolio, line: str, more: Mapping[int, float]) -> Portfolio:
    """With so many more hours for this line, by period."""
    lines = (
        replace(each, capacity=_raised(each, more)) if each.name == line else each
        for each in portfolio.lines
    )
    return replace(portfolio, lines=tuple(lines))


def with_most(portfolio: Portfolio, limit: str, most: float) -> Portfolio:
    limits = (replace(each, most=most) if each.name == limit else each for each in portfolio.limits)
    return replace(portfolio, limits=tuple(limits))


def ample_stocks(portfolio: Portfolio) -> dict[str, float]:
    """By product, a stock that no plan needs to pass."""
    ample = {
        each.name: each.given[-1]
        + each.floor.max(initial=0.0)
        + each.most_sales.sum()
        + each.route.least_lot
        for each in balances(portfolio, None)
    }
    return {name: min(float(stock), MAX_MAGNITUDE / 2) for name, stock in ample.items()}


def _raised(offer: Line | Periods, more: Mapping[int, float]) -> tuple[float | None, ...]:
    return tuple(
        old if old is None else min(old + more.get(t, 0.0), MAX_MAGNITUDE)
        for t, old in enumerate(offer.capacity)
    )


def _in_each(periods: list[int], hours: float) -> dict[int, float]:
    return dict.fromkeys(periods, hours)


def _offers(site: Site) -> Iterator[tuple[Line | Periods, Packer]]:
    """The product's line and then its own capacity, each with what has to fit in it."""
    portfolio, product = site.portfolio, site.product
    every = balances(portfolio, site.calendars)
    if is_large(portfolio):  # few remedies can be tried, so each must be sure to fit the warehouse
        every = with_room_shared(portfolio, every)
    if product.line:
        on_line = [each for each in every if each.product.line == product.line]
        yield portfolio.line(product.line), Packer(on_line)
    own = next(each for each in every if each.name == product.name)
    yield product.periods, Packer([replace(own, hours=np.full(product.horizon, np.inf))])


def _adding_hours(
    site: Site,
    offer: Line | Periods,
    more: Callable[[float], Mapping[int, float]],
    describe: Callable[[float], str],
    ample: float = 0.0,
) -> Change:
    if isinstance(offer, Periods):
        return site.setting(lambda hours: _raised(offer, more(hours)), describe, 0.0, ample)
    return Change(
        lambda portfolio, hours: with_hours(portfolio, offer.name, more(hours)),
        lambda hours: tr("Line {line}: {text}", line=quote(offer.name), text=describe(hours)),
        loosest=ample,
    )


def _hours_where_short(site: Site) -> Iterator[Change]:
    """What packing lacks in each period, or else the least in the last one that can still help."""

    def describe(periods: list[int], hours: float) -> str:
        return tr_count(
            "Add {amount} in {period}.",
            "Add {amount} in all, over the {count} periods that fall short from {period} on.",
            len(periods),
            amount=site.product.units.of_capacity(number(hours)),
            period=site.product.labels[periods[0]],
        )

    def changes(offer: Line | Periods, packer: Packer) -> Iterator[Change]:
        if more := _top_ups(site, packer, hours_on_offer(offer)):
            text = describe(list(more), sum(more.values()))
            yield _adding_hours(site, offer, lambda _: more, lambda _: text)
        route = Route.of(site.product.plant)
        if (last := site.period - route.lead_time) >= 0 and offer.capacity[last] is not None:
            ample = route.load(ample_stocks(site.portfolio)[site.product.name])
            change = _adding_hours(
                site, offer, partial(_in_each, [last]), partial(describe, [last]), ample
            )
            yield replace(change, is_fallback=True)

    for offer, packer in _offers(site):
        yield from changes(offer, packer)


def _top_ups(site: Site, packer: Packer, hours: Floats) -> dict[int, float]:
    """What each period needs before the lots up to it can be packed, once earlier ones have it."""
    halvings = _ROUGH_HALVINGS if is_large(site.portfolio) else _FINE_HALVINGS

    def top_up(period: int) -> float:
        def overrun(more: float) -> float:
            site.monitor.check()
            return packer.pack(np.append(hours[:period], hours[period] + more))[1]

        def is_enough(more: float) -> bool:
            return overrun(more) <= unavoidable + 1e-9 * total

        if not (total := overrun(0.0)) or (unavoidable := overrun(np.inf)) >= total * (1 - 1e-9):
            return 0.0
        too_little, enough = 0.0, rounded(total - unavoidable)
        while enough < MAX_MAGNITUDE and not is_enough(enough):
            too_little, enough = enough, rounded(2 * enough)
        return least(is_enough, too_little, enough, site.monitor, most_halvings=halvings)

    found = {}
    for period in np.flatnonzero(np.isfinite(hours)).tolist() if packer.pack(hours)[1] else ():
        if more := top_up(period):
            found[period] = more
            hours[period] += more
    return found


def _hours_everywhere(site: Site) -> Iterator[Change]:
    def describe(hours: float) -> str:
        amount = site.product.units.of_capacity(number(hours))
        return tr("Add {amount} in every working period.", amount=amount)

    route = Route.of(site.product.plant)
    for offer, packer in _offers(site):
        working = [t for t, hours in enumerate(offer.capacity) if hours]
        if len(working) > 1 and (overrun := packer.pack(hours_on_offer(offer))[1]):
            ample = overrun + route.load(route.least_lot)
            yield _adding_hours(site, offer, partial(_in_each, working), describe, ample)


def _more_hours(rank: int, site: Site) -> Iterator[Change]:
    """For many products the second kind is quicker to find, and mostly asks for fewer in all."""
    kinds = (_hours_where_short, _hours_everywhere)
    return kinds[rank != is_large(site.portfolio)](site)


def _allowing(
    site: Site,
    allow: Callable[[Product, float], Product],
    alone: Callable[[float], str],
    together: Callable[[str, float], str],
    loosest: float = 0.0,
) -> Iterator[Change]:
    """For the product alone where that is enough, and else for all that share its plant."""

    def apply(names: list[str], portfolio: Portfolio, amount: float) -> Portfolio:
        allowed = (allow(each, amount) for each in portfolio.products if each.name in names)
        return with_products(portfolio, allowed)

    def is_strict(product: Product) -> bool:
        return allow(product, loosest) != product

    # Those that are here only for their promotions have no plant, and no demand either.
    names = [
        each.name
        for each in site.portfolio.products
        if is_strict(each) and (each.line or any(each.periods.baseline + each.periods.orders))
    ]
    if is_strict(site.product) or len(names) == 1:
        name = site.product.name if is_strict(site.product) else names[0]
        yield Change(partial(apply, [name]), alone, loosest=loosest, is_whole=True, product=name)
    if len(names) > 1:
        describe = partial(together, listed(names, most=4))
        yield Change(partial(apply, names), describe, 0.0, loosest, is_whole=True, is_fallback=True)


def _allowing_for_free(site: Site, alone: str, together: str) -> Iterator[Change]:
    """Gives the entry's input a cost of 0 where it is blank."""

    def allow(product: Product, _: float) -> Product:
        return site.relaxation.with_value(product, site.relaxation.value(product) or 0.0)

    return _allowing(
        site, allow, lambda _: tr(alone), lambda names, _: tr(together, products=names)
    )


def _lost_sales(site: Site) -> Iterator[Change]:
    return _allowing_for_free(
        site,
        mark("Allow lost sales, with no penalty beyond the lost revenue."),
        mark("Allow lost sales of {products}, with no penalty beyond the lost revenue."),
    )


def _write_offs(site: Site) -> Iterator[Change]:
    return _allowing_for_free(
        site,
        mark("Allow write-offs, at no cost beyond the stock that is lost."),
        mark("Allow write-offs of {products}, at no cost beyond the stock that is lost."),
    )


def _late_delivery(site: Site) -> Iterator[Change]:
    """In the fewest periods from the one that fails. Never in the last, so all is delivered."""
    first, labels = site.period, site.product.labels
    most = len(labels) - 1 - first

    def late(count: float) -> range:
        return range(first, first + min(int(count), most))

    def allow(product: Product, count: float) -> Product:
        costs, free = enumerate(product.periods.backlog_cost), late(count)
        return product.with_periods(backlog_cost=[c or 0.0 if t in free else c for t, c in costs])

    def span(count: float) -> dict[str, str]:
        return {"first": labels[first], "last": labels[late(count).stop]}

    def alone(count: float) -> str:
        return tr("Allow late delivery from {first}, caught up by {last}.", **span(count))

    def together(names: str, count: float) -> str:
        text = mark("Allow late delivery of {products} from {first}, caught up by {last}.")
        return tr(text, products=names, **span(count))

    return _allowing(site, allow, alone, together, most)


def _lead_time(site: Site) -> Iterator[Change]:
    one = mark("Shorten the lead time to {count} period.")
    many = mark("Shorten the lead time to {count} periods.")
    yield site.moving(lambda count: tr_count(one, many, int(count)), 0)


def _shared_limits(site: Site) -> Iterator[Change]:
    portfolio = site.portfolio
    stocks = ample_stocks(portfolio) if stock_limits(portfolio) else {}

    def change(limit: Limit) -> Change:
        def describe(most: float) -> str:
            is_money = limit.on is Limited.SPEND
            figure = portfolio.units.of_money(number(most)) if is_money else number(most)
            return tr("Raise the limit {limit} to {most}.", limit=quote(limit.name), most=figure)

        ample = sum(
            each.plant.space * stocks[each.name]
            if limit.on is Limited.STOCK
            else float(promotion_use(limit.on, each, site.calendars[each.name]).sum())
            for each in portfolio.products_under(limit)
        )
        is_whole = limit.on in (Limited.STARTS, Limited.RUNNING)

        def apply(whole: Portfolio, most: float) -> Portfolio:
            return with_most(whole, limit.name, most)

        return Change(apply, describe, limit.most, max(ample, limit.most), is_whole)

    changes = (change(limit) for limit in portfolio.limits if limit.covers(site.product.name))
    return (each for each in changes if each.loosest > each.present)


def _storage(site: Site) -> Iterator[Change]:
    text = mark("Raise the storage limit to {limit} wherever it is lower.")
    yield site.setting(
        lambda room: [old if old is None else max(old, room) for old in site.value],
        lambda room: tr(text, limit=site.units(room)),
        min(old for old in site.value if old is not None),
        ample_stocks(site.portfolio)[site.product.name],
    )


def _shelf_life(site: Site) -> Iterator[Change]:
    text = mark("Extend the shelf life to {count} periods.")
    yield site.moving(lambda count: tr(text, count=number(count)), site.product.horizon + 1)


def _fixed_lots(site: Site) -> Iterator[Change]:
    one = mark("Release the fixed lot in {period}.")
    many = mark("Release {count} fixed lots, from {period} on.")
    yield from (site.clearing([period], one, many) for period in site.latest())
    if len(fixed := site.relaxation.values(site.product, site.product.horizon)) > 1:
        yield site.clearing(fixed, one, many)


def _min_lot(site: Site) -> Iterator[Change]:
    yield site.moving(lambda lot: tr("Lower the minimum lot to {lot}.", lot=site.units(lot)), 0)


def _lot_multiple(site: Site) -> Iterator[Change]:
    size = site.units(site.value)
    text = tr("Allow lots that are no whole multiple of {multiple}.", multiple=size)
    yield site.setting(lambda _: None, lambda _: text)


def _budget(site: Site) -> Iterator[Change]:
    text, units = mark("Raise the budget to {budget}."), site.product.units
    if (spend := promotion_spend(site.product, site.calendars[site.product.name])) > site.value:
        yield site.moving(lambda budget: tr(text, budget=units.of_money(number(budget))), spend)


def _max_promotions(site: Site) -> Iterator[Change]:
    one, many = mark("Allow {count} promotion."), mark("Allow {count} promotions.")
    yield site.moving(lambda count: tr_count(one, many, int(count)), site.product.horizon)


def _min_gap(site: Site) -> Iterator[Change]:
    text = mark("Shorten the gap between promotions to {gap}.")
    yield site.moving(lambda gap: tr(text, gap=number(gap)), 0)


def _closed_periods(site: Site) -> Iterator[Change]:
    started = promotions(site.product, site.calendars[site.product.name])
    runs = (range(site.product.horizon)[each.runs] for each in started if each.start >= 0)
    if closed := {t for run in runs for t in run if site.value[t]}:
        one = mark("Open {period} to promotions.")
        many = mark("Open {count} closed periods to promotions, from {period} on.")
        yield site.clearing(closed, one, many)


def _pins(site: Site) -> Iterator[Change]:
    one = mark("Drop the pin of {level} in {period}.")
    many = mark("Drop the {count} pins that break a rule, from {period} on.")
    yield from (site.clearing([t], one, many, level=site.value[t]) for t in site.latest())
    unpinned, kept = site.product.with_periods(pinned=None).with_rules(agreed=None), [*site.value]
    while breach := first_breach(unpinned, tuple(kept)):
        site.monitor.check()
        kept[next(t for t in range(breach.period, -1, -1) if kept[t])] = None
    if len(broken := [t for t, pin in enumerate(site.value) if pin != kept[t]]) > 1:
        yield site.clearing(broken, one, many)


def _frozen_starts(site: Site) -> Iterator[Change]:
    text = mark("Unfreeze the agreed promotions from {period} on.")
    yield site.moving(lambda count: tr(text, period=site.product.labels[int(count)]), 0)


def _safety_stock(site: Site) -> Iterator[Change]:
    stored = np.minimum(site.value, as_limits(site.product.periods.storage_limit))
    if crowded := np.flatnonzero(stored < site.value).tolist():
        fitting = tr_count(
            "Lower the safety stock to the storage limit in {period}.",
            "Lower the safety stock to the storage limit in {count} periods, from {period} on.",
            len(crowded),
            period=site.product.labels[crowded[0]],
        )
        yield site.setting(lambda _: stored.tolist(), lambda _: fitting)
    text = mark("Lower the safety stock to {stock} wherever it is higher.")
    lowering = site.setting(
        lambda most: [min(old, most) for old in site.value],
        lambda most: tr(text, stock=site.units(most)),
        max(site.value),
    )
    yield replace(lowering, is_fallback=True)


def _no_remedy(_: Site) -> Iterator[Change]:
    """For stock that there is too much of, which write-offs mend."""
    return iter(())


RELAXATIONS = (
    Relaxation(Periods, "capacity", partial(_more_hours, 0), is_shared=True),
    Relaxation(Periods, "capacity", partial(_more_hours, 1), is_lifted=False, is_shared=True),
    Relaxation(Periods, "backlog_cost", _late_delivery, is_lifted=False, is_shared=True),
    Relaxation(Plant, "lost_sale_penalty", _lost_sales, is_lifted=False, is_shared=True),
    Relaxation(Plant, "lead_time", _lead_time, may_hurt=True),
    Relaxation(Limit, "most", _shared_limits, is_lifted=False, is_shared=True),
    Relaxation(Periods, "storage_limit", _storage),
    Relaxation(Plant, "shelf_life", _shelf_life),
    Relaxation(Plant, "waste_cost", _write_offs, is_lifted=False, is_shared=True),
    Relaxation(Periods, "fixed_production", _fixed_lots, may_hurt=True),
    Relaxation(Plant, "min_lot", _min_lot),
    Relaxation(Plant, "lot_multiple", _lot_multiple),
    Relaxation(Rules, "budget", _budget),
    Relaxation(Rules, "max_promotions", _max_promotions),
    Relaxation(Rules, "min_gap", _min_gap),
    Relaxation(Periods, "closed", _closed_periods),
    # A what-if question also requires its start by a pin, which the planner never set.
    Relaxation(Periods, "pinned", _pins, title=mark("Required promotion")),
    Relaxation(Agreed, "frozen", _frozen_starts),
    Relaxation(Periods, "safety_stock", _safety_stock),
    Relaxation(Plant, "opening_stock", _no_remedy, may_hurt=True),
    Relaxation(Periods, "receipts", _no_remedy, may_hurt=True),
)
"""In the order in which remedies are offered."""
