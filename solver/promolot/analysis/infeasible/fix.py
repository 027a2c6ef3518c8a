"""A change that may clear an obstacle, and the search for how little of it is enough."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal

from promolot.analysis.infeasible.demand import Calendars
from promolot.analysis.infeasible.explanation import about
from promolot.analysis.infeasible.faults import Overload
from promolot.analysis.infeasible.obstacle import Obstacle, ObstacleSearch
from promolot.analysis.infeasible.parts import part_with, production_groups
from promolot.analysis.search import quick_gap
from promolot.model.arrays import Floats
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product

_MOST_HALVINGS = 60
_NEGLIGIBLE = 1e-6
_PATIENCE_SECONDS = 0.25
"""An amount that is hard to judge counts as too little: a remedy need not be the very least."""

Changed = Portfolio | Product
"""The whole after a change, or only the product that it touched."""


@dataclass(frozen=True)
class Fix:
    """Not yet checked by solving."""

    description: str
    portfolio: Portfolio


@dataclass(frozen=True)
class Trouble:
    """A portfolio with no plan. Its methods raise Halted."""

    portfolio: Portfolio
    decided: Calendars | None
    """Marketing's calendars, where marketing decides first."""
    obstacle: Obstacle
    monitor: Monitor
    product: Product
    """The one of the obstacle's products whose inputs are being tried."""
    is_judged_alone: bool = False
    """Without the products that it shares with, which may fail as early by faults of their own."""

    @property
    def demand(self) -> Floats:
        return self.obstacle.demands[self.product.name].most

    def fix(self, description: str, changed: Changed) -> Fix:
        if isinstance(changed, Product):
            description = about(self.portfolio, changed.name, description)
        return Fix(description, self._whole(changed))

    def is_cleared_by(self, changed: Changed) -> bool:
        return self._search(changed).gets_through(self.portfolio.horizon - 1)

    def is_eased_by(self, changed: Changed) -> bool:
        return self._search(changed).gets_through(self.obstacle.period)

    def least(
        self, change: Callable[[float], Changed], ample: float, present: float = 0.0
    ) -> float | None:
        """The least round amount that gets plans as far as `ample` does, if that is any further."""
        too_little, enough = present, round_up(ample)
        search = self._search(change(enough))
        reached = search.first_period()
        # Packing may fail for reasons of its own, and counting is then all that there is to go by.
        is_counted = not self._patience and not isinstance(self.obstacle.fault, Overload)
        if is_counted := is_counted and reached <= self.obstacle.period:
            reached = search.furthest.period
        if reached <= self.obstacle.period:
            return None
        if self.is_judged_alone and self._search(self.portfolio).gets_through(reached - 1):
            return None  # by itself it got that far already
        for _ in range(_MOST_HALVINGS):
            self.monitor.check()
            middle = (too_little + enough) / 2
            amount = round_up(middle)
            if amount >= enough:
                amount = round_up(too_little + _NEGLIGIBLE * abs(too_little))
            if not too_little < amount < enough - _NEGLIGIBLE * abs(present):
                break
            search = self._search(change(amount))
            if (
                search.furthest.period >= reached
                if is_counted
                else search.gets_through(reached - 1)
            ):
                enough = amount
            else:
                too_little = amount
        return enough

    def most(self, change: Callable[[float], Changed], present: float) -> float | None:
        """The same for a value that is now too high: the highest that does as well as 0."""
        least = self.least(lambda negated: change(abs(negated)), 0.0, -present) if present else None
        return None if least is None else abs(least)

    @property
    def _patience(self) -> float:
        return 0.0 if is_large(self.portfolio) else _PATIENCE_SECONDS

    def _whole(self, changed: Changed) -> Portfolio:
        return self.portfolio.with_product(changed) if isinstance(changed, Product) else changed

    def _search(self, changed: Changed) -> ObstacleSearch:
        """Among the products that share a line or a warehouse with this one."""
        whole = self._whole(changed)
        name = self.product.name
        groups = [frozenset([name])] if self.is_judged_alone else production_groups(whole)
        group = next(each for each in groups if name in each)
        return ObstacleSearch(part_with(whole, group), self.decided, self.monitor, self._patience)


def is_large(portfolio: Portfolio) -> bool:
    """Too large to ask the solver about every amount: counting and packing have to do."""
    return len(portfolio.products) > 1 and quick_gap(portfolio) > 0


def with_values(product: Product, column: str, values: Mapping[int, float | None]) -> Product:
    before = getattr(product.periods, column)
    return product.with_periods(**{column: [values.get(t, old) for t, old in enumerate(before)]})


def round_up(amount: float) -> float:
    """To three digits, but from 10 to 100 to a whole number. Float noise does not round up."""
    exact = Decimal(f"{min(amount, MAX_MAGNITUDE):.12g}")
    place = exact.adjusted() - (1 if 10 <= abs(exact) < 100 else 2)
    return float(exact.quantize(Decimal(1).scaleb(place), ROUND_CEILING))
