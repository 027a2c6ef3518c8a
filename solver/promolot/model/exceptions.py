"""A plan's exceptions: where it fails a customer, wastes stock or breaks a rule."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from promolot.model.amounts import amount, percent
from promolot.model.arrays import Flags, Floats, as_limits
from promolot.model.calendar import BUDGET_SLACK, first_breach
from promolot.model.causes import Causes
from promolot.model.limit import Limited
from promolot.model.plan import ROUNDING, Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, promotion_use
from promolot.model.product import Product
from promolot.model.text import from_to, mark, tr, tr_count
from promolot.model.units import Units
from promolot.model.utilisation import Utilisation

_NOISE = 1e-7
"""An amount below this share of what it is measured against is the solver's rounding."""
_SLIGHT = 0.05
"""Whole pallets can leave a soft safety stock short by this share, which nobody need act on."""
_MOST_CAUSES = 2
EXCEPTION_COLUMNS = {
    "what": mark("Exception"),
    "where": mark("Where"),
    "when": mark("When"),
    "amount": mark("Amount"),
    "why": mark("Why"),
}


class ExceptionKind(StrEnum):
    """Worst first, which is the reverse of the order in which a best effort gives way."""

    OVERLOAD = "overload"
    DROPPED = "dropped"
    OVER_LIMIT = "over_limit"
    LOST = "lost"
    LATE = "late"
    WASTE = "waste"
    BELOW_SAFETY_STOCK = "below_safety_stock"


@dataclass(frozen=True)
class PlanException:
    """One trouble in one period, as a script gets it."""

    kind: ExceptionKind
    product: str | None
    line: str | None
    period: str
    """Its label."""
    amount: float | None
    message: str

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"kind": self.kind.value}


class _Trouble(NamedTuple):
    """A kind of exception, as it is told to a person."""

    kind: ExceptionKind
    title: str
    unit: str | None = "units"
    """As a Field names it. None where there is nothing to measure."""
    adds_up: bool = True
    """False for a level, such as what is owed, which is the same units from period to period."""


_OVERLOAD = _Trouble(ExceptionKind.OVERLOAD, mark("Overload"), "capacity units")
_DROPPED_PIN = _Trouble(ExceptionKind.DROPPED, mark("Pin dropped"), None)
_THAWED = _Trouble(ExceptionKind.DROPPED, mark("Frozen promotion changed"), None)
_DROPPED_LOT = _Trouble(ExceptionKind.DROPPED, mark("Fixed lot not kept"))
_OVER_STORAGE = _Trouble(ExceptionKind.OVER_LIMIT, mark("Over the storage limit"), adds_up=False)
_EXPIRED = _Trouble(ExceptionKind.OVER_LIMIT, mark("Past its shelf life"), adds_up=False)
_ODD_LOT = _Trouble(ExceptionKind.OVER_LIMIT, mark("Lot size not allowed"))
_BAD_START = _Trouble(ExceptionKind.OVER_LIMIT, mark("Promotion not allowed"), None)
_OVER = {
    Limited.SPEND: _Trouble(ExceptionKind.OVER_LIMIT, mark("Over budget"), "money"),
    Limited.STARTS: _Trouble(ExceptionKind.OVER_LIMIT, mark("Too many promotions"), ""),
    Limited.RUNNING: _Trouble(ExceptionKind.OVER_LIMIT, mark("Too many at once"), "", False),
    Limited.STOCK: _Trouble(ExceptionKind.OVER_LIMIT, mark("Over the stock space"), "", False),
}
_LOST = _Trouble(ExceptionKind.LOST, mark("Lost sales"))
_LATE = _Trouble(ExceptionKind.LATE, mark("Late delivery"), adds_up=False)
_WASTE = _Trouble(ExceptionKind.WASTE, mark("Written off"))
_LOW = _Trouble(ExceptionKind.BELOW_SAFETY_STOCK, mark("Under safety stock"), adds_up=False)


class _Place(NamedTuple):
    name: str
    """Of the product, the line or the limit."""
    product: str | None = None
    line: str | None = None
    weight: float = 1.0
    """What a unit counts for, so that amounts of different products can be ranked."""


