"""Seeded portfolios as file contents: small ones with every rule, and years of many products."""

import math
import random

from promolot.files.scenario.versions import FORMAT


def portfolio_file(horizon, products, lines=(), limits=()):
    return {
        "format": FORMAT,
        "version": 2,
        "periods": {"label": [f"W{week + 1}" for week in range(horizon)]},
        "products": list(products),
        "lines": list(lines),
        "limits": list(limits),
    }


def small_portfolio(seed, *, countable=False):
    """A countable one has whole lots of a few sizes and no lost sales, so plans can be listed."""
    dice = random.Random(seed)
    horizon = 3 if countable else dice.randint(3, 5)
    names = ["A", "B", "C"][: 2 if countable else dice.randint(2, 3)]
    line = {
        "name": "Line",
        "capacity": [dice.choice([12, 20, 24, 30]) * len(names) for _ in range(horizon)],
        "overtime_capacity": dice.choice([0, 15]),
        "overtime_cost": dice.choice([0, 1.5, 6]),
    }
    products = [_small_product(dice, name, names, horizon, countable) for name in names]
    mosts = {"spend": (0, 60), "starts": (0, 3), "running": (1, 2), "stock": (25, 70)}
    limits = [
        {
            "name": on,
            "on": on,
            "most": dice.randint(*mosts[on]),
            "products": dice.sample(names, dice.randint(2, len(names))),
            "first": dice.randint(1, 2),
            "last": dice.randint(2, horizon),
        }
        for on in mosts
        if dice.random() < 0.4
    ]
    return portfolio_file(horizon, products, [line], limits)


def _small_product(dice, name, names, horizon, countable):
    def column(least, most):
        return [dice.randint(least, most) for _ in range(horizon)]

    def sometimes(chance, **entries):
        return entries if dice.random() < chance else {}

    levels = [
        {
            "name": level,
            "cost": column(5, 40),
            "lift": {"unit": "units", "curve": [dice.randint(4, 14), dice.randint(-3, 6)]},
            "duration": dice.choice([1, 1, 2]),
            "discount_percent": dice.choice([0, 10]),
            "takes_from": {
                other: dice.choice([-15, 10, 25])
                for other in names
                if other != name and dice.random() < 0.3
            },
        }
        for level in ["Flyer", "Display"][: 1 if countable else dice.randint(1, 2)]
    ]
    is_on_the_line, lead_time = dice.random() < 0.85, int(dice.random() < 0.25)
    periods = {
        "baseline": column(8, 18),
        "price": dice.randint(7, 12),
        "unit_cost": column(2, 4),
        "setup_cost": column(10, 45),
        "holding_cost": dice.choice([0, 0.5, 1]),
        **sometimes(0.3, safety_stock=dice.randint(1, 6)),
        **sometimes(0.15, receipts=column(0, 4)),
        **sometimes(0.15, fixed_production=[*[None] * (horizon - 1), dice.randint(0, 12)]),
        **sometimes(0.2 if is_on_the_line else 1, capacity=dice.randint(22, 40)),
        **sometimes(0 if is_on_the_line else 1, overtime_capacity=10, overtime_cost=2),
    }
    plant = {
        "capacity_usage": dice.choice([0.5, 1, 1.25]),
        "setup_time": dice.randint(0, 6),
        "opening_stock": dice.randint(0, 10) + 18 * lead_time,
        "lead_time": lead_time,
        "space": dice.choice([1, 2]),
        **sometimes(0.3, min_lot=dice.randint(5, 20)),
        **sometimes(0.3, shelf_life=dice.randint(1, 3)),
        **sometimes(0.3, safety_stock_penalty=dice.choice([0.5, 3])),
        **sometimes(1 if countable else 0.25, lot_multiple=14 if countable else dice.randint(2, 9)),
        **sometimes(0 if countable else 0.5, lost_sale_penalty=dice.choice([0, 2])),
    }
    agreed = {"starts": [None, "Flyer"], "frozen": dice.randint(0, 2), "change_cost": 12}
    rules = {
        "min_gap": dice.randint(0, 1),
        **sometimes(0.2, budget=dice.randint(10, 50)),
        **sometimes(0.2, max_promotions=1),
        **sometimes(0.2, running={"level": "Flyer", "age": 1}),
        **sometimes(0.2, agreed=agreed),
    }
    line = {"line": "Line"} if is_on_the_line else {}
    return {
        "name": name,
        **line,
        "periods": periods,
        "plant": plant,
        "levels": levels,
        "rules": rules,
    }


def busy_line(seed=0, products=5, horizon=26, **plant):
    """Too large to prove: a line that promotions would overload, with a budget and one slot."""
    dice = random.Random(seed)

    def product(number):
        size, peak = dice.uniform(600, 1400), dice.uniform(0, 2 * math.pi)
        baseline = [round(size * (1 + 0.2 * math.sin(peak + week / 4))) for week in range(horizon)]
        lift = {"unit": "percent", "curve": [dice.randint(90, 140), 40, -10]}
        costs = {"price": 10, "unit_cost": 6, "setup_cost": 900, "holding_cost": 0.25}
        return {
            "name": f"P{number + 1}",
            "line": "Line",
            "periods": {"baseline": baseline, **costs},
            "plant": {"capacity_usage": 0.005, "setup_time": 3, "opening_stock": 2 * size, **plant},
            "levels": [{"name": "Flyer", "cost": round(3 * size), "lift": lift}],
            "rules": {"min_gap": 2},
        }

    line = {"name": "Line", "capacity": 7 * products, "overtime_capacity": 6, "overtime_cost": 150}
    limits = [
        {"name": "Budget", "on": "spend", "most": 400 * products * horizon},
        {"name": "Slots", "on": "running", "most": max(1, products // 5)},
    ]
    return portfolio_file(horizon, map(product, range(products)), [line], limits)
