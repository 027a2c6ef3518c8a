"""One of two plans that are shown side by side."""

from collections.abc import Sequence
from dataclasses import dataclass

from promolot.model.plan import Plan
from promolot.model.portfolio import AnyScenario, Portfolio, portfolio_of
from promolot.model.portfolio_plan import portfolio_plan_of
from promolot.model.result import Result
from promolot.model.scenario import Scenario
from promolot_gui.look.colours import level_names


@dataclass(frozen=True)
class Track:
    """One product of a side."""

    title: str
    scenario: Scenario
    plan: Plan | None
    levels: Sequence[str]
    """Of all products, which sets their colours."""


@dataclass(frozen=True)
class Side:
    title: str
    scenario: AnyScenario
    result: Result
    margin_taken: float = 0.0
    """From products that the side leaves out."""
    part_of: AnyScenario | None = None
    """What those products are in."""

    def tracks(self) -> dict[str, Track]:
        """By product."""
        best, levels = self.result.best, level_names(self.scenario)
        plans = portfolio_plan_of(self.scenario, best).plans if best else {}
        return {
            product.name: Track(self.title, product, plans.get(product.name), levels)
            for product in portfolio_of(self.scenario).products
        }

    def track(self, product: str | None) -> Track | None:
        """A file of one product answers to any name, and to none."""
        if isinstance(self.scenario, Portfolio):
            return self.tracks().get(product) if product else None
        return Track(
            self.title, self.scenario, self.result.plan, level_names(self.part_of or self.scenario)
        )
