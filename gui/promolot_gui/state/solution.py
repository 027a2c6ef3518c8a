"""A result that stays with the scenario that it answers."""

from dataclasses import dataclass
from functools import cached_property

from promolot.model.plan import Plan
from promolot.model.portfolio import AnyScenario, Portfolio, portfolio_of
from promolot.model.portfolio_plan import PortfolioPlan, portfolio_plan_of
from promolot.model.result import Method, Result, System
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class Solution:
    whole: AnyScenario
    """As it was when it was solved."""
    result: Result

    @property
    def scenario(self) -> AnyScenario:
        return self.whole

    @cached_property
    def portfolio(self) -> Portfolio:
        return portfolio_of(self.whole)

    @property
    def portfolio_plan(self) -> PortfolioPlan | None:
        """The plan as one of `portfolio`, whichever shape was solved."""
        best = self.result.best
        return portfolio_plan_of(self.whole, best) if best else None

    def answers(self, whole: AnyScenario, system: System, method: Method) -> bool:
        return self.whole is whole and (self.result.system, self.result.method) == (system, method)

    def of_product(self, name: str) -> tuple[Scenario, Plan] | None:
        """None with no plan or no such product. A file of one product answers to any name."""
        if not isinstance(self.whole, Portfolio):
            return (self.whole, self.result.plan) if self.result.plan else None
        plan = (self.result.plans or {}).get(name)
        return (self.whole.product(name), plan) if plan else None
