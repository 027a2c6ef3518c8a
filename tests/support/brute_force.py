"""Every calendar with every whole lot, for tiny files in whole units. It uses none of Promolot."""

import math
from functools import cache
from itertools import product as combinations
from operator import le
from typing import NamedTuple

from tests.support.contract import (
    demand_and_price,
    given_back,
    may_owe,
    open_to_rivals,
    periods_under,
    promotion_before,
    read,
    value_in_stock,
)


class Calendar(NamedTuple):
    """One value a period in each sequence."""

    starts: tuple
    demand: list
    price: list
    running: list
    spend: list
    change_cost: float

    def use(self, on):
        return self.spend if on == "spend" else [bool(each) for each in getattr(self, on)]


def calendars_of(product):
    """Those that keep the product's own rules."""
    every = combinations([None, *product.levels], repeat=len(product.baseline))
    return [calendar for starts in every if (calendar := _calendar(product, starts))]


def best_by_brute_force(file, allows=lambda starts: True):
    """The best profit, or None if there is no plan. `allows` may rule out calendars."""
    file, best = read(file), -math.inf
    choices = [[c for c in calendars_of(each) if allows(c.starts)] for each in file.products]

    @cache
    def supplies(number, demand, price, is_sharing):
        return _supplies(file, file.products[number], demand, price, is_sharing)

    def ways(calendars, is_sharing):
        for n, own in enumerate(calendars):
            demand = _less_rivals(file.products[n], own, calendars)
            yield supplies(n, demand, own.price, is_sharing)

    def profit(calendars, chosen):
        spend = sum(sum(each.spend) + each.change_cost for each in calendars)
        return sum(way.profit for way in chosen) - spend

    with_nothing_shared = [
        (profit(calendars, chosen), calendars)
        for calendars in combinations(*choices)
        if all(_keeps(file, limit, calendars) for limit in file.limits if limit.on != "stock")
        for chosen in combinations(*ways(calendars, False))
    ]
    for most, calendars in sorted(with_nothing_shared, key=lambda entry: -entry[0]):
        for chosen in combinations(*ways(calendars, True)) if most > best else ():
            if profit(calendars, chosen) > best:  # sharing only ever costs
                best = max(best, profit(calendars, chosen) - _cost_of_sharing(file, chosen))
    return None if best == -math.inf else best


def _calendar(p, starts):
    (level, age), outcomes, running = promotion_before(p), [], []
    for t, name in enumerate(starts):
        age += 1
        if name:
            is_too_soon = level and age < level.duration + p.min_gap
            level, age = p.levels[name], 0
            if is_too_soon or any(p.closed[t : t + level.duration]):
                return None
        outcomes.append(demand_and_price(p, t, level, age))
        running.append(level if level and age < level.duration else None)
    spend = [p.levels[name].cost[t] if name else 0 for t, name in enumerate(starts)]
    changes = [t for t, name in enumerate(p.agreed.starts) if name != starts[t]]
    broken = [
        any(pin and pin != name for pin, name in zip(p.pinned, starts, strict=True)),
        any(t < p.agreed.frozen for t in changes),
        p.budget is not None and sum(spend) > p.budget,
        p.max_promotions is not None and sum(map(bool, starts)) > p.max_promotions,
    ]
    if any(broken):
        return None
    demand, price = zip(*outcomes, strict=True)
    return Calendar(starts, demand, price, running, spend, p.agreed.change_cost * len(changes))


def _less_rivals(p, own, calendars):
    def percent(t):
        return sum(c.running[t].takes_from.get(p.name, 0) for c in calendars if c.running[t])

    demand = [units - open_to_rivals(p, t) * percent(t) / 100 for t, units in enumerate(own.demand)]
    assert all(units == round(units) for units in demand)
    return tuple(map(round, demand))


class _Supply(NamedTuple):
    profit: float
    loads: tuple
    spaces: tuple

    def use(self, _):
        return self.spaces


