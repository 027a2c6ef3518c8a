"""Every calendar, and for each every whole-numbered lot. Only for tiny scenarios in whole units."""

import itertools
import math
import random

from promolot.model.calendar import demand_and_price, first_breach, promotion_spend
from tests.support.cases import level_of, scenario_of
from tests.support.random_scenarios import with_release_rules


def tiny_scenario(seed):
    """All quantities are whole and a unit takes one of capacity, so a whole plan is optimal."""
    rng = random.Random(seed)
    horizon = rng.randint(1, 5)

    def column(low, high):
        return [rng.randint(low, high) for _ in range(horizon)]

    def sometimes(**entries):
        return {key: value for key, value in entries.items() if rng.random() < 0.3}

    levels = [
        level_of(name, rng.randint(1, 4), rng.randint(-2, 2), cost=column(0, 25))
        | sometimes(discount_percent=25, duration=2)
        for name in "AB"
    ]
    return scenario_of(
        baseline=column(0, 3),
        price=column(6, 12),
        unit_cost=column(0, 6),
        setup_cost=column(0, 15),
        holding_cost=column(0, 3),
        capacity=column(1, 8),
        overtime_cost=column(0, 3),
        **sometimes(
            overtime_capacity=column(0, 2), safety_stock=column(0, 2), storage_limit=column(1, 6)
        ),
        levels=levels,
        plant=sometimes(opening_stock=3, setup_time=1, min_lot=3, lost_sale_penalty=1),
        rules=sometimes(budget=rng.randint(0, 40), max_promotions=1, min_gap=1),
    )


def tiny_releasable_scenario(seed):
    """The same with the rules of version 2, none of which makes a fraction pay."""
    return with_release_rules(tiny_scenario(seed), seed, lambda rng, most: rng.randint(1, most))


def legal_calendars(scenario):
    choices = [None, *(level.name for level in scenario.levels)]
    calendars = itertools.product(choices, repeat=scenario.horizon)
    return [calendar for calendar in calendars if not first_breach(scenario, calendar)]


def marketing_value(scenario, calendar, *, on_margin):
    demand, price = demand_and_price(scenario, calendar)
    margin = price - scenario.periods.unit_cost if on_margin else price
    return float(margin @ demand) - promotion_spend(scenario, calendar)


def best_profit(scenario, calendars):
    profit = max((_supply(scenario, calendar) for calendar in calendars), default=-math.inf)
    return None if profit == -math.inf else profit


def _supply(scenario, calendar):
    periods, plant = scenario.periods, scenario.plant
    fixed_cost = promotion_spend(scenario, calendar) + _change_cost(scenario, calendar)
    profits = {_opening_units(scenario): -fixed_cost}
    for t, (demand, price) in enumerate(zip(*demand_and_price(scenario, calendar), strict=True)):
        losable = 0 if plant.lost_sale_penalty is None else int(demand)
        last_period = t + plant.shelf_life if plant.shelf_life else math.inf
        after = {}
        for (units, profit), (lot, cost), lost in itertools.product(
            profits.items(), _lots(scenario, t - plant.lead_time), range(losable + 1)
        ):
            units += (last_period,) * int(lot + periods.receipts[t])
            sold = int(demand) - lost
            left = units[sold:]
            if sold <= len(units) and not (left and left[0] <= t):
                cost += _stock_cost(scenario, t, len(left)) + (plant.lost_sale_penalty or 0) * lost
                after[left] = max(after.get(left, -math.inf), profit + price * sold - cost)
        profits = {units: profit for units, profit in after.items() if profit > -math.inf}
    return max(profits.values(), default=-math.inf)


def _opening_units(scenario):
    """Stock is, for each unit and oldest first, the last period in which it may be sold."""
    life, count = scenario.plant.shelf_life, int(scenario.plant.opening_stock)
    if not life:
        return (math.inf,) * count
    dated = [
        t for t, units in enumerate(scenario.periods.expiring[:life]) for _ in range(int(units))
    ]
    return tuple(dated + [life - 1] * count)[:count]


def _stock_cost(scenario, t, stock):
    periods, penalty = scenario.periods, scenario.plant.safety_stock_penalty
    storage = math.inf if periods.storage_limit[t] is None else periods.storage_limit[t]
    short = max(0, periods.safety_stock[t] - stock)
    if stock > storage or (short and penalty is None):
        return math.inf
    return periods.holding_cost[t] * stock + (penalty or 0) * short


def _change_cost(scenario, calendar):
    agreed = scenario.rules.agreed
    pairs = zip(agreed.starts, calendar, strict=False) if agreed else ()
    return sum(agreed.change_cost for promised, started in pairs if promised != started)


def _lots(scenario, t):
    periods, plant = scenario.periods, scenario.plant
    yield 0, 0
    if t < 0:
        return
    room = periods.capacity[t] - plant.setup_time
    for lot in range(max(1, int(plant.min_lot)), int(room + periods.overtime_capacity[t]) + 1):
        if lot % (plant.lot_multiple or 1) == 0:
            overtime = periods.overtime_cost[t] * max(0, lot - room)
            yield lot, periods.setup_cost[t] + periods.unit_cost[t] * lot + overtime
