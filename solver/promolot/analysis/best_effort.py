"""Best effort: the best plan of an elastic portfolio, which always has one and breaks the least.

Rules give way in this order: safety stock, then waste and late or lost sales, then limits, and last
the planner's own pins and fixed lots. The first two become penalties, each far above the one
before. Those always leave a way out, so the others give way only where the pins and fixed lots
alone break them. No stock and no hours are invented.
"""

from dataclasses import replace
from itertools import groupby

import numpy as np

from promolot.analysis.search import brief_seconds
from promolot.coordination.method import solve_together
from promolot.coordination.search import is_small, warm_start
from promolot.model.calendar import (
    BUDGET_SLACK,
    Calendar,
    Promotion,
    promotion_spend,
    promotions,
    required_starts,
)
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.limit import Limit, Limited
from promolot.model.monitor import Halted, Monitor, Progress
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import price_portfolio, promotion_use
from promolot.model.product import Product
from promolot.model.result import Result, System
from promolot.model.route import TOLERANCE, Route, hours_on_offer

_DETERRENT, _MILD = 2500.0, 0.3  # weights. One from 0.3 to 4 shapes a plan about equally well
_ROUGH_GAP = 0.02
_COOLINGS = (6, 24, 48)
_LATE = 0.6  # of a lost sale, so that a customer waits for one period rather than go without


def solve_elastic(
    portfolio: Portfolio, system: System, monitor: Monitor, gap: float, start: Result | None
) -> None:
    """Offer the monitor ever better plans of the elastic portfolio. Halted passes through.

    Multipliers climb too slowly to reach a deterrent. So products that share anything are first
    solved under mild penalties, which shape the plan. The real ones then start from that plan.
    """
    strict = elastic(portfolio, _DETERRENT)
    if portfolio.is_single:
        solve_together(strict, system, monitor, gap, start)
        return
    shown = None

    def pass_on(progress: Progress) -> None:
        nonlocal shown
        monitor.activity = progress.activity
        if progress.best and progress.best is not shown:
            shown = progress.best
            monitor.offer(price_portfolio(strict, shown.plans))

    mild = monitor.aside(pass_on)
    try:
        mild.enough = min(brief_seconds(portfolio), monitor.seconds_left) / 2
        solve_together(elastic(portfolio, _MILD), system, mild, max(gap, _ROUGH_GAP), start)
    except Halted:
        monitor.check()
    shaped = Result.of_plan(mild.best, portfolio.labels, mild.worth) if mild.best else None
    if shaped is None or is_small(portfolio):
        solve_together(strict, system, monitor, gap, shaped)
    elif system is System.INTEGRATED:
        warm_start(strict, shaped, monitor, _COOLINGS[: 1 if gap else None])


def elastic(portfolio: Portfolio, weight: float) -> Portfolio:
    """Going short of a unit costs `weight` times all the money that a unit can move."""
    short = weight * max(_money_a_unit(portfolio, product) for product in portfolio.products)
    short = min(short, MAX_MAGNITUDE)
    # A customer comes before a unit of safety stock that is missing in every period.
    under_safety_stock = short / (1.5 * portfolio.horizon)

    def loosened(product: Product) -> Product:
        product = _with_penalties(product, under_safety_stock, short)
        return _with_own_limits_raised(_without_clashing_starts(product))

    portfolio = _with_fixed_lots_that_fit(portfolio.with_each(loosened))
    limits = tuple(part for limit in portfolio.limits for part in _raised(portfolio, limit))
    return replace(portfolio, limits=limits)


def _money_a_unit(portfolio: Portfolio, product: Product) -> float:
    periods, plant = product.periods, product.plant
    offer = periods if product.line is None else portfolio.line(product.line)
    lumps = max(periods.setup_cost) + max((max(each.cost) for each in product.levels), default=0.0)
    lot = max(*periods.baseline, *periods.orders, *periods.safety_stock) or 1.0
    rates = max(periods.price) + max(periods.unit_cost) + sum(periods.holding_cost)
    rates += max(offer.overtime_cost) * plant.capacity_usage + (plant.lost_sale_penalty or 0.0)
    return rates + lumps / lot or 1.0


