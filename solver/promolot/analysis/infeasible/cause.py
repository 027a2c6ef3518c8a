"""Finds where and why no plan exists, as data. It knows no rule: it asks the solver.

Bisection finds the first period that no plan gets through. The numbers are presolve's certificate,
or else the least amount that gets a plan through. A deletion filter over the table of relaxations
then finds the inputs that conflict (Chinneck's method for an irreducible infeasible subset).
"""

import contextlib
import math
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import partial

from promolot.analysis.infeasible.probes import BRIEF_SECONDS, Prober, is_large, least, rounded
from promolot.analysis.infeasible.relaxations import (
    RELAXATIONS,
    Relaxation,
    ample_stocks,
    with_hours,
    with_most,
    with_products,
)
from promolot.coordination.balance import Calendars, balances, required_calendars
from promolot.coordination.parts import part_with, stock_limits
from promolot.coordination.presolve import Certificate, Lack, refute
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.limit import Limited
from promolot.model.line import Line
from promolot.model.monitor import Halted
from promolot.model.portfolio import Portfolio
from promolot.model.route import Route, hours_on_offer

_MOST_UNDECIDED = 2
_EXACT = (3, 9)  # digits
_MOST_GUESSES = 5
_RESOLUTION = 1e-8  # of all the stock that moves, and above what a replay forgives


class Basis(Enum):
    """For which plans a cause's numbers hold."""

    EVERY_PLAN = auto()
    CALENDARS = auto()
    """Those with the cause's calendars. Other promotions might lessen the need."""
    ONE_PLAN = auto()
    """One that was found. What it needs is enough, and may be more than the least."""


@dataclass(frozen=True)
class Obstacle:
    """An input without which the cause would not arise."""

    relaxation: Relaxation
    products: tuple[str, ...]


@dataclass
class Cause:
    """As far as it was found before the search ended."""

    period: int
    """It is proven that no plan gets through it. The horizon stands for no such proof."""
    earliest: int
    """Some plan gets through every period before this one."""
    calendars: Calendars
    """Those of that plan, or of the one that comes closest in `period`."""
    conflict: Portfolio
    """The products at fault, with the rules that play no part in it lifted."""
    products: tuple[str, ...] = ()
    numbers: Certificate | None = None
    basis: Basis = Basis.EVERY_PLAN
    shortfall: float | None = None
    """The fewest extra units that get one product through, where that is proven."""
    obstacles: tuple[Obstacle, ...] = ()


def find_cause(portfolio: Portfolio, prober: Prober, *, measures: bool = True) -> Cause:
    """After Stop or the time limit it gives what is proven so far.

    Unless it `measures`, it has only the numbers that a count gives.
    """
    cause = Cause(portfolio.horizon, 0, prober.decided or required_calendars(portfolio), portfolio)
    with contextlib.suppress(Halted):
        _close_in(cause, portfolio, prober)
        if cause.products:
            _narrow_down(cause, portfolio, prober)
            if measures and cause.earliest == cause.period:
                _measure(cause, prober)
            _filter(cause, prober)
    return cause


def part_at_fault(
    portfolio: Portfolio, names: Collection[str], numbers: Certificate | None
) -> Portfolio:
    """Other products' promotions can mend a shortage or a surplus, but never a broken rule."""
    return part_with(portfolio, names, alone=bool(numbers and numbers.lack is Lack.PROMOTIONS))


