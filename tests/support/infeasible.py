"""Seeded scenarios that mostly have no plan, and what HiGHS says of their first periods."""

import random
from dataclasses import replace

from promolot.files.scenario_dict import from_dict, to_dict
from promolot.model.level import CurveLift
from tests.support.highs import solve_with_highs
from tests.support.random_scenarios import random_scenario


def tight_scenario(seed):
    """Less capacity and storage, and promotions that may help: by a dip, or by selling stock."""
    rng = random.Random(seed)
    scenario = random_scenario(seed, rng.randint(2, 7))
    periods, squeeze = scenario.periods, rng.choice([0.3, 0.4, 0.6])
    scenario = scenario.with_periods(
        capacity=[capacity and round(capacity * squeeze, 1) for capacity in periods.capacity],
        storage_limit=[limit and round(limit * squeeze, 1) for limit in periods.storage_limit],
    )
    if scenario.plant.setup_time in scenario.periods.capacity:  # HiGHS rejects what is left of it
        scenario = scenario.with_plant(setup_time=0)
    if scenario.levels and rng.random() < 0.6:
        dip = CurveLift("units", (rng.choice([0, 5, 30]), -rng.randint(10, 50), -10))
        first, *others = scenario.levels
        scenario = replace(scenario, levels=(replace(first, lift=dip), *others))
    return scenario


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
