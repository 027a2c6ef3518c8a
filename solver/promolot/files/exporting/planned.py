"""A result beside its scenario, in the one shape that every export is written against."""

import math
from collections.abc import Iterator
from dataclasses import astuple, dataclass
from functools import cached_property

from promolot.model.errors import ScenarioError
from promolot.model.plan import Plan
from promolot.model.portfolio import AnyScenario, Portfolio, portfolio_of
from promolot.model.portfolio_plan import PortfolioPlan, replayed
from promolot.model.product import Product
from promolot.model.promotion_returns import PromotionReturn, promotion_returns
from promolot.model.result import Result
from promolot.model.text import tr
from promolot.model.units import Units
from promolot.model.utilisation import Utilisation, line_utilisations


@dataclass(frozen=True)
class Planned:
    scenario: AnyScenario
    result: Result
    portfolio: Portfolio
    plan: PortfolioPlan

    @classmethod
    def of(cls, scenario: AnyScenario, result: Result) -> "Planned":
        """Raises ScenarioError unless the result has a plan, and it is this scenario's."""
        if result.best is None:
            raise ScenarioError(tr("there is no plan to write"))
        plan = replayed(scenario, result.best)
        if not all(map(math.isclose, astuple(plan.breakdown), astuple(result.best.breakdown))):
            raise ScenarioError(tr("The plan does not belong to this scenario"))
        return cls(scenario, result, portfolio_of(scenario), plan)

    @property
    def is_many(self) -> bool:
        return isinstance(self.scenario, Portfolio)

    @property
    def title(self) -> str:
        return self.scenario.name or tr("Promotion and production plan")

    @property
    def units(self) -> Units:
        return self.portfolio.units

    @property
    def labels(self) -> tuple[str, ...]:
        return self.portfolio.labels

    @cached_property
    def lines(self) -> list[Utilisation]:
        return line_utilisations(self.portfolio, self.plan)

    @cached_property
    def promotions(self) -> list[PromotionReturn]:
        return promotion_returns(self.portfolio, self.plan)

    def each(self) -> Iterator[tuple[Product, Plan]]:
        return ((product, self.plan.plans[product.name]) for product in self.portfolio.products)
