"""A file of either shape as the manual describes it, for the oracles. It uses none of Promolot."""

import math
from types import SimpleNamespace

_MAKER = {"capacity": None, "overtime_capacity": 0, "overtime_cost": 0}
_PERIODS = {
    **_MAKER,
    **dict.fromkeys(["baseline", "price", "unit_cost", "setup_cost", "holding_cost"], 0),
    **dict.fromkeys(["safety_stock", "receipts", "expiring", "closed", "orders"], 0),
    **dict.fromkeys(["storage_limit", "fixed_production", "pinned", "backlog_cost"]),
}
_PLANT = {
    **dict.fromkeys(["capacity_usage", "space"], 1),
    **dict.fromkeys(["opening_stock", "setup_time", "min_lot", "lead_time"], 0),
    **dict.fromkeys(["lost_sale_penalty", "safety_stock_penalty", "lot_multiple", "shelf_life"]),
    "waste_cost": None,
    "value_stock": False,
}
_RULES = {"min_gap": 0, **dict.fromkeys(["budget", "max_promotions", "running", "agreed"])}
_AGREED = {"starts": [], "frozen": 0, "change_cost": 0}
_LEVEL = {"name": None, "lift": None, "discount_percent": 0, "duration": 1, "takes_from": {}}


def read(file):
    """Products, lines and limits, with every default filled in and every column a list."""
    horizon = len(file["periods"]["label"])

    def columns(given, defaults):
        values = _filled(given, defaults).items()
        return {key: each if isinstance(each, list) else [each] * horizon for key, each in values}

    def level(given):
        cost = columns({"cost": given.get("cost", 0)}, {"cost": 0})
        return SimpleNamespace(**_filled(given, _LEVEL, but="cost"), **cost)

    def product(given):
        rules = _filled(given.get("rules", {}), _RULES)
        rules["agreed"] = SimpleNamespace(**_filled(rules["agreed"] or {}, _AGREED))
        return SimpleNamespace(
            name=given.get("name"),
            line=given.get("line"),
            levels={each["name"]: level(each) for each in given.get("levels", [])},
            **columns(given["periods"], _PERIODS),
            **_filled(given.get("plant", {}), _PLANT),
            **rules,
        )

    products = [product(each) for each in file.get("products", [file])]
    lines = [
        SimpleNamespace(name=each["name"], **columns(each, _MAKER))
        for each in file.get("lines", [])
    ]
    usual = {"products": [each.name for each in products], "first": 1, "last": horizon}
    limits = [
        SimpleNamespace(**_filled(each, {"on": None, "most": None, **usual}))
        for each in file.get("limits", [])
    ]
    return SimpleNamespace(horizon=horizon, products=products, lines=lines, limits=limits)


def _filled(given, defaults, but=None):
    unknown = given.keys() - defaults.keys() - {"name", "label", but}
    assert not unknown, f"the oracles have not been taught {unknown}"
    return {key: usual if given.get(key) is None else given[key] for key, usual in defaults.items()}


def lift_at(level, age):
    """In the level's own unit. None once it is over."""
    if "curve" in level.lift:
        return level.lift["curve"][age] if age < len(level.lift["curve"]) else None
    share = math.exp(-level.lift.get("decay", 0) * age)
    return level.lift["peak"] * share if share >= 1e-9 else None


def demand_and_price(product, period, level, age):
    """Before rivals, where the latest promotion is of this level and age. No level is none yet."""
    baseline, price = product.baseline[period], product.price[period]
    if level is None:
        return max(product.orders[period], baseline), price
    lift = (lift_at(level, age) or 0) * (baseline / 100 if level.lift["unit"] == "percent" else 1)
    discount = level.discount_percent if age < level.duration else 0
    return max(product.orders[period], baseline + lift), price * (1 - discount / 100)


def open_to_rivals(product, period):
    """The units of which rivals take their percent."""
    return max(0, product.baseline[period] - product.orders[period])


def may_owe(product, period):
    has_hard_floor = product.safety_stock[period] > 0 and product.safety_stock_penalty is None
    return product.backlog_cost[period] is not None and not has_hard_floor


def value_in_stock(product):
    return min(product.unit_cost) if product.value_stock else 0


def given_back(product):
    """By each unit that is still owed after the last period."""
    return max(*product.price, value_in_stock(product))


def promotion_before(product):
    """The level and age of the latest promotion, in the period before the first."""
    running = product.running
    return (product.levels[running["level"]], running["age"] - 1) if running else (None, 0)


def periods_under(limit):
    """The groups of periods whose use is held against the limit."""
    periods = range(limit.first - 1, limit.last)
    return [periods] if limit.on in ("spend", "starts") else [[each] for each in periods]
