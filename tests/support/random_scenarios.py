"""Seeded scenarios that mix every feature of the model."""

import random

from promolot.model.rules import Agreed
from tests.support.cases import scenario_of


def random_scenario(seed, horizon=None, *, every_rule=True):
    """Without `every_rule`, only the paper's fields, discounts and durations."""
    rng = random.Random(seed)
    horizon = horizon or rng.randint(1, 9)
    digits = rng.choice([-1, 0, 2])  # round numbers make ties and exact fits

    def amount(low, high):
        return round(rng.uniform(low, high), digits)

    def column(low, high, other=0, chance=0.1):
        return [other if rng.random() < chance else amount(low, high) for _ in range(horizon)]

    def rates(low, high):
        return [value / 100 for value in column(100 * low, 100 * high)]

    def sometimes(**entries):
        return {key: value for key, value in entries.items() if rng.random() < 0.3}

    def lift():
        unit = rng.choice(["units", "percent"])
        if rng.random() < 0.3:
            return {"unit": unit, "peak": amount(30, 130), "decay": rng.choice([0, 0.3, 1])}
        curve = [amount(30, 140), amount(0, 60), amount(-60, 10)]
        return {"unit": unit, "curve": curve[: rng.randint(1, 3)]}

    levels = [
        {"name": name, "cost": column(50, 600), "lift": lift()}
        | sometimes(discount_percent=rng.choice([5, 20]), duration=rng.randint(2, 3))
        for name in "ABC"[: rng.randint(0, 3)]
    ]
    names = [level["name"] for level in levels]
    columns = {
        "baseline": column(10, 90),
        "price": rates(9, 14),
        "unit_cost": rates(2, 8),
        "setup_cost": column(40, 400),
        "holding_cost": rates(0, 1.2),
        "capacity": column(70, 260, other=rng.choice([0, None])),
    }
    plant = sometimes(capacity_usage=rng.choice([0.5, 1.3]), opening_stock=amount(0, 150))
    rules = {}
    if every_rule:
        columns |= sometimes(
            overtime_capacity=column(10, 60),
            safety_stock=column(0, 40),
            storage_limit=column(40, 220, other=None),
            fixed_production=column(0, 100, other=None, chance=0.8),
            closed=[rng.random() < 0.2 for _ in range(horizon)],
            pinned=[rng.choice(names + [None] * 12) for _ in range(horizon)],
        )
        columns["overtime_cost"] = rates(0, 3)
        plant |= sometimes(
            setup_time=amount(5, 30), min_lot=amount(40, 120), lost_sale_penalty=rng.randint(0, 3)
        )
        rules = sometimes(
            budget=amount(0, 1200),
            max_promotions=rng.randint(0, 3),
            min_gap=rng.randint(1, 2),
            running={"level": names[0], "age": rng.randint(1, 3)} if names else None,
        )
    return scenario_of(plant=plant, levels=levels, rules=rules, **columns)


def releasable_scenario(seed, horizon=None):
    """With the rules of version 2 as well."""
    digits = seed % 3 - 1
    return with_release_rules(
        random_scenario(seed, horizon),
        seed,
        lambda rng, most: round(rng.uniform(9, 25 * most), digits),
    )


def with_release_rules(scenario, seed, quantity):
    """Each new rule by chance. `quantity(rng, most)` gives up to so many small batches."""
    rng, horizon = random.Random(f"release {seed}"), scenario.horizon

    def sometimes(chance, **entries):
        return {key: value for key, value in entries.items() if rng.random() < chance}

    def now_and_then(most):
        return [quantity(rng, most) if rng.random() < 0.25 else 0 for _ in range(horizon)]

    plant = sometimes(0.45, lot_multiple=quantity(rng, 3), shelf_life=rng.randint(1, 3))
    plant |= sometimes(0.3, lead_time=rng.randint(1, 2), safety_stock_penalty=rng.randint(0, 4))
    if "lead_time" in plant:  # or else hardly any would get through the first periods
        plant["lost_sale_penalty"] = rng.randint(0, 3)
    columns = sometimes(0.3, receipts=now_and_then(3), expiring=now_and_then(1))
    if "safety_stock_penalty" in plant:
        columns["safety_stock"] = [quantity(rng, 2) for _ in range(horizon)]
    choices = [None, None, *(level.name for level in scenario.levels)]
    starts = tuple(rng.choice(choices) for _ in range(rng.randint(1, horizon)))
    frozen = rng.randint(0, min(2, len(starts)))
    agreed = Agreed(starts=starts, frozen=frozen, change_cost=2 * quantity(rng, 3))
    rules = sometimes(0.3, agreed=agreed)
    return scenario.with_plant(**plant).with_periods(**columns).with_rules(**rules)


def hard_scenario(horizon=104, levels=20, seed=1):
    """Many levels that barely decay, under a tight budget."""
    rng = random.Random(seed)

    def column(low, high):
        return [round(rng.uniform(low, high), 2) for _ in range(horizon)]

    return scenario_of(
        baseline=column(700, 1300),
        price=10,
        unit_cost=column(5.5, 6.5),
        setup_cost=column(3500, 4500),
        holding_cost=0.05,
        capacity=column(2500, 4500),
        plant={"opening_stock": 1500},
        levels=[
            {
                "name": f"L{k}",
                "cost": column(2000 + 500 * k, 2400 + 500 * k),
                "lift": {"unit": "percent", "peak": 20 + 5 * k, "decay": 0.02 + 0.001 * k},
            }
            for k in range(levels)
        ],
        rules={"budget": 350 * horizon, "max_promotions": horizon // 12},
    )
