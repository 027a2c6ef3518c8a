"""A plan period by period and promotion by promotion, as every export shows it."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from promolot.model.calendar import promotions
from promolot.model.fields import Value, fields_of
from promolot.model.periods import Periods
from promolot.model.plan import COLUMN_TITLES, PART_TITLES, Plan, money_by_period, parts_in_use
from promolot.model.scenario import Scenario
from promolot.model.text import tr


@dataclass(frozen=True)
class PlanColumn:
    title: str
    values: tuple[Value, ...]
    adds_up: bool = True

    @property
    def total(self) -> float | None:
        return sum(v for v in self.values if isinstance(v, float)) if self.adds_up else None


def plan_columns(scenario: Scenario, plan: Plan) -> dict[str, PlanColumn]:
    """The money columns, named "part." and a part of Breakdown, add up to the plan's breakdown."""
    periods, fields = scenario.periods, fields_of(Periods)
    money = money_by_period(scenario, plan)
    profit = 2 * money["revenue"] - sum(money.values())

    def figures(title: str, values: ArrayLike, *, adds_up: bool = True) -> PlanColumn:
        # Twelve digits drop the noise of the solver's arithmetic and nothing else.
        return PlanColumn(title, tuple(float(f"{v:z.12g}") for v in np.ravel(values)), adds_up)

    return {
        "label": PlanColumn(tr(fields["label"].title), periods.label, adds_up=False),
        "promotion": PlanColumn(tr(COLUMN_TITLES["promotion"]), plan.promotion, adds_up=False),
        "baseline": figures(tr(fields["baseline"].title), periods.baseline),
        **{
            name: figures(tr(title), getattr(plan, name), adds_up=name != "stock")
            for name, title in COLUMN_TITLES.items()
            if name != "promotion"
        },
        "price": figures(tr("Net price"), plan.price, adds_up=False),
        **{
            f"part.{name}": figures(tr(PART_TITLES[name]), money[name])
            for name in parts_in_use(plan.breakdown)
        },
        "profit": figures(tr("Profit"), profit),
    }


def calendar_columns(scenario: Scenario, plan: Plan) -> dict[str, PlanColumn]:
    """A row for each promotion that starts. Its extra demand counts until the next one does."""
    started = [each for each in promotions(scenario, plan.promotion) if each.start >= 0]
    edges = pairwise([*(each.start for each in started), scenario.horizon])
    lift = np.subtract(plan.demand, scenario.periods.baseline)
    labels, levels = scenario.periods.label, [each.level for each in started]
    return {
        "label": PlanColumn(tr("Starts"), tuple(labels[e.start] for e in started), adds_up=False),
        "promotion": PlanColumn(tr("Promotion"), tuple(e.name for e in levels), adds_up=False),
        "duration": PlanColumn(tr("Duration"), tuple(e.duration for e in levels), adds_up=False),
        "discount": PlanColumn(
            tr("Discount, %"), tuple(each.discount_percent for each in levels), adds_up=False
        ),
        "lift": PlanColumn(tr("Extra demand"), tuple(float(lift[a:b].sum()) for a, b in edges)),
        "cost": PlanColumn(tr("Promotion cost"), tuple(e.level.cost[e.start] for e in started)),
    }