@dataclass(frozen=True)
class ExceptionRun:
    """Consecutive periods with the same trouble in one place, which a person reads as one line."""

    trouble: _Trouble
    place: _Place
    first: int
    """The index of its first period."""
    labels: Sequence[str]
    amounts: Sequence[float]
    causes: Sequence[str]
    units: Units

    @property
    def product(self) -> str | None:
        return self.place.product

    @property
    def amount(self) -> float | None:
        """The total or, of a level, the highest."""
        if self.trouble.unit is None:
            return None
        return math.fsum(self.amounts) if self.trouble.adds_up else max(self.amounts)

    @property
    def unit(self) -> str:
        return self.units.named(self.trouble.unit or "")

    @cached_property
    def texts(self) -> tuple[str, str, str, str, str]:
        """One for each of EXCEPTION_COLUMNS."""
        size = self._measured(self.amount or 0.0)
        if not self.trouble.adds_up and self._measured(min(self.amounts)) != size:
            size = tr("up to {amount}", amount=size)
        causes = list(dict.fromkeys(filter(None, self.causes)))[:_MOST_CAUSES]
        when = from_to(self.labels[0], self.labels[-1])
        return tr(self.trouble.title), self.place.name, when, size, " ".join(causes)

    def sentence(self, *, names_place: bool = True) -> str:
        """A file of one product has no places to name."""
        what, where, when, size, why = self.texts
        return _sentence(what, (where * names_place, when, size), why)

    def entries(self) -> Iterator[PlanException]:
        (kind, title, unit, _), (name, product, line, _) = self.trouble, self.place
        for label, size, cause in zip(self.labels, self.amounts, self.causes, strict=True):
            message = _sentence(tr(title), (name, label, self._measured(size)), cause)
            yield PlanException(kind, product, line, label, None if unit is None else size, message)

    def _measured(self, size: float) -> str:
        if (unit := self.trouble.unit) is None:
            return ""
        if unit == "money":
            return self.units.of_money(amount(size))
        return f"{amount(size)} {self.unit}".rstrip()


def find_exceptions(portfolio: Portfolio, plan: PortfolioPlan | None) -> tuple[PlanException, ...]:
    """An entry for each trouble in each period, worst first. `plan` was priced for `portfolio`."""
    runs = _all_runs(portfolio, plan) if plan else ()
    return tuple(entry for run in runs for entry in run.entries())


def exception_runs(portfolio: Portfolio, plan: PortfolioPlan) -> list[ExceptionRun]:
    """The same for people, without the slight dips under a soft safety stock."""

    def is_slight(run: ExceptionRun) -> bool:
        if run.trouble is not _LOW:
            return False
        product = portfolio.product(run.place.name)
        targets = product.periods.safety_stock[run.first : run.first + len(run.amounts)]
        is_soft = product.plant.safety_stock_penalty is not None
        return is_soft and bool((run.amounts < _SLIGHT * np.array(targets)).all())

    return [run for run in _all_runs(portfolio, plan) if not is_slight(run)]


def _all_runs(portfolio: Portfolio, plan: PortfolioPlan) -> list[ExceptionRun]:
    """Worst first. Within a kind, the run that is worth most comes first."""
    runs: list[ExceptionRun] = []
    for product in portfolio.products:
        own, causes = plan.plans[product.name], Causes(portfolio, plan, product)
        runs += _of_service(product, own, causes)
        if not own.is_checked:
            runs += [*_dropped(product, own, causes), *_broken(product, own, causes)]
    if not plan.is_checked:
        runs += _of_shared(portfolio, plan)
    ranks = list(ExceptionKind)
    return sorted(
        runs, key=lambda run: (ranks.index(run.trouble.kind), -run.place.weight * sum(run.amounts))
    )


def service_level(plan: PortfolioPlan) -> float:
    """The share of demand that is served on time. What is owed is served before new demand."""
    demand = missed = 0.0
    for own in plan.plans.values():
        late = np.minimum(own.backlog, np.subtract(own.demand, own.lost))
        demand += sum(own.demand)
        missed += sum(own.lost) + float(late.sum())
    return 1 - missed / demand if missed > ROUNDING * demand else 1.0


def service_text(plan: PortfolioPlan) -> str:
    """Rounded down, so that 100% means every unit."""
    share = service_level(plan)
    return (
        percent(1, 0) if share == 1 else percent(min(math.floor(share * 1e3 + 1e-6), 999) / 1e3, 1)
    )


def exceptions_text(runs: Sequence[ExceptionRun]) -> str:
    if not runs:
        return tr("No exceptions")
    return tr_count("{count} exception", "{count} exceptions", len(runs))


