"""The best profit of a countable portfolio, by trying every calendar with every set of lots."""

import math
from itertools import product as combinations

from tests.support.portfolio_calendars import at, options_of, periods_under

_MOST_MULTIPLES = 6
_DUST = 1e-9


def best_by_brute_force(file):
    """None if there is no plan."""
    horizon, products = len(file["periods"]["label"]), file["products"]
    best = -math.inf
    for options in combinations(*(options_of(product, horizon) for product in products)):
        supplies = [
            list(_supplies(product, own, options, horizon))
            for product, own in zip(products, options, strict=True)
        ]
        for chosen in combinations(*supplies):
            if sum(profit for profit, _, _ in chosen) > best:  # sharing only ever costs
                best = max(best, _profit(file, options, chosen))
    return best if best > -math.inf else None


def _supplies(product, own, options, horizon):
    """The profit, loads and stocks of each valid way to serve the calendar."""
    periods, plant = product["periods"], product["plant"]
    sales = [
        own.demand[t]
        - periods["baseline"][t] * sum(o.percent_taken(product["name"], t) for o in options) / 100
        for t in range(horizon)
    ]
    sizes = [n * plant["lot_multiple"] for n in range(_MOST_MULTIPLES + 1)]
    sizes = [lot for lot in sizes if lot == 0 or lot >= plant.get("min_lot", 0)]
    fixed = [at(periods, "fixed_production", t, None) for t in range(horizon)]
    for lots in combinations(*(sizes if lot is None else [lot] for lot in fixed)):
        profit, stock = -sum(own.spend) - own.change_cost, plant["opening_stock"]
        loads, stocks, joined = [], [], [stock]
        for t, lot in enumerate(lots):
            made = t - plant["lead_time"]
            joined.append((lots[made] if made >= 0 else 0) + at(periods, "receipts", t))
            stock += joined[-1] - sales[t]
            load = plant["capacity_usage"] * lot + plant["setup_time"] if lot else 0
            under = max(at(periods, "safety_stock", t) - stock, 0)
            if (
                stock < -_DUST
                or stock > sum(joined[-plant.get("shelf_life", horizon + 1) :]) + _DUST
                or (under > _DUST and "safety_stock_penalty" not in plant)
                or (overtime := _overtime_cost(periods, t, load)) is None
            ):
                break
            profit += own.price[t] * sales[t] - periods["unit_cost"][t] * lot - overtime
            profit -= periods["setup_cost"][t] * (lot > 0) + periods["holding_cost"] * stock
            profit -= plant.get("safety_stock_penalty", 0) * under
            loads.append(load if "line" in product else 0)
            stocks.append(plant["space"] * stock)
        else:
            yield profit, loads, stocks


def _overtime_cost(maker, period, load):
    overtime = max(load - at(maker, "capacity", period, math.inf), 0)
    if overtime > at(maker, "overtime_capacity", period) + _DUST:
        return None
    return overtime * at(maker, "overtime_cost", period)


def _profit(file, options, supplies):
    profits, loads, stocks = zip(*supplies, strict=True)
    [line] = file["lines"]
    overtime = [
        _overtime_cost(line, t, sum(each)) for t, each in enumerate(zip(*loads, strict=True))
    ]
    for limit in file["limits"]:
        uses = [
            stock if limit["on"] == "stock" else option.use(limit["on"])
            for product, option, stock in zip(file["products"], options, stocks, strict=True)
            if product["name"] in limit["products"]
        ]
        for periods in periods_under(limit):
            if sum(use[t] for use in uses for t in periods) > limit["most"] + _DUST:
                return -math.inf
    return -math.inf if None in overtime else sum(profits) - sum(overtime)
