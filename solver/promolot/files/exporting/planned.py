"""A result beside its portfolio, with the figures that several exports share."""

import math
from collections.abc import Iterator
from dataclasses import astuple, dataclass
from functools import cached_property

from promolot.model.errors import ScenarioError
from promolot.model.exceptions import ExceptionRun, exception_runs
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, replayed
from promolot.model.product import Product
from promolot.model.promotion_returns import PromotionReturn, promotion_returns
from promolot.model.result import Result
from promolot.model.text import tr
from promolot.model.units import Units
from promolot.model.utilisation import Utilisation, line_utilisations


@dataclass(frozen=True)
class Planned:
    portfolio: Portfolio
    result: Result
    plan: PortfolioPlan

    @classmethod
    def of(cls, portfolio: Portfolio, result: Result) -> "Planned":
        """Raises ScenarioError unless the result has a plan, and it is this scenario's."""
        if result.best is None:
            raise ScenarioError(tr("there is no plan to write"))
        plan = replayed(portfolio, result.best)
        if not all(map(math.isclose, astuple(plan.breakdown), astuple(result.best.breakdown))):
            raise ScenarioError(tr("The plan does not belong to this scenario"))
        return cls(portfolio, result, plan)

    @property
    def is_many(self) -> bool:
        """Whether products are named. Scripts read exports, so these follow the file's shape."""
        return self.portfolio.lists_products

    @property
    def title(self) -> str:
        return self.portfolio.name or tr("Promotion and production plan")

    @property
    def units(self) -> Units:
        return self.portfolio.units

    @property
    def labels(self) -> tuple[str, ...]:
        return self.portfolio.labels

    @cached_property
    def exceptions(self) -> list[ExceptionRun]:
        return exception_runs(self.portfolio, self.plan)

    @cached_property
    def lines(self) -> list[Utilisation]:
        return line_utilisations(self.portfolio, self.plan)

    @cached_property
    def promotions(self) -> list[PromotionReturn]:
        return promotion_returns(self.portfolio, self.plan)

    def each(self) -> Iterator[tuple[Product, Plan]]:
        return ((product, self.plan.plans[product.name]) for product in self.portfolio.products)