def needs_stock(plan: Plan) -> Flags:
    """The periods whose closing stock matters: from a product's launch until its last demand."""
    is_wanted = np.add(plan.demand, plan.taken) > 0
    has_more = np.logical_or.accumulate(is_wanted[::-1])[::-1]
    needs: Flags = np.logical_or.accumulate(is_wanted) & np.append(has_more[1:], is_wanted[-1])
    return needs


def under_safety_stock(product: Product, plan: Plan) -> Floats:
    """By how much. What is owed to customers is not counted again here."""
    safety = np.array(product.periods.safety_stock)
    lacking = safety - plan.stock
    return np.where((lacking > _NOISE * safety + _dust(plan)) & needs_stock(plan), lacking, 0.0)


def _of_service(product: Product, plan: Plan, causes: Causes) -> Iterator[ExceptionRun]:
    """What a plan that keeps every rule can have too. Most have none, and cost next to nothing."""
    if any(plan.lost) and max(plan.lost) > _dust(plan):
        yield from _runs(_LOST, product, _above(plan.lost, _dust(plan)), causes.of_lost)
    if any(plan.backlog):
        yield from _runs(_LATE, product, np.array(plan.backlog), causes.of_late)
    if any(plan.waste):
        waste = _above(plan.waste, _dust(plan))
        yield from _runs(_WASTE, product, waste, lambda period, _: causes.of_waste(period))
    targets = zip(plan.stock, product.periods.safety_stock, strict=True)
    if any(stock < (1 - _NOISE) * target for stock, target in targets):
        yield from _runs(_LOW, product, under_safety_stock(product, plan), causes.of_low_stock)


def _dropped(product: Product, plan: Plan, causes: Causes) -> Iterator[ExceptionRun]:
    pins, agreed, units = product.periods.pinned, product.rules.agreed, product.units
    frozen = agreed.starts[: agreed.frozen] if agreed else ()
    fixed = np.array(product.periods.fixed_production, dtype=np.float64)
    missing = np.nan_to_num(fixed - plan.production)

    def start(period: int, wanted: str | None) -> str:
        if wanted is None:
            return tr("{level} starts, and was not agreed.", level=plan.promotion[period])
        fact = tr("{level} does not start.", level=wanted)
        return f"{fact} {causes.of_dropped_start(period, wanted)}".rstrip()

    def lot(period: int, _: slice) -> str:
        made, wanted = amount(plan.production[period]), units.of_quantity(amount(fixed[period]))
        fact = tr("It makes {made} in place of {fixed}.", made=made, fixed=wanted)
        cause = causes.of_dropped_lot(period, missing[period]) if missing[period] > 0 else ""
        return f"{fact} {cause}".rstrip()

    unpinned, thawed = np.zeros((2, product.horizon))
    for period, (pin, planned) in enumerate(zip(pins, plan.promotion, strict=True)):
        unpinned[period] = pin not in (None, planned)
        thawed[period] = period < len(frozen) and frozen[period] != planned and not unpinned[period]
    yield from _runs(_DROPPED_PIN, product, unpinned, lambda t, _: start(t, pins[t]))
    yield from _runs(_THAWED, product, thawed, lambda t, _: start(t, frozen[t]))
    yield from _runs(_DROPPED_LOT, product, _above(np.abs(missing), _dust(plan)), lot)