def _supplies(file, p, demand, price, is_sharing):
    """The ways to serve this demand that no other beats with less of all that is shared.

    Stock is, for each unit and oldest first, the last period in which it may be sold. With it
    goes the number of units owed. A lot is chosen in the period in which it arrives.
    """
    space = p.space * any(is_sharing and limit.on == "stock" for limit in file.limits)
    profits = {
        (_opening_units(p), 0, (), ()): -value_in_stock(p) * (p.opening_stock + sum(p.receipts))
    }
    for t in range(file.horizon + p.lead_time):
        after, lots = {}, list(_lots(file, p, t - p.lead_time))
        for (units, owed, loads, spaces), before in profits.items():
            for lot, load, cost in lots:
                for left, unserved, gain in _sales(p, t, units, owed, lot, demand, price):
                    state = (
                        left,
                        unserved,
                        (*loads, load * is_sharing),
                        (*spaces, space * len(left)),
                    )
                    after[state] = max(after.get(state, -math.inf), before + gain - cost)
        profits = after
    ways = []
    for (_, _, loads, spaces), profit in sorted(profits.items(), key=lambda entry: -entry[1]):
        way = _Supply(profit, loads[p.lead_time :], spaces)
        if not any(all(map(le, each.loads + each.spaces, way.loads + spaces)) for each in ways):
            ways.append(way)
    return ways


def _opening_units(p):
    if not p.shelf_life:
        return (math.inf,) * p.opening_stock
    dated = [t for t, units in enumerate(p.expiring[: p.shelf_life]) for _ in range(units)]
    return tuple(dated + [p.shelf_life - 1] * p.opening_stock)[: p.opening_stock]


def _lots(file, p, t):
    """Each lot that may be made, with its load on a line and its cost."""
    if t < 0 or not p.fixed_production[t]:
        yield 0, 0, 0
    if t < 0 or p.fixed_production[t] == 0:
        return
    makers = [p, *(line for line in file.lines if line.name == p.line)]
    room = min(m.capacity[t] + m.overtime_capacity[t] for m in makers if m.capacity[t] is not None)
    sizes = [n for n in range(max(1, p.min_lot), room + 1) if n % (p.lot_multiple or 1) == 0]
    for lot in [p.fixed_production[t]] if p.fixed_production[t] else sizes:
        if (load := p.capacity_usage * lot + p.setup_time) <= room:
            cost = p.setup_cost[t] + p.unit_cost[t] * lot + _overtime_cost(p, t, load)
            yield lot, load if p.line else 0, cost


def _overtime_cost(maker, t, load):
    overtime = 0 if maker.capacity[t] is None else max(load - maker.capacity[t], 0)
    return math.inf if overtime > maker.overtime_capacity[t] else overtime * maker.overtime_cost[t]


def _sales(p, t, units, owed, lot, demand, price):
    """Each stock and backlog that the period may end with, and what that earns."""
    if t >= len(demand):
        yield (), 0, 0
        return
    units += (t + (p.shelf_life or math.inf),) * (lot + p.receipts[t])
    least = demand[t] if p.lost_sale_penalty is None else 0
    for accepted in range(least, demand[t] + 1):
        kept, unserved = units[owed + accepted :], max(owed + accepted - len(units), 0)
        earned = price[t] * accepted - (p.lost_sale_penalty or 0) * (demand[t] - accepted)
        for waste in range(1 if p.waste_cost is None else len(kept) + 1):
            if (cost := _cost_of_ending(p, t, kept[waste:], unserved)) is not None:
                yield kept[waste:], unserved, earned - cost - (p.waste_cost or 0) * waste


def _cost_of_ending(p, t, left, owed):
    """None if the period may not end so."""
    short = max(p.safety_stock[t] - len(left) + owed, 0)
    broken = [
        left and left[0] <= t,
        p.storage_limit[t] is not None and len(left) > p.storage_limit[t],
        owed and not may_owe(p, t),
        short > owed and p.safety_stock_penalty is None,
    ]
    costs = [
        p.holding_cost[t] * len(left),
        (p.safety_stock_penalty or 0) * short,
        (p.backlog_cost[t] or 0) * owed,
    ]
    if t == len(p.baseline) - 1:
        costs += [given_back(p) * owed, -value_in_stock(p) * len(left)]
    return None if any(broken) else sum(costs)


def _keeps(file, limit, parts):
    pairs = zip(file.products, parts, strict=True)
    uses = [part.use(limit.on) for p, part in pairs if p.name in limit.products]
    spans = periods_under(limit)
    return all(sum(use[t] for use in uses for t in span) <= limit.most for span in spans)


def _cost_of_sharing(file, supplies):
    if not all(_keeps(file, limit, supplies) for limit in file.limits if limit.on == "stock"):
        return math.inf
    pairs = list(zip(file.products, supplies, strict=True))
    return sum(
        _overtime_cost(line, t, sum(way.loads[t] for p, way in pairs if p.line == line.name))
        for line in file.lines
        for t in range(file.horizon)
    )
