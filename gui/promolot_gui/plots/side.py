"""One of two plans that are shown side by side."""

from collections.abc import Sequence
from dataclasses import dataclass

from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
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
    portfolio: Portfolio
    result: Result
    margin_taken: float = 0.0
    """From products that the side leaves out."""
    part_of: Portfolio | None = None
    """What those products are in."""

    def tracks(self) -> dict[str, Track]:
        """By product."""
        plans, levels = self.result.plans or {}, level_names(self.part_of or self.portfolio)
        return {
            product.name: Track(self.title, product, plans.get(product.name), levels)
            for product in self.portfolio.products
        }

    def track(self, product: str | None) -> Track | None:
        """A single product answers to any name, and to none."""
        name = self.portfolio.products[0].name if self.portfolio.is_single else product
        return self.tracks().get(name or "")
