"""What the views of a plan are given, for one product or many."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from promolot.model.calendar import Calendar, required_starts
from promolot.model.changes import Change, changes
from promolot.model.exceptions import ExceptionRun, exception_runs
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.product import Product
from promolot.model.result import Diagnosis
from promolot.model.utilisation import Utilisation, line_utilisations
from promolot.model.worth import Worth


@dataclass(frozen=True)
class Shown:
    portfolio: Portfolio
    plan: PortfolioPlan | None = None
    previous: PortfolioPlan | None = None
    """From before the last edit, and for the same periods. What differs from it is marked."""
    worth: Worth | None = None
    diagnosis: Diagnosis | None = None
    is_stale: bool = False

    @property
    def plans(self) -> Mapping[str, Plan]:
        """By the names in `portfolio`. Empty with no plan."""
        return self.plan.plans if self.plan else {}

    @cached_property
    def lines(self) -> list[Utilisation]:
        return line_utilisations(self.portfolio, self.plan)

    @cached_property
    def exceptions(self) -> list[ExceptionRun]:
        return exception_runs(self.portfolio, self.plan) if self.plan else []

    def product(self, name: str | None) -> Product:
        """With no name, the first."""
        return self.portfolio.products[0] if name is None else self.portfolio.product(name)

    def line_of(self, product: Product) -> Utilisation | None:
        """The line that it shares."""
        return next((line for line in self.lines if line.name == product.line), None)

    def planned_on(self, line: Utilisation) -> list[Product]:
        """Empty with no plan."""
        if not self._is_shared(line):
            return [self.product(line.name)] if self.plan else []
        return [each for each in self.portfolio.products if self.plan and each.line == line.name]

    def worth_of(self, line: Utilisation) -> tuple[float, ...] | None:
        return self.worth.lines.get(line.name) if self.worth and self._is_shared(line) else None

    def calendar_of(self, product: Product) -> Calendar:
        """With no plan, the calendar that could not be supplied, or else what is decided."""
        if self.plan:
            return self.plans[product.name].promotion
        failed = self.diagnosis and (self.diagnosis.calendars or {}).get(product.name)
        return failed or required_starts(product)

    def previous_of(self, product: Product) -> Plan | None:
        plans = self.previous.plans if self.previous else {}
        if self.portfolio.is_single and len(plans) == 1:  # it may have been renamed
            return next(iter(plans.values()))
        return plans.get(product.name)

    def changes_of(self, product: Product) -> list[Change]:
        """Against the agreed plan."""
        return [change for change in self._changes if change.product.name == product.name]

    def _is_shared(self, line: Utilisation) -> bool:
        """Not told by name, as a product with capacity of its own may be called as a line is."""
        return line in self.lines[: len(self.portfolio.lines)]

    @cached_property
    def _changes(self) -> list[Change]:
        return changes(self.portfolio, self.plan) if self.plan else []
