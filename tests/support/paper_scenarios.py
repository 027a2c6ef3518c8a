"""Seeded scenarios within the paper's scope. Their costs and capacities are invented."""

import random

from tests.support.cases import level_of, scenario_of
from tests.support.random_scenarios import random_scenario


def paper_demand(seed, horizon):
    """The paper's two levels and no baseline. With one unit cost, the branching is exact."""
    column = _columns(seed, horizon)
    levels = [
        {"name": name, "cost": column(*costs), "lift": {"unit": "units", "peak": peak, "decay": 1}}
        for name, costs, peak in (("Level 1", (60, 140), 10**1.5), ("Level 2", (450, 720), 100))
    ]
    return scenario_of(
        price=column(11, 14),
        unit_cost=5,
        setup_cost=column(130, 260),
        holding_cost=column(0.3, 0.9),
        capacity=column(180, 300),
        plant={"capacity_usage": 2},
        levels=levels,
    )


def weekly_demand(seed, horizon):
    """A baseline of about 1,000, lift in percent, and capacity for about three weeks' demand."""
    column = _columns(seed, horizon)
    return scenario_of(
        baseline=column(700, 1300),
        price=10,
        unit_cost=6,
        setup_cost=column(1800, 2200),
        holding_cost=0.25,
        capacity=column(2300, 3700),
        plant={"opening_stock": 1500},
        levels=[
            level_of("Display", 50, 25, 12, 6, unit="percent", cost=column(1500, 2100)),
            level_of("Flyer", 110, 40, -10, unit="percent", cost=column(2700, 3700)),
        ],
    )


def any_costs(seed):
    """Small, with every feature that the paper's method covers. Making early often pays."""
    return random_scenario(seed, every_rule=False)


def steady_costs(seed):
    """The same, but making early never pays."""
    return any_costs(seed).with_periods(unit_cost=4)


def _columns(seed, horizon):
    rng = random.Random(seed)
    return lambda low, high: [round(rng.uniform(low, high), 1) for _ in range(horizon)]
