"""Seeded portfolios as file contents: small ones with every rule, and years of many products."""

import math
import random

from promolot.files.scenario.versions import FORMAT
from tests.support.random_scenarios import ordinary_rules, random_file


def portfolio_file(horizon, products, lines=(), limits=()):
    return {
        "format": FORMAT,
        "version": 2,
        "periods": {"label": [f"W{week + 1}" for week in range(horizon)]},
        "products": list(products),
        "lines": list(lines),
        "limits": list(limits),
    }


def small_portfolio(seed):
    """Two products on a line, with costs of ordinary sizes."""
    return random_file(seed, 2, rules=ordinary_rules(seed) | {"line"})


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