def _close_in(cause: Cause, portfolio: Portfolio, prober: Prober) -> None:
    """Bisection on the period, which starts from where the count under known calendars fails."""
    monitor, undecided = prober.monitor, list[int]()

    def probe(period: int) -> None:
        if not cause.earliest <= period < cause.period or period in undecided:
            return
        answer = prober.ask(portfolio, period)
        if answer.calendars:
            cause.earliest, cause.calendars = period + 1, answer.calendars
        elif answer.refuted:
            cause.period, cause.numbers = period, None
            cause.products = tuple(p.name for p in portfolio.products if p.name in answer.refuted)
        else:
            undecided.append(period)

    if proven := refute(portfolio, prober.decided, monitor):
        cause.period, cause.products, cause.numbers = proven.period, proven.products, proven
    suspect = proven if prober.decided else refute(portfolio, cause.calendars, monitor)
    guess, stride = min(suspect.period if suspect else cause.period, cause.period), 0
    probe(guess - 1)
    while len(undecided) < _MOST_UNDECIDED:
        end = min([cause.period, *(each for each in undecided if each >= cause.earliest)])
        if cause.earliest >= end:
            break
        # Short portfolios solve faster, so the probes move outwards.
        probe(min(cause.earliest + stride, (cause.earliest + end) // 2))
        stride = 2 * stride + 1
    probe(guess)
    probe((max([guess, *undecided]) + cause.period) // 2)


def _narrow_down(cause: Cause, portfolio: Portfolio, prober: Prober) -> None:
    """To the products at fault, and to a count under known calendars where that says more."""
    proven = cause.numbers
    if proven and proven.lack is Lack.HOURS and proven.shared:
        # A bound under every dip at once is far below what a planner would work out.
        counted = refute(portfolio, cause.calendars, prober.monitor, cause.period)
        is_alike = counted and (counted.shared, counted.period) == (proven.shared, proven.period)
        if counted and is_alike and not math.isclose(counted.excess, proven.excess):
            cause.numbers, cause.products, cause.basis = counted, counted.products, Basis.CALENDARS
    cause.conflict = part = part_at_fault(portfolio, cause.products, proven)
    if proven:
        return
    if counted := refute(part, cause.calendars, prober.monitor):
        is_about_it = counted.period == cause.period or cause.earliest < cause.period
        cause.numbers, cause.basis = counted if is_about_it else None, Basis.CALENDARS
    if len(cause.products) > 1 and not (cause.numbers and cause.numbers.shared):
        brief = replace(prober, patience=min(prober.patience, BRIEF_SECONDS))
        for name in cause.numbers.products if cause.numbers else cause.products:
            if brief.ask(alone := part_with(part, [name]), cause.period).refuted:
                cause.products, cause.conflict = (name,), alone
                return


def _measure(cause: Cause, prober: Prober) -> None:
    """Numbers by bisection, where a count gave none or its units may not be the fewest."""
    lack = cause.numbers.lack if cause.numbers else None
    is_shared = cause.numbers and cause.numbers.shared
    if len(cause.products) == 1 and not is_shared and lack is not Lack.DEMAND:
        is_certain = cause.basis is Basis.EVERY_PLAN and lack not in (None, Lack.UNITS)
        if not is_certain:
            _measure_stock(cause, prober)
    if not cause.numbers:
        _measure_shared(cause, replace(prober, patience=min(prober.patience, BRIEF_SECONDS)))


def _measure_stock(cause: Cause, prober: Prober) -> None:
    """The room that one product lacks in the period, or else the units from nowhere."""
    part, period, counted = cause.conflict, cause.period, cause.numbers
    product = part.product(cause.products[0])
    ample, limit = ample_stocks(part)[product.name], product.periods.storage_limit[period]
    bound = counted.excess if counted and cause.basis is Basis.EVERY_PLAN else 0.0
    roomy = replace(
        part, limits=tuple(each for each in part.limits if each.on is not Limited.STOCK)
    )

    def with_room(room: float) -> Portfolio:
        return part.with_product(product.with_period(period, storage_limit=room))

    def with_units(units: float, room: float | None = None, whole: Portfolio = roomy) -> Portfolio:
        receipt = min(product.periods.receipts[period] + units, MAX_MAGNITUDE)
        return whole.with_product(product.with_period(period, receipts=receipt, storage_limit=room))

    unexpiring = product.with_period(period, storage_limit=None).with_plant(shelf_life=None)
    is_short = bound or prober.ask(roomy.with_product(unexpiring), period).refuted
    if not is_short:
        if limit is not None and (room := _fewest(cause, prober, with_room, limit, ample)):
            cause.numbers = Certificate(Lack.ROOM, period, {product.name: room}, limit)
        if cause.numbers or not prober.ask(with_units(0.0), period).refuted:
            return
    if missing := _fewest(cause, prober, with_units, 0.0, ample, bound):
        balance = next(b for b in balances(part, cause.calendars) if b.name == product.name)
        needed = float(balance.least_sales[: period + 1].sum() + max(balance.floor[period], 0.0))
        cause.numbers = Certificate(Lack.UNITS, period, {product.name: needed}, needed - missing)
        if is_short and prober.gets_through(with_units(missing, limit, part), period):
            cause.shortfall = missing


def _fewest(
    cause: Cause,
    prober: Prober,
    change: Callable[[float], Portfolio],
    present: float,
    ample: float,
    bound: float = 0.0,
) -> float | None:
    """The least amount that gets a plan through, if proven. Its calendars go to the cause.

    No less than `bound` can do. The count under a plan's calendars mostly gives their amount
    exactly, so bisection is needed only where that guess fails or better calendars keep coming.
    """
    calendars, is_proven = cause.calendars, True

    def is_enough(amount: float) -> bool:
        nonlocal calendars, is_proven
        answer = prober.ask(change(amount), cause.period)
        is_proven = is_proven and bool(answer.calendars or answer.refuted)
        calendars = {**calendars, **(answer.calendars or {})}
        return answer.calendars is not None

    too_little, enough = present, math.inf
    for _ in range(_MOST_GUESSES):
        counted = refute(change(present), calendars, prober.monitor, cause.period)
        guess = present + counted.excess if counted else present
        if not (present < guess < enough and is_enough(guess)):
            break
        if (enough := guess) <= bound or not is_enough(max(guess - _RESOLUTION * ample, present)):
            too_little = guess
            break
    if enough == math.inf and not is_enough(enough := rounded(ample)):
        return None
    if too_little < enough:
        enough = least(is_enough, too_little, enough, prober.monitor, _EXACT)
    if not is_proven:
        return None
    cause.calendars, cause.basis = calendars, Basis.EVERY_PLAN
    return enough


def _measure_shared(cause: Cause, prober: Prober) -> None:
    """Room in a warehouse, or else a line's hours in the last period that can still help."""
    part, period, stocks = cause.conflict, cause.period, ample_stocks(cause.conflict)

    def is_mended_by(change: Callable[[float], Portfolio], ample: float, at: Certificate) -> bool:
        def is_enough(amount: float) -> bool:
            return prober.gets_through(change(amount), period)

        if is_enough(most := rounded(at.available + ample)):
            needed = least(is_enough, at.available, most, prober.monitor)
            cause.numbers = replace(at, needs={cause.products[0]: needed})
            cause.basis = Basis.ONE_PLAN
        return cause.numbers is not None

    for limit in stock_limits(part):
        ample = sum(p.plant.space * stocks[p.name] for p in part.products_under(limit))
        numbers = Certificate(Lack.ROOM, period, {}, limit.most, limit.name)
        if is_mended_by(partial(with_most, part, limit.name), ample, numbers):
            return
    for line in part.lines:
        routes = [(Route.of(each.plant), each) for each in part.products_on(line)]
        last = period - min(route.lead_time for route, _ in routes)
        if last >= 0 and line.capacity[last] is not None:
            ample = sum(route.load(stocks[each.name]) for route, each in routes)
            hours, run = float(hours_on_offer(line)[last]), range(last, last + 1)
            numbers = Certificate(Lack.HOURS, period, {}, hours, line.name, run)
            if is_mended_by(partial(_offering, part, line, last), ample, numbers):
                return


def _offering(part: Portfolio, line: Line, period: int, hours: float) -> Portfolio:
    return with_hours(part, line.name, {period: hours - float(hours_on_offer(line)[period])})


def _filter(cause: Cause, prober: Prober) -> None:
    """Lifts each rule in turn, and leaves it lifted if there is still no plan."""
    is_needed = _judge(cause, prober)
    rules = [each for each in reversed(RELAXATIONS) if each.is_lifted]
    for relaxation in sorted(rules, key=lambda each: each.may_hurt):
        products = map(cause.conflict.product, cause.products)
        if not (bound := [each for each in products if relaxation.values(each, cause.period)]):
            continue
        prober.monitor.check()
        lifted = with_products(cause.conflict, map(relaxation.lifted, bound))
        if (verdict := is_needed(lifted)) is False and not relaxation.may_hurt:
            cause.conflict = lifted
        elif verdict:
            cause.obstacles = (Obstacle(relaxation, tuple(p.name for p in bound)), *cause.obstacles)


def _judge(cause: Cause, prober: Prober) -> Callable[[Portfolio], bool | None]:
    """Whether the cause has gone from a portfolio. None is too hard to tell.

    Where the cause is a count, that is counted again, which is far quicker than a search.
    """
    calendars = cause.calendars if cause.basis is Basis.CALENDARS else prober.decided
    last = cause.numbers.period if cause.numbers else cause.period
    counted = refute(cause.conflict, calendars, prober.monitor, last)
    brief = replace(prober, patience=0.0 if is_large(cause.conflict) else prober.patience)

    def is_gone(portfolio: Portfolio) -> bool | None:
        if counted:
            left = refute(portfolio, calendars, prober.monitor, last)
            return left is None or _is_shortage(left) != _is_shortage(counted)
        answer = brief.ask(portfolio, cause.period)
        return False if answer.refuted else True if answer.calendars else None

    return is_gone


def _is_shortage(certificate: Certificate) -> bool:
    return certificate.lack in (Lack.HOURS, Lack.UNITS)