def _with_penalties(product: Product, under_safety_stock: float, short: float) -> Product:
    """What the product allows already keeps its own cost."""
    plant, costs = product.plant, {"lost_sale_penalty": short, "waste_cost": short}
    if any(product.periods.safety_stock):
        costs["safety_stock_penalty"] = under_safety_stock
    if plant.lost_sale_penalty is None:
        *late, last = product.periods.backlog_cost
        late = [_LATE * short if cost is None else cost for cost in late]
        product = product.with_periods(backlog_cost=[*late, last])
    return product.with_plant(**{n: c for n, c in costs.items() if getattr(plant, n) is None})


def _without_clashing_starts(product: Product) -> Product:
    """Keeps as many pinned and frozen starts as the gaps and closed periods allow.

    A pin is the planner's later word, so it wins over what is frozen.
    """
    pins, agreed, closed = product.periods.pinned, product.rules.agreed, product.periods.closed
    wanted = tuple(pin or start for pin, start in zip(pins, required_starts(product), strict=True))
    chains: list[tuple[tuple[int, int], int, list[Promotion]]] = [((0, 0), 0, [])]
    for each in promotions(product, wanted):
        free_from = each.start + each.level.duration + product.rules.min_gap
        if each.start < 0:
            chains = [((0, 0), free_from, [])]
        elif not any(closed[each.runs]):
            before = [chain for chain in chains if chain[1] <= each.start]
            if before:
                (count, pinned), _, kept = max(before, key=lambda chain: chain[0])
                worth = count + 1, pinned + bool(pins[each.start])
                chains.append((worth, free_from, [*kept, each]))
    starts = {each.start for each in max(chains, key=lambda chain: chain[0])[2]}

    def only_kept(calendar: Calendar) -> Calendar:
        return tuple(name if period in starts else None for period, name in enumerate(calendar))

    if agreed:
        frozen = only_kept(wanted)[: agreed.frozen]
        agreed = replace(agreed, starts=(*frozen, *agreed.starts[agreed.frozen :]))
    return product.with_periods(pinned=only_kept(pins)).with_rules(agreed=agreed)


def _with_own_limits_raised(product: Product) -> Product:
    calendar, rules = required_starts(product), product.rules
    needs = {
        "budget": promotion_spend(product, calendar),
        "max_promotions": sum(start is not None for start in calendar),
    }
    limits = {name: getattr(rules, name) for name in needs}
    return product.with_rules(
        **{name: max(most, needs[name]) for name, most in limits.items() if most is not None}
    )


def _raised(portfolio: Portfolio, limit: Limit) -> list[Limit]:
    """To what the pinned and frozen starts take, and only in the periods where they take more."""
    if limit.on is Limited.STOCK:
        return [limit]
    span, products = limit.span(portfolio.horizon), portfolio.products_under(limit)
    use = np.sum([promotion_use(limit.on, p, required_starts(p))[span] for p in products], axis=0)
    if limit.on.is_a_total:
        use[:] = use.sum()
    most = np.where(use > limit.most * (1 + BUDGET_SLACK), use, limit.most).tolist()
    parts: list[Limit] = []
    first = span.start + 1
    for value, periods in groupby(most):
        last = first + len(list(periods)) - 1
        name = f"{limit.name[:400]} ({first})" if parts else limit.name
        parts.append(replace(limit, name=name, most=value, first=first, last=last))
        first = last + 1
    return parts


def _with_fixed_lots_that_fit(portfolio: Portfolio) -> Portfolio:
    """Where hours are too few, the smallest lots stay whole and the next is cut to what is left."""
    free = {line.name: hours_on_offer(line) for line in portfolio.lines}
    lots = {each.name: list(each.periods.fixed_production) for each in portfolio.products}
    fixed = [
        (Route.of(product.plant).load(lot), period, product)
        for product in portfolio.products
        for period, lot in enumerate(product.periods.fixed_production)
        if lot
    ]
    for load, period, product in sorted(fixed, key=lambda entry: entry[0]):
        route, own = Route.of(product.plant), hours_on_offer(product.periods)
        shared = own if product.line is None else free[product.line]
        if load > (hours := float(min(own[period], shared[period]))) * (1 + TOLERANCE):
            lot = float(route.round_down(route.units_in(hours)))
            is_made = lot > 0 and lot >= route.least_lot
            lots[product.name][period], load = (lot, route.load(lot)) if is_made else (None, 0.0)
        shared[period] -= load
    return portfolio.with_each(lambda each: each.with_periods(fixed_production=lots[each.name]))
