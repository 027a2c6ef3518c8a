"""What becomes of a plan if the lift was misjudged and nobody reacts."""

from dataclasses import dataclass

import numpy as np

from promolot.analysis.scaling import scale_lift
from promolot.model.arrays import Flags, Floats, as_limits
from promolot.model.calendar import demand_and_price
from promolot.model.checks import check_value
from promolot.model.fields import Field
from promolot.model.plan import Plan, price_plan, reprice
from promolot.model.scenario import Scenario
from promolot.model.text import mark

LIFT_ERROR = Field(
    mark("Lift is off by"),
    mark("How much higher or lower than expected the lift of every promotion turns out."),
    mark("percent"),
    default=20.0,
    maximum=100,
)

_NOISE = 1e-9
"""A quantity below this share of all the stock that a plan moves is rounding."""


@dataclass(frozen=True)
class Outcome:
    """The plan's promotions and lots under another lift. Periods count from 0."""

    plan: Plan
    runs_out: tuple[int, ...]
    """The periods that lose more sales than the plan meant to."""
    below_safety_stock: tuple[int, ...]
    over_storage_limit: tuple[int, ...]


@dataclass(frozen=True)
class StressTest:
    percent: float
    lower: Outcome
    expected: Outcome
    higher: Outcome


def stress_test(scenario: Scenario, plan: Plan, percent: float = 20.0) -> StressTest:
    """Replay the plan with every lift `percent` lower and higher.

    Demand that finds no stock is lost, at the scenario's penalty if it has one. Safety stock
    is sold and storage overflows at no cost; the outcome says where.
    """
    check_value(LIFT_ERROR, percent, "percent")
    plan = reprice(scenario, plan)
    lower, expected, higher = (
        _replay(scale_lift(scenario, 1 + sign * percent / 100), plan) for sign in (-1, 0, 1)
    )
    return StressTest(percent, lower, expected, higher)


def _replay(scenario: Scenario, plan: Plan) -> Outcome:
    relaxed = scenario.with_periods(safety_stock=0.0, storage_limit=None).with_plant(
        lost_sale_penalty=scenario.plant.lost_sale_penalty or 0.0
    )
    demand, _ = demand_and_price(scenario, plan.promotion)
    opening_stock = scenario.plant.opening_stock
    noise = _NOISE * (opening_stock + demand.sum() + sum(plan.production))
    lost = _lost_sales(plan, opening_stock, demand, noise / 100)
    replayed = price_plan(relaxed, plan.promotion, plan.production, lost)
    stock = np.array(replayed.stock)
    return Outcome(
        replayed,
        runs_out=_where(lost > np.array(plan.lost) + noise),
        below_safety_stock=_where(stock < np.array(scenario.periods.safety_stock) - noise),
        over_storage_limit=_where(stock > as_limits(scenario.periods.storage_limit) + noise),
    )


def _lost_sales(plan: Plan, stock: float, demand: Floats, least: float) -> Floats:
    """A shortage of no more than `least` is left to the tolerance of `price_plan`."""
    lost = np.zeros_like(demand)
    for period, wanted in enumerate(demand):
        stock += plan.production[period]
        # A plan that turns demand away while it holds stock is saving that stock for later.
        saved = plan.stock[period] if plan.lost[period] > 0 else 0.0
        if (shortage := wanted - (stock - saved)) > least:
            lost[period] = min(shortage, wanted)
        stock -= wanted - lost[period]
    return lost


def _where(holds: Flags) -> tuple[int, ...]:
    return tuple(np.flatnonzero(holds).tolist())
