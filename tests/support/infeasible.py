"""Seeded scenarios that mostly have no plan, and what HiGHS says of their first periods."""

import random

from promolot.analysis.scaling import scale_capacity
from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.writing import to_dict
from tests.support.cases import level_of, scenario_of
from tests.support.highs import solve_with_highs
from tests.support.independent_mip import best_by_scip
from tests.support.random_scenarios import random_scenario, surprising_file


def tight_scenario(seed):
    rng = random.Random(seed)
    return _squeezed(seed, rng) if seed % 2 else _helped_by_promotions(rng)


def _squeezed(seed, rng):
    """Every feature, with less capacity and storage."""
    scenario = random_scenario(seed, rng.randint(2, 7))
    periods, squeeze = scenario.periods, rng.choice([0.3, 0.4, 0.6])
    scenario = scenario.with_periods(
        capacity=[capacity and round(capacity * squeeze, 1) for capacity in periods.capacity],
        storage_limit=[limit and round(limit * squeeze, 1) for limit in periods.storage_limit],
    )
    if scenario.plant.setup_time in scenario.periods.capacity:  # HiGHS rejects what is left of it
        return scenario.with_plant(setup_time=0)
    return scenario


def _helped_by_promotions(rng):
    """Nearly enough capacity and storage, so that a dip or a sell-off can make the difference."""
    horizon = rng.randint(3, 7)

    def column(*choices):
        return [rng.choice(choices) for _ in range(horizon)]

    dip = level_of("Dip", rng.choice([0, 5]), -rng.randint(10, 40), -5, cost=column(40, 60, 90))
    push = level_of("Push", rng.randint(10, 40), 5, cost=50, duration=rng.randint(1, 2))
    return scenario_of(
        baseline=column(45, 50, 60, 75),
        capacity=[80, *column(30, 45, 50, 60, 70)[1:]],
        storage_limit=column(None, 5, 15, 30),
        safety_stock=column(0, 0, 5),
        closed=column(True, *[False] * 7),
        pinned=column("Push", *[None] * 15),
        levels=[dip, push],
        plant={"min_lot": rng.choice([0, 0, 45, 60]), "opening_stock": rng.choice([0, 0, 20, 90])},
        rules={"budget": rng.choice([None, 60, 110]), "min_gap": rng.randint(0, 1)},
    )


def cut_after(scenario, period):
    def cut(column):
        return column[: period + 1] if isinstance(column, list) else column

    data = to_dict(scenario)
    data["periods"] = {name: cut(column) for name, column in data["periods"].items()}
    data["levels"] = [each | {"cost": cut(each.get("cost", 0))} for each in data.get("levels", [])]
    return from_dict(data)


def has_plan(scenario):
    return solve_with_highs(scenario, gap=1e-7).profit is not None


def with_free_units(scenario, units):
    """As if the last period could make this many more units, and made all that it could."""
    periods, plant = scenario.periods, scenario.plant
    lot = periods.fixed_production[-1]
    if lot is None:
        offered = periods.capacity[-1] + periods.overtime_capacity[-1]
        lot = (offered - plant.setup_time) / plant.capacity_usage
        lot = lot if lot >= plant.min_lot - 1e-9 else 0
    return scenario.with_period(-1, capacity=None, storage_limit=None, fixed_production=lot + units)


def first_periods(portfolio, count):
    """Cut as a file, so that it shares no code with the diagnosis."""

    def cut(columns):
        return {k: v[:count] if isinstance(v, list) else v for k, v in columns.items()}

    data = to_dict(portfolio)
    data["periods"], data["lines"] = cut(data["periods"]), list(map(cut, data.get("lines", [])))
    for product in data["products"]:
        product["periods"] = cut(product["periods"])
        product["levels"] = list(map(cut, product.get("levels", [])))
        if agreed := product.get("rules", {}).get("agreed"):
            agreed |= cut(agreed) | {"frozen": min(agreed.get("frozen", 0), count)}
    data["limits"] = [
        limit | {"last": min(limit.get("last") or count, count)}
        for limit in data.get("limits", [])
        if (limit.get("first") or 1) <= count
    ]
    return from_dict(data)


def tight_surprises(seed):
    """One or two products with rules of version 3, short of hours or of room."""
    rng = random.Random(seed)
    file = surprising_file(seed, rng.choice([1, 2]), rng.randint(2, 5))
    hours, room = rng.choice([(0.35, 1), (0.6, 0.5), (1, 0.2)])
    for product in file["products"]:
        product["plant"].pop("lost_sale_penalty", None)
        if limits := product["periods"].get("storage_limit"):
            product["periods"]["storage_limit"] = [each and each * room for each in limits]
    return scale_capacity(from_dict(file), hours)


def gets_through(portfolio, period):
    """By the independent programme."""
    return best_by_scip(to_dict(first_periods(portfolio, period + 1))) is not None