def _broken(product: Product, plan: Plan, causes: Causes) -> Iterator[ExceptionRun]:
    """A product's own limits and rules."""
    periods, plant, rules, units = product.periods, product.plant, product.rules, product.units
    stock, lots, dust = np.array(plan.stock), np.array(plan.production), _dust(plan)
    storage = as_limits(periods.storage_limit)
    yield from _overloads(product, Utilisation.of(product.name, periods, plan))
    yield from _runs(
        _OVER_STORAGE, product, _above(stock - storage, dust), lambda t, _: _allowed(storage[t])
    )
    yield from _runs(
        _EXPIRED,
        product,
        _above(stock - causes.fresh, dust),
        lambda *_: tr("It is neither sold nor written off."),
    )
    multiple = plant.lot_multiple
    is_odd = np.abs(lots - multiple * np.round(lots / multiple)) > dust if multiple else False
    is_open = np.isnan(np.array(periods.fixed_production, dtype=np.float64))

    def lot_rule(period: int, _: slice) -> str:
        if lots[period] < plant.min_lot - dust:
            return tr("The minimum lot is {size}.", size=units.of_quantity(amount(plant.min_lot)))
        return tr("Lots are multiples of {size}.", size=units.of_quantity(amount(multiple or 0)))

    odd = lots * (is_open & (is_odd | (lots < plant.min_lot - dust)))
    yield from _runs(_ODD_LOT, product, odd, lot_rule)
    for on, most in ((Limited.SPEND, rules.budget), (Limited.STARTS, rules.max_promotions)):
        if most is not None:
            yield from _over(product, on, most, promotion_use(on, product, plan.promotion))
    if any(plan.promotion):
        free = product.with_periods(pinned=None)
        free = free.with_rules(agreed=None, budget=None, max_promotions=None)
        if breach := first_breach(free, plan.promotion):
            where = np.arange(product.horizon) == breach.period
            yield from _runs(_BAD_START, product, where.astype(float), lambda *_: breach.message)


def _of_shared(portfolio: Portfolio, plan: PortfolioPlan) -> Iterator[ExceptionRun]:
    for line in portfolio.lines:
        use = Utilisation.of(line.name, line, plan.lines[line.name])
        yield from _overloads(portfolio, use, _Place(line.name, line=line.name))
    for limit in portfolio.limits:
        used = np.array(plan.limits[limit.name].by_period)
        yield from _over(portfolio, limit.on, limit.most, used, _Place(limit.name))


def _overloads(
    scope: Portfolio | Product, use: Utilisation, place: _Place | None = None
) -> Iterator[ExceptionRun]:
    most = use.capacity + use.overtime_capacity

    def cause(period: int, _: slice) -> str:
        needed, available = amount(use.load[period]), amount(most[period])
        return tr(
            "The lots of {period} take {needed}, and there are {available}.",
            period=scope.labels[period],
            needed=scope.units.of_capacity(needed),
            available=available,
        )

    return _runs(_OVERLOAD, scope, _above(use.load - most, _NOISE * use.load.max()), cause, place)


def _over(
    scope: Portfolio | Product, on: Limited, most: float, used: Floats, place: _Place | None = None
) -> Iterator[ExceptionRun]:
    """A total is passed in each period by what that period adds beyond it."""
    noise = (_NOISE if on is Limited.STOCK else BUDGET_SLACK) * most
    excess = _above((np.cumsum(used) if on.is_a_total else used) - most, noise)
    if on.is_a_total:
        excess = np.diff(excess, prepend=0.0)
    cause = _allowed(most, scope.units if on is Limited.SPEND else None)
    return _runs(_OVER[on], scope, excess, lambda *_: cause, place)


def _allowed(most: float, in_money: Units | None = None) -> str:
    figure = in_money.of_money(amount(most)) if in_money else amount(most)
    return tr("The most allowed is {most}.", most=figure)


def _runs(
    trouble: _Trouble,
    scope: Portfolio | Product,
    amounts: Floats,
    cause: Callable[[int, slice], str],
    place: _Place | None = None,
) -> Iterator[ExceptionRun]:
    """The runs of periods with an amount. With no `place`, they are those of the product."""
    edges = np.flatnonzero(np.diff(amounts > 0, prepend=False, append=False)).tolist()
    if edges and place is None:
        assert isinstance(scope, Product)
        worth = max(scope.periods.price) or max(scope.periods.unit_cost) or 1.0
        place = _Place(scope.name, scope.name, scope.line, worth if trouble.unit == "units" else 1)
    for first, end in zip(edges[::2], edges[1::2], strict=True):
        assert place is not None
        run = slice(first, end)
        causes = [cause(period, run) for period in range(first, end)]
        yield ExceptionRun(
            trouble, place, first, scope.labels[run], amounts[run].tolist(), causes, scope.units
        )


def _above(amounts: Sequence[float] | Floats, noise: float) -> Floats:
    return np.where(np.greater(amounts, noise), amounts, 0.0)


def _dust(plan: Plan) -> float:
    """What the replay lets pass as rounding."""
    return ROUNDING * (plan.stock[0] + sum(plan.demand) + sum(plan.production))


def _sentence(what: str, facts: Sequence[str], cause: str) -> str:
    return f"{what}: {', '.join(filter(None, facts))}. {cause}".rstrip()
