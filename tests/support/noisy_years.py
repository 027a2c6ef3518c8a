"""Seeded years of one product, and how far a noisy forecast moves an agreed plan."""

import random
from math import cos, tau
from statistics import mean
from typing import NamedTuple

from promolot.analysis.solve import solve
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.portfolio_plan import replayed
from promolot.weekly.agreement import agree, withdraw
from tests.support.cases import level_of, scenario_of


class Movement(NamedTuple):
    moved: float
    """The share of the agreed promotions that no longer start as agreed."""
    given_up: float
    """The share of the best profit under the new forecast that is not earned."""


def seeded_year(seed):
    rng = random.Random(seed)
    size, swing, peak = 10 ** rng.uniform(2, 4), rng.uniform(0, 0.4), rng.random()
    cost = rng.uniform(4, 7)
    margin = (10 - cost) * size
    levels = [
        level_of(
            name,
            *(lift * rng.uniform(0.8, 1.2) * part for part in (1, 0.4, rng.uniform(-0.15, 0.2))),
            unit="percent",
            cost=margin * lift / 100 * rng.uniform(0.4, 0.9),
            discount_percent=rng.choice([0, 0, 5]),
            duration=rng.choice([1, 1, 2]),
        )
        for name, lift in [("Display", 50), ("Flyer", 110), ("Event", 200)][: rng.randint(2, 3)]
    ]
    return scenario_of(
        baseline=[
            size * (1 + swing * cos(tau * (week / 52 - peak))) * rng.gauss(1, 0.08)
            for week in range(52)
        ],
        price=10,
        unit_cost=cost,
        setup_cost=margin * rng.uniform(0.2, 1),
        holding_cost=cost * rng.uniform(0.01, 0.05),
        capacity=size * rng.uniform(2, 4),
        plant={"opening_stock": size},
        levels=levels,
        rules={"min_gap": rng.randint(0, 3), "budget": rng.choice([None, 6 * margin])},
    )


def movement(scenario, seed, noise=0.03, change_cost=None, result=None):
    """`result` spares solving the scenario again."""
    scenario = portfolio_of(scenario)
    result, rng = result or solve(scenario), random.Random(seed)

    def with_noise(product):
        baseline = [each * rng.gauss(1, noise) for each in product.periods.baseline]
        return product.with_periods(baseline=baseline)

    agreed = agree(scenario, result.best, change_cost=change_cost).with_each(with_noise)
    now = solve(agreed, start=result)
    earned = now.profit + now.best.breakdown.changes
    best = solve(withdraw(agreed), start=now).profit
    before, after = (
        replayed(*each).plans for each in ((scenario, result.best), (agreed, now.best))
    )
    moved = [
        start != after[name].promotion[period]
        for name, plan in before.items()
        for period, start in enumerate(plan.promotion)
        if start
    ]
    return Movement(mean(moved or [0]), 1 - earned / best)
